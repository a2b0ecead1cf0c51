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


class Queues:
    """The queues of a recording at any time, worked out again from its visits."""

    def __init__(self, recording: Recording) -> None:
        tables = recording.map.tables
        options = SEARCHES[recording.name]
        is_informed = options.algorithm is Algorithm.ASTAR
        self._estimates = estimates_of(tables, options.heuristic) if is_informed else None
        self._visits = recording.visits
        self._times = {(phase, nodes): time for time, (phase, _, nodes) in enumerate(self._visits)}
        self._graphs = {Phase.FORWARD: tables.forward, Phase.BACKWARD: tables.backward}

    def at(self, states: int) -> Queue:
        phase, depth, _ = self._visits[states - 1]
        visited = [nodes for own, _, nodes in self._visits[:states] if own is phase]
        moves = _fewest_moves(self._graphs[phase], visited) if phase in self._graphs else {}
        queue = [self._entry(nodes, moves[nodes]) for nodes in moves.keys() - set(visited)]
        queue = [entry for entry in queue if (entry.estimate or 0) < FAR]

        def turn(entry: QueuedState) -> tuple[int, int, Nodes]:
            time = self._times.get((phase, entry.nodes), FAR)
            return entry.moves + (entry.estimate or 0), time, entry.nodes

        entries = [self._entry(nodes, moves.get(nodes, depth)) for nodes in visited]
        return Queue(entries[-1], sorted(queue, key=turn), entries)

    def _entry(self, nodes: Nodes, moves: int) -> QueuedState:
        estimate = None if self._estimates is None else int(self._estimates[list(nodes)].max())
        return QueuedState(nodes, moves, estimate)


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
