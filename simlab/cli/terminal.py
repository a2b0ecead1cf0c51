"""Exit statuses, complaints and the progress bar."""

import contextlib
import sys
from collections.abc import Callable, Iterator
from enum import IntEnum
from functools import cache
from typing import TypeVar

from simlab.core.context import SearchContext
from simlab.core.jobs import Job
from simlab.core.language import translate
from simlab.core.results import Result, Status, Stop
from simlab.core.wording import describe_progress

Value = TypeVar("Value")
_QUIET_SECONDS = 0.3
"""A search that is quicker than this gets no progress bar."""
_NAME_WIDTH = 24
_POLL_SECONDS = 0.01


class Exit(IntEnum):
    """A command's exit status. The last two are what a shell reports for those signals."""

    DONE = 0
    NOT_SOLVED = 1
    BAD_INPUT = 2
    LIMIT = 3
    INTERRUPTED = 130
    BROKEN_PIPE = 141


def exit_of(result: Result) -> Exit:
    if result.stopped_by:
        return Exit.INTERRUPTED if result.stopped_by is Stop.CANCELLED else Exit.LIMIT
    return Exit.NOT_SOLVED if result.status is Status.UNSOLVABLE else Exit.DONE


def unless_cancelled(result: Result) -> Result:
    """Pass Ctrl-C on, for a command that has no use for half a search."""
    if result.stopped_by is Stop.CANCELLED:
        raise KeyboardInterrupt
    return result


def printable(text: object) -> str:
    """Users' text without the control characters that would steer a terminal."""
    return "".join(char if char.isprintable() else " " for char in str(text))


def complain(problem: object) -> None:
    print(translate("cli.error", problem=printable(problem)), file=sys.stderr)


def warn(problem: object) -> None:
    print(translate("cli.warning", problem=printable(problem)), file=sys.stderr)


def note(remark: object) -> None:
    print(translate("cli.note", problem=printable(remark)), file=sys.stderr)


def wait_with_progress(
    name: str, job: Job[Value], meanwhile: Callable[[], object] = lambda: None
) -> Value:
    """Wait for a search. Ctrl-C cancels it, so that it can still return what it has."""

    def polls() -> Iterator[None]:
        while not job.wait(_POLL_SECONDS):
            meanwhile()
            if job.context.is_slow:
                _warn_of_slowness()
            yield

    try:
        for _ in polls():
            if job.context.seconds > _QUIET_SECONDS and sys.stderr.isatty():
                _show_progress(name, job.context, polls())
    except KeyboardInterrupt:
        job.cancel()
        while not job.is_done:
            with contextlib.suppress(KeyboardInterrupt):
                job.wait(_POLL_SECONDS)
    if job.context.is_slow:
        _warn_of_slowness()
    if job.context.is_compiling:
        note(translate("cli.compiling"))
    return job.value()


@cache
def _warn_of_slowness() -> None:
    warn(translate("cli.slow"))


def _show_progress(name: str, context: SearchContext, polls: Iterator[None]) -> None:
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TextColumn

    columns = (
        TextColumn("{task.description}", markup=False),
        BarColumn(20),
        TextColumn("{task.fields[details]}", markup=False),
    )
    with Progress(*columns, console=Console(stderr=True), transient=True) as progress:
        task = progress.add_task(printable(name)[-_NAME_WIDTH:], total=None, details="")
        for _ in polls:
            result = context.result
            details = describe_progress(context)
            progress.update(
                task, total=result.length, completed=result.lower_bound, details=details
            )
