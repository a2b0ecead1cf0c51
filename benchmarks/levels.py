"""The levels to measure on: seeded ones, or with `--data FOLDER` the published files."""

import argparse
from pathlib import Path
from random import Random

import numpy as np

import simlab
from simlab.core.context import SearchContext
from simlab.core.generating import GeneratorOptions
from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import WALL_BELOW, WALL_RIGHT, Maze
from simlab.rally.generator import generate
from simlab.rally.level import Rally

# The size of each competition file, and its shares of loops and pits.
_EXAMPLES = (
    ((3, 3), 0, 0.1),
    ((5, 4), 0, 0),
    ((10, 10), 0, 0.06),
    ((10, 50), 0, 0),
    ((101, 101), 0, 0),
    ((151, 151), 0, 0.15),
    ((250, 250), 1, 0.39),
    ((30, 10), 0, 0.02),
    ((150, 150), 0.1, 0),
    ((170, 170), 0, 0),
)
_CORRIDORS, _UNSOLVABLE = 4, 7
_BATTERIES = (5, 10, 15, 20, 30, 40, 50, 75, 100)


def data_folder() -> Path | None:
    parser = argparse.ArgumentParser()
    parser.add_argument("--data", type=Path, metavar="FOLDER", help="measure the files below it")
    folder: Path | None = parser.parse_args().data
    print(f"On the files below {folder}." if folder else "On seeded levels; see --data.")
    return folder


def examples(scratch: Path) -> list[Path]:
    """`labyrinthe0.txt` to `labyrinthe9.txt`, or seeded levels of their sizes and kinds."""
    if folder := data_folder():
        return [_find(folder, f"labyrinthe{index}.txt") for index in range(len(_EXAMPLES))]
    paths = [scratch / f"seeded{index}.txt" for index in range(len(_EXAMPLES))]
    for index, path in enumerate(paths):
        simlab.save(Labyrinths(_mazes_like(index)), path)
    return paths


def _find(folder: Path, name: str) -> Path:
    for path in folder.rglob(name):
        return path
    raise SystemExit(f"There is no {name} below {folder}.")


def _mazes_like(index: int) -> tuple[Maze, Maze]:
    random = Random(index)
    size, loops, pits = _EXAMPLES[index]
    if index == _CORRIDORS:
        return _corridor(random, size[0]), _corridor(random, size[0])
    anton, bea = (random_maze(random, size, loops, pits) for _ in range(2))
    if index == _UNSOLVABLE:
        grid = bea.grid.copy()
        grid[:, size[0] // 2] |= WALL_RIGHT
        bea = Maze.from_grid(grid)
    return anton, bea


def _corridor(random: Random, side: int) -> Maze:
    """One path through all cells of an odd square: it zigzags up and down along bands."""
    pairs = side // 2
    cuts = sorted(random.randrange(pairs - 9) for _ in range(20))
    heights = 2 * np.diff([0, *cuts, pairs - 10]) + 1
    grid = np.full((side, side), WALL_RIGHT | WALL_BELOW, np.uint8)
    top = 0
    for number, height in enumerate(heights):
        band = grid[top : top + height]
        band[:-1] ^= WALL_BELOW
        band[-1, number % 2 : -1 : 2] ^= WALL_RIGHT
        band[0, 1 - number % 2 : -1 : 2] ^= WALL_RIGHT
        band[-1, 0 if number % 2 else -1] ^= WALL_BELOW
        top += height
    return Maze.from_grid(grid)


def rally_boards(scratch: Path) -> list[Path]:
    """Every Stromrallye file of the folder, or seeded boards with 5 to 100 batteries."""
    if folder := data_folder():
        return [path for path in sorted(folder.rglob("*.txt")) if _is_rally(path)]
    paths = []
    for side in (11, 20):
        for count in (count for count in _BATTERIES if 3 * count < side**2):
            options = GeneratorOptions(width=side, height=side, batteries=count, seed=count)
            paths.append(scratch / f"seeded{count:03}_{side}x{side}.txt")
            simlab.save(generate(options, SearchContext()), paths[-1])
    return paths


def _is_rally(path: Path) -> bool:
    try:
        return isinstance(simlab.load(path), Rally)
    except simlab.LevelError:
        return False
