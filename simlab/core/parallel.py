"""Using both cores. Compiled kernels release the interpreter, so plain threads will do."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from simlab.core.jobs import Job

Value = TypeVar("Value")


def side_by_side(tasks: Sequence[Callable[[], Value]]) -> list[Value]:
    """Run the first task here and the others on threads. None outlives the call."""
    jobs = [_start(task) for task in tasks[1:]]
    try:
        first = tasks[0]()
    finally:
        for job in jobs:
            job.wait()
    return [first, *(job.value() for job in jobs)]


def _start(task: Callable[[], Value]) -> Job[Value]:
    return Job(lambda _: task())
