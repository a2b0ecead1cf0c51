"""Paths, small levels and the command line, for all tests."""

import csv
import subprocess
import sys
from pathlib import Path
from random import Random

import pytest

from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.level import Labyrinths

ROOT = Path(__file__).parent.parent
SHARED = ROOT.parent / "shared"
DATA = SHARED / "data"
MAIN = [sys.executable, str(ROOT / "main.py")]
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="../shared/data is not here")

TEXT = """\
4 3
0 1 0
0 0 0
0 0 1
0 0 1 0
1 1 0 0
1
2 0
1 0 0
0 0 1
0 0 0
0 1 0 0
0 1 1 0
1
1 1
"""
YAML = """\
format: 1
mazes:
  - |
    +---+---+---+---+
    | S     | O     |
    +   +   +---+   +
    |               |
    +---+---+   +   +
    |           | G |
    +---+---+---+---+
  - |
    +---+---+---+---+
    | S |           |
    +   +---+   +   +
    |     O     |   |
    +   +---+---+   +
    |             G |
    +---+---+---+---+
"""


def expected_rows(folder):
    """The rows of a shared expected.tsv as test parameters, or one that is skipped."""
    if not DATA.is_dir():
        return [pytest.param(None, marks=needs_data)]
    with (DATA / folder / "expected.tsv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    return [pytest.param(row, id=row["file"] + row.get("options", "")) for row in rows]


def generated(seed, size, *, mazes=2, loops=0.0, pits=0.0, **rules):
    random = Random(seed)
    return Labyrinths(tuple(random_maze(random, size, loops, pits) for _ in range(mazes)), **rules)


def run(*arguments, **options):
    command = [*MAIN, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, **options)
