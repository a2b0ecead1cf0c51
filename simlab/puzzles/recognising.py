"""Telling a text's format from its content."""

import re
from enum import Enum, auto
from typing import Any

from simlab.core.errors import LevelError
from simlab.formats.decoding import tidy
from simlab.interface import Puzzle
from simlab.labyrinth.ascii_art.finding import NumberedEndsError, has_drawing, read_drawings
from simlab.puzzles import PUZZLES

_STEPS = re.compile(r"(?im)^steps[ \t]*:\s*(#.*\s*)?[-\[]")
_LEVEL = re.compile(r"(?im)^level[ \t]*:")
# A title above a text file may well begin "Title:", so only what YAML alone has decides.
_KEYS = "|".join(puzzle.document_key for puzzle in PUZZLES.values())
_KEY = rf"""(?:^[ \t]*+|[{{,] ?)["']?(?:{_KEYS})["']?[ \t]*:"""
_YAML = re.compile(
    r"""^[ \t{]*+["']?format["']?[ \t]*:[ \t"']*\d+["']?[ \t]*(?:[,#].*)?$"""
    rf"""|{_KEY}(?:[ \t]*+[|>"']|\s*+(?:- |{{|\[(?!\s*\[)))|^[ \t]*+- \|[-+]?[ \t]*(#.*)?$""",
    re.IGNORECASE | re.MULTILINE,
)
_RULES = re.compile(r"(?im)^(?:rules[ \t]*:[\s{]*+(?:jumps|goal)|puzzle)[ \t]*:")
# A line that begins with a number, other than a row number in front of a drawing's row.
_NUMBER_LINE = re.compile(r"(?m)^[^\w\n|#]*+\d(?!\d*+ *+(?:[|█]|#[#. SG]|\+))")
_MOST_NUMBER_LINES_BY_DRAWING = 3
_HEAD = 20_000  # So many characters decide whether a text is YAML or the competition's.
_MOST_GRID_LINES = 10_000  # More than any level of grids has; it spares long lists of pits.


class Format(Enum):
    """What a text is written as. A broken text still has its format."""

    LESSON = auto()
    DOCUMENT = auto()
    COMPETITION = auto()
    DRAWING = auto()
    UNKNOWN = auto()


def format_of(text: str, *, at_a_glance: bool = False) -> Format:
    """A glance is quick, but takes a grid of digits under its size for the competition's text."""
    text = tidy(text)
    head = text[:_HEAD]
    if _STEPS.search(text) and _LEVEL.search(text):
        return Format.LESSON
    if _is_yaml(head):
        return Format.DOCUMENT
    if puzzles_claiming(head) and not _is_drawing_under_size(head):
        return Format.COMPETITION if at_a_glance or not _is_digit_grid(text) else Format.DRAWING
    return Format.DRAWING if has_drawing(text) else Format.UNKNOWN


def puzzles_claiming(text: str) -> list[Puzzle[Any]]:
    """The puzzles whose competition files begin as this text does."""
    return [puzzle for puzzle in PUZZLES.values() if puzzle.claims_text(text[:_HEAD])]


def _is_yaml(head: str) -> bool:
    """A key such as "Mazes:" above a bare level is only a heading."""
    if _YAML.search(head):
        return True
    if not re.search(_KEY, head, re.IGNORECASE | re.MULTILINE):
        return False
    return bool(_RULES.search(head)) or not (has_drawing(head) or puzzles_claiming(head))


def _is_drawing_under_size(head: str) -> bool:
    has_few_numbers = len(_NUMBER_LINE.findall(head)) <= _MOST_NUMBER_LINES_BY_DRAWING
    return has_few_numbers and has_drawing(head, of_digits=False)


def _is_digit_grid(text: str) -> bool:
    """Whether a text is a grid of or under numbers, as even a broken competition text is not."""
    if text.count("\n") > _MOST_GRID_LINES:
        return False
    try:
        return read_drawings(text).has_digit_grid
    except NumberedEndsError:
        return True
    except LevelError:
        return False
