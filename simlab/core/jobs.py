"""Work on a background thread, with a handle to poll or stop."""

import threading
from collections.abc import Callable
from typing import Generic, TypeVar

from simlab.core.context import SearchContext

Value = TypeVar("Value")


class Job(Generic[Value]):
    """Nothing is pushed to the owner, so a job that it has let go of can never be heard from."""

    def __init__(
        self, work: Callable[[SearchContext], Value], context: SearchContext | None = None
    ) -> None:
        self.context = context or SearchContext()
        self._outcome: tuple[Value] | BaseException | None = None
        self._finished = threading.Event()
        threading.Thread(target=self._run, args=(work,), name="simlab-job").start()

    def _run(self, work: Callable[[SearchContext], Value]) -> None:
        try:
            self._outcome = (work(self.context),)
        except BaseException as error:
            self._outcome = error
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
        if isinstance(self._outcome, BaseException):
            raise self._outcome
        assert self._outcome is not None
        return self._outcome[0]
