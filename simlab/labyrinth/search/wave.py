"""A breadth-first wave from one end of a level, which keeps its layers instead of parents.

The proof, the beam search and the relaxation are all made of it. The kernel in `expansion` turns
one layer into the next, but cannot allocate. So this file looks after the memory: a state is a row
of numbers, a layer is a run of rows, and a *chunk* is an array of consecutive layers. Whenever the
kernel asks for room, the wave starts a new chunk or enlarges its set of visited states.
"""

from bisect import bisect_right
from collections.abc import Iterator

import numpy as np

from simlab.labyrinth.search.bounds import NO_HORIZON, Bounds, Horizon
from simlab.labyrinth.search.dominance import Dominance, advance_undominated
from simlab.labyrinth.search.expansion import (
    ARRIVED,
    CURSOR_SIZE,
    END,
    LAYERS,
    NEEDS_ROOM,
    NEXT,
    WANTED,
    WORK,
    BeamSettings,
    Chunk,
    ExpansionContext,
    advance_pair,
)
from simlab.labyrinth.search.general_expansion import advance_any
from simlab.labyrinth.search.network import Network
from simlab.labyrinth.search.predecessors import NO_SHORTCUTS, build_shortcuts
from simlab.labyrinth.search.seen import Seen
from simlab.native import Int32s

ALL_THE_WAY = 1 << 60
NO_BEAM = BeamSettings(0, 0, np.zeros(1, np.int32))
_SLICE = 4_000_000
"""The most work between two checks of the limits, before dividing by the walkers squared."""
_WORTH_FORGETTING = 200_000
_FRONTIERS_PER_CHECKPOINT = 8
"""Forgetting waits for this many times the frontier's states, so that checkpoints stay few."""
_FIRST_CHUNK = 4096
_USUAL_CHUNK = 1 << 21
"""Chunks grow to this many rows, and beyond only if single layers need it."""
_LAYERS_IN_A_CHUNK = 4096
_LARGEST_PRODUCT = 1 << 20
"""A state with more predecessors than this stalls the backward wave."""


class Wave:
    """The layers of a breadth-first search from `roots`, or else from the origin or the goal."""

    def __init__(
        self,
        network: Network,
        bounds: Bounds,
        *,
        is_forward: bool,
        is_pruned: bool = True,
        beam: BeamSettings = NO_BEAM,
        dominance: Dominance | None = None,
        roots: Int32s | None = None,
    ) -> None:
        self.network = network
        self.bounds = bounds
        self.is_forward = is_forward
        self.is_pruned = is_pruned
        self.seen = Seen(network, is_sparse=roots is not None)
        self.has_arrived = False
        """Whether a beam, or a wave without dominated states, has reached the goal."""
        self.is_stalled = False
        """Whether a state has too many predecessors to go on, so that the other wave must."""
        self._beam = beam
        self._dominance = dominance
        self._rows_before = 0
        """How many states lie before the last chunk."""
        self._rows_forgotten = 0
        self.checkpoints: list[tuple[int, Int32s]] = []
        """The depth and first layer of each stretch of layers that was forgotten."""
        self._is_from_goal = roots is None and not is_forward
        self._shortcuts = build_shortcuts(network) if self._is_from_goal else NO_SHORTCUTS
        if roots is None:
            roots = network.origin if is_forward else network.goals
        self.seen.add(roots)
        self.chunks = [self._new_chunk(roots, len(roots), 0, len(roots) + _FIRST_CHUNK)]

    @property
    def depth(self) -> int:
        """The depth of the last complete layer."""
        chunk = self.chunks[-1]
        return chunk.depth + int(chunk.cursor[LAYERS]) - 1

    @property
    def frontier(self) -> Int32s:
        return self.layer(self.depth)

    @property
    def states(self) -> int:
        return self._rows_before + int(self.chunks[-1].cursor[END])

    @property
    def unfinished(self) -> Int32s:
        """What there is so far of the layer after the frontier."""
        chunk = self.chunks[-1]
        _, high = _frontier_span(chunk)
        return _rows_of(chunk)[high : chunk.cursor[END]]

    def layer(self, depth: int) -> Int32s:
        chunk = self.chunks[bisect_right(self.chunks, depth, key=lambda chunk: chunk.depth) - 1]
        index = depth - chunk.depth
        low, high = chunk.starts[index : index + 2]
        return _rows_of(chunk)[low:high]

    def layers(self, low: int, high: int) -> Iterator[tuple[int, Int32s]]:
        return ((depth, self.layer(depth)) for depth in range(low, high + 1))

    def advance(self, depth: int, work: int, horizon: Horizon = NO_HORIZON) -> None:
        """Go on towards `depth`, generating about `work` states."""
        network = self.network
        while work > 0 and self._can_advance(depth):
            chunk = self.chunks[-1]
            if chunk.cursor[LAYERS] == _LAYERS_IN_A_CHUNK:
                self._start_chunk(0)
                continue
            granted = min(work, network.run.slice(_SLICE // network.walkers**2))
            chunk.cursor[WORK] = granted
            layers = min(depth - chunk.depth + 1, _LAYERS_IN_A_CHUNK)
            outcome = self._expand(chunk, layers, horizon)
            work -= granted - int(chunk.cursor[WORK])
            self.has_arrived = outcome == ARRIVED
            if outcome == NEEDS_ROOM:
                self._make_room(int(chunk.cursor[WANTED]))

    def _can_advance(self, depth: int) -> bool:
        has_ended = self.is_stalled or self.has_arrived or len(self.frontier) == 0
        return self.depth < depth and not has_ended

    def _expand(self, chunk: Chunk, layers: int, horizon: Horizon) -> int:
        network = self.network
        if self._dominance:
            return network.run(advance_undominated, self._dominance, chunk, horizon.depth, layers)
        context = ExpansionContext(
            graph=network.forward if self.is_forward else network.backward,
            shortcuts=self._shortcuts,
            bounds=self.bounds,
            walkers=network.walkers,
            first_jumper=network.jump_level(0, 0).stop,
            is_forward=self.is_forward,
            is_pruned=self.is_pruned,
        )
        advance = advance_pair if network.walkers == 2 else advance_any
        return network.run(advance, context, self.seen.store, chunk, horizon, self._beam, layers)

    def forget(self) -> None:
        """Drop all layers before the frontier but for a checkpoint, once they take real memory."""
        first = self.chunks[0].depth
        depth = self.depth
        worthwhile = _WORTH_FORGETTING + _FRONTIERS_PER_CHECKPOINT * len(self.frontier)
        if self.states - self._rows_forgotten < worthwhile or depth == first:
            return
        layer = self.layer(first)
        checkpoint = self.network.run.memory.grown(layer.ravel(), layer.size)
        self.checkpoints.append((first, checkpoint.reshape(layer.shape)))
        chunk = self.chunks[-1]  # Its frontier and the next layer move to its front.
        low, high = _frontier_span(chunk)
        rows = _rows_of(chunk)
        rows[: chunk.cursor[END] - low] = rows[low : chunk.cursor[END]]
        chunk.cursor[[NEXT, END]] -= low
        chunk.cursor[LAYERS] = 1
        chunk.starts[1] = high - low
        self._rows_before += low
        self._rows_forgotten = self._rows_before
        self.chunks = [chunk._replace(depth=depth)]

    def _make_room(self, wanted: int) -> None:
        chunk = self.chunks[-1]
        if wanted > _LARGEST_PRODUCT and self._is_from_goal:
            self.is_stalled = True
        elif chunk.cursor[END] + wanted > chunk.rows:
            self._start_chunk(wanted)
        else:
            self.seen.reserve(wanted)

    def _start_chunk(self, wanted: int) -> None:
        """Carry the frontier and the next layer over, so that every layer stays in one piece."""
        old = self.chunks[-1]
        low, high = _frontier_span(old)
        carried = _rows_of(old)[low : old.cursor[END]]
        grown = min(4 * int(old.cursor[END]), _USUAL_CHUNK)
        rows = max(grown, 3 * len(carried)) + wanted
        new = self._new_chunk(carried, high - low, self.depth, max(rows, _FIRST_CHUNK))
        new.cursor[NEXT] = old.cursor[NEXT] - low
        self._rows_before += low
        if new.depth == old.depth:
            self.chunks.pop()
        self.chunks.append(new)

    def _new_chunk(self, carried: Int32s, frontier_size: int, depth: int, rows: int) -> Chunk:
        states = self.network.run.memory.zeros(rows * self.network.walkers, np.int32)
        states[: carried.size] = carried.ravel()
        starts = np.zeros(_LAYERS_IN_A_CHUNK + 1, np.int32)
        starts[1] = frontier_size
        cursor = np.zeros(CURSOR_SIZE, np.int64)
        cursor[LAYERS] = 1
        cursor[END] = len(carried)
        return Chunk(states, starts, cursor, rows, depth)


def _rows_of(chunk: Chunk) -> Int32s:
    return chunk.states.reshape(chunk.rows, -1)


def _frontier_span(chunk: Chunk) -> tuple[int, int]:
    """The first row of the chunk's last complete layer, and the row after it."""
    layers = chunk.cursor[LAYERS]
    return int(chunk.starts[layers - 1]), int(chunk.starts[layers])
