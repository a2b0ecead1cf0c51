"""`simlab levels`."""

import argparse
import sys

from rich.console import Console
from rich.table import Table
from rich.text import Text

from simlab.cli.terminal import Exit
from simlab.core.campaign import chapters
from simlab.core.language import number, translate
from simlab.puzzles.reading import load


def configure(parser: argparse.ArgumentParser) -> None:
    """The command has no options."""


def run(arguments: argparse.Namespace) -> int:
    table = Table(box=None, pad_edge=False)
    for column in ("name", "title", "chapter"):
        table.add_column(translate(f"cli.column_{column}"), no_wrap=column == "name")
    table.add_column(translate("cli.column_optimum"), justify="right")
    for chapter in chapters():
        title = translate("cli.extra", chapter=chapter.title) if chapter.is_extra else chapter.title
        for entry in chapter.entries:
            cells = (entry.name, load(entry.path).title, title, number(entry.optimum))
            table.add_row(*(Text(str(cell)) for cell in cells))
    console = Console()
    if not console.file.isatty():  # A script would take the rest of a wrapped row for a level.
        console.width = sys.maxsize
    console.print(table)
    return Exit.DONE
