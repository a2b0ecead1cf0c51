"""What the app finds out about a level unasked: its optimum, and how many ways reach it."""

from functools import partial

from simlab.core.jobs import Job
from simlab.core.monitor import Monitor
from simlab.core.puzzle import Level, State
from simlab.core.results import Options, Result, Status
from simlab.puzzles import puzzle_of

# Nobody asked for this search, so it must not take over the computer.
_SECONDS = 20
_MEGABYTES = 1000


def start_search(level: Level, state: State, options: Options, monitor: Monitor) -> Job[Result]:
    return Job(partial(puzzle_of(level).solve, level, state, options), monitor)


def modest_search(level: Level, state: State, options: Options) -> Job[Result]:
    return start_search(level, state, options, Monitor(_SECONDS, _MEGABYTES))


class Analysis:
    def __init__(self, level: Level) -> None:
        self.result = Result()
        self._level = level
        self._job: Job[Result] | None = None
        self._steps = [Options(), Options(count=True)]
        self._is_paused = False

    @property
    def is_running(self) -> bool:
        return bool(self._steps) and not self._is_paused

    def update(self) -> bool:
        if self._job and self._job.is_done:
            self._steps.pop(0)
            self.learn(self._job.value())
            self._job = None
            if self.result.status is not Status.OPTIMAL:
                self._steps.clear()
            return True
        if self.is_running and not self._job:
            self._job = modest_search(self._level, self._level.start, self._steps[0])
        return False

    def learn(self, result: Result) -> None:
        """Take in a result for the level's start, if it says more."""
        if _worth(result) > _worth(self.result):
            self.result = result
        if self.result.is_proved:
            self._steps = [step for step in self._steps if step.count and self.result.moves]

    def pause(self) -> None:
        if self._job:
            self._job.cancel()
        self._job, self._is_paused = None, True

    def resume(self) -> None:
        self._is_paused = False


def _worth(result: Result) -> tuple[bool, bool, float, int]:
    shortness = -result.length if result.length is not None else float("-inf")
    return result.is_proved, result.count is not None, shortness, result.lower_bound
