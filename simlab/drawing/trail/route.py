"""The trail of a game, stroke by stroke.

Each move leaves strokes on each board: a step or a bump, and after a step into a pit also the
flight back. A bump or a flight that repeats an earlier one is counted instead of drawn again.
A `Layout` then says where the strokes lie, and a `Pen` how they look.
"""

from bisect import bisect_left
from operator import attrgetter

from simlab.core.history import History
from simlab.core.moves import Cell
from simlab.drawing.renderer import Figure, Renderer, Segment, Way, moment_at
from simlab.drawing.trail.lane_layout import LaneLayout
from simlab.drawing.trail.layout import Layout, Stroke

_ROOM_FOR_LANES = 20
"""From this many pixels a cell, passes lie side by side."""
_MOST_MOVES_IN_LANES = 20_000
"""Laying out a longer route would hold up the window for seconds."""


class Trail:
    """The strokes of a history. It grows with that, for as long as no moves are thrown away."""

    def __init__(self, renderer: Renderer, history: History) -> None:
        self.revision = history.revision
        self._renderer = renderer
        self._history = history
        self._length = 0
        self._plain = [Layout([], size) for size in renderer.boards]
        self._lanes: dict[int, LaneLayout] = {}
        self._latest: list[dict[tuple[Cell, Cell], Stroke]] = [{} for _ in renderer.boards]
        """Each board's latest bump or flight between two cells."""

    def layout(self, board: int, time: float, cell: float, *, is_fading: bool = False) -> Layout:
        """A board's layout for cells of this many pixels. It reaches at least up to `time`."""
        length = len(self._history)
        if is_fading or cell < _ROOM_FOR_LANES or length > _MOST_MOVES_IN_LANES:
            self._extend_to(min(int(time) + 1, length))
            return self._plain[board]
        self._extend_to(length)
        plain = self._plain[board]
        if plain.strokes and board not in self._lanes:
            self._lanes[board] = LaneLayout(plain.strokes[:], plain.size)
        return self._lanes.get(board, plain)

    @property
    def still_time(self) -> int:
        """The time that a picture of the whole trail shows."""
        return len(self._history) if self._renderer.is_pictured_at_end else 0

    def figures(self, board: int, time: float, cell: float) -> list[Figure]:
        """What stands on a board at a time, with the walker on the trail."""
        way = way_at(self.layout(board, time, cell), time)
        return self._renderer.figures(board, moment_at(self._history, time), way)

    def _extend_to(self, length: int) -> None:
        history, renderer = self._history, self._renderer
        for index in range(self._length, length):
            state, move = history.state_at(index), history.moves[index]
            pace = renderer.pace(state, move)
            for segment in renderer.segments(state, move, history.state_at(index + 1)):
                self._add(segment, index, pace)
            self._length = index + 1
            self._lanes.clear()

    def _add(self, segment: Segment, index: int, pace: float) -> None:
        board, kind, start, end, span = segment
        strokes, latest = self._plain[board].strokes, self._latest[board]
        number = len(strokes)
        # Time counts moves. A move lasts `pace` plain steps, and the segment takes `span` of them.
        begin, finish = index + span[0] / pace, index + span[1] / pace
        stroke = Stroke(number, begin, finish, kind, start, end, first=number)
        if stroke.is_bump or stroke.is_flight:
            earlier = latest.get((start, end))
            if earlier and _is_repeated(earlier, strokes):
                stroke = stroke._replace(first=earlier.first, times=earlier.times + 1)
            latest[start, end] = stroke
        strokes.append(stroke)


def _is_repeated(earlier: Stroke, strokes: list[Stroke]) -> bool:
    """A flight is the same whenever it is made, but a bump only before the walker moves on."""
    since = range(earlier.number, len(strokes))
    return earlier.is_flight or all(strokes[number].is_bump for number in since)


def way_at(layout: Layout, time: float) -> Way | None:
    """Where the walker goes in the move under way, or stands. None before any stroke is known."""
    strokes = layout.strokes
    if not strokes:
        return None
    index = int(time)
    made = bisect_left(strokes, index, key=attrgetter("begin"))
    # A move leaves at most two strokes: a step into a pit, and the flight back.
    move = [stroke for stroke in strokes[made : made + 2] if int(stroke.begin) == index]
    is_under_way = move and move[0].begin < time
    return layout.way(made, move if is_under_way else [])
