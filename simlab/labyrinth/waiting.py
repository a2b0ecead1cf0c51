"""The queue of a small recorded search: the states found, but not yet visited."""

from itertools import product
from typing import NamedTuple

from simlab.core.results import Algorithm
from simlab.labyrinth.recording import SEARCHES, Recording
from simlab.labyrinth.search.astar import estimates_of
from simlab.labyrinth.search.network import FAR, Adjacency
from simlab.labyrinth.search.observer import Phase

Nodes = tuple[int, ...]


class QueuedState(NamedTuple):
    """A state with the moves that lead to it and, for A*, its estimate."""

    nodes: Nodes
    moves: int
    estimate: int | None


class Queue(NamedTuple):
    """One wave at one moment."""

    current: QueuedState
    """The state visited last."""
    waiting: list[QueuedState]
    """The states found but not visited, in the order in which the search goes on."""
    visited: list[QueuedState]


def queue_at(recording: Recording, time: int) -> Queue:
    """The queue after so many states, worked out again from the recording's visits."""
    tables, options = recording.map.tables, SEARCHES[recording.name]
    is_informed = options.algorithm is Algorithm.ASTAR
    estimates = estimates_of(tables, options.heuristic) if is_informed else None
    phase, depth, _ = recording.visits[time - 1]
    times = {nodes: index for index, (own, _, nodes) in enumerate(recording.visits) if own is phase}
    visited = [nodes for own, _, nodes in recording.visits[:time] if own is phase]
    graph = tables.forward if phase is Phase.FORWARD else tables.backward
    moves = {} if phase is Phase.BEAM else _fewest_moves(graph, visited)

    def queued(nodes: Nodes) -> QueuedState:
        estimate = None if estimates is None else int(estimates[list(nodes)].max())
        return QueuedState(nodes, moves.get(nodes, depth), estimate)

    def turn(entry: QueuedState) -> tuple[int, int, Nodes]:
        return entry.moves + (entry.estimate or 0), times.get(entry.nodes, FAR), entry.nodes

    found = map(queued, moves.keys() - set(visited))
    waiting = [entry for entry in found if (entry.estimate or 0) < FAR]
    return Queue(queued(visited[-1]), sorted(waiting, key=turn), list(map(queued, visited)))


def _fewest_moves(graph: Adjacency, visited: list[Nodes]) -> dict[Nodes, int]:
    """The shortest known way to each visited state and to each of their neighbours."""
    moves: dict[Nodes, int] = {}
    for nodes in visited:
        further = moves.setdefault(nodes, 0) + 1
        for neighbour in _neighbours(graph, nodes):
            moves[neighbour] = min(moves.get(neighbour, FAR), further)
    return moves


def _neighbours(graph: Adjacency, nodes: Nodes) -> list[Nodes]:
    found: list[Nodes] = []
    for move in range(graph.moves):
        slots = (node * graph.moves + move for node in nodes)
        choices = [graph.links[graph.first[s] : graph.first[s + 1]].tolist() for s in slots]
        found += product(*choices)
    return found
