"""Lower bounds on the moves that a state still needs, and the pruning they allow.

Every bound here is consistent: one move lowers it by one at most. `supersequence` and
`relaxation` build the stronger ones, and `expansion` applies them to each new state.
"""

from typing import NamedTuple

import numpy as np

from simlab.labyrinth.search.filtering import BLOCK, compact
from simlab.labyrinth.search.network import FAR, Network
from simlab.labyrinth.search.supersequence import (
    Supersequence,
    build_supersequence,
    supersequence_length,
)
from simlab.native import Int32s, Int64s, Runner, inline, kernel

_SLICE = 200_000
"""The most states that a kernel reads between two checks of the limits."""


class Pairs(NamedTuple):
    """Distances for pairs of walkers in simplified mazes."""

    classes: Int32s
    """The row or column of each node."""
    layout: Int64s
    """Four numbers a pair: its two walkers, the length of a row, and where its table begins."""
    distance: Int32s
    size: int


NO_PAIRS = Pairs(np.zeros(1, np.int32), np.zeros(1, np.int64), np.zeros(1, np.int32), 0)


class Bounds(NamedTuple):
    """A wave's lower bounds: towards the goal if it runs forward, or else towards the origin."""

    distance: Int32s
    supersequence: Supersequence
    pairs: Pairs


class Horizon(NamedTuple):
    """The opposite frontier, which every solution has yet to cross."""

    depth: int
    """The depth at which a wave must have reached it, for a solution short enough to matter."""
    highest: int
    """The highest bound of any of its states."""
    stairs: Int32s
    """The last walker's greatest distance, among states whose first walker's is at least i."""
    top: int
    """The index from which `stairs` has no state."""


NO_HORIZON = Horizon(FAR // 2, 0, np.array([0, -FAR], np.int32), 1)
"""The horizon that drops only the states in which a walker can no longer arrive."""


def towards_goal(network: Network) -> Bounds:
    return Bounds(network.to_goal, build_supersequence(network, is_forward=True), NO_PAIRS)


def towards_origin(network: Network) -> Bounds:
    return Bounds(network.from_origin, build_supersequence(network, is_forward=False), NO_PAIRS)


def horizon_of(run: Runner, bounds: Bounds, frontier: Int32s, depth: int) -> Horizon:
    first = bounds.distance.take(frontier[:, 0])
    last = bounds.distance.take(frontier[:, -1])
    # A state from which a walker cannot arrive is on no solution.
    top = int(first.max(initial=0, where=first < FAR)) + 1
    stairs = np.full(top + 1, -FAR, np.int32)
    run(_build_stairs, first, last, len(frontier), stairs, top)
    return Horizon(depth, _extreme(run, bounds, frontier, sign=1), stairs, top)


def lowest_bound(run: Runner, bounds: Bounds, states: Int32s) -> int:
    return -_extreme(run, bounds, states, sign=-1)


def _extreme(run: Runner, bounds: Bounds, states: Int32s, sign: int) -> int:
    """The highest of `sign` times the bound, among the states that can arrive."""
    parts = (states[start : start + _SLICE] for start in range(0, len(states), _SLICE))
    found = (run(_extreme_bound, bounds, part, len(part), part.shape[1], sign) for part in parts)
    return max(found, default=-FAR)


@inline
def bound_of(bounds: Bounds, states: Int32s, at: int, walkers: int) -> int:
    a, b = states[at], states[at + walkers - 1]
    left_a, left_b = bounds.distance[a], bounds.distance[b]
    bound: int = max(left_a, left_b)
    if bounds.supersequence.rows:
        bound = supersequence_length(bounds.supersequence, a, b, left_a, left_b)
    for walker in range(1, walkers - 1):
        bound = max(bound, bounds.distance[states[at + walker]])
    classes, layout = bounds.pairs.classes, bounds.pairs.layout
    for pair in range(bounds.pairs.size):
        row = classes[states[at + layout[4 * pair]]]
        column = classes[states[at + layout[4 * pair + 1]]]
        index = layout[4 * pair + 3] + row * layout[4 * pair + 2] + column
        bound = max(bound, bounds.pairs.distance[index])
    return bound


@inline
def drop_hopeless(
    bounds: Bounds, horizon: Horizon, depth: int, states: Int32s, low: int, high: int, walkers: int
) -> int:
    """Compact the rows `low` to `high` to those that can reach the horizon in time."""
    left = horizon.depth - depth
    kept = low
    for block in range(low, high, BLOCK):
        count = min(BLOCK, high - block)
        mask = 0
        for index in range(count):
            at = (block + index) * walkers
            first, last = bounds.distance[states[at]], bounds.distance[states[at + walkers - 1]]
            is_near = horizon.stairs[min(max(first - left, 0), horizon.top)] >= last - left
            is_in_time = bound_of(bounds, states, at, walkers) - horizon.highest <= left
            mask |= (is_near & is_in_time) << index
        kept = compact(states, block, mask, kept, walkers)
    return kept


@kernel
def _build_stairs(first: Int32s, last: Int32s, count: int, stairs: Int32s, top: int) -> int:
    for row in range(count):
        if max(first[row], last[row]) < FAR:
            stairs[first[row]] = max(stairs[first[row]], last[row])
    for index in range(top - 1, -1, -1):
        stairs[index] = max(stairs[index], stairs[index + 1])
    return 0


@kernel
def _extreme_bound(bounds: Bounds, states: Int32s, count: int, walkers: int, sign: int) -> int:
    extreme = -FAR
    for row in range(count):
        bound = bound_of(bounds, states, row * walkers, walkers)
        if bound < FAR:
            extreme = max(extreme, sign * bound)
    return extreme
