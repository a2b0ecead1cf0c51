"""Giving each pass of a route a lane of its own, as a metro map does with its lines.

1. The strokes become visits: one for each stay in a cell.
2. The visits are joined into straight runs. Where the line begins, ends, turns back or sends out a
   stub, a run of no length lies across it, so that no other pass can hide that place.
3. Each run lies one lane beyond every earlier run that it overlaps.
4. Runs that overlap form a bundle, which is centred on its row or column.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from simlab.core.moves import Cell
from simlab.drawing.polyline import dot, quarter_circle, unit
from simlab.drawing.trail.layout import LONE_ROOM, Stroke, middle

MOST_LANES = 20
"""Any more could not be told apart, so they begin again at the first."""
_LANE_DISTANCE, _WIDEST_BUNDLE = 0.2, 0.52
_TURN_RADIUS = 0.18
_HORIZONTAL, _VERTICAL = 1, 1j


@dataclass(eq=False)
class Run:
    """A straight part of the line, from `low` to `high` along its row or column."""

    axis: complex
    low: int
    high: int
    is_forwards: bool
    turns: list[tuple[int, float]] = field(default_factory=list)
    """Where the line joins or leaves it, and on which side."""
    lane: int = 0
    shift: complex = 0
    """From the middle of its cells to its lane."""
    room: float = LONE_ROOM

    @property
    def cells(self) -> range:
        return range(self.low, self.high + 1)

    @property
    def sideways(self) -> complex:
        return _VERTICAL if self.axis == _HORIZONTAL else _HORIZONTAL


@dataclass(eq=False)
class Visit:
    """A stay in a cell, between the headings by which the line comes and goes, or 0 for none."""

    cell: Cell
    coming: complex = 0
    going: complex = 0
    has_bump: bool = False
    runs: list[Run] = field(default_factory=list)
    """The runs through it, in the order in which the line takes them."""

    @cached_property
    def places(self) -> list[complex]:
        """The line within the cell: a single place, a rounded corner, or a U-turn."""
        first, last = self.runs[0], self.runs[-1]
        place = middle(self.cell) + sum(run.shift for run in self.runs[:2])
        if not self.coming or not self.going or self.coming == self.going:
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
        """Where the walker stands."""
        return self.places[len(self.places) // 2]


def visits_in_lanes(strokes: Sequence[Stroke]) -> list[Visit]:
    """The visit after each number of strokes, from none to all. A bump stays in its visit."""
    visits = _visits_of(strokes)
    for runs in _join_into_runs(dict.fromkeys(visits)):
        _give_lanes(runs)
        for bundle in _bundles_of(runs):
            _centre(bundle)
    return visits


def _visits_of(strokes: Sequence[Stroke]) -> list[Visit]:
    visits = [Visit(strokes[0].start)]
    for stroke in strokes:
        visit = visits[-1]
        if stroke.is_bump:
            visit.has_bump = True
        elif stroke.is_flight:
            visit = Visit(stroke.end)
        else:
            visit.going = stroke.heading
            visit = Visit(stroke.end, coming=stroke.heading)
        visits.append(visit)
    return visits


def _join_into_runs(visits: Iterable[Visit]) -> Iterable[list[Run]]:
    """Give each visit its runs. The result holds those of each row and column, oldest first."""
    runs_by_line: defaultdict[tuple[complex, int], list[Run]] = defaultdict(list)

    def begin_run(visit: Visit, axis: complex) -> Run:
        along, line = visit.cell if axis == _HORIZONTAL else visit.cell[::-1]
        run = Run(axis, along, along, is_forwards=visit.going == axis)
        runs_by_line[axis, line].append(run)
        _extend(run, visit)
        return run

    run = None
    for visit in visits:
        coming, going = visit.coming, visit.going
        if run and coming:
            _extend(run, visit)
        if not going or coming != going or visit.has_bump:
            for axis in (_HORIZONTAL, _VERTICAL):
                if not dot(axis, coming) and not dot(axis, going):
                    begin_run(visit, axis)  # The run of no length.
        if going and going != coming:
            run = begin_run(visit, _HORIZONTAL if going.real else _VERTICAL)
    return runs_by_line.values()


def _extend(run: Run, visit: Visit) -> None:
    x, y = visit.cell
    along = x if run.axis == _HORIZONTAL else y
    run.low = min(run.low, along)
    run.high = max(run.high, along)
    if side := dot(visit.going - visit.coming, run.sideways):
        run.turns.append((along, side))
    visit.runs.append(run)


def _give_lanes(runs: list[Run]) -> None:
    next_lane: defaultdict[int, int] = defaultdict(int)
    for run in runs:
        lane = max(next_lane[cell] for cell in run.cells)
        for cell in run.cells:
            next_lane[cell] = lane + 1
        run.lane = lane % MOST_LANES


def _bundles_of(runs: list[Run]) -> list[list[Run]]:
    bundles: list[list[Run]] = []
    reach = -1
    for run in sorted(runs, key=lambda run: run.low):
        if run.low > reach:
            bundles.append([])
        bundles[-1].append(run)
        reach = max(reach, run.high)
    return bundles


def _centre(bundle: list[Run]) -> None:
    last_lane = max(run.lane for run in bundle)
    if last_lane == 0:
        return
    distance = min(_LANE_DISTANCE, _WIDEST_BUNDLE / last_lane)
    side = _side_for_later_lanes(bundle, last_lane / 2)
    for run in bundle:
        run.shift = side * (run.lane - last_lane / 2) * distance
        run.room = distance


def _side_for_later_lanes(bundle: list[Run], middle_lane: float) -> complex:
    """The side that saves crossings: where later runs turn off, or else the first one's left."""
    first = min(bundle, key=lambda run: run.lane)
    runs_in = Counter(cell for run in bundle for cell in run.cells)
    pull = 0.0
    for run in bundle:
        for cell, side in run.turns:
            if runs_in[cell] > 1:
                pull += side * (run.lane - middle_lane)
    if pull:
        return unit(first.sideways * pull)
    return first.axis * (-1j if first.is_forwards else 1j)
