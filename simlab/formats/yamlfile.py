"""YAML read as plain strings with their lines, so that the schema decides every type."""

import difflib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

import yaml

from simlab.core.errors import LevelError, LevelWarning, excerpt
from simlab.core.language import NO_TEXT, Message, Text

LEVEL_FORMAT = 1
HEAD_KEYS = ("format", "title", "note", "hint", "author", "puzzle")
BLOCK_STYLES = ("|", ">")
_MAX_DEPTH = 8
_MAX_NODES = 200_000
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_INDENT = re.compile(r"^ *\t[ \t]*", re.MULTILINE)
_CLOSE_ENOUGH = 0.75
"""The least likeness, by difflib, at which one key is suggested for another."""
_NULLS = ("~", "null", "Null", "NULL")


@dataclass(frozen=True)
class Node:
    """A value, and where it stands in the text. Lines count from 1, and offsets from 0."""

    value: "str | list[Node] | dict[str, Node]"
    line: int
    """Where the value's content begins."""
    key_line: int = 0
    start: int = 0
    end: int = 0
    key_start: int = 0
    style: str = ""
    """A block of text has | or >, and a collection in brackets has `flow`."""

    @property
    def entries(self) -> "dict[str, Node]":
        """A mapping's values by their keys. Anything else has none."""
        return self.value if isinstance(self.value, dict) else {}

    def error(self, key: str, **values: object) -> LevelError:
        found = excerpt(self.value) if isinstance(self.value, str) else "…"
        return LevelError(Message(key, **{"found": found, **values}), self.line)

    def string(self) -> str:
        if not isinstance(self.value, str):
            raise self.error("yaml.not_text")
        return self.value

    def integer(self, low: int, high: int) -> int:
        digits = self.string().strip()
        if not (re.fullmatch("[0-9]{1,9}", digits) and low <= int(digits) <= high):
            raise self.error("yaml.not_in_range", low=low, high=high)
        return int(digits)

    def choice(self, options: Sequence[str]) -> str:
        word = self.string().strip().lower()
        if word not in options:
            raise self.error("yaml.not_a_choice", options=", ".join(options))
        return word

    def flag(self) -> bool:
        return self.choice(("yes", "no", "true", "false")) in ("yes", "true")

    def items(self) -> "list[Node]":
        if self.value == "":
            return []
        if not isinstance(self.value, list):
            raise self.error("yaml.not_a_list")
        return self.value

    def text(self) -> Text:
        if isinstance(self.value, dict):
            return Text(tuple((code, node.string().strip()) for code, node in self.value.items()))
        return Text.plain(self.string().strip())

    def fields(self, known: Sequence[str], warnings: list[LevelWarning]) -> "Node":
        """This node, which must be a mapping. Each key that is not known adds a warning."""
        if self.value != "" and not isinstance(self.value, dict):
            raise self.error("yaml.not_a_mapping", example=known[-1])
        for key, node in self.entries.items():
            if key not in known:
                if nearest := _closest(key[:40], known):
                    message = Message("yaml.unknown_key", key=excerpt(key), nearest=nearest)
                else:
                    message = Message("yaml.ignored_key", key=excerpt(key))
                warnings.append(LevelWarning(message, node.key_line, unknown_key=excerpt(key)))
        return self

    def get(self, key: str, default: str = "") -> "Node":
        node = self.entries.get(key)
        return node if node and node.value != "" else Node(default, self.line)

    def require(self, key: str) -> "Node":
        if key in self.entries:
            return self.entries[key]
        key_lines = {name[:40]: node.key_line for name, node in self.entries.items()}
        if typo := _closest(key, list(key_lines)):
            message = Message("yaml.unknown_key", key=excerpt(typo), nearest=key)
            raise LevelError(message, key_lines[typo])
        raise LevelError(Message("yaml.missing_key", key=key), self.line)


def _closest(key: str, others: Sequence[str]) -> str | None:
    return next(iter(difflib.get_close_matches(key, others, 1, _CLOSE_ENOUGH)), None)


def expand_indents(text: str) -> str:
    return _INDENT.sub(lambda indent: indent[0].expandtabs(4), text)


def parse_document(text: str) -> Node:
    """Parse a stored file, and refuse one from a later version."""
    text = expand_indents(text)
    try:
        root = _Composer(text).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = min(mark.line if mark else 0, text.rstrip().count("\n"))
        found = excerpt(text.split("\n")[line])
        raise LevelError(Message("yaml.syntax", found=found), line + 1) from None
    except (yaml.YAMLError, UnicodeError):
        odd = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", text)
        line = text.count("\n", 0, odd.start() if odd else 0)
        raise LevelError(Message("yaml.control_character"), line + 1) from None
    version = root.entries.get("format")
    if version and version.integer(1, 10**8) > LEVEL_FORMAT:
        raise version.error("yaml.newer")
    return root


class _Composer:
    """Builds nodes from parser events, refusing aliases, repeated keys and endless nesting."""

    def __init__(self, text: str) -> None:
        self._events: Iterator[Any] = iter(yaml.parse(text, Loader=_LOADER))
        self._line_starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
        self._nodes = 0

    def document(self) -> Node:
        roots = [self._node(e, 0) for e in self._events if isinstance(e, yaml.NodeEvent)]
        roots = [root for root in roots if root.value != ""]
        if len(roots) > 1:
            raise roots[1].error("yaml.second_document")
        return roots[0] if roots else Node("", 1)

    def _node(self, event: Any, depth: int) -> Node:
        line = event.start_mark.line + 1
        self._nodes += 1
        if isinstance(event, yaml.AliasEvent):
            raise LevelError(Message("yaml.alias"), line)
        if depth > _MAX_DEPTH or self._nodes > _MAX_NODES:
            raise LevelError(Message("yaml.too_complex"), line)
        start = self._offset(event.start_mark)
        if isinstance(event, yaml.ScalarEvent):
            style = event.style or ""
            if style in BLOCK_STYLES:
                line += 1  # The content begins below the | or >.
            end = self._offset(event.end_mark)
            return Node(event.value, line, start=start, end=end, style=style)
        children = []
        while not isinstance(child := next(self._events), yaml.CollectionEndEvent):
            children.append(self._node(child, depth + 1))
        style = "flow" if event.flow_style else ""
        end = self._offset(child.end_mark) if style else children[-1].end
        value = children if isinstance(event, yaml.SequenceStartEvent) else _mapping(children)
        return Node(value, line, start=start, end=end, style=style)

    def _offset(self, mark: Any) -> int:
        return int(self._line_starts[mark.line] + mark.column)


def _mapping(keys_and_values: list[Node]) -> dict[str, Node]:
    entries: dict[str, Node] = {}
    for key, node in zip(keys_and_values[::2], keys_and_values[1::2], strict=True):
        name = key.string().strip().lower()
        if name in entries:
            raise key.error("yaml.duplicate_key")
        is_null = not node.style and node.value in _NULLS
        value = "" if is_null else node.value
        entries[name] = replace(node, value=value, key_line=key.line, key_start=key.start)
    return entries


class _Dumper(yaml.SafeDumper):
    """A dumper that indents a list below its key."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def dump_document(title: Text, note: Text, hint: Text, **fields: object) -> str:
    """The head of a level file. Drawings follow as `literal_block`s, which is far quicker."""
    document: dict[str, object] = {"format": LEVEL_FORMAT}
    for key, text in (("title", title), ("note", note), ("hint", hint)):
        if text != NO_TEXT:
            versions = dict(text.versions)
            document[key] = versions.get("", versions)
    document.update(fields)
    return yaml.dump(document, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=100)


def literal_block(drawing: str, indent: int) -> str:
    return "|\n" + "".join(" " * indent + row + "\n" for row in drawing.splitlines())
