"""Work on a background thread, with a handle to poll or stop."""

import threading
from collections.abc import Callable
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
