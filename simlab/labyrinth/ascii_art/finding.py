"""Telling the drawings in a text from each other, and from the words round them."""

import re
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise

from simlab.core.errors import LevelError, LevelWarning
from simlab.core.language import Message
from simlab.labyrinth.ascii_art.blocks import SOLID, read_grid, split_grids
from simlab.labyrinth.ascii_art.picture import Picture
from simlab.labyrinth.ascii_art.styles import LINES, from_line_characters, from_underscores
from simlab.labyrinth.ascii_art.walls import read_walls, split_drawings
from simlab.labyrinth.level import MAX_MAZES
from simlab.labyrinth.maze import Maze


class Style(Enum):
    POSTS = auto()
    LINES = auto()
    UNDERSCORES = auto()
    BLOCKS = auto()


_WORD = re.compile(r"(?![SGOsgo]+\b)[^\W\d_]{3}")
_COMMENT = re.compile(r"(?:^|\s)(?:#|//)")
_TOP_ROW = re.compile(r"[\s\d]*+([+oO.*·•])(?:[-=–—−─ SGE]++\1)++")
_TABS_BETWEEN = re.compile(r"(?<=[+|o]) *+\t\s*+(?=[+|o])")
_UNDERSCORES = re.compile(r"[ .,]*+_[_ .,]*+")
_QUOTED = re.compile(r"""^[\s\[-]*+(["'])(.*)\1[\s,;\]]*+$""")  # A row in a program's source.
_LINE = re.compile(f"[{LINES}]")
_SOLID = re.compile(f"[{SOLID}]")
# Word processors and font styles offer several dashes and bars.
_LOOKALIKES = str.maketrans("–—−─=│¦", "-----||")
_Row = tuple[int, str]


@dataclass
class Drawings:
    """The mazes of a text, its first heading, and what was odd."""

    mazes: list[Maze] = field(default_factory=list)
    title: str = ""
    warnings: list[LevelWarning] = field(default_factory=list)


def has_drawing(text: str) -> bool:
    rows = [row for row in text.split("\n") if row.strip()]
    return any(_style(row, below) for row, below in pairwise(rows))


def read_drawings(text: str, first_line: int = 1) -> Drawings:
    rows = list(enumerate(text.split("\n"), first_line))
    if not any(row.strip() and below.strip() for (_, row), (_, below) in pairwise(rows)):
        rows = [(line, row) for line, row in rows if row.strip()]  # Line ends were doubled.
    found, index = Drawings(), 0
    passed_over: list[int] = []
    while index < len(rows):
        line, row = rows[index]
        style = _style(row, rows[index + 1][1] if index + 1 < len(rows) else "")
        if style:
            index, taken = (_take_posts if style is Style.POSTS else _take)(rows, index, style)
            passed_over += _read(style, taken, found)
            continue
        index += 1
        is_heading = bool(_WORD.search(row)) and len(re.findall(r"\d+", row)) < 2
        if is_heading and not (found.mazes or found.title or _COMMENT.match(row.lstrip())):
            found.title = row.strip(" \t:")
        elif row.strip() and not (is_heading or _COMMENT.match(row.lstrip())):
            passed_over.append(line)
    if len(found.mazes) > 1 and re.search(r"(?i)^\w+ [1a]$|^anton", found.title):
        found.title = ""  # It names only the first maze.
    for line in passed_over[:1]:
        found.warnings.append(LevelWarning(Message("drawing.passed_over"), line))
    return found


def _style(row: str, below: str) -> Style | None:
    """The style of the drawing that begins with this row, if one does."""
    top = _TOP_ROW.match(row)
    if top and (top[1] == "+" or re.search("[-=─]", top[0])):
        return Style.POSTS
    if _UNDERSCORES.fullmatch(row) and "|" in below:
        return Style.UNDERSCORES
    if _belongs(row, Style.LINES) and _belongs(below, Style.LINES):
        return Style.LINES
    is_grid = _belongs(row, Style.BLOCKS) and _belongs(below, Style.BLOCKS)
    return Style.BLOCKS if is_grid and _SOLID.search(row + below) else None


def _belongs(row: str, style: Style) -> bool:
    if style is Style.LINES:
        return bool(_LINE.search(row))
    if style is Style.UNDERSCORES:
        return "|" in row
    is_floor = re.fullmatch(r"[ .SGEO]*", row) and "." in row
    return bool((_SOLID.search(row) or is_floor) and not _WORD.search(row))


def _take(rows: list[_Row], first: int, style: Style) -> tuple[int, list[_Row]]:
    end = first + 1
    while end < len(rows) and _belongs(rows[end][1], style):
        if rows[end][1].startswith(tuple("┌┏╔╭")) and rows[end - 1][1].endswith(tuple("┘┛╝╯")):
            break
        end += 1
    if style is Style.BLOCKS:
        return end, [(line, _QUOTED.sub(r"\2", row)) for line, row in rows[first:end]]
    return end, rows[first:end]


def _take_posts(rows: list[_Row], first: int, _: Style) -> tuple[int, list[_Row]]:
    """Comments and blank lines are dropped, but for an open row of cells trimmed to nothing."""
    top = _TOP_ROW.match(rows[first][1])
    assert top
    taken: list[_Row] = []
    width, follows_blank = top.end(), False
    for index in range(first, len(rows)):
        line, raw = rows[index]
        # Within the drawing's width, a # may be somebody's wall.
        comment = _COMMENT.search(raw, 0 if _COMMENT.match(raw.lstrip()) else width)
        row = raw[: comment.start() if comment else None].rstrip().translate(_LOOKALIKES)
        if "\t" in top.string.strip():
            row = _TABS_BETWEEN.sub("    ", row)
        if "|" not in row and row.lstrip().startswith(top[1]):
            row = row.replace(top[1], "+")
        if row:
            is_after_walls = bool(taken) and "+" in taken[-1][1]
            if is_after_walls and _ends_before(row, taken, rows[index + 1 : index + 3]):
                return index, taken
            if is_after_walls and follows_blank and "+" in row:
                taken.append((line - 1, ""))
            taken.append((line, row))
        follows_blank = not raw.strip()
    return len(rows), taken


def _ends_before(row: str, taken: list[_Row], ahead: list[_Row]) -> bool:
    """Whether a drawing is complete with its last row of walls, given what follows."""
    if "|" in row or len(taken) < 3:
        return False
    spans = taken[-1][1].split("+")[1:-1]
    is_closed = "|" in taken[-2][1] and 2 * sum("-" in span for span in spans) >= len(spans)
    goes_on = any(later.strip() for _, later in ahead)
    if "+" in row:
        return is_closed and goes_on
    return is_closed or bool(_WORD.search(row)) or not goes_on


def _read(style: Style, rows: list[_Row], found: Drawings) -> list[int]:
    """Add the mazes that stand side by side. Returns the lines of whatever else is beside them."""
    whole = Picture.of([row for _, row in rows], [line for line, _ in rows])
    others = []
    for picture in (split_grids if style is Style.BLOCKS else split_drawings)(whole):
        if len(found.mazes) == MAX_MAZES:
            message = Message("maze.bad_count", found=f"> {MAX_MAZES}", limit=MAX_MAZES)
            raise LevelError(message, picture.lines[0])
        if style is Style.BLOCKS:
            found.mazes.append(read_grid(picture, found.warnings))
        elif style is Style.POSTS and "+" not in picture.rows[0]:
            others.append(picture.lines[0])
        else:
            redraw = {Style.LINES: from_line_characters, Style.UNDERSCORES: from_underscores}
            picture = redraw[style](picture) if style in redraw else picture
            found.mazes.append(read_walls(picture, found.warnings))
    return others
