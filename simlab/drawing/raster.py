"""A canvas on a pygame surface. Edges are smoothed by drawing larger and scaling down."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from itertools import pairwise

import numpy as np
import pygame
from numpy.typing import NDArray

from simlab.drawing.canvas import Box, Canvas, Point, Shape
from simlab.drawing.colour import Colour
from simlab.drawing.fonts import font, one_line
from simlab.drawing.theme import Theme

_LARGE_SPRITE = 80
"""From this many pixels a cell, sprites are drawn less finely, and fewer are kept."""
_SPRITE_REACH = 0.7
"""How far from its centre a shape may draw, in cells."""


class Raster(Canvas):
    """A canvas on a surface that has `resolution` pixels for each one that will be seen."""

    def __init__(self, surface: pygame.Surface, resolution: float = 1) -> None:
        self.surface = surface
        self.resolution = resolution
        self.scale = resolution

    def rect(self, box: Box, colour: Colour, radius: float = 0) -> None:
        left, top = map(_snap, self.to_device((box[0], box[1])))
        right, bottom = map(_snap, self.to_device((box[0] + box[2], box[1] + box[3])))
        area = (left, top, right - left, bottom - top)
        pygame.draw.rect(self.surface, colour, area, border_radius=round(radius * self.scale))

    def circle(self, centre: Point, radius: float, colour: Colour) -> None:
        x, y = self.to_device(centre)
        pygame.draw.circle(
            self.surface, colour, (_snap(x), _snap(y)), max(round(radius * self.scale), 1)
        )

    def polygon(self, points: Sequence[Point], colour: Colour) -> None:
        pygame.draw.polygon(self.surface, colour, [self.to_device(point) for point in points])

    def line(self, points: Sequence[Point], width: float, colour: Colour) -> None:
        half = max(round(width * self.scale / 2), 1)
        # `to_device` and `_snap` are spelt out, as a frame may paint hundreds of points.
        (left, top), scale, floor = self.origin, self.scale, math.floor
        places = [(floor(left + x * scale + 0.5), floor(top + y * scale + 0.5)) for x, y in points]
        for start, end in pairwise(places):
            (x0, y0), (x1, y1) = start, end
            if x0 == x1 or y0 == y1:
                box = pygame.Rect(x0, y0, x1 - x0, y1 - y0)
                box.normalize()
                box.inflate_ip(2 * half, 2 * half)
                pygame.draw.rect(self.surface, colour, box, 0, half)
                continue
            # pygame's polygons include their far edges, and its circles do not.
            across = pygame.Vector2(y0 - y1, x1 - x0).normalize() * (half - 0.5)
            corners = [start + across, end + across, end - across, start - across]
            pygame.draw.polygon(self.surface, colour, corners)
            pygame.draw.circle(self.surface, colour, start, half)
            pygame.draw.circle(self.surface, colour, end, half)

    def mosaic(self, box: Box, colours: NDArray[np.uint8]) -> None:
        image = pygame.image.frombuffer(colours.tobytes(), colours.shape[1::-1], "RGB")
        size = _snap(box[2] * self.scale), _snap(box[3] * self.scale)
        left, top = map(_snap, self.to_device((box[0], box[1])))
        self.surface.blit(pygame.transform.scale(image, size), (left, top))

    def scatter(self, shape: Shape, theme: Theme, centres: NDArray[np.floating]) -> None:
        image = _sprite(shape, theme, round(self.scale))
        corners = np.floor(centres * self.scale + self.origin + 0.5) - image.get_width() // 2
        self.surface.fblits([(image, at) for at in corners.tolist()], pygame.BLEND_PREMULTIPLIED)

    def bars(self, ends: NDArray[np.floating], width: float, colour: Colour) -> None:
        thickness = max(round(width * self.scale), 1)
        corners = np.floor(ends * self.scale + self.origin * 2 + 0.5).astype(int)
        corners[:, 2:] += thickness - corners[:, :2]
        corners[:, :2] -= thickness // 2
        radius = thickness // 2 if thickness > 3 else 0
        for area in corners.tolist():
            pygame.draw.rect(self.surface, colour, area, 0, radius)

    def text(self, words: str, centre: Point, size: float, colour: Colour) -> None:
        face = font(round(size * self.scale), True)
        if face.size(words := one_line(words))[0]:
            image = face.render(words, True, colour).premul_alpha()
            place = image.get_rect(center=self.to_device(centre))
            self.surface.blit(image, place, special_flags=pygame.BLEND_PREMULTIPLIED)


def _snap(value: float) -> int:
    """Round halves up. `round` goes to the even side, and so would treat tiles differently."""
    return math.floor(value + 0.5)


def smooth(size: tuple[int, int], paint: Callable[[Canvas], None], factor: int) -> pygame.Surface:
    """A picture on a clear ground, with premultiplied alpha: show it with `stamp`."""
    large = pygame.Surface((size[0] * factor, size[1] * factor), pygame.SRCALPHA)
    paint(Raster(large, factor))
    return pygame.transform.smoothscale(large, size)


def stamp(target: pygame.Surface, image: pygame.Surface, place: Point) -> pygame.Rect:
    return target.blit(image, place, special_flags=pygame.BLEND_PREMULTIPLIED)


def stamp_shape(
    target: pygame.Surface, shape: Shape, theme: Theme, at: Point, cell: float
) -> pygame.Rect:
    image = _sprite(shape, theme, max(round(cell), 1))
    half = image.get_width() // 2
    return stamp(target, image, (_snap(at[0]) - half, _snap(at[1]) - half))


def _sprite(shape: Shape, theme: Theme, cell: int) -> pygame.Surface:
    return (_small_sprites if cell < _LARGE_SPRITE else _large_sprites)(shape, theme, cell)


def _paint_sprite(shape: Shape, theme: Theme, cell: int) -> pygame.Surface:
    half = math.ceil(cell * _SPRITE_REACH)
    factor = 4 if cell < _LARGE_SPRITE else 3
    return smooth((2 * half,) * 2, lambda c: shape.paint(c.at(half, half, cell), theme), factor)


# Many small ones fit on a screen, but few large ones, which would otherwise hoard memory.
_small_sprites = lru_cache(maxsize=1024)(_paint_sprite)
_large_sprites = lru_cache(maxsize=96)(_paint_sprite)
