"""Showing how far the robot's charge reaches."""

from functools import lru_cache

import numpy as np

from simlab.core.language import Message
from simlab.drawing.rally.shapes import Reach
from simlab.drawing.renderer import Figure, Overlay, Overlays, Region, Tint, centre_of
from simlab.drawing.theme import Theme
from simlab.rally.level import Rally, State
from simlab.rally.routes import routes_from


class RallyOverlays(Overlays):
    """The status line and the one aid of a Stromrallye board: the robot's reach."""

    def __init__(self, level: Rally) -> None:
        self._level = level
        self._reach = lru_cache(maxsize=1)(self._find_reach)

    def remark(self, board: int, state: State) -> Message:
        return Message("rally.status", charge=state.charge, n=state.charged_batteries)

    def overlay(
        self, name: str, board: int, state: State, theme: Theme, legible: Region
    ) -> Overlay:
        return self._reach(state, theme)

    def _find_reach(self, state: State, theme: Theme) -> Overlay:
        level = self._level
        cells = np.zeros((level.height, level.width), np.bool_)
        figures = []
        for cell, route in routes_from(level, state.robot, state.charge, level.battery_at).items():
            if cell not in level.battery_at:
                cells[cell[::-1]] = True
            elif state.charges[level.battery_at[cell]]:
                figures.append(Figure(Reach(state.charge - route.cost), centre_of(cell)))
        return Overlay(Tint.over(cells, theme.accent, 36), figures)
