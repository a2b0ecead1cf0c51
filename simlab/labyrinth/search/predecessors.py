"""The backward step: every combination of the ways in which each walker can have come.

`expansion` uses it for the wave from the goal. Most nodes have two such ways a move at most, which
a precomputed table covers; the others, such as a start that pits lead to, take the full product.
"""

from typing import NamedTuple

import numpy as np

from simlab.labyrinth.search.network import Adjacency, Network
from simlab.native import Int32s, Int64s, count_bits, inline, kernel

TOO_MANY = 1 << 30
"""A cap on counts and ranks, which keeps them from overflowing."""
_MAX_SHORTCUT_SLOTS = 20_000_000
_ROOM_PER_SLOT = 32
"""The free bytes asked for, several times those taken: the search needs memory more."""


class Shortcuts(NamedTuple):
    """Two walkers' predecessors: four slots a move, for the pairings of at most two ways each."""

    sources: Int32s
    filled: Int64s
    """For each node, a bit for each slot that holds a way; -1 if it has more ways than fit."""
    staying: Int64s
    """For each node, the slots whose way is to have stood still."""
    is_built: int


NO_SHORTCUTS = Shortcuts(np.zeros(1, np.int32), np.zeros(1, np.int64), np.zeros(1, np.int64), 0)


def build_shortcuts(network: Network) -> Shortcuts:
    slots = network.nodes * network.backward.moves * 4
    memory = network.run.memory
    fits = slots <= _MAX_SHORTCUT_SLOTS and memory.has_room(_ROOM_PER_SLOT * slots)
    if network.walkers != 2 or not fits:
        return NO_SHORTCUTS
    filled, staying = (memory.zeros(network.nodes, np.int64) for _ in range(2))
    shortcuts = Shortcuts(memory.zeros(slots, np.int32), filled, staying, 1)
    network.run(_fill_shortcuts, network.backward, shortcuts, network.offsets[1], network.nodes)
    return shortcuts


@kernel
def _fill_shortcuts(graph: Adjacency, shortcuts: Shortcuts, second_walker: int, nodes: int) -> int:
    for node in range(nodes):
        for slot in range(4 * graph.moves):
            index = node * graph.moves + (slot >> 2)
            ways = graph.first[index + 1] - graph.first[index]
            way = (slot >> 1 if node < second_walker else slot) & 1
            if way < ways:
                source = graph.links[graph.first[index] + way]
                shortcuts.sources[node * 4 * graph.moves + slot] = source
                shortcuts.filled[node] |= 1 << slot if ways <= 2 else -1
                shortcuts.staying[node] |= (source == node) << slot
    return 0


@inline
def short_product(shortcuts: Shortcuts, moves: int, states: Int32s, row: int, top: int) -> int:
    """Append a row's predecessors at `top`. Returns the new top, or -1 if there are too many."""
    a, b = states[2 * row], states[2 * row + 1]
    if shortcuts.filled[a] | shortcuts.filled[b] < 0:
        return -1
    slots = shortcuts.filled[a] & shortcuts.filled[b]
    slots &= ~(shortcuts.staying[a] & shortcuts.staying[b])
    while slots:
        slot = count_bits(~slots & (slots - 1))
        states[2 * top] = shortcuts.sources[a * 4 * moves + slot]
        states[2 * top + 1] = shortcuts.sources[b * 4 * moves + slot]
        top += 1
        slots &= slots - 1
    return top


@inline
def full_product(
    graph: Adjacency,
    distance: Int32s,
    left: int,
    states: Int32s,
    row: int,
    top: int,
    ceiling: int,
    walkers: int,
) -> int:
    """Append a row's predecessors. Returns the new top; above `ceiling`, some were not written.

    Every pit leads to the start, so each walker's ways are first cut down to those within `left`.
    """
    for move in range(graph.moves):
        size = 1
        for walker in range(walkers):
            slot = states[row * walkers + walker] * graph.moves + move
            count = 0
            for link in range(graph.first[slot], graph.first[slot + 1]):
                count += distance[graph.links[link]] <= left
            size = min(size * count, TOO_MANY)
        if size and top + size <= ceiling:
            _multiply(graph, distance, left, states, row, move, top, walkers)
        top += size
    return top


@inline
def _multiply(
    graph: Adjacency,
    distance: Int32s,
    left: int,
    states: Int32s,
    row: int,
    move: int,
    top: int,
    walkers: int,
) -> None:
    size = 1
    for walker in range(walkers):
        slot = states[row * walkers + walker] * graph.moves + move
        target = top
        for link in range(graph.first[slot], graph.first[slot + 1]):
            if distance[graph.links[link]] <= left:
                for source in range(top, top + size):
                    for earlier in range(walker):
                        states[target * walkers + earlier] = states[source * walkers + earlier]
                    states[target * walkers + walker] = graph.links[link]
                    target += 1
        size = target - top
