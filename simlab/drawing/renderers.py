"""Which renderer belongs to which puzzle."""

from collections.abc import Callable
from typing import Any

from simlab.core.level import Level
from simlab.drawing.labyrinth.renderer import LabyrinthRenderer
from simlab.drawing.rally.renderer import RallyRenderer
from simlab.drawing.renderer import Renderer
from simlab.labyrinth.level import Labyrinths
from simlab.rally.level import Rally

_RENDERERS: dict[str, Callable[[Any], Renderer]] = {
    Labyrinths.kind: LabyrinthRenderer,
    Rally.kind: RallyRenderer,
}


def renderer_for(level: Level) -> Renderer:
    return _RENDERERS[level.kind](level)
