"""A level of one to eight mazes, and the rules that move its walkers.

Every walker follows the same instruction at once, each in their own maze. `Labyrinths.outcome` is
the rule for one walker, and `Labyrinths.step` applies it to all. The level is solved when all of
them stand on their goals.
"""

from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto
from typing import ClassVar, NamedTuple

from simlab.core.errors import LevelError, LevelWarning, MoveError
from simlab.core.language import NO_TEXT, Message, Text
from simlab.core.moves import JUMPS, STEPS, Cell, Move, as_move
from simlab.core.notebook import Displayable
from simlab.labyrinth.maze import Maze

WALKERS = ("Anton", "Bea", "Carl", "Dana", "Emil", "Fiona", "Gustav", "Hanna")
MAX_MAZES = len(WALKERS)
MAX_JUMPS = 9


class GoalRule(StrEnum):
    """Whether a walker on the goal waits there, or goes on following the instructions."""

    WAIT = "wait"
    MOVE = "move"


class Event(Enum):
    """What one instruction does to one walker."""

    WAIT = auto()
    BUMP = auto()
    FALL = auto()
    STEP = auto()


class Outcome(NamedTuple):
    """What happens to a walker, and the cell on which that leaves them."""

    event: Event
    end: Cell


@dataclass(frozen=True, slots=True)
class State:
    """Where each walker stands."""

    cells: tuple[Cell, ...]
    jumps: int = 0
    """How many jumps are left."""


@dataclass(frozen=True)
class Labyrinths(Displayable):
    """A level: its mazes, one for each walker, and its rules."""

    kind: ClassVar[str] = "labyrinth"

    mazes: tuple[Maze, ...]
    jumps: int = field(default=0, kw_only=True)
    goal_rule: GoalRule = field(default=GoalRule.WAIT, kw_only=True)
    title: Text = field(default=NO_TEXT, kw_only=True)
    note: Text = field(default=NO_TEXT, kw_only=True)
    hint: Text = field(default=NO_TEXT, kw_only=True)
    warnings: tuple[LevelWarning, ...] = field(default=(), kw_only=True, compare=False)
    origin: str = field(default="", kw_only=True, compare=False, repr=False)

    def __post_init__(self) -> None:
        if not 1 <= len(self.mazes) <= MAX_MAZES:
            raise LevelError(Message("maze.bad_count", found=len(self.mazes), limit=MAX_MAZES))
        if not 0 <= self.jumps <= MAX_JUMPS:
            raise LevelError(Message("maze.bad_jumps", found=self.jumps, limit=MAX_JUMPS))
        object.__setattr__(self, "goal_rule", GoalRule(self.goal_rule))

    @property
    def start(self) -> State:
        return State(tuple(maze.start for maze in self.mazes), self.jumps)

    @property
    def moves(self) -> tuple[Move, ...]:
        """The instructions that this level knows."""
        return STEPS + JUMPS if self.jumps else STEPS

    def is_solved(self, state: State) -> bool:
        return all(cell == maze.goal for maze, cell in zip(self.mazes, state.cells, strict=True))

    def outcome(self, walker: int, cell: Cell, move: Move) -> Outcome:
        """The rule: what a move does to one walker who stands on a cell."""
        maze = self.mazes[walker]
        if cell == maze.goal and self.goal_rule is GoalRule.WAIT:
            return Outcome(Event.WAIT, cell)
        if maze.blocks(cell, move):
            return Outcome(Event.BUMP, cell)
        target = move.applied_to(cell)
        if maze.is_pit(target):
            return Outcome(Event.FALL, maze.start)
        return Outcome(Event.STEP, target)

    def outcomes(self, state: State, move: Move) -> list[Outcome]:
        return [self.outcome(walker, cell, move) for walker, cell in enumerate(state.cells)]

    def step(self, state: State, move: Move | str) -> State:
        """The state after all walkers have followed a move. Raises MoveError if it is forbidden."""
        move = as_move(move)
        if move is Move.TELEPORT:  # That move belongs to Stromrallye.
            raise MoveError(Message("rally.no_teleporter"))
        if move.is_jump and state.jumps == 0:
            raise MoveError(Message("play.no_jumps_left" if self.jumps else "play.no_jumps"))
        cells = [outcome.end for outcome in self.outcomes(state, move)]
        jumps_left = state.jumps - 1 if move.is_jump else state.jumps
        return State(tuple(cells), jumps_left)

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.mazes))
