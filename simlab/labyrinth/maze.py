"""One maze: its walls, pits, start and goal."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from simlab.core.errors import LevelError
from simlab.core.language import Message
from simlab.core.moves import Cell, Move

MAX_SIDE = 1000

WALL_RIGHT = 1
WALL_BELOW = 2
PIT = 4


def check_size(width: int, height: int, line: int | None = None) -> None:
    if not (1 <= width <= MAX_SIDE and 1 <= height <= MAX_SIDE):
        size = f"{width} × {height}"
        raise LevelError(Message("maze.bad_size", found=size, limit=MAX_SIDE), line)


@dataclass(frozen=True)
class Maze:
    """A rectangle of cells with walls between them, pits, a start and a goal."""

    width: int
    height: int
    flags: bytes = field(repr=False)
    """One byte a cell, row by row: WALL_RIGHT, WALL_BELOW and PIT. The border is not stored."""
    start: Cell
    goal: Cell
    assumptions: tuple[Message, ...] = field(default=(), init=False, compare=False, repr=False)
    """What its drawing left open, and how that was read. A changed maze has none."""

    def __post_init__(self) -> None:
        check_size(self.width, self.height)
        is_whole = len(self.flags) == self.width * self.height
        if not (is_whole and self.contains(self.start) and self.contains(self.goal)):
            raise LevelError(Message("maze.inconsistent"))

    @classmethod
    def from_grid(
        cls, grid: NDArray[np.uint8], start: Cell = (0, 0), goal: Cell | None = None
    ) -> "Maze":
        """A maze without the grid's walls on the border. The default goal is the last cell."""
        height, width = grid.shape
        grid = grid.astype(np.uint8)
        grid[:, -1] &= ~np.uint8(WALL_RIGHT)
        grid[-1, :] &= ~np.uint8(WALL_BELOW)
        return cls(width, height, grid.tobytes(), start, goal or (width - 1, height - 1))

    def assuming(self, *assumptions: Message) -> "Maze":
        maze = replace(self)
        object.__setattr__(maze, "assumptions", assumptions)
        return maze

    @property
    def grid(self) -> NDArray[np.uint8]:
        """The flags as a read-only array, indexed [y, x]."""
        return np.frombuffer(self.flags, np.uint8).reshape(self.height, self.width)

    @cached_property
    def pits(self) -> frozenset[Cell]:
        ys, xs = np.nonzero(self.grid & PIT)
        return frozenset(zip(xs.tolist(), ys.tolist(), strict=True))

    def contains(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.width and 0 <= cell[1] < self.height

    def is_pit(self, cell: Cell) -> bool:
        return bool(self.flags[cell[1] * self.width + cell[0]] & PIT)

    def blocks(self, cell: Cell, move: Move) -> bool:
        (x, y), (dx, dy) = cell, move.offset
        if not (0 <= x + dx < self.width and 0 <= y + dy < self.height):
            return True
        if move.is_jump:
            return False
        # A wall is stored with the cell to its left, or above it.
        owner = min(y, y + dy) * self.width + min(x, x + dx)
        return bool(self.flags[owner] & (WALL_RIGHT if dx else WALL_BELOW))

    def __str__(self) -> str:
        """The drawing of the YAML format."""
        grid = self.grid
        picture = np.full((2 * self.height + 1, 4 * self.width + 1), ord(" "), np.uint8)
        picture[[0, -1]] = ord("-")
        picture[1::2, [0, -1]] = ord("|")
        picture[1::2, 4::4][grid & WALL_RIGHT > 0] = ord("|")
        for column in (1, 2, 3):
            picture[2::2, column::4][grid & WALL_BELOW > 0] = ord("-")
        picture[::2, ::4] = ord("+")
        picture[1::2, 2::4][grid & PIT > 0] = ord("O")
        for (x, y), letter, aside in ((self.start, "S", 1), (self.goal, "G", 3)):
            row = picture[2 * y + 1]
            is_middle_free = row[4 * x + 2] == ord(" ")
            row[4 * x + (2 if is_middle_free else aside)] = ord(letter)
        return "\n".join(row.tobytes().decode() for row in picture)
