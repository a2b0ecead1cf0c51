"""Which part of a board shows in its slot. All lengths on screen are pixels."""

import math

from pygame import Rect, Vector2

from simlab.drawing.canvas import Point
from simlab.drawing.renderer import MARGIN, Region, Size

_CALM_SHARE = 0.2
"""The followed figure may stray this share of the slot from its middle."""
_FARTHEST_SHARE = 0.42
"""However fast it moves, it strays no farther than this, which keeps it in sight."""
_CATCH_UP = 9
"""The rate, per second, at which the camera's lag decays."""


class Camera:
    """The mapping between a board's cells and the window's pixels."""

    def __init__(self, size: Size) -> None:
        self.size = size
        self.slot = Rect(0, 0, 1, 1)
        self.cell = 1.0
        self.centre = Vector2(size) / 2

    def set_view(self, slot: Rect, cell: float) -> None:
        self.slot, self.cell = slot, cell
        self.look_at(self.centre)

    def look_at(self, centre: Vector2) -> None:
        self.centre = self._allowed(centre)

    def _allowed(self, centre: Vector2) -> Vector2:
        """The nearest centre that shows no more than the margin beyond the board."""
        allowed = Vector2()
        for axis in (0, 1):
            half = min(self.slot.size[axis] / self.cell / 2 - MARGIN, self.size[axis] / 2)
            allowed[axis] = min(max(centre[axis], half), self.size[axis] - half)
        return allowed

    @property
    def corner(self) -> tuple[int, int]:
        x, y = self.slot.center - self.centre * self.cell
        return round(x), round(y)

    @property
    def frame(self) -> Rect:
        """The pixels of the slot that the board covers."""
        board = Rect(self.corner, Vector2(self.size) * self.cell)
        margin = math.ceil(MARGIN * self.cell) + 1
        return board.inflate(2 * margin, 2 * margin).clip(self.slot)

    @property
    def region(self) -> Region:
        left, top = (max(int(value), 0) for value in self.to_board(self.slot.topleft))
        right, bottom = (math.ceil(value) for value in self.to_board(self.slot.bottomright))
        return left, top, min(right, self.size[0]), min(bottom, self.size[1])

    def to_screen(self, point: Point) -> Point:
        left, top = self.corner
        return left + point[0] * self.cell, top + point[1] * self.cell

    def to_board(self, pixel: Point) -> Point:
        left, top = self.corner
        return (pixel[0] - left) / self.cell, (pixel[1] - top) / self.cell

    def follow(self, point: Point, seconds: float) -> bool:
        """Glide after a point, which never leaves the slot. True until the camera has settled."""
        reach = Vector2(self.slot.size) / self.cell
        wanted = self._allowed(self._near(point, reach * _CALM_SHARE))
        if wanted.distance_to(self.centre) * self.cell < 0.5:
            return False
        self.centre = self.centre.lerp(wanted, 1 - math.exp(-_CATCH_UP * seconds))
        self.look_at(self._near(point, reach * _FARTHEST_SHARE))
        return True

    def _near(self, point: Point, reach: Vector2) -> Vector2:
        """The nearest centre that has the point within reach."""
        x, y = (min(max(self.centre[i], point[i] - reach[i]), point[i] + reach[i]) for i in (0, 1))
        return Vector2(x, y)
