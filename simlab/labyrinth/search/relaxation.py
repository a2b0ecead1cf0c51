"""Bounds from solving an easier puzzle exactly: two of the walkers, in simplified mazes.

A large maze is simplified to its outline: the shortest routes stay, and each side branch shrinks
to one node, which may do anything that any of its cells can. Every real solution still works
there, so distances in the outline are lower bounds, and in mazes without loops very close ones.
"""

from itertools import combinations

import numpy as np

from simlab.labyrinth.search.bounds import Pairs, horizon_of, towards_origin
from simlab.labyrinth.search.expansion import LAYERS, Chunk
from simlab.labyrinth.search.network import FAR, Adjacency, Network
from simlab.labyrinth.search.tables import Tables
from simlab.labyrinth.search.wave import ALL_THE_WAY, Wave
from simlab.native import Int32s, kernel

_SMALL_MAZE = 1200
"""With three or more walkers, a maze of up to this many nodes stays as it is."""
_MAX_NODES = 1_000_000
_MAX_ENTRIES = 25_000_000
"""The most distances that all pairs' tables hold together: 100 MB."""
_ROOM_PER_ENTRY = 16
"""The free bytes asked for, several times those taken: the search needs memory more."""
_WORTHWHILE_SHRINKING = 16
"""Two walkers' outline must have this many times fewer states than their own puzzle."""


class Relaxation:
    """The easier puzzles of one level: a class for each node, and the pairs worth solving."""

    def __init__(self, tables: Tables) -> None:
        self._tables = tables
        self._classes = np.zeros(1, np.int32)
        self._sizes: list[int] = []
        self._pairs: list[tuple[int, int]] = []
        self.cost = 0
        """About how many states solving it takes; 0 if it would not pay."""
        needs_outlines = tables.walkers == 2 or max(np.diff(tables.offsets)) > _SMALL_MAZE
        has_jumps = len(tables.origins) > 1  # They lead out of any branch, so outlines are no use.
        if tables.nodes > _MAX_NODES or (has_jumps and needs_outlines):
            return
        classes = [self._simplify(walker) for walker in range(tables.walkers)]
        self._classes = np.concatenate(classes)
        self._sizes = [int(members.max()) + 1 for members in classes]
        for a, b in combinations(range(tables.walkers), 2):
            size = self._sizes[a] * self._sizes[b]
            shrinks = size * _WORTHWHILE_SHRINKING <= len(classes[a]) * len(classes[b])
            if (shrinks or tables.walkers > 2) and self.cost + size <= _MAX_ENTRIES:
                self._pairs.append((a, b))
                self.cost += size

    def _simplify(self, walker: int) -> Int32s:
        """The class of each of a walker's nodes."""
        tables = self._tables
        nodes = tables.nodes_of(walker)
        to_goal = tables.to_goal[nodes]
        itself = np.arange(len(to_goal), dtype=np.int32)
        if tables.walkers > 2 and len(itself) <= _SMALL_MAZE:
            return itself
        steps = tables.steps[nodes] - nodes.start
        onward = steps[itself, to_goal[steps].argmin(axis=1)]
        route_length = tables.to_goal[tables.origin[0, walker]]
        on_route = to_goal + tables.from_origin[nodes] == route_length
        # A branch's nodes all join its mouth, the last one before a shortest route.
        mouth = np.where(on_route | on_route[onward] | (to_goal == FAR), itself, onward)
        is_mouth = mouth == itself
        while not is_mouth[mouth].all():
            mouth = mouth[mouth]
        numbers: Int32s = np.cumsum(is_mouth, dtype=np.int32)[mouth] - 1
        return numbers

    def solve(self, longest: int) -> Pairs | None:
        """Distances that hold along every solution of at most `longest` moves."""
        tables = self._tables
        if not tables.run.memory.has_room(_ROOM_PER_ENTRY * self.cost):
            return None
        distance = tables.run.memory.zeros(self.cost, np.int32)
        layout: list[int] = []
        begin = 0
        for a, b in self._pairs:
            network = self._network(a, b)
            # Where branches join up again, shrinking them opens short cuts, and the bound is poor.
            real = tables.to_goal[tables.origin[0, [a, b]]]
            if (network.to_goal[network.origin] == real).all():
                layout += [a, b, self._sizes[b], begin]
                end = begin + self._sizes[a] * self._sizes[b]
                _fill(network, longest, distance[begin:end])
                begin = end
        if not layout:
            return None
        return Pairs(self._classes, np.array(layout, np.int64), distance, len(layout) // 4)

    def _network(self, a: int, b: int) -> Network:
        """The network of two walkers' classes, which has each link that any member has."""
        tables = self._tables
        moves = len(tables.moves)
        offsets = [0, self._sizes[a], self._sizes[a] + self._sizes[b]]
        keys = []  # Each holds a link's slot above its target, so one sort orders both.
        for walker, offset in ((a, 0), (b, offsets[1])):
            nodes = tables.nodes_of(walker)
            slots = (self._classes[nodes, None] + offset) * moves + np.arange(moves, dtype=np.int64)
            targets = self._classes[tables.steps[nodes]] + offset
            keys.append((slots << 32 | targets).ravel())
        links = np.sort(np.concatenate(keys))
        is_distinct = np.diff(links, prepend=-1) > 0
        links = links[is_distinct]
        first = np.searchsorted(links >> 32, np.arange(offsets[2] * moves + 1))
        graph = Adjacency(first.astype(np.int32), np.append(links, [0, 0]).astype(np.int32), moves)
        origins, goals = (
            np.ascontiguousarray(self._classes[rows[:, [a, b]]] + offsets[:2], np.int32)
            for rows in (tables.origins, tables.goals)
        )
        return Network(tables.run, graph, offsets, origins, goals)


def _fill(network: Network, longest: int, distance: Int32s) -> None:
    """Write each state's distance to the goal into a pair's table."""
    run = network.run
    wave = Wave(network, towards_origin(network), is_forward=False)
    horizon = horizon_of(run, wave.bounds, network.origin, longest)
    wave.advance(longest, ALL_THE_WAY, horizon)
    # Beyond a stalled wave, all that is known is that the rest is farther.
    distance.fill(wave.depth + 1 if wave.is_stalled else FAR)
    for chunk in wave.chunks:
        run(_write_depths, chunk, network.offsets[1], network.nodes - network.offsets[1], distance)


@kernel
def _write_depths(chunk: Chunk, offset: int, columns: int, distance: Int32s) -> int:
    for layer in range(chunk.cursor[LAYERS]):
        for row in range(chunk.starts[layer], chunk.starts[layer + 1]):
            a, b = chunk.states[2 * row], chunk.states[2 * row + 1] - offset
            distance[a * columns + b] = chunk.depth + layer
    return 0
