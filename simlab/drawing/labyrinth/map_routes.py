"""Moves on the state map. Where there is room, each is an arc with its key, from dot to dot."""

import math
from itertools import groupby, pairwise

import numpy as np

from simlab.core.moves import STEPS, Move
from simlab.drawing import polyline
from simlab.drawing.canvas import Canvas, Point, regular
from simlab.drawing.colour import Colour, mix
from simlab.drawing.icons import Icon
from simlab.drawing.labyrinth.state_map import NUMBERED, has_room_for_figures, point_of
from simlab.drawing.theme import Theme
from simlab.labyrinth.level import Event, State
from simlab.labyrinth.recording import Recording
from simlab.labyrinth.state_map import Route, Square, StateMap

_BULGES = (0.2, 0.35, 0.5, 0.7)
"""How many squares an arc may swing out, to keep clear of the states that it passes."""
_ARC_PIECES = 22


def arc_between(start: Square, end: Square) -> list[Point]:
    """An arc in squares. A straight line through a third square would read as two moves."""
    first, last = complex(*start), complex(*end)
    left = polyline.unit(last - first) * -1j
    arcs = (polyline.arch(first, last, bulge * left, _ARC_PIECES) for bulge in _BULGES)

    def clearance(points: list[Point]) -> float:
        nearest = ((point, (round(point[0]), round(point[1]))) for point in points)
        gaps = (math.dist(point, square) for point, square in nearest if square not in (start, end))
        return min(gaps, default=1)

    return max((list(map(polyline.point_of, arc)) for arc in arcs), key=clearance)


class _Pen:
    """Draws moves in one colour. `unit` is the size of a layout pixel."""

    def __init__(
        self, canvas: Canvas, theme: Theme, state_map: StateMap, unit: float, colour: Colour
    ) -> None:
        self._canvas, self._theme, self._map = canvas, theme, state_map
        self._unit = unit
        self._colour = colour

    def route(self, route: Route, width: float) -> None:
        if max(self._map.columns.size, self._map.rows.size) > NUMBERED:
            self._line(route, width)
            return
        steps = list(zip(pairwise(route.squares), route.moves, strict=True))
        arcs = [(self.arc(*ends, width), move) for ends, move in steps if ends[0] != ends[1]]
        for square in route.squares:
            self.dot(square, width + 2)
        if has_room_for_figures(self._map):
            for points, move in arcs:
                self.key(points[len(points) // 2], move)

    def _line(self, route: Route, width: float) -> None:
        """A plain line, without the points that lie too close together to be seen."""
        pixel = 2 * self._canvas.pixel
        points = (point_of(self._map, square) for square in route.squares)
        apart = groupby(points, key=lambda point: (point[0] // pixel, point[1] // pixel))
        if len(kept := [next(group) for _, group in apart]) > 1:
            self._canvas.line(kept, width * self._unit, self._colour)

    def arc(self, start: Square, end: Square, width: float, *, dashed: bool = False) -> list[Point]:
        points = [point_of(self._map, point) for point in arc_between(start, end)]
        for piece in list(pairwise(points))[::2] if dashed else [points]:
            self._canvas.line(piece, width * self._unit, self._colour)
        return points

    def dot(self, square: Square, radius: float) -> None:
        self._canvas.circle(point_of(self._map, square), radius * self._unit, self._colour)

    def key(self, centre: Point, move: Move) -> None:
        """A key cap, square so that it is not taken for a state."""
        side = self._unit * (26 if has_room_for_figures(self._map) else 18)
        cap = self._canvas.at(*centre, side)
        cap.rect((-0.5, -0.5, 1, 1), self._colour, 0.2)
        Icon(move, self._theme.floor).paint(cap.at(0, 0, 0.72), self._theme)


def paint_routes(
    canvas: Canvas,
    theme: Theme,
    state_map: StateMap,
    optimum: Route | None,
    own: Route | None,
    unit: float,
) -> None:
    for route, colour, width in ((optimum, theme.trail[-1], 5), (own, theme.text, 3)):
        if route and route.moves:
            _Pen(canvas, theme, state_map, unit, colour).route(route, width)


def paint_outcome(canvas: Canvas, theme: Theme, recording: Recording, unit: float) -> None:
    """The solution, with a star where the waves met."""
    if not recording.route:
        return
    _Pen(canvas, theme, recording.map, unit, theme.trail[-1]).route(recording.route, 3)
    if recording.meeting_depth is not None:
        meeting = point_of(recording.map, recording.route.squares[recording.meeting_depth])
        canvas.at(*meeting, unit).polygon(regular(5, 18, 9), theme.text)
        canvas.at(*meeting, unit).polygon(regular(5, 14, 7), theme.gold)


def paint_keys(
    canvas: Canvas, theme: Theme, state_map: StateMap, state: State, unit: float, known: set[Square]
) -> None:
    """Where each key leads from a state, unless that is `known`. A fall is dashed."""
    level, square = state_map.level, state_map.square_of(state)
    axes = (state_map.columns, state_map.rows)
    here = point_of(state_map, square)
    cross = np.array([(here[0], 0, here[0], here[1]), (0, here[1], here[0], here[1])])
    for line, axis in zip(cross, axes, strict=True):
        canvas.bars(line[None], 1.5 * unit, mix(theme.floor, theme.walkers[axis.walker], 0.7))
    for move in STEPS:
        target = state_map.square_of(level.step(state, move))
        outcomes = level.outcomes(state, move)
        if target in known or math.dist(here, point_of(state_map, target)) < 10 * unit:
            continue
        falls = any(outcomes[axis.walker].event is Event.FALL for axis in axes)
        pen = _Pen(canvas, theme, state_map, unit, theme.bad if falls else theme.accent)
        points = pen.arc(square, target, 2, dashed=falls)
        pen.dot(target, 5)
        pen.key(points[len(points) // 2 if has_room_for_figures(state_map) else -1], move)
    canvas.circle(here, 9 * unit, theme.floor)
    canvas.circle(here, 7 * unit, theme.text)
