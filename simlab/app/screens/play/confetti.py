"""Bursts of confetti."""

import math
from random import Random

from pygame import FRect

from simlab.app.ui.frame import Frame
from simlab.drawing.canvas import Point

_SECONDS = 1.4
_PAUSE = 0.45
"""The seconds from one burst to the next."""
_PIECES = 36
"""The pieces from each origin."""
_GRAVITY = 700


def duration(bursts: int) -> float:
    return _SECONDS + (bursts - 1) * _PAUSE


def draw_confetti(frame: Frame, bursts: list[list[Point]], seconds: float) -> None:
    """Draw one burst after another, each from its own origins."""
    for index, origins in enumerate(bursts):
        age = seconds - index * _PAUSE
        if 0 <= age < _SECONDS:
            _draw_burst(frame, origins, age, Random(index))


def _draw_burst(frame: Frame, origins: list[Point], seconds: float, random: Random) -> None:
    """Draw a burst at an age. Its seed is the same in each frame, so no piece needs a state."""
    theme = frame.theme
    size = 9 * min(1, 3 * (1 - seconds / _SECONDS))
    for x, y in origins * _PIECES:
        angle = random.uniform(0.15, 0.85) * math.pi
        speed = random.uniform(180, 520)
        spin = random.uniform(6, 14)
        colour = random.choice([*theme.trail, theme.gold])
        piece = FRect(0, 0, size, size * max(abs(math.sin(spin * seconds)), 0.3))
        piece.centerx = x + math.cos(angle) * speed * seconds * 0.7
        piece.centery = y - math.sin(angle) * speed * seconds + _GRAVITY * seconds**2 / 2
        frame.panel(piece, colour, 2)
