"""A game as the stage draws it."""

from collections.abc import Sequence, Set
from functools import lru_cache

import numpy as np

from simlab.app.board.board_view import BoardView, Scene
from simlab.app.session.game import Game
from simlab.app.storage.settings import Settings
from simlab.core.moves import Move
from simlab.drawing.icons import Pointer
from simlab.drawing.renderer import Figure, Moment, Overlays, Tint
from simlab.drawing.theme import Theme
from simlab.drawing.trail.route import Trail, way_at

_HINT_DISTANCE = 0.55
"""How far from its walker the hint's arrow stands, in cells."""


def scene_of(
    game: Game, settings: Settings, aids: Set[str], view: BoardView, trail: Trail | None = None
) -> Scene:
    """A board's scene. A `trail` that is given shows whole, even during play by hand."""
    time = game.history.position if settings.is_still else game.playback.shown
    moment = Moment(game.history.state) if settings.is_still else game.moment
    is_fading = not (trail or game.shows_whole_trail)
    layout = (trail or game.trail).layout(view.board, time, view.camera.cell, is_fading=is_fading)
    figures = game.renderer.figures(view.board, moment, way_at(layout, time))
    scene = Scene(figures, "", layout, time, game.gradient_length, is_fading=is_fading)
    if moment.move:
        aids = set() if game.playback.is_blurred else aids - {"preview"}
    elif game.hint:
        scene.signs.append(_hint_arrow(figures[-1], game.hint))
    shown_aids = [name for name in game.renderer.overlay_names if name in aids]
    _add_overlays(scene, game, view, settings.theme, shown_aids)
    return scene


def _hint_arrow(walker: Figure, move: Move) -> Figure:
    x, y = walker.centre
    dx, dy = move.offset
    centre = (x + _HINT_DISTANCE * dx, y + _HINT_DISTANCE * dy)
    return Figure(Pointer(move), centre, is_prominent=True)


def _add_overlays(
    scene: Scene, game: Game, view: BoardView, theme: Theme, aids: Sequence[str]
) -> None:
    overlays, state = game.overlays, game.history.state
    if not overlays:
        return
    scene.remark = str(overlays.remark(view.board, state) or "")
    if game.analysis.result.reason and (tint := _unsolvable_tint(overlays, view.board, theme)):
        scene.tints.append(tint)
        scene.figures[:0] = overlays.unsolvable_marks(view.board)
    if game.is_lost:
        scene.tints.append(_veil(game.renderer.boards[view.board], theme))
    for name in aids:
        overlay = overlays.overlay(name, view.board, state, theme, view.legible)
        if overlay.tint:
            scene.tints.append(overlay.tint)
        scene.figures[-1:-1] = overlay.figures  # The walker stays last, and so on top.


@lru_cache(maxsize=8)
def _unsolvable_tint(overlays: Overlays, board: int, theme: Theme) -> Tint | None:
    return overlays.unsolvable_tint(board, theme)


@lru_cache(maxsize=8)
def _veil(size: tuple[int, int], theme: Theme) -> Tint:
    return Tint.over(np.ones(size[::-1], np.bool_), theme.bad, 40)
