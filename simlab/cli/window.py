"""`simlab [LEVEL]`."""

import argparse

from simlab.cli.options import add_rules, rules_of
from simlab.cli.terminal import Exit
from simlab.core.language import say


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("level", nargs="?", metavar="LEVEL", help=say("cli.level"))
    add_rules(parser)


def run(arguments: argparse.Namespace) -> int:
    from simlab.app.launch import launch

    launch(arguments.level, rules_of(arguments))
    return Exit.DONE
