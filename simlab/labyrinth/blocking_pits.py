"""The pits that alone keep a walker from the goal."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from simlab.core.context import SearchContext
from simlab.core.moves import Cell
from simlab.labyrinth.editing import without_pits
from simlab.labyrinth.level import MAX_JUMPS, GoalRule, Labyrinths
from simlab.labyrinth.maze import PIT, Maze
from simlab.labyrinth.search.network import FAR
from simlab.labyrinth.search.solver import build_tables
from simlab.labyrinth.search.tables import cell_steps

_TOO_MANY = MAX_JUMPS + 1


def blocking_pits(maze: Maze, jumps: int, context: SearchContext) -> list[Cell]:
    """The pits of which any one, once filled, opens a way for a walker who is cut off.

    Such a way leads from the start to the pit and from there to the goal, and its two parts
    share the jumps. A way can be walked in both directions, so two searches find them all.
    """
    if not (maze.grid & PIT).any():
        return []
    there = _jumps_to_enter(maze, jumps, context)
    if maze.is_pit(maze.goal):  # Then no other pit can be the only one in the way.
        return [maze.goal] if there[maze.goal[::-1]] <= jumps else []
    back = _jumps_to_enter(replace(maze, start=maze.goal), jumps, context)
    is_blocking = (maze.grid & PIT > 0) & (there + back <= jumps)
    return [(x, y) for y, x in np.argwhere(is_blocking).tolist()]


def _jumps_to_enter(maze: Maze, jumps: int, context: SearchContext) -> NDArray[np.int32]:
    """The fewest jumps from the start into each cell, even into a pit, indexed [y, x]."""
    alone = Labyrinths((maze,), jumps=jumps, goal_rule=GoalRule.MOVE)
    tables = build_tables(alone, alone.start, context)
    cells = tables.cell_indices(0)
    to_stand = np.full(len(maze.flags), _TOO_MANY, np.int32)
    for left in range(jumps + 1):
        is_reached = tables.from_origin[tables.jump_level(0, left)] < FAR
        to_stand[cells[np.flatnonzero(is_reached)]] = jumps - left
    to_enter = to_stand.copy()
    filled = without_pits(alone).mazes[0]
    for move in alone.moves:
        targets = cell_steps(filled, move, alone.goal_rule)
        np.minimum.at(to_enter, targets, to_stand + 1 if move.is_jump else to_stand)
    return to_enter.reshape(maze.grid.shape)
