"""The YAML format of a Stromrallye board: a grid of words."""

import re
from collections import defaultdict
from dataclasses import replace

from simlab.core.errors import LevelError, LevelWarning, excerpt
from simlab.core.language import Message
from simlab.core.moves import Cell
from simlab.formats.yamlfile import HEAD_KEYS, Node, dump_document, literal_block
from simlab.rally.builder import Builder
from simlab.rally.level import Rally

_WORD = re.compile(r"(?P<letter>[RT]?)(?P<number>[0-9]{1,9})|[.·_-]", re.IGNORECASE)


def read_document(root: Node) -> Rally:
    warnings: list[LevelWarning] = []
    fields = root.fields((*HEAD_KEYS, "board"), warnings)
    level = _read_board(fields.require("board"))
    title, note, hint = (fields.get(key).text() for key in ("title", "note", "hint"))
    return replace(level, title=title, note=note, hint=hint, warnings=tuple(warnings))


def _read_board(board: Node) -> Rally:
    rows = _rows_of(board)
    width = len(rows[0][1]) if rows else 0
    builder = Builder(width, len(rows), board.line)
    teleporters: defaultdict[int, list[tuple[Cell, int]]] = defaultdict(list)
    for y, (line, words) in enumerate(rows):
        if len(words) != width:
            raise LevelError(Message("rally.row_length", wanted=width, found=len(words)), line)
        for x, word in enumerate(words):
            match = _WORD.fullmatch(word)
            if not match:
                raise LevelError(Message("rally.bad_word", found=excerpt(word)), line)
            if not match["number"]:
                continue
            letter, number = match["letter"].upper(), int(match["number"])
            if letter == "T":
                teleporters[number].append(((x, y), line))
            elif letter == "R":
                builder.add_robot(x, y, number, line)
            else:
                builder.add_battery(x, y, number, line)
    for number, ends in teleporters.items():
        last_end, line = ends[-1]
        if len(ends) != 2:
            raise LevelError(Message("rally.unpaired", name=f"T{number}", found=len(ends)), line)
        builder.add_teleporter(ends[0][0], last_end, line)
    return builder.build(board.line)


def _rows_of(board: Node) -> list[tuple[int, list[str]]]:
    """The number and the words of each line that holds more than a comment."""
    return [
        (line, words)
        for line, row in enumerate(board.string().split("\n"), board.line)
        if (words := re.findall(r"[^\s,;]+", row.partition("#")[0]))
    ]


def write_document(level: Rally) -> str:
    head = dump_document(level.title, level.note, level.hint, puzzle=level.kind)
    return f"{head}board: {literal_block(str(level), 2)}"
