"""Carrying a level's changes into its hand-written YAML, and touching nothing else."""

import json
import re
from difflib import SequenceMatcher
from itertools import accumulate, zip_longest

from simlab.core.rows import Redraw, replace_rows, split_comment
from simlab.core.yamlfile import Node, Position, expand_indents, literal_block, parse_document

_NOTHING = Node("", 0)


def patch_document(text: str, old: str, new: str, redraw: Redraw) -> str:
    """`old` and `new` are the writer's output for the level in `text` and for the changed one.

    The caller checks that the result reads back as it should.
    """
    patch = _Patch(expand_indents(text), redraw)
    written, before = parse_document(text), parse_document(old)
    if "format" not in _entries(written):
        del _entries(before)["format"]
    patch.update(written, before, parse_document(new))
    return patch.result()


def _entries(node: Node) -> dict[str, Node]:
    return node.value if isinstance(node.value, dict) else {}


def _inline(node: Node) -> str:
    """A value on one line. Equal values give equal lines."""
    if isinstance(node.value, dict):
        pairs = (f"{key}: {_inline(value)}" for key, value in node.value.items())
        return f"{{{', '.join(pairs)}}}"
    if isinstance(node.value, list):
        return f"[{', '.join(map(_inline, node.value))}]"
    is_plain = re.fullmatch(r"\w([\w .'-]*[\w.])?", node.value)
    is_word = node.value.lower() not in ("yes", "no", "true", "false", "on", "off", "null")
    return node.value if is_plain and is_word else json.dumps(node.value, ensure_ascii=False)


class _Patch:
    """Replacements in a text, gathered by walking three trees side by side."""

    def __init__(self, text: str, redraw: Redraw) -> None:
        self._text = text if text.endswith("\n") else text + "\n"
        self._redraw = redraw
        self._lines = self._text.split("\n")
        self._offsets = [0, *accumulate(len(line) + 1 for line in self._lines)]
        self._edits: list[tuple[int, int, str]] = []

    def result(self) -> str:
        parts, done = [], 0
        for start, end, words in sorted(self._edits, key=lambda edit: edit[:2]):
            parts += [self._text[done:start], words]
            done = max(done, end)
        return "".join([*parts, self._text[done:]])

    def _offset(self, position: Position) -> int:
        return self._offsets[position[0]] + position[1]

    def _end(self, node: Node) -> int:
        end = self._offset(node.end)
        while self._text[end - 1 : end].isspace():
            end -= 1
        return end

    def _line_after(self, node: Node) -> int:
        return self._text.index("\n", self._end(node)) + 1

    def _insert(self, offset: int, words: str) -> None:
        self._edits.append((offset, offset, words))

    def update(self, written: Node, old: Node, new: Node) -> None:
        if _inline(old) == _inline(new):
            return
        if isinstance(written.value, dict) and (_entries(new) or new is _NOTHING):
            self._update_mapping(written, _entries(old), _entries(new))
        elif isinstance(written.value, list) and not written.style:
            self._update_list(written.value, old.items(), new.items())
        elif written.style == new.style == "|":
            self._update_drawing(written, old.string(), new.string())
        else:
            end = self._end(written)
            start = min(self._offset(written.start), end)
            comment = split_comment(self._lines[written.start[0]])[1] * (
                written.style in ("|", ">")
            )
            self._edits.append((start, end, " " * (start == end) + _inline(new) + comment))

    def _update_mapping(self, written: Node, old: dict[str, Node], new: dict[str, Node]) -> None:
        entries, is_flow = _entries(written), written.style == "flow"
        first = self._offset(written.start)
        place = first + 1 if is_flow else first - written.start[1]
        for key, value in new.items():
            if key in entries:
                self.update(entries[key], old.get(key, _NOTHING), value)
                place = place if is_flow else self._line_after(entries[key])
            elif _inline(value) != _inline(old.get(key, _NOTHING)):
                entry = f"{key}: {_inline(value)}"
                indent, comma = " " * written.start[1], ", " * bool(entries or len(new) > 1)
                self._insert(place, entry + comma if is_flow else f"{indent}{entry}\n")
        for key in old.keys() & entries.keys() - new.keys():
            if _entries(entries[key]).keys() - _entries(old[key]).keys():
                self.update(entries[key], old[key], _NOTHING)  # Its other keys stay.
            else:
                self._remove(self._offset(entries[key].key_start), self._end(entries[key]))

    def _remove(self, start: int, end: int) -> None:
        """With the comma after it, or with its whole lines if nothing else is on them."""
        line_start, line_end = self._text.rfind("\n", 0, start) + 1, self._text.index("\n", end)
        before, after = self._text[line_start:start], self._text[end:line_end]
        if not (before.strip() or after.strip()):
            self._edits.append((line_start, line_end + 1, ""))
        else:
            self._edits.append((start, line_end - len(after.lstrip(", ")), ""))

    def _update_list(self, written: list[Node], old: list[Node], new: list[Node]) -> None:
        if len(old) != len(written):  # Several drawings share a block.
            old = written
        matcher = SequenceMatcher(None, list(map(_inline, old)), list(map(_inline, new)))
        first_line = written[0].start[0]
        indent = self._lines[first_line].find("-")
        for _, low, high, first, last in matcher.get_opcodes():
            place = self._line_after(written[high - 1]) if high else self._offsets[first_line]
            for index, item in zip_longest(range(low, high), new[first:last]):
                if index is None:
                    self._insert(
                        place, f"{' ' * indent}- {literal_block(item.string(), indent + 2)}"
                    )
                elif item is None:
                    start = self._offsets[written[index].start[0]]
                    self._edits.append((start, self._line_after(written[index]), ""))
                else:
                    self.update(written[index], old[index], item)

    def _update_drawing(self, written: Node, old: str, new: str) -> None:
        lines = written.string().rstrip("\n").split("\n")
        present = [row for row, _ in map(split_comment, lines) if row.strip()]
        rows = self._redraw(present, old.splitlines(), new.splitlines())
        start, end = self._offsets[written.line - 1], self._line_after(written)
        indent = " " * (len(self._lines[written.line - 1]) - len(lines[0]) or 4)
        block = (
            f"{indent}{line}".rstrip() + "\n" for line in replace_rows(lines, rows, str.rstrip)
        )
        self._edits.append((start, end, "".join(block)))
