"""Panels, text and icons, in layout units that one scale factor turns into pixels."""

from enum import Enum
from functools import lru_cache

import pygame
from pygame import FRect, Rect

from simlab.drawing import fonts
from simlab.drawing.canvas import Point, Shape
from simlab.drawing.colour import Colour
from simlab.drawing.raster import smooth, stamp, stamp_shape
from simlab.drawing.theme import Theme

SMALL, BODY, LARGE, HEADING = 15, 17, 20, 26
LINE_HEIGHT = 1.35
_VEIL_ALPHA = 120


class Align(Enum):
    """Where text stands in its area, as the share of the spare width to its left."""

    LEFT = 0.0
    CENTRE = 0.5
    RIGHT = 1.0


class Painter:
    """A surface to paint on, with its scale and its theme."""

    def __init__(self, surface: pygame.Surface, scale: float, theme: Theme) -> None:
        self.surface = surface
        self.scale = scale
        self.theme = theme
        self.area = FRect(0, 0, surface.get_width() / scale, surface.get_height() / scale)
        self.texts: list[tuple[str, Rect]] = []
        """Every line that can be read in the top layer, and its pixels."""

    def pixels(self, area: FRect) -> Rect:
        left, top = round(area.left * self.scale), round(area.top * self.scale)
        right, bottom = round(area.right * self.scale), round(area.bottom * self.scale)
        return Rect(left, top, max(right - left, 0), max(bottom - top, 0))

    def is_visible(self, area: FRect) -> bool:
        return self.surface.get_clip().colliderect(self.pixels(area))

    def panel(self, area: FRect, colour: Colour, radius: float = 10) -> None:
        box = self.pixels(area)
        corner = min(round(radius * self.scale), box.width // 2, box.height // 2)
        pygame.draw.rect(self.surface, colour, box.inflate(-2 * corner, 0))
        if corner:
            pygame.draw.rect(self.surface, colour, box.inflate(0, -2 * corner))
            for x in (box.left, box.right - 2 * corner):
                for y in (box.top, box.bottom - 2 * corner):
                    stamp(self.surface, _disc(corner, colour), (x, y))

    def card(self, area: FRect, radius: float = 14) -> None:
        self.panel(area.inflate(2, 2), self.theme.outline, radius + 1)
        self.panel(area, self.theme.panel, radius)

    def dim(self) -> None:
        self.surface.blit(_veil(self.surface.get_size(), self.theme.shadow))

    def shape(self, shape: Shape, centre: Point, size: float) -> None:
        place = (centre[0] * self.scale, centre[1] * self.scale)
        stamp_shape(self.surface, shape, self.theme, place, size * self.scale)

    def width_of(self, words: str, size: float = BODY, *, bold: bool = False) -> float:
        face = fonts.font(round(size * self.scale), bold)
        return (face.size(fonts.one_line(words))[0] + 2) / self.scale

    def text(
        self,
        words: str,
        area: FRect,
        size: float = BODY,
        colour: Colour | None = None,
        align: Align = Align.LEFT,
        *,
        bold: bool = False,
    ) -> None:
        """One line, centred vertically. It never leaves the area sideways."""
        if not words or not self.is_visible(area):
            return
        box = self.pixels(area)
        words, pixels = fonts.fitted(words, round(size * self.scale), bold, box.width)
        image = fonts.rendered(words, pixels, bold, colour or self.theme.text)
        place = image.get_rect(centery=box.centery)
        place.left = box.left + round((box.width - place.width) * align.value)
        self.texts.append((words, self.surface.blit(image, place)))

    def lines_of(self, words: str, width: float, size: float = BODY) -> tuple[str, ...]:
        return fonts.wrapped(words, round(size * self.scale), False, int(width * self.scale) - 1)

    def height_of(self, words: str, width: float, size: float = BODY) -> float:
        return len(self.lines_of(words, width, size)) * size * LINE_HEIGHT

    def paragraph(
        self,
        words: str,
        area: FRect,
        size: float = BODY,
        colour: Colour | None = None,
        align: Align = Align.LEFT,
    ) -> None:
        """Wrapped text, centred vertically: smaller if it must be, and in the end cut short."""
        while size > SMALL and self.height_of(words, area.width, size) > area.height + 1:
            size -= 1
        step = size * LINE_HEIGHT
        lines = list(self.lines_of(words, area.width, size))
        room = max(int((area.height + 1) / step), 1)
        if len(lines) > room:
            lines[room - 1 :] = [" ".join(lines[room - 1 :])]
        top = area.centery - len(lines) * step / 2
        for index, line in enumerate(lines):
            row = FRect(area.left, top + index * step, area.width, step)
            self.text(line, row, size, colour, align)


@lru_cache(maxsize=128)
def _disc(radius: int, colour: Colour) -> pygame.Surface:
    return smooth((2 * radius,) * 2, lambda c: c.circle((radius, radius), radius, colour), 4)


@lru_cache(maxsize=1)
def _veil(size: tuple[int, int], colour: Colour) -> pygame.Surface:
    veil = pygame.Surface(size, pygame.SRCALPHA)
    veil.fill((*colour, _VEIL_ALPHA))
    return veil
