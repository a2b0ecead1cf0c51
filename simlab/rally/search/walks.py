"""The lengths that a walk between two batteries can have.

A walk that passes two adjacent free cells, or a teleporter, is *stretchable*: it can be made longer
by any even amount. Every other walk has length 1 or 2. So for each pair of cells it is enough to
know the shortest walk of each parity, stretchable or not.
"""

from itertools import pairwise
from typing import NamedTuple

import numpy as np

from simlab.core.moves import STEPS, Cell, Move
from simlab.native import Bytes, Int32s, Runner, kernel
from simlab.rally.level import Rally


class Floor(NamedTuple):
    """The board as a graph of places.

    Places are cells, then one more for each cell: having just stepped onto its teleporter.
    """

    onward: Int32s
    """Five places for each place, one for each move; -1 where there is none."""
    ends_walk: Bytes
    stretches: Bytes


_MOVES = (*STEPS, Move.TELEPORT)


class Walks:
    """Finds the walks from a cell, and spells one of a given length as moves."""

    def __init__(self, level: Rally, run: Runner) -> None:
        self._level = level
        self._run = run
        self._cells = level.width * level.height
        self._floor = self._build_floor()
        # A search state is place * 4 + parity * 2 + stretchable.
        self._length, self._parent, self._queue = (
            run.memory.zeros(8 * self._cells, np.int32) for _ in range(3)
        )

    def place_of(self, cell: Cell) -> int:
        return cell[1] * self._level.width + cell[0]

    def _build_floor(self) -> Floor:
        level, cells = self._level, self._cells
        padded = np.pad(np.arange(cells).reshape(level.height, -1), 1, constant_values=-1)
        onward = np.full((2 * cells, len(_MOVES)), -1, np.int32)
        for index, (dx, dy) in enumerate(move.offset for move in STEPS):
            onward[:cells, index] = np.roll(padded, (-dy, -dx), (0, 1))[1:-1, 1:-1].ravel()
        ends_walk = np.zeros(2 * cells, np.uint8)
        ends_walk[list(map(self.place_of, level.batteries))] = 1
        steps = onward[:, : len(STEPS)]
        pads = list(map(self.place_of, level.partners))
        steps[np.isin(steps, pads)] += cells
        is_plain = (steps >= 0) & (steps < cells) & (ends_walk[steps] == 0)
        stretches = (is_plain.any(axis=1) & (ends_walk == 0)).astype(np.uint8)
        stretches[pads] = 1
        for pad, partner in zip(pads, level.partners.values(), strict=True):
            onward[[pad, pad + cells], -1] = self.place_of(partner)
        return Floor(onward.ravel(), ends_walk, stretches)

    def explore(self, origin: Cell, longest: int) -> tuple[Int32s, Int32s]:
        """The search states at which walks end, shortest first, and their lengths."""
        self._length.fill(-1)
        found = self._run(
            _explore,
            self._floor,
            self.place_of(origin),
            longest,
            self._length,
            self._parent,
            self._queue,
        )
        states = self._queue[1:found]
        return states, self._length[states]

    def moves(self, origin: Cell, place: int | None, length: int) -> list[Move]:
        """A walk of exactly this length, to a place or to anywhere."""
        states, lengths = self.explore(origin, length)
        is_stretchable = states & 1 == 1
        fits = (lengths == length) | (is_stretchable & (lengths % 2 == length % 2))
        if place is not None:
            fits &= states >> 2 == place
        state = int(states[fits][0])
        spare = length - int(self._length[state])
        places = [state >> 2]
        while (state := int(self._parent[state])) >= 0:
            places.append(state >> 2)
        return self._spell([self.place_of(origin), *reversed(places)], spare)

    def _spell(self, places: list[int], spare: int) -> list[Move]:
        """The moves along the places, with `spare` more spent going to and fro."""
        onward = self._floor.onward.reshape(-1, len(_MOVES))
        if spare:
            index = next(i for i, place in enumerate(places) if self._floor.stretches[place])
            here = places[index]
            beside = (
                p
                for p in onward[here, ::-1].tolist()
                if 0 <= p < self._cells and not self._floor.ends_walk[p]
            )
            places[index:index] = [here, next(beside)] * (spare // 2)
        steps = (step for step in pairwise(places) if step[0] < self._cells)
        return [_MOVES[onward[here].tolist().index(there)] for here, there in steps]


@kernel
def _explore(
    floor: Floor, origin: int, longest: int, length: Int32s, parent: Int32s, queue: Int32s
) -> int:
    """Breadth-first. The origin itself is left unmarked, so that a walk can come back to it."""
    queue[0] = origin * 4 + floor.stretches[origin]
    head, tail = 0, 1
    while head < tail:
        state = queue[head]
        so_far = length[state] if head else 0
        if so_far < longest and not (head and floor.ends_walk[state >> 2]):
            for move in range(5):
                place = floor.onward[(state >> 2) * 5 + move]
                if place >= 0:
                    following = place * 4 + (~so_far & 1) * 2 + (state & 1 | floor.stretches[place])
                    if length[following] < 0:
                        length[following] = so_far + 1
                        parent[following] = state if head else -1
                        queue[tail] = following
                        tail += 1
        head += 1
    return tail
