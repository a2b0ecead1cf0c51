"""The trail of a game as short strokes, coloured by one clock for all boards."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from simlab.core.history import History
from simlab.core.moves import Cell
from simlab.drawing.canvas import Canvas, Point, between, dashes, on_hop
from simlab.drawing.colour import Colour, mix
from simlab.drawing.renderer import Renderer, Segment, SegmentKind, centre_of
from simlab.drawing.theme import Theme

FADING_MOVES = 4
"""A fading trail is gone after this many moves."""

_LANES = (0, 0.15, -0.15, 0.29, -0.29)
"""How far beside the middle, in cells, each further pass along an edge runs."""
_ROOM_FOR_LANES = 24
"""From this many pixels a cell, passes along one edge lie side by side."""
_OUTLINE_DARKNESS = 0.65
_FLIGHTS = (SegmentKind.FALL, SegmentKind.LEAP)
_MOST_DASHES = 40
_SMALL_SIDE = 12
"""Boards up to this size have large cells."""
_HOP_PIECES = 14
_BEFORE_A_PIT = 0.48
"""The share of a step into a pit that is drawn: it ends short of the rim."""
_PROBES_A_CELL = 4
"""How often a dash is checked for a pit beneath it."""


class Stroke(NamedTuple):
    """A straight piece of the trail, in one colour."""

    time: float
    """When it is laid, in moves since the start."""
    kind: SegmentKind
    start: Point
    end: Point


class _Line(NamedTuple):
    """Strokes as they are painted."""

    points: list[Point]
    width: float
    colour: Colour
    outline: Colour


class Pen:
    """Paints strokes as a map draws roads: first all outlines, and then all colours over them."""

    def __init__(
        self, theme: Theme, pixel: float, gradient_length: int, fades_at: float | None = None
    ) -> None:
        """`pixel` is a pixel's size in cells. Strokes fade with their age at `fades_at`."""
        self._theme = theme
        self._gradient_length = gradient_length
        self._fades_at = fades_at
        cell = 1 / pixel
        self._has_lanes = cell >= _ROOM_FOR_LANES
        # A small cell is filled but for one pixel, in which the outline stands for the wall.
        walk = max(0.115 * cell, 4) if self._has_lanes else min(max(cell - 1, 3), 6)
        flight = max(0.05, 1.5 * pixel)
        self._widths = {
            SegmentKind.WALK: walk * pixel,
            SegmentKind.HOP: walk * pixel,
            SegmentKind.FALL: flight,
            SegmentKind.LEAP: flight,
        }
        if cell >= _ROOM_FOR_LANES / 2:
            self._widths[SegmentKind.BUMP] = 0.16
        self._outline = max(0.012, pixel)
        # Without lanes, the line runs as near to the middle of a cell as whole pixels allow.
        self._middle = (math.ceil(round(cell - walk) / 2) + walk / 2) * pixel
        self.reach = max(self._widths.values()) / 2 + self._outline + 2 * pixel
        """How far from a stroke its paint may lie, in cells."""
        if not self._has_lanes:
            self.reach += 0.5

    def paint(self, strokes: Iterable[Stroke], canvas: Canvas, overlay: Canvas) -> None:
        """The outlines go on `canvas` and the colours on `overlay`, which may be the same."""
        lines = self._lines(strokes)
        for points, width, _, outline in lines:
            canvas.line(points, width + 2 * self._outline, outline)
        for points, width, colour, _ in lines:
            overlay.line(points, width, colour)

    def _lines(self, strokes: Iterable[Stroke]) -> list[_Line]:
        """Strokes that look alike and meet become one line, which is much faster to paint."""
        lines: list[_Line] = []
        last_look = None
        for time, kind, start, end in strokes:
            if kind not in self._widths:
                continue
            if kind is SegmentKind.WALK and not self._has_lanes:
                start, end = self._centred(start), self._centred(end)
            colour = self._theme.time_colour(time / self._gradient_length)
            age = 0 if self._fades_at is None else self._fades_at - time
            look = (kind, colour, age)
            if look != last_look or start != lines[-1].points[-1]:
                lines.append(self._line([start, end], *look))
            elif end != start:
                lines[-1].points.append(end)
            last_look = look
        return lines

    def _line(self, points: list[Point], kind: SegmentKind, colour: Colour, age: float) -> _Line:
        floor = self._theme.floor
        faded = (age / FADING_MOVES) ** 2
        outline = mix(colour, self._theme.shadow, _OUTLINE_DARKNESS)
        if faded:
            colour, outline = mix(colour, floor, faded), mix(outline, floor, faded)
        return _Line(points, self._widths[kind] * (1 - faded / 2), colour, outline)

    def _centred(self, point: Point) -> Point:
        return int(point[0]) + self._middle, int(point[1]) + self._middle


class Trail:
    """The strokes of a history. It grows with that, for as long as no moves are thrown away."""

    def __init__(self, renderer: Renderer, history: History) -> None:
        self.revision = history.revision
        self.strokes: list[list[Stroke]] = [[] for _ in renderer.boards]
        self._renderer = renderer
        self._history = history
        self._length = 0
        # Where a cell is large, one step shows a stretch of the gradient instead of one colour.
        self._splits = 8 if max(map(max, renderer.boards)) <= _SMALL_SIDE else 1
        self._passes: Counter[tuple[int, Cell, Cell]] = Counter()
        self._tips: dict[int, Point] = {}
        """Where each board's trail ends so far."""

    @classmethod
    def of(cls, renderer: Renderer, history: History) -> "Trail":
        """The trail of all the history's moves."""
        trail = cls(renderer, history)
        trail.extend_to(len(history))
        return trail

    def extend_to(self, length: int) -> None:
        for index in range(self._length, length):
            state, move = self._history.state_at(index), self._history.moves[index]
            # Only the first part of a slow move is spent walking.
            pace = self._renderer.pace(state, move) if self._splits > 1 else None
            for segment in self._renderer.segments(state, move, self._history.state_at(index + 1)):
                pieces = self._pieces(segment)
                walking = segment.pace / pace if pace else 0.5
                first, span = (0.5, 0.5) if segment.kind in _FLIGHTS else (0, walking)
                for number, ends in enumerate(pieces, 1):
                    # The last piece stays just short of the next move's time.
                    time = index + first + span * number / (len(pieces) + 0.01)
                    self.strokes[segment.board].append(Stroke(time, segment.kind, *ends))
        self._length = max(self._length, length)

    def take_until(self, time: float) -> list[list[Stroke]]:
        """Hand over each board's strokes up to a time and forget them, to save their memory."""
        self.extend_to(math.ceil(time))
        taken = [[stroke for stroke in own if stroke.time < time] for own in self.strokes]
        self.strokes = [[stroke for stroke in own if stroke.time >= time] for own in self.strokes]
        return taken

    def _pieces(self, segment: Segment) -> list[tuple[Point, Point]]:
        start, end = centre_of(segment.start), centre_of(segment.end)
        if segment.kind is SegmentKind.BUMP:
            return [(between(start, end, 0.3),) * 2]
        tip = self._tips.get(segment.board, start)
        self._tips[segment.board] = end
        if segment.kind in _FLIGHTS:
            whole = dashes(start, end, _MOST_DASHES)
            return [part for dash in whole for part in _beside_pits(*dash, segment.is_pit)]
        ends_in_pit = segment.is_pit(segment.end)
        if segment.kind is SegmentKind.HOP:
            points = [on_hop(tip, end, step / _HOP_PIECES) for step in range(_HOP_PIECES + 1)]
            if ends_in_pit:
                points = [point for point in points if math.dist(point, end) > _BEFORE_A_PIT]
            return list(pairwise(points))
        if ends_in_pit:
            end = between(start, end, _BEFORE_A_PIT)
        edge = (segment.board, min(segment.start, segment.end), max(segment.start, segment.end))
        lane = _LANES[self._passes[edge] % len(_LANES)]
        self._passes[edge] += 1
        if start[1] == end[1]:
            start, end = (tip[0], start[1] + lane), (end[0], end[1] + lane)
        else:
            start, end = (start[0] + lane, tip[1]), (end[0] + lane, end[1])
        self._tips[segment.board] = end
        if self._splits == 1 and tip == start:
            return [(start, end)]
        points = [between(start, end, step / self._splits) for step in range(self._splits + 1)]
        return list(pairwise(points if tip == start else [tip, *points]))


def _beside_pits(
    start: Point, end: Point, is_pit: Callable[[Cell], bool]
) -> Iterator[tuple[Point, Point]]:
    """The parts of a line that pass over no pit's cell."""
    steps = max(math.ceil(math.dist(start, end) * _PROBES_A_CELL), 1)
    probes = (between(start, end, step / steps) for step in range(steps + 1))
    for is_over_pit, run in groupby(probes, lambda point: is_pit((int(point[0]), int(point[1])))):
        if not is_over_pit:
            points = list(run)
            yield points[0], points[-1]
