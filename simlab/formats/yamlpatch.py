"""Carrying a level's changes into its hand-written YAML, and touching nothing else."""

import json
import re
from difflib import SequenceMatcher
from itertools import accumulate, pairwise, zip_longest

from simlab.formats.rows import Redraw, is_label, replace_rows, split_comment
from simlab.formats.yamlcomments import find_comments
from simlab.formats.yamlfile import Node, literal_block, parse_document

_NOTHING = Node("", 0)
_KEYWORDS = ("yes", "no", "true", "false", "on", "off", "null")
_DASH = re.compile(r"[ \t]*-")
_PROPERTIES = re.compile(r"(?:[&!]\S*\s+(?:#.*\s+)*)*")
"""Anchors and tags, which stand before a value."""


def patch_document(text: str, old: str, new: str, redraw: Redraw | None) -> str:
    """The text, with what differs between `old` and `new` changed in it.

    Those are the writer's output for the level in `text` and for the changed one.
    Without `redraw`, changed drawings are written anew, below their comments.
    The caller expands the indents, and checks that the result reads back as it should.
    """
    written = parse_document(text)
    before = parse_document(old)
    patch = _Patch(text, find_comments(text, written), redraw)
    if "format" not in written.entries:
        del before.entries["format"]  # So that it counts as new, and is added.
    patch.update(written, before, parse_document(new))
    return patch.result()


def _inline(node: Node) -> str:
    """A value on one line. Equal values give equal lines."""
    if isinstance(node.value, dict):
        pairs = (f"{key}: {_inline(value)}" for key, value in node.value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(node.value, list):
        return f"[{', '.join(map(_inline, node.value))}]"
    is_plain = re.fullmatch(r"\w([\w .'-]*[\w.])?", node.value)
    if is_plain and node.value.lower() not in _KEYWORDS:
        return node.value
    return json.dumps(node.value, ensure_ascii=False)


def _row_of(line: str) -> str:
    """What a line adds to a drawing."""
    row = split_comment(line)[0]
    return "" if is_label(row) else row.rstrip()


def _list_items(drawings: list[Node], indent: int) -> str:
    return "".join(f"{' ' * indent}- {literal_block(d.string(), indent + 2)}" for d in drawings)


class _Patch:
    """Replacements in a text, gathered by walking three trees side by side."""

    def __init__(self, text: str, comments: dict[int, str], redraw: Redraw | None) -> None:
        self._text = text if text.endswith("\n") else text + "\n"
        self._comments = comments
        self._redraw = redraw
        self._edits: list[tuple[int, int, str]] = []

    def result(self) -> str:
        parts = []
        done = 0
        for start, end, words in sorted(self._edits, key=lambda edit: edit[:2]):
            parts += [self._text[done:start], words]
            done = max(done, end)
        return "".join([*parts, self._text[done:]])

    def _end(self, node: Node) -> int:
        end = node.end
        while self._text[end - 1 : end].isspace():
            end -= 1
        return end

    def _line_after(self, node: Node) -> int:
        return self._text.index("\n", self._end(node)) + 1

    def _line_start(self, offset: int) -> int:
        return self._text.rfind("\n", 0, offset) + 1

    def _content_start(self, node: Node) -> int:
        properties = _PROPERTIES.match(self._text, node.start)
        assert properties
        return properties.end()

    def _dash_line(self, item: Node) -> int:
        """Where the line with a list item's dash starts, which may be above the item."""
        start = self._line_start(item.start)
        while start and not _DASH.match(self._text, start):
            start = self._line_start(start - 1)
        return start

    def _insert(self, offset: int, words: str) -> None:
        self._edits.append((offset, offset, words))

    def _comments_within(self, start: int, end: int) -> list[str]:
        return [words for offset, words in self._comments.items() if offset in range(start, end)]

    def _replace(self, start: int, end: int, words: str) -> None:
        """Comments in what is replaced move to lines above it."""
        line_start = self._line_start(start)
        line = self._text[line_start : self._text.index("\n", line_start)]
        indent = line.removesuffix(line.lstrip())
        for comment in self._comments_within(start, end):
            self._insert(line_start, f"{indent}# {comment.removeprefix('#').strip()}\n")
        self._edits.append((start, end, words))

    def update(self, written: Node, old: Node, new: Node) -> None:
        if _inline(old) == _inline(new):
            return
        if isinstance(written.value, dict) and (new.entries or new is _NOTHING):
            self._update_mapping(written, old.entries, new.entries)
        elif isinstance(written.value, list) and not written.style:
            self._update_list(written.value, old.items(), new.items())
        elif written.style == "|" and isinstance(new.value, list):
            self._update_shared_block(written, old.items(), new.value)
        elif written.style == "|" and new.style == "|":
            self._update_block(written, [old], [new])
        else:
            end = self._end(written)
            start = min(written.start, end)
            self._replace(start, end, (" " if start == end else "") + _inline(new))

    def _update_mapping(self, written: Node, old: dict[str, Node], new: dict[str, Node]) -> None:
        entries = written.entries
        is_flow = written.style == "flow"
        if is_flow:
            place = self._content_start(written) + 1
            indent = ""
        else:
            first_key = next(iter(entries.values())).key_start
            place = self._line_start(first_key)
            indent = " " * (first_key - place)
        for key, value in new.items():
            if key in entries:
                self.update(entries[key], old.get(key, _NOTHING), value)
                if not is_flow:
                    place = self._line_after(entries[key])
            elif _inline(value) != _inline(old.get(key, _NOTHING)):
                entry = f"{key}: {_inline(value)}"
                comma = ", " if entries or len(new) > 1 else ""
                self._insert(place, entry + comma if is_flow else f"{indent}{entry}\n")
        for key in (old.keys() & entries.keys()) - new.keys():
            if self._holds_more(entries[key], old[key]):
                self.update(entries[key], old[key], _NOTHING)
            else:
                self._remove(entries[key].key_start, self._end(entries[key]))

    def _holds_more(self, written: Node, old: Node) -> bool:
        """Whether a mapping has other keys or comments, so that its own key has to stay."""
        if not written.entries:
            return False
        next_content = len(self._text) - len(self._text[self._line_after(written) :].lstrip())
        has_comments = self._comments_within(written.key_start, next_content + 1)
        return bool(has_comments or written.entries.keys() - old.entries.keys())

    def _remove(self, start: int, end: int) -> None:
        """Remove an entry with its comma, or its whole lines if nothing else is on them."""
        line_start, line_end = self._line_start(start), self._text.index("\n", end)
        before, after = self._text[line_start:start], self._text[end:line_end]
        if not (before.strip() or after.strip()):
            self._replace(line_start, line_end + 1, "")
        else:
            self._replace(start, line_end - len(after.lstrip(", ")), "")

    def _update_list(self, written: list[Node], old: list[Node], new: list[Node]) -> None:
        starts = [self._dash_line(item) for item in written]
        indent = self._text.index("-", starts[0]) - starts[0]
        if len(old) != len(written):  # Several drawings share a block.
            self._replace(starts[0], self._line_after(written[-1]), _list_items(new, indent))
            return
        matcher = SequenceMatcher(None, list(map(_inline, old)), list(map(_inline, new)))
        for tag, low, high, first, last in matcher.get_opcodes():
            if tag == "equal":
                continue
            place = self._line_after(written[high - 1]) if high else starts[0]
            for index, item in zip_longest(range(low, high), new[first:last]):
                if index is None:
                    self._insert(place, _list_items([item], indent))
                elif item and self._redraw:
                    self.update(written[index], old[index], item)
                else:
                    words = _list_items([item], indent) if item else ""
                    self._replace(starts[index], self._line_after(written[index]), words)

    def _update_shared_block(self, written: Node, old: list[Node], new: list[Node]) -> None:
        """Update a block that stands for a whole list. Written anew, it becomes that list."""
        if self._redraw:
            self._update_block(written, old, new)
        else:
            start = written.key_start
            key = self._text[start : self._text.index(":", start)]
            items = _list_items(new, start - self._line_start(start) + 2)
            self._replace(start, self._line_after(written), f"{key}:\n{items}")

    def _update_block(self, written: Node, old: list[Node], new: list[Node]) -> None:
        """Update a block that holds the old drawings one below the other."""
        lines = written.string().rstrip("\n").split("\n")
        start = self._text.index("\n", self._content_start(written)) + 1
        end = self._line_after(written)
        raw = self._text[start:end].split("\n")
        pairs = zip(raw, lines, strict=False)
        indent = next((len(indented) - len(line) for indented, line in pairs if line.strip()), 0)
        result: list[str] = []
        for part, before, after in zip_longest(_split_drawings(lines, old), old, new):
            rows = after.string().splitlines() if after else []
            if part is None:
                result += ["", *rows]
            else:
                result += self._redrawn(part, before.string().splitlines(), rows)
        block = "".join(f"{' ' * indent}{line}".rstrip() + "\n" for line in result)
        self._edits.append((start, end, block))

    def _redrawn(self, lines: list[str], old: list[str], new: list[str]) -> list[str]:
        if old == new:
            return lines
        present = list(filter(None, map(_row_of, lines)))
        if self._redraw and present and new:
            new = self._redraw(present, old, new)
        return replace_rows(lines, new, _row_of)


def _split_drawings(lines: list[str], drawings: list[Node]) -> list[list[str]]:
    """The lines of each drawing, by its number of rows. The last takes all that remain."""
    places = [index for index, line in enumerate(lines) if _row_of(line)]
    counts = accumulate(len(drawing.string().splitlines()) for drawing in drawings[:-1])
    cuts = [places[count] if count < len(places) else len(lines) for count in counts]
    return [lines[low:high] for low, high in pairwise([0, *cuts, len(lines)])]
