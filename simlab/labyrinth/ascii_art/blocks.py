"""Block grids: each character is a cell, and a solid one is walled in."""

import numpy as np

from simlab.core.errors import LevelWarning
from simlab.labyrinth.ascii_art.marks import marked_maze
from simlab.labyrinth.ascii_art.picture import Picture, among
from simlab.labyrinth.maze import WALL_BELOW, WALL_RIGHT, Maze, check_size

SOLID = "#█▓▒■⬛"
_SMALLEST = 3


def split_grids(picture: Picture) -> list[Picture]:
    """A blank column between two solid sides parts two grids. Any other is a corridor."""
    is_solid = among(picture.characters, SOLID)
    filled = (picture.characters != ord(" ")).cumsum(axis=1)
    if not is_solid[:, 1::2].any():
        return [picture]
    gaps, last = [], 0
    for start, end in picture.gaps():
        if start - last >= _SMALLEST <= is_solid.shape[1] - end:
            height = min((filled[:, start] > 0).sum(), (filled[:, -1] > filled[:, start]).sum())
            openings = height - min(is_solid[:, start - 1].sum(), is_solid[:, end].sum())
            if openings <= (2 if end - start > 1 else 0) and openings < height / 2:
                gaps.append((start, end))
                last = end
    return picture.split(gaps)


def read_grid(picture: Picture, warnings: list[LevelWarning]) -> Maze:
    characters = picture.characters
    if among(characters[:, 1::2], " ,;\t").all():  # Printed with a separator between the cells.
        characters = characters[:, ::2]
    height, width = characters.shape
    check_size(width, height, picture.lines[0])
    lengths = np.array(list(map(len, picture.rows)))
    if (lengths == lengths.max()).mean() < 0.5 or lengths.min() < lengths.max() - 2:
        odd = np.abs(lengths - np.median(lengths)).argmax()
        warnings.append(picture.warning(int(odd), "drawing.ragged"))
    is_solid = among(characters, SOLID)
    free = np.argwhere(~is_solid & (characters != ord("O")))
    if not len(free):
        raise picture.error(0, "drawing.all_solid")
    walls = is_solid * np.uint8(WALL_RIGHT | WALL_BELOW)
    walls[:, :-1] |= is_solid[:, 1:] * np.uint8(WALL_RIGHT)
    walls[:-1] |= is_solid[1:] * np.uint8(WALL_BELOW)
    cells = np.where(is_solid | among(characters, "░□⬜_-0"), ord(" "), characters)[..., None]
    (top, left), (bottom, right) = free[[0, -1]].tolist()
    ends = (left, top), (right, bottom)
    return marked_maze(walls, cells, ends, picture.lines.__getitem__, warnings, pits="O")
