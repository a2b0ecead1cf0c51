"""The look of a trail: each stroke becomes marks, which are short lines of one colour.

A mark's colour is its time on the theme's gradient, from the first move to the last. All boards
share that clock, so equal colours mean the same moment. Details leave as the cells shrink: first
the chevrons and counts, then the stubs, and at last the outline of each single pass.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from simlab.drawing.canvas import Canvas, Point
from simlab.drawing.colour import Colour, mix
from simlab.drawing.polyline import Polyline, point_of
from simlab.drawing.renderer import time_of_ease
from simlab.drawing.theme import Theme
from simlab.drawing.trail.lane_layout import COUNT_RADIUS, LaneLayout
from simlab.drawing.trail.layout import Layout, Stroke

FADING_MOVES = 4
"""A fading trail is gone after this many moves."""
_ROOM_FOR_PASSES, _ROOM_FOR_STUBS, _ROOM_FOR_SIGNS = 20, 24, 36
"""The pixels a cell for passes with outlines of their own, for stubs, and for small signs."""
_WIDTH, _FILL = 0.135, 0.72
"""The line's width, and the most that it takes of the distance between two lanes."""
_WIDTH_FOR_CHEVRONS = 5
"""The line's width in pixels."""
_PIECES = 120
"""About how many pieces the gradient is cut into, where cells are large."""
_LIGHT = 560
"""On a colour whose channels add up to more, a white chevron would not show."""
_MOST_DASHES = 60


class Layer(IntEnum):
    """Whatever lies on a higher layer covers the lower ones, whenever it was drawn."""

    ROAD_OUTLINES = 0
    PASSES = 1
    SIGNS = 2


class Mark(NamedTuple):
    """A line in one colour, which appears at a time. With `text`, those words of that size."""

    time: float
    layer: Layer
    points: list[Point]
    width: float
    colour: Colour
    text: str = ""

    def continues(self, other: "Mark") -> bool:
        is_alike = (self.width, self.colour, self.text) == (other.width, other.colour, other.text)
        return is_alike and self.points[0] == other.points[-1]


class Pen:
    """Turns the strokes of one board into marks, for one size of cell."""

    def __init__(
        self,
        layout: Layout,
        theme: Theme,
        board: int,
        cell: float,
        gradient_length: int,
        *,
        is_fading: bool = False,
    ) -> None:
        """`cell` is in pixels, and `gradient_length` in moves."""
        self._layout, self._theme, self._cell = layout, theme, cell
        self._pixel = 1 / cell
        self._full_width = max(_WIDTH, 4 * self._pixel)
        self._arrow_colour = theme.walkers[board]
        self._gradient_length = gradient_length
        self._is_fading = is_fading

    def marks(self, stroke: Stroke) -> list[Mark]:
        if stroke.is_bump and self._cell < _ROOM_FOR_STUBS:
            return []
        if stroke.times > 1 and not self._is_fading:
            return self._count(stroke)
        if stroke.is_flight:
            return list(self._arrow(stroke))
        if stroke.is_bump:
            return self._stub(stroke)
        if self._cell < _ROOM_FOR_PASSES:
            return self._road(stroke)
        return list(self._pass(stroke))

    def faded(self, mark: Mark, now: float) -> Mark:
        """The mark, thinner with its age. An outline loses as much as the line within it."""
        loss = 0.85 * ((now - mark.time) / FADING_MOVES) ** 2
        return mark._replace(width=mark.width - loss * min(mark.width, self._full_width))

    def _colours(self, stroke: Stroke, share: float) -> tuple[Colour, Colour]:
        """The colour part of the way through a stroke's move, and that of its outline."""
        moves_made = int(stroke.begin) + share
        colour = self._theme.time_colour(moves_made / self._gradient_length)
        return colour, mix(colour, self._theme.shadow, 0.65)

    def _widths(self, stroke: Stroke) -> tuple[float, float]:
        """The width of the line, and what its outline adds on both sides together."""
        room = self._layout.room(stroke)
        width = min(self._full_width, _FILL * room)
        rim = min(max(0.024, 2 * self._pixel), room - width)
        return width, rim

    def _road(self, stroke: Stroke) -> list[Mark]:
        """A step as on a road map. It fills a small cell but for one pixel: the wall."""
        pixels = min(max(self._cell - 1, 3), 6)
        # The line runs as near to the middle of a cell as whole pixels allow.
        middle = (math.ceil(round(self._cell - pixels) / 2) + pixels / 2) * self._pixel
        points = [(x + middle, y + middle) for x, y in (stroke.start, stroke.end)]
        colour, outline = self._colours(stroke, 0.5)
        time = _time(stroke, 0.5)
        return [
            Mark(time, Layer.ROAD_OUTLINES, points, (pixels + 2) * self._pixel, outline),
            Mark(time, Layer.PASSES, points, pixels * self._pixel, colour),
        ]

    def _pass(self, stroke: Stroke) -> Iterator[Mark]:
        """A step in pieces, each of the next shade, with a chevron that shows its direction."""
        line = self._layout.line(stroke)
        width, rim = self._widths(stroke)
        count = min(max(_PIECES // self._gradient_length, round(self._cell / 24), 1), 12)
        # Each outline begins a little ahead, or its round end would cut into the piece before.
        ahead = math.sqrt((width + rim) ** 2 - width**2) / 2
        for index in range(count):
            first = line.length * index / count
            last = line.length * (index + 1) / count
            time = _time(stroke, (index + 0.7) / count)
            colour, outline = self._colours(stroke, (index + 0.5) / count)
            sets_out = index == 0 and self._sets_out(stroke)
            outlined = line.part(first if sets_out else first + ahead, last + ahead)
            if index == count - 1:  # It reaches into the next move, where that outline begins.
                outlined.append(outlined[-1] + line.heading(last) * ahead)
            yield _mark(time, Layer.PASSES, outlined, width + rim, outline)
            yield _mark(time, Layer.PASSES, line.part(first, last), width, colour)
        if self._cell >= _ROOM_FOR_SIGNS and width * self._cell >= _WIDTH_FOR_CHEVRONS:
            colour, outline = self._colours(stroke, 0.5)
            ink = outline if sum(colour) > _LIGHT else self._theme.eye
            chevron = _head(line, line.length / 2 + 0.16 * width, 0.31 * width)
            yield _mark(time, Layer.PASSES, chevron, 0.2 * width, ink)

    def _sets_out(self, step: Stroke) -> bool:
        """Whether the line begins with this step."""
        for number in reversed(range(step.number)):
            earlier = self._layout.strokes[number]
            if not earlier.is_bump:
                return earlier.is_flight
        return True

    def _stub(self, stroke: Stroke) -> list[Mark]:
        """A bump: a thin line that ends in a bar before the wall."""
        line = self._layout.line(stroke)
        width, rim = self._widths(stroke)
        colour, outline = self._colours(stroke, 0.5)
        root, tip = line.places
        side = stroke.heading * 0.36j * self._layout.room(stroke)
        bar = [tip - side, tip + side]
        thin = max(0.42 * width, 1.5 * self._pixel)
        time = _time(stroke, 0.5)
        return [
            _mark(time, Layer.SIGNS, [line.at((width + thin) / 2), tip], thin + rim, outline),
            _mark(time, Layer.SIGNS, bar, thin + rim, outline),
            _mark(time, Layer.SIGNS, [root, tip, *bar], thin, colour),
        ]

    def _arrow(self, stroke: Stroke) -> Iterator[Mark]:
        """A flight: a dashed arrow in the walker's colour."""
        line = self._layout.line(stroke)
        width = max(0.055, min(2 * self._pixel, 0.4), self._pixel)
        # It ends short of the walker, who is smaller among lanes.
        end = line.length - (0.27 if isinstance(self._layout, LaneLayout) else 0.4)
        if end <= 0:  # The start itself is the pit.
            return
        count = min(max(round(end / (3.4 * width)), 2), _MOST_DASHES)
        starts = (end * index / count for index in range(count))
        parts = [(start, line.part(start, start + 0.45 * end / count)) for start in starts]
        parts.append((end, _head(line, end, 2.1 * width)))
        for start, part in parts:
            time = _time(stroke, start / line.length)
            if self._cell >= _ROOM_FOR_PASSES:
                yield _mark(time, Layer.SIGNS, part, 1.7 * width, self._theme.floor)
            yield _mark(time, Layer.SIGNS, part, width, self._arrow_colour)

    def _count(self, stroke: Stroke) -> list[Mark]:
        """A repeat: a disc that says how often."""
        place = self._layout.count_place(stroke) if self._cell >= _ROOM_FOR_SIGNS else None
        if place is None:
            return []
        ground = self._arrow_colour if stroke.is_flight else self._theme.floor
        ink = self._theme.eye if stroke.is_flight else self._theme.text
        words = f"×{stroke.times}"
        size = 2 * max(COUNT_RADIUS, 6.5 * self._pixel)
        disc = _mark(_time(stroke, 0.5), Layer.SIGNS, [place], size, ground)
        return [disc, disc._replace(width=size * 1.7 / len(words), colour=ink, text=words)]


def _time(stroke: Stroke, share: float) -> float:
    """When the walker has come this share of a stroke's way."""
    return stroke.begin + (stroke.finish - stroke.begin) * time_of_ease(share)


def _mark(time: float, layer: Layer, line: Sequence[complex], width: float, colour: Colour) -> Mark:
    return Mark(time, layer, list(map(point_of, line)), width, colour)


def _head(line: Polyline, distance: float, size: float) -> list[complex]:
    """The head of an arrow, with its tip on a line."""
    tip, heading = line.at(distance), line.heading(distance - size / 2)
    return [tip - heading * size * (1 + 1j), tip, tip - heading * size * (1 - 1j)]


def paint_marks(canvas: Canvas, marks: Iterable[Mark]) -> None:
    """Paint marks layer by layer. Those that look alike and meet become one line, for speed."""
    joined: list[Mark] = []
    for mark in sorted(marks, key=lambda mark: mark.layer):
        if joined and mark.continues(joined[-1]):
            joined[-1].points.extend(mark.points[1:])
        else:
            joined.append(mark._replace(points=mark.points[:]))
    for _, _, points, width, colour, text in joined:
        if text:
            canvas.text(text, points[0], width, colour)
        elif len(points) == 1:
            canvas.circle(points[0], width / 2, colour)
        else:
            canvas.line(points, width, colour)
