"""A recorded search as the stage draws it."""

from functools import lru_cache

import numpy as np

from simlab.app.board.board_view import Scene
from simlab.app.board.stage import Stage
from simlab.drawing.colour import mix
from simlab.drawing.labyrinth.marks import Ripple, Spark
from simlab.drawing.renderer import Figure, Moment, Tint, cells_in, centre_of
from simlab.drawing.theme import Theme
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.recording import Front, Recording

_MOST_SPARKS = 200


class WaveScenes:
    def __init__(self, level: Labyrinths, recording: Recording) -> None:
        self._level = level
        self._recording = recording
        self._tint = lru_cache(maxsize=len(level.mazes))(self._shade)

    def fronts(self, step: int) -> tuple[Front, Front]:
        """The newest forward and backward layers."""
        newest = {front.is_forward: front for front in self._recording.fronts[: step + 1]}
        return newest[True], newest[False]

    def at(self, step: int | None, stage: Stage, theme: Theme) -> list[Scene]:
        scenes = []
        for board, view in enumerate(stage.views):
            scene = Scene(stage.renderer.figures(board, Moment(self._level.start)))
            scenes.append(scene)
            if step is None:
                continue
            scene.tints = [self._tint(board, step, theme)]
            for front in self.fronts(step):
                cells = cells_in(self._recording.cells_of(front, board), view.legible)
                scene.signs += [Figure(Ripple(front.is_forward), centre_of(cell)) for cell in cells]
            if self._recording.meeting and step == len(self._recording.fronts) - 1:
                cells = cells_in(self._recording.meeting[board], view.camera.region)[:_MOST_SPARKS]
                scene.signs += [Figure(Spark(), centre_of(cell), 1, True) for cell in cells]
        return scenes

    def _shade(self, board: int, step: int, theme: Theme) -> Tint:
        """Pale where a wave has been, and strong on its newest layer."""
        blue, orange = theme.trail[::3]
        recording, fronts = self._recording, self.fronts(step)
        ahead, behind = (recording.first_reached[side][board] <= step for side in (True, False))
        pixels = np.zeros((*ahead.shape, 4), np.uint8)
        pale, strong = (35, 70) if ahead.size < 1000 else (80, 220)  # Small cells need more colour.
        newest = [recording.cells_of(front, board) for front in fronts]
        for forward, backward, alpha in ((ahead, behind, pale), (newest[0], newest[1], strong)):
            pixels[forward], pixels[backward] = (*blue, alpha), (*orange, alpha)
            pixels[forward & backward] = (*mix(theme.trail[-1], blue, 0.1), alpha)
        return Tint(pixels)
