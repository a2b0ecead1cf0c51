"""A short burst of confetti."""

import math
from random import Random

from pygame import FRect

from simlab.app.ui.frame import Frame
from simlab.drawing.canvas import Point

SECONDS = 1.4
_PIECES = 36
_GRAVITY = 700


def draw_confetti(frame: Frame, origins: list[Point], seconds: float) -> None:
    """Each piece's place follows from the time alone."""
    random, theme = Random(0), frame.theme
    size = 9 * min(1, 3 * (1 - seconds / SECONDS))
    for x, y in origins * _PIECES:
        angle, speed = random.uniform(0.15, 0.85) * math.pi, random.uniform(180, 520)
        spin, colour = random.uniform(6, 14), random.choice([*theme.trail, theme.gold])
        piece = FRect(0, 0, size, size * max(abs(math.sin(spin * seconds)), 0.3))
        piece.centerx = x + math.cos(angle) * speed * seconds * 0.7
        piece.centery = y - math.sin(angle) * speed * seconds + _GRAVITY * seconds**2 / 2
        frame.panel(piece, colour, 2)
