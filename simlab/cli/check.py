"""`simlab check`."""

import argparse
from functools import partial
from pathlib import Path

from simlab.answers.checking import review
from simlab.cli.marking import mark, wants_table
from simlab.cli.options import add_move_options, course_named, load_level, moves_of, solve_level
from simlab.cli.terminal import Exit, complain, exit_of, printable, wait_with_progress, warn
from simlab.core.context import SearchContext
from simlab.core.errors import LevelError
from simlab.core.jobs import Job
from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.core.results import Status, Stop
from simlab.core.wording import describe_result
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles import puzzle_of
from simlab.puzzles.folder import Content, content_of
from simlab.puzzles.lessons import load_lesson

_ASSESSING_SECONDS = 5
"""The time for a level's assessment, which must not hold up a folder of large levels."""


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("level", metavar="LEVEL", help=translate("cli.level"))
    parser.add_argument(
        "moves", nargs="*", metavar="MOVES|@FILE|@FOLDER", help=translate("cli.answers")
    )
    parser.add_argument("--json", action="store_true", help=translate("cli.marks_json"))
    parser.add_argument(
        "-o", "--output", type=Path, metavar="OUT.csv", help=translate("cli.marks_output")
    )
    add_move_options(parser)


def run(arguments: argparse.Namespace) -> int:
    if wants_table(arguments):
        return mark(arguments)
    return _check_answer(arguments) if arguments.moves else _check_all(arguments)


def _check_answer(arguments: argparse.Namespace) -> Exit:
    level = load_level(arguments.level, arguments)
    verdict = review(level, moves_of(" ".join(arguments.moves), level, arguments.notation))
    print(verdict.describe(), flush=True)
    if not verdict.is_solved:
        print(*puzzle_of(level).describe_state(level, verdict.state), sep="\n")
        return Exit.NOT_SOLVED
    result = solve_level(arguments.level, level, arguments)
    print(verdict.compare_with(result))
    return Exit.INTERRUPTED if result.stopped_by is Stop.CANCELLED else Exit.DONE


def _check_all(arguments: argparse.Namespace) -> Exit:
    """Validate one level or lesson, or each file of a course."""
    statuses = []
    for name in list(map(str, course_named(arguments.level))) or [arguments.level]:
        try:
            if content_of(Path(name)) is Content.LESSON:
                statuses.append(_check_lesson(Path(name)))
            else:
                statuses.append(_check_level(name, arguments))
        except LevelError as error:
            complain(error)
            statuses.append(Exit.BAD_INPUT)
        if statuses[-1] is Exit.INTERRUPTED:
            break
    return max(statuses)


def _check_level(name: str, arguments: argparse.Namespace) -> Exit:
    level = load_level(name, arguments)
    print(translate("check.valid", name=printable(name)), flush=True)
    result = solve_level(name, level, arguments)
    print(describe_result(result), flush=True)
    if isinstance(level, Labyrinths) and result.status is Status.OPTIMAL and result.moves:
        return _print_assessment(name, level, result.moves, arguments)
    return exit_of(result)


def _print_assessment(
    name: str, level: Labyrinths, solution: tuple[Move, ...], arguments: argparse.Namespace
) -> Exit:
    from simlab.labyrinth.strategies import assess  # Other commands do without the solver.

    context = SearchContext(min(arguments.time_limit, _ASSESSING_SECONDS), arguments.memory_limit)
    work = partial(assess, level, solution, context)
    found = wait_with_progress(name, Job(lambda _: context.unless_stopped(work), context))
    if context.result.stopped_by is Stop.CANCELLED:
        return Exit.INTERRUPTED
    print(found.describe() if found else translate("editor.unassessed"))
    return Exit.DONE


def _check_lesson(path: Path) -> Exit:
    lesson = load_lesson(path)
    for warning in lesson.warnings:
        warn(warning)
    print(translate("lesson.valid", name=printable(path), n=len(lesson.steps)))
    return Exit.DONE
