"""Calling kernels: compiled where possible, interpreted where that is quicker than compiling."""

import ctypes
import struct
import time
from collections.abc import Callable, Iterable
from typing import Any, ParamSpec

import numpy as np

from simlab.core.context import SearchContext
from simlab.core.results import Stop
from simlab.native.declarations import symbol_of
from simlab.native.library import Library, libraries_of

Arguments = ParamSpec("Arguments")

_PATIENCE = 1.5
"""Seconds of interpreting after which the compiler is started beside it."""
_SLOWDOWN = 200
"""About how many times as long a kernel takes when it is interpreted."""
_USUAL_GROUPS = 2
"""How many of a package's `KERNEL_GROUPS`, from the first, the usual search needs."""
_POLL_SECONDS = 0.005
_NO_BYTES = ctypes.c_char * 0


class Runner:
    """The caller of one package's kernels for one search."""

    def __init__(self, package: str, context: SearchContext, *, is_small: bool) -> None:
        """`is_small` promises that no kernel call is too long to interpret."""
        self.context = context
        self.memory = context.memory
        self._libraries = libraries_of(package)
        self._library_of = {module: part for part in self._libraries for module in part.modules}
        self._needed = self._libraries[:_USUAL_GROUPS]
        self._is_small = is_small
        self._began = time.perf_counter()

    def need_all(self) -> None:
        """Say that this search is not the usual one, which the first groups are enough for."""
        self._needed = self._libraries

    @property
    def is_ready(self) -> bool:
        return all(library.entry_points for library in self._needed)

    @property
    def _has_failed(self) -> bool:
        return any(library.has_failed for library in self._needed)

    @property
    def is_compiled(self) -> bool:
        """Whether kernels will run as machine code, if need be after a wait."""
        will_wait = not (self._is_small or self._has_failed)
        return will_wait or self.is_ready

    def compile_all(self) -> None:
        for library in self._libraries:
            self._wait_for(library)

    def start_compiling(self) -> None:
        for library in self._needed:
            library.build(is_urgent=library in self._libraries[:_USUAL_GROUPS])

    def prepare_next_run(self) -> None:
        """Start compiling after a time-out, or else short runs would never get any faster."""
        if self.context.result.stopped_by is Stop.TIME:
            self.start_compiling()
            self.context.is_compiling = not (self.is_ready or self._has_failed)

    def _wait_for(self, library: Library) -> None:
        try:
            while not (library.entry_points or library.has_failed):
                self.context.is_compiling = True
                self.start_compiling()
                library.build(is_urgent=False)
                self.context.check()
                time.sleep(_POLL_SECONDS)
        finally:
            self.context.is_compiling = False

    def slice(self, compiled_work: int) -> int:
        """How much work takes as long now as `compiled_work` takes in machine code."""
        return compiled_work if self.is_compiled else max(1, compiled_work // _SLOWDOWN)

    def __call__(
        self, kernel: Callable[Arguments, int], *arguments: Arguments.args, **_: Arguments.kwargs
    ) -> int:
        self.context.check()
        library = self._library_of[kernel.__module__]
        if not self._is_small:
            self._wait_for(library)
            self.context.is_slow |= library.has_failed
        elif not self.is_compiled and time.perf_counter() - self._began > _PATIENCE:
            self.start_compiling()
            self.context.is_slow = library.has_failed
        if library.entry_points:
            words = _words(arguments, [])
            return library.entry_points[symbol_of(kernel)](struct.pack(f"{len(words)}q", *words))
        interpreted: Callable[..., int] = kernel
        return interpreted(*map(_for_interpreter, arguments))


def _words(values: Iterable[Any], words: list[int]) -> list[int]:
    """Append the arguments to `words`, with tuples flattened and arrays as their addresses."""
    for value in values:
        if type(value) is np.ndarray:
            # This is five times as fast as `value.ctypes.data`, and refuses an array with gaps.
            words.append(ctypes.addressof(_NO_BYTES.from_buffer(value.data)))
        elif isinstance(value, tuple):
            _words(value, words)
        else:
            words.append(value)
    return words


def _for_interpreter(value: Any) -> Any:
    """An argument with memoryviews for arrays: their integers are quicker, and never wrap."""
    if isinstance(value, np.ndarray):
        return value.reshape(-1).data
    if isinstance(value, tuple):
        return type(value)(*map(_for_interpreter, value))
    return int(value)
