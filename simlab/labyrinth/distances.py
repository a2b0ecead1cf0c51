"""What each maze looks like to its walker alone."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from simlab.core.context import SearchContext
from simlab.labyrinth.level import Labyrinths, State


@dataclass(frozen=True, eq=False)
class DistanceMap:
    """Both arrays are indexed [y, x]."""

    reachable: NDArray[np.bool_]
    distance: NDArray[np.int32]
    """Steps to the goal without a jump, or -1 if there is no such way."""


def distance_maps(level: Labyrinths, state: State, context: SearchContext) -> list[DistanceMap]:
    from simlab.labyrinth.search.network import FAR
    from simlab.labyrinth.search.solver import build_tables

    tables = build_tables(level, state, context)
    maps = []
    for walker, maze in enumerate(level.mazes):
        walking = tables.to_goal[tables.jump_level(walker, 0)]
        distance = np.full(len(maze.flags), -1, np.int32)
        distance[tables.cell_indices(walker)[: len(walking)]] = np.where(walking < FAR, walking, -1)
        maps.append(DistanceMap(tables.reachable(walker), distance.reshape(maze.grid.shape)))
    return maps
