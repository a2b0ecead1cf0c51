"""Several levels in one call. Two are searched at a time, so that neither core has to wait."""

import argparse
from collections import deque
from collections.abc import Generator
from typing import NamedTuple

from simlab.cli.options import level_names, load_level, start_solving
from simlab.cli.terminal import complain, wait_with_progress
from simlab.core.errors import SimlabError
from simlab.core.jobs import Job
from simlab.core.level import Level
from simlab.core.results import Options, Result

_MOST_AHEAD = 16
"""How many levels are held in memory while the first of them is still being searched."""


class _Task(NamedTuple):
    """A level whose search has been started."""

    name: str
    level: Level
    job: Job[Result]


class Batch:
    """The levels of one `solve` command, and their searches."""

    def __init__(self, options: Options, arguments: argparse.Namespace) -> None:
        self.has_bad_file = False
        self._options = options
        self._arguments = arguments
        self._names = deque(level_names(arguments.levels))
        self._tasks: deque[_Task] = deque()
        # A limit, or a search that is there to be compared, has the machine to itself.
        has_limit = arguments.time_limit or arguments.memory_limit
        self._most_at_once = 1 if has_limit or options != Options() else 2

    def results(self) -> Generator[tuple[str, Level, Result], None, None]:
        """The results in the order given. Bad files are reported and passed over."""
        try:
            while self._top_up():
                name, level, job = self._tasks[0]
                result = wait_with_progress(name, job, self._top_up)
                self._tasks.popleft()
                yield name, level, result
        finally:
            for task in self._tasks:
                task.job.cancel()

    def _top_up(self) -> bool:
        """Start as many searches as may run. Returns whether anything is left to report."""
        while self._names and len(self._tasks) < _MOST_AHEAD:
            running = [task for task in self._tasks if not task.job.is_done]
            if len(running) >= self._most_at_once:
                break
            name = self._names.popleft()
            try:
                level = load_level(name, self._arguments)
            except SimlabError as error:
                complain(error)
                self.has_bad_file = True
            else:
                job = start_solving(level, self._options, self._arguments)
                self._tasks.append(_Task(name, level, job))
        return bool(self._tasks)
