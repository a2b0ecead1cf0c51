"""Where each stroke of a trail lies. This is pure geometry, in cells, for any kind of picture.

A route is drawn as a metro map draws a line. It is cut into straight runs, and each run lies one
lane beyond every earlier run that it overlaps. Where the line begins, ends, turns back or sends out
a stub, a run of no length lies across it, so that no other pass can hide that place.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from simlab.core.moves import Cell
from simlab.drawing.polyline import Polyline, arch, dot, quarter_circle, unit
from simlab.drawing.renderer import SegmentKind, Size, Way

COUNT_RADIUS = 0.125
_PITCH, _BAND = 0.2, 0.52
"""The distance between two lanes, and the most between the outermost lanes of a bundle."""
_LONE_ROOM = 0.3
_MOST_LANES = 20
"""Any more could not be told apart, so they begin again at the first."""
_TURN_RADIUS = 0.18
_STUB = 0.41
"""How far from the middle of its cell a bump's stub ends."""
_HOP = 0.24
_BOWS = (0.4, -0.4, 0.6, -0.6, 0.2, -0.2, 0, 0.9, -0.9, 1.2, -1.2)
"""How far an arrow may bow aside, the most pleasing first."""
_CLEAR = 0.2
"""A sign that keeps this far from all else is clear of it."""
_RIM = 0.1
_WALKER_SIZE, _WALKER_REACH = 0.65, 0.1
"""Among lanes a walker is smaller, and ends this near its cell's middle, so the walls show."""
_LEVEL, _UPRIGHT = 1, 1j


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
        head, tail = self._ends(stroke)
        start, end = head[-1], tail[0]
        if stroke.kind is SegmentKind.BUMP:
            beside = dot(start - _middle(stroke.start), stroke.heading)
            return Polyline([start, start + stroke.heading * (_STUB - beside)])
        if stroke.kind is SegmentKind.HOP:
            room = self.room(stroke)
            height = _HOP if room == _LONE_ROOM else room / 2  # It keeps off the next lane.
            bulge = height * (-1j if stroke.heading.real else 1)
            return Polyline([*head, *arch(start, end, bulge), *tail])
        return Polyline([*head, *tail])

    def room(self, stroke: Stroke) -> float:
        """The distance to the next lane."""
        return _LONE_ROOM

    def count_place(self, stroke: Stroke) -> complex | None:
        """Where the count of a repeated bump or flight stands, if this layout has counts."""
        return None

    def way(self, made: int, move: Sequence[Stroke]) -> Way:
        """The walker's way through the strokes of one move, which follow the `made` first."""
        lines = [self.line(stroke) for stroke in move if stroke.kind is not SegmentKind.BUMP]
        lines = lines or [Polyline([self._standing(made)])]
        return Way(lines[0], lines[-1])

    def _standing(self, made: int) -> complex:
        if made < len(self.strokes):
            return _middle(self.strokes[made].start)
        last = self.strokes[-1]
        return _middle(last.start if last.kind is SegmentKind.BUMP else last.end)

    def _ends(self, stroke: Stroke) -> tuple[list[complex], list[complex]]:
        """A stroke's places within the cell where it starts, and within that where it ends."""
        return [_middle(stroke.start)], [_middle(stroke.end)]

    def _arrow(self, flight: Stroke) -> Polyline:
        return Polyline(
            arch(_middle(flight.start), _middle(flight.end), _BOWS[0] * self._inwards(flight))
        )

    def _inwards(self, flight: Stroke) -> complex:
        """The side of a flight on which the middle of the board lies."""
        side = flight.heading * 1j
        return side if dot(side, complex(*self.size) / 2 - _middle(flight.start)) >= 0 else -side


@dataclass(eq=False)
class _Run:
    """A straight part of the line, from `low` to `high` along its row or column."""

    axis: complex
    low: int
    high: int
    turns: list[tuple[int, float]] = field(default_factory=list)
    """Where the line joins or leaves it, and on which side."""
    forwards: bool = True
    lane: int = 0
    shift: complex = 0
    room: float = _LONE_ROOM


@dataclass
class _Visit:
    """A stay in a cell, between the headings by which the line comes and goes, or 0 for none."""

    cell: Cell
    coming: complex = 0
    going: complex = 0
    has_bump: bool = False
    runs: list[_Run] = field(default_factory=list)
    """The runs through it, in the order in which the line takes them."""

    @cached_property
    def places(self) -> list[complex]:
        """The line within the cell. The walker stands on the middle one."""
        first, last = self.runs[0], self.runs[-1]
        place = _middle(self.cell) + sum(run.shift for run in self.runs[:2])
        if not (self.coming and self.going) or self.coming == self.going:
            return [place]
        if self.coming != -self.going:
            radius = min(_TURN_RADIUS, first.room, last.room)
            return quarter_circle(place, self.coming, self.going, radius)
        across = last.shift - first.shift
        radius = min(abs(across) / 2, _TURN_RADIUS)
        return [
            *quarter_circle(place, self.coming, unit(across), radius),
            place + across / 2,
            *quarter_circle(place + across, unit(across), self.going, radius),
        ]

    @property
    def rest(self) -> complex:
        return self.places[len(self.places) // 2]


class LaneLayout(Layout):
    """The layout of a whole route, in which no stroke hides another."""

    def __init__(self, strokes: list[Stroke], size: Size) -> None:
        super().__init__(strokes, size)
        self._visits = _visits_of(strokes)
        """The visit after each number of strokes."""
        distinct = {id(visit): visit for visit in self._visits}
        for runs in _runs_by_line(distinct.values()):
            _give_lanes(runs)
        self._strokes_in: defaultdict[Cell, list[Stroke]] = defaultdict(list)
        for stroke in strokes:
            if not stroke.is_flight:
                self._strokes_in[stroke.start].append(stroke)
                self._strokes_in[stroke.end].append(stroke)
        self._taken: dict[Cell, list[complex]] = {}
        """Places on all that lies in a cell, which arrows and counts keep away from."""
        self._arrows: dict[int, Polyline] = {}
        self._counts: dict[int, complex] = {}
        self._take(_disc(self._standing(len(strokes)), 0.22))
        for first, last in {stroke.first: stroke for stroke in strokes if stroke.is_flight}.items():
            self._place_arrow(strokes[first], last)

    def room(self, stroke: Stroke) -> float:
        runs = self._visits[stroke.number].runs
        return next(run.room for run in reversed(runs) if dot(run.axis, stroke.heading))

    def count_place(self, stroke: Stroke) -> complex:
        if stroke.first not in self._counts:
            near = [
                other for cell in (stroke.start, stroke.end) for other in self._strokes_in[cell]
            ]
            tips = [self.line(s).places[-1] for s in near if s.kind is SegmentKind.BUMP]

            def cost(place: complex) -> float:
                covers_a_tip = any(abs(place - tip) < _CLEAR for tip in tips)
                return self._crowding([place]) + covers_a_tip

            place = min(self._places_for_count(self.strokes[stroke.first]), key=cost)
            self._counts[stroke.first] = place
            self._take(_disc(place, COUNT_RADIUS))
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
        aside = visit.rest - _middle(visit.cell)
        x, y = np.clip([aside.real, aside.imag], -_WALKER_REACH, _WALKER_REACH).tolist()
        return _middle(visit.cell) + complex(x, y)

    def _ends(self, stroke: Stroke) -> tuple[list[complex], list[complex]]:
        left, entered = self._visits[stroke.number : stroke.number + 2]
        if left is entered:
            return [left.rest], [left.rest]
        return left.places[len(left.places) // 2 :], entered.places[: len(entered.places) // 2 + 1]

    def _arrow(self, flight: Stroke) -> Polyline:
        return self._arrows[flight.first]

    def _place_arrow(self, first: Stroke, last: Stroke) -> None:
        """One arrow stands for a flight and its repeats: the one that runs least along anything."""
        costs = {}
        for flight, bow in product(dict.fromkeys([first, last]), _BOWS):
            left, entered = self._visits[flight.number : flight.number + 2]
            arrow = Polyline(arch(left.rest, entered.rest, bow * self._inwards(flight)))
            costs[arrow] = self._crowding(arrow.samples(0.08)) + bow**2
        self._arrows[first.number] = min(costs, key=costs.__getitem__)
        self._take(self._arrows[first.number].samples(0.08))

    def _places_for_count(self, stroke: Stroke) -> list[complex]:
        line = self.line(stroke)
        if stroke.is_flight:
            anchors = [line.at(line.length * share) for share in (0.5, 0.35, 0.2, 0)]
            steps = [0.2j, -0.2j, 0.3j, -0.3j, -0.25]
        else:
            anchors = [line.places[-1]]
            steps = [
                x + y * side
                for x in (-0.1, -0.25, 0.08)
                for y in (0.25j, 0.36j)
                for side in (1, -1)
            ]
        return [anchor + step * stroke.heading for anchor in anchors for step in steps]

    def _crowding(self, places: Sequence[complex]) -> float:
        """How near these places come to what is drawn, or to leaving the board."""
        cells = {_cell_of(near) for place in places for near in _disc(place, _CLEAR)}
        taken = [place for cell in cells for place in self._taken_in(cell)]
        gaps = np.abs(np.subtract.outer(places, taken)).min(axis=1, initial=_CLEAR)
        width, height = self.size
        rims = (min(p.real, p.imag, width - p.real, height - p.imag) for p in places)
        on_border = sum(rim < _RIM for rim in rims)
        return round(float(((1 - gaps / _CLEAR) ** 2).sum()) + 0.5 * on_border, 6)

    def _taken_in(self, cell: Cell) -> list[complex]:
        if cell not in self._taken:
            lines = map(self.line, self._strokes_in[cell][-4 * _MOST_LANES :])
            self._taken[cell] = [place for line in lines for place in line.samples(0.08)]
        return self._taken[cell]

    def _take(self, places: Iterable[complex]) -> None:
        for place in places:
            self._taken_in(_cell_of(place)).append(place)


def _visits_of(strokes: Sequence[Stroke]) -> list[_Visit]:
    visits = [_Visit(strokes[0].start)]
    for stroke in strokes:
        visit = visits[-1]
        if stroke.kind is SegmentKind.BUMP:
            visit.has_bump = True
        elif stroke.is_flight:
            visit = _Visit(stroke.end)
        else:
            visit.going = stroke.heading
            visit = _Visit(stroke.end, coming=visit.going)
        visits.append(visit)
    return visits


def _runs_by_line(visits: Iterable[_Visit]) -> Iterable[list[_Run]]:
    """Give each visit its runs. The result holds those of each row and column, oldest first."""
    lines: defaultdict[tuple[complex, int], list[_Run]] = defaultdict(list)

    def meet(run: _Run, visit: _Visit) -> None:
        along = visit.cell[run.axis == _UPRIGHT]
        run.low, run.high = min(run.low, along), max(run.high, along)
        if side := dot(visit.going - visit.coming, _across(run.axis)):
            run.turns.append((along, side))
        visit.runs.append(run)

    def begin_run(visit: _Visit, axis: complex) -> _Run:
        along, across = visit.cell if axis == _LEVEL else visit.cell[::-1]
        run = _Run(axis, along, along, forwards=visit.going == axis)
        lines[axis, across].append(run)
        meet(run, visit)
        return run

    run = _Run(_LEVEL, 0, 0)
    for visit in visits:
        coming, going = visit.coming, visit.going
        if coming:
            meet(run, visit)
        if not going or coming != going or visit.has_bump:
            for axis in (_LEVEL, _UPRIGHT):
                if not (dot(axis, coming) or dot(axis, going)):
                    begin_run(visit, axis)
        if going and going != coming:
            run = begin_run(visit, _LEVEL if going.real else _UPRIGHT)
    return lines.values()


def _give_lanes(runs: list[_Run]) -> None:
    """Lay the runs of one row or column side by side, and centre each bundle that they form."""
    next_lane: defaultdict[int, int] = defaultdict(int)
    for run in runs:
        cells = range(run.low, run.high + 1)
        lane = max(next_lane[cell] for cell in cells)
        next_lane.update(dict.fromkeys(cells, lane + 1))
        run.lane = lane % _MOST_LANES
    bundles: list[list[_Run]] = []
    reach = -1
    for run in sorted(runs, key=lambda run: run.low):
        if run.low > reach:
            bundles.append([])
        bundles[-1].append(run)
        reach = max(reach, run.high)
    for bundle in bundles:
        if last := max(run.lane for run in bundle):
            pitch = min(_PITCH, _BAND / last)
            side = _side_for_later_lanes(bundle, last)
            for run in bundle:
                run.shift = side * (run.lane - last / 2) * pitch
                run.room = pitch


def _side_for_later_lanes(bundle: list[_Run], last: int) -> complex:
    """The side that saves crossings: where later runs turn off, or else the first one's left."""
    first = min(bundle, key=lambda run: run.lane)
    runs_in = Counter(cell for run in bundle for cell in range(run.low, run.high + 1))
    turns = ((run.lane, side) for run in bundle for cell, side in run.turns if runs_in[cell] > 1)
    if pull := sum(side * (lane - last / 2) for lane, side in turns):
        return unit(_across(first.axis) * pull)
    return first.axis * (-1j if first.forwards else 1j)


def _across(axis: complex) -> complex:
    return _UPRIGHT if axis == _LEVEL else _LEVEL


def _middle(cell: Cell) -> complex:
    return complex(cell[0] + 0.5, cell[1] + 0.5)


def _cell_of(place: complex) -> Cell:
    return int(place.real), int(place.imag)


def _disc(centre: complex, radius: float) -> list[complex]:
    """A few places that stand for a disc."""
    return [centre, *(centre + radius * 1j ** (eighth / 2) for eighth in range(8))]
