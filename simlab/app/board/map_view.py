"""The state map in the window: beside the mazes and its legend, or several times for a race."""

import math
from collections.abc import Callable
from functools import partial
from itertools import cycle
from typing import NamedTuple

import numpy as np
import pygame
from pygame import FRect

from simlab.app.board.board_view import Scene
from simlab.app.board.map_panel import draw_legend, draw_panel
from simlab.app.board.stage import Stage
from simlab.app.session.exploration import RACE, STATES, Exploration
from simlab.app.ui.controls import Control
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import BODY, LARGE, Align
from simlab.app.ui.space import GAP, centred, columns, cut_bottom, cut_left, cut_right, cut_top
from simlab.core.language import translate
from simlab.drawing.canvas import Canvas, Point
from simlab.drawing.icons import Icon
from simlab.drawing.labyrinth import state_map as paint
from simlab.drawing.labyrinth.map_routes import paint_keys, paint_outcome, paint_routes
from simlab.drawing.labyrinth.signs import CellNumber, Unreachable
from simlab.drawing.raster import Raster, smooth, stamp
from simlab.drawing.renderer import Figure, Moment, centre_of
from simlab.drawing.renderers import renderer_for
from simlab.labyrinth.maze import PIT
from simlab.labyrinth.recording import SEARCHES, Recording
from simlab.labyrinth.state_map import Route, StateMap

_PANEL = 216
_CAPTION = 52
_NAME_WIDTH = 230
_OVERHANG = 14
"""How far lines and signs may reach beyond the map."""
_LARGEST_MAP_SHARE = 0.62
"""The map's share of the width beside the panel, at most. The rest is for the mazes."""


class _Cached(NamedTuple):
    """An image, and what it was painted for."""

    look: object
    content: object
    image: pygame.Surface


class MapView:
    """An exploration on screen. Lines and signs are kept, since only the visits change in time."""

    def __init__(self, exploration: Exploration) -> None:
        self.exploration = exploration
        self.stage = Stage(renderer_for(exploration.level))
        self._layers: dict[str, _Cached] = {}
        self._visits: dict[str, _Cached] = {}
        self._turns = cycle(SEARCHES)
        self._turn = ""
        self._pointer: Point | None = None
        self._time: object = None

    def draw(self, frame: Frame, area: FRect, own_route: Route | None) -> None:
        exploration, state_map = self.exploration, self.exploration.map
        if exploration.view == RACE:
            self._turn = next(self._turns)
            self._draw_race(frame, area)
            return
        panel = cut_right(area, _PANEL, 2 * GAP)
        side = min(area.height - GAP, area.width * _LARGEST_MAP_SHARE)
        place = centred(cut_right(area, side, GAP), side, side)
        cut_top(place, paint.MARGIN)
        cut_left(place, paint.MARGIN)
        if state_map:
            place = _within_rim(place, state_map)
            self._follow_pointer(frame, place, state_map)
            self._draw_map(frame, place, state_map, own_route)
        self.stage.draw(frame, area, lambda view: self._scene(view.board))
        draw_panel(frame, panel, exploration, has_own_route=bool(own_route and own_route.moves))

    def _follow_pointer(self, frame: Frame, place: FRect, state_map: StateMap) -> None:
        def point_at(position: Point) -> None:
            x = (position[0] - place.left) / place.width * state_map.columns.size
            y = (position[1] - place.top) / place.height * state_map.rows.size
            self.exploration.point_at((int(x), int(y)))

        pointer = frame.controls.pointer
        frame.add(Control("map", place, drag=lambda drag: point_at(drag.position)))
        time = (self.exploration.view, self.exploration.time)
        has_moved = self._pointer is not None and pointer != self._pointer
        if place.collidepoint(pointer) and has_moved:
            point_at(pointer)
        elif self._time != time:
            self.exploration.follow_search()
        self._pointer, self._time = pointer, time

    def _scene(self, board: int) -> Scene:
        state, state_map = self.exploration.state, self.exploration.map
        scene = Scene(self.stage.renderer.figures(board, Moment(state)))
        axes = (state_map.columns, state_map.rows) if state_map else ()
        if axis := next((axis for axis in axes if axis.walker == board), None):
            scene.remark = translate("map.cell", index=axis.rank(state.cells[board]) + 1)
        if axis and axis.size <= paint.NUMBERED:
            scene.figures = list(map(_out_of_the_corner, scene.figures))
            scene.signs = [
                Figure(CellNumber(r + 1), centre_of(axis.cell(r))) for r in range(axis.size)
            ]
            is_pit = (self.exploration.level.mazes[board].grid & PIT) > 0
            unreachable = np.argwhere(axis.is_off_the_map & ~is_pit).tolist()
            scene.figures[:0] = [Figure(Unreachable(), centre_of((x, y))) for y, x in unreachable]
        return scene

    def _draw_map(
        self, frame: Frame, place: FRect, state_map: StateMap, own_route: Route | None
    ) -> None:
        exploration, theme = self.exploration, frame.theme
        unit = 1 / place.width
        recording = exploration.recordings.get(exploration.view)
        self._draw_search(frame, place, state_map, recording)
        axes = partial(paint.paint_axes, theme=theme, state_map=state_map, unit=unit)
        self._stamp(frame, place, "axes", translate("map.axis", name=""), axes, paint.MARGIN)
        state, queue = exploration.state, exploration.queue
        is_stepping = queue and not (exploration.is_playing or exploration.is_over)
        is_wanted = exploration.view == STATES or place.collidepoint(frame.controls.pointer)
        is_solved = exploration.level.is_solved(state)
        is_on_the_map = min(state_map.square_of(state)) >= 0
        if (is_stepping or is_wanted) and is_on_the_map and not is_solved:
            # Arcs back to where the search has been would only hide its numbers.
            visited = (state_map.state_of_nodes(e.nodes) for e in (queue.visited if queue else ()))
            known = set(map(state_map.square_of, visited))

            def keys(canvas: Canvas) -> None:
                paint_keys(canvas, theme, state_map, state, unit, known)

            self._stamp(frame, place, "keys", (state, known), keys)
        if exploration.view == STATES:
            optimum = exploration.optimum if exploration.has_optimum else None

            def routes(canvas: Canvas) -> None:
                paint_routes(canvas, theme, state_map, optimum, own_route, unit)
                paint.paint_ends(canvas, theme, state_map, unit)

            self._stamp(frame, place, "routes", (bool(optimum), own_route), routes)

    def _draw_search(
        self, frame: Frame, place: FRect, state_map: StateMap, recording: Recording | None
    ) -> None:
        theme = frame.theme
        unit = 1 / place.width
        self._draw_visits(frame, place, state_map, recording)
        if recording:
            queue = self.exploration.queue
            is_one_wave = recording.name not in ("bidirectional", "pruned")
            if queue and is_one_wave and paint.has_room_for_figures(state_map):
                figures = partial(
                    paint.paint_distances, theme=theme, state_map=state_map, queue=queue
                )
                self._stamp(frame, place, "distances", queue, figures)
            is_over = self.exploration.has_finished(recording)

            def outcome(canvas: Canvas) -> None:
                if is_over:
                    paint_outcome(canvas, theme, recording, unit)
                paint.paint_ends(canvas, theme, state_map, unit)

            self._stamp(frame, place, recording.name, is_over, outcome)

    def _draw_visits(
        self, frame: Frame, place: FRect, state_map: StateMap, recording: Recording | None
    ) -> None:
        """Draw the squares. In a running race the searches take turns, one in each frame."""
        theme = frame.theme
        box = frame.pixels(place)
        reach = round(2 - paint.outline_of(state_map)[0] * box.width)
        name = recording.name if recording else STATES
        time = self.exploration.time_of(recording) if recording else 0
        look = (box.size, theme)
        moment = (int(time), bool(recording and recording.result))
        cached = self._visits.get(name)
        is_running = self.exploration.is_playing or not self.exploration.is_recorded
        must_wait = is_running and self.exploration.view == RACE and name != self._turn
        if not cached or cached.look != look or (cached.content != moment and not must_wait):
            image = pygame.Surface(box.inflate(2 * reach, 2 * reach).size, 0, frame.surface)
            image.fill(theme.background)
            canvas = Raster(image).at(reach, reach, box.width)
            paint.paint_squares(canvas, theme, state_map, recording, time)
            self._visits[name] = _Cached(look, moment, image)
        frame.surface.blit(self._visits[name].image, (box.left - reach, box.top - reach))

    def _stamp(
        self,
        frame: Frame,
        place: FRect,
        name: str,
        content: object,
        painter: Callable[[Canvas], None],
        margin: float = _OVERHANG,
    ) -> None:
        """Draw a smoothed layer, which is painted anew only when its `content` changes."""
        box = frame.pixels(place)
        reach = round(margin * frame.scale)
        look = (box.size, frame.theme)
        cached = self._layers.get(name)
        if not cached or cached.look != look or cached.content != content:
            size = box.inflate(2 * reach, 2 * reach).size
            image = smooth(size, lambda canvas: painter(canvas.at(reach, reach, box.width)), 2)
            self._layers[name] = _Cached(look, content, image)
        stamp(frame.surface, self._layers[name].image, (box.left - reach, box.top - reach))

    def _draw_race(self, frame: Frame, area: FRect) -> None:
        """Draw the maps above the legend, in the number of rows that makes them largest."""
        names = self.exploration.names
        legend = cut_bottom(area, 48)

        def side_with(across: int) -> float:
            height = area.height / math.ceil(len(names) / across)
            return min(area.width / across - 2 * GAP, height - _CAPTION - GAP)

        across = max(range(1, len(names) + 1), key=side_with)
        side = side_with(across)
        rows = math.ceil(len(names) / across)
        width = min(area.width / across, max(side + 5 * GAP, _NAME_WIDTH))
        block = centred(area, across * width, rows * (side + _CAPTION + GAP))
        draw_legend(frame, legend, self.exploration, has_own_route=False)
        for first in range(0, len(names), across):
            slots = columns(cut_top(block, side + _CAPTION + GAP), across)
            for name, slot in zip(names[first:], slots, strict=False):
                self._draw_runner(frame, slot, side, name)

    def _draw_runner(self, frame: Frame, slot: FRect, side: float, name: str) -> None:
        exploration, theme, state_map = self.exploration, frame.theme, self.exploration.map
        recording = exploration.recordings.get(name)
        title = translate(f"search.{name}")
        frame.text(title, cut_top(slot, 24), LARGE, align=Align.CENTRE, bold=True)
        count = cut_top(slot, 22, 6)
        place = centred(cut_top(slot, side), side, side)
        if state_map:
            self._draw_search(frame, _within_rim(place, state_map), state_map, recording)
        if not recording:
            return
        result = recording.result if exploration.has_finished(recording) else None
        has_won = bool(result) and recording in exploration.winners
        if result and result.stopped_by:
            colour, icon = theme.bad, "close"
        elif has_won:
            colour, icon = theme.good, "star"
        else:
            colour, icon = theme.muted, ""
        words = str(recording.describe(exploration.time_of(recording)))
        frame.text(words, count, BODY, colour, Align.CENTRE, bold=has_won)
        if icon:
            badge = FRect(place.right - 36, place.top + 4, 32, 32)
            frame.panel(badge, colour, 16)
            frame.shape(Icon(icon, theme.on_accent), badge.center, 20)


def _out_of_the_corner(figure: Figure) -> Figure:
    """The figure made smaller, to leave room for its cell's number."""
    x, y = figure.centre
    return figure._replace(centre=(x + 0.12, y + 0.12), scale=0.66)


def _within_rim(place: FRect, state_map: StateMap) -> FRect:
    _, _, width_with_rim, _ = paint.outline_of(state_map)
    return place.scale_by(1 / width_with_rim)
