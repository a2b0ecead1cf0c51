"""The exceptions that bad input causes."""

import errno
from dataclasses import dataclass, field

from simlab.core.language import Message, translate

_KNOWN_CAUSES = ("ENOENT", "EEXIST", "EACCES", "ENOSPC", "EROFS", "EISDIR", "EINVAL")


class SimlabError(ValueError):
    """Bad input. `str()` explains it in the user's language."""

    def __init__(self, message: Message, line: int | None = None, source: str = "") -> None:
        super().__init__(message)
        self.message = message
        self.line = line
        self.source = source

    def __str__(self) -> str:
        return _located(self.message, self.line, self.source)


class MoveError(SimlabError):
    """A move that cannot be read, or that the rules forbid."""


class LevelError(SimlabError):
    """A level that cannot be read, built or written."""


class NoMovesError(MoveError):
    """A text in which nothing looks like a move."""


class DigitsError(MoveError):
    """A text with digits in place of moves."""


class UnknownFormatError(LevelError):
    """A text that is in none of the formats of a level."""


class NoTextError(LevelError):
    """A file that gives no text: it is missing, empty, too large, or something else."""

    def __init__(
        self, message: Message, line: int | None = None, *, for_answer: Message | None = None
    ) -> None:
        """`for_answer` is the advice for somebody who brought an answer instead of a level."""
        super().__init__(message, line)
        self.for_answer = for_answer or message


@dataclass(frozen=True)
class LevelWarning:
    """Something odd in a level file that did not stop it from loading."""

    message: Message
    line: int
    source: str = ""
    unknown_key: str = field(default="", repr=False)
    """The key that was passed over, if that is what it warns of."""

    def __str__(self) -> str:
        return _located(self.message, self.line, self.source)


def _located(message: Message, line: int | None, source: str) -> str:
    place = [source] if source else []
    if line is not None:
        place.append(translate("file.line", line=str(line)))
    return f"{', '.join(place)}: {message}" if place else str(message)


def excerpt(text: str, length: int = 40) -> str:
    """A user's text made short and printable, for quoting in a message."""
    text = text.strip()
    shown = "".join(char if char.isprintable() else " " for char in text[:length])
    return shown + "…" if len(text) > length else shown


def describe_cause(error: OSError) -> Message | str:
    """Why a file operation failed. The system's own words are English on many German computers."""
    name = errno.errorcode.get(error.errno or 0)
    return Message(f"cause.{name}") if name in _KNOWN_CAUSES else str(error.strerror or error)
