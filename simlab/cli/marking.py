"""`simlab check` with many answers, or with a course."""

import argparse
import json
import os
from collections.abc import Iterator
from pathlib import Path

from simlab.answers import tables
from simlab.answers.hand_ins import HandIn, hand_ins_at, holds_a_class
from simlab.answers.marking import Grade, Table, Task, mark_all
from simlab.cli.options import course_named, expand, level_names, load_level, solve_level, writing
from simlab.cli.terminal import Exit, printable, unless_cancelled
from simlab.core.errors import LevelError, SimlabError
from simlab.core.files import write_atomically
from simlab.core.language import Message, translate
from simlab.puzzles.reading import locate
from simlab.puzzles.writing import check_ending


def wants_table(arguments: argparse.Namespace) -> bool:
    words = arguments.moves
    are_files = bool(words) and all(word.startswith("@") for word in words)
    if not are_files:
        if arguments.json or arguments.output:
            raise SimlabError(Message("marks.needs_files"))
        return False
    name = words[0][1:]
    is_many = len(words) > 1 or expand([name]) != [name] or os.path.isdir(name)
    is_asked_for = arguments.json or arguments.output or course_named(arguments.level)
    return bool(is_many or is_asked_for or holds_a_class(Path(name)))


def mark(arguments: argparse.Namespace) -> Exit:
    if arguments.output:
        check_ending(arguments.output, (".csv",))
    try:
        names = level_names([arguments.level])
        levels = [load_level(name, arguments) for name in names]
    except LevelError as error:
        raise SimlabError(Message("marks.nothing_marked", cause=str(error))) from None
    hand_ins = list(_hand_ins(arguments, names))
    if not hand_ins:
        raise SimlabError(Message("marks.none"))
    tasks = []
    for name, level in zip(names, levels, strict=True):
        tasks.append(Task(name, level, unless_cancelled(solve_level(name, level, arguments))))
    table = mark_all(tasks, hand_ins, arguments.notation)
    if arguments.output:
        sources = [hand_in.source for hand_in in hand_ins if os.path.exists(hand_in.source)]
        with writing(arguments.output, [*names, *sources]):
            write_atomically(arguments.output, tables.as_csv(table))
    for_people = _as_details if len(tasks) == 1 else _as_grid
    print(*(_as_json(table) if arguments.json else for_people(table)), sep="\n")
    grades = {mark.grade for row in table.rows for mark in row.marks}
    if Grade.UNREADABLE in grades:
        return Exit.BAD_INPUT
    return Exit.NOT_SOLVED if grades & {Grade.UNSOLVED, Grade.MISSING} else Exit.DONE


def _hand_ins(arguments: argparse.Namespace, levels: list[str]) -> Iterator[HandIn]:
    """The hand-ins named, without the levels and lessons that a folder or a pattern takes in."""
    course = [*map(locate, levels), *course_named(arguments.level)]
    others = {os.path.realpath(path) for path in course}
    for word in arguments.moves:
        for name in expand([word[1:]]):
            if len(levels) > 1 and not os.path.lexists(name):  # For one level, it is a row.
                raise SimlabError(Message("file.missing"), source=name)
            if name == word[1:] or os.path.realpath(name) not in others:
                yield from hand_ins_at(Path(name), others)


def _as_json(table: Table) -> Iterator[str]:
    for row in table.rows:
        for task, mark in zip(table.tasks, row.marks, strict=True):
            values = (row.hand_in.source, mark.grade, mark.length, task.optimum, mark.remark)
            record = dict(zip(tables.DETAILS, values, strict=True))
            yield json.dumps({**record, "pupil": row.hand_in.pupil, "level": task.name})


def _as_details(table: Table) -> Iterator[str]:
    rows = [tables.detail_headings()]
    for row in table.rows:
        name = row.hand_in.source if row.hand_in.is_plain_file else tables.name_of(row, table)
        rows.append([name, *tables.details_of(row, table)])
    return _aligned(rows, "<<>><")


def _as_grid(table: Table) -> Iterator[str]:
    """A row for each pupil and a column for each task, and then why answers are unreadable."""
    rows = [[translate("marks.pupil"), *tables.task_headings(table), *tables.total_headings()]]
    for row in table.rows:
        summaries = map(tables.summary_of, row.marks)
        rows.append([tables.name_of(row, table), *summaries, *tables.totals_of(row.marks)])
    rows += [[*row, "", ""] for row in tables.total_rows(table)]
    yield from _aligned(rows, "<" * (len(table.tasks) + 1) + ">>")
    for row in table.rows:
        unreadable: dict[str, list[str]] = {}
        for number, mark in enumerate(row.marks, 1):
            if mark.grade is Grade.UNREADABLE:
                unreadable.setdefault(tables.remark_of(mark), []).append(str(number))
        for remark, numbers in unreadable.items():
            yield printable(f"{tables.name_of(row, table)} ({', '.join(numbers)}): {remark}")


def _aligned(rows: list[list[str]], aligns: str) -> Iterator[str]:
    rows = [list(map(printable, row)) for row in rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ("  ".join(map("{:{}{}}".format, row, aligns, widths)).rstrip() for row in rows)
