"""What to ask of a generator."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import TypeVar

from simlab.core.language import Text, in_every_language

Candidate = TypeVar("Candidate")
SEEDS = 100_000
"""A seed that nobody chose is below this, so that it is easy to pass on."""


class Difficulty(StrEnum):
    EASY = "easy"
    MEDIUM = "medium"
    HARD = "hard"

    def pick(self, from_easy_to_hard: Sequence[Candidate]) -> Candidate:
        return from_easy_to_hard[list(Difficulty).index(self) * (len(from_easy_to_hard) - 1) // 2]


@dataclass(frozen=True, kw_only=True)
class GeneratorOptions:
    """The fields after `seed` count only for a puzzle that has choices for them."""

    width: int
    height: int
    difficulty: Difficulty = Difficulty.MEDIUM
    seed: int = 0
    mazes: int = 2
    loops: float = 0.05
    pits: float = 0.1
    needs_fall: bool = False
    teleporters: int = 0
    batteries: int = 0
    """How many to spread over the board. With 0, the difficulty decides, and they lie close."""

    @property
    def title(self) -> Text:
        size = f"{self.width} × {self.height}"
        return in_every_language(
            f"generate.title_{self.difficulty}", size=size, seed=str(self.seed)
        )
