"""Jobs that finish when a test says so, and a game that uses them."""

from dataclasses import replace

import pytest
from support import YAML

import simlab
from simlab.app.session.attempts import AttemptHistory
from simlab.app.session.game import Game
from simlab.core.context import SearchContext, Stopped
from simlab.core.moves import Move
from simlab.core.results import Result, Status

BRAKES = simlab.load("brakes")
BEST, DETOUR = "DRDRURDD", "DUDRDRURDD"
"""Solutions of BRAKES."""
UNSOLVABLE = simlab.parse(YAML.replace("+---+---+   +   +", "+---+---+   +---+"))


def moves(letters):
    return tuple(map(Move, letters))


def found(letters, **fields):
    """A solution that is not proved shortest."""
    return Result(status=Status.SOLVED, moves=moves(letters), **fields)


def proved(letters, **fields):
    return replace(found(letters, lower_bound=len(letters), **fields), status=Status.OPTIMAL)


class ManualJob:
    def __init__(self, work, context):
        self.work, self.context = work, context or SearchContext()
        self.is_done = False

    @property
    def is_cancelled(self):
        try:
            self.context.check()
        except Stopped:
            return True
        return False

    def cancel(self):
        self.context.cancel()

    def finish(self, value=None):
        """End with this value or error, or else do the real work."""
        self._value = self.work(self.context) if value is None else value
        self.is_done = True

    def value(self):
        if isinstance(self._value, Exception):
            raise self._value
        return self._value


class Jobs:
    def __init__(self):
        self._started = []

    def start(self, work, context=None):
        self._started.append(ManualJob(work, context))
        return self._started[-1]

    @property
    def running(self):
        return [job for job in self._started if not (job.is_done or job.is_cancelled)]

    def settle(self, update):
        """Update and do the work, until none is left."""
        update()
        while self.running:
            self.running[0].finish()
            update()
            update()


@pytest.fixture(name="jobs", autouse=True)
def manual_jobs(monkeypatch):
    jobs = Jobs()
    monkeypatch.setattr("simlab.app.session.background.Job", jobs.start)
    monkeypatch.setattr("os.setpriority", lambda *_: None, raising=False)
    return jobs


def game_after(letters="", level=BRAKES, on_move=lambda cue: None):
    game = Game(AttemptHistory(level), on_move)
    for move in moves(letters):
        game.play(move)
        game.update(9)
    return game
