"""A* with a bucket queue. Among equal estimates, it prefers the other walkers near their goals.

`solver` runs it instead of the waves, for comparison. It shares their tables and visited set.
"""

from typing import NamedTuple

import numpy as np

from simlab.core.results import Heuristic
from simlab.labyrinth.search.network import FAR, Adjacency
from simlab.labyrinth.search.observer import Observer, Phase
from simlab.labyrinth.search.routes import move_between
from simlab.labyrinth.search.seen import Seen, Store, is_seen, keep_new
from simlab.labyrinth.search.tables import Tables
from simlab.native import Bytes, Int32s, Int64s, inline, kernel

_SLICE = 100_000
"""The most entries taken from the queue between two checks of the limits."""
_FIRST_SLICE = 64
"""Slices grow with the search, so that a small one reserves little memory."""
_OBSERVED_GROWTH = 32
"""With an observer, a slice adds only this fraction, since its states are shown at one depth."""
_LOG = 1 << _SLICE.bit_length()
_RUNNING, _EXHAUSTED = 0, -1
# The entries of the queue's cursor.
_ENTRIES, _WAITING, _TOTAL, _TIE, _CLOSED = range(5)


class _Queue(NamedTuple):
    """The waiting states, in buckets. Each is a linked list of entries, which count from 1."""

    states: Int32s
    parent: Int32s
    following: Int32s
    by_total: Int32s
    """A ring of buckets by depth plus estimate. The lowest is spread out over `by_tie`."""
    ring: int
    by_tie: Int32s
    ties: int
    cursor: Int64s
    log: Int32s
    """A ring of the entries closed last. Without an observer it has a single place."""
    log_mask: int


def a_star(tables: Tables, heuristic: Heuristic, observer: Observer | None) -> Bytes | None:
    run, walkers = tables.run, tables.walkers
    estimates = estimates_of(tables, heuristic)
    queue = _first_queue(tables, estimates)
    if observer:
        queue = queue._replace(log=np.zeros(_LOG, np.int32), log_mask=_LOG - 1)
    closed = Seen(tables)
    outcome = _RUNNING
    while outcome == _RUNNING:
        before = int(queue.cursor[_CLOSED])
        growth = before // _OBSERVED_GROWTH if observer else before
        work = min(run.slice(_SLICE), _FIRST_SLICE + growth)
        closed.reserve(work)
        queue = _with_room(tables, queue, work * len(tables.moves))
        outcome = run(_search, tables.forward, estimates, closed.store, queue, walkers, work)
        if observer:
            entries = queue.log[np.arange(before, queue.cursor[_CLOSED]) % _LOG]
            states = queue.states[: len(queue.parent) * walkers].reshape(-1, walkers)[entries]
            observer.visit(Phase.FORWARD, int(queue.cursor[_TOTAL]), states)
        run.context.report(states=int(queue.cursor[_CLOSED]))
        run.context.raise_bound(int(queue.cursor[_TOTAL]))
    if outcome == _EXHAUSTED:
        return None
    route = np.zeros(queue.cursor[_TOTAL], np.uint8)
    run(_read_route, tables.forward, queue, outcome, route, len(route), walkers)
    if observer:
        observer.find(route, None)
    return route


def estimates_of(tables: Tables, heuristic: Heuristic) -> Int32s:
    """The estimate of each node. A state's estimate is the largest of its nodes'."""
    return tables.to_goal if heuristic is Heuristic.DISTANCE else _manhattan(tables)


def _manhattan(tables: Tables) -> Int32s:
    estimates = []
    for walker, maze in enumerate(tables.level.mazes):
        ys, xs = np.divmod(tables.cell_indices(walker), maze.width)
        direct = abs(xs - maze.goal[0]) + abs(ys - maze.goal[1])
        # A fall is a short cut if the start is nearer to the goal.
        by_fall = 1 + abs(maze.start[0] - maze.goal[0]) + abs(maze.start[1] - maze.goal[1])
        estimates.append(np.minimum(direct, by_fall) if maze.pits else direct)
    return np.concatenate(estimates).astype(np.int32)


def _first_queue(tables: Tables, estimates: Int32s) -> _Queue:
    """A queue whose only entry is the origin, in the bucket that will be spread out next."""
    highest = int(estimates.max(initial=0, where=estimates < FAR))
    ring = highest + 2
    ties = tables.walkers * highest + 1
    total = int(estimates[tables.origin].max())
    by_total = np.zeros(ring, np.int32)
    by_total[total % ring] = 1
    return _Queue(
        states=np.tile(tables.origin[0], 2),
        parent=np.zeros(2, np.int32),
        following=np.zeros(2, np.int32),
        by_total=by_total,
        ring=ring,
        by_tie=np.zeros(ties, np.int32),
        ties=ties,
        cursor=np.array([2, 1, total - 1, ties, 0], np.int64),
        log=np.zeros(1, np.int32),
        log_mask=0,
    )


def _with_room(tables: Tables, queue: _Queue, entries: int) -> _Queue:
    needed = int(queue.cursor[_ENTRIES]) + entries + 1
    if needed <= len(queue.parent):
        return queue
    if needed >= FAR:
        raise MemoryError
    grown = tables.run.memory.grown
    size = needed * 3 // 2
    return queue._replace(
        states=grown(queue.states, size * tables.walkers),
        parent=grown(queue.parent, size),
        following=grown(queue.following, size),
    )


@kernel
def _search(
    graph: Adjacency, estimates: Int32s, closed: Store, queue: _Queue, walkers: int, work: int
) -> int:
    """Close up to `work` entries. Returns the goal's entry once that is the best one waiting."""
    states, cursor = queue.states, queue.cursor
    for _ in range(work):
        if cursor[_WAITING] == 0:
            return _EXHAUSTED
        entry = _pop(queue, estimates, walkers)
        if keep_new(closed, states, entry, entry + 1, walkers) == entry:
            continue
        queue.log[cursor[_CLOSED] & queue.log_mask] = entry
        cursor[_CLOSED] += 1
        estimate = _estimate(estimates, states, entry, walkers)[0]
        if estimate == 0:
            return entry
        for move in range(graph.moves):
            child = cursor[_ENTRIES]
            for walker in range(walkers):
                node = states[entry * walkers + walker]
                states[child * walkers + walker] = graph.links[node * graph.moves + move]
            ahead, tie = _estimate(estimates, states, child, walkers)
            if ahead < FAR and not is_seen(closed, states, child * walkers, walkers):
                queue.parent[child] = entry
                _push(queue, child, cursor[_TOTAL] - estimate + 1 + ahead, tie)
                cursor[_ENTRIES] += 1
                cursor[_WAITING] += 1
    return _RUNNING


@inline
def _estimate(estimates: Int32s, states: Int32s, entry: int, walkers: int) -> tuple[int, int]:
    largest = total = 0
    for walker in range(walkers):
        estimate = estimates[states[entry * walkers + walker]]
        largest, total = max(largest, estimate), total + estimate
    return largest, total - largest


@inline
def _push(queue: _Queue, entry: int, total: int, tie: int) -> None:
    if total == queue.cursor[_TOTAL]:
        queue.following[entry] = queue.by_tie[tie]
        queue.by_tie[tie] = entry
        queue.cursor[_TIE] = min(queue.cursor[_TIE], tie)
    else:
        queue.following[entry] = queue.by_total[total % queue.ring]
        queue.by_total[total % queue.ring] = entry


@inline
def _pop(queue: _Queue, estimates: Int32s, walkers: int) -> int:
    cursor = queue.cursor
    while cursor[_TIE] == queue.ties or queue.by_tie[cursor[_TIE]] == 0:
        if cursor[_TIE] < queue.ties:
            cursor[_TIE] += 1
            continue
        cursor[_TOTAL] += 1
        entry = queue.by_total[cursor[_TOTAL] % queue.ring]
        queue.by_total[cursor[_TOTAL] % queue.ring] = 0
        while entry:
            following = queue.following[entry]
            _push(
                queue, entry, cursor[_TOTAL], _estimate(estimates, queue.states, entry, walkers)[1]
            )
            entry = following
    best: int = queue.by_tie[cursor[_TIE]]
    queue.by_tie[cursor[_TIE]] = queue.following[best]
    cursor[_WAITING] -= 1
    return best


@kernel
def _read_route(
    graph: Adjacency, queue: _Queue, entry: int, route: Bytes, length: int, walkers: int
) -> int:
    for index in range(length - 1, -1, -1):
        parent, states = queue.parent[entry], queue.states
        route[index] = move_between(
            graph, states, parent * walkers, states, entry * walkers, walkers
        )
        entry = parent
    return 0
