"""A game as the stage draws it."""

from collections.abc import Set
from functools import lru_cache

from simlab.app.game.game import Game
from simlab.app.look import Look
from simlab.app.stage.board_view import Scene
from simlab.app.stage.stage import Stage
from simlab.drawing.icons import Pointer
from simlab.drawing.renderer import Figure, Overlays, Tint, moment_at
from simlab.drawing.theme import Theme


def scenes_of(game: Game, stage: Stage, look: Look, aids: Set[str]) -> list[Scene]:
    history, overlays = game.history, game.overlays
    time = history.position if look.is_still else game.playback.shown
    moment, scenes = moment_at(history, time), []
    for board, strokes in enumerate(game.trail.strokes):
        scene = Scene(game.renderer.figures(board, moment), "", strokes, time, game.gradient_length)
        scenes.append(scene)
        if game.hint and not moment.move:
            (x, y), (dx, dy) = scene.figures[-1].centre, game.hint.offset
            scene.signs.append(Figure(Pointer(game.hint), (x + 0.55 * dx, y + 0.55 * dy), 1, True))
        if not overlays:
            continue
        scene.remark = str(overlays.remark(board, history.state) or "")
        if game.analysis.result.reason and (
            unsolvable_tint := _unsolvable_tint(overlays, board, look.theme)
        ):
            scene.tints.append(unsolvable_tint)
        for name in (
            ()
            if game.playback.is_blurred
            else filter(aids.__contains__, game.renderer.overlay_names)
        ):
            if not (name == "preview" and moment.move):
                overlay = overlays.overlay(
                    name, board, history.state, look.theme, stage.views[board].legible
                )
                scene.tints += filter(None, [overlay.tint])
                scene.figures[-1:-1] = overlay.figures
    return scenes


@lru_cache(maxsize=8)
def _unsolvable_tint(overlays: Overlays, board: int, theme: Theme) -> Tint | None:
    return overlays.unsolvable_tint(board, theme)
