"""The two waves of a real search, written down step by step so that they can be shown."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from simlab.core.context import SearchContext
from simlab.core.language import Message
from simlab.core.native import Int32s
from simlab.core.results import Options
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.search.bidirectional import UNLIMITED, BidirectionalSearch
from simlab.labyrinth.search.bounds import towards_goal, towards_origin
from simlab.labyrinth.search.solver import build_tables, solve
from simlab.labyrinth.search.tables import Tables
from simlab.labyrinth.search.wave import Wave

_MOST_STEPS = 300
"""In a longer search, each step covers several layers."""
NEVER = np.iinfo(np.int16).max
Cells = NDArray[np.bool_]


@dataclass(frozen=True)
class Front:
    """One wave's newest layer."""

    is_forward: bool
    depth: int
    size: int
    packed: list[NDArray[np.uint8]]
    """For each walker, a bit for each cell that occurs in the layer."""


class Recording:
    """Its size depends on the mazes alone, however many states the search visits."""

    def __init__(self, level: Labyrinths) -> None:
        self._shapes = [maze.grid.shape for maze in level.mazes]
        self.fronts: list[Front] = []
        """The two roots, then one for each step."""
        self.totals: list[int] = []
        self.first_reached = {
            is_forward: [np.full(shape, NEVER, np.int16) for shape in self._shapes]
            for is_forward in (True, False)
        }
        self.meeting: list[Cells] | None = None
        self.reason: Message | None = None

    def cells_of(self, front: Front, walker: int) -> Cells:
        height, width = self._shapes[walker]
        return np.unpackbits(front.packed[walker], count=height * width).reshape(height, width) > 0

    def note(self, wave: Wave, cell_of: Int32s, states: int, *, is_step: bool) -> None:
        occupied = self.occupied(cell_of, wave.frontier)
        for first, cells in zip(self.first_reached[wave.is_forward], occupied, strict=True):
            first[cells & (first == NEVER)] = len(self.fronts)
        if is_step:
            packed = [np.packbits(cells) for cells in occupied]
            self.fronts.append(Front(wave.is_forward, wave.depth, len(wave.frontier), packed))
            self.totals.append(states)

    def occupied(self, cell_of: Int32s, states: Int32s) -> list[Cells]:
        grids = [np.zeros(shape, np.bool_) for shape in self._shapes]
        for grid, nodes in zip(grids, states.T, strict=True):
            grid.ravel()[cell_of.take(nodes)] = True
        return grids


def record(
    recording: Recording, level: Labyrinths, is_pruned: bool, context: SearchContext
) -> None:
    """Fill a recording. If a limit stops the search, it holds everything up to there."""
    known = solve(level, level.start, Options(), context.child())
    recording.reason = known.reason
    tables = build_tables(level, level.start, context)
    cell_of = np.concatenate([tables.cell_indices(walker) for walker in range(tables.walkers)])
    search = _search(tables, is_pruned, known.length if is_pruned and known.length else UNLIMITED)
    for wave in (search.forward, search.backward):
        recording.note(wave, cell_of, search.states, is_step=True)
    outcome = (known.length or tables.nodes // tables.walkers) // _MOST_STEPS + 1
    while not search.is_over and known.length != 0 and len(recording.fronts) < 2 * _MOST_STEPS:
        waves = [wave for wave in (search.forward, search.backward) if not wave.is_stalled]
        wave = min(waves, key=lambda wave: len(wave.frontier))
        last = wave.depth + outcome
        while wave.depth < last and not (search.is_over or wave.is_stalled):
            before = wave.depth
            search.round((wave,), 1)
            context.report(states=search.states)
            if wave.depth > before:
                recording.note(
                    wave, cell_of, search.states, is_step=wave.depth == last or search.is_over
                )
    if search.meeting:
        recording.meeting = recording.occupied(cell_of, search.meeting.states)


def _search(tables: Tables, is_pruned: bool, longest: int) -> BidirectionalSearch:
    forward = Wave(tables, towards_goal(tables), is_forward=True, is_pruned=is_pruned)
    backward = Wave(tables, towards_origin(tables), is_forward=False, is_pruned=is_pruned)
    return BidirectionalSearch(forward, backward, longest, keeps_layers=False)
