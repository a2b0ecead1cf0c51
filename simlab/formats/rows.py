"""Changing the rows of a hand-written text, and leaving the comments between them."""

import re
from collections.abc import Callable, Sequence
from difflib import SequenceMatcher

# A # that only walls and marks follow is a wall of a block grid.
_COMMENT = re.compile(r"\s*(?:#(?![#\sSGEO.]*$)|//).*")
_WORD = re.compile(r"[^\W\d_]{3,}")
_SHORT_COMMENT = re.compile(r"\s*(?:# |//)\s*\w[^#]*")  # Such as "# 7b", but not the wall "#B".
Redraw = Callable[[list[str], list[str], list[str]], list[str]]
"""From a drawing as it was written, and the writer's old and new one, the rows to write."""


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
    """`key` says what a line means. Lines that mean nothing stay, and so do equal ones."""
    parts = [split_comment(line) for line in lines]
    places = [index for index, (content, _) in enumerate(parts) if key(content)]
    present, wanted = [key(parts[index][0]) for index in places], list(map(key, rows))
    if len(present) == len(wanted):
        changes = [(i, i + 1, i, i + 1) for i, row in enumerate(present) if row != wanted[i]]
    else:
        opcodes = SequenceMatcher(None, present, wanted).get_opcodes()
        changes = [opcode[1:] for opcode in opcodes if opcode[0] != "equal"]
    result = [[], *([line] for line in lines)]  # The first takes rows that come before all others.
    for low, high, first, last in changes:
        new = list(rows[first:last])
        for index in places[low:high]:
            comment = parts[index][1]
            result[index + 1] = [new.pop(0) + comment] if new else comment.strip().splitlines()
        result[places[high - 1] + 1 if high else 0] += new
    return [line for group in result for line in group]
