"""How hard a level is, measured with the solver."""

from dataclasses import dataclass

from simlab.core.context import SearchContext, Stopped
from simlab.core.language import Message
from simlab.core.moves import Move
from simlab.core.results import Options
from simlab.labyrinth.editing import with_fatal_pits
from simlab.labyrinth.level import Event, Labyrinths, State
from simlab.labyrinth.search.solver import build_tables, solve
from simlab.labyrinth.search.tables import Tables


@dataclass(frozen=True)
class Rating:
    optimum: int
    longest_route: int
    """The most moves that any one walker needs alone."""
    greedy_fails: bool

    @property
    def score(self) -> float:
        conflict = self.optimum - self.longest_route
        return (self.optimum + 2 * conflict) * (1.25 if self.greedy_fails else 1)

    def describe(self) -> Message:
        key = "generate.rating_greedy_fails" if self.greedy_fails else "generate.rating"
        return Message(key, optimum=self.optimum, route=self.longest_route)


def optimal_moves(
    level: Labyrinths, state: State, context: SearchContext
) -> tuple[Move, ...] | None:
    result = solve(level, state, Options(), context.child())
    if result.stopped_by:
        raise Stopped(result.stopped_by)
    return result.moves


def longest_route(tables: Tables) -> int:
    return int(tables.to_goal[tables.origin].max())


def rate(level: Labyrinths, optimum: int, context: SearchContext) -> Rating:
    tables = build_tables(level, level.start, context)
    return Rating(optimum, longest_route(tables), _greedy_fails(tables))


def _greedy_fails(tables: Tables) -> bool:
    """Whether always lowering the sum of the distances most gets stuck."""
    state = tables.origin[0]
    while left := tables.to_goal[state].sum():
        following = tables.steps[state].T
        totals = tables.to_goal[following].sum(axis=1)
        if totals.min() >= left:
            return True
        state = following[totals.argmin()]
    return False


def needs_fall(level: Labyrinths, solution: tuple[Move, ...], context: SearchContext) -> bool:
    """Whether every solution without a fall is longer than this optimal one."""
    state = level.start
    for move in solution:
        if any(outcome.event is Event.FALL for outcome in level.outcomes(state, move)):
            careful = optimal_moves(*with_fatal_pits(level), context)
            return careful is None or len(careful) > len(solution)
        state = level.step(state, move)
    return False
