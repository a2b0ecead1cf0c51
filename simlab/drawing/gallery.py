"""Which art belongs to which puzzle."""

from collections.abc import Callable
from typing import Any

from simlab.core.puzzle import Level
from simlab.drawing.art import Art
from simlab.drawing.labyrinth.art import LabyrinthArt
from simlab.drawing.rally.art import RallyArt
from simlab.labyrinth.level import Labyrinths
from simlab.rally.level import Rally

_ARTS: dict[str, Callable[[Any], Art]] = {Labyrinths.kind: LabyrinthArt, Rally.kind: RallyArt}


def art_of(level: Level) -> Art:
    return _ARTS[level.kind](level)
