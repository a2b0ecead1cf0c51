"""Reading a path out of a wave's layers, by scanning each for a neighbour."""

import numpy as np

from simlab.core.native import Bytes, Int32s, inline, kernel
from simlab.labyrinth.search.expansion import Chunk
from simlab.labyrinth.search.network import Graph
from simlab.labyrinth.search.wave import Wave


def path_through(wave: Wave, state: Int32s, depth: int) -> Bytes:
    """The moves between the wave's root and a state of its layer `depth`, in playing order."""
    network = wave.network
    state = state.copy()
    moves = np.zeros(depth + 1, np.uint8)
    high = depth
    for chunk in reversed(wave.chunks):
        if chunk.depth < high:
            graph, walkers = network.forward, network.walkers
            network.run(_walk_back, graph, chunk, high, state, moves, wave.is_forward, walkers)
            high = chunk.depth
    return moves[:depth] if wave.is_forward else moves[:depth][::-1]


@kernel
def _walk_back(
    graph: Graph, chunk: Chunk, high: int, state: Int32s, moves: Bytes, forward: int, walkers: int
) -> int:
    for depth in range(high - 1, chunk.depth - 1, -1):
        layer = depth - chunk.depth
        for row in range(chunk.starts[layer], chunk.starts[layer + 1]):
            if forward:
                move = move_between(graph, chunk.states, row * walkers, state, 0, walkers)
            else:
                move = move_between(graph, state, 0, chunk.states, row * walkers, walkers)
            if move >= 0:
                moves[depth] = move
                for walker in range(walkers):
                    state[walker] = chunk.states[row * walkers + walker]
                break
    return 0


@inline
def move_between(
    graph: Graph, sources: Int32s, source: int, targets: Int32s, target: int, walkers: int
) -> int:
    for move in range(graph.moves):
        walker = 0
        while (
            graph.links[sources[source + walker] * graph.moves + move] == targets[target + walker]
        ):
            walker += 1
            if walker == walkers:
                return move
    return -1
