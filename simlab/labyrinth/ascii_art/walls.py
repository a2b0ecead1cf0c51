"""Wall drawings: posts, with lines between them."""

import math
import re

import numpy as np

from simlab.core.errors import LevelWarning
from simlab.labyrinth.ascii_art.picture import Characters, Mask, Picture, among
from simlab.labyrinth.ascii_art.styles import LINES, WIDEST_CELL
from simlab.labyrinth.ascii_art.symbols import END_LETTERS, marked_maze
from simlab.labyrinth.maze import WALL_BELOW, WALL_RIGHT, Maze, check_size

_TRAILS = "*.·<>^v←↑→↓⇨"
"""What a solution or an entrance may leave where there is no wall."""
_CLOSED = 0.79
"""The share of a side that is wall if it counts as closed: four in five, with room for rounding."""


def split_drawings(picture: Picture) -> list[Picture]:
    """The drawings side by side. A blank column parts them only between two closed sides."""
    is_stroke = among(picture.characters, "+|" + LINES)
    last_post = max(row.rfind("+") for row in picture.rows)
    first_post = min((row.find("+") for row in picture.rows if "+" in row), default=0)
    gaps = []
    for start, end in picture.gaps():
        is_margin = first_post >= end or last_post in range(start)
        if is_margin or (_is_closed(is_stroke[:, start - 1]) and _is_closed(is_stroke[:, end])):
            gaps.append((start, end))
    is_bordered = any(dash in picture.rows[0] for dash in "-_─━═")
    return picture.split(gaps) if is_bordered else [picture]


def _is_closed(side: Mask) -> bool:
    """Whether a column is a border, with an opening at most here and there."""
    rows = np.flatnonzero(side)
    return len(rows) > 1 and len(rows) >= _CLOSED * (rows[-1] - rows[0] + 1)


def read_walls(picture: Picture, warnings: list[LevelWarning]) -> Maze:
    pitch = _pitch(picture)
    row_pitch = _row_pitch(picture, pitch)
    width = len(picture.rows[0]) // pitch
    height = len(picture.rows) // row_pitch
    check_size(width, height, picture.lines[0])
    for index, row in enumerate(picture.rows):
        if "\t" in row:
            raise picture.error(index, "drawing.tab")
        if len(row) > len(picture.rows[0]):
            raise picture.error(index, "drawing.too_long")
    spans = _read_wall_rows(picture, pitch, row_pitch)
    sides, contents = _read_cell_rows(picture, pitch, row_pitch)
    cells = np.dstack([*contents, _marks_in_openings(spans, sides)])
    is_dash = spans[:, :, 0] == ord("-")
    is_bar = sides == ord("|")
    _warn_of_trails(picture, pitch, row_pitch, warnings)
    has_other_ends = _has_other_openings(~is_dash[[0, -1]], ~is_bar[:, [0, -1]])
    if has_other_ends and not among(cells, END_LETTERS).any():
        warnings.append(picture.warning(0, "drawing.openings"))
    walls = np.where(is_bar[:, 1:], WALL_RIGHT, 0) | np.where(is_dash[1:], WALL_BELOW, 0)
    ends = (0, 0), (width - 1, height - 1)
    line_of = picture.lines[1::row_pitch].__getitem__
    return marked_maze(walls.astype(np.uint8), cells, ends, line_of, warnings)


def _read_wall_rows(picture: Picture, pitch: int, row_pitch: int) -> Characters:
    """What is between the posts, as [row, cell, character]: whole walls and whole gaps."""
    posts, spans = _cut(picture.characters[::row_pitch], pitch)
    is_dash = spans == ord("-")
    if pitch > 3 and not is_dash[..., [0, -1]].any():  # As in "+ - + - +".
        spans, is_dash = spans[..., 1:-1], is_dash[..., 1:-1]
    is_open = among(spans, " " + _TRAILS)
    is_open[[0, -1]] |= among(spans[[0, -1]], END_LETTERS)
    is_whole = np.logical_or(is_dash.all(axis=2), is_open.all(axis=2))
    for is_fine in (among(posts, "+-| "), is_whole):
        _require(picture, is_fine, np.s_[::row_pitch], "drawing.wall_row")
    return spans


def _read_cell_rows(
    picture: Picture, pitch: int, row_pitch: int
) -> tuple[Characters, list[Characters]]:
    """What is below the posts, and what is in the cells, for each row of a cell's height."""
    first_sides, _ = _cut(picture.characters[1::row_pitch], pitch)
    contents = []
    for offset in range(1, row_pitch):
        rows = np.s_[offset::row_pitch]
        sides, cells = _cut(picture.characters[rows], pitch)
        is_side = among(sides, "| " + _TRAILS)
        is_side[:, [0, -1]] |= among(sides[:, [0, -1]], END_LETTERS)
        is_as_above = (sides == ord("|")) == (first_sides == ord("|"))
        is_clear = np.logical_not(among(cells, "|+").any(axis=2))
        for is_fine in (is_side & is_as_above, is_clear):
            _require(picture, is_fine, rows, "drawing.cell_row")
        contents.append(cells)
    return first_sides, contents


def _require(picture: Picture, is_fine: Mask, rows: slice, key: str) -> None:
    """Raise an error at the first place in these rows of the picture that is not fine."""
    if not is_fine.all():
        row, cell = np.argwhere(~is_fine)[0].tolist()
        raise picture.error(range(len(picture.rows))[rows][row], key, cell=cell + 1)


def _warn_of_trails(
    picture: Picture, pitch: int, row_pitch: int, warnings: list[LevelWarning]
) -> None:
    characters = picture.characters
    ys, xs = np.ogrid[: len(characters), : characters.shape[1]]
    is_between_cells = (ys % row_pitch == 0) | (xs % pitch == 0)
    is_trail = among(characters, _TRAILS) & is_between_cells
    if is_trail.any():
        marks = " ".join(map(chr, np.unique(characters[is_trail])))
        index = int(is_trail.any(axis=1).argmax())
        warnings.append(picture.warning(index, "drawing.marks_in_walls", marks=marks))


def _has_other_openings(top_and_bottom: Mask, left_and_right: Mask) -> bool:
    """Whether the border has one way in and one out, and not at the usual corners."""
    is_open_at_start = top_and_bottom[0, 0] or left_and_right[0, 0]
    is_open_at_goal = top_and_bottom[1, -1] or left_and_right[-1, 1]
    openings = int(top_and_bottom.sum() + left_and_right.sum())
    return openings == 2 and not (is_open_at_start and is_open_at_goal)


def _cut(rows: Characters, pitch: int) -> tuple[Characters, Characters]:
    """What is in the posts' columns, and what is between them as [row, cell, character]."""
    return rows[:, ::pitch], rows[:, :-1].reshape(len(rows), -1, pitch)[:, :, 1:]


def _marks_in_openings(spans: Characters, sides: Characters) -> Characters:
    """The letters in the border, as two more characters of the cells inside it."""
    marks = np.full((len(sides), spans.shape[1], 2), ord(" "), np.uint32)
    for place, letters in (
        (marks[0, :, 0], spans[0].max(axis=1)),
        (marks[:, 0, 1], sides[:, 0]),
        (marks[-1, :, 0], spans[-1].max(axis=1)),
        (marks[:, -1, 1], sides[:, -1]),
    ):
        np.copyto(place, letters, where=among(letters, END_LETTERS))
    return marks


def _pitch(picture: Picture) -> int:
    """The columns from post to post. The top row decides, unless it leaves posts out."""
    top = picture.rows[0]
    posts = [post.start() for post in re.finditer(r"\+", top)]
    if len(posts) < 2 or posts[0] or posts[-1] != len(top) - 1:
        raise picture.error(0, "drawing.top_row")
    pitch = posts[1]
    if len(posts) == 2 or posts != list(range(0, len(top), pitch)):
        columns = np.flatnonzero(among(picture.characters, "+|").any(axis=0))
        common = math.gcd(*columns.tolist())
        is_one_usual_cell = len(top) <= len("+---+")
        if common > 2 or (common == 2 and not is_one_usual_cell):
            pitch = common
    if not 1 < pitch <= WIDEST_CELL or any(post % pitch for post in posts):
        raise picture.error(0, "drawing.top_row")
    return pitch


def _row_pitch(picture: Picture, pitch: int) -> int:
    """The rows from post to post: 2, unless the cells are several rows high."""
    rows = picture.rows
    walls = [index for index, row in enumerate(rows) if "+" in row]
    common = math.gcd(*walls)
    # An even distance may also be flat cells with rows that have no post, so the width decides.
    is_tall = len(walls) > 2 and common > 2 and (common % 2 == 1 or pitch > 5)
    if len(rows) < 3 or walls[-1] != len(rows) - 1 or not (is_tall or common % 2 == 0):
        wrong = (index for index, row in enumerate(rows) if ("+" in row) == bool(index % 2))
        raise picture.error(next(wrong, len(rows) - 1), "drawing.alternate")
    return common if is_tall else 2
