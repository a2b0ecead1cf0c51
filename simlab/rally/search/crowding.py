"""How well charged batteries support each other. One with few neighbours ends most attempts."""

import heapq
from typing import NamedTuple

import numpy as np

from simlab.native import Int32s, inline
from simlab.rally.search.hops import Hops

_NEIGHBOURS = 8
_SHORTEST_HOPS = 32
"""Distances follow only this many hops from each node, which bounds their cost."""
_ADJACENT = 64
"""How much an adjacent battery supports another. Support falls with the square of the distance."""


class Neighbours(NamedTuple):
    """Each battery's nearest others, and how much each of them supports it."""

    node: Int32s
    support: Int32s


def find_neighbours(hops: Hops) -> Neighbours:
    nodes = np.zeros((hops.batteries, _NEIGHBOURS), np.int32)
    support = np.zeros_like(nodes)
    for node in range(hops.batteries):
        nearest: dict[int, int] = {}
        for hop in range(hops.first[node], hops.first[node + 1]):
            if hops.target[hop] != node:
                nearest.setdefault(hops.target[hop], _ADJACENT // hops.length[hop] ** 2 + 1)
            if len(nearest) == _NEIGHBOURS:
                break
        nodes[node, : len(nearest)] = list(nearest)
        support[node, : len(nearest)] = list(nearest.values())
    return Neighbours(nodes, support)


def distances_from(hops: Hops, last: int) -> Int32s:
    distance = np.zeros(hops.batteries + 1, np.int32)
    done = set()
    queue = [(0, last)]
    while queue:
        far, node = heapq.heappop(queue)
        if node in done:
            continue
        done.add(node)
        distance[node] = far
        first = hops.first[node]
        shortest = slice(first, min(hops.first[node + 1], first + _SHORTEST_HOPS))
        targets, lengths = hops.target[shortest].tolist(), hops.length[shortest].tolist()
        for target, length in zip(targets, lengths, strict=True):
            heapq.heappush(queue, (far + length, target))
    return distance


@inline
def _risk(support: int) -> int:
    return 200_000 // (support + _ADJACENT // 2)


@inline
def _support_of(near: Neighbours, positions: Int32s, at: int, node: int, without: int) -> int:
    total = 0
    for slot in range(node * _NEIGHBOURS, (node + 1) * _NEIGHBOURS):
        if positions[at + near.node[slot]] and near.node[slot] != without:
            total += near.support[slot]
    return total


@inline
def risk_of_emptying(near: Neighbours, positions: Int32s, at: int, node: int) -> int:
    change = -_risk(_support_of(near, positions, at, node, -1))
    for slot in range(node * _NEIGHBOURS, (node + 1) * _NEIGHBOURS):
        other = near.node[slot]
        if near.support[slot] and positions[at + other]:
            change += _risk(_support_of(near, positions, at, other, node))
            change -= _risk(_support_of(near, positions, at, other, -1))
    return change
