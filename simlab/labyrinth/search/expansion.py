"""The inner loop of every wave: from one layer of states to the next.

For each batch of the frontier it generates successors or `predecessors`, keeps those that `seen`
does not hold, and drops those that `bounds` rules out. `wave` owns the memory and calls it.
"""

from typing import NamedTuple

from simlab.labyrinth.search.bounds import Bounds, Horizon, bound_of, drop_hopeless
from simlab.labyrinth.search.filtering import BLOCK
from simlab.labyrinth.search.network import Adjacency
from simlab.labyrinth.search.predecessors import TOO_MANY, Shortcuts, full_product, short_product
from simlab.labyrinth.search.seen import Store, keep_new
from simlab.native import Int32s, Int64s, inline, kernel

# Why `advance` returned.
PAUSED, NEEDS_ROOM, ARRIVED = range(3)
# The entries of a chunk's cursor.
CURSOR_SIZE = 7
LAYERS, NEXT, END, WANTED, WORK, DROPPED, PRUNE_AT = range(CURSOR_SIZE)

_BATCH = 2 * BLOCK
"""The rows expanded at once. Their successors fill whole blocks, and stay in the cache."""
_BACKWARD_COST = 4
"""The work charged for expanding a row backwards, where forwards it is 1."""
_SELDOM_DROPPED = 32
"""Pruning skips one layer for each this many states that it kept per state dropped."""
_LONGEST_REST = 7
"""The most layers that pruning skips in a row."""


class Chunk(NamedTuple):
    """Consecutive layers. The last complete one is the frontier, and the next grows after it."""

    states: Int32s
    starts: Int32s
    """The first row of each layer, and of the next layer."""
    cursor: Int64s
    """Complete layers; the next row to expand; rows in use; rows wanted; work left; how many states
    pruning has dropped from the next layer; and the depth at which it is next due."""
    rows: int
    depth: int
    """The depth of the first layer."""


class ExpansionContext(NamedTuple):
    """What the inner loop needs to know about its wave."""

    graph: Adjacency
    shortcuts: Shortcuts
    bounds: Bounds
    walkers: int
    first_jumper: int
    """The first walker's nodes below this have no jump left."""
    is_forward: int
    is_pruned: int


class BeamSettings(NamedTuple):
    """The settings of a wave that keeps only the `width` best states a layer; 0 keeps all."""

    width: int
    bound_weight: int
    """How much the lower bound counts, beside the sum of all distances."""
    ranks: Int32s


@kernel
def advance_pair(
    context: ExpansionContext,
    store: Store,
    chunk: Chunk,
    horizon: Horizon,
    beam: BeamSettings,
    layers: int,
) -> int:
    """Advance two walkers. With their number constant, the compiler unrolls the loops over them."""
    return advance(context, store, chunk, horizon, beam, layers, 2)


@inline
def advance(
    context: ExpansionContext,
    store: Store,
    chunk: Chunk,
    horizon: Horizon,
    beam: BeamSettings,
    layers: int,
    walkers: int,
) -> int:
    """Expand until the chunk has `layers` layers, or the work is used up."""
    states, cursor = chunk.states, chunk.cursor
    while cursor[WORK] > 0 and cursor[LAYERS] < layers:
        row, end, next_layer = cursor[NEXT], cursor[END], chunk.starts[cursor[LAYERS]]
        depth = chunk.depth + cursor[LAYERS]
        if row == next_layer:
            best = 1
            if beam.width:
                cursor[END], best = _keep_best(
                    context.bounds, beam, states, next_layer, end, walkers
                )
            elif depth >= cursor[PRUNE_AT]:
                # Where hardly anything is dropped, testing every layer costs more than it saves.
                rest = (end - next_layer) // (_SELDOM_DROPPED * (cursor[DROPPED] + 1))
                cursor[PRUNE_AT], cursor[DROPPED] = depth + 1 + min(rest, _LONGEST_REST), 0
            cursor[LAYERS] += 1
            chunk.starts[cursor[LAYERS]] = cursor[END]
            if best == 0 or end == next_layer:
                return ARRIVED if best == 0 else PAUSED
            continue
        stop = min(row + _BATCH, next_layer)
        room = min(chunk.rows - end, store.capacity - store.used[0])
        left = horizon.depth - depth + horizon.highest if context.is_pruned else TOO_MANY
        if context.is_forward:
            cursor[WANTED] = (stop - row) * context.graph.moves
            if cursor[WANTED] > room:
                return NEEDS_ROOM
            top = _successors(context, states, row, stop, end, walkers)
        else:
            stop, top = _predecessors(context, chunk, row, stop, end, room, left, walkers)
            if stop == row:
                return NEEDS_ROOM
        cursor[WORK] -= top - end + (stop - row) * (1 if context.is_forward else _BACKWARD_COST)
        top = keep_new(store, states, end, top, walkers)
        if context.is_pruned and depth >= cursor[PRUNE_AT]:
            cursor[DROPPED] += top
            top = drop_hopeless(context.bounds, horizon, depth, states, end, top, walkers)
            cursor[DROPPED] -= top
        cursor[NEXT], cursor[END] = stop, top
    return PAUSED


@inline
def _successors(
    context: ExpansionContext, states: Int32s, low: int, high: int, top: int, walkers: int
) -> int:
    links, moves = context.graph.links, context.graph.moves
    for row in range(low, high):
        can_jump = states[row * walkers] >= context.first_jumper
        for walker in range(walkers):
            slot = states[row * walkers + walker] * moves
            at = top * walkers + walker
            for move in range(4):  # Fixed ranges get unrolled.
                states[at + move * walkers] = links[slot + move]
            if can_jump:
                for move in range(4, 8):
                    states[at + move * walkers] = links[slot + move]
        top += 8 if can_jump else 4
    return top


@inline
def _predecessors(
    context: ExpansionContext,
    chunk: Chunk,
    low: int,
    high: int,
    top: int,
    room: int,
    left: int,
    walkers: int,
) -> tuple[int, int]:
    """Append predecessors. Returns the first row left out for want of room, and the new top."""
    graph, states, ceiling = context.graph, chunk.states, top + room
    for row in range(low, high):
        after = -1
        if walkers == 2 and context.shortcuts.is_built and top + 4 * graph.moves <= ceiling:
            after = short_product(context.shortcuts, graph.moves, states, row, top)
        if after < 0:
            distance = context.bounds.distance
            after = full_product(graph, distance, left, states, row, top, ceiling, walkers)
            if after > ceiling:
                chunk.cursor[WANTED] = after - top
                return row, top
        top = after
    return high, top


@inline
def _keep_best(
    bounds: Bounds, beam: BeamSettings, states: Int32s, low: int, high: int, walkers: int
) -> tuple[int, int]:
    """Compact a layer to the beam's width. Returns its new end and its best rank."""
    ranks, count = beam.ranks, high - low
    best, worst = TOO_MANY, 0
    for index in range(count):
        at = (low + index) * walkers
        rank = beam.bound_weight * bound_of(bounds, states, at, walkers)
        for walker in range(walkers):
            rank += bounds.distance[states[at + walker]]
        rank = min(rank, TOO_MANY)
        ranks[index] = rank
        best, worst = min(best, rank), max(worst, rank)
    if count <= beam.width:
        return high, best
    cut, spare = best, beam.width
    while cut < worst:  # Bisect for the rank at which the beam fills up.
        middle = (cut + worst) >> 1
        better = 0
        for index in range(count):
            better += ranks[index] <= middle
        if better >= beam.width:
            worst = middle
        else:
            cut, spare = middle + 1, beam.width - better
    kept = low
    for index in range(count):
        for walker in range(walkers):
            states[kept * walkers + walker] = states[(low + index) * walkers + walker]
        spare -= ranks[index] == cut
        kept += (ranks[index] < cut) | ((ranks[index] == cut) & (spare >= 0))
    return kept, best
