"""How hard a level is, measured with the solver."""

from dataclasses import dataclass

from simlab.core.context import SearchContext
from simlab.core.language import Message
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.search.solver import build_tables
from simlab.labyrinth.search.tables import Tables
from simlab.labyrinth.strategies import greed_gets_stuck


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


def longest_route(tables: Tables) -> int:
    return int(tables.to_goal[tables.origin].max())


def rate(level: Labyrinths, optimum: int, context: SearchContext) -> Rating:
    tables = build_tables(level, level.start, context)
    return Rating(optimum, longest_route(tables), greed_gets_stuck(tables))
