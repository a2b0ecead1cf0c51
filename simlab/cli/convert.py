"""`simlab convert`."""

import argparse

from simlab.cli.options import add_output, add_rules, load_level, writing
from simlab.cli.terminal import Exit, warn
from simlab.core.language import translate
from simlab.puzzles.writing import save


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("level", metavar="LEVEL", help=translate("cli.level"))
    add_output(parser, "OUT.{yaml,txt}")
    add_rules(parser)


def run(arguments: argparse.Namespace) -> int:
    level = load_level(arguments.level, arguments)
    with writing(arguments.output, sources=[arguments.level]):
        for warning in save(level, arguments.output):
            warn(warning)
    return Exit.DONE
