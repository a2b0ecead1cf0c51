"""Options that several commands share, and the levels, moves and searches that they ask for."""

import argparse
import glob
import math
import os
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from simlab.answers.hand_ins import load_answer
from simlab.answers.notation import NOTATIONS
from simlab.answers.reading import read_answer
from simlab.cli.terminal import note, wait_with_progress, warn
from simlab.core.campaign import entry_named
from simlab.core.context import SearchContext
from simlab.core.errors import SimlabError, describe_cause
from simlab.core.files import natural_key
from simlab.core.folders import is_bundled
from simlab.core.jobs import Job
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.core.results import Options, Result
from simlab.labyrinth.level import MAX_JUMPS, GoalRule
from simlab.puzzles import puzzle_of
from simlab.puzzles.folder import Content, course_in
from simlab.puzzles.reading import load, locate, with_rules

_USUAL_SECONDS = 60
"""The time limit of the commands whose main job is not the search."""


def expand(names: Sequence[str]) -> list[str]:
    """Expand * and ? in names that are no file, since cmd.exe does not."""
    expanded = []
    for name in names:
        matches = [] if os.path.lexists(name) else glob.glob(name.replace("[", "[[]"))
        expanded += sorted(map(os.path.normpath, matches), key=natural_key) or [name]
    return expanded


def course_named(name: str) -> dict[Path, Content]:
    """The course in the folder of this name, if there is one and no bundled level has the name."""
    return course_in(Path(name)) if os.path.isdir(name) and not entry_named(name) else {}


def level_names(names: Sequence[str]) -> list[str]:
    """The names, with each folder replaced by its levels. One without any stays, as an error."""
    found = []
    for name in expand(names):
        course = course_named(name)
        levels = [str(path) for path, content in course.items() if content is Content.LEVEL]
        found += levels or [name]
    return found


def add_rules(parser: argparse.ArgumentParser) -> None:
    budgets = range(MAX_JUMPS + 1)
    parser.add_argument(
        "--jumps", type=int, choices=budgets, metavar="N", help=translate("cli.jumps")
    )
    parser.add_argument(
        "--goal-rule", choices=list(map(str, GoalRule)), help=translate("cli.goal_rule")
    )


def add_limits(parser: argparse.ArgumentParser, seconds: float | None = None) -> None:
    parser.add_argument(
        "--time-limit",
        type=_positive,
        default=seconds,
        metavar="SECONDS",
        help=translate("cli.time"),
    )
    parser.add_argument(
        "--memory-limit", type=_positive, metavar="MB", help=translate("cli.memory")
    )


def add_move_options(parser: argparse.ArgumentParser) -> None:
    """What a command needs to read moves, and to find the best ones."""
    parser.add_argument("--notation", choices=list(NOTATIONS), help=translate("cli.notation"))
    add_rules(parser)
    add_limits(parser, seconds=_USUAL_SECONDS)


def moves_of(text: str, level: Level, notation: str | None) -> tuple[Move, ...]:
    if "." in text and os.path.isfile(text):
        raise SimlabError(Message("cli.needs_at", name=text))
    if text.startswith("@"):
        reading = load_answer(Path(text[1:]), level, notation)
    else:
        reading = read_answer(text, level, notation)
    for remark in filter(None, (reading.passed_over, reading.choice)):
        note(remark)
    if reading.assumption:
        warn(f"{reading.assumption} {translate('cli.override')}")
    if reading.warning:
        warn(reading.warning)
    return reading.moves


def add_output(parser: argparse.ArgumentParser, example: str) -> None:
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar=example, help=translate("cli.output")
    )


@contextmanager
def writing(path: Path, sources: Sequence[str] = ()) -> Iterator[None]:
    """Guard the writing of a command's output, which must not replace a level that it needs."""
    if is_bundled(path):
        raise SimlabError(Message("save.bundled"))
    try:
        if path.exists() and any(path.samefile(locate(name)) for name in sources):
            raise SimlabError(Message("cli.same_file", name=path))
        yield
    except OSError as error:
        raise SimlabError(
            Message("file.unwritable", name=path, cause=describe_cause(error))
        ) from None


def _positive(text: str) -> float:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = 0
    if not 0 < value < math.inf:
        raise argparse.ArgumentTypeError(translate("cli.not_positive", found=repr(text)))
    return value


def rules_of(arguments: argparse.Namespace) -> dict[str, object]:
    given = {name: getattr(arguments, name) for name in ("jumps", "goal_rule")}
    return {name: value for name, value in given.items() if value is not None}


def load_level(name: str, arguments: argparse.Namespace) -> Level:
    """Load a level with the rules that the options ask for, and print its warnings."""
    level = load(name)
    for warning in level.warnings:
        warn(warning)
    return with_rules(level, rules_of(arguments), name)


def start_solving(level: Level, options: Options, arguments: argparse.Namespace) -> Job[Result]:
    if options != Options() and not puzzle_of(level).has_search_options:
        warn(translate("cli.no_search_options"))
    search = partial(puzzle_of(level).solve, level, level.start, options)
    return Job(search, SearchContext(arguments.time_limit, arguments.memory_limit))


def solve_level(name: str, level: Level, arguments: argparse.Namespace) -> Result:
    return wait_with_progress(name, start_solving(level, Options(), arguments))
