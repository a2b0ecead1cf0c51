"""All states of two walkers as one square: one's cell picks the column, the other's the row."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from simlab.core.moves import Cell, Move
from simlab.labyrinth.level import State
from simlab.labyrinth.search.network import FAR
from simlab.labyrinth.search.tables import Tables
from simlab.native import Int32s

MOST_BINS = 256
"""The most dots along one side of the map. Beyond that, neighbouring cells share a bin."""
Square = tuple[int, int]
"""A column and a row, before any binning."""


class Route(NamedTuple):
    """Moves from the start, and the squares before, between and after them."""

    squares: tuple[Square, ...]
    moves: tuple[Move, ...]


class Axis:
    """The cells that a walker can reach, by distance from the start minus distance to the goal."""

    def __init__(self, tables: Tables, walker: int) -> None:
        self.walker = walker
        self._maze = tables.level.mazes[walker]
        cell_count = len(self._maze.flags)
        nodes = tables.nodes_of(walker)
        indices = tables.cell_indices(walker)
        from_start, to_goal = np.full((2, cell_count), FAR, np.int64)
        np.minimum.at(from_start, indices, tables.from_origin[nodes])
        np.minimum.at(to_goal, indices, tables.to_goal[nodes])
        progress = from_start - to_goal
        progress[to_goal == 0] = FAR  # The goal comes last,
        progress[from_start == 0] = -2 * FAR  # and the start first, even before the dead ends.
        reached = np.flatnonzero(from_start < FAR)
        self._cells = reached[np.lexsort((from_start[reached], progress[reached]))]
        self._ranks = np.full(cell_count, -1, np.int32)
        self._ranks[self._cells] = np.arange(len(reached))
        self.size = len(reached)
        self.bins = min(self.size, MOST_BINS)
        self.node_ranks = np.full(tables.nodes, -1, np.int32)
        """Each node's rank; -1 for other walkers' nodes, and those that cannot be reached."""
        self.node_ranks[nodes] = self._ranks[indices]

    def cell(self, rank: int) -> Cell:
        y, x = divmod(int(self._cells[rank]), self._maze.width)
        return x, y

    @property
    def is_off_the_map(self) -> NDArray[np.bool_]:
        """The cells that have no number, indexed [y, x]."""
        return self._ranks.reshape(self._maze.grid.shape) < 0

    def rank(self, cell: Cell) -> int:
        return int(self._ranks[cell[1] * self._maze.width + cell[0]])


class StateMap:
    """The states of a level, laid out by the cells of two walkers.

    With more walkers or jumps, a square stands for all states that agree on the two cells.
    """

    def __init__(self, tables: Tables, pair: tuple[int, int]) -> None:
        self.tables = tables
        self.level = tables.level
        self.columns, self.rows = (Axis(tables, walker) for walker in pair)
        self.bins = self.columns.bins * self.rows.bins
        self._offsets = (
            self._bin_offsets(self.columns, 1),
            self._bin_offsets(self.rows, self.columns.bins),
        )

    def _bin_offsets(self, axis: Axis, step: int) -> Int32s:
        bins = axis.node_ranks.astype(np.int64) * axis.bins // axis.size
        return np.where(axis.node_ranks < 0, self.bins, bins * step).astype(np.int32)

    @property
    def is_binned(self) -> bool:
        return self.bins < self.columns.size * self.rows.size

    @property
    def has_rim(self) -> bool:
        """Whether the outermost dots are wider. Falls keep a search there, hidden by lines."""
        return self.bins == MOST_BINS**2

    def bins_of(self, states: Int32s) -> Int32s:
        """The flat index of each state's bin; `bins` for a state that is not on the map."""
        across, down = self._offsets
        columns = across.take(states[:, self.columns.walker])
        rows = down.take(states[:, self.rows.walker])
        return np.asarray(np.minimum(columns + rows, self.bins))

    def square_of(self, state: State) -> Square:
        return (
            self.columns.rank(state.cells[self.columns.walker]),
            self.rows.rank(state.cells[self.rows.walker]),
        )

    def state_of_nodes(self, nodes: Sequence[int]) -> State:
        return State(tuple(map(self.tables.cell_of, range(len(nodes)), nodes)), self.level.jumps)

    def state_at(self, square: Square, others: State) -> State:
        cells = list(others.cells)
        for axis, rank in zip((self.columns, self.rows), square, strict=True):
            cells[axis.walker] = axis.cell(rank)
        return State(tuple(cells), others.jumps)

    def route_of(self, moves: Sequence[Move]) -> Route:
        states = accumulate(moves, self.level.step, initial=self.level.start)
        return Route(tuple(map(self.square_of, states)), tuple(moves))
