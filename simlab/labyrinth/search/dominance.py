"""A forward wave for two corridors, which keeps only the states that no other dominates.

Where no move lets one position of a walker overtake another, nearer to the goal is never worse. So
a state can go if another of its layer is at least as near for both walkers, and no visited set is
needed. The backward wave must stay at the goal meanwhile, or the two could pass each other.
"""

from typing import NamedTuple

import numpy as np

from simlab.labyrinth.search.expansion import (
    ARRIVED,
    END,
    LAYERS,
    NEEDS_ROOM,
    NEXT,
    PAUSED,
    WANTED,
    WORK,
    Chunk,
)
from simlab.labyrinth.search.network import FAR
from simlab.labyrinth.search.tables import Tables
from simlab.native import Int32s, kernel

_FEWEST_NODES = 1000
"""Below this there is nothing to gain, and the state map shows the ordinary search."""


class Dominance(NamedTuple):
    """Two walkers whose positions are in a strict order that every move keeps."""

    nodes: Int32s
    """Each walker's nodes in turn, ordered by distance to the goal."""
    second: int
    """Where the second walker's begin."""
    ahead: Int32s
    """The distance after a move, indexed [node, move]."""
    nearest: Int32s
    """Scratch: the second walker's least distance, for each distance of the first."""


def dominance_of(tables: Tables) -> Dominance | None:
    """The order of both walkers' nodes, if there is one that every move keeps."""
    if tables.walkers != 2 or tables.nodes < _FEWEST_NODES:
        return None
    distances = [tables.to_goal[tables.nodes_of(walker)] for walker in range(2)]
    if any(distance.max() != len(distance) - 1 for distance in distances):
        return None  # Two nodes are equally far.
    second = tables.offsets[1]
    ahead = tables.to_goal[tables.steps]
    orders = [distances[0].argsort(), second + distances[1].argsort()]
    if any((np.diff(ahead[order], axis=0) < 0).any() for order in orders):
        return None  # A move lets one node overtake another.
    nodes = np.concatenate(orders, dtype=np.int32)
    return Dominance(nodes, second, ahead, np.full(second, FAR, np.int32))


@kernel
def advance_undominated(dominance: Dominance, chunk: Chunk, longest: int, layers: int) -> int:
    """Expand as `expansion.advance` does, but a whole layer at a time."""
    nodes, second, ahead, nearest = dominance
    states, cursor = chunk.states, chunk.cursor
    while cursor[WORK] > 0 and cursor[LAYERS] < layers:
        low, high = cursor[NEXT], cursor[END]
        cursor[WANTED] = 4 * (high - low) + 1
        if high + cursor[WANTED] > chunk.rows:
            return NEEDS_ROOM
        least, most = FAR, 0
        for row in range(low, high):
            for move in range(4):
                a, b = ahead[4 * states[2 * row] + move], ahead[4 * states[2 * row + 1] + move]
                nearest[a] = min(nearest[a], b)
                least, most = min(least, a), max(most, a)
        left = longest - chunk.depth - cursor[LAYERS]
        record, top = left + 1, high
        for a in range(least, most + 1):
            b, nearest[a] = nearest[a], FAR
            states[2 * top], states[2 * top + 1] = nodes[a], nodes[second + b * (b < record)]
            top += (b < record) & (a <= left)
            record = min(record, b)
        cursor[WORK] -= high - low + most - least
        cursor[LAYERS] += 1
        cursor[NEXT], cursor[END], chunk.starts[cursor[LAYERS]] = high, top, top
        if top == high:
            return PAUSED
        if states[2 * high] == nodes[0] and states[2 * high + 1] == nodes[second]:
            return ARRIVED
    return PAUSED
