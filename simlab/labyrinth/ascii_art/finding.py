"""Telling the drawings in a text from each other, and from the words round them."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import pairwise, takewhile

from simlab.core.errors import LevelError, LevelWarning, excerpt
from simlab.core.language import Message
from simlab.formats.lines import integers
from simlab.labyrinth.ascii_art.blocks import SOLID, is_digits, is_grid, read_grid
from simlab.labyrinth.ascii_art.grid_rows import (
    NumberedLine,
    grid_row,
    has_word,
    is_as_wide,
    is_blank,
    is_corridor,
    side_by_side,
    without_code,
)
from simlab.labyrinth.ascii_art.picture import Picture
from simlab.labyrinth.ascii_art.styles import LINES, from_line_characters, from_underscores
from simlab.labyrinth.ascii_art.symbols import end_letters
from simlab.labyrinth.ascii_art.walls import read_walls, split_drawings
from simlab.labyrinth.level import MAX_MAZES
from simlab.labyrinth.maze import Maze


class WallStyle(Enum):
    """How the walls of a drawing are written."""

    POSTS = auto()
    LINES = auto()
    UNDERSCORES = auto()
    BLOCKS = auto()


class NumberedEndsError(LevelError):
    """A grid whose start and goal are given as numbers, which have more than one reading."""


_NAMED_END = re.compile(r"(?i)\W*(?:start|goal|ziel|end|exit|finish)[^\d]*\d+\D+\d")
_NUMBERS_WITH_ENDS = range(4, 8)  # Two cells, or a size and one or two; a level has more.
_HEADER_LINES = 4
_COMMENT = re.compile(r"(?:^|\s)(?:#|//)")
_TOP_ROW = re.compile(r"[\s\d]*+([+oO.*·•])(?:[-=–—−─ SGE]++\1)++")
_TABS_BETWEEN = re.compile(r"(?<=[+|o]) *+\t\s*+(?=[+|o])")
_UNDERSCORES = re.compile(r"[ .,]*+_[_ .,]*+")
_LINE = re.compile(f"[{LINES}]")
_BAR = re.compile(r"\|")
_FIRST_MAZES_NAME = re.compile(r"^\w+ [1a]$|^anton", re.IGNORECASE)
# Word processors and font styles offer several dashes and bars.
_LOOKALIKES = str.maketrans("–—−─=│¦", "-----||")


@dataclass
class Drawings:
    """The mazes of a text, its first heading, and what was odd."""

    mazes: list[Maze] = field(default_factory=list)
    title: str = ""
    warnings: list[LevelWarning] = field(default_factory=list)
    has_digit_grid: bool = False


def has_drawing(text: str, *, of_digits: bool = True) -> bool:
    """Whether a text holds a drawing. Without `of_digits`, grids of 0 and 1 do not count."""
    try:
        return any(
            style is not WallStyle.BLOCKS or of_digits or not is_digits(picture)
            for style, picture in _parts(text, 1)
            if style
        )
    except LevelError:  # It is too large, which reading it will say.
        return True


def read_drawings(text: str, first_line: int = 1) -> Drawings:
    found = Drawings()
    numbers: list[Picture] = []  # Since the last drawing: perhaps the size of the next.
    passed_over: list[Picture] = []
    parts = list(_parts(text, first_line))
    _refuse_numbered_ends(parts)
    for style, picture in parts:
        row = picture.rows[0].strip()
        if style:
            if len(found.mazes) == MAX_MAZES:
                raise picture.error(0, "maze.bad_count", found=f"> {MAX_MAZES}", limit=MAX_MAZES)
            warnings: list[LevelWarning] = []
            maze = _read(style, picture, warnings)
            said = (warning.message for warning in warnings)
            found.mazes.append(maze.assuming(*dict.fromkeys([*said, *maze.assumptions])))
            found.warnings += warnings
            found.has_digit_grid |= style is WallStyle.BLOCKS and is_digits(picture)
            passed_over += [line for line in numbers if not _is_size(line, maze.width, maze.height)]
            numbers = []
        elif _numbers(picture):
            numbers.append(picture)
        elif _COMMENT.match(row):
            continue
        elif not has_word(row) or len(re.findall(r"\d+", row)) > 1:
            passed_over.append(picture)
        elif not (found.mazes or found.title):
            found.title = row.strip(" \t:")
    passed_over = sorted(passed_over + numbers, key=lambda picture: picture.lines[0])
    if found.has_digit_grid and (stray := next(filter(_is_data, passed_over), None)):
        raise stray.error(0, "drawing.stray_numbers")
    if len(found.mazes) > 1 and _FIRST_MAZES_NAME.search(found.title):
        found.title = ""
    if passed_over:
        found.warnings.append(passed_over[0].warning(0, "drawing.passed_over"))
    return found


def _refuse_numbered_ends(parts: list[tuple[WallStyle | None, Picture]]) -> None:
    """Raise an error if numbers stand for the marks that a text's one grid lacks."""
    grids = [picture for style, picture in parts if style is WallStyle.BLOCKS]
    if len(grids) != 1:
        return
    signs = set("".join(grids[0].rows))
    if all(signs.intersection(letters) for letters in end_letters(signs)):
        return
    height, width = grids[0].characters.shape
    lines = [picture for style, picture in parts if not style]
    numbers = [line for line in lines if _numbers(line)]
    ends = [line for line in lines if _NAMED_END.match(line.rows[0])]
    # Digits of another size, with numbers only below them, may be a broken competition text.
    is_sized = any(_is_size(line, width, height) for line in numbers)
    above = sum(len(_numbers(line)) for line in numbers if line.lines[0] < grids[0].lines[0])
    is_certain = is_sized or not is_digits(grids[0]) or (above > 3 and width > 3)
    if is_certain and sum(len(_numbers(line)) for line in numbers) in _NUMBERS_WITH_ENDS:
        ends += [line for line in numbers if not _is_size(line, width, height)]
    if ends:
        message = Message("drawing.numbered_ends", found=excerpt(ends[0].rows[0]))
        raise NumberedEndsError(message, ends[0].lines[0])


def _numbers(picture: Picture) -> list[int]:
    return integers(re.sub("[,;]", " ", picture.rows[0])) or []


def _is_data(line: Picture) -> bool:
    """Whether a line is numbers, or a row of 0 and 1 with a mistake in it."""
    return bool(_numbers(line) or re.match(r"[^:=(]*\b[01][\s,;]+[01]\b", line.rows[0]))


def _is_size(line: Picture, width: int, height: int) -> bool:
    return _numbers(line) in ([width], [height], [width, height], [height, width])


def _parts(text: str, first_line: int) -> Iterator[tuple[WallStyle | None, Picture]]:
    """Each drawing with its style, and each other line with none."""
    lines = enumerate(text.split("\n"), first_line)
    written = [(line, row) for line, raw in lines for row in without_code(raw)]
    pairs = pairwise(row for _, row in written)
    if not any(row.strip() and (below.strip() or len(below) == len(row)) for row, below in pairs):
        written = [(line, row) for line, row in written if row.strip()]  # Line ends were doubled.
    rows = [(line, "" if is_blank(row) else row) for line, row in written]
    index = 0
    while index < len(rows):
        if style := _style(rows, index):
            if style is WallStyle.POSTS:
                index, taken = _take_posts(rows, index)
            else:
                index, taken = _take_strokes(rows, index, style)
            whole = Picture.of([row for _, row in taken], [line for line, _ in taken])
            for picture in split_drawings(whole):
                is_beside = style is WallStyle.POSTS and "+" not in picture.rows[0]
                yield None if is_beside else style, picture
            continue
        taken = _take_grid(written, index)
        end = index + max(len(taken), 1)
        if taken:
            taken = _margin(written, index, -1) + taken + _margin(written, end - 1, 1)
        header = " ".join(row for _, row in rows[max(index - _HEADER_LINES, 0) : index])
        grids = side_by_side(taken, header) if len(taken) > 1 else []
        if any(map(is_grid, grids)):
            yield from ((WallStyle.BLOCKS if is_grid(grid) else None, grid) for grid in grids)
        else:
            yield from ((None, Picture([r], [n])) for n, r in rows[index:end] if r.strip())
        index = end


def _style(rows: list[NumberedLine], index: int) -> WallStyle | None:
    """The style of the wall drawing that begins with this row, if one does."""
    row = rows[index][1]
    below = rows[index + 1][1] if index + 1 < len(rows) else ""
    top = _TOP_ROW.match(row)
    if top and (top[1] == "+" or re.search("[-=─]", top[0])):
        return WallStyle.POSTS
    if _UNDERSCORES.fullmatch(row) and "|" in below:
        return WallStyle.UNDERSCORES
    return WallStyle.LINES if _LINE.search(row) and _LINE.search(below) else None


def _take_grid(rows: list[NumberedLine], first: int) -> list[NumberedLine]:
    """The rows of the grid that begins here, with the blank ones within it."""
    taken = _take_filled(rows, first)
    signs = set("".join(row for _, row in taken))
    while taken:
        end = first + len(taken)
        after = next((i for i in range(end, len(rows)) if not is_blank(rows[i][1])), end)
        below = _take_filled(rows, after) if after > end else []
        texts = [row for _, row in below]
        if not (below and is_corridor(taken[0][1], signs, taken[-1][1], rows[end][1], texts)):
            break
        taken += rows[end:after] + below
        signs.update(*texts)
    return taken


def _margin(rows: list[NumberedLine], edge: int, step: int) -> list[NumberedLine]:
    """The blank rows beyond a grid's first or last that are as wide as it."""
    beyond = range(edge + step, len(rows) if step > 0 else -1, step)
    blank = takewhile(lambda row: is_blank(row[1]), map(rows.__getitem__, beyond))
    return sorted(takewhile(lambda row: is_as_wide(row[1], rows[edge][1]), blank))


def _take_filled(rows: list[NumberedLine], first: int) -> list[NumberedLine]:
    taken = []
    for index in range(first, len(rows)):
        line, text = rows[index]
        around = rows[max(index - 1, 0) : index] + rows[index + 1 : index + 2]
        row = grid_row(text, [other for _, other in around])
        if not row or (_style(rows, index) and set(SOLID).isdisjoint(row)):
            break
        taken.append((line, row))
    return taken


def _take_strokes(
    rows: list[NumberedLine], first: int, style: WallStyle
) -> tuple[int, list[NumberedLine]]:
    """Where a drawing of line characters or underscores ends, and its rows."""
    stroke = _LINE if style is WallStyle.LINES else _BAR
    end = first + 1
    while end < len(rows) and stroke.search(rows[end][1]):
        is_top = rows[end][1].startswith(tuple("┌┏╔╭"))
        follows_bottom = rows[end - 1][1].endswith(tuple("┘┛╝╯"))
        if is_top and follows_bottom:
            break
        end += 1
    return end, rows[first:end]


def _take_posts(rows: list[NumberedLine], first: int) -> tuple[int, list[NumberedLine]]:
    """Where a drawing with posts ends, and its rows, spelt with + - and |.

    Comments and blank lines are dropped, but for an open row of cells trimmed to nothing.
    """
    top = _TOP_ROW.match(rows[first][1])
    assert top
    taken: list[NumberedLine] = []
    post = top[1]
    follows_blank = False
    for index in range(first, len(rows)):
        line, raw = rows[index]
        # Within the drawing's width, a # may be somebody's wall.
        comment = _COMMENT.search(raw, 0 if _COMMENT.match(raw.lstrip()) else top.end())
        row = raw[: comment.start() if comment else None].rstrip().translate(_LOOKALIKES)
        if "\t" in top.string.strip():
            row = _TABS_BETWEEN.sub("    ", row)
        if "|" not in row and row.lstrip().startswith(post):
            row = row.replace(post, "+")
        if row:
            is_after_walls = bool(taken) and "+" in taken[-1][1]
            if is_after_walls and _ends_before(row, taken, rows[index + 1 : index + 3]):
                return index, taken
            if is_after_walls and follows_blank and "+" in row:
                taken.append((line - 1, ""))
            taken.append((line, row))
        follows_blank = not raw.strip()
    return len(rows), taken


def _ends_before(row: str, taken: list[NumberedLine], ahead: list[NumberedLine]) -> bool:
    """Whether a drawing is complete with its last row of walls, given what follows."""
    if "|" in row or len(taken) < 3:
        return False
    spans = taken[-1][1].split("+")[1:-1]
    is_mostly_wall = 2 * sum("-" in span for span in spans) >= len(spans)
    is_closed = "|" in taken[-2][1] and is_mostly_wall
    goes_on = any(later.strip() for _, later in ahead)
    if "+" in row:
        return is_closed and goes_on
    return is_closed or has_word(row) or not goes_on


def _read(style: WallStyle, picture: Picture, warnings: list[LevelWarning]) -> Maze:
    if style is WallStyle.BLOCKS:
        return read_grid(picture, warnings)
    if style is WallStyle.POSTS:
        return read_walls(picture, warnings)
    redraw = from_line_characters if style is WallStyle.LINES else from_underscores
    redrawn = redraw(picture)
    lost = Counter("".join(picture.rows)) - Counter("".join(redrawn.rows))
    if marks := sorted(set(lost).difference(LINES, " _|.,-+")):
        warnings.append(picture.warning(0, "drawing.marks_in_walls", marks=" ".join(marks)))
    return read_walls(redrawn, warnings)
