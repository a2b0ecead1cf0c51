"""Paths, small levels and the command line, for all tests."""

import csv
import subprocess
import sys
from itertools import pairwise
from pathlib import Path
from random import Random

import numpy as np
import pytest

from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import WALL_BELOW, WALL_RIGHT, Maze

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "tests" / "samples"
DATA = ROOT.parent / "shared" / "data"
"""Other people's labyrinths and boards, which may not be copied into the project."""
MAIN = [sys.executable, str(ROOT / "main.py")]
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="../shared/data is not here")

FORBID_EXECUTABLE_MEMORY = """
import ctypes, sys
if ctypes.CDLL(None).prctl(65, 1, 0, 0, 0):  # PR_SET_MDWE, since Linux 6.3.
    sys.stderr.write("not supported")
"""
BEST = "DRDRURDD"
"""The shortest solution of the bundled level "brakes"."""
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
HALL = "G" + "." * 29 + "\n#" + "." * 27 + "S.\n" + "." * 30
"""A grid in which every key moves the walker."""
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


def table_rows(path):
    with path.open(encoding="utf-8") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def expected_rows(folder):
    """The rows of a folder's expected.tsv as test parameters. Only `DATA` may be absent."""
    if folder.is_relative_to(DATA) and not DATA.is_dir():
        return [pytest.param(None, marks=needs_data)]
    rows = table_rows(folder / "expected.tsv")
    return [pytest.param(row, id=row["file"] + row.get("options", "")) for row in rows]


def generated(seed, size, *, mazes=2, loops=0.0, pits=0.0, **rules):
    random = Random(seed)
    return Labyrinths(tuple(random_maze(random, size, loops, pits) for _ in range(mazes)), **rules)


def run(*arguments, **options):
    command = [*MAIN, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, **options)


def corridor(seed, width, height):
    """A maze that is one winding path: it zigzags down, and is then bent at random."""
    random = Random(seed)
    path = [(x if y % 2 == 0 else width - 1 - x, y) for y in range(height) for x in range(width)]
    for _ in range(20 * len(path)):
        (x, y), (dx, dy) = path[-1], random.choice([(0, 1), (1, 0), (0, -1), (-1, 0)])
        if (x + dx, y + dy) in path:
            cut = path.index((x + dx, y + dy)) + 1
            path[cut:] = path[cut:][::-1]
    grid = np.full((height, width), WALL_RIGHT | WALL_BELOW, np.uint8)
    for (x, y), (_, other_y) in map(sorted, pairwise(path)):
        grid[y, x] ^= WALL_RIGHT if y == other_y else WALL_BELOW
    return Maze.from_grid(grid, path[0], path[-1])
