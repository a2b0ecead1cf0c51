"""Wall drawings: posts, with lines between them."""

import math
import re

import numpy as np

from simlab.core.errors import LevelWarning
from simlab.labyrinth.ascii_art.picture import Characters, Mask, Picture, among
from simlab.labyrinth.ascii_art.styles import LINES, WIDEST_CELL
from simlab.labyrinth.ascii_art.symbols import marked_maze
from simlab.labyrinth.maze import WALL_BELOW, WALL_RIGHT, Maze, check_size

_TRAILS = "*.·<>^v←↑→↓⇨"
"""What a solution or an entrance may leave where there is no wall."""
_AT_OPENINGS = "SGEZFsgezf"


def split_drawings(picture: Picture) -> list[Picture]:
    """A blank column between two closed sides parts two mazes. Any other is a row of openings."""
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
    return len(rows) > 1 and len(rows) >= 0.79 * (rows[-1] - rows[0] + 1)


def read_walls(picture: Picture, warnings: list[LevelWarning]) -> Maze:
    pitch = _pitch(picture)
    row_pitch = _row_pitch(picture, pitch)
    length, height = len(picture.rows[0]), len(picture.rows) // row_pitch
    check_size(length // pitch, height, picture.lines[0])
    for index, row in enumerate(picture.rows):
        if "\t" in row or len(row) > length:
            raise picture.error(index, "drawing.tab" if "\t" in row else "drawing.too_long")

    def require(is_fine: Mask, offset: int, key: str) -> None:
        for row, cell in np.argwhere(~is_fine)[:1].tolist():
            raise picture.error(row_pitch * row + offset, key, cell=cell + 1)

    characters = picture.characters
    posts, spans = _cut(characters[::row_pitch], pitch)
    is_dash = spans == ord("-")
    if pitch > 3 and not is_dash[..., [0, -1]].any():  # As in "+ - + - +".
        spans, is_dash = spans[..., 1:-1], is_dash[..., 1:-1]
    is_open = among(spans, " " + _TRAILS)
    is_open[[0, -1]] |= among(spans[[0, -1]], _AT_OPENINGS)
    require(among(posts, "+-| "), 0, "drawing.wall_row")
    require(np.logical_or(is_dash.all(axis=2), is_open.all(axis=2)), 0, "drawing.wall_row")
    first_sides, contents = _cut(characters[1::row_pitch], pitch)[0], []
    for offset in range(1, row_pitch):
        sides, cells = _cut(characters[offset::row_pitch], pitch)
        is_fine = among(sides, "| " + _TRAILS)
        is_fine[:, [0, -1]] |= among(sides[:, [0, -1]], _AT_OPENINGS)
        require(
            is_fine & ((sides == ord("|")) == (first_sides == ord("|"))), offset, "drawing.cell_row"
        )
        require(np.logical_not(among(cells, "|+").any(axis=2)), offset, "drawing.cell_row")
        contents.append(cells)
    contents.append(_marks_in_openings(spans, first_sides))
    walls = np.where(first_sides[:, 1:] == ord("|"), WALL_RIGHT, 0)
    walls |= np.where(is_dash[1:, :, 0], WALL_BELOW, 0)
    ys, xs = np.ogrid[: len(characters), :length]
    is_trail = among(characters, _TRAILS) & ((ys % row_pitch == 0) | (xs % pitch == 0))
    if is_trail.any():
        marks = " ".join(map(chr, np.unique(characters[is_trail])))
        index = int(is_trail.any(axis=1).argmax())
        warnings.append(picture.warning(index, "drawing.marks_in_walls", marks=marks))
    ends = (0, 0), (length // pitch - 1, height - 1)
    line_of = picture.lines[1::row_pitch].__getitem__
    cells = np.dstack(contents)
    has_other_ends = _has_other_openings(
        ~is_dash[[0, -1], :, 0], first_sides[:, [0, -1]] != ord("|")
    )
    if has_other_ends and not among(cells, _AT_OPENINGS).any():
        warnings.append(picture.warning(0, "drawing.openings"))
    return marked_maze(walls.astype(np.uint8), cells, ends, line_of, warnings)


def _has_other_openings(top_and_bottom: Mask, left_and_right: Mask) -> bool:
    """Whether the border has one way in and one out, and not at the usual corners."""
    usual = int(top_and_bottom[0, 0] | left_and_right[0, 0])
    usual += int(top_and_bottom[1, -1] | left_and_right[-1, 1])
    openings = int(top_and_bottom.sum() + left_and_right.sum())
    return openings == 2 and usual < 2


def _cut(rows: Characters, pitch: int) -> tuple[Characters, Characters]:
    """What is in the posts' columns, and what is between them as [row, cell, character]."""
    return rows[:, ::pitch], rows[:, :-1].reshape(len(rows), -1, pitch)[:, :, 1:]


def _marks_in_openings(spans: Characters, sides: Characters) -> Characters:
    """A letter in the border belongs to the cell inside it."""
    marks = np.full((len(sides), spans.shape[1], 2), ord(" "), np.uint32)
    marks[0, :, 0], marks[:, 0, 1] = spans[0].max(axis=1), sides[:, 0]
    for place, letters in (
        (marks[-1, :, 0], spans[-1].max(axis=1)),
        (marks[:, -1, 1], sides[:, -1]),
    ):
        np.copyto(place, letters, where=among(letters, _AT_OPENINGS))
    return np.where(among(marks, _AT_OPENINGS), marks, np.uint32(ord(" ")))


def _pitch(picture: Picture) -> int:
    """The top row's posts decide, unless some of them are left out."""
    top = picture.rows[0]
    posts = [post.start() for post in re.finditer(r"\+", top)]
    if len(posts) < 2 or posts[0] or posts[-1] != len(top) - 1:
        raise picture.error(0, "drawing.top_row")
    pitch = posts[1]
    if len(posts) == 2 or posts != list(range(0, len(top), pitch)):
        columns = np.flatnonzero(among(picture.characters, "+|").any(axis=0))
        common = math.gcd(*columns.tolist())
        pitch = common if common > 2 or (common == 2 and len(top) > 5) else pitch
    if not 1 < pitch <= WIDEST_CELL or any(post % pitch for post in posts):
        raise picture.error(0, "drawing.top_row")
    return pitch


def _row_pitch(picture: Picture, pitch: int) -> int:
    """2, unless the cells are several rows high."""
    rows = picture.rows
    walls = [index for index, row in enumerate(rows) if "+" in row]
    common = math.gcd(*walls)
    is_tall = len(walls) > 2 and common > 2 and (common % 2 or pitch > 5)
    if len(rows) < 3 or walls[-1] != len(rows) - 1 or not (is_tall or common % 2 == 0):
        wrong = (index for index, row in enumerate(rows) if ("+" in row) == bool(index % 2))
        raise picture.error(next(wrong, len(rows) - 1), "drawing.alternate")
    return common if is_tall else 2
