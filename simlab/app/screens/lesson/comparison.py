"""Two routes through one level, beside or above each other, each with its keys."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from pygame import FRect

from simlab.app.board.board_view import BoardView, Scene
from simlab.app.board.stage import Stage
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import LARGE, Align
from simlab.app.ui.space import GAP, centred, columns, cut_left, cut_top
from simlab.core.history import History
from simlab.core.language import translate
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.drawing.icons import Icon
from simlab.drawing.renderers import renderer_for
from simlab.drawing.trail.route import Trail

_KEY = 28
_HEADING = 36
_LABEL_SHARE = 0.3
"""The share of a row's width that the heading and the keys take, beside the boards."""
_SMALLEST_KEY = _KEY / 4


class _Place(NamedTuple):
    """Where one route is drawn."""

    label: FRect
    boards: FRect


class _Layout(NamedTuple):
    """The places of the routes, and the line between them."""

    places: list[_Place]
    divider: FRect


def _in_columns(area: FRect) -> _Layout:
    places = []
    for column in columns(area, 2, 4 * GAP):
        label = cut_top(column, _HEADING + _KEY, GAP)
        places.append(_Place(label, column))
    return _Layout(places, centred(area, 2, area.height - 2 * GAP))


def _in_rows(area: FRect) -> _Layout:
    places = []
    rest = area.copy()
    for _ in range(2):
        row = cut_top(rest, area.height / 2 - GAP, 2 * GAP)
        side = cut_left(row, area.width * _LABEL_SHARE, GAP)
        places.append(_Place(centred(side, side.width, _HEADING + _KEY), row))
    return _Layout(places, centred(area, area.width, 2))


class Routes:
    """Two routes that share one gradient, so that the shorter one visibly ends early."""

    def __init__(self, level: Level, routes: tuple[Sequence[Move], Sequence[Move]]) -> None:
        self._routes = routes
        self._length = max(map(len, routes))
        self._stages = [Stage(renderer_for(level)) for _ in routes]
        self._trails = [Trail(renderer_for(level), History.of(level, moves)) for moves in routes]

    def draw(self, frame: Frame, area: FRect) -> None:
        places, divider = max(_in_columns(area), _in_rows(area), key=self._cell_size)
        frame.panel(divider, frame.theme.outline, 0)
        for (label, boards), moves, stage, trail in zip(
            places, self._routes, self._stages, self._trails, strict=True
        ):
            heading = translate("map.depth", n=len(moves))
            frame.text(heading, cut_top(label, _HEADING), LARGE + 3, align=Align.CENTRE, bold=True)
            self._draw_keys(frame, label, moves)
            stage.draw(frame, boards, partial(self._scene, trail))

    def _scene(self, trail: Trail, view: BoardView) -> Scene:
        layout = trail.layout(view.board, self._length, view.camera.cell)
        figures = trail.figures(view.board, trail.still_time, view.camera.cell)
        return Scene(figures, "", layout, self._length, self._length)

    def _cell_size(self, layout: _Layout) -> float:
        return self._stages[0].cell_size_in(layout.places[0].boards)

    def _draw_keys(self, frame: Frame, row: FRect, moves: Sequence[Move]) -> None:
        size = min(_KEY, row.width / self._length)
        if size <= _SMALLEST_KEY:
            return
        row = centred(row, size * len(moves), size)
        for move in moves:
            cap = cut_left(row, size)
            frame.panel(cap.inflate(-2, -2), frame.theme.panel, 5)
            frame.shape(Icon(move, frame.theme.text), cap.center, size * 0.6)
