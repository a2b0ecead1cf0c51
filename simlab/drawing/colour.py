"""Colours, and blending them the way the eye sees them."""

import math
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Colour = tuple[int, int, int]

# The two matrices that define the Oklab colour space (Björn Ottosson).
_TO_CONES = np.array(
    [
        [0.4122214708, 0.5363325363, 0.0514459929],
        [0.2119034982, 0.6806995451, 0.1073969566],
        [0.0883024619, 0.2817188376, 0.6299787005],
    ]
)
_TO_LAB = np.array(
    [
        [0.2104542553, 0.7936177850, -0.0040720468],
        [1.9779984951, -2.4285922050, 0.4505937099],
        [0.0259040371, 0.7827717662, -0.8086757660],
    ]
)
_SHADES_BETWEEN_STOPS = 64


def from_hex(text: str) -> Colour:
    red, green, blue = bytes.fromhex(text.removeprefix("#"))
    return red, green, blue


def mix(base: Colour, other: Colour, share: float) -> Colour:
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(base, other, strict=True))
    return red, green, blue


@cache
def gradient(stops: tuple[Colour, ...]) -> tuple[Colour, ...]:
    """Shades through the stops. They go round the hue circle, so none of them is grey."""
    shares = np.linspace(0, 1, _SHADES_BETWEEN_STOPS, endpoint=False)
    # Linger on the stops: they, not the hues between, should be what one remembers.
    shares = shares**3 / (shares**3 + (1 - shares) ** 3)
    shades = []
    for first, second in pairwise(map(_to_polar, stops)):
        turn = (second[2] - first[2]) % math.tau  # Always onward: blue reaches orange through red.
        end = (second[0], second[1], first[2] + turn)
        shades += _from_polar(first + np.outer(shares, np.subtract(end, first)))
    return (*shades, stops[-1])


def _to_polar(colour: Colour) -> tuple[float, float, float]:
    encoded = np.array(colour) / 255
    linear = np.where(encoded <= 0.04045, encoded / 12.92, ((encoded + 0.055) / 1.055) ** 2.4)
    lightness, a, b = _TO_LAB @ np.cbrt(_TO_CONES @ linear)
    return lightness, math.hypot(a, b), math.atan2(b, a)


def _from_polar(rows: NDArray[np.floating]) -> list[Colour]:
    lightness, chroma, hue = rows.T
    lab = np.array([lightness, chroma * np.cos(hue), chroma * np.sin(hue)])
    linear = np.linalg.solve(_TO_CONES, np.linalg.solve(_TO_LAB, lab) ** 3).clip(0, 1)
    encoded = np.where(linear <= 0.0031308, linear * 12.92, 1.055 * linear ** (1 / 2.4) - 0.055)
    return list(zip(*np.rint(encoded * 255).astype(int).tolist(), strict=True))
