"""The fixed part of a maze: floor, pits and walls."""

import numpy as np
from numpy.typing import NDArray

from simlab.drawing.canvas import Canvas
from simlab.drawing.colour import mix
from simlab.drawing.labyrinth.shapes import Pit, Start
from simlab.drawing.renderer import Region, centre_of
from simlab.drawing.still import paint_border, paint_floor
from simlab.drawing.theme import Theme
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

_WALL = 0.11
_DETAILED = 8
"""From this many pixels a cell, a pit looks like a hole rather than a dot."""
_FULL_WALLS = 2
"""From this many pixels a cell, a wall gets a whole pixel."""
_RECEDING = (4, 10), (0.75, 0)
"""Pixels a cell, and how far walls fade into the floor at those sizes, so that a trail shows."""


def walled_in(maze: Maze) -> NDArray[np.bool_]:
    """The empty cells with a wall on every side, such as the blocks of a block grid."""
    right = np.pad(maze.grid[:, :-1] & WALL_RIGHT > 0, ((0, 0), (1, 1)), constant_values=True)
    below = np.pad(maze.grid[:-1] & WALL_BELOW > 0, ((1, 1), (0, 0)), constant_values=True)
    cells: NDArray[np.bool_] = right[:, :-1] & right[:, 1:] & below[:-1] & below[1:]
    cells &= maze.grid & PIT == 0
    cells[maze.start[::-1]] = cells[maze.goal[::-1]] = False
    return cells


def paint_maze(
    canvas: Canvas, theme: Theme, maze: Maze, walker: int, region: Region, solid: NDArray[np.bool_]
) -> None:
    left, top, right, bottom = region
    grid = maze.grid[top:bottom, left:right]
    part = canvas.at(left, top)
    paint_floor(canvas, theme, region)
    if left <= maze.start[0] < right and top <= maze.start[1] < bottom:
        Start(walker).paint(canvas.at(*centre_of(maze.start)), theme)
    pits = np.argwhere(grid & PIT)[:, ::-1] + 0.5
    is_detailed = canvas.pixel * _DETAILED <= 1
    if is_detailed:
        part.scatter(Pit(), theme, pits)
    elif canvas.pixel > 0.3:  # Dots this small would blur, while whole cells join up into shapes.
        part.bars(np.tile(pits, 2), 1, mix(theme.floor, theme.pit_rim, 0.45))
    else:
        part.bars(np.tile(pits, 2), 0.6, theme.pit_rim)
    wall = mix(theme.wall, theme.floor, float(np.interp(1 / canvas.pixel, *_RECEDING)))
    for y, first, last in np.column_stack(_runs(solid[top:bottom, left:right])).tolist():
        part.rect((first, y, last - first, 1), wall)
    width = max(_WALL, min(canvas.pixel * 1.5, 0.2), min(canvas.pixel, 0.28))
    if not is_detailed and canvas.pixel * _FULL_WALLS <= 1:
        # A wall that lies on the edge between two pixels would blur into both.
        part = part.at(canvas.pixel / 2, canvas.pixel / 2)
        width = canvas.pixel
    part.bars(_wall_runs(grid), width, wall)
    paint_border(canvas, theme, (maze.width, maze.height), region, width * 1.2)


def _wall_runs(grid: NDArray[np.uint8]) -> NDArray[np.float64]:
    """Walls in a row, joined into single bars."""
    y, first_x, last_x = _runs(grid & WALL_BELOW > 0)
    x, first_y, last_y = _runs((grid & WALL_RIGHT > 0).T)
    level = np.column_stack([first_x, y + 1, last_x, y + 1])
    upright = np.column_stack([x + 1, first_y, x + 1, last_y])
    return np.concatenate([level, upright]).astype(float)


def _runs(flags: NDArray[np.bool_]) -> tuple[NDArray[np.intp], ...]:
    """The row, beginning and end of each run of set flags."""
    padded = np.zeros((len(flags), flags.shape[1] + 2), np.bool_)
    padded[:, 1:-1] = flags
    rows, edges = np.nonzero(padded[:, 1:] != padded[:, :-1])
    return rows[::2], edges[::2], edges[1::2]
