"""`simlab render`."""

import argparse
from pathlib import Path

from simlab.cli.options import (
    add_limits,
    add_notation,
    add_output,
    add_rules,
    expand,
    load_level,
    moves_of,
    solve_level,
    writing,
)
from simlab.cli.terminal import Exit, warn
from simlab.core.checking import review
from simlab.core.language import say
from simlab.core.results import Stop
from simlab.core.wording import describe_result
from simlab.drawing.export.exhibit import Exhibit
from simlab.drawing.export.handout import ENDINGS, NEED_MOVES, solved_exhibit, write_handout
from simlab.drawing.theme import THEMES
from simlab.puzzles.writing import check_ending


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("levels", nargs="+", metavar="LEVEL", help=say("cli.level"))
    add_output(parser, "OUT.{png,svg,gif,pdf}")
    trail = parser.add_mutually_exclusive_group()
    trail.add_argument("--solution", action="store_true", help=say("cli.solution"))
    trail.add_argument("--moves", metavar="MOVES|@FILE", help=say("cli.moves"))
    parser.add_argument("--theme", choices=THEMES, default=THEMES[0], help=say("cli.theme"))
    add_notation(parser)
    add_rules(parser)
    add_limits(parser, seconds=60)


def run(arguments: argparse.Namespace) -> int:
    check_ending(arguments.output, ENDINGS)
    names = expand(arguments.levels)
    levels = [(name, load_level(name, arguments)) for name in names]
    moves = None if arguments.moves is None else moves_of(arguments.moves, arguments.notation)
    exhibits, status = [], Exit.DONE
    for name, level in levels:
        title = str(level.title) or Path(name).name
        if moves is not None:
            verdict = review(level, moves)
            exhibits.append(Exhibit(level, title, moves[: verdict.played], verdict.describe()))
            if verdict.refusal:
                warn(f"{name}: {verdict.refusal}")
        elif arguments.solution or arguments.output.suffix.lower() in NEED_MOVES:
            result = solve_level(name, level, arguments)
            if result.stopped_by is Stop.CANCELLED:
                return Exit.INTERRUPTED
            if result.stopped_by or result.reason:
                warn(f"{name}: {describe_result(result)}")
                status = max(status, Exit.LIMIT if result.stopped_by else Exit.NOT_SOLVED)
            exhibits.append(solved_exhibit(level, title, result))
        else:
            exhibits.append(Exhibit(level, title))
    with writing(arguments.output, names):
        write_handout(arguments.output, exhibits, arguments.theme)
    return status
