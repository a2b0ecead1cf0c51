"""Colours, and blending them the way the eye sees them."""

from functools import cache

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
_SHADES = 256


def from_hex(text: str) -> Colour:
    red, green, blue = bytes.fromhex(text.removeprefix("#"))
    return red, green, blue


def to_hex(colour: Colour) -> str:
    return f"#{bytes(colour).hex()}"


def mix(base: Colour, other: Colour, share: float) -> Colour:
    red, green, blue = (round(a + (b - a) * share) for a, b in zip(base, other, strict=True))
    return red, green, blue


@cache
def gradient(stops: tuple[Colour, ...]) -> tuple[Colour, ...]:
    """Shades along straight lines in Oklab, at constant speed."""
    points = np.array(list(map(to_oklab, stops)))
    lengths = np.linalg.norm(np.diff(points, axis=0), axis=1)
    places = np.concatenate([[0], lengths.cumsum()])
    wanted = np.linspace(0, places[-1], _SHADES)
    return _from_oklab(np.array([np.interp(wanted, places, axis) for axis in points.T]))


def to_oklab(colour: Colour) -> NDArray[np.floating]:
    encoded = np.array(colour) / 255
    linear = np.where(encoded <= 0.04045, encoded / 12.92, ((encoded + 0.055) / 1.055) ** 2.4)
    return np.asarray(_TO_LAB @ np.cbrt(_TO_CONES @ linear))


def _from_oklab(lab: NDArray[np.floating]) -> tuple[Colour, ...]:
    linear = np.linalg.solve(_TO_CONES, np.linalg.solve(_TO_LAB, lab) ** 3).clip(0, 1)
    encoded = np.where(linear <= 0.0031308, linear * 12.92, 1.055 * linear ** (1 / 2.4) - 0.055)
    return tuple(zip(*np.rint(encoded * 255).astype(int).tolist(), strict=True))
