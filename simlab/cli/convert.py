"""`simlab convert`."""

import argparse
from dataclasses import replace

from simlab.cli.options import add_output, add_rules, level_names, load_level, writing
from simlab.cli.terminal import Exit, warn
from simlab.core.errors import LevelError
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles.remarks import quoted, remarks_in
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
    lost = [
        translate(f"convert.{part}", words=quoted([str(words)]))
        for part in ("title", "note", "hint")
        if (words := getattr(other, part)) and words != getattr(level, part)
    ]
    if other.origin != level.origin:  # Only the first text is patched.
        lost += [quoted([remark]) for remark in remarks_in(other.origin)]
    if lost:
        warn(Message("convert.left_out", name=name, what=", ".join(lost)))
    return replace(level, mazes=level.mazes + other.mazes)
