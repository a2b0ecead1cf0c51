"""The set of visited states.

For two walkers it is a bitmap whose 128 × 32 tiles exist only once touched. For any other number,
or where even the directory of tiles would be too large, it is a hash table of rows.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from simlab.labyrinth.search.filtering import BLOCK, compact
from simlab.labyrinth.search.network import Network
from simlab.native import Bytes, Int32s, Int64s, Words, inline, kernel

_TILE_ROWS = 128
_TILE_COLUMNS = 32
"""The kernels shift and mask by these two sizes."""
_MAX_DIRECTORY = 16_000_000
_SMALL_DIRECTORY = 200_000
"""A set that will hold few states is not worth clearing a larger directory for."""
_ROOM_PER_TILE = 16
"""The free bytes asked for each entry of the directory, several times those taken."""
_FIRST_CAPACITY = 64
_NEVER_FULL = 1 << 60
_SLICE = 500_000
"""The most states that a kernel reads between two checks of the limits."""


class Store(NamedTuple):
    """The arrays of a set of states, as the kernels see them."""

    slots: Int32s
    """Where each tile begins, or the hash table with each node raised by 1. Zero means free."""
    tiles: Words
    used: Int64s
    """One number: how many tiles or slots are taken."""
    capacity: int
    columns: int
    """Tiles in a row of the directory, or 0 for a hash table."""
    first_column: int
    scratch: Words


class Seen:
    """A set of states that grows on request."""

    def __init__(self, network: Network, *, is_sparse: bool = False) -> None:
        self._run = network.run
        self._walkers = network.walkers
        second_walker = network.offsets[1]
        rows = second_walker // _TILE_ROWS + 1
        first_column = second_walker // _TILE_COLUMNS
        columns = network.nodes // _TILE_COLUMNS - first_column + 1
        directory = rows * columns
        fits = directory <= (_SMALL_DIRECTORY if is_sparse else _MAX_DIRECTORY)
        if network.walkers == 2 and fits and self._run.memory.has_room(_ROOM_PER_TILE * directory):
            self.store = self._bitmap(directory, columns, first_column)
        else:
            self.store = self._hash_table(_FIRST_CAPACITY)

    def _bitmap(self, directory: int, columns: int, first_column: int) -> Store:
        # Tile 0 stays empty, to stand for every tile that was never touched.
        return Store(
            slots=self._run.memory.zeros(directory, np.int32),
            tiles=np.zeros(_TILE_ROWS, np.uint32),
            used=np.ones(1, np.int64),
            capacity=1,
            columns=columns,
            first_column=first_column,
            scratch=np.zeros(3 * BLOCK, np.uint32),
        )

    def _hash_table(self, capacity: int) -> Store:
        return Store(
            slots=self._run.memory.zeros(2 * capacity * self._walkers, np.int32),
            tiles=np.zeros(1, np.uint32),
            used=np.zeros(1, np.int64),
            capacity=capacity,
            columns=0,
            first_column=0,
            scratch=np.zeros(1, np.uint32),
        )

    def reserve(self, count: int) -> None:
        """Make sure that `count` more states fit."""
        store = self.store
        needed = int(store.used[0]) + count
        if needed <= store.capacity:
            return
        if store.columns:
            capacity = min(2 * needed, len(store.slots) + 1)
            tiles = self._run.memory.grown(store.tiles, capacity * _TILE_ROWS)
            if capacity > len(store.slots):  # There is room for every tile.
                capacity = _NEVER_FULL
            self.store = store._replace(tiles=tiles, capacity=capacity)
            return
        larger = self._hash_table(1 << needed.bit_length())
        rows = store.slots.reshape(-1, self._walkers)
        size = self._run.slice(_SLICE)
        for start in range(0, len(rows), size):
            part = rows[start : start + size]
            part = part[part[:, 0] > 0] - 1
            self._run(_add_all, larger, part, len(part), self._walkers)
        self.store = larger

    def add(self, states: Int32s) -> None:
        self.reserve(len(states))
        self._run(_add_all, self.store, states.copy(), len(states), self._walkers)

    def holds(self, states: Int32s) -> NDArray[np.bool_]:
        found = np.zeros(len(states), np.uint8)
        size = self._run.slice(_SLICE)
        for start in range(0, len(states), size):
            part = states[start : start + size]
            self._run(_look_up, self.store, part, len(part), self._walkers, found[start:])
        return found.view(np.bool_)


@inline
def keep_new(store: Store, states: Int32s, low: int, high: int, walkers: int) -> int:
    """Add the rows `low` to `high`, and compact them to those that were not there before."""
    kept = low
    if walkers == 2 and store.columns:
        for first in range(low, high, BLOCK):
            count = min(BLOCK, high - first)
            kept = compact(states, first, _mark_in_tiles(store, states, first, count), kept, 2)
        return kept
    for row in range(low, high):
        slot = _find_slot(store, states, row * walkers, walkers)
        if store.slots[slot] == 0:
            for walker in range(walkers):
                node = states[row * walkers + walker]
                store.slots[slot + walker] = node + 1
                states[kept * walkers + walker] = node
            kept += 1
    store.used[0] += kept - low
    return kept


@inline
def _mark_in_tiles(store: Store, states: Int32s, first: int, count: int) -> int:
    """Set the bits of a block of rows. Returns a mask of those that were clear."""
    slots, tiles, used, _, columns, first_column, scratch = store
    for index in range(count):  # On its own, this loop becomes vector instructions.
        a, b = states[2 * (first + index)], states[2 * (first + index) + 1]
        scratch[index] = (a >> 7) * columns + (b >> 5) - first_column
        scratch[BLOCK + index] = a & 127
        scratch[2 * BLOCK + index] = 1 << (b & 31)
    new = 0
    for index in range(count - 1, -1, -1):
        tile = slots[scratch[index]]
        if tile == 0:
            tile = slots[scratch[index]] = used[0] * _TILE_ROWS
            used[0] += 1
        place, bit = tile + scratch[BLOCK + index], scratch[2 * BLOCK + index]
        word = tiles[place]
        tiles[place] = word | bit
        new = 2 * new + (word & bit == 0)
    return new


@inline
def is_seen(store: Store, states: Int32s, at: int, walkers: int) -> bool:
    if store.columns:
        a, b = states[at], states[at + 1]
        tile = store.slots[(a >> 7) * store.columns + (b >> 5) - store.first_column]
        return bool(store.tiles[tile + (a & 127)] >> (b & 31) & 1)
    return bool(store.slots[_find_slot(store, states, at, walkers)])


@inline
def _find_slot(store: Store, states: Int32s, at: int, walkers: int) -> int:
    """Where a state is in the hash table, or would go."""
    mixed = 0
    for walker in range(walkers):
        mixed = ((mixed & 0xFFFFFFFF) ^ (mixed >> 32) ^ states[at + walker]) * 0x5BD1E995
    mask = 2 * store.capacity - 1
    slot = (mixed ^ mixed >> 29) & mask
    while store.slots[slot * walkers]:
        difference = 0
        for walker in range(walkers):
            difference |= store.slots[slot * walkers + walker] - 1 - states[at + walker]
        if difference == 0:
            break
        slot = (slot + 1) & mask
    return slot * walkers


@kernel
def _add_all(store: Store, states: Int32s, count: int, walkers: int) -> int:
    return keep_new(store, states, 0, count, walkers)


@kernel
def _look_up(store: Store, states: Int32s, count: int, walkers: int, found: Bytes) -> int:
    for row in range(count):
        found[row] = is_seen(store, states, row * walkers, walkers)
    return 0
