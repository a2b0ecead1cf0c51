"""`simlab convert`."""

import argparse
from dataclasses import replace

from simlab.cli.options import add_output, add_rules, level_names, load_level, writing
from simlab.cli.terminal import Exit, warn
from simlab.core.errors import LevelError
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles.remarks import loss_warnings
from simlab.puzzles.writing import save


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("levels", nargs="+", metavar="LEVEL", help=translate("cli.level"))
    add_output(parser, "OUT.{yaml,txt}")
    add_rules(parser)


def run(arguments: argparse.Namespace) -> int:
    names = level_names(arguments.levels)
    level = load_level(names[0], arguments)
    for name in names[1:]:
        level = _joined(level, load_level(name, arguments), name)
    with writing(arguments.output, sources=names):
        for warning in save(level, arguments.output):
            warn(warning)
    return Exit.DONE


def _joined(level: Level, other: Level, name: str) -> Level:
    if not (isinstance(level, Labyrinths) and isinstance(other, Labyrinths)):
        raise LevelError(Message("convert.not_mazes"))
    if (level.jumps, level.goal_rule) != (other.jumps, other.goal_rule):
        warn(Message("convert.other_rules", name=name))
    for warning in loss_warnings(other.origin, level.origin):  # Only the first text is patched.
        warn(warning)
    return replace(level, mazes=level.mazes + other.mazes)
