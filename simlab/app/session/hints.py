"""Hints: what the best way on is, from wherever the player stands."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from simlab.app.session.background import JobSlot, modest_context, start_search, stoppable_job
from simlab.core.context import SearchContext, Stopped
from simlab.core.history import History
from simlab.core.jobs import Job
from simlab.core.level import Level, State
from simlab.core.results import Options, Result, Stop
from simlab.puzzles import puzzle_of

_REMEMBERED_MOVES = 200
"""How far a solution is remembered. Each state on it holds a copy of the rest."""


class Hints:
    """The search from the player's state, and the advice for each state on the way it found."""

    def __init__(self, level: Level) -> None:
        self._level = level
        self._known: dict[State, Result] = {}
        self.dead_ends: set[State] = set()
        """The states from which the level is proved unsolvable."""
        self._asked: State | None = None
        self._search: JobSlot[Result] = JobSlot()

    def advice(self, state: State) -> Result | None:
        return self._known.get(state)

    def update(self, state: State | None) -> bool:
        """Work on advice for this state, or on none. True when it has come."""
        if state != self._asked:
            self._asked = state
            self._search.cancel()
        if job := self._search.take_finished():
            self._learn(state, job.value())
            return True
        if state is not None and not self._search.is_busy and state not in self._known:
            self._search.start(start_search(self._level, state, Options(), modest_context()))
        return False

    def _learn(self, state: State, result: Result) -> None:
        """Keep advice for the whole way, since the rest of a shortest solution is shortest too."""
        self._known = {state: result}
        if result.reason:
            self.dead_ends.add(state)
        moves = result.moves or ()
        for index, move in enumerate(moves[:_REMEMBERED_MOVES], 1):
            state = self._level.step(state, move)
            bound = max(result.lower_bound - index, 0)
            self._known[state] = replace(result, moves=moves[index:], lower_bound=bound)


def find_lost_move(history: History, optimum: int) -> Job[int | None]:
    """The number of the first move of a finished game after which the optimum was out of reach."""
    states = [history.state_at(index) for index in range(history.position + 1)]
    return stoppable_job(partial(_first_lost, history.level, states, optimum), modest_context())


def _first_lost(level: Level, states: Sequence[State], optimum: int, context: SearchContext) -> int:
    def is_lost(index: int) -> bool:
        result = puzzle_of(level).solve(level, states[index], Options(), context.child())
        if not result.is_proved:
            raise Stopped(result.stopped_by or Stop.TIME)
        return result.length is None or index + result.length > optimum

    return bisect_left(range(min(len(states), optimum + 1)), True, key=is_lost)
