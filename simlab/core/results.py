"""What a search is asked, and what it answers."""

from dataclasses import dataclass
from enum import StrEnum

from simlab.core.language import Message
from simlab.core.moves import Move


class Algorithm(StrEnum):
    """A way to search the states of a labyrinth level."""

    BIDIRECTIONAL = "bidirectional"
    BFS = "bfs"
    ASTAR = "astar"


class Heuristic(StrEnum):
    """A*'s estimate of the moves that are left."""

    DISTANCE = "distance"
    MANHATTAN = "manhattan"


@dataclass(frozen=True, kw_only=True)
class Options:
    """How to search, and whether to count the optimal solutions."""

    algorithm: Algorithm = Algorithm.BIDIRECTIONAL
    heuristic: Heuristic = Heuristic.DISTANCE
    prune: bool = True
    count: bool = False


class Status(StrEnum):
    """How much a search has found and proved."""

    OPTIMAL = "optimal"
    SOLVED = "solved"
    UNSOLVABLE = "unsolvable"
    UNKNOWN = "unknown"


class Stop(StrEnum):
    """Why a search ended before it was done."""

    TIME = "time"
    MEMORY = "memory"
    CANCELLED = "cancelled"


@dataclass(frozen=True, kw_only=True)
class Result:
    """What is known about a level, during a search or after it."""

    status: Status = Status.UNKNOWN
    moves: tuple[Move, ...] | None = None
    """The shortest solution found."""
    lower_bound: int = 0
    """No solution is shorter than this."""
    states: int = 0
    seconds: float = 0.0
    count: int | None = None
    """How many optimal solutions there are, if that was asked."""
    reason: Message | None = None
    """Why the level is unsolvable; `str()` puts it into words."""
    stopped_by: Stop | None = None

    @property
    def length(self) -> int | None:
        return None if self.moves is None else len(self.moves)

    @property
    def is_proved(self) -> bool:
        return self.status in (Status.OPTIMAL, Status.UNSOLVABLE)
