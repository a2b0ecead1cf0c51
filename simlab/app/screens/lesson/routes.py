"""Two routes through one level, side by side, each with its keys."""

from collections.abc import Sequence

from pygame import FRect

from simlab.app.board.board_view import Scene
from simlab.app.board.stage import Stage
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import LARGE, Align
from simlab.app.ui.space import GAP, centred, columns, cut_bottom, cut_left, cut_top
from simlab.core.history import History
from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.core.puzzle import Level
from simlab.drawing.icons import Icon
from simlab.drawing.renderer import Moment
from simlab.drawing.renderers import renderer_for
from simlab.drawing.trail import Trail

_KEY = 28


class Routes:
    """Both share one gradient, so the shorter one visibly ends early."""

    def __init__(self, level: Level, routes: Sequence[Sequence[Move]]) -> None:
        self._level, self._routes = level, routes
        self._length = max(map(len, routes))
        self._stages = [Stage(renderer_for(level)) for _ in routes]
        self._trails = [Trail.of(renderer_for(level), History.of(level, moves)) for moves in routes]

    def draw(self, frame: Frame, area: FRect) -> None:
        places = columns(area, len(self._routes), 6 * GAP)
        frame.panel(centred(area, 2, area.height - 2 * GAP), frame.theme.outline, 0)
        for place, moves, stage, trail in zip(
            places, self._routes, self._stages, self._trails, strict=True
        ):
            heading = translate("map.depth", n=len(moves))
            frame.text(heading, cut_top(place, 32), LARGE, align=Align.CENTRE, bold=True)
            self._draw_keys(frame, cut_bottom(place, _KEY), moves)
            figures = (
                stage.renderer.figures(b, Moment(self._level.start))
                for b in range(len(stage.views))
            )
            scenes = [
                Scene(f, "", s, len(moves), self._length)
                for f, s in zip(figures, trail.strokes, strict=True)
            ]
            stage.draw(frame, place, scenes)

    def _draw_keys(self, frame: Frame, row: FRect, moves: Sequence[Move]) -> None:
        size = min(_KEY, row.width / self._length)
        row = centred(row, size * len(moves), size)
        for move in moves if size > _KEY / 4 else ():
            cap = cut_left(row, size)
            frame.panel(cap.inflate(-2, -2), frame.theme.panel, 5)
            frame.shape(Icon(move, frame.theme.text), cap.center, size * 0.6)
