"""Changed copies of mazes and levels."""

from dataclasses import replace

import numpy as np

from simlab.core.moves import Cell
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze


def empty_maze(width: int, height: int) -> Maze:
    return Maze.from_grid(np.zeros((height, width), np.uint8))


def with_maze(level: Labyrinths, index: int, maze: Maze) -> Labyrinths:
    return replace(level, mazes=(*level.mazes[:index], maze, *level.mazes[index + 1 :]))


def with_flag(maze: Maze, cell: Cell, flag: int, is_set: bool) -> Maze:
    """Set or clear a wall or a pit. The border cannot be changed."""
    if not maze.contains(cell):
        return maze
    grid = maze.grid.copy()
    if is_set:
        grid[cell[::-1]] |= flag
    else:
        grid[cell[::-1]] &= ~np.uint8(flag)
    return Maze.from_grid(grid, maze.start, maze.goal)


def has_flag(maze: Maze, cell: Cell, flag: int) -> bool:
    return maze.contains(cell) and bool(maze.grid[cell[::-1]] & flag)


def resized(maze: Maze, width: int, height: int) -> Maze:
    """The maze, grown or cut at the right and the bottom. A goal in that corner stays in it."""
    grid = np.zeros((height, width), np.uint8)
    kept = maze.grid[:height, :width]
    grid[: kept.shape[0], : kept.shape[1]] = kept
    start, goal = ((min(x, width - 1), min(y, height - 1)) for x, y in (maze.start, maze.goal))
    is_in_corner = maze.goal == (maze.width - 1, maze.height - 1)
    return Maze.from_grid(grid, start, None if is_in_corner else goal)


def without_pits(level: Labyrinths) -> Labyrinths:
    mazes = (Maze.from_grid(m.grid & ~np.uint8(PIT), m.start, m.goal) for m in level.mazes)
    return replace(level, mazes=tuple(mazes))


def with_fatal_pits(level: Labyrinths) -> Labyrinths:
    """A level without jumps in which falling loses. Solve it from the original's start.

    Each maze's start, where a fall ends, moves to a walled-in cell in a new last row.
    """
    mazes = []
    for maze in level.mazes:
        grid = np.pad(maze.grid, ((0, 1), (0, 0)), constant_values=WALL_RIGHT)
        grid[-2] |= WALL_BELOW
        mazes.append(Maze.from_grid(grid, (0, maze.height), maze.goal))
    return replace(level, mazes=tuple(mazes))
