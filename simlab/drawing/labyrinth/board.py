"""The fixed part of a maze: floor, pits and walls."""

import numpy as np
from numpy.typing import NDArray

from simlab.drawing.art import Region
from simlab.drawing.canvas import Canvas
from simlab.drawing.labyrinth.shapes import Pit, Start
from simlab.drawing.theme import Theme
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

_WALL = 0.11
_DETAILED = 8
_ROOMY = 14
"""From this many pixels a cell, there is room for grid lines."""


def paint_maze(canvas: Canvas, theme: Theme, maze: Maze, walker: int, region: Region) -> None:
    left, top, right, bottom = region
    grid = maze.grid[top:bottom, left:right]
    part = canvas.at(left, top)
    part.rect((0, 0, right - left, bottom - top), theme.floor)
    if canvas.pixel * _ROOMY <= 1:
        lines = [(x, top, x, bottom) for x in range(left + 1, right)]
        lines += [(left, y, right, y) for y in range(top + 1, bottom)]
        canvas.bars(np.array(lines, float).reshape(-1, 4), max(canvas.pixel, 0.015), theme.grid)
    if left <= maze.start[0] < right and top <= maze.start[1] < bottom:
        Start(walker).paint(canvas.at(maze.start[0] + 0.5, maze.start[1] + 0.5), theme)
    pits = np.argwhere(grid & PIT)[:, ::-1] + 0.5
    if canvas.pixel * _DETAILED <= 1:
        part.scatter(Pit(), theme, pits)
    else:
        part.bars(np.tile(pits, 2), 0.6, theme.pit_rim)
    width = max(_WALL, min(canvas.pixel * 1.5, 0.2), min(canvas.pixel, 0.28))
    part.bars(_wall_runs(grid), width, theme.wall)
    w, h = maze.width, maze.height
    border = np.array([(0, 0, w, 0), (0, h, w, h), (0, 0, 0, h), (w, 0, w, h)], float)
    canvas.bars(
        border.clip((left - 1, top - 1) * 2, (right + 1, bottom + 1) * 2), width * 1.2, theme.wall
    )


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
