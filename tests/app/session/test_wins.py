"""What a win adds to the stored progress."""

from manual_jobs import BEST, game_after, manual_jobs, proved  # noqa: F401

from simlab.app.session.wins import Wins
from simlab.app.storage.progress import Progress
from simlab.app.storage.store import JsonStore


def test_a_win_gets_its_star_when_the_proof_comes_later(home):
    game = game_after(BEST)
    wins = Wins(game, Progress(JsonStore(home)))
    wins.add(game.history.current)
    wins.update()
    assert wins.best.is_unproved
    game.analysis.learn(proved(BEST))
    wins.update()
    assert not wins.best.is_unproved
