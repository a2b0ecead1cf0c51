"""What the app finds out about a level unasked: its optimum, and how many ways reach it."""

from collections.abc import Sequence
from dataclasses import replace

from simlab.app.session.background import JobSlot, modest_context, start_search
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.core.results import Options, Result, Status
from simlab.puzzles import puzzle_of


class Analysis:
    """The searches from a level's start, which run in the background within modest limits."""

    def __init__(self, level: Level) -> None:
        self.result = Result()
        self._level = level
        self._search: JobSlot[Result] = JobSlot()
        self._steps = [Options()]
        """The searches that are still to finish."""
        if puzzle_of(level).has_search_options:
            self._steps.append(Options(count=True))
        self._is_paused = False

    @property
    def is_running(self) -> bool:
        return bool(self._steps) and not self._is_paused

    def is_optimum(self, length: int) -> bool:
        return self.result.status is Status.OPTIMAL and self.result.length == length

    def update(self, *, must_yield: bool = False) -> bool:
        """True when a search has ended. `must_yield` puts it off, to free the processor."""
        if job := self._search.take_finished():
            self._steps.pop(0)
            self.learn(job.value())
            if self.result.status is not Status.OPTIMAL:
                self._steps.clear()
            return True
        if must_yield:
            self._search.cancel()
        elif self.is_running and not self._search.is_busy:
            level, options = self._level, self._steps[0]
            self._search.start(start_search(level, level.start, options, modest_context()))
        return False

    def learn(self, result: Result) -> None:
        """Take in a result for the level's start, if it says more."""
        if _worth(result) > _worth(self.result):
            self.result = result
        if self.result.is_proved:  # Only counting is left, and only if there are moves.
            self._steps = [step for step in self._steps if step.count and self.result.moves]

    def offer(self, solution: Sequence[Move]) -> None:
        """Take in a solution that was found in another way, if it is shorter than the best."""
        if self.result.length is not None and len(solution) < self.result.length:
            self.result = replace(self.result, moves=tuple(solution))

    def pause(self) -> None:
        self._search.cancel()
        self._is_paused = True

    def resume(self) -> None:
        self._is_paused = False


def _worth(result: Result) -> tuple[bool, bool, float, int]:
    """A key by which the result that says more is the greater."""
    shortness = -result.length if result.length is not None else float("-inf")
    return result.is_proved, result.count is not None, shortness, result.lower_bound
