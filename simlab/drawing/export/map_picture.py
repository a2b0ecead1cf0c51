"""The state map, or several side by side, as a PNG or SVG file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pygame

from simlab.core.files import write_atomically
from simlab.core.language import translate
from simlab.drawing.canvas import Box, Canvas
from simlab.drawing.colour import Colour
from simlab.drawing.export.item import centred_line
from simlab.drawing.export.poster import encoded_png, halved
from simlab.drawing.export.svg import Svg
from simlab.drawing.fonts import font
from simlab.drawing.labyrinth import state_map as paint
from simlab.drawing.labyrinth.map_routes import paint_outcome, paint_routes
from simlab.drawing.raster import Raster
from simlab.drawing.theme import Theme
from simlab.labyrinth.recording import Recording, winners_of
from simlab.labyrinth.state_map import Route, StateMap

MAP_ENDINGS = (".png", ".svg")
_SIDE, _GAP, _TITLE, _LINE = 400, 80, 56, 26
_ROW_HEIGHT = _SIDE + _GAP + _LINE
_MAPS_IN_A_ROW = 3
_ENTRY_WIDTH = 224
"""The room for one entry of the legend."""


@dataclass(frozen=True)
class MapPicture:
    """A picture of one map for each recording at one time, or of a bare map with the optimum."""

    title: str
    state_map: StateMap
    optimum: Route | None = None
    own_route: Route | None = None
    recordings: Sequence[Recording] = ()
    time: float = float("inf")

    def write(self, path: Path, theme: Theme) -> None:
        count = max(len(self.recordings), 1)
        width = min(count, _MAPS_IN_A_ROW) * (_SIDE + _GAP) + _GAP
        height = _TITLE + math.ceil(count / _MAPS_IN_A_ROW) * _ROW_HEIGHT + _LINE
        height += self._legend_rows(theme, width) * _LINE - _LINE // 2
        if path.suffix.lower() == ".svg":
            svg = Svg(width, height)
            self._paint(svg, theme, width, height)
            write_atomically(path, svg.document().encode())
        else:
            surface = pygame.Surface((3 * width, 3 * height), depth=32)
            self._paint(Raster(surface, 3), theme, width, height)
            write_atomically(path, encoded_png(halved(surface)))

    def _legend(self, theme: Theme) -> dict[str, Colour]:
        return paint.legend_of(
            theme,
            [recording.name for recording in self.recordings],
            has_optimum=bool(self.optimum) or any(r.route for r in self.recordings),
            has_own_route=bool(self.own_route and self.own_route.moves),
        )

    def _legend_rows(self, theme: Theme, width: int) -> int:
        return math.ceil(len(self._legend(theme)) / ((width - _GAP) // _ENTRY_WIDTH))

    def _paint(self, canvas: Canvas, theme: Theme, width: int, height: int) -> None:
        canvas.rect((0, 0, width, height), theme.background)
        centred_line(canvas, self.title, (16, 8, width - 32, _TITLE - 8), 24, theme.text)
        for index, recording in enumerate([*self.recordings] or [None]):
            row, column = divmod(index, _MAPS_IN_A_ROW)
            left = _GAP + column * (_SIDE + _GAP)
            top = _TITLE + paint.MARGIN + row * _ROW_HEIGHT
            self._paint_map(canvas.at(left, top, _SIDE), theme, recording)
            if recording:
                below = (left, top + _SIDE + 10, _SIDE, _LINE)
                self._paint_caption(canvas, theme, recording, below)
        top = height - self._legend_rows(theme, width) * _LINE
        for index, (words, colour) in enumerate(self._legend(theme).items()):
            row, column = divmod(index, (width - _GAP) // _ENTRY_WIDTH)
            x, y = _GAP + column * _ENTRY_WIDTH, top + row * _LINE
            canvas.rect((x, y - 7, 14, 14), colour, 3)
            canvas.text(words, (x + 22 + font(15, True).size(words)[0] / 2, y), 15, theme.text)

    def _paint_caption(self, canvas: Canvas, theme: Theme, recording: Recording, box: Box) -> None:
        words = f"{translate(f'search.{recording.name}')}: {recording.describe(self.time)}"
        is_race = len(self.recordings) > 1
        colour = theme.text
        if recording.result and self.time >= recording.states:
            if recording.result.reason:
                words += f", {translate('map.no_solution')}"
            elif is_race and recording in winners_of(self.recordings):
                words += f", {translate('map.fewest')}"
                colour = theme.good
        centred_line(canvas, words, box, 16, colour)

    def _paint_map(self, canvas: Canvas, theme: Theme, recording: Recording | None) -> None:
        unit = 1 / _SIDE
        paint.paint_squares(canvas, theme, self.state_map, recording, self.time)
        paint.paint_axes(canvas, theme, self.state_map, unit)
        if not recording:
            paint_routes(canvas, theme, self.state_map, self.optimum, self.own_route, unit)
        elif self.time >= recording.states:
            paint_outcome(canvas, theme, recording, unit)
        paint.paint_ends(canvas, theme, self.state_map, unit)
