"""The trail of a game as short strokes, coloured by one clock for all boards."""

from collections import Counter
from itertools import pairwise
from typing import NamedTuple

from simlab.core.history import History
from simlab.core.moves import Cell
from simlab.drawing.canvas import Canvas, Point, between, dashes
from simlab.drawing.colour import Colour
from simlab.drawing.renderer import Renderer, Segment, SegmentKind, centre_of

_LANES = (0, 0.15, -0.15, 0.29, -0.29)
_WIDTHS = {
    SegmentKind.WALK: 0.115,
    SegmentKind.BUMP: 0.16,
    SegmentKind.FALL: 0.05,
    SegmentKind.LEAP: 0.05,
}
_LEAST_PIXELS = {SegmentKind.WALK: 3, SegmentKind.BUMP: 0, SegmentKind.FALL: 1, SegmentKind.LEAP: 1}
_FLIGHTS = (SegmentKind.FALL, SegmentKind.LEAP)
_MOST_DASHES = 40
_LARGE_CELLS = 12


class Stroke(NamedTuple):
    time: float
    """When it is laid, in moves since the start."""
    kind: SegmentKind
    start: Point
    end: Point

    def paint(self, canvas: Canvas, colour: Colour) -> None:
        least = _LEAST_PIXELS[self.kind] * canvas.pixel
        # In small cells the line leaves room for the walls, but it stays thick enough to follow.
        width = max(_WIDTHS[self.kind], min(least, max(0.55, 2 * canvas.pixel)))
        if width >= canvas.pixel:
            canvas.line((self.start, self.end), width, colour)


class Trail:
    """Grows with a history, for as long as that throws no moves away."""

    def __init__(self, renderer: Renderer, history: History) -> None:
        self.revision = history.revision
        self.strokes: list[list[Stroke]] = [[] for _ in renderer.boards]
        self._renderer = renderer
        self._history = history
        self._length = 0
        # Where a cell is large, one step shows a stretch of the gradient instead of one colour.
        self._splits = 8 if max(map(max, renderer.boards)) <= _LARGE_CELLS else 1
        self._passes: Counter[tuple[int, Cell, Cell]] = Counter()
        self._pens: dict[int, Point] = {}

    @classmethod
    def of(cls, renderer: Renderer, history: History) -> "Trail":
        """Of all its moves."""
        trail = cls(renderer, history)
        trail.extend_to(len(history))
        return trail

    def extend_to(self, length: int) -> None:
        for index in range(self._length, length):
            state, move = self._history.state_at(index), self._history.moves[index]
            # Only the first part of a slow move is spent walking.
            walking = 1 / self._renderer.pace(state, move) if self._splits > 1 else 0.5
            for segment in self._renderer.segments(state, move, self._history.state_at(index + 1)):
                pieces = self._pieces(segment)
                first, span = (0.5, 0.5) if segment.kind in _FLIGHTS else (0, walking)
                for number, ends in enumerate(pieces, 1):
                    time = index + first + span * number / (len(pieces) + 0.01)
                    self.strokes[segment.board].append(Stroke(time, segment.kind, *ends))
        self._length = max(self._length, length)

    def _pieces(self, segment: Segment) -> list[tuple[Point, Point]]:
        start, end = centre_of(segment.start), centre_of(segment.end)
        if segment.kind is SegmentKind.BUMP:
            return [(between(start, end, 0.3),) * 2]
        if segment.kind in _FLIGHTS:
            self._pens[segment.board] = end
            return dashes(start, end, _MOST_DASHES)
        edge = (segment.board, min(segment.start, segment.end), max(segment.start, segment.end))
        lane = _LANES[self._passes[edge] % len(_LANES)]
        self._passes[edge] += 1
        pen = self._pens.get(segment.board, start)
        if start[1] == end[1]:
            start, end = (pen[0], start[1] + lane), (end[0], end[1] + lane)
        else:
            start, end = (start[0] + lane, pen[1]), (end[0] + lane, end[1])
        self._pens[segment.board] = end
        if self._splits == 1 and pen == start:
            return [(start, end)]
        points = [between(start, end, step / self._splits) for step in range(self._splits + 1)]
        return list(pairwise(points if pen == start else [pen, *points]))
