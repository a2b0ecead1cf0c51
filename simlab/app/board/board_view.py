"""One board in the window: its tiles, its trail, and whatever stands on it."""

import math
from dataclasses import dataclass, field

import pygame

from simlab.app.board.camera import Camera
from simlab.app.board.tiles import Tiles
from simlab.app.ui.frame import Frame
from simlab.drawing.canvas import Point
from simlab.drawing.raster import stamp_shape
from simlab.drawing.renderer import Figure, Region, Renderer, Size, Tint
from simlab.drawing.still import PROMINENT_PIXELS, split_at_trail
from simlab.drawing.trail.layout import Layout

_LEGIBLE_PIXELS = 20
"""The smallest cell that small print can be read in."""


@dataclass
class Scene:
    """Everything about a board that can change from frame to frame."""

    figures: list[Figure]
    remark: str = ""
    trail: Layout | None = None
    moves: float = 0
    """How many moves of the trail show."""
    gradient_length: int = 1
    tints: list[Tint] = field(default_factory=list)
    signs: list[Figure] = field(default_factory=list)
    """What is drawn over the figures."""
    is_fading: bool = False
    """Whether only the last few moves leave a trail."""


class BoardView:
    """One board on screen, of which only what has changed is repainted."""

    def __init__(self, board: int, size: Size) -> None:
        self.board = board
        self.camera = Camera(size)
        self.focus: Point = (0, 0)
        """Where the topmost figure was drawn last, for the camera to follow."""
        self.last_cell = 1.0
        self._tiles: Tiles | None = None
        self._look: object = None
        self._corner = (0, 0)
        self._covered: list[pygame.Rect] = []
        """Where figures were drawn last."""
        self._tinted: dict[tuple[Tint, Region, float], pygame.Surface] = {}

    @property
    def legible(self) -> Region:
        """The cells on show, if they are large enough for small print."""
        return self.camera.region if self.camera.cell >= _LEGIBLE_PIXELS else (0, 0, 0, 0)

    def wipe_figures(self, frame: Frame) -> None:
        if not frame.is_fresh:
            for box in self._covered:
                frame.surface.fill(frame.theme.background, box)

    def draw_board(self, frame: Frame, renderer: Renderer, scene: Scene) -> None:
        camera, surface, tiles = self.camera, frame.surface, self._tiles
        has_moved = camera.corner != self._corner
        painted_for = (renderer, frame.theme, camera.cell)
        if not tiles or (tiles.renderer, tiles.theme, tiles.cell) != painted_for:
            tiles = Tiles(renderer, self.board, frame.theme, camera.cell)
            self._tiles = tiles
        elif has_moved:
            tiles.paint_ahead(camera.frame, camera.corner)
        tiles.set_floor(self._split(frame, scene)[0])
        tiles.set_trail(scene.trail, scene.gradient_length, is_fading=scene.is_fading)
        look = (scene.gradient_length, scene.trail, scene.is_fading, scene.tints)
        is_intact = look == self._look and not (has_moved or frame.is_fresh or scene.tints)
        self._look, self._corner = look, camera.corner
        surface.set_clip(camera.frame)
        damage = self._covered if is_intact else [camera.frame]
        tiles.draw(surface, camera.corner, scene.moves, damage)
        keys = [(tint, camera.region, camera.cell) for tint in scene.tints]
        self._tinted = {key: self._tinted.get(key) or _enlarged(*key) for key in keys}
        for image in self._tinted.values():
            surface.blit(image, camera.to_screen(camera.region[:2]))
        surface.set_clip(None)

    def _split(self, frame: Frame, scene: Scene) -> tuple[list[Figure], list[Figure]]:
        return split_at_trail(scene.figures, self.camera.cell, PROMINENT_PIXELS * frame.scale)

    def draw_figures(self, frame: Frame, scene: Scene) -> None:
        camera, surface = self.camera, frame.surface
        least = PROMINENT_PIXELS * frame.scale
        surface.set_clip(camera.slot.inflate(least, least) if camera.cell < least else camera.slot)
        left, top, right, bottom = camera.region
        self._covered = []
        for shape, centre, scale, is_prominent, _ in self._split(frame, scene)[1] + scene.signs:
            if left - 1 < centre[0] < right + 1 and top - 1 < centre[1] < bottom + 1:
                size = (max(camera.cell, least) if is_prominent else camera.cell) * scale
                place = camera.to_screen(centre)
                self._covered.append(stamp_shape(surface, shape, frame.theme, place, size))
        surface.set_clip(None)
        self.focus = scene.figures[-1].centre
        self.last_cell = camera.cell


def _enlarged(tint: Tint, region: Region, cell: float) -> pygame.Surface:
    left, top, right, bottom = region
    pixels = tint.pixels[top:bottom, left:right]
    rows, columns, _ = pixels.shape
    cells = pygame.image.frombytes(pixels.tobytes(), (columns, rows), "RGBA")
    return pygame.transform.scale(cells, [math.ceil(count * cell) for count in cells.get_size()])
