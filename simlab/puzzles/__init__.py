"""The puzzles that simlab knows, and their files."""

from typing import Any

from simlab.core.level import Level
from simlab.interface import Puzzle
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.puzzle import LABYRINTHS
from simlab.rally.level import Rally
from simlab.rally.puzzle import RALLY

PUZZLES: dict[str, Puzzle[Any]] = {Labyrinths.kind: LABYRINTHS, Rally.kind: RALLY}
DEFAULT_KIND = Labyrinths.kind


def puzzle_of(level: Level) -> Puzzle[Any]:
    return PUZZLES[level.kind]
