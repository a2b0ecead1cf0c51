"""The puzzles that simlab knows, and their files."""

from typing import Any

from simlab.core.puzzle import Level, Puzzle
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.puzzle import LABYRINTHS

PUZZLES: dict[str, Puzzle[Any]] = {Labyrinths.kind: LABYRINTHS}


def puzzle_of(level: Level) -> Puzzle[Any]:
    return PUZZLES[level.kind]
