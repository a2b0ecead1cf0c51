"""Opening the window."""

import time
from collections.abc import Callable

import simlab.drawing  # noqa: F401 - it must come before pygame, to silence the greeting

# isort: split
import pygame

from simlab.app.session.background import favour_frames, in_background
from simlab.core.context import SearchContext
from simlab.core.errors import SimlabError
from simlab.core.language import Message
from simlab.puzzles import PUZZLES

_FIRST_FRAMES_SECONDS = 0.3
"""How long warming up waits, so that it does not hold up the first frames."""


def launch(name: str | None, rules: dict[str, object], complain: Callable[[object], None]) -> None:
    if not getattr(pygame, "IS_CE", False):
        raise SimlabError(Message("window.plain_pygame"))
    from simlab.app.app import App

    favour_frames()
    app = App()
    warming = in_background(_warm_up)
    try:
        try:
            if problem := app.navigator.start(name, rules):
                complain(problem)
        except Exception as error:
            app.survive(error)
        app.run()
    finally:
        warming.cancel()
        app.close()
    if app.error_log:
        complain(Message("crash.see", path=app.error_log))


def _warm_up(context: SearchContext) -> None:
    time.sleep(_FIRST_FRAMES_SECONDS)
    for puzzle in PUZZLES.values():
        puzzle.warm_up(context)
