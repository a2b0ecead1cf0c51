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
    def __init__(self, megabytes: float | None) -> None:
        self._megabytes = megabytes
        self._used = 0
        self._lock = threading.RLock()  # A finaliser may run while the lock is held.

    def has_room(self, size: int) -> bool:
        needed = self._used + size
        return (self._megabytes is None and needed < _ALWAYS_THERE) or needed <= self._capacity

    def zeros(self, length: int, kind: type[Item]) -> NDArray[Item]:
        """A new array that counts against the budget for as long as it lives."""
        size = length * np.dtype(kind).itemsize
        with self._lock:
            if not self.has_room(size):
                raise MemoryError
            array = np.zeros(length, kind)
            self._used += size
        weakref.finalize(array, self._release, size).atexit = False
        return array

    def grown(self, array: NDArray[Item], length: int) -> NDArray[Item]:
        larger = self.zeros(length, array.dtype.type)
        larger[: len(array)] = array
        return larger

    def _release(self, size: int) -> None:
        with self._lock:
            self._used -= size

    @cached_property
    def _capacity(self) -> float:
        if self._megabytes is None:
            return _SHARE_OF_FREE_MEMORY * _free_memory()
        limit = self._megabytes * _MB
        return max(limit - _OVERHEAD, limit / 3)


def _free_memory() -> int:
    import psutil

    free = int(psutil.virtual_memory().available)
    with contextlib.suppress(OSError, ValueError):  # A container may allow less than the host has.
        free = min(free, int(Path("/sys/fs/cgroup/memory.max").read_text()))
    return free
