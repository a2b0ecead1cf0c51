"""A budget for a search's arrays, so that it stops before the system kills it."""

import contextlib
import re
import threading
import weakref
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

_MB = 10**6
# What Python, the libraries, the level and short-lived arrays take beside the budgeted ones.
_OVERHEAD = 200 * _MB
# A limit below the overhead would otherwise allow no search at all.
_LEAST_SHARE_FOR_ARRAYS = 1 / 3
# Any machine or container has this much, so small searches need not ask the system.
_ALWAYS_THERE = 20 * _MB
_SHARE_OF_FREE_MEMORY = 0.6
# A control group's limit, its use, and the part of that use which is only a cache of files.
_VERSION_1 = ("memory.limit_in_bytes", "memory.usage_in_bytes", "total_inactive_file")
_VERSION_2 = ("memory.max", "memory.current", "inactive_file")

Item = TypeVar("Item", bound=np.generic)


class MemoryBudget:
    """The bytes that one search may use. All searches without a limit share a default one."""

    _lock = threading.RLock()  # A finaliser may run while the lock is held.
    _used_by_all = 0

    def __init__(self, megabytes: float | None) -> None:
        self._limit = None if megabytes is None else megabytes * _MB
        self._used = 0

    def has_room(self, size: int) -> bool:
        if self._limit is not None:
            for_arrays = max(self._limit - _OVERHEAD, self._limit * _LEAST_SHARE_FOR_ARRAYS)
            return self._used + size <= for_arrays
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
        weakref.finalize(array, self._charge, -size)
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

    return min([int(psutil.virtual_memory().available), *left_in_control_groups()])


def left_in_control_groups(root: Path = Path("/")) -> Iterator[int]:
    """The bytes left in this process's control group, and in each above it that has a limit."""
    lines = []
    with contextlib.suppress(OSError):
        lines = (root / "proc/self/cgroup").read_text().splitlines()
    for _, controllers, name in (line.split(":", 2) for line in lines):
        is_version_1 = bool(controllers)
        if is_version_1 and "memory" not in controllers.split(","):
            continue
        mount = root / ("sys/fs/cgroup/memory" if is_version_1 else "sys/fs/cgroup")
        limit, used, cached = _VERSION_1 if is_version_1 else _VERSION_2
        group = PurePosixPath(name.lstrip("/"))
        for folder in (mount / part for part in (group, *group.parents)):
            with contextlib.suppress(OSError, ValueError):  # Without a limit, it reads "max".
                left = int((folder / limit).read_text()) - _number_in(folder / used)
                yield max(left + _number_in(folder / "memory.stat", f"{cached} "), 0)


def _number_in(path: Path, label: str = "") -> int:
    with contextlib.suppress(OSError):
        if found := re.search(rf"^{label}(\d+)", path.read_text(), re.MULTILINE):
            return int(found[1])
    return 0
