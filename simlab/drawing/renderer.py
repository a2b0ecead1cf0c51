"""What a puzzle provides so that it can be shown. All positions are in cells."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from enum import IntEnum, StrEnum, auto
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from simlab.core.context import SearchContext
from simlab.core.history import History
from simlab.core.language import Message
from simlab.core.level import State
from simlab.core.moves import Cell, Move
from simlab.drawing.canvas import Canvas, Point, Shape
from simlab.drawing.colour import Colour
from simlab.drawing.polyline import Polyline
from simlab.drawing.theme import Theme

Size = tuple[int, int]
Region = tuple[int, int, int, int]
"""The cells from (left, top) up to, but without, (right, bottom)."""
MARGIN = 0.15
"""How far a board's picture reaches beyond its cells."""


class Figure(NamedTuple):
    """A shape at a place on a board."""

    shape: Shape
    centre: Point
    scale: float = 1
    is_prominent: bool = False
    """Whether it stays large enough to find, however small the cells get."""
    is_on_floor: bool = False
    """Whether the trail runs over it."""


class Moment(NamedTuple):
    """A state, or a point in the move that leaves it."""

    state: State
    move: Move | None = None
    fraction: float = 0


class SegmentKind(IntEnum):
    """How a piece of the trail was travelled."""

    WALK = auto()
    HOP = auto()
    BUMP = auto()
    FALL = auto()
    LEAP = auto()


class Cue(StrEnum):
    """What a move sounds like."""

    STEP = auto()
    BUMP = auto()
    FALL = auto()
    ARRIVAL = auto()
    WIN = auto()


class Segment(NamedTuple):
    """A piece of the trail. A bump ends in the cell that could not be entered."""

    board: int
    kind: SegmentKind
    start: Cell
    end: Cell
    span: tuple[float, float] = (0, 1)
    """When in its move it begins and ends, counted in plain steps."""


class Way(NamedTuple):
    """Where the trail takes a walker in one move. For one who stays, that is a single place."""

    walk: Polyline
    flight: Polyline
    """The way back after a fall."""
    size: float = 1


@dataclass(frozen=True, eq=False)
class Tint:
    """Translucent colour over whole cells: RGBA, indexed [y, x]."""

    pixels: NDArray[np.uint8]

    @classmethod
    def over(cls, cells: NDArray[np.bool_], colour: Colour, alpha: int) -> "Tint":
        return cls(np.where(cells[..., None], np.array([*colour, alpha], np.uint8), np.uint8(0)))


class Overlay(NamedTuple):
    """An aid laid over one board."""

    tint: Tint | None
    figures: list[Figure]


class Overlays(ABC):
    """What takes a background job to know about a level, seen from one state."""

    @abstractmethod
    def remark(self, board: int, state: State) -> Message | None:
        """What to say after a board's name."""

    def alone(self) -> list[int]:
        """The fewest moves of each walker who can arrive. Empty in a puzzle without walkers."""
        return []

    def unsolvable_tint(self, board: int, theme: Theme) -> Tint | None:
        """A shading that shows why there is no solution."""
        return None

    def unsolvable_marks(self, board: int) -> list[Figure]:
        """Marks on what `cause` speaks of."""
        return []

    def cause(self) -> Message | None:
        """A sentence on what stands in the way of a solution, if it can be pointed at."""
        return None

    @abstractmethod
    def overlay(
        self, name: str, board: int, state: State, theme: Theme, legible: Region
    ) -> Overlay:
        """One of the renderer's `overlay_names`. Small print is wanted only within `legible`."""


class Renderer(Protocol):
    """The look of one level."""

    boards: list[Size]
    overlay_names: tuple[str, ...]
    """The names of the aids that can be laid over the boards."""
    is_pictured_at_end: bool
    """Whether a still shows the last state, rather than the first."""

    def paint_board(self, canvas: Canvas, theme: Theme, board: int, region: Region) -> None:
        """Paint what never changes. Anything outside the region may be left out."""

    def figures(self, board: int, moment: Moment, way: Way | None = None) -> list[Figure]:
        """What stands on a board, back to front. The camera follows the last."""

    def badge(self, board: int) -> Shape: ...

    def name(self, board: int) -> str: ...

    def segments(self, state: State, move: Move, after: State) -> list[Segment]: ...

    def pace(self, state: State, move: Move) -> float:
        """How many times as long as a plain step a move takes to show."""

    def caption(self, state: State, move: Move) -> Message | None: ...

    def dead_end(self, state: State) -> Message | None:
        """Why no move can be made any more, although the level is not solved."""
        return None

    def prompt(self) -> Message:
        """One line that says how to play."""

    def rules(self) -> list[Message]:
        """This level's rules, in whole sentences."""

    def special_rules(self, state: State) -> list[Message]:
        """What is unusual here, and what is left of it, in a few words each."""
        return []

    def cue(self, state: State, move: Move) -> Cue: ...

    def overlays(self, state: State, context: SearchContext) -> Overlays: ...


def centre_of(cell: Cell) -> Point:
    return cell[0] + 0.5, cell[1] + 0.5


def cells_in(chosen: NDArray[np.bool_], region: Region) -> list[Cell]:
    left, top, right, bottom = region
    return [(left + x, top + y) for y, x in np.argwhere(chosen[top:bottom, left:right]).tolist()]


def moment_at(history: History, time: float) -> Moment:
    index = int(time)
    move = history.moves[index] if time > index else None
    return Moment(history.state_at(index), move, time - index)


def rounded_scale(scale: float) -> float:
    """A figure's scale in steps of 5 percent, so that a motion needs only a few sprites."""
    return round(scale * 20) / 20


def ease(fraction: float) -> float:
    fraction = min(max(fraction, 0), 1)
    return fraction * fraction * (3 - 2 * fraction)


def time_of_ease(share: float) -> float:
    """The fraction at which `ease` reaches this share."""
    return 0.5 - math.sin(math.asin(1 - 2 * share) / 3)
