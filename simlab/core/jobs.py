"""The threads that searches run on, so that the window never waits for one.

A job's owner asks `is_done` on each frame, and reads the progress from its `context`. A thread
cannot be stopped from outside: `cancel` sets a flag, and the work ends at its next `context.check`.
"""

import threading
from collections.abc import Callable, Sequence
from typing import Generic, TypeVar

from simlab.core.context import SearchContext

Value = TypeVar("Value")


class Job(Generic[Value]):
    """Work on a thread of its own. It never calls back, so an owner can simply let go of it."""

    def __init__(
        self, work: Callable[[SearchContext], Value], context: SearchContext | None = None
    ) -> None:
        self.context = context or SearchContext()
        self._value: Value
        self._error: BaseException | None = None
        self._finished = threading.Event()
        threading.Thread(target=self._run, args=(work,), name="simlab-job").start()

    def _run(self, work: Callable[[SearchContext], Value]) -> None:
        try:
            self._value = work(self.context)
        except BaseException as error:
            self._error = error
        self._finished.set()

    @property
    def is_done(self) -> bool:
        return self._finished.is_set()

    def wait(self, seconds: float | None = None) -> bool:
        return self._finished.wait(seconds)

    def cancel(self) -> None:
        self.context.cancel()

    def value(self) -> Value:
        """Wait for the work; return what it returned, or raise what it raised."""
        self.wait()
        if self._error is not None:
            raise self._error
        return self._value


def side_by_side(tasks: Sequence[Callable[[], Value]]) -> list[Value]:
    """Run the first task here and the others on threads. None outlives the call.

    This uses both cores, since compiled kernels release the interpreter.
    """

    def start(task: Callable[[], Value]) -> Job[Value]:
        return Job(lambda _: task())

    jobs = [start(task) for task in tasks[1:]]
    try:
        first = tasks[0]()
    finally:
        for job in jobs:
            job.wait()
    return [first, *(job.value() for job in jobs)]
