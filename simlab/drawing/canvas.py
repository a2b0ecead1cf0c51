"""The few shapes that every picture is made of, whatever it ends up on."""

import copy
import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence
from itertools import pairwise
from typing import Protocol, Self

import numpy as np
from numpy.typing import NDArray

from simlab.drawing.colour import Colour
from simlab.drawing.theme import Theme

Point = tuple[float, float]
Box = tuple[float, float, float, float]
"""Left, top, width and height."""


class Shape(Hashable, Protocol):
    """A little picture, one cell large and centred on the origin."""

    def paint(self, canvas: "Canvas", theme: Theme) -> None: ...


class Canvas(ABC):
    """Something to draw on. A painter has its own units, which `at` maps to the device's."""

    scale: float = 1
    origin: Point = (0, 0)
    resolution: float = 1
    """Device units to a pixel that someone will see."""

    def at(self, x: float, y: float, scale: float = 1) -> Self:
        """The same canvas with its origin moved to (x, y), and `scale` times larger units."""
        view = copy.copy(self)
        view.origin = self.to_device((x, y))
        view.scale = self.scale * scale
        return view

    def to_device(self, point: Point) -> Point:
        return self.origin[0] + point[0] * self.scale, self.origin[1] + point[1] * self.scale

    @property
    def pixel(self) -> float:
        """The size of a visible pixel in the painter's units."""
        return self.resolution / self.scale

    @abstractmethod
    def rect(self, box: Box, colour: Colour, radius: float = 0) -> None: ...

    @abstractmethod
    def circle(self, centre: Point, radius: float, colour: Colour) -> None: ...

    @abstractmethod
    def polygon(self, points: Sequence[Point], colour: Colour) -> None: ...

    @abstractmethod
    def line(self, points: Sequence[Point], width: float, colour: Colour) -> None:
        """A line through the points, with round ends and joints."""

    @abstractmethod
    def bars(self, ends: NDArray[np.floating], width: float, colour: Colour) -> None:
        """Many horizontal or vertical lines with round ends, as rows (left, top, right, bottom)."""

    @abstractmethod
    def text(self, words: str, centre: Point, size: float, colour: Colour) -> None: ...

    def mosaic(self, box: Box, colours: NDArray[np.uint8]) -> None:
        """Fill a box with rectangles of these colours, indexed [y, x]."""
        rows, columns, _ = colours.shape
        width, height = box[2] / columns, box[3] / rows
        for y, row in enumerate(colours):
            changes = np.flatnonzero(np.diff(row, axis=0).any(axis=1)) + 1
            for first, last in pairwise([0, *changes.tolist(), columns]):
                # Each reaches a little into the next, or a viewer would show the seams.
                size = (last - first) * width + self.pixel / 2, height + self.pixel / 2
                place = box[0] + first * width, box[1] + y * height
                self.rect((*place, *size), tuple(row[first].tolist()))

    def scatter(self, shape: Shape, theme: Theme, centres: NDArray[np.floating]) -> None:
        for x, y in centres.tolist():
            shape.paint(self.at(x, y), theme)

    def soft_polygon(self, points: Sequence[Point], radius: float, colour: Colour) -> None:
        """A polygon grown by `radius`, which rounds its corners."""
        self.polygon(points, colour)
        self.line([*points, points[0]], 2 * radius, colour)

    def arrow(self, tail: Point, tip: Point, width: float, head: float, colour: Colour) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        left, right = (polar(tip, head, angle + turn) for turn in (-0.78, 0.78))
        self.line([tail, tip], width, colour)
        self.line([left, tip, right], width, colour)


def polar(centre: Point, radius: float, angle: float) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def arc(centre: Point, radius: float, first: float = 0, last: float = 360) -> list[Point]:
    """Points along a circle; degrees run clockwise from the right."""
    return [polar(centre, radius, angle) for angle in np.radians(np.linspace(first, last, 25))]


def regular(corners: int, radius: float, inner: float | None = None) -> list[Point]:
    """A regular polygon with a corner at the top, or a star if it has an inner radius."""
    radii = [radius, inner] * corners if inner else [radius] * corners
    step = math.tau / len(radii)
    return [polar((0, 0), length, i * step - math.pi / 2) for i, length in enumerate(radii)]


def between(start: Point, end: Point, share: float) -> Point:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
