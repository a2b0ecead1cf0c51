"""A complete depth-first search over hops. Only this search can show that there is no solution."""

from typing import NamedTuple

import numpy as np

from simlab.native import Int32s, Int64s, inline, kernel
from simlab.rally.search.hops import Board, Hops, can_burn, deposit, hash_of, is_connected

_RUNNING, _SOLVED, _EXHAUSTED = range(3)
_DEPTH, _CHARGED, _STATES = range(3)
_MEMO_ENTRIES = 8_000_000
_FIRST_MEMO_ROWS = 1021
"""The memo begins small, so that an easy board does not pay for a large one."""
_SLICE = 3_000_000
"""The work of one kernel call, between which a search can be stopped."""
_FIRST_STATES = 500
"""The first call tries this many positions, and each later one at most doubles the total."""


class _Stack(NamedTuple):
    """The current position, and the way back from it to the root."""

    position: Int32s
    choice: Int32s
    """At each depth, the choice being tried."""
    carried: Int32s
    cursor: Int64s
    """The depth, the batteries still charged, and the positions tried."""
    scratch: Int32s


class _Memo(NamedTuple):
    """Whole positions already tried. Each replaces whatever was in its row, so none is mistaken."""

    positions: Int32s
    rows: int


class Exhaustive:
    """The complete search of one board, run a slice at a time."""

    def __init__(self, board: Board) -> None:
        self.is_exhausted = False
        self.solution: list[int] | None = None
        self._board = board
        zeros = board.run.memory.zeros
        width = len(board.root)
        deepest = int(board.root[:-1].sum()) // 2 + 2  # Each hop uses some charge.
        cursor = np.array([0, len(board.charged), 0], np.int64)
        self._stack = _Stack(
            board.root.copy(),
            zeros(deepest, np.int32),
            zeros(deepest, np.int32),
            cursor,
            zeros(2 * width + 2, np.int32),
        )
        self._stack.choice[0] = 2 * board.hops.first[board.root[-1]] - 1
        self._memo = _Memo(zeros(_FIRST_MEMO_ROWS * width, np.int32), _FIRST_MEMO_ROWS)

    @property
    def states(self) -> int:
        return int(self._stack.cursor[_STATES])

    @property
    def is_over(self) -> bool:
        return self.is_exhausted or self.solution is not None

    def advance(self) -> None:
        """Search on for a moment."""
        run = self._board.run
        width = len(self._board.root)
        rows = _MEMO_ENTRIES // width | 1  # An odd number spreads the hashes.
        is_outgrown = self._memo.rows < min(self.states, rows)
        if is_outgrown and run.memory.has_room(16 * rows * width):
            self._memo = _Memo(run.memory.zeros(rows * width, np.int32), rows)
        cost_of_a_state = width + len(self._board.hops.target) // 16
        work = min(run.slice(_SLICE) // cost_of_a_state, _FIRST_STATES + self.states)
        outcome = run(_search, self._board.hops, self._stack, self._memo, work + 1)
        self.is_exhausted = outcome == _EXHAUSTED
        if outcome == _SOLVED:
            self.solution = (self._stack.choice[: self._stack.cursor[_DEPTH]] ^ 1).tolist()


@kernel
def _search(hops: Hops, stack: _Stack, memo: _Memo, work: int) -> int:
    """Choices are counted with their lowest bit flipped, so that arriving empty is tried first."""
    position, cursor, count = stack.position, stack.cursor, hops.batteries
    while work:
        depth, node, token = cursor[_DEPTH], position[count + 1], position[count]
        if cursor[_CHARGED] == 0 and can_burn(hops, node, token):
            return _SOLVED
        stack.choice[depth] += 1
        hop = stack.choice[depth] >> 1
        if hop == hops.first[node + 1] or hops.length[hop] > token >> 1:
            if depth == 0:
                return _EXHAUSTED
            _undo(hops, stack)
            continue
        target, left = hops.target[hop], deposit(hops, stack.choice[depth] ^ 1, token)
        if left < 0 or position[target] == 0:
            continue
        stack.carried[depth] = token
        position[count], position[count + 1] = position[target], target
        position[target] = left
        cursor[_DEPTH] += 1
        cursor[_CHARGED] -= left == 0
        cursor[_STATES] += 1
        stack.choice[depth + 1] = 2 * hops.first[target] - 1
        work -= 1
        if _was_tried(hops, position, memo) or not is_connected(
            hops, position, 0, cursor[_CHARGED], stack.scratch
        ):
            _undo(hops, stack)
    return _RUNNING


@inline
def _undo(hops: Hops, stack: _Stack) -> None:
    position, count = stack.position, hops.batteries
    stack.cursor[_DEPTH] -= 1
    depth, node = stack.cursor[_DEPTH], position[count + 1]
    stack.cursor[_CHARGED] += position[node] == 0
    position[node], position[count] = position[count], stack.carried[depth]
    position[count + 1] = hops.target[stack.choice[depth - 1] >> 1] if depth else count


@inline
def _was_tried(hops: Hops, position: Int32s, memo: _Memo) -> bool:
    """Charge only ever falls, so a position met again has been searched to the end, in vain."""
    width = hops.batteries + 2
    at = hash_of(hops, position, 0) % memo.rows * width
    difference = 0
    for index in range(width):
        difference |= memo.positions[at + index] ^ position[index]
        memo.positions[at + index] = position[index]
    return difference == 0
