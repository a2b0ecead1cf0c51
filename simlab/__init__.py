"""Play, solve and teach the Simultaneous Labyrinths puzzle.

The names in `__all__` are the public API. Every submodule is private and may change.
"""

from simlab.api import replay, solve
from simlab.core.errors import LevelError, MoveError, SimlabError
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.core.results import Result, Status
from simlab.puzzles.reading import load, parse
from simlab.puzzles.writing import save

__version__ = "1.3.0"

__all__ = [
    "Level",
    "LevelError",
    "Move",
    "MoveError",
    "Result",
    "SimlabError",
    "Status",
    "load",
    "parse",
    "replay",
    "save",
    "solve",
]
