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
from simlab.core.language import translate
from simlab.core.results import Stop
from simlab.core.wording import describe_result
from simlab.drawing.export.formats import ENDINGS, NEED_MOVES, solved_item, write_export
from simlab.drawing.export.item import ExportItem
from simlab.drawing.theme import THEMES
from simlab.puzzles.writing import check_ending


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("levels", nargs="+", metavar="LEVEL", help=translate("cli.level"))
    add_output(parser, "OUT.{png,svg,gif,pdf}")
    trail = parser.add_mutually_exclusive_group()
    trail.add_argument("--solution", action="store_true", help=translate("cli.solution"))
    trail.add_argument("--moves", metavar="MOVES|@FILE", help=translate("cli.moves"))
    parser.add_argument("--theme", choices=THEMES, default=THEMES[0], help=translate("cli.theme"))
    add_notation(parser)
    add_rules(parser)
    add_limits(parser, seconds=60)


def run(arguments: argparse.Namespace) -> int:
    check_ending(arguments.output, ENDINGS)
    names = expand(arguments.levels)
    levels = [(name, load_level(name, arguments)) for name in names]
    moves = None if arguments.moves is None else moves_of(arguments.moves, arguments.notation)
    items, status = [], Exit.DONE
    for name, level in levels:
        title = str(level.title) or Path(name).name
        if moves is not None:
            verdict = review(level, moves)
            items.append(ExportItem(level, title, moves[: verdict.played], verdict.describe()))
            if verdict.refusal:
                warn(f"{name}: {verdict.refusal}")
        elif arguments.solution or arguments.output.suffix.lower() in NEED_MOVES:
            result = solve_level(name, level, arguments)
            if result.stopped_by is Stop.CANCELLED:
                return Exit.INTERRUPTED
            if result.stopped_by or result.reason:
                warn(f"{name}: {describe_result(result)}")
                status = max(status, Exit.LIMIT if result.stopped_by else Exit.NOT_SOLVED)
            items.append(solved_item(level, title, result))
        else:
            items.append(ExportItem(level, title))
    with writing(arguments.output, names):
        write_export(arguments.output, items, arguments.theme)
    return status
