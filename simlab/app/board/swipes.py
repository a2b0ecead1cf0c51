"""Moving by finger or mouse: a swipe over the boards, or a tap beside a walker."""

import math
from collections.abc import Callable

from simlab.app.board.stage import Stage
from simlab.app.ui.controls import Drag, DragPhase
from simlab.core.moves import Move
from simlab.drawing.canvas import Point

_SWIPE = 24
"""A shorter drag, in layout units, is a tap."""
_TAP_REACH = 1.6
"""How far from a walker a tap counts, in cells: just beyond the neighbouring ones."""
_SLOWEST_SWIPE = 0.35
"""The seconds after which a drag on zoomed boards pans."""


class Swipes:
    """The reader of swipes and taps. On zoomed boards, a slow drag or one during playback pans."""

    def __init__(self, stage: Stage, step: Callable[[Move], None]) -> None:
        self._stage = stage
        self._step = step
        self._start: Point = (0, 0)
        self._seconds = 0.0
        self._is_watching = False
        self._is_panning = False

    def update(self, seconds: float, *, is_watching: bool) -> None:
        self._seconds += seconds
        self._is_watching = is_watching

    def drag(self, drag: Drag) -> None:
        if drag.phase is DragPhase.PRESS:
            self._start = drag.position
            self._seconds = 0
            self._is_panning = drag.is_secondary
            self._stage.drag(drag)
        elif drag.phase is DragPhase.MOVE:
            is_slow = self._is_watching or self._seconds > _SLOWEST_SWIPE
            self._is_panning |= self._stage.is_zoomed and is_slow
            if self._is_panning:
                self._stage.drag(drag)
        elif drag.phase is DragPhase.RELEASE and not self._is_panning:
            if math.dist(self._start, drag.position) > _SWIPE:
                self._step(_direction(self._start, drag.position))
            elif not self._is_watching:
                self._tap(drag.position)

    def _tap(self, position: Point) -> None:
        if (board := self._stage.board_at(position)) is not None:
            walker = self._stage.views[board].focus
            point = self._stage.to_board(board, position)
            distance = max(abs(point[0] - walker[0]), abs(point[1] - walker[1]))
            if 0.5 < distance < _TAP_REACH:
                self._step(_direction(walker, point))


def _direction(start: Point, end: Point) -> Move:
    dx, dy = end[0] - start[0], end[1] - start[1]
    if abs(dx) > abs(dy):
        return Move.RIGHT if dx > 0 else Move.LEFT
    return Move.DOWN if dy > 0 else Move.UP
