"""`simlab check`."""

import argparse

from simlab.cli.options import (
    add_limits,
    add_notation,
    add_rules,
    load_level,
    moves_of,
    solve_level,
)
from simlab.cli.terminal import Exit, printable
from simlab.core.checking import review
from simlab.core.language import translate
from simlab.core.results import Status, Stop
from simlab.core.wording import describe_result
from simlab.puzzles import puzzle_of


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("level", metavar="LEVEL", help=translate("cli.level"))
    parser.add_argument("moves", nargs="*", metavar="MOVES|@FILE", help=translate("cli.moves"))
    add_notation(parser)
    add_rules(parser)
    add_limits(parser, seconds=60)


def run(arguments: argparse.Namespace) -> int:
    name, level = arguments.level, load_level(arguments.level, arguments)
    if not arguments.moves:
        print(translate("check.valid", name=printable(name)), flush=True)
        result = solve_level(name, level, arguments)
        print(describe_result(result))
        if result.stopped_by:
            return Exit.INTERRUPTED if result.stopped_by is Stop.CANCELLED else Exit.LIMIT
        return Exit.NOT_SOLVED if result.status is Status.UNSOLVABLE else Exit.DONE
    verdict = review(level, moves_of(" ".join(arguments.moves), arguments.notation))
    print(verdict.describe(), flush=True)
    if not verdict.is_solved:
        print(*puzzle_of(level).describe_state(level, verdict.state), sep="\n")
        return Exit.NOT_SOLVED
    result = solve_level(name, level, arguments)
    print(verdict.compare_with(result))
    return Exit.INTERRUPTED if result.stopped_by is Stop.CANCELLED else Exit.DONE
