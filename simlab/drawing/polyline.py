"""Lines to measure and to cut. A place is the complex number x + yj, which adds and turns."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, pairwise

from simlab.drawing.canvas import Point


class Polyline:
    """A line through one or more places."""

    def __init__(self, places: Sequence[complex]) -> None:
        self.places = places
        self._distances = [0.0, *accumulate(abs(end - start) for start, end in pairwise(places))]
        self.length = self._distances[-1]

    def at(self, distance: float) -> complex:
        """The place this far along the line, or else its nearer end."""
        if distance >= self.length:
            return self.places[-1]
        if distance <= 0:
            return self.places[0]
        index = bisect_right(self._distances, distance)
        start, end = self.places[index - 1 : index + 1]
        return start + unit(end - start) * (distance - self._distances[index - 1])

    def point(self, share: float) -> Point:
        return point_of(self.at(share * self.length))

    def heading(self, distance: float) -> complex:
        return unit(self.at(distance + 0.01) - self.at(distance - 0.01))

    def part(self, first: float, last: float) -> list[complex]:
        places = zip(self._distances, self.places, strict=True)
        inner = [place for distance, place in places if first < distance < last]
        return [self.at(first), *inner, self.at(last)]

    def samples(self) -> list[complex]:
        """Evenly spaced places that stand for the line."""
        count = min(max(math.ceil(self.length / 0.08), 1), 60)
        return [self.at(self.length * index / count) for index in range(count + 1)]


def unit(vector: complex) -> complex:
    return vector / abs(vector) if vector else 0


def point_of(place: complex) -> Point:
    return place.real, place.imag


def dot(one: complex, other: complex) -> float:
    return one.real * other.real + one.imag * other.imag


def arch(start: complex, end: complex, bulge: complex, pieces: int = 24) -> list[complex]:
    """A parabola whose middle lies `bulge` away from the straight line."""
    shares = (index / pieces for index in range(pieces + 1))
    return [start + (end - start) * share + 4 * share * (1 - share) * bulge for share in shares]


def quarter_circle(
    corner: complex, before: complex, after: complex, radius: float
) -> list[complex]:
    """The corner between two headings, rounded. The number of places is odd."""
    centre = corner + (after - before) * radius
    angles = (index * math.pi / 12 for index in range(7))
    return [centre + (before * math.sin(a) - after * math.cos(a)) * radius for a in angles]
