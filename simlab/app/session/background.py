"""Jobs of the window, which must never cost it a frame."""

import contextlib
import ctypes
import gc
import os
import sys
import threading
from collections.abc import Callable
from functools import partial
from typing import Generic, TypeVar

from simlab.core.context import SearchContext
from simlab.core.jobs import Job
from simlab.core.level import Level, State
from simlab.core.results import Options, Result
from simlab.puzzles import puzzle_of

Value = TypeVar("Value")

# A search that nobody asked for must not take over the computer.
_MODEST_SECONDS = 20
_MODEST_MEGABYTES = 1000
_JOB_NICENESS = 15
# The parameters of glibc's mallopt, from <malloc.h>.
_M_MMAP_THRESHOLD = -3
_M_ARENA_MAX = -8


class JobSlot(Generic[Value]):
    """A place for at most one job, whose owner asks on each frame whether it has finished."""

    def __init__(self) -> None:
        self.job: Job[Value] | None = None

    @property
    def is_busy(self) -> bool:
        return self.job is not None

    def start(self, job: Job[Value]) -> None:
        self.cancel()
        self.job = job

    def cancel(self) -> None:
        if self.job:
            self.job.cancel()
        self.job = None

    def take_finished(self) -> Job[Value] | None:
        """The job, once, as soon as it has finished."""
        if not (self.job and self.job.is_done):
            return None
        job, self.job = self.job, None
        return job


def favour_frames() -> None:
    """Make jobs hand the interpreter back at once, and the garbage collector come seldom."""
    sys.setswitchinterval(0.0002)
    gc.freeze()
    gc.set_threshold(20_000, 50, 1000)


def return_freed_memory() -> None:
    """Stop glibc from keeping a heap for each job's thread, and freed pictures of up to 32 MB."""
    if sys.platform == "linux":
        with contextlib.suppress(AttributeError):  # Other C libraries have no such call.
            mallopt = ctypes.CDLL(None).mallopt
            mallopt(_M_ARENA_MAX, 1)
            mallopt(_M_MMAP_THRESHOLD, 2**20)


def in_background(
    work: Callable[[SearchContext], Value], context: SearchContext | None = None
) -> Job[Value]:
    """Start a job whose thread has a low priority."""

    def with_low_priority(context: SearchContext) -> Value:
        if sys.platform == "linux":  # Only there does a thread have a priority of its own.
            with contextlib.suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _JOB_NICENESS)
        return work(context)

    return Job(with_low_priority, context)


def stoppable_job(
    work: Callable[[SearchContext], Value], context: SearchContext | None = None
) -> Job[Value | None]:
    """A job whose value is None if it was stopped."""
    return in_background(lambda context: context.unless_stopped(partial(work, context)), context)


def modest_context(whole: SearchContext | None = None) -> SearchContext:
    """The limits of a search that nobody asked for. It stops whenever `whole` does."""
    if whole:
        return whole.child(_MODEST_SECONDS)
    return SearchContext(_MODEST_SECONDS, _MODEST_MEGABYTES)


def start_search(
    level: Level, state: State, options: Options, context: SearchContext
) -> Job[Result]:
    return in_background(partial(puzzle_of(level).solve, level, state, options), context)
