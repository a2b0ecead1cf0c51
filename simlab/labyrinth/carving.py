"""Random mazes. The same random numbers give the same maze on every system."""

from random import Random

import numpy as np

from simlab.core.moves import STEPS, Cell
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

_BAIT = 0.8
"""The share of the cells near the start, and off the route, that become open pits."""
_BAIT_DISTANCE = 3
"""The most steps from the start, walls aside, at which a cell counts as near it."""
_WINDING = 0.93
"""How often carving goes on from the newest cell, rather than branching off an older one."""


def random_maze(
    random: Random, size: tuple[int, int], loops: float, pits: float, *, baited: bool = False
) -> Maze:
    """A maze that can be solved.

    `loops` is the share of its inner walls that are taken out again, and `pits` the share of the
    cells beside its route that are pits. `baited` adds open pits near the start, where a fall costs
    little and so may pay.
    """
    width, height = size
    flags = bytearray([WALL_RIGHT | WALL_BELOW]) * (width * height)
    route = _carve(random, flags, width, height)
    for index in range(len(flags)):
        for wall in (WALL_RIGHT, WALL_BELOW):
            if random.random() < loops:
                flags[index] &= ~wall
        if random.random() < pits and index not in route:
            flags[index] |= PIT
    for x, y in _near_the_start(width, height) if baited else ():
        index = y * width + x
        if index not in route and random.random() < _BAIT:
            flags[index] = PIT
            # At the left and the top, these wrap round to the far border, which has no walls.
            flags[index - 1] &= ~WALL_RIGHT
            flags[index - width] &= ~WALL_BELOW
    return Maze.from_grid(np.frombuffer(flags, np.uint8).reshape(height, width))


def _near_the_start(width: int, height: int) -> list[Cell]:
    reach = _BAIT_DISTANCE + 1
    return [(x, y) for y in range(min(height, reach)) for x in range(min(width, reach - y))]


def _carve(random: Random, flags: bytearray, width: int, height: int) -> set[int]:
    """Open a tree of passages. Returns the cells on the way from start to goal."""
    parent = {0: 0}
    growing: list[Cell] = [(0, 0)]
    offsets = [move.offset for move in STEPS]
    while growing:
        if random.random() > _WINDING:
            other = int(random.random() * len(growing))
            growing[-1], growing[other] = growing[other], growing[-1]
        x, y = growing[-1]
        fresh = [
            (x + dx, y + dy)
            for dx, dy in offsets
            if 0 <= x + dx < width
            and 0 <= y + dy < height
            and (y + dy) * width + x + dx not in parent
        ]
        if not fresh:
            growing.pop()
            continue
        ahead = fresh[int(random.random() * len(fresh))]
        here, there = y * width + x, ahead[1] * width + ahead[0]
        flags[min(here, there)] &= ~(WALL_RIGHT if ahead[1] == y else WALL_BELOW)
        parent[there] = here
        growing.append(ahead)
    route = {0}
    cell = width * height - 1
    while cell:
        route.add(cell)
        cell = parent[cell]
    return route
