"""What to ask of a generator."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from simlab.core.language import Message, Text, in_every_language

Candidate = TypeVar("Candidate")
SEEDS = 100_000
"""A seed that nobody chose is below this, so that it is easy to pass on."""


class Difficulty(StrEnum):
    """How hard a generated level is to be."""

    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"

    def pick(self, from_easy_to_hard: Sequence[Candidate]) -> Candidate:
        """The first candidate, the middle one or the last."""
        last = len(from_easy_to_hard) - 1
        places = {Difficulty.EASY: 0, Difficulty.MEDIUM: last // 2, Difficulty.HARD: last}
        return from_easy_to_hard[places[self]]


class GeneratorStyle(StrEnum):
    """The kind of board to generate: winding mazes, or nearly empty rooms."""

    MAZE = "maze"
    SPARSE = "sparse"


@dataclass(frozen=True, kw_only=True)
class GeneratorOptions:
    """A request for a level. The fields after `seed` count only if the puzzle offers them."""

    width: int
    height: int
    difficulty: Difficulty = Difficulty.MEDIUM
    seed: int = 0
    style: GeneratorStyle = GeneratorStyle.MAZE
    mazes: int = 2
    loops: float = 0.05
    pits: float = 0.1
    needs_fall: bool = False
    jumps: int = 0
    goal_rule: str = "wait"
    teleporters: int = 0
    batteries: int = 0
    """How many to spread over the board. With 0, the difficulty decides, and they lie close."""

    @property
    def states(self) -> int:
        """How many states a labyrinth level with these options has at most."""
        return int((self.width * self.height) ** self.mazes) * (self.jumps + 1)

    @property
    def title(self) -> Text:
        kind = "sparse_title" if self.style is GeneratorStyle.SPARSE else "title"
        size = f"{self.width} × {self.height}"
        return in_every_language(
            f"generate.{kind}_{self.difficulty}", size=size, seed=str(self.seed)
        )


@dataclass(frozen=True, kw_only=True)
class GeneratorForm:
    """What can be asked of a puzzle's generator in one style."""

    defaults: GeneratorOptions
    choices: dict[str, Sequence[object]]
    """The further options that matter, with the values that the window offers."""
    largest_side: int
    beyond_text: Callable[[GeneratorOptions], list[Message]] = lambda options: []
    """What the competition's text format could not hold of a level with these options."""
