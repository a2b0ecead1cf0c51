"""The instructions a player can give."""

from collections.abc import Iterable
from enum import StrEnum

from simlab.core.errors import MoveError, excerpt
from simlab.core.language import Message

Cell = tuple[int, int]
"""(x, y), counted from 0 at the top left."""

_OFFSETS = {"U": (0, -1), "D": (0, 1), "L": (-1, 0), "R": (1, 0), "T": (0, 0)}


class Move(StrEnum):
    """A step, a jump or a teleport. Its value is how a move string spells it."""

    UP = "U"
    DOWN = "D"
    LEFT = "L"
    RIGHT = "R"
    JUMP_UP = "JU"
    JUMP_DOWN = "JD"
    JUMP_LEFT = "JL"
    JUMP_RIGHT = "JR"
    TELEPORT = "T"

    def __init__(self, letters: str) -> None:
        self.offset: Cell = _OFFSETS[letters[-1]]
        self.is_jump = letters.startswith("J")

    def applied_to(self, cell: Cell) -> Cell:
        return cell[0] + self.offset[0], cell[1] + self.offset[1]


STEPS = (Move.UP, Move.DOWN, Move.LEFT, Move.RIGHT)
JUMPS = (Move.JUMP_UP, Move.JUMP_DOWN, Move.JUMP_LEFT, Move.JUMP_RIGHT)


def as_move(move: Move | str) -> Move:
    try:
        return Move(move)
    except ValueError:
        wanted = ", ".join(Move)
        raise MoveError(Message("moves.no_move", found=excerpt(str(move)), wanted=wanted)) from None


def spell(moves: Iterable[Move]) -> str:
    return "".join(moves)
