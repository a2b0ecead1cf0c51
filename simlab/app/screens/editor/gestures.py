"""What a drag does to a maze depends on where it begins: a line, a cell, the start or the goal."""

import math
from dataclasses import replace
from typing import NamedTuple

from simlab.core.moves import Cell
from simlab.drawing.canvas import Point
from simlab.labyrinth.editing import has_flag, with_flag
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

_NEAR_A_LINE = 0.22
"""How near to a line a press means its wall rather than the cell, in cells."""
_NEAR_A_CORNER = 0.35
"""How near to a corner a drag must pass to draw walls up to it, in cells."""
_STRIDE = 0.2
"""How far apart the points are at which a drag is followed, in cells."""


class Spot(NamedTuple):
    """A wall or a pit, as the cell and the flag that hold it."""

    cell: Cell
    flag: int


def cell_at(maze: Maze, point: Point) -> Cell:
    x = min(max(int(point[0]), 0), maze.width - 1)
    y = min(max(int(point[1]), 0), maze.height - 1)
    return x, y


def _corner_near(point: Point) -> Cell:
    return round(point[0]), round(point[1])


def spot_at(maze: Maze, point: Point) -> Spot:
    off_x, off_y = (abs(value - round(value)) for value in point)
    x, y = cell_at(maze, point)
    if min(off_x, off_y) > _NEAR_A_LINE:
        return Spot((x, y), PIT)
    if off_x < off_y:
        return Spot((round(point[0]) - 1, y), WALL_RIGHT)
    return Spot((x, round(point[1]) - 1), WALL_BELOW)


def wall_beside(cell: Cell, offset: Cell) -> Spot:
    owner = (cell[0] + min(offset[0], 0), cell[1] + min(offset[1], 0))
    return Spot(owner, WALL_RIGHT if offset[0] else WALL_BELOW)


class Gesture:
    """One drag over a maze. The first wall or pit it touches decides if it draws or erases."""

    def __init__(self, maze: Maze, point: Point) -> None:
        self.maze = maze
        self._is_drawing: bool | None = None
        spot = spot_at(maze, point)
        ends = {maze.goal: "goal", maze.start: "start"}
        self._is_on_walls = spot.flag != PIT
        self._carried = None if self._is_on_walls else ends.get(spot.cell)
        self._point = point
        self._corner = _corner_near(point)
        is_at_corner = math.dist(point, self._corner) < _NEAR_A_LINE
        if not (self._carried or is_at_corner):
            self._paint(spot)

    def move_to(self, point: Point) -> None:
        """Follow the straight line to a point, since a quick hand gives few of them."""
        (x, y), self._point = self._point, point
        count = math.ceil(math.dist((x, y), point) / _STRIDE)
        for index in range(1, count + 1):
            share = index / count
            self._touch((x + share * (point[0] - x), y + share * (point[1] - y)))

    def _touch(self, point: Point) -> None:
        cell = cell_at(self.maze, point)
        corner = _corner_near(point)
        if self._carried == "start":
            self.maze = replace(self.maze, start=cell)
        elif self._carried == "goal":
            self.maze = replace(self.maze, goal=cell)
        elif not self._is_on_walls:
            if cell not in (self.maze.start, self.maze.goal):
                self._paint(Spot(cell, PIT))
        elif math.dist(point, corner) < _NEAR_A_CORNER:
            self._trace(corner)

    def _trace(self, corner: Cell) -> None:
        """Follow the grid lines to a corner, even if the hand has strayed from them."""
        while self._corner != corner:
            x, y = self._corner
            dx, dy = corner[0] - x, corner[1] - y
            if abs(dx) > abs(dy):
                next_x = x + 1 if dx > 0 else x - 1
                self._paint(Spot((min(x, next_x), y - 1), WALL_BELOW))
                self._corner = (next_x, y)
            else:
                next_y = y + 1 if dy > 0 else y - 1
                self._paint(Spot((x - 1, min(y, next_y)), WALL_RIGHT))
                self._corner = (x, next_y)

    def _paint(self, spot: Spot) -> None:
        if self._is_drawing is None:
            self._is_drawing = not has_flag(self.maze, *spot)
        self.maze = with_flag(self.maze, *spot, self._is_drawing)
