"""The exact number of shortest solutions, summed over the layers of two waves that have met.

`solver` runs it after the proof, for which the waves then keep all their layers.
"""

import numpy as np
from numpy.typing import NDArray

from simlab.labyrinth.search.bidirectional import BidirectionalSearch, Meeting
from simlab.labyrinth.search.network import Adjacency
from simlab.labyrinth.search.tables import Tables
from simlab.native import Bytes, Int32s, kernel

Counts = NDArray[np.object_]  # Python integers, which do not overflow.
_SLICE = 50_000
"""The most states whose successors are in memory at once."""


def count_solutions(tables: Tables, search: BidirectionalSearch, meeting: Meeting) -> int:
    """Count the ways to the goal from each state on a shortest solution, last layer first."""
    sieve = _Sieve(tables)
    after_meeting = [meeting.states]
    for depth in reversed(range(meeting.backward_depth)):
        earlier = after_meeting[-1]
        layer = sieve.neighbours(tables.forward, earlier, search.backward.layer(depth))
        follows = np.isin(_keys(layer), _keys(_successors(tables, earlier)))
        after_meeting.append(layer[follows])
    states = after_meeting.pop()
    ways: Counts = np.ones(len(states), object)
    for layer in reversed(after_meeting):
        states, ways = _one_move_earlier(tables, layer, states, ways)
    for depth in reversed(range(meeting.forward_depth)):
        layer = sieve.neighbours(tables.backward, states, search.forward.layer(depth))
        states, ways = _one_move_earlier(tables, layer, states, ways)
    return int(ways.sum())


def _one_move_earlier(
    tables: Tables, layer: Int32s, later: Int32s, ways: Counts
) -> tuple[Int32s, Counts]:
    """The states of `layer` that lead to one of `later`, and their ways to the goal."""
    keys = _keys(later)
    order = keys.argsort()
    keys, ways = keys[order], ways[order]
    found, sums = [], []
    for start in range(0, len(layer), _SLICE):
        tables.run.context.check()
        part = layer[start : start + _SLICE]
        wanted = _keys(_successors(tables, part))
        places = np.minimum(np.searchsorted(keys, wanted), len(keys) - 1)
        hits = keys[places] == wanted
        useful = hits.any(axis=1)
        found.append(part[useful])
        sums.append(np.where(hits[useful], ways[places[useful]], 0).sum(axis=1))
    return np.concatenate(found), np.concatenate(sums)


def _successors(tables: Tables, states: Int32s) -> Int32s:
    """The next nodes, indexed [state, move, walker]."""
    return tables.steps[states].transpose(0, 2, 1)


def _keys(states: Int32s) -> NDArray[np.generic]:
    """One sortable value for each state."""
    walkers = states.shape[-1]
    key_type = np.int64 if walkers == 2 else f"V{states.itemsize * walkers}"
    return np.ascontiguousarray(states).view(key_type)[..., 0]


class _Sieve:
    """A quick first filter: it keeps the states whose walkers are each beside a wanted node."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._stamps = tables.run.memory.zeros(tables.nodes, np.int32)
        self._stamp = 0

    def neighbours(self, graph: Adjacency, states: Int32s, layer: Int32s) -> Int32s:
        self._stamp += 1
        passed = np.zeros(len(layer), np.uint8)
        run = self._tables.run
        run(_stamp_neighbours, graph, states, states.size, self._stamps, self._stamp)
        run(_sift, layer, len(layer), layer.shape[1], self._stamps, self._stamp, passed)
        return layer[np.flatnonzero(passed)]


@kernel
def _stamp_neighbours(
    graph: Adjacency, nodes: Int32s, count: int, stamps: Int32s, stamp: int
) -> int:
    for index in range(count):
        slot = nodes[index] * graph.moves
        for link in range(graph.first[slot], graph.first[slot + graph.moves]):
            stamps[graph.links[link]] = stamp
    return 0


@kernel
def _sift(
    layer: Int32s, count: int, walkers: int, stamps: Int32s, stamp: int, passed: Bytes
) -> int:
    for row in range(count):
        walker = 0
        while walker < walkers and stamps[layer[row * walkers + walker]] == stamp:
            walker += 1
        passed[row] = walker == walkers
    return 0
