"""Where each stroke of a trail lies. This is pure geometry, in cells, for any kind of picture.

A step is a line from the middle of one cell to that of the next, and a hop is an arch. A bump is a
stub towards the wall. A flight, out of a pit or through a teleporter, is a bowed arrow.
`lane_layout` builds on this, and lays passes through the same cell side by side.

A place is the complex number x + yj. Multiplying a heading by 1j turns it to the right.
"""

from collections.abc import Sequence
from typing import NamedTuple

from simlab.core.moves import Cell
from simlab.drawing.polyline import Polyline, arch, dot, unit
from simlab.drawing.renderer import SegmentKind, Size, Way

LONE_ROOM = 0.3
"""The room of a line that has no other beside it."""
USUAL_BOW = 0.4
"""How far the middle of an arrow lies from the straight line."""
_STUB_END = 0.41
"""How far from the middle of its cell a bump's stub ends."""
_HOP_HEIGHT = 0.24


class Stroke(NamedTuple):
    """A step, hop, bump or flight on one board."""

    number: int
    begin: float
    """When it begins, in moves since the start."""
    finish: float
    kind: SegmentKind
    start: Cell
    end: Cell
    first: int
    """The number of the stroke that it repeats, or else its own."""
    times: int = 1
    """How often it has been made by now."""

    @property
    def is_bump(self) -> bool:
        return self.kind is SegmentKind.BUMP

    @property
    def is_flight(self) -> bool:
        return self.kind in (SegmentKind.FALL, SegmentKind.LEAP)

    @property
    def heading(self) -> complex:
        return unit(complex(*self.end) - complex(*self.start))


class Layout:
    """The plain layout, through the middles of the cells. Later strokes move no earlier one."""

    def __init__(self, strokes: list[Stroke], size: Size) -> None:
        self.strokes = strokes
        self.size = size

    def line(self, stroke: Stroke) -> Polyline:
        """The way of a step, a hop or a flight, or the stub of a bump."""
        if stroke.is_flight:
            return self._arrow(stroke)
        leaving, arriving = self._ends(stroke)
        start, end = leaving[-1], arriving[0]
        if stroke.is_bump:
            head_start = dot(start - middle(stroke.start), stroke.heading)
            return Polyline([start, start + stroke.heading * (_STUB_END - head_start)])
        if stroke.kind is SegmentKind.HOP:
            room = self.room(stroke)
            height = _HOP_HEIGHT if room == LONE_ROOM else room / 2  # It keeps off the next lane.
            side = -1j if stroke.heading.real else 1
            return Polyline([*leaving, *arch(start, end, height * side), *arriving])
        return Polyline([*leaving, *arriving])

    def room(self, stroke: Stroke) -> float:
        """The distance to the next lane."""
        return LONE_ROOM

    def count_place(self, stroke: Stroke) -> complex | None:
        """Where the count of a repeated bump or flight stands, if this layout has counts."""
        return None

    def way(self, made: int, move: Sequence[Stroke]) -> Way:
        """The walker's way through the strokes of one move, after `made` earlier strokes."""
        lines = [self.line(stroke) for stroke in move if not stroke.is_bump]
        if not lines:
            lines = [Polyline([self._standing(made)])]
        return Way(walk=lines[0], flight=lines[-1])

    def _standing(self, made: int) -> complex:
        """Where the walker stands after this many strokes."""
        if made < len(self.strokes):
            return middle(self.strokes[made].start)
        last = self.strokes[-1]
        return middle(last.start if last.is_bump else last.end)

    def _ends(self, stroke: Stroke) -> tuple[list[complex], list[complex]]:
        """A stroke's places within the cell where it starts, and within that where it ends."""
        return [middle(stroke.start)], [middle(stroke.end)]

    def _arrow(self, flight: Stroke) -> Polyline:
        bulge = USUAL_BOW * self._inwards(flight)
        return Polyline(arch(middle(flight.start), middle(flight.end), bulge))

    def _inwards(self, flight: Stroke) -> complex:
        """The side of a flight on which the centre of the board lies."""
        right = flight.heading * 1j
        to_centre = complex(*self.size) / 2 - middle(flight.start)
        return right if dot(right, to_centre) >= 0 else -right


def middle(cell: Cell) -> complex:
    return complex(cell[0] + 0.5, cell[1] + 0.5)
