"""The timeline, which is also the trail's legend, and the strip of moves round the current one."""

from collections.abc import Callable
from functools import lru_cache, partial

import pygame
from pygame import FRect

from simlab.app.session.game import Game
from simlab.app.ui.controls import Control, Drag, DragPhase
from simlab.app.ui.frame import Frame
from simlab.app.ui.space import centred
from simlab.drawing.canvas import Canvas
from simlab.drawing.colour import mix
from simlab.drawing.icons import Icon
from simlab.drawing.raster import smooth, stamp
from simlab.drawing.theme import Theme

_TRACK = 6
_KNOB = 18
_MOST_FALL_SIGNS = 16
_TICK_SPACING = 8
_CELL = 28
_MOST_CELLS = 21


def draw_timeline(frame: Frame, area: FRect, game: Game) -> None:
    track = centred(area, area.width - _KNOB, _TRACK)
    length = len(game.history)
    theme = frame.theme

    def scrub(drag: Drag) -> None:
        if drag.phase in (DragPhase.PRESS, DragPhase.MOVE):
            game.go_to(round((drag.position[0] - track.left) / track.width * len(game.history)))

    frame.add(Control("timeline", area, drag=scrub))
    box = frame.pixels(track)
    extent = round(length / game.gradient_length, 2)  # Rounded, so that the ribbon stays cached.
    stamp(frame.surface, _ribbon(box.size, theme, extent), box.topleft)
    _draw_falls(frame, track, game)
    knob = centred(track, _KNOB, _KNOB)
    knob.centerx = track.left + track.width * game.playback.shown / length
    frame.panel(knob, theme.text)
    frame.panel(knob.inflate(-4, -4), theme.panel)
    frame.panel(knob.inflate(-9, -9), theme.time_colour(game.playback.shown / game.gradient_length))


def _draw_falls(frame: Frame, track: FRect, game: Game) -> None:
    """Draw a sign for each of a few falls, and for many a faint tick wherever there are some."""
    falls, theme = game.falls.indices, frame.theme
    places = [track.left + track.width * (index + 0.5) / len(game.history) for index in falls]
    if len(falls) <= _MOST_FALL_SIGNS:
        for x in places:
            frame.shape(Icon("fall", theme.text), (x, track.top - 5), 9)
        return
    tick = frame.pixels(FRect(0, track.top - 5, 1.5, 3))
    colour = mix(theme.background, theme.muted, 0.6)
    for slot in {x // _TICK_SPACING for x in places}:
        frame.surface.fill(colour, tick.move(_TICK_SPACING * slot * frame.scale, 0))


@lru_cache(maxsize=2)
def _ribbon(size: tuple[int, int], theme: Theme, extent: float) -> pygame.Surface:
    width, height = size

    def paint(canvas: Canvas) -> None:
        canvas.circle((height / 2, height / 2), height / 2, theme.time_colour(0))
        canvas.circle((width - height / 2, height / 2), height / 2, theme.time_colour(extent))
        for x in range(height // 2, width - height // 2 - 1, 2):
            canvas.rect((x, 0, 2, height), theme.time_colour(extent * x / width))

    return smooth(size, paint, 2)


def draw_move_strip(frame: Frame, area: FRect, game: Game, go_to: Callable[[int], None]) -> None:
    history, theme = game.history, frame.theme
    count = min(int(area.width // _CELL), _MOST_CELLS, len(history))
    latest = history.position - 1
    first = max(min(latest - count // 2, len(history) - count), 0)
    cell = centred(area, count * _CELL, _CELL).move_to(width=_CELL)
    for index in range(first, first + count):
        colour = theme.text if index <= latest else mix(theme.panel, theme.muted, 0.6)
        if index == latest:
            frame.panel(cell, theme.text, 7)
            colour = theme.panel
        frame.shape(Icon(history.moves[index], colour), cell.center, 16)
        frame.add(Control(f"move:{index}", cell, drag=partial(_pick, go_to, index + 1)))
        cell = cell.move(_CELL, 0)


def _pick(go_to: Callable[[int], None], position: int, drag: Drag) -> None:
    if drag.phase is DragPhase.PRESS:
        go_to(position)
