"""A game as the stage draws it."""

from collections.abc import Set
from functools import lru_cache

from simlab.app.game.game import Game
from simlab.app.look import Look
from simlab.app.stage.board_view import Scene
from simlab.app.stage.stage import Stage
from simlab.drawing.art import Figure, Study, Tint, moment_at
from simlab.drawing.icons import Pointer
from simlab.drawing.theme import Theme


def scenes_of(game: Game, stage: Stage, look: Look, aids: Set[str]) -> list[Scene]:
    history, study = game.history, game.study
    time = history.position if look.is_still else game.playback.shown
    moment, scenes = moment_at(history, time), []
    for board, strokes in enumerate(game.trail.strokes):
        scene = Scene(game.art.figures(board, moment), "", strokes, time, game.clock)
        scenes.append(scene)
        if game.hint and not moment.move:
            (x, y), (dx, dy) = scene.figures[-1].centre, game.hint.offset
            scene.signs.append(Figure(Pointer(game.hint), (x + 0.55 * dx, y + 0.55 * dy), 1, True))
        if not study:
            continue
        scene.remark = str(study.remark(board, history.state) or "")
        if game.analysis.result.reason and (excuse := _excuse(study, board, look.theme)):
            scene.tints.append(excuse)
        for name in (
            () if game.playback.is_blurred else filter(aids.__contains__, game.art.overlays)
        ):
            if not (name == "preview" and moment.move):
                overlay = study.overlay(
                    name, board, history.state, look.theme, stage.views[board].legible
                )
                scene.tints += filter(None, [overlay.tint])
                scene.figures[-1:-1] = overlay.figures
    return scenes


@lru_cache(maxsize=8)
def _excuse(study: Study, board: int, theme: Theme) -> Tint | None:
    return study.excuse(board, theme)
