"""Reading a route out of a wave's layers, by scanning each for a neighbour.

States have no parent pointers. Layers that a wave has forgotten are rebuilt from its checkpoints.
"""

from typing import NamedTuple

import numpy as np

from simlab.labyrinth.search.bounds import horizon_of
from simlab.labyrinth.search.expansion import Chunk
from simlab.labyrinth.search.network import Adjacency
from simlab.labyrinth.search.wave import ALL_THE_WAY, Wave
from simlab.native import Bytes, Int32s, inline, kernel


class _RouteContext(NamedTuple):
    """What walking back through the layers needs to know about their wave."""

    forward: Adjacency
    towards_root: Adjacency
    is_forward: int
    walkers: int


def route_through(wave: Wave, state: Int32s, depth: int) -> Bytes:
    """The moves between the wave's root and a state of its layer `depth`, in playing order."""
    state = state.copy()
    moves = np.zeros(depth + 1, np.uint8)
    _walk_layers(wave, state, depth, moves)
    high = wave.chunks[0].depth
    for low, checkpoint in reversed(wave.checkpoints):
        cone = _rebuild(wave, checkpoint, state, high - low)
        _walk_layers(cone, state, high - low, moves[low:])
        high = low
    return moves[:depth] if wave.is_forward else moves[:depth][::-1]


def _rebuild(wave: Wave, checkpoint: Int32s, target: Int32s, depth: int) -> Wave:
    """Forgotten layers again, but only the narrow cone of them that can lead to one state."""
    network = wave.network
    for distance in (network.to_goal, network.from_origin):
        sign = 1 if distance is wave.bounds.distance else -1
        is_near = sign * (distance[checkpoint] - distance[target]) <= depth
        checkpoint = checkpoint[is_near.all(axis=1)]
    cone = Wave(network, wave.bounds, is_forward=wave.is_forward, roots=checkpoint)
    horizon = horizon_of(network.run, wave.bounds, target[None], depth)
    cone.advance(depth - 1, ALL_THE_WAY, horizon)
    return cone


def _walk_layers(wave: Wave, state: Int32s, high: int, moves: Bytes) -> None:
    """Move `state` from depth `high` to the first layer that the wave still has."""
    network = wave.network
    marks = network.run.memory.zeros(network.nodes, np.int32)
    inverse = network.backward if wave.is_forward else network.forward
    context = _RouteContext(network.forward, inverse, wave.is_forward, network.walkers)
    for chunk in reversed(wave.chunks):
        if chunk.depth < high:
            network.run(_walk_back, context, chunk, high, state, moves, marks)
            high = chunk.depth


@kernel
def _walk_back(
    context: _RouteContext, chunk: Chunk, high: int, state: Int32s, moves: Bytes, marks: Int32s
) -> int:
    graph, inverse, is_forward, walkers = context
    for depth in range(high - 1, chunk.depth - 1, -1):
        # Marking where the first walker can have been rules out nearly every row with one look.
        slot = state[0] * inverse.moves
        for link in range(inverse.first[slot], inverse.first[slot + inverse.moves]):
            marks[inverse.links[link]] = depth + 1
        layer = depth - chunk.depth
        for row in range(chunk.starts[layer], chunk.starts[layer + 1]):
            if marks[chunk.states[row * walkers]] != depth + 1:
                continue
            if is_forward:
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
    graph: Adjacency, sources: Int32s, source: int, targets: Int32s, target: int, walkers: int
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
