"""Reading a maze that is drawn with characters."""

import re

import numpy as np
from numpy.typing import NDArray

from simlab.core.errors import LevelError, excerpt
from simlab.core.language import Message
from simlab.core.moves import Cell
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze, check_size

Characters = NDArray[np.uint8]

_TOP_ROW = re.compile(r"\+([- ]+)\+")
# Word processors and font styles offer several dashes and bars; a zero passes for an O.
_LOOKALIKES = str.maketrans("–—−─│¦sgo0.·", "----||SGOO  ")


def read_drawing(text: str, first_line: int) -> Maze:
    drawing = _Drawing(text, first_line)
    picture, pitch = drawing.picture, drawing.pitch
    posts, spans = picture[::2, ::pitch], drawing.between_posts(picture[::2])
    sides, cells = picture[1::2, ::pitch], drawing.between_posts(picture[1::2])
    is_dash = spans == ord("-")
    drawing.require(_among(posts, "+-| "), 0, "sketch.wall_row")
    drawing.require(is_dash.all(axis=2) | (spans == ord(" ")).all(axis=2), 0, "sketch.wall_row")
    drawing.require(_among(sides, "| "), 1, "sketch.cell_row")
    drawing.require(_among(cells, "SGO ").all(axis=2), 1, "sketch.cell_row")
    grid = (sides[:, 1:] == ord("|")) * WALL_RIGHT + is_dash[1:, :, 0] * WALL_BELOW
    grid += (cells == ord("O")).any(axis=2) * PIT
    start, goal = drawing.find(cells, "S"), drawing.find(cells, "G")
    return Maze.from_grid(grid.astype(np.uint8), start or (0, 0), goal)


def _among(characters: Characters, allowed: str) -> NDArray[np.bool_]:
    table = np.zeros(256, np.bool_)
    table[list(allowed.encode())] = True
    return table[characters]


class _Drawing:
    """The rows of a drawing as a rectangle of characters that remembers their lines."""

    def __init__(self, text: str, first_line: int) -> None:
        self._rows = _numbered_rows(text, first_line)
        if not self._rows:
            raise LevelError(Message("sketch.empty"), first_line)
        indent = min(len(row) - len(row.lstrip(" ")) for _, row in self._rows if row)
        rows = [row[indent:].translate(_LOOKALIKES).rstrip(" ") for _, row in self._rows]
        top = _TOP_ROW.match(rows[0])
        if not top or (len(rows[0]) - 1) % (len(top[1]) + 1):
            raise self._error(0, "sketch.top_row")
        self.pitch = len(top[1]) + 1
        if len(rows) < 3 or len(rows) % 2 == 0 or not rows[-1].startswith("+"):
            raise self._error(_first_out_of_turn(rows), "sketch.alternate")
        length = len(rows[0])
        if self.pitch > 8:
            raise self._error(0, "sketch.top_row")
        check_size(length // self.pitch, len(rows) // 2, self._rows[0][0])
        for index, row in enumerate(rows):
            if "\t" in row or len(row) > length:
                raise self._error(index, "sketch.tab" if "\t" in row else "sketch.too_long")
        block = "".join(row.ljust(length) for row in rows).encode("ascii", errors="replace")
        self.picture = np.frombuffer(block, np.uint8).reshape(len(rows), length)

    def between_posts(self, rows: Characters) -> Characters:
        """Indexed [row, cell, character]."""
        return rows[:, :-1].reshape(len(rows), -1, self.pitch)[:, :, 1:]

    def require(self, is_fine: NDArray[np.bool_] | np.bool_, parity: int, key: str) -> None:
        if not is_fine.all():
            row, cell = np.argwhere(~is_fine)[0].tolist()
            raise self._error(2 * row + parity, key, cell=cell + 1)

    def find(self, cells: Characters, letter: str) -> Cell | None:
        places = np.argwhere(cells == ord(letter))[:2].tolist()
        if len(places) > 1:
            raise self._error(2 * places[1][0] + 1, "sketch.twice", letter=letter)
        return (places[0][1], places[0][0]) if places else None

    def _error(self, index: int, key: str, **values: object) -> LevelError:
        line, row = self._rows[index]
        return LevelError(Message(key, found=excerpt(row), **values), line)


def _numbered_rows(text: str, first_line: int) -> list[tuple[int, str]]:
    """Drop comments and blank lines, but for an open row of cells trimmed to nothing."""
    rows: list[tuple[int, str]] = []
    follows_blank = False
    for line, raw in enumerate(text.split("\n"), first_line):
        # Within the drawing's width, a # may be somebody's wall.
        width = len(rows[0][1]) if rows and not raw.lstrip().startswith("#") else 0
        row = (raw[:width] + raw[width:].partition("#")[0]).rstrip()
        if row:
            if follows_blank and len(rows) % 2 and row.lstrip().startswith("+"):
                rows.append((line - 1, ""))
            rows.append((line, row))
        follows_blank = not raw.strip()
    return rows


def _first_out_of_turn(rows: list[str]) -> int:
    wrong = (i for i, row in enumerate(rows) if row.startswith("+") == bool(i % 2))
    return next(wrong, len(rows) - 1)
