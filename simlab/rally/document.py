"""The YAML format of a Stromrallye board: a grid of words."""

import re
from collections import defaultdict
from dataclasses import replace

from simlab.core.errors import LevelError, LevelWarning, excerpt
from simlab.core.language import Message
from simlab.formats.yamlfile import HEAD_KEYS, Node, dump_document, literal_block
from simlab.rally.builder import Builder
from simlab.rally.level import Rally

_WORD = re.compile(r"([RT]?)([0-9]{1,9})|[.·_-]", re.IGNORECASE)


def read_document(root: Node) -> Rally:
    warnings: list[LevelWarning] = []
    fields = root.fields((*HEAD_KEYS, "board"), warnings)
    level = _read_board(fields.require("board"))
    title, note, hint = (fields.get(key).text() for key in ("title", "note", "hint"))
    return replace(level, title=title, note=note, hint=hint, warnings=tuple(warnings))


def _read_board(board: Node) -> Rally:
    numbered = enumerate(board.string().split("\n"), board.line)
    rows = [
        (line, words)
        for line, row in numbered
        if (words := re.findall(r"[^\s,;]+", row.partition("#")[0]))
    ]
    builder = Builder(len(rows[0][1]) if rows else 0, len(rows), board.line)
    ends: defaultdict[int, list[tuple[int, int, int]]] = defaultdict(list)
    for y, (line, words) in enumerate(rows):
        if len(words) != len(rows[0][1]):
            raise LevelError(
                Message("rally.row_length", wanted=len(rows[0][1]), found=len(words)), line
            )
        for x, word in enumerate(words):
            match = _WORD.fullmatch(word)
            if not match:
                raise LevelError(Message("rally.bad_word", found=excerpt(word)), line)
            if match[2] and match[1].upper() == "T":
                ends[int(match[2])].append((x, y, line))
            elif match[2]:
                (builder.add_robot if match[1] else builder.add_battery)(x, y, int(match[2]), line)
    for number, places in ends.items():
        if len(places) != 2:
            raise LevelError(
                Message("rally.unpaired", name=f"T{number}", found=len(places)), places[-1][2]
            )
        builder.add_teleporter([*places[0][:2], *places[1][:2]], places[1][2])
    return builder.build(board.line)


def write_document(level: Rally) -> str:
    head = dump_document(level.title, level.note, level.hint, puzzle=level.kind)
    return f"{head}board: {literal_block(str(level), 2)}"
