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
_HEADROOM = 10
"""The height above the track, where the falls are."""
_FALLER, _ARRIVER = 13, 16
_MOST_FALL_SIGNS = 16
_TICK_SPACING, _QUEUE_SPACING = 6, 15
_CELL = 28
_MOST_CELLS = 21


def draw_timeline(frame: Frame, area: FRect, game: Game) -> None:
    track = centred(area, area.width - _KNOB, _TRACK).move_to(top=area.top + _HEADROOM)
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
    _draw_arrivals(frame, track, game)


def _draw_falls(frame: Frame, track: FRect, game: Game) -> None:
    """Draw a few falls as walkers over a hole, and many as a row of ticks for each walker."""
    falls = {walker: own for walker, own in enumerate(game.story.falls) if own}
    step = track.width / len(game.history)
    if sum(map(len, falls.values())) <= _MOST_FALL_SIGNS:
        for index in sorted(set().union(*falls.values())):
            x = track.left + step * (index + 0.5)
            frame.panel(FRect(x - 5, track.top, 10, _TRACK), frame.theme.pit)
            fallers = [walker for walker, own in falls.items() if index in own]
            for place, walker in enumerate(fallers):
                centre = (x + (place - (len(fallers) - 1) / 2) * _HEADROOM, track.top - 5)
                frame.shape(game.renderer.badge(walker), centre, _FALLER)
        return
    height = min((_HEADROOM - 1) / len(falls), 4)
    for row, (walker, own) in enumerate(falls.items(), 1):
        tick = frame.pixels(FRect(track.left, track.top - 1 - row * height, 3, height))
        for slot in {step * index // _TICK_SPACING for index in own}:
            box = tick.move(_TICK_SPACING * slot * frame.scale, 0)
            frame.surface.fill(frame.theme.walkers[walker], box)


def _draw_arrivals(frame: Frame, track: FRect, game: Game) -> None:
    """Stand each walker on the track where they arrive. Those who come together form a queue."""
    free = track.right
    arrivals = game.story.arrivals()
    for ahead, (position, walker) in reversed(list(enumerate(arrivals))):
        place = track.left + track.width * position / len(game.history)
        x = max(min(place, free), track.left + ahead * _QUEUE_SPACING)
        frame.shape(game.renderer.badge(walker), (x, track.centery), _ARRIVER)
        free = x - _QUEUE_SPACING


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
