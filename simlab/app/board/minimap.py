"""A whole board in a corner of its zoomed view, with the trail and the part on show."""

import math
from bisect import bisect_left
from operator import attrgetter

import pygame
from pygame import FRect, Vector2

from simlab.app.board.board_view import BoardView, Scene
from simlab.app.ui.frame import Frame
from simlab.drawing.canvas import Point
from simlab.drawing.raster import smooth, stamp
from simlab.drawing.renderer import Renderer, SegmentKind, centre_of

_SIDE = 96
_MOST_DOTS = 1500
"""A trail of more moves is thinned out to about this many dots."""
_LEGIBLE_SIDE = 40
"""A board of more cells along a side shows no walls."""


class Minimap:
    """A board in small. It is opaque, so it can lie over a frame that was partly repainted."""

    def __init__(self, view: BoardView) -> None:
        self._view = view
        self._cell = 1.0
        self._look: object = None
        self._image = pygame.Surface((1, 1))
        self._drawn = 0
        self.area = FRect()

    def place(self, frame: Frame) -> bool:
        """Set `area` for this frame. False if the whole board shows anyway."""
        camera = self._view.camera
        if camera.region == (0, 0, *camera.size):
            return False
        side = min(_SIDE, min(camera.frame.size) / frame.scale / 3)
        self._cell = side / max(camera.size)
        self.area = FRect((0, 0), Vector2(camera.size) * self._cell)
        self.area.bottomleft = Vector2(camera.frame.bottomleft) / frame.scale + (10, -10)
        return True

    def to_board(self, position: Point) -> Vector2:
        return (position - Vector2(self.area.topleft)) / self._cell

    def draw(self, frame: Frame, renderer: Renderer, scene: Scene) -> None:
        theme = frame.theme
        box = frame.pixels(self.area)
        cell = self._cell * frame.scale
        self._update_image(frame, renderer, scene, box.size)
        frame.surface.fill(theme.wall, box.inflate(4, 4))
        frame.surface.set_clip(box)
        frame.surface.blit(self._image, box)
        left, top, right, bottom = (value * cell for value in self._view.camera.region)
        shown = pygame.Rect(box.left + left, box.top + top, right - left, bottom - top)
        pygame.draw.rect(frame.surface, theme.text, shown.inflate(2, 2), 1)
        walker = self.area.topleft + Vector2(self._view.focus) * self._cell
        frame.shape(renderer.badge(self._view.board), (walker.x, walker.y), 12)
        frame.surface.set_clip(None)

    def _update_image(
        self, frame: Frame, renderer: Renderer, scene: Scene, size: tuple[int, int]
    ) -> None:
        theme, board = frame.theme, self._view.board
        cell = self._cell * frame.scale
        moves = 0 if scene.is_fading else scene.moves  # The badge would hide so short a trail.
        strokes = scene.trail.strokes if scene.trail else []
        wanted = bisect_left(strokes, moves, key=attrgetter("begin"))
        look = (renderer, theme, size, scene.trail, scene.gradient_length)
        if look != self._look or wanted < self._drawn:
            self._look = look
            self._drawn = 0
            self._image = pygame.Surface(size)
            self._image.fill(theme.floor)
            if max(cells := renderer.boards[board]) <= _LEGIBLE_SIDE:
                whole = (0, 0, *cells)
                walls = smooth(
                    size, lambda c: renderer.paint_board(c.at(0, 0, cell), theme, board, whole), 2
                )
                stamp(self._image, walls, (0, 0))
        step = 1 + scene.gradient_length // _MOST_DOTS
        first = math.ceil(self._drawn / step) * step
        for stroke in strokes[first:wanted:step]:
            if stroke.kind in (SegmentKind.WALK, SegmentKind.HOP):
                colour = theme.time_colour(stroke.begin / scene.gradient_length)
                self._image.fill(colour, (Vector2(centre_of(stroke.end)) * cell - (1, 1), (2, 2)))
        self._drawn = wanted
