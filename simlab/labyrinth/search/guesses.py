"""Quick solutions that need not be the shortest. They bound the proof, and can be shown at once.

`solver` tries the walkers in turn, and then beam searches: waves that keep only their best states.
"""

import numpy as np

from simlab.labyrinth.search.bounds import Bounds
from simlab.labyrinth.search.expansion import BeamSettings
from simlab.labyrinth.search.network import FAR, Adjacency
from simlab.labyrinth.search.routes import route_through
from simlab.labyrinth.search.tables import Tables
from simlab.labyrinth.search.wave import ALL_THE_WAY, Wave
from simlab.native import Bytes, Int32s, kernel


def one_after_another(tables: Tables) -> Bytes | None:
    """Walk each walker home in turn. That always works if they wait there and need no jump."""
    state = tables.origin[0].copy()
    parts = []
    for walker in range(tables.walkers):
        length = int(tables.to_goal[state[walker]])
        if length >= FAR:
            return None
        moves = np.zeros(length + 1, np.uint8)
        tables.run(_walk_home, tables.forward, tables.to_goal, state, len(state), walker, moves)
        parts.append(moves[:length])
    return None if tables.to_goal[state].any() else np.concatenate(parts)


@kernel
def _walk_home(
    graph: Adjacency, distance: Int32s, state: Int32s, walkers: int, leader: int, moves: Bytes
) -> int:
    for index in range(distance[state[leader]]):
        move = 0
        while distance[graph.links[state[leader] * graph.moves + move]] >= distance[state[leader]]:
            move += 1
        moves[index] = move
        for walker in range(walkers):
            state[walker] = graph.links[state[walker] * graph.moves + move]
    return 0


def beam_search(
    tables: Tables, bounds: Bounds, width: int, longest: int, bound_weight: int
) -> tuple[Bytes | None, Wave]:
    """A solution of at most `longest` moves, unless the beam dies out; and the beam."""
    ranks = tables.run.memory.zeros(width * len(tables.moves) + 1, np.int32)
    beam = BeamSettings(width, bound_weight, ranks)
    wave = Wave(tables, bounds, is_forward=True, beam=beam)
    wave.advance(longest, ALL_THE_WAY)
    if not wave.has_arrived:
        return None, wave
    frontier = wave.frontier
    goal = frontier[tables.to_goal[frontier].max(axis=1).argmin()]
    return route_through(wave, goal, wave.depth), wave
