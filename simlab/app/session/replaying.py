"""Carrying an attempt over to an edited level."""

import contextlib

from simlab.app.session.attempts import AttemptHistory
from simlab.app.storage.attempts import Attempt
from simlab.core.errors import MoveError


def replay_attempt(attempt: Attempt, history: AttemptHistory) -> None:
    """Make its moves until one is illegal or the level is solved. Undo leads to what was there."""
    if history.current == attempt:
        return
    history.remember()
    history.seek(0)
    with contextlib.suppress(MoveError):
        for index, move in enumerate(attempt.moves[: attempt.position]):
            if history.is_solved:
                break
            history.play(move, is_helped=index == attempt.first_helped)
