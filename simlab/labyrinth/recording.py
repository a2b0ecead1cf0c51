"""A real search, written down on the state map. Its size does not grow with the search."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from simlab.core.context import SearchContext
from simlab.core.language import Message
from simlab.core.results import Algorithm, Heuristic, Options, Result
from simlab.labyrinth.search.observer import Phase
from simlab.labyrinth.search.solver import Search, build_tables
from simlab.labyrinth.state_map import Route, StateMap
from simlab.native import Bytes, Int32s

SEARCHES = {
    "bfs": Options(algorithm=Algorithm.BFS),
    "bidirectional": Options(prune=False),
    "manhattan": Options(algorithm=Algorithm.ASTAR, heuristic=Heuristic.MANHATTAN),
    "astar": Options(algorithm=Algorithm.ASTAR),
    "pruned": Options(),
}
NEVER = np.iinfo(np.int64).max
_MOST_SINGLE_STEPS = 1000
"""A search of up to this many states can be shown one state at a time."""
_MOST_MARKS = 600
"""With more ends of layers than this, every second one is dropped."""
_SLICE = 100_000
"""A layer is binned in parts of this many states, which bounds the temporary arrays."""


class LayerEnd(NamedTuple):
    """The end of a layer: how many states were visited by then, and which layer it was."""

    states: int
    phase: Phase
    depth: int


class Recording:
    """One search on a map. Its time is the states visited, as `simlab solve` counts them."""

    def __init__(self, state_map: StateMap, name: str) -> None:
        self.map = state_map
        self.name = name
        self.states = 0
        self.first_visits = np.full((len(Phase), state_map.bins + 1), NEVER)
        """When each phase first came to each bin. The last bin takes what is off the map."""
        self.visits: list[tuple[Phase, int, tuple[int, ...]]] = []
        """Each single state with its depth, for as long as they are few."""
        self.marks: list[LayerEnd] = []
        self.route: Route | None = None
        self.meeting_depth: int | None = None
        self.result: Result | None = None
        """None while the search runs."""
        self._layers = 0
        self._stride = 1

    @property
    def is_small(self) -> bool:
        return self.result is not None and 0 < self.states <= _MOST_SINGLE_STEPS

    def mark_at(self, states: float) -> LayerEnd | None:
        marks = self.marks
        index = bisect_left(marks, states, key=lambda mark: mark.states)
        return marks[min(index, len(marks) - 1)] if marks else None

    def layer_sizes(self, phase: Phase, time: float) -> dict[int, int]:
        """A wave's visited states at this time, by depth. Exact only while no mark is dropped."""
        ends = pairwise([0, *(mark.states for mark in self.marks)])
        return {
            mark.depth: min(end, int(time)) - start
            for mark, (start, end) in zip(self.marks, ends, strict=True)
            if mark.phase is phase and start < int(time)
        }

    def describe(self, time: float) -> Message:
        is_stopped = self.result and self.result.stopped_by and time >= self.states
        return Message("map.stopped" if is_stopped else "map.states", n=int(min(time, self.states)))

    def run(self, context: SearchContext) -> None:
        level = self.map.level
        if level.is_solved(level.start):
            context.offer(())
        else:
            context.unless_stopped(lambda: self._search(context))
        result = context.result
        if result.moves is not None and not (self.route or result.stopped_by):
            self.route = self.map.route_of(result.moves)
        if result.moves and not (self.states or result.stopped_by):
            self._visit_route(result)
        self.states = max(self.states, result.states)  # A stop leaves a layer unfinished.
        self.result = result

    def _search(self, context: SearchContext) -> None:
        level = self.map.level
        Search(build_tables(level, level.start, context), SEARCHES[self.name], self).run()

    def _visit_route(self, result: Result) -> None:
        """Record the solution's own states, where the first answer was optimal without a search."""
        tables = self.map.tables
        states = [tables.origin[0]]
        for move in result.moves or ():
            states.append(tables.steps[states[-1], tables.moves.index(move)])
        self.visit(Phase.BEAM, 0, np.array(states))

    def visit(self, phase: Phase, depth: int, states: Int32s) -> None:
        first = self.first_visits[phase]
        for start in range(0, len(states), _SLICE):
            bins = self.map.bins_of(states[start : start + _SLICE])
            # Reversed, since of several writes to one bin the last stays.
            fresh = np.flatnonzero(first.take(bins) == NEVER)[::-1]
            first[bins[fresh]] = self.states + start + 1 + fresh
        if self.states + len(states) <= _MOST_SINGLE_STEPS:
            self.visits += [(phase, depth, tuple(nodes)) for nodes in states.tolist()]
        self.states += len(states)
        if len(states) and self._layers % self._stride == 0:
            self.marks.append(LayerEnd(self.states, phase, depth))
        self._layers += 1
        if len(self.marks) > _MOST_MARKS:
            self.marks = self.marks[::2]
            self._stride *= 2

    def find(self, route: Bytes, meeting_depth: int | None) -> None:
        self.route = self.map.route_of(self.map.tables.spell(route))
        self.meeting_depth = meeting_depth


def winners_of(recordings: Sequence[Recording]) -> list[Recording]:
    """The searches that finished after the fewest states, if there was anything to search."""
    finished = [r for r in recordings if r.result and not r.result.stopped_by and r.states]
    fewest = min((recording.states for recording in finished), default=0)
    return [recording for recording in finished if recording.states == fewest]
