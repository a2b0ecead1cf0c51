"""Putting a board together entry by entry, with the checks that both formats need."""

from simlab.core.errors import LevelError
from simlab.core.language import Message
from simlab.core.moves import Cell
from simlab.rally.level import MAX_BATTERIES, MAX_CHARGE, Rally, State, check_size


class Builder:
    """A board being read. Each entry is checked as it comes, so that an error names its line."""

    def __init__(self, width: int, height: int, line: int, origin: int = 0) -> None:
        """Cells are given as the file counts them, from `origin`."""
        check_size(width, height, line)
        self._width, self._height = width, height
        self._origin = origin
        self._lines: dict[Cell, int] = {}
        self._robot: tuple[Cell, int] | None = None
        self._batteries: dict[Cell, int] = {}
        self._teleporters: list[tuple[Cell, Cell]] = []

    def _claim(self, x: int, y: int, line: int) -> Cell:
        """The cell, counted from 0, if it is on the board and still free."""
        origin = self._origin
        cell = (x - origin, y - origin)
        if not (0 <= cell[0] < self._width and 0 <= cell[1] < self._height):
            last_x, last_y = self._width + origin - 1, self._height + origin - 1
            message = Message("rally.outside", found=f"{x},{y}", first=origin, x=last_x, y=last_y)
            raise LevelError(message, line)
        if cell in self._lines:
            raise LevelError(Message("rally.taken", found=f"{x},{y}", line=self._lines[cell]), line)
        if len(self._lines) > MAX_BATTERIES:  # The robot takes a cell too.
            raise LevelError(Message("rally.too_many", limit=MAX_BATTERIES), line)
        self._lines[cell] = line
        return cell

    def add_robot(self, x: int, y: int, charge: int, line: int) -> None:
        if self._robot:
            raise LevelError(Message("rally.one_robot"), line)
        self._robot = (self._claim(x, y, line), _checked(charge, line))

    def add_battery(self, x: int, y: int, charge: int, line: int) -> None:
        self._batteries[self._claim(x, y, line)] = _checked(charge, line)

    def add_teleporter(self, one_end: Cell, other_end: Cell, line: int) -> None:
        here, there = sorted([self._claim(*one_end, line), self._claim(*other_end, line)])
        self._teleporters.append((here, there))

    def build(self, line: int) -> Rally:
        """Entries are sorted, so that the same board is the same level in any order or format."""
        if not self._robot:
            raise LevelError(Message("rally.one_robot"), line)
        cells = tuple(sorted(self._batteries))
        start = State(*self._robot, tuple(self._batteries[cell] for cell in cells))
        return Rally(self._width, self._height, start, cells, tuple(sorted(self._teleporters)))


def _checked(charge: int, line: int) -> int:
    if not 0 <= charge <= MAX_CHARGE:
        raise LevelError(Message("rally.bad_charge", found=charge, limit=MAX_CHARGE), line)
    return charge
