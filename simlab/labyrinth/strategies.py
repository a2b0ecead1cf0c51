"""Whether a level asks for an idea: a fall on purpose, or more than a simple strategy."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from simlab.core.context import SearchContext, Stopped
from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.core.results import Options
from simlab.labyrinth.editing import with_fatal_pits
from simlab.labyrinth.level import Event, Labyrinths, State
from simlab.labyrinth.maze import MAX_SIDE
from simlab.labyrinth.search.solver import build_tables, solve
from simlab.labyrinth.search.tables import Tables

TurnState = tuple[tuple[int, ...], int]
"""Each walker's node, and whose turn it is."""
Strategy = Callable[[Tables, TurnState], Iterable[TurnState]]


@dataclass(frozen=True)
class Assessment:
    """What some optimal solution can do without, or be made by."""

    needs_fall: bool
    turns_are_optimal: bool
    greed_is_optimal: bool

    def describe(self) -> str:
        """The words of both the editor and `simlab check`."""
        fall = "editor.needs_fall" if self.needs_fall else "editor.needs_no_fall"
        if self.turns_are_optimal:
            strategy = "editor.turns"
        else:
            strategy = "editor.greed" if self.greed_is_optimal else "editor.no_strategy"
        return f"{translate(fall)} {translate(strategy)}"


def assess(level: Labyrinths, solution: tuple[Move, ...], context: SearchContext) -> Assessment:
    """What a level asks of its player, given one optimal solution."""
    tables = build_tables(level, level.start, context)
    return Assessment(
        needs_fall=needs_fall(level, solution, context),
        turns_are_optimal=_finishes(tables, _taking_turns, len(solution)),
        greed_is_optimal=_finishes(tables, _greedily, len(solution)),
    )


def optimal_moves(
    level: Labyrinths, state: State, context: SearchContext
) -> tuple[Move, ...] | None:
    result = solve(level, state, Options(), context.child())
    if result.stopped_by:
        raise Stopped(result.stopped_by)
    return result.moves


def needs_fall(level: Labyrinths, solution: tuple[Move, ...], context: SearchContext) -> bool:
    """Whether every solution without a fall is longer than this optimal one."""
    if not _has_fall(level, solution):
        return False
    # Two methods, since neither serves every level. The search in Python is as quick on small
    # ones, but some 50 times slower at a side of 60 cells. The compiled solver needs fatal pits,
    # which take one more row, and which a jump would escape.
    if level.jumps or any(maze.height == MAX_SIDE for maze in level.mazes):
        tables = build_tables(level, level.start, context)
        return not _finishes(tables, _without_falling, len(solution))
    careful = optimal_moves(with_fatal_pits(level), level.start, context)
    return careful is None or len(careful) > len(solution)


def _has_fall(level: Labyrinths, moves: tuple[Move, ...]) -> bool:
    state = level.start
    for move in moves:
        if any(outcome.event is Event.FALL for outcome in level.outcomes(state, move)):
            return True
        state = level.step(state, move)
    return False


def greed_gets_stuck(tables: Tables) -> bool:
    """Whether greedy play, taking the first of equal moves, stops getting closer."""
    nodes = tuple(tables.origin[0].tolist())
    while left := _total_distance(tables, nodes):
        best = [after for after, _ in _greedily(tables, (nodes, 0))]
        if not best or _total_distance(tables, best[0]) >= left:
            return True
        nodes = best[0]
    return False


def _total_distance(tables: Tables, nodes: tuple[int, ...]) -> int:
    return int(tables.to_goal[list(nodes)].sum())


def _finishes(tables: Tables, strategy: Strategy, moves: int) -> bool:
    """Whether the strategy can finish in so many moves, with ties broken as well as possible."""
    layer = {(tuple(tables.origin[0].tolist()), leader) for leader in range(tables.walkers)}
    seen = set(layer)
    for left in reversed(range(moves)):
        following: set[TurnState] = set()
        for position in layer:
            tables.run.context.check()
            following.update(strategy(tables, position))
        layer = {
            (nodes, leader)
            for nodes, leader in following - seen
            if tables.to_goal[list(nodes)].max() <= left
        }
        seen |= layer
    return bool(layer)


def _successors(tables: Tables, nodes: tuple[int, ...]) -> list[tuple[int, ...]]:
    return list(map(tuple, tables.steps[list(nodes)].T.tolist()))


def _taking_turns(tables: Tables, position: TurnState) -> Iterable[TurnState]:
    """One walker after the other goes home by a shortest route."""
    nodes, leader = position
    distance = tables.to_goal
    is_leader_home = distance[nodes[leader]] == 0
    for walker in range(tables.walkers) if is_leader_home else [leader]:
        for after in _successors(tables, nodes):
            if distance[after[walker]] < distance[nodes[walker]]:
                yield after, walker


def _greedily(tables: Tables, position: TurnState) -> Iterable[TurnState]:
    """Each move leaves the smallest sum of distances."""
    nodes, _ = position
    moved = (after for after in _successors(tables, nodes) if after != nodes)
    sums = {after: _total_distance(tables, after) for after in moved}
    return [(after, 0) for after, total in sums.items() if total == min(sums.values())]


def _without_falling(tables: Tables, position: TurnState) -> Iterable[TurnState]:
    """Any move will do by which nobody falls."""
    nodes, _ = position
    cells = tuple(tables.cell_of(walker, node) for walker, node in enumerate(nodes))
    for move, after in zip(tables.moves, _successors(tables, nodes), strict=True):
        outcomes = (tables.level.outcome(walker, cell, move) for walker, cell in enumerate(cells))
        if all(outcome.event is not Event.FALL for outcome in outcomes):
            yield after, 0
