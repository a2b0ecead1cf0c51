"""`simlab solve`."""

import argparse
import json
import sys
from contextlib import closing

from simlab.cli.batch import Batch
from simlab.cli.options import add_limits, add_rules
from simlab.cli.terminal import Exit, exit_of, printable
from simlab.core.language import ROUNDED_FROM, translate
from simlab.core.level import Level
from simlab.core.moves import spell
from simlab.core.results import Algorithm, Heuristic, Options, Result
from simlab.core.wording import describe_result

_FROM_MILD_TO_GRAVE = (Exit.DONE, Exit.NOT_SOLVED, Exit.LIMIT)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("levels", nargs="+", metavar="LEVEL", help=translate("cli.level"))
    parser.add_argument("--json", action="store_true", help=translate("cli.json"))
    parser.add_argument(
        "--algorithm", choices=list(map(str, Algorithm)), help=translate("cli.algorithm")
    )
    parser.add_argument(
        "--heuristic", choices=list(map(str, Heuristic)), help=translate("cli.heuristic")
    )
    parser.add_argument("--count", action="store_true", help=translate("cli.count"))
    add_rules(parser)
    add_limits(parser)


def run(arguments: argparse.Namespace) -> int:
    implied = Algorithm.ASTAR if arguments.heuristic else Algorithm.BIDIRECTIONAL
    options = Options(
        algorithm=Algorithm(arguments.algorithm or implied),
        heuristic=Heuristic(arguments.heuristic or Heuristic.DISTANCE),
        count=arguments.count,
    )
    sys.set_int_max_str_digits(0)  # A count can have any number of digits.
    batch = Batch(options, arguments)
    statuses = []
    with closing(batch.results()) as results:
        for name, level, result in results:
            if arguments.json:
                print(_as_json(name, level, result, options), flush=True)
            else:
                print(_as_text(name, result), flush=True)
            statuses.append(exit_of(result))
            if statuses[-1] is Exit.INTERRUPTED:
                return Exit.INTERRUPTED
    return Exit.BAD_INPUT if batch.has_bad_file else max(statuses, key=_FROM_MILD_TO_GRAVE.index)


def _as_json(name: str, level: Level, result: Result, options: Options) -> str:
    record: dict[str, object] = {
        "level": name,
        "status": result.status,
        "length": result.length,
        "moves": None if result.moves is None else spell(result.moves),
        "lower_bound": None if result.reason else result.lower_bound,
        "states": result.states,
        "seconds": round(result.seconds, 3),
        "warnings": list(map(str, level.warnings)),
    }
    if result.reason:
        record["reason"] = str(result.reason)
    if result.stopped_by:
        record["stopped_by"] = result.stopped_by
    if options.count:
        record["count"] = result.count
    return json.dumps(record)


def _as_text(name: str, result: Result) -> str:
    effort = translate("result.effort", states=result.states, seconds=round(result.seconds, 3))
    lines = [f"{printable(name)}: {describe_result(result)} ({effort})"]
    if result.count and result.count >= ROUNDED_FROM:
        lines.append(translate("result.exact_count", digits=str(result.count)))
    if result.moves:
        lines.append(spell(result.moves))
    return "\n".join(lines)
