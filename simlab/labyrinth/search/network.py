"""What a search runs on: a graph for each walker, and no rules.

All walkers share one range of node numbers. A state is a row with one node for each walker.
"""

from typing import NamedTuple

import numpy as np

from simlab.native import Int32s, Runner, kernel

FAR = 1 << 29
"""The distance of a node with no way there."""
_FLOOD_SLICE = 400_000
"""The most nodes flooded between two checks of the limits."""


class Adjacency(NamedTuple):
    """A graph: move m links node v to `links[first[i]:first[i + 1]]`, where i = v * moves + m.

    Two spare links at the end let a kernel read a pair without asking how many there are.
    """

    first: Int32s
    links: Int32s
    moves: int


class Network:
    """The walkers' graphs in both directions, with each node's distances from both ends."""

    def __init__(
        self, run: Runner, forward: Adjacency, offsets: list[int], origins: Int32s, goals: Int32s
    ) -> None:
        self.run = run
        self.offsets = offsets
        """Where each walker's nodes begin, and where the last one's end."""
        self.walkers = len(offsets) - 1
        self.nodes = offsets[-1]
        self.origins = origins
        """The walkers where they begin, as one state for each number of jumps left."""
        self.goals = goals
        """The walkers on their goals, likewise."""
        self.origin = origins[-1:]
        self.forward = forward
        self.backward = self._inverse(forward)
        self.to_goal = self._distances(goals, self.backward)
        self.from_origin = self._distances(self.origin, forward)

    def nodes_of(self, walker: int) -> slice:
        return slice(self.offsets[walker], self.offsets[walker + 1])

    def jump_level(self, walker: int, index: int) -> slice:
        """A walker's nodes with one number of jumps left: index 0 for none, -1 for all."""
        jump_levels = len(self.origins)
        size = (self.offsets[walker + 1] - self.offsets[walker]) // jump_levels
        first = self.offsets[walker] + index % jump_levels * size
        return slice(first, first + size)

    def _inverse(self, graph: Adjacency) -> Adjacency:
        first = self.run.memory.zeros(len(graph.first), np.int32)
        links = self.run.memory.zeros(len(graph.links), np.int32)
        inverse = Adjacency(first, links, graph.moves)
        for walker in range(self.walkers):
            self.run(_invert, graph, inverse, self.offsets[walker], self.offsets[walker + 1])
        return inverse

    def _distances(self, sources: Int32s, graph: Adjacency) -> Int32s:
        distance = self.run.memory.zeros(self.nodes, np.int32)
        queue = self.run.memory.zeros(self.nodes + 1, np.int32)
        distance.fill(FAR)
        distance[sources] = 0
        roots = np.flatnonzero(distance == 0)
        queue[: len(roots)] = roots
        ends = np.array([0, len(roots)], np.int32)  # The queue's head and tail.
        while ends[0] < ends[1]:
            self.run(_flood, graph, distance, queue, ends, _FLOOD_SLICE)
        return distance


@kernel
def _invert(graph: Adjacency, inverse: Adjacency, low: int, high: int) -> int:
    """A counting sort of one walker's links by where they lead."""
    moves, first = graph.moves, inverse.first
    for is_placing in range(2):
        for node in range(low, high):
            for move in range(moves):
                slot = node * moves + move
                for link in range(graph.first[slot], graph.first[slot + 1]):
                    if move >= 4 and graph.links[link] == node:
                        continue  # No jump was left. Undoing it would mix walkers' jump levels.
                    index = graph.links[link] * moves + move + 1
                    if is_placing:
                        inverse.links[first[index]] = node
                    first[index] += 1
        if not is_placing:
            position = first[low * moves]
            for index in range(low * moves + 1, high * moves + 1):
                position, first[index] = position + first[index], position
    return 0


@kernel
def _flood(graph: Adjacency, distance: Int32s, queue: Int32s, ends: Int32s, work: int) -> int:
    head, tail = ends[0], ends[1]
    stop = head + work
    while head < min(tail, stop):
        node = queue[head]
        head += 1
        for link in range(graph.first[node * graph.moves], graph.first[(node + 1) * graph.moves]):
            other = graph.links[link]
            queue[tail] = other
            tail += distance[other] == FAR
            distance[other] = min(distance[other], distance[node] + 1)
    ends[0], ends[1] = head, tail
    return 0
