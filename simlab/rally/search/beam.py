"""A beam search over hops, for boards too crowded to search completely.

It prefers positions whose charged batteries still lie close together, and clears the board from
far to near towards a randomly chosen last battery. No one set of weights suits all boards, so each
attempt draws another.
"""

from collections.abc import Callable
from random import Random
from typing import NamedTuple

import numpy as np

from simlab.native import Int32s, Int64s, kernel
from simlab.rally.search.crowding import (
    Neighbours,
    distances_from,
    find_neighbours,
    risk_of_emptying,
)
from simlab.rally.search.hops import Board, Hops, can_burn, deposit, hash_of, is_connected

_MOST_CHOICES = 16
"""A position offers only this many of its hops, the shortest."""


class _Weights(NamedTuple):
    """How one attempt scores positions."""

    emptied: int
    """The reward for each battery emptied."""
    spent: int
    """The penalty for each unit of charge used."""
    pull: int
    """The reward for each step that the robot, or an emptied battery, is from the last one."""
    remoteness: Int32s
    """Each node's distance from the last battery."""
    siblings: int
    """How many positions of a layer may have the same batteries left. Few keep a beam varied."""
    salt: int
    """Varies the small noise that breaks ties."""


class _Layer(NamedTuple):
    """The positions that the beam keeps after the same number of hops."""

    positions: Int32s
    score: Int64s
    charged: Int32s
    emptied: Int64s
    """A hash of which batteries have been emptied."""
    width: int


class _Offers(NamedTuple):
    """The positions that could follow a layer, each as its parent and a choice."""

    parent: Int64s
    choice: Int64s
    score: Int64s
    key: Int64s
    order: Int64s


class _Tally(NamedTuple):
    """Small hash tables. A collision only costs the beam one position."""

    keys: Int64s
    siblings: Int32s
    size: int
    scratch: Int32s


class Beam:
    """A series of beam searches on one board. It can find a solution, but not rule one out."""

    def __init__(self, board: Board, seed: int) -> None:
        self.states = 0
        self._board = board
        self._random = Random(seed)
        self._neighbours = find_neighbours(board.hops)

    def _draw_weights(self) -> _Weights:
        choose = self._random.choice
        last = choose(self._board.charged)
        return _Weights(
            emptied=choose((-1000, 0, 600)),
            spent=choose((50, 100, 400)),
            pull=choose((30, 100, 300)),
            remoteness=distances_from(self._board.hops, last),
            siblings=choose((4, 10)),
            salt=choose(range(1, 1000)),
        )

    def _new_layer(self, width: int) -> _Layer:
        zeros = self._board.run.memory.zeros
        return _Layer(
            positions=zeros(width * len(self._board.root), np.int32),
            score=zeros(width, np.int64),
            charged=zeros(width, np.int32),
            emptied=zeros(width, np.int64),
            width=width,
        )

    def search(self, width: int, is_needless: Callable[[], bool]) -> list[int] | None:
        """The choices of a solution, if one search of this width finds any."""
        run, hops, root = self._board.run, self._board.hops, self._board.root
        weights = self._draw_weights()
        zeros = run.memory.zeros
        slots = 4 * width + 1
        layer, following = self._new_layer(width), self._new_layer(width)
        offers = _Offers(*(zeros(width * _MOST_CHOICES, np.int64) for _ in _Offers._fields))
        tally = _Tally(
            zeros(slots, np.int64), zeros(slots, np.int32), slots, zeros(2 * len(root), np.int32)
        )
        layer.positions[: len(root)] = root
        layer.charged[0] = len(self._board.charged)
        size = 1
        history = []
        while size and not is_needless():
            count = run(_offer, hops, self._neighbours, weights, layer, size, offers)
            offers.order[:count] = np.argsort(offers.score[:count])
            tally.siblings.fill(weights.siblings)
            history.append(zeros(2 * width, np.int32))
            size = run(_select, hops, layer, offers, count, following, history[-1], tally)
            self.states += abs(size)
            if size < 0:
                return _read_choices(history, -size - 1)
            layer, following = following, layer
        return None


def _read_choices(history: list[Int32s], index: int) -> list[int]:
    choices = []
    for kept in reversed(history):
        index, choice = kept[2 * index : 2 * index + 2].tolist()
        choices.append(choice)
    return choices[::-1]


@kernel
def _offer(
    hops: Hops, near: Neighbours, weights: _Weights, layer: _Layer, size: int, offers: _Offers
) -> int:
    """Lower scores are better."""
    positions, batteries, keys = layer.positions, hops.batteries, hops.keys
    count = 0
    for parent in range(size):
        at, last = parent * (batteries + 2), count + _MOST_CHOICES
        token, node = positions[at + batteries], positions[at + batteries + 1]
        before = hash_of(hops, positions, at)
        for choice in range(2 * hops.first[node], 2 * hops.first[node + 1]):
            if count == last or hops.length[choice >> 1] > token >> 1:
                break
            target, left = hops.target[choice >> 1], deposit(hops, choice, token)
            taken = positions[at + target]
            if left < 0 or taken == 0:
                continue
            key = before + keys[target] * (left - taken) + keys[batteries] * (taken - token)
            key += keys[batteries + 1] * (target - node)
            score = layer.score[parent] + weights.spent * ((token >> 1) - (left >> 1))
            score -= weights.pull * (weights.remoteness[target] - weights.remoteness[node])
            if left == 0:
                score += risk_of_emptying(near, positions, at, target)
                score -= weights.emptied + weights.pull * weights.remoteness[target]
            offers.parent[count], offers.choice[count], offers.key[count] = parent, choice, key
            offers.score[count] = score + key % 1021 * weights.salt % 17
            count += 1
    return count


@kernel
def _select(
    hops: Hops,
    layer: _Layer,
    offers: _Offers,
    count: int,
    following: _Layer,
    kept: Int32s,
    tally: _Tally,
) -> int:
    """Fill the next layer with the best offers. Its size is negative if its last one is solved."""
    batteries, positions, size = hops.batteries, following.positions, 0
    for rank in range(count):
        offer = offers.order[rank]
        parent, choice, key = offers.parent[offer], offers.choice[offer], offers.key[offer]
        target, is_emptying = hops.target[choice >> 1], choice & 1
        emptied = layer.emptied[parent] + is_emptying * hops.keys[target]
        if tally.keys[key % tally.size] == key or tally.siblings[emptied % tally.size] == 0:
            continue
        tally.keys[key % tally.size] = key
        source, at = parent * (batteries + 2), size * (batteries + 2)
        for index in range(batteries):
            positions[at + index] = layer.positions[source + index]
        positions[at + batteries], positions[at + batteries + 1] = positions[at + target], target
        positions[at + target] = deposit(hops, choice, layer.positions[source + batteries])
        charged = layer.charged[parent] - is_emptying
        if not is_connected(hops, positions, at, charged, tally.scratch):
            continue
        tally.siblings[emptied % tally.size] -= 1
        following.score[size], following.emptied[size] = offers.score[offer], emptied
        following.charged[size], kept[2 * size], kept[2 * size + 1] = charged, parent, choice
        size += 1
        if charged == 0 and can_burn(hops, target, positions[at + batteries]):
            return -size
        if size == following.width:
            break
    return size
