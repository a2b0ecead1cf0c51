"""How hard a level is, measured with the solver."""

from dataclasses import dataclass

from simlab.core.context import SearchContext
from simlab.core.language import Message
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.search.solver import build_tables
from simlab.labyrinth.strategies import greed_gets_stuck

# These two decide which candidate is kept, so changing them changes the level of a seed.
_CONFLICT_WEIGHT = 2
_FACTOR_IF_GREED_FAILS = 1.25


@dataclass(frozen=True)
class Rating:
    """What makes a level hard. Its score orders the generator's candidates."""

    optimum: int
    longest_route: int
    """The most moves that any one walker needs alone."""
    greedy_fails: bool

    @property
    def score(self) -> float:
        conflict = self.optimum - self.longest_route
        score = self.optimum + _CONFLICT_WEIGHT * conflict
        return score * _FACTOR_IF_GREED_FAILS if self.greedy_fails else score


def rate(level: Labyrinths, optimum: int, context: SearchContext) -> Rating:
    tables = build_tables(level, level.start, context)
    return Rating(optimum, tables.longest_route, greed_gets_stuck(tables))


def describe(level: Labyrinths, optimum: int, context: SearchContext) -> Message:
    rating = rate(level, optimum, context)
    key = "generate.rating_greedy_fails" if rating.greedy_fails else "generate.rating"
    return Message(key, optimum=optimum, route=rating.longest_route)
