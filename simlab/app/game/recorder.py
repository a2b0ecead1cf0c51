"""Writing down a game as it goes: its results, and the place to resume."""

from simlab.app.game.game import Game
from simlab.app.game.source import Source
from simlab.app.storage.bookmark import bookmark
from simlab.app.storage.progress import Progress
from simlab.app.storage.shelf import Shelf
from simlab.core.history import History
from simlab.core.results import Status

_QUIET_SECONDS = 1.0


class Recorder:
    def __init__(self, game: Game, shelf: Shelf) -> None:
        self._game = game
        self._shelf = shelf
        self._progress = Progress(shelf)
        self.best = self._progress.best(game.level)
        self._result: object = None
        self._seen: object = None
        self._written: object = None
        self._quiet = 0.0

    def update(self, source: Source, seconds: float) -> bool:
        """True if the best result has changed."""
        history, before = self._game.history, self.best
        now = (history.revision, len(history), history.position, source.path)
        self._quiet = self._quiet + seconds if now == self._seen else 0
        self._seen = now
        if self._quiet > _QUIET_SECONDS and now != self._written:
            self.write_bookmark(source)
        known = self._game.analysis.result
        is_optimal = known.status is Status.OPTIMAL and known.length == history.position
        if history.is_solved and self._result != (now, is_optimal):
            self._result = (now, is_optimal)
            self._progress.record(history, is_optimal=is_optimal)
            self.best = self._progress.best(history.level)
        return self.best != before

    def write_bookmark(self, source: Source) -> None:
        self._written = self._seen
        history = History(source.original.level) if source.original else self._game.history
        self._shelf.write("bookmark", bookmark(source.original or source, history))
