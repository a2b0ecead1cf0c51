"""A budget for a search's arrays, so that it stops before the system kills it."""

import contextlib
import threading
import weakref
from functools import cached_property
from pathlib import Path
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

_MB = 10**6
# What Python, the libraries, the level and short-lived arrays take beside the budgeted ones.
_OVERHEAD = 200 * _MB
# Any machine has this much, so small searches need not ask the system.
_ALWAYS_THERE = 400 * _MB
_SHARE_OF_FREE_MEMORY = 0.6

Item = TypeVar("Item", bound=np.generic)


class MemoryBudget:
    """A limit holds for one search. Without one, all searches of the process share the default."""

    _lock = threading.RLock()  # A finaliser may run while the lock is held.
    _used_by_all = 0

    def __init__(self, megabytes: float | None) -> None:
        self._limit = None if megabytes is None else megabytes * _MB
        self._used = 0

    def has_room(self, size: int) -> bool:
        if self._limit is not None:
            return self._used + size <= max(self._limit - _OVERHEAD, self._limit / 3)
        needed = MemoryBudget._used_by_all + size
        return needed < _ALWAYS_THERE or needed <= self._default_capacity

    def zeros(self, length: int, kind: type[Item]) -> NDArray[Item]:
        """A new array that counts against the budget for as long as it lives."""
        size = length * np.dtype(kind).itemsize
        with self._lock:
            if not self.has_room(size):
                raise MemoryError
            array = np.zeros(length, kind)
            self._charge(size)
        weakref.finalize(array, self._charge, -size).atexit = False
        return array

    def grown(self, array: NDArray[Item], length: int) -> NDArray[Item]:
        larger = self.zeros(length, array.dtype.type)
        larger[: len(array)] = array
        return larger

    def _charge(self, size: int) -> None:
        with self._lock:
            self._used += size
            MemoryBudget._used_by_all += size

    @cached_property
    def _default_capacity(self) -> float:
        return _SHARE_OF_FREE_MEMORY * (_free_memory() + MemoryBudget._used_by_all)


def _free_memory() -> int:
    import psutil

    free = int(psutil.virtual_memory().available)
    with contextlib.suppress(OSError, ValueError):  # A container may allow less than the host has.
        free = min(free, int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return free
