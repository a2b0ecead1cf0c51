"""The layout of a whole route, in which no stroke hides another.

The lines follow their `lanes`. Each arrow, and each count such as "×3", then tries a few places
and takes the one that is least crowded by what lies there already.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import product

import numpy as np

from simlab.core.moves import Cell
from simlab.drawing.polyline import Polyline, arch, dot
from simlab.drawing.renderer import Size, Way
from simlab.drawing.trail.lanes import MOST_LANES, visits_in_lanes
from simlab.drawing.trail.layout import USUAL_BOW, Layout, Stroke, middle

COUNT_RADIUS = 0.125
_BOWS = (USUAL_BOW, -USUAL_BOW, 0.6, -0.6, 0.2, -0.2, 0, 0.9, -0.9, 1.2, -1.2)
"""How far an arrow may bow aside, the most pleasing first."""
_CLEAR, _CLEAR_OF_BORDER = 0.2, 0.1
"""A sign that keeps this far from all else is clear of it."""
_WALKER_SIZE, _WALKER_RADIUS, _WALKER_REACH = 0.65, 0.22, 0.1
"""Among lanes a walker is smaller, and ends this near its cell's middle, so the walls show."""


class LaneLayout(Layout):
    """A layout with lanes. It needs the whole route, since later strokes move earlier ones."""

    def __init__(self, strokes: list[Stroke], size: Size) -> None:
        super().__init__(strokes, size)
        self._visits = visits_in_lanes(strokes)
        self._strokes_in: defaultdict[Cell, list[Stroke]] = defaultdict(list)
        last_flights = {}
        for stroke in strokes:
            if stroke.is_flight:
                last_flights[stroke.first] = stroke
            else:
                self._strokes_in[stroke.start].append(stroke)
                self._strokes_in[stroke.end].append(stroke)
        self._taken: dict[Cell, list[complex]] = {}
        """Places on all that lies in a cell, which arrows and counts keep away from."""
        self._take(_disc(self._standing(len(strokes)), _WALKER_RADIUS))
        self._counts: dict[int, complex] = {}
        self._arrows: dict[int, Polyline] = {}
        for first, last in last_flights.items():
            self._arrows[first] = self._best_arrow(strokes[first], last)
            self._take(self._arrows[first].samples())

    def room(self, stroke: Stroke) -> float:
        runs = self._visits[stroke.number].runs
        return next(run.room for run in reversed(runs) if dot(run.axis, stroke.heading))

    def count_place(self, stroke: Stroke) -> complex:
        if stroke.first not in self._counts:
            self._counts[stroke.first] = self._best_count_place(self.strokes[stroke.first])
            self._take(_disc(self._counts[stroke.first], COUNT_RADIUS))
        return self._counts[stroke.first]

    def way(self, made: int, move: Sequence[Stroke]) -> Way:
        walk, flight, _ = super().way(made, move)
        start, end = self._standing(made), self._standing(made + len(move))
        if flight is walk:
            walk = Polyline([start, *walk.places, end])
        return Way(walk, Polyline([walk.places[-1], *flight.places, end]), _WALKER_SIZE)

    def _standing(self, made: int) -> complex:
        visit = self._visits[made]
        if visit is not self._visits[-1]:
            return visit.rest
        aside = visit.rest - middle(visit.cell)
        x, y = np.clip([aside.real, aside.imag], -_WALKER_REACH, _WALKER_REACH).tolist()
        return middle(visit.cell) + complex(x, y)

    def _ends(self, stroke: Stroke) -> tuple[list[complex], list[complex]]:
        left, entered = self._visits[stroke.number], self._visits[stroke.number + 1]
        if stroke.is_bump:
            return [left.rest], [left.rest]
        leaving = left.places[len(left.places) // 2 :]
        arriving = entered.places[: len(entered.places) // 2 + 1]
        return leaving, arriving

    def _arrow(self, flight: Stroke) -> Polyline:
        return self._arrows[flight.first]

    def _best_arrow(self, first: Stroke, last: Stroke) -> Polyline:
        """One arrow stands for a flight and its repeats: the one that runs least along anything."""
        costs = {}
        for flight, bow in product([first] if first is last else [first, last], _BOWS):
            left, entered = self._visits[flight.number], self._visits[flight.number + 1]
            arrow = Polyline(arch(left.rest, entered.rest, bow * self._inwards(flight)))
            costs[arrow] = self._crowding(arrow.samples()) + bow**2
        return min(costs, key=lambda arrow: costs[arrow])

    def _best_count_place(self, stroke: Stroke) -> complex:
        """A place beside an arrow, or beside the tip of a stub."""
        line = self.line(stroke)
        if stroke.is_flight:
            anchors = [line.at(line.length * share) for share in (0.5, 0.35, 0.2, 0)]
            offsets = [0.2j, -0.2j, 0.3j, -0.3j, -0.25]
        else:
            anchors = [line.places[-1]]
            offsets = [x + y for x in (-0.1, -0.25, 0.08) for y in (0.25j, -0.25j, 0.36j, -0.36j)]
        places = [anchor + offset * stroke.heading for anchor in anchors for offset in offsets]
        near = self._strokes_in[stroke.start] + self._strokes_in[stroke.end]
        tips = [self.line(other).places[-1] for other in near if other.is_bump]

        def cost(place: complex) -> float:
            covers_a_tip = any(abs(place - tip) < _CLEAR for tip in tips)
            return self._crowding([place]) + covers_a_tip

        return min(places, key=cost)

    def _crowding(self, places: Sequence[complex]) -> float:
        """How near these places come to what is drawn, or to leaving the board."""
        cells = {_cell_of(near) for place in places for near in _disc(place, _CLEAR)}
        taken = [place for cell in cells for place in self._taken_in(cell)]
        gaps = np.abs(np.subtract.outer(places, taken)).min(axis=1, initial=_CLEAR)
        nearness = float(((1 - gaps / _CLEAR) ** 2).sum())
        width, height = self.size
        margins = (min(p.real, p.imag, width - p.real, height - p.imag) for p in places)
        on_border = sum(margin < _CLEAR_OF_BORDER for margin in margins)
        return round(nearness + 0.5 * on_border, 6)

    def _taken_in(self, cell: Cell) -> list[complex]:
        if cell not in self._taken:
            lines = map(self.line, self._strokes_in[cell][-4 * MOST_LANES :])
            self._taken[cell] = [place for line in lines for place in line.samples()]
        return self._taken[cell]

    def _take(self, places: Iterable[complex]) -> None:
        for place in places:
            self._taken_in(_cell_of(place)).append(place)


def _cell_of(place: complex) -> Cell:
    return int(place.real), int(place.imag)


def _disc(centre: complex, radius: float) -> list[complex]:
    """A few places that stand for a disc."""
    return [centre, *(centre + radius * 1j ** (eighth / 2) for eighth in range(8))]
