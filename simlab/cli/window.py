"""`simlab [LEVEL]`."""

import argparse
import os

from simlab.cli.options import add_rules, rules_of
from simlab.cli.terminal import Exit, complain
from simlab.core.language import translate
from simlab.puzzles.reading import load, locate


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("level", nargs="?", metavar="LEVEL", help=translate("cli.level"))
    add_rules(parser)


def run(arguments: argparse.Namespace) -> int:
    if arguments.level and not os.path.lexists(locate(arguments.level)):
        # A mistyped name or command is better answered here than in a window.
        load(arguments.level)
    from simlab.app.launch import launch

    launch(arguments.level, rules_of(arguments), complain)
    return Exit.DONE
