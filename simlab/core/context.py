"""The link between a running search and whoever waits for it: limits, progress, cancellation.

The search closes in on the optimum from both sides: it `offer`s ever shorter solutions, and raises
the lower bound. When the two are equal, the solution is proved shortest.
"""

import time
from collections.abc import Callable
from dataclasses import replace
from typing import Any, TypeVar

from simlab.core.language import Message
from simlab.core.memory import MemoryBudget
from simlab.core.moves import Move
from simlab.core.results import Result, Status, Stop

Value = TypeVar("Value")


class Stopped(Exception):
    """The exception that unwinds a search that may not go on."""

    def __init__(self, why: Stop) -> None:
        self.why = why


class SearchContext:
    """One search's limits, and its `result` so far. Any thread may read that, or cancel."""

    def __init__(self, time_limit: float | None = None, memory_limit: float | None = None) -> None:
        self.memory = MemoryBudget(memory_limit)
        self.result = Result()
        self.is_compiling = False
        self.is_slow = False
        """Whether the search is long, and has to do without machine code."""
        self._began = time.perf_counter()
        self._time_limit = time_limit
        self._is_cancelled = False
        self._parent: SearchContext | None = None

    @property
    def seconds(self) -> float:
        return time.perf_counter() - self._began

    def cancel(self) -> None:
        self._is_cancelled = True

    def child(self, time_limit: float | None = None) -> "SearchContext":
        """A context with a result of its own, which stops whenever this one does."""
        child = SearchContext(time_limit)
        child.memory = self.memory
        child._parent = self
        return child

    def check(self) -> None:
        """Raise Stopped if the search was cancelled, or its time is up."""
        if self._parent:
            self._parent.check()
        if self._is_cancelled:
            raise Stopped(Stop.CANCELLED)
        if self._time_limit is not None and self.seconds > self._time_limit:
            raise Stopped(Stop.TIME)

    def report(self, **changes: Any) -> None:
        """Replace the result as a whole, so that no other thread sees half of a change."""
        self.result = replace(self.result, **changes)

    def offer(self, moves: tuple[Move, ...]) -> None:
        """Keep a solution if it is the shortest so far."""
        if self.result.length is None or len(moves) < self.result.length:
            self.report(moves=moves, status=Status.SOLVED)
            self.raise_bound(self.result.lower_bound)

    def raise_bound(self, proved: int) -> None:
        """Record that no solution shorter than `proved` is left to find."""
        length = self.result.length
        if length is not None and proved >= length:
            self.report(lower_bound=length, status=Status.OPTIMAL)
        elif proved > self.result.lower_bound:
            self.report(lower_bound=proved)

    def refute(self, reason: Message) -> None:
        self.report(status=Status.UNSOLVABLE, reason=reason)

    def unless_stopped(self, work: Callable[[], Value]) -> Value | None:
        """What the work returns, or None if a limit or a cancellation stopped it."""
        try:
            return work()
        except Stopped as stopped:
            self.report(stopped_by=stopped.why)
        except MemoryError:
            self.report(stopped_by=Stop.MEMORY)
        finally:
            self.report(seconds=self.seconds)
        return None
