"""The game as hops from battery to battery.

Burning charge on the way is decided late. A battery that was carried along a stretchable walk is
*slack*: it stands for its charge and for every smaller one of the same parity. A *token* is a
battery as one number: twice its charge, plus 1 if it is slack.
"""

from random import Random
from typing import NamedTuple

import numpy as np

from simlab.core.moves import Move
from simlab.native import Int32s, Int64s, Runner, inline
from simlab.rally.level import Rally, State
from simlab.rally.search.walks import Walks

_NEVER = 1 << 20
"""The length of a walk that does not exist: more than any charge."""


class Hops(NamedTuple):
    """The walks between nodes, which are the battery cells and then the robot's first cell."""

    first: Int32s
    """Where each node's hops begin. They are sorted by length."""
    target: Int32s
    length: Int32s
    is_stretchable: Int32s
    burn: Int32s
    """For each node: its shortest stretchable walks, even and odd, and its longest walk."""
    keys: Int64s
    """Random numbers for hashing: one for each battery's token, the carried one, and the robot."""
    batteries: int


class Board:
    """A level in one state as the searches see it, and the way back from their hops to moves."""

    def __init__(self, level: Rally, state: State, run: Runner) -> None:
        self.run = run
        self._state = state
        self._cells = [*level.batteries, state.robot]
        self._walks = Walks(level, run)
        self.hops = self._find_hops(level)
        tokens = [2 * charge for charge in (*state.charges, state.charge)]
        self.root = np.array([*tokens, len(level.batteries)], np.int32)
        """A position: the token on each battery cell, the carried token, and the robot's node."""
        self.charged = [node for node, charge in enumerate(state.charges) if charge]
        """The nodes whose batteries are not empty at the root."""

    def _find_hops(self, level: Rally) -> Hops:
        count = len(level.batteries)
        longest = max([self._state.charge, *self._state.charges])
        node_at = np.full(2 * level.width * level.height, -1)
        for node, charge in enumerate(self._state.charges):
            node_at[self._walks.place_of(self._cells[node])] = node if charge else -1
        columns, burn = [], []
        for cell in self._cells:
            states, lengths = self._walks.explore(cell, longest)
            nodes = node_at[states >> 2]
            kinds = states & 3  # Twice the parity, plus 1 if the walk is stretchable.
            columns.append(np.array([nodes, lengths, kinds & 1], np.int32)[:, nodes >= 0])
            burn += [
                *(lengths[kinds == kind].min(initial=_NEVER) for kind in (1, 3)),
                lengths.max(initial=0),
            ]
        first = np.cumsum([0, *(part.shape[1] for part in columns)], dtype=np.int32)
        table = self.run.memory.zeros(3 * (int(first[-1]) + 1), np.int32).reshape(3, -1)
        table[:, :-1] = np.concatenate(columns, axis=1)
        random = Random(0)
        keys = np.array([random.getrandbits(36) for _ in range(count + 2)], np.int64)
        return Hops(first, table[0], table[1], table[2], np.array(burn, np.int32), keys, count)

    def spell(self, choices: list[int]) -> tuple[Move, ...]:
        """The key presses for a list of choices, each `2 * hop + (1 if it arrives empty)`."""
        hops = self.hops
        nodes = [hops.batteries]
        lengths: list[int] = []
        # For each battery: its charge, and the last leg on which it could have burnt some.
        lying: list[tuple[int, int | None]] = [(charge, None) for charge in self._state.charges]
        charge, slack_leg = self._state.charge, None
        for choice in choices:
            hop, arrives_empty = divmod(choice, 2)
            if hops.is_stretchable[hop]:
                slack_leg = len(lengths)
            nodes.append(int(hops.target[hop]))
            lengths.append(int(hops.length[hop]))
            charge -= lengths[-1]
            if arrives_empty and slack_leg is not None:
                lengths[slack_leg] += charge
            taken = lying[nodes[-1]]
            lying[nodes[-1]] = (charge, slack_leg)
            charge, slack_leg = taken
        if slack_leg is not None and not can_burn(hops, nodes[-1], 2 * charge):
            least = 1 if charge % 2 else 2  # There is no room here, so the rest was burnt before.
            lengths[slack_leg] += charge - least
            charge = least
        cells = [self._cells[node] for node in nodes]
        places = [*map(self._walks.place_of, cells[1:]), None]
        legs = map(self._walks.moves, cells, places, [*lengths, charge])
        return tuple(move for leg in legs for move in leg)


@inline
def deposit(hops: Hops, choice: int, token: int) -> int:
    """The token that a choice leaves behind, or -1 if the choice is not possible."""
    left = (token >> 1) - hops.length[choice >> 1]
    is_slack = (token | hops.is_stretchable[choice >> 1]) & 1
    if choice & 1:
        return 0 if left == 0 or (left > 0 and is_slack and left % 2 == 0) else -1
    # A charge of 1 or 2 has no smaller one to stand for.
    return 2 * left + (is_slack if left > 2 else 0) if left > 0 else -1


@inline
def can_burn(hops: Hops, node: int, token: int) -> bool:
    """Whether the last battery can be emptied from here."""
    charge = token >> 1
    if token & 1:
        charge = 2 - charge % 2
    return bool(
        hops.burn[3 * node + charge % 2] <= charge or charge <= min(hops.burn[3 * node + 2], 2)
    )


@inline
def hash_of(hops: Hops, position: Int32s, at: int) -> int:
    total = 0
    for index in range(hops.batteries + 2):
        total += hops.keys[index] * position[at + index]
    return total


@inline
def is_connected(hops: Hops, position: Int32s, at: int, charged: int, scratch: Int32s) -> bool:
    """Whether every charged battery could still be reached, if charge could be used many times."""
    count = hops.batteries
    stack = count + 1  # `scratch` holds the best charge to leave each node with, then a stack.
    for node in range(count + 1):
        scratch[node] = 0
    scratch[stack] = position[at + count + 1]
    height, is_first = 1, True
    while height and charged:
        height -= 1
        node = scratch[stack + height]
        charge = position[at + count] >> 1 if is_first else abs(scratch[node])
        scratch[node] = 0 if is_first else charge
        is_first = False
        for hop in range(hops.first[node], hops.first[node + 1]):
            target, left = hops.target[hop], charge - hops.length[hop]
            if left < 0:
                break
            known = scratch[target]  # Negative while it waits on the stack.
            if position[at + target] and (known == 0 or left > abs(known)):
                charged -= known == 0
                scratch[target] = -max(left, position[at + target] >> 1)
                scratch[stack + height] = target
                height += known >= 0
    return charged == 0
