"""Changing the rows of a hand-written text, and leaving the comments between them."""

import re
from collections.abc import Callable, Sequence
from difflib import SequenceMatcher

# A # that only walls and marks follow is a wall of a block grid.
_COMMENT = re.compile(r"\s*(?:#(?![#\sSGEO.]*$)|//).*")
_WORD = re.compile(r"[^\W\d_]{3,}")
_SHORT_COMMENT = re.compile(r"\s*(?:# |//)\s*\w[^#]*")  # Such as "# 7b", but not the wall "#B".
Redraw = Callable[[list[str], list[str], list[str]], list[str]]
"""A function from a drawing as written, and the writer's old and new one, to the rows to write."""


def split_comment(line: str) -> tuple[str, str]:
    comment = _COMMENT.search(line)
    return (line[: comment.start()], comment[0]) if comment else (line, "")


def is_label(row: str) -> bool:
    """Whether a row of a drawing holds a word. Walls such as XXXX repeat their letters."""
    return any(len(set(word.lower())) > 2 for word in _WORD.findall(row))


def remark_in(line: str) -> str:
    """The label or the comment that a line of a drawing holds, if any."""
    row, comment = split_comment(line)
    if is_label(row):
        return line.strip()
    return comment.strip() if is_label(comment) or _SHORT_COMMENT.fullmatch(comment) else ""


def replace_rows(lines: Sequence[str], rows: Sequence[str], key: Callable[[str], str]) -> list[str]:
    """The lines, changed so that they say what `rows` say.

    `key` gives what a line means. Lines that mean nothing stay, and so do equal ones.
    """
    parts = [split_comment(line) for line in lines]
    places = [index for index, (content, _) in enumerate(parts) if key(content)]
    present = [key(parts[index][0]) for index in places]
    leading: list[str] = []
    groups = [[line] for line in lines]
    for low, high, first, last in _changes(present, list(map(key, rows))):
        new = list(rows[first:last])
        for index in places[low:high]:
            comment = parts[index][1]
            groups[index] = [new.pop(0) + comment] if new else comment.strip().splitlines()
        preceding = groups[places[high - 1]] if high else leading
        preceding.extend(new)
    return leading + [line for group in groups for line in group]


def _changes(present: list[str], wanted: list[str]) -> list[tuple[int, int, int, int]]:
    """Each range of `present` that differs, and the range of `wanted` that replaces it."""
    if len(present) == len(wanted):
        return [(i, i + 1, i, i + 1) for i, row in enumerate(present) if row != wanted[i]]
    opcodes = SequenceMatcher(None, present, wanted).get_opcodes()
    return [opcode[1:] for opcode in opcodes if opcode[0] != "equal"]
