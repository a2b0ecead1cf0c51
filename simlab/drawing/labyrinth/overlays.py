"""Showing what each walker could do alone."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from simlab.core.language import Message
from simlab.core.moves import STEPS, Cell
from simlab.drawing.labyrinth.shapes import Mood, Walker
from simlab.drawing.labyrinth.signs import Chevron, Forecast, Number, Ring
from simlab.drawing.renderer import Figure, Overlay, Overlays, Region, Tint, cells_in, centre_of
from simlab.drawing.theme import Theme
from simlab.labyrinth.distances import DistanceMap
from simlab.labyrinth.level import WALKERS, Event, GoalRule, Labyrinths, State

_SMALL_SIDE = 15
_WIDE_RING = 1.6
"""In a large maze a ring is wider than its cell, so that it is found and leaves the pit clear."""
_MOST_RINGS = 12
"""More would hide the maze that they explain."""
_MANY_CELLS = 2000
"""From this many cells they are so small that a route needs a stronger tint."""
_GOAL_ALPHA = 100
"""The strength of the distances' tint at the goal. It falls to 0 at the farthest cell."""


class _Route(NamedTuple):
    """One shortest route of a walker."""

    ways: dict[Cell, Cell]
    """The direction to take from each of its cells."""
    cells: NDArray[np.bool_]
    tint: Tint


class LabyrinthOverlays(Overlays):
    """The aids and remarks that come from each walker's distances to its goal."""

    def __init__(self, level: Labyrinths, maps: list[DistanceMap]) -> None:
        self._level = level
        self._maps = maps
        self._route = lru_cache(maxsize=len(maps))(self._find_route)
        self._heat = lru_cache(maxsize=len(maps))(self._find_heat)

    def remark(self, board: int, state: State) -> Message | None:
        x, y = state.cells[board]
        own = self._maps[board]
        holds = self._level.goal_rule is GoalRule.WAIT
        if (x, y) == self._level.mazes[board].goal:
            waits = holds and not self._level.is_solved(state)
            return Message("walker.waiting" if waits else "walker.arrived")
        if own.distance[y, x] < 0:
            return Message("walker.needs_jump" if state.jumps else "walker.cut_off")
        # Where nobody waits, getting nearer alone is no progress.
        return Message("walker.away", n=int(own.distance[y, x])) if holds else None

    def alone(self) -> list[int]:
        return [own.alone for own in self._maps if own.alone is not None]

    def unsolvable_tint(self, board: int, theme: Theme) -> Tint | None:
        reachable = self._maps[board].reachable
        if reachable[self._level.mazes[board].goal[::-1]]:
            return None
        return Tint.over(reachable, theme.walkers[board], 80)

    def unsolvable_marks(self, board: int) -> list[Figure]:
        pits = self._maps[board].blocking_pits[:_MOST_RINGS]
        is_small = max(self._maps[board].distance.shape) <= _SMALL_SIDE
        scale = 1.0 if is_small else _WIDE_RING
        return [Figure(Ring(), centre_of(pit), scale, is_prominent=True) for pit in pits]

    def cause(self) -> Message | None:
        blocked = {
            name: own.blocking_pits
            for name, own in zip(WALKERS, self._maps, strict=False)
            if own.blocking_pits
        }
        if not blocked:
            return None
        *others, name = blocked
        if others:
            return Message("unsolvable.pit_each", others=", ".join(others), name=name)
        if len(blocked[name]) > 1:
            return Message("unsolvable.any_pit", name=name)
        return Message("unsolvable.one_pit", name=name, cell=blocked[name][0])

    def overlay(
        self, name: str, board: int, state: State, theme: Theme, legible: Region
    ) -> Overlay:
        cell, distance = state.cells[board], self._maps[board].distance
        if name == "preview":
            return Overlay(None, forecasts(self._level, board, cell))
        if name == "distances":
            cells = cells_in(distance > 0, legible)
            figures = [Figure(Number(int(distance[y, x])), centre_of((x, y))) for x, y in cells]
            return Overlay(self._heat(board, theme), figures)
        route = self._route(board, cell, theme)
        chevrons = [
            Figure(Chevron(route.ways[on_route], theme.walkers[board]), centre_of(on_route))
            for on_route in cells_in(route.cells, legible)
        ]
        return Overlay(route.tint, chevrons)

    def _find_heat(self, board: int, theme: Theme) -> Tint:
        distance = self._maps[board].distance
        alpha = _GOAL_ALPHA - _GOAL_ALPHA * distance // max(distance.max(), 1)
        is_reached = distance >= 0
        tint = Tint.over(is_reached, theme.walkers[board], _GOAL_ALPHA)
        tint.pixels[is_reached, 3] = alpha[is_reached]
        return tint

    def _find_route(self, board: int, cell: Cell, theme: Theme) -> _Route:
        distance = self._maps[board].distance
        ways = {}
        cells = np.zeros(distance.shape, np.bool_)
        while (left := distance[cell[::-1]]) > 0:
            ends = {move: self._level.outcome(board, cell, move).end for move in STEPS}
            move = next(move for move, (x, y) in ends.items() if distance[y, x] == left - 1)
            ways[cell] = move.offset
            cells[cell[::-1]] = True
            cell = ends[move]
        alpha = 60 if distance.size < _MANY_CELLS else 150
        return _Route(ways, cells, Tint.over(cells, theme.walkers[board], alpha))


def forecasts(level: Labyrinths, board: int, cell: Cell) -> list[Figure]:
    """What each key would do to one walker."""
    figures = []
    x, y = centre_of(cell)
    for move in STEPS:
        dx, dy = move.offset
        event, end = level.outcome(board, cell, move)
        reach = 0.5 if event is Event.BUMP else 1
        if event is not Event.WAIT:
            figures.append(Figure(Forecast(move.offset, event), (x + reach * dx, y + reach * dy)))
        if event is Event.FALL and end != cell:
            figures.append(Figure(Walker(board, Mood.STARTLED), centre_of(end), 0.5))
    return figures
