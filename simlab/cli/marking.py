"""`simlab check` with many answers."""

import argparse
import json
import os
from pathlib import Path

from simlab.cli.options import expand, solve_level, writing
from simlab.cli.terminal import Exit, printable
from simlab.core.errors import SimlabError
from simlab.core.files import write_atomically
from simlab.core.language import Message, translate
from simlab.core.marking import COLUMNS, Grade, Mark, as_csv, mark_all
from simlab.core.puzzle import Level
from simlab.core.results import Stop
from simlab.puzzles.folder import answers_in
from simlab.puzzles.reading import locate
from simlab.puzzles.writing import check_ending


def wants_table(arguments: argparse.Namespace) -> bool:
    words = arguments.moves
    if not (words and all(word.startswith("@") for word in words)):
        if arguments.json or arguments.output:
            raise SimlabError(Message("marks.needs_files"))
        return False
    is_many = (
        len(words) > 1 or os.path.isdir(words[0][1:]) or expand([words[0][1:]]) != [words[0][1:]]
    )
    return bool(is_many or arguments.json or arguments.output)


def mark(level: Level, arguments: argparse.Namespace) -> Exit:
    if arguments.output:
        check_ending(arguments.output, (".csv",))
    paths = _answer_files(arguments)
    best = solve_level(arguments.level, level, arguments)
    if best.stopped_by is Stop.CANCELLED:
        return Exit.INTERRUPTED
    marks = mark_all(level, paths, best, arguments.notation)
    if arguments.output:
        with writing(
            arguments.output, [arguments.level, *(str(path) for path in paths if path.exists())]
        ):
            write_atomically(arguments.output, as_csv(marks))
    print("\n".join(map(_as_json, marks)) if arguments.json else _as_table(marks))
    grades = {row.grade for row in marks}
    if Grade.UNREADABLE in grades:
        return Exit.BAD_INPUT
    return Exit.NOT_SOLVED if Grade.UNSOLVED in grades else Exit.DONE


def _answer_files(arguments: argparse.Namespace) -> list[Path]:
    """A folder may also hold the level, and the table of an earlier run."""
    others = {
        os.path.realpath(path) for path in (locate(arguments.level), arguments.output) if path
    }
    paths: list[Path] = []
    for word in arguments.moves:
        for name in expand([word[1:]]):
            found = answers_in(Path(name)) if os.path.isdir(name) else [Path(name)]
            is_named = found == [Path(word[1:])]
            paths += [path for path in found if is_named or os.path.realpath(path) not in others]
    if not paths:
        raise SimlabError(Message("marks.none"))
    return paths


def _as_json(row: Mark) -> str:
    values = (str(row.path), row.grade, row.length, row.optimum, row.remark)
    return json.dumps(dict(zip(COLUMNS, values, strict=True)))


def _as_table(marks: list[Mark]) -> str:
    rows = [[translate(f"marks.{column}") for column in COLUMNS]]
    rows += [list(map(printable, row.cells(str(row.path)))) for row in marks]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    aligns = "<<>><"
    lines = ("  ".join(map("{:{}{}}".format, row, aligns, widths)).rstrip() for row in rows)
    return "\n".join(lines)
