"""A game as the stage draws it."""

from functools import lru_cache

from simlab.app.game.game import Game
from simlab.app.stage.board_view import Scene
from simlab.drawing.art import Study, Tint
from simlab.drawing.theme import Theme


def scenes_of(game: Game, theme: Theme) -> list[Scene]:
    moment, trail, study = game.moment, game.trail, game.study
    scenes = []
    for board, strokes in enumerate(trail.strokes):
        scene = Scene(game.art.figures(board, moment), "", strokes, game.playback.shown, game.clock)
        if study:
            scene.remark = str(study.remark(board, game.history.state) or "")
            scene.tint = _excuse(study, board, theme) if game.analysis.result.reason else None
        scenes.append(scene)
    return scenes


@lru_cache(maxsize=8)
def _excuse(study: Study, board: int, theme: Theme) -> Tint | None:
    return study.excuse(board, theme)
