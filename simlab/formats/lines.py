"""Reading the competition's line formats: rows of numbers among titles, comments and blanks."""

import re
from typing import NamedTuple

from simlab.core.errors import LevelError, excerpt
from simlab.core.language import Message

_SEPARATORS = str.maketrans(dict.fromkeys(",;|()[]{}\"'“”„‘’\t\f\v", " "))
_COMMENT = re.compile("#|//")
_WORD = re.compile(r"[^\W\d_]{2}")
_BETWEEN_SIZES = re.compile(r"(?<=\d) *[x×X*] *(?=\d)")
_WHOLE_NUMBER = re.compile(r"([+-]?[0-9]{1,18})(?:\.0+)?")


class Line(NamedTuple):
    """A line of a file that holds something. Its number counts from 1."""

    number: int
    raw: str
    data: str
    """The line without its comment, and with blanks for all separators."""

    def error(self, key: str, **values: object) -> LevelError:
        return LevelError(Message(key, **{"found": excerpt(self.raw), **values}), self.number)

    @property
    def is_heading(self) -> bool:
        """Whether this is like "Maze 2". With more numbers, it is data with a mistake."""
        return bool(_WORD.match(self.data)) and len(re.findall(r"\d+", self.data)) < 2

    @property
    def is_prose(self) -> bool:
        """Whether this is a title or a heading rather than mistyped data."""
        has_digit = any(char.isdigit() for char in self.data)
        return bool(_WORD.search(self.data)) or not has_digit


def integers(data: str) -> list[int] | None:
    """The whole numbers of a line, or None if it holds anything else."""
    matches = [_WHOLE_NUMBER.fullmatch(word) for word in _BETWEEN_SIZES.sub(" ", data).split()]
    return [int(match[1]) for match in matches if match] if all(matches) else None


def digits_of(row: str) -> str:
    """What a row of numbers says, however it is spaced; nothing for a title or a heading."""
    return "" if _WORD.search(row) else re.sub("[^0-9]", "", row)


class Lines:
    """A cursor over the lines that hold something."""

    def __init__(self, text: str) -> None:
        self._raw = text.split("\n")
        self.position = 0
        self.passed_over: dict[int, Line] = {}
        """The titles and headings so far, by their numbers."""

    def peek(self) -> Line | None:
        while self.position < len(self._raw):
            raw = self._raw[self.position]
            data = raw.partition("#")[0].partition("//")[0].translate(_SEPARATORS).strip()
            if data:
                return Line(self.position + 1, raw, data)
            self.position += 1
        return None

    def peek_data(self) -> Line | None:
        """The next line, passing over headings such as "Maze 2"."""
        while (line := self.peek()) and line.is_heading:
            self._pass_over(line)
        return line

    def take(self, expected: Message) -> Line:
        line = self.peek_data()
        if line is None:
            last = max((i for i, raw in enumerate(self._raw, 1) if raw.strip()), default=1)
            raise LevelError(Message("file.ends_early", expected=expected), last)
        self.position += 1
        return line

    def take_prose(self) -> list[Line]:
        prose = []
        while (line := self.peek()) and line.is_prose:
            prose.append(line)
            self._pass_over(line)
        return prose

    def _pass_over(self, line: Line) -> None:
        self.passed_over[line.number] = line
        self.position += 1

    def raw_block(self, count: int) -> str:
        """The next lines as they stand, for a reader that can take them in one go."""
        return "\n".join(self._raw[self.position : self.position + count])


def title_of(prose: list[Line]) -> str:
    """The first line that reads like a title, without what a spreadsheet adds."""
    titles = (_COMMENT.split(line.raw)[0].strip(' \t;,"') for line in prose)
    return next((t for t in titles if _WORD.search(t) and not t.startswith("sep=")), "")
