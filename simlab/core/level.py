"""A level of any puzzle."""

from dataclasses import replace
from typing import Any, ClassVar, Protocol

from simlab.core.errors import LevelWarning
from simlab.core.language import NO_TEXT, Text
from simlab.core.moves import Move

State = Any
"""A position of some puzzle: immutable, hashable, and read only by that puzzle."""


class Level(Protocol):
    """An immutable level of any puzzle, with its rules."""

    kind: ClassVar[str]
    __dataclass_fields__: ClassVar[dict[str, Any]]

    @property
    def title(self) -> Text: ...

    @property
    def note(self) -> Text: ...

    @property
    def hint(self) -> Text:
        """Words that give something away, kept for a hint and for the star."""

    @property
    def warnings(self) -> tuple[LevelWarning, ...]: ...

    @property
    def origin(self) -> str:
        """The text that it was read from, whose comments and layout saving keeps."""

    @property
    def start(self) -> State: ...

    @property
    def moves(self) -> tuple[Move, ...]: ...

    def __hash__(self) -> int: ...

    def step(self, state: State, move: Move | str) -> State:
        """The state after a move, or its letters. Raises MoveError if the rules forbid it."""

    def is_solved(self, state: State) -> bool: ...


def without_words(level: Level) -> Level:
    """Only the boards and the rules."""
    return replace(level, title=NO_TEXT, note=NO_TEXT, hint=NO_TEXT)
