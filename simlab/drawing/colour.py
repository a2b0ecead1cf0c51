"""Colours, and the gradient that shows time on a trail.

Equal steps in red, green and blue do not look equal. So a gradient is worked out in Oklab, a colour
space whose distances are those that the eye sees: it takes equal steps along the straight lines
from each of its colours to the next.
"""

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
    """Evenly spaced shades, from the first stop through the others to the last."""
    points = np.array([to_oklab(stop) for stop in stops])
    gaps = np.linalg.norm(np.diff(points, axis=0), axis=1)
    stop_distances = [0, *gaps.cumsum()]
    shade_distances = np.linspace(0, stop_distances[-1], _SHADES)
    axes = [np.interp(shade_distances, stop_distances, axis) for axis in points.T]
    return _from_oklab(np.array(axes))


def to_oklab(colour: Colour) -> NDArray[np.floating]:
    srgb = np.array(colour) / 255
    light = np.where(srgb <= 0.04045, srgb / 12.92, ((srgb + 0.055) / 1.055) ** 2.4)
    cones = _TO_CONES @ light
    return np.asarray(_TO_LAB @ np.cbrt(cones))


def _from_oklab(lab: NDArray[np.floating]) -> tuple[Colour, ...]:
    """`to_oklab` backwards, for a colour in each column."""
    cones = np.linalg.solve(_TO_LAB, lab) ** 3
    light = np.linalg.solve(_TO_CONES, cones).clip(0, 1)
    srgb = np.where(light <= 0.0031308, light * 12.92, 1.055 * light ** (1 / 2.4) - 0.055)
    reds, greens, blues = np.rint(srgb * 255).astype(int).tolist()
    return tuple(zip(reds, greens, blues, strict=True))
