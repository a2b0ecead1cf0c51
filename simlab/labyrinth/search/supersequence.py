"""A lower bound from the moves that two walkers cannot avoid.

Where a walker's route is the only way on, it needs exactly that move there; elsewhere it needs
some move (a wildcard). A solution holds both walkers' needs in order, so it is no shorter than
their shortest common supersequence.
"""

from typing import NamedTuple

import numpy as np

from simlab.labyrinth.search.network import Adjacency, Network
from simlab.native import Bytes, Int32s, Int64s, count_bits, inline, kernel

_WILDCARD = 4
_USELESS_WILDCARDS = 0.8
"""With this share of wildcards in a route, the bound is hardly above the distances."""
_MAX_TABLE_WORDS = 12_000_000
_ROOM_PER_WORD = 32
"""The free bytes asked for, several times those taken: the search needs memory more."""
_LOW_HALF = 0xFFFFFFFF


class Supersequence(NamedTuple):
    """The tables from which `supersequence_length` reads the bound."""

    detour: Int32s
    """How many moves a node is from the place where its walker's needs begin."""
    table: Int64s
    """Longest common subsequences: 32 differences a word, under the sum of those before."""
    rows: int
    """The table runs down the rows of each word in turn. With 0 rows, there is no table."""


NO_SUPERSEQUENCE = Supersequence(np.zeros(1, np.int32), np.zeros(1, np.int64), 0)


def build_supersequence(network: Network, *, is_forward: bool) -> Supersequence:
    """The bound for the first and the last walker, where no jump can help them on their way."""
    run = network.run
    if is_forward:
        graph, inverse, distance = network.forward, network.backward, network.to_goal
    else:
        graph, inverse, distance = network.backward, network.forward, network.from_origin
    walkers = [0, network.walkers - 1]
    jump_levels = [network.jump_level(walker, 0 if is_forward else -1) for walker in walkers]
    roots = network.origins[0, walkers] if is_forward else network.goals[-1, walkers]
    rows, columns = distance[roots].tolist()
    words = columns // 32 + 1
    size = (rows + 1) * words
    fits = size <= _MAX_TABLE_WORDS and run.memory.has_room(_ROOM_PER_WORD * size)
    if network.walkers == 1 or not fits:
        return NO_SUPERSEQUENCE
    detour, place, stack = (run.memory.zeros(network.nodes, np.int32) for _ in range(3))
    detour[:] = distance
    place.fill(-1)
    needs = []
    for node, length, jump_level in zip(roots, (rows, columns), jump_levels, strict=True):
        route, letters = np.zeros(length + 1, np.int32), np.zeros(length + 1, np.uint8)
        run(_follow_route, graph, distance, node, route, letters)
        place[jump_level] = 0
        place[route] = np.arange(length + 1)
        run(_find_needs, inverse, distance, route, length, letters, place, detour, stack)
        needs.append(letters[1:])
    if any(map(_is_mostly_wildcards, needs)):
        return NO_SUPERSEQUENCE
    matches = _match_bits(needs[1], words)
    table = run.memory.zeros(size, np.int64)
    run(_fill_table, needs[0], rows, matches, words, table, np.zeros(rows + 1, np.int64))
    return Supersequence(detour, table, rows + 1)


def _is_mostly_wildcards(letters: Bytes) -> bool:
    return bool(np.count_nonzero(letters == _WILDCARD) >= _USELESS_WILDCARDS * len(letters))


def _match_bits(letters: Bytes, words: int) -> Int64s:
    """A row of words for each move and the wildcard, with a bit for each letter that it matches."""
    matches = np.zeros((_WILDCARD + 1, words * 32), np.bool_)
    moves = np.arange(_WILDCARD)[:, None]
    matches[:_WILDCARD, : len(letters)] = (letters == moves) | (letters == _WILDCARD)
    matches[_WILDCARD, : len(letters)] = True
    return np.packbits(matches, bitorder="little").view("<u4").astype(np.int64)


@inline
def supersequence_length(bound: Supersequence, a: int, b: int, left_a: int, left_b: int) -> int:
    """The bound for nodes a and b, whose distances are `left_a` and `left_b`."""
    detour = max(bound.detour[a], bound.detour[b])
    row, column = max(left_a - detour, 0), max(left_b - detour, 0)
    word = bound.table[(column >> 5) * bound.rows + row]
    common = (word >> 32) + count_bits(word & ((1 << (column & 31)) - 1))
    length: int = detour + row + column - common
    return length


@kernel
def _follow_route(
    graph: Adjacency, distance: Int32s, node: int, route: Int32s, letters: Bytes
) -> int:
    """One shortest route, indexed by distance, with the move that leaves each of its nodes."""
    for left in range(distance[node], 0, -1):
        route[left] = node
        ahead = -1
        for move in range(graph.moves):
            slot = node * graph.moves + move
            for link in range(graph.first[slot], graph.first[slot + 1]):
                if graph.links[link] == ahead:
                    letters[left] = _WILDCARD
                elif ahead < 0 and distance[graph.links[link]] == left - 1:
                    ahead = graph.links[link]
                    letters[left] = move
        node = ahead
    route[0] = node
    return 0


@kernel
def _find_needs(
    inverse: Adjacency,
    distance: Int32s,
    route: Int32s,
    length: int,
    letters: Bytes,
    place: Int32s,
    detour: Int32s,
    stack: Int32s,
) -> int:
    """Flood back from the route's end, opening its links one at a time.

    A link is the only way on if the flood has not got round it by the time it opens.
    `place` holds the index of each node of the route, and -1 for a node flooded or out of bounds.
    """
    farthest = 0
    for stage in range(length + 1):
        if stage > 0 and farthest >= stage:
            letters[stage] = _WILDCARD
            if place[route[stage]] < 0:
                continue
        farthest = max(farthest, stage)
        stack[0] = route[stage]
        place[route[stage]] = -1
        height = 1
        while height:
            height -= 1
            node = stack[height]
            left = distance[node]
            detour[node] = max(left - farthest, 0)
            closed = route[left + 1] if left < length and route[left] == node else -1
            slot = node * inverse.moves
            for link in range(inverse.first[slot], inverse.first[slot + inverse.moves]):
                other = inverse.links[link]
                if place[other] >= 0 and other != closed:
                    farthest = max(farthest, place[other])
                    place[other] = -1
                    stack[height] = other
                    height += 1
    return 0


@kernel
def _fill_table(
    letters: Bytes, rows: int, matches: Int64s, words: int, table: Int64s, carries: Int64s
) -> int:
    """The bit-parallel recurrence for common subsequences, 32 columns at a time."""
    for word in range(words):
        flat = _LOW_HALF
        for row in range(rows):
            match = matches[letters[row] * words + word]
            added = flat + (flat & match) + (carries[row] & 1)
            flat = (added | (flat & ~match)) & _LOW_HALF
            total = carries[row] >> 1
            table[word * (rows + 1) + row + 1] = total << 32 | (flat ^ _LOW_HALF)
            carries[row] = (total + count_bits(flat ^ _LOW_HALF)) << 1 | added >> 32
    return 0
