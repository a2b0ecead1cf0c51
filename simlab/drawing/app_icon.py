"""The icon of the window and of the bundle's programs."""

import pygame

from simlab.drawing.canvas import Canvas
from simlab.drawing.labyrinth.shapes import Walker
from simlab.drawing.raster import smooth
from simlab.drawing.theme import load_theme


def app_icon(size: int) -> pygame.Surface:
    def paint(canvas: Canvas) -> None:
        Walker(0).paint(canvas.at(size / 2, size / 2, size * 1.3), load_theme("light"))

    return smooth((size, size), paint, 4)
