"""All boards of a level with their headings, and the zoom that they share."""

import math
from collections.abc import Callable
from functools import partial

from pygame import FRect, Vector2

from simlab.app.board.board_view import BoardView, Scene
from simlab.app.board.minimap import Minimap
from simlab.app.board.tiles import crisp
from simlab.app.ui.controls import Commands, Control, Drag, DragPhase
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import BODY, SMALL
from simlab.app.ui.screen import Screen
from simlab.app.ui.space import GAP, cut_left
from simlab.drawing.canvas import Box, Point
from simlab.drawing.layout import arrange, cell_sizes
from simlab.drawing.renderer import MARGIN, Renderer

_HEADING = 30
_HEADING_WIDTH = 250
_BADGE_WIDTH = 28
_LARGEST_CELL = 144
_PLAYABLE_CELL = 24
"""Boards with smaller cells get zoom buttons."""
_TOO_SMALL_TO_PLAY = 9
"""Boards with smaller cells zoom to the playable size at the first move."""
_ZOOM_STEP = 1.35
_MOST_STEPS_AT_ONCE = 9
_LEAST_ZOOM = 1.05
"""A smaller zoom snaps back to showing everything."""
_PAN_SHARE = 0.2

ZOOM_BINDINGS = {
    "zoom_in": ("+", "="),  # One key on a US keyboard.
    "zoom_out": ("-",),
    "fit": ("0",),
    "pan_left": ("ctrl+left",),
    "pan_up": ("ctrl+up",),
    "pan_down": ("ctrl+down",),
    "pan_right": ("ctrl+right",),
}


class Stage:
    """The boards of a level, which are laid out, zoomed and panned together."""

    def __init__(self, renderer: Renderer) -> None:
        self.renderer = renderer
        self.views = [BoardView(board, size) for board, size in enumerate(renderer.boards)]
        self._minimaps = list(map(Minimap, self.views))
        self.is_following = False
        self._zoom = 1.0
        self._is_zoom_chosen = False
        self._fitted = float(_LARGEST_CELL)
        """The smallest board's cell size without zoom, in layout units."""
        self._scale = 1.0
        self._grip: Point = (0, 0)
        self._anchor: Point | None = None

    @property
    def can_zoom(self) -> bool:
        return self.is_zoomed or self._fitted < _PLAYABLE_CELL

    @property
    def is_zoomed(self) -> bool:
        return self._zoom > 1

    def commands(self) -> Commands:
        can_zoom_in = self._fitted * self._zoom < _LARGEST_CELL
        pans = {"left": (-1, 0), "up": (0, -1), "down": (0, 1), "right": (1, 0)}
        return {
            "zoom_in": partial(self.zoom, 1) if can_zoom_in else None,
            "zoom_out": partial(self.zoom, -1) if self.is_zoomed else None,
            "fit": partial(self.zoom, -math.inf) if self.is_zoomed else None,
            **{f"pan_{name}": partial(self._pan_by_key, way) for name, way in pans.items()},
        }

    def zoom(self, steps: float, anchor: Point | None = None) -> None:
        """Zoom round a point of the window, or else round the walkers."""
        wanted = self._zoom * _ZOOM_STEP ** min(steps, _MOST_STEPS_AT_ONCE)
        largest = max(_LARGEST_CELL / self._fitted, 1)
        self._zoom = 1 if wanted < _LEAST_ZOOM else min(wanted, largest)
        self._is_zoom_chosen = True
        self._anchor = anchor
        self.is_following = anchor is None

    def frame_for(self, *, playing: bool) -> None:
        """Close in for playing and back out for watching, unless the user has chosen a zoom."""
        self.is_following = True
        if not self._is_zoom_chosen:
            closes_in = playing and self._fitted < _TOO_SMALL_TO_PLAY
            self._zoom = _PLAYABLE_CELL / self._fitted if closes_in else 1

    def _pan_by_key(self, direction: Point) -> None:
        self._pan(Vector2(direction) * min(self.views[0].camera.slot.size) * _PAN_SHARE)

    def _pan(self, pixels: Vector2) -> None:
        self.is_following = False
        for view in self.views:
            view.camera.look_at(view.camera.centre + pixels / view.camera.cell)

    def drag(self, drag: Drag) -> None:
        if drag.phase is DragPhase.MOVE:
            self._pan((self._grip - Vector2(drag.position)) * self._scale)
        self._grip = drag.position

    def board_at(self, position: Point) -> int | None:
        pixel = Vector2(position) * self._scale
        return next((v.board for v in self.views if v.camera.frame.collidepoint(pixel)), None)

    def to_board(self, board: int, position: Point) -> Point:
        pixel = (position[0] * self._scale, position[1] * self._scale)
        return self.views[board].camera.to_board(pixel)

    def draw_buttons(self, frame: Frame, row: FRect, screen: Screen) -> None:
        if self.can_zoom:
            for name, icon in (("fit", "fit"), ("zoom_in", "plus"), ("zoom_out", "minus")):
                screen.icon_button(frame, name, row, icon, at_right=True)

    def update(self, seconds: float) -> bool:
        if not self.is_following:
            return False
        moved = [view.camera.follow(view.focus, seconds) for view in self.views]
        return any(moved)

    def draw(
        self,
        frame: Frame,
        area: FRect,
        scene_of: Callable[[BoardView], Scene],
        drag: Callable[[Drag], None] | None = None,
    ) -> None:
        """Draw a scene on each board. Dragging pans, unless `drag` takes it."""
        frame.add(Control("stage", area, drag=drag or self.drag, wheel=self.zoom))
        if frame.is_fresh:
            could_zoom = self.can_zoom  # The buttons were drawn before the layout.
            self._lay_out(frame, area)
            frame.wants_another |= could_zoom != self.can_zoom
        scenes = list(map(scene_of, self.views))
        for view in self.views:
            view.wipe_figures(frame)
        for view, scene in zip(self.views, scenes, strict=True):
            view.draw_board(frame, self.renderer, scene)
            self._draw_heading(frame, view, scene.remark)
        for view, scene in zip(self.views, scenes, strict=True):
            view.draw_figures(frame, scene)
        for board, (minimap, scene) in enumerate(zip(self._minimaps, scenes, strict=True)):
            if self.is_zoomed and minimap.place(frame):
                minimap.draw(frame, self.renderer, scene)
                frame.add(Control(f"minimap:{board}", minimap.area, drag=partial(self._aim, board)))

    def _aim(self, board: int, drag: Drag) -> None:
        camera = self.views[board].camera
        self._pan((self._minimaps[board].to_board(drag.position) - camera.centre) * camera.cell)

    def _lay_out(self, frame: Frame, area: FRect) -> None:
        boards = self.renderer.boards
        slots = self._slots(area)
        cells = cell_sizes(boards, slots, _LARGEST_CELL)
        self._fitted = min(cells)
        self._scale = frame.scale
        if not self.is_zoomed:  # Narrow boards must not drift apart.
            widths = (
                cell * (size[0] + 2 * MARGIN) for cell, size in zip(cells, boards, strict=True)
            )
            _, first_top, slot_width, _ = slots[0]
            spare = slot_width - max(_HEADING_WIDTH, *widths) - 4 * GAP
            in_a_row = sum(top == first_top for _, top, _, _ in slots)
            slots = self._slots(area.inflate(-max(spare, 0) * in_a_row, 0))
        held = self._held_point()
        for view, slot, cell in zip(self.views, slots, cells, strict=True):
            size = crisp(max(cell, self._fitted * self._zoom) * frame.scale)
            is_new_size = size != view.camera.cell
            view.camera.set_view(frame.pixels(FRect(slot)), size)
            if held is not None:
                view.camera.look_at(view.camera.centre + held * (1 / view.last_cell - 1 / size))
            elif is_new_size and self.is_following:
                view.camera.look_at(Vector2(view.focus))
        self._anchor = None

    def cell_size_in(self, area: FRect) -> float:
        """The smallest cell size that the boards would have in an area, without zoom."""
        return min(cell_sizes(self.renderer.boards, self._slots(area), _LARGEST_CELL))

    def _slots(self, area: FRect) -> list[Box]:
        return arrange(self.renderer.boards, (area.x, area.y, area.w, area.h), 3 * GAP, _HEADING)

    def _held_point(self) -> Vector2 | None:
        """Where the wheel was turned, in pixels from the middle of the nearest slot."""
        if self._anchor is None:
            return None
        pixel = Vector2(self._anchor) * self._scale
        return min((pixel - view.camera.slot.center for view in self.views), key=Vector2.length)

    def _draw_heading(self, frame: Frame, view: BoardView, remark: str) -> None:
        board, slot = view.camera.frame, view.camera.slot
        name = self.renderer.name(view.board)
        room = slot.width / frame.scale
        size = BODY if room > _HEADING_WIDTH - 1 else SMALL
        name_width = frame.width_of(name, size, bold=True)
        remark = f" · {remark}" if remark else ""
        squeezed_width = 0.85 * frame.width_of(remark, size)  # Tight text is set smaller.
        if _BADGE_WIDTH + name_width + squeezed_width > room:
            remark = ""
        width = min(_BADGE_WIDTH + name_width + frame.width_of(remark, size), room)
        left = board.centerx / frame.scale - width / 2
        row = FRect(left, board.top / frame.scale - _HEADING, width, _HEADING)
        frame.clear(FRect(slot.left / frame.scale, row.top, room, _HEADING))
        frame.shape(self.renderer.badge(view.board), cut_left(row, _BADGE_WIDTH - 4, 4).center, 26)
        frame.text(name, cut_left(row, name_width), size, bold=True)
        frame.text(remark, row, size, frame.theme.muted)
