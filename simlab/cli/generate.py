"""`simlab generate`."""

import argparse
import random
import re
from dataclasses import replace
from functools import partial

from simlab.cli.options import add_output, add_rules, writing
from simlab.cli.terminal import Exit, printable, unless_cancelled, wait_with_progress
from simlab.core.context import SearchContext
from simlab.core.errors import SimlabError
from simlab.core.generating import SEEDS, Difficulty, GeneratorOptions, GeneratorStyle
from simlab.core.jobs import Job
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.core.results import Options, Status
from simlab.core.wording import describe_result
from simlab.puzzles import DEFAULT_KIND, PUZZLES, puzzle_of
from simlab.puzzles.writing import check_ending, check_text_holds, is_yaml, save

_RATING_SECONDS = 5
"""The time for saying how hard the level is, once it is written."""
_OPTION_NAMES = {
    name
    for puzzle in PUZZLES.values()
    for form in puzzle.generator_forms.values()
    for name in form.choices
}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--puzzle", choices=list(PUZZLES), default=DEFAULT_KIND, help=translate("cli.puzzle"))
    add("--style", choices=list(map(str, GeneratorStyle)), help=translate("cli.style"))
    add("--size", type=_size, metavar="WxH", help=translate("cli.size"))
    add(
        "--difficulty",
        choices=list(map(str, Difficulty)),
        default="medium",
        help=translate("cli.difficulty"),
    )
    add("--seed", type=int, metavar="N", help=translate("cli.seed"))
    add("--mazes", type=int, metavar="N", help=translate("cli.mazes"))
    add("--loops", type=_share, metavar="SHARE", help=translate("cli.loops"))
    add("--pits", type=_share, metavar="SHARE", help=translate("cli.pits"))
    add("--needs-fall", action="store_true", default=None, help=translate("cli.needs_fall"))
    add_rules(parser)
    add("--batteries", type=int, metavar="N", help=translate("cli.batteries"))
    add("--teleporters", type=int, metavar="PAIRS", help=translate("cli.teleporters"))
    add_output(parser, "OUT.{yaml,txt}")


def _size(text: str) -> dict[str, int]:
    if match := re.fullmatch(r"([0-9]{1,9})(?:\s*[x×X*,]\s*([0-9]{1,9}))?", text.strip()):
        return {"width": int(match[1]), "height": int(match[2] or match[1])}
    raise argparse.ArgumentTypeError(translate("cli.not_a_size", found=repr(text)))


def _share(text: str) -> float:
    if re.fullmatch(r"0?[.,][0-9]+|0|1([.,]0*)?", text):
        return float(text.replace(",", "."))
    raise argparse.ArgumentTypeError(translate("cli.not_a_share", found=repr(text)))


def run(arguments: argparse.Namespace) -> int:
    path = arguments.output
    check_ending(path)
    puzzle = PUZZLES[arguments.puzzle]
    options = _options(arguments)
    if not is_yaml(path):
        check_text_holds(puzzle.generator_forms[options.style].beyond_text(options), path)
    job = Job(lambda context: context.unless_stopped(partial(puzzle.generate, options, context)))
    level = wait_with_progress(path.name, job)
    if level is None:
        unless_cancelled(job.context.result)
        raise SimlabError(Message("result.stopped_memory"))
    with writing(path):
        save(level, path)
    print(f"{printable(path)}: {level.title}", flush=True)
    rating = Job(partial(_rating, level), SearchContext(_RATING_SECONDS))
    print(wait_with_progress(path.name, rating))
    return Exit.DONE


def _options(arguments: argparse.Namespace) -> GeneratorOptions:
    forms = PUZZLES[arguments.puzzle].generator_forms
    if arguments.style and len(forms) == 1:
        raise SimlabError(Message("cli.other_puzzle", option="--style"))
    form = forms[GeneratorStyle(arguments.style or GeneratorStyle.MAZE)]
    given = {
        name: value for name in _OPTION_NAMES if (value := getattr(arguments, name)) is not None
    }
    if unfitting := given.keys() - form.choices.keys():
        name = min(unfitting)
        fits_puzzle = any(name in other.choices for other in forms.values())
        key = "cli.other_style" if fits_puzzle else "cli.other_puzzle"
        raise SimlabError(Message(key, option=f"--{name.replace('_', '-')}"))
    seed = random.randrange(SEEDS) if arguments.seed is None else arguments.seed
    difficulty = Difficulty(arguments.difficulty)
    size = arguments.size or {}
    return replace(form.defaults, difficulty=difficulty, seed=seed, **given, **size)


def _rating(level: Level, context: SearchContext) -> str:
    puzzle = puzzle_of(level)
    result = puzzle.solve(level, level.start, Options(), context)
    if result.status is not Status.OPTIMAL:
        return describe_result(result)
    rating = context.unless_stopped(partial(puzzle.rate, level, result.lower_bound, context))
    return str(rating or describe_result(result))
