"""Storing what the player achieves."""

from simlab.app.session.game import Game
from simlab.app.storage.attempts import Attempt
from simlab.app.storage.progress import Progress


class Wins:
    """The wins in one game. Only a last move made by hand is one: watching is not solving."""

    def __init__(self, game: Game, progress: Progress) -> None:
        self._game, self._progress = game, progress
        self.best = progress.best(game.level)
        self.has_completed_campaign = False
        """Whether the latest win closed the last gap in the campaign."""
        self._unrated: Attempt | None = None
        """A win that may yet turn out to be optimal."""

    def add(self, win: Attempt) -> None:
        was_complete = self._progress.is_campaign_complete()
        self._store(win)
        self.has_completed_campaign = not was_complete and self._progress.is_campaign_complete()
        self._unrated = win

    def update(self) -> None:
        if self._unrated and self._game.analysis.result.is_proved:
            self._store(self._unrated)
            self._unrated = None

    def _store(self, win: Attempt) -> None:
        level = self._game.level
        is_optimal = self._game.analysis.is_optimum(win.position)
        was_helped = win.first_helped is not None
        self._progress.record(level, win.moves, was_helped=was_helped, is_optimal=is_optimal)
        self.best = self._progress.best(level)
