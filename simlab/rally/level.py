"""A board with batteries and teleporters, and the rules that move its robot."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

from simlab.core.errors import LevelError, LevelWarning, MoveError
from simlab.core.language import NO_TEXT, Message, Text
from simlab.core.moves import STEPS, Cell, Move, as_move
from simlab.core.notebook import Displayable

MAX_SIDE = 300
MAX_BATTERIES = 2000
MAX_CHARGE = 9999


def check_size(width: int, height: int, line: int | None = None) -> None:
    if not (1 <= width <= MAX_SIDE and 1 <= height <= MAX_SIDE):
        size = f"{width} × {height}"
        raise LevelError(Message("maze.bad_size", found=size, limit=MAX_SIDE), line)


@dataclass(frozen=True, slots=True)
class State:
    """Where the robot is, and how much charge it and each battery have."""

    robot: Cell
    charge: int
    charges: tuple[int, ...]
    """The charges that lie on the board, in the order of the level's `batteries`."""

    @property
    def charged_batteries(self) -> int:
        return sum(1 for charge in self.charges if charge)


@dataclass(frozen=True)
class Rally(Displayable):
    """A Stromrallye level. Batteries are swapped, but the cells where they lie never change."""

    kind: ClassVar[str] = "rally"

    width: int
    height: int
    start: State
    batteries: tuple[Cell, ...]
    teleporters: tuple[tuple[Cell, Cell], ...] = ()
    title: Text = field(default=NO_TEXT, kw_only=True)
    note: Text = field(default=NO_TEXT, kw_only=True)
    hint: Text = field(default=NO_TEXT, kw_only=True)
    warnings: tuple[LevelWarning, ...] = field(default=(), kw_only=True, compare=False)
    origin: str = field(default="", kw_only=True, compare=False, repr=False)

    @cached_property
    def battery_at(self) -> dict[Cell, int]:
        return {cell: index for index, cell in enumerate(self.batteries)}

    @cached_property
    def partners(self) -> dict[Cell, Cell]:
        return dict(self.teleporters) | {there: here for here, there in self.teleporters}

    @property
    def moves(self) -> tuple[Move, ...]:
        return (*STEPS, Move.TELEPORT) if self.teleporters else STEPS

    def contains(self, cell: Cell) -> bool:
        return 0 <= cell[0] < self.width and 0 <= cell[1] < self.height

    def is_solved(self, state: State) -> bool:
        return not (state.charge or any(state.charges))

    def step(self, state: State, move: Move | str) -> State:
        move = as_move(move)
        if refusal := self.refusal(state, move):
            raise MoveError(Message(refusal))
        robot = move.applied_to(state.robot)
        charge = state.charge - 1 if move in STEPS else state.charge  # A teleport is paid below.
        if robot in self.battery_at:
            index = self.battery_at[robot]
            charges = (*state.charges[:index], charge, *state.charges[index + 1 :])
            return State(robot, state.charges[index], charges)
        if robot in self.partners and charge:
            return State(self.partners[robot], charge - 1, state.charges)
        return State(robot, charge, state.charges)

    def refusal(self, state: State, move: Move) -> str | None:
        """The key of the message that says why a move is not allowed."""
        if move.is_jump:
            return "play.no_jumps"
        if not state.charge:
            return "rally.no_charge"
        if move is Move.TELEPORT and state.robot not in self.partners:
            return "rally.no_teleporter"
        return None if self.contains(move.applied_to(state.robot)) else "rally.border"

    def __str__(self) -> str:
        labels = dict(zip(self.batteries, map(str, self.start.charges), strict=True))
        for number, pair in enumerate(self.teleporters, 1):
            labels |= dict.fromkeys(pair, f"T{number}")
        labels[self.start.robot] = f"R{self.start.charge}"
        width = max(map(len, labels.values()))
        rows = ([labels.get((x, y), ".") for x in range(self.width)] for y in range(self.height))
        return "\n".join(" ".join(label.ljust(width) for label in row).rstrip() for row in rows)
