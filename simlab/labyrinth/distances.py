"""What each maze looks like to its walker alone."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from simlab.core.context import SearchContext
from simlab.core.moves import Cell
from simlab.labyrinth.level import Labyrinths, State


@dataclass(frozen=True, eq=False)
class DistanceMap:
    """One walker's ways through their maze. The arrays are indexed [y, x]."""

    reachable: NDArray[np.bool_]
    distance: NDArray[np.int32]
    """Each reachable cell's steps to the goal without a jump, or -1 if there is no such way."""
    blocking_pits: list[Cell]
    """For a walker cut off at the start: the pits of which any one, once filled, opens a way."""
    alone: int | None
    """The fewest moves to the goal, with all the jumps that are left. None if there is no way."""


def distance_maps(level: Labyrinths, state: State, context: SearchContext) -> list[DistanceMap]:
    # Imported late, since the first frame does without the solver.
    from simlab.labyrinth.blocking_pits import blocking_pits
    from simlab.labyrinth.search.network import FAR
    from simlab.labyrinth.search.solver import build_tables

    tables = build_tables(level, state, context)
    maps = []
    for walker, maze in enumerate(level.mazes):
        walking = tables.to_goal[tables.jump_level(walker, 0)]
        distance = np.full(len(maze.flags), -1, np.int32)
        cells = tables.cell_indices(walker)[: len(walking)]
        distance[cells] = np.where(walking < FAR, walking, -1)
        reachable = tables.reachable(walker)
        is_cut_off = not reachable[maze.goal[::-1]] and state == level.start
        pits = blocking_pits(maze, level.jumps, context) if is_cut_off else []
        fewest = int(tables.to_goal[tables.origin[0, walker]])
        alone = fewest if fewest < FAR else None
        maps.append(DistanceMap(reachable, distance.reshape(maze.grid.shape), pits, alone))
    return maps
