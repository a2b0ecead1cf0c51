"""The walkers, who differ in shape as well as in colour, and the things around them."""

from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise, product

from simlab.core.moves import Cell
from simlab.drawing.canvas import Canvas, Point, arc, regular
from simlab.drawing.colour import Colour, mix
from simlab.drawing.theme import Theme

_BODIES: tuple[list[Point], ...] = (
    [],
    regular(4, 0.31),
    [(-0.22, -0.22), (0.22, -0.22), (0.22, 0.22), (-0.22, 0.22)],
    [(0, -0.32), (0.31, 0.23), (-0.31, 0.23)],
    [(y, x) for x, y in regular(6, 0.3)],
    [
        *arc((0, 0), 0.25, 180, 360),
        (0.25, 0.27),
        (0.12, 0.18),
        (0, 0.27),
        (-0.12, 0.18),
        (-0.25, 0.27),
    ],
    regular(5, 0.33, 0.18),
    [(-0.25, -0.3), (-0.08, -0.16), (0.08, -0.16), (0.25, -0.3), *arc((0, 0.02), 0.25, 0, 180)],
)
"""The corners of each walker's body. The first is round, and has none."""


def _paint_body(canvas: Canvas, index: int, padding: float, colour: Colour) -> None:
    if corners := _BODIES[index]:
        canvas.soft_polygon(corners, padding, colour)
    else:
        canvas.circle((0, 0), 0.26 + padding, colour)


class Mood(Enum):
    """A walker's face."""

    AWAKE = auto()
    RESTING = auto()
    HURT = auto()
    STARTLED = auto()


@dataclass(frozen=True)
class Walker:
    """A walker, whose index gives it its body and its colour."""

    index: int
    mood: Mood = Mood.AWAKE
    gaze: Cell = (0, 0)

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        halo = min(max(0.035, 2 * canvas.pixel), 0.1)  # It sets the walker off from the trail.
        _paint_body(canvas, self.index, 0.08 + halo, theme.floor)
        _paint_body(canvas, self.index, 0.08, theme.walkers[self.index])
        face = canvas.at(0.035 * self.gaze[0], 0.035 * self.gaze[1])
        for side in (-1, 1):
            self._paint_eye(face.at(0.108 * side, -0.04), theme, side)
        if self.mood is Mood.STARTLED:
            face.circle((0, 0.14), 0.045, theme.pupil)
        elif self.mood is Mood.HURT:
            face.line([(-0.05, 0.14), (0.05, 0.14)], 0.032, theme.eye)
        else:
            face.line(arc((0, 0.075), 0.078, 35, 145), 0.032, theme.eye)

    def _paint_eye(self, canvas: Canvas, theme: Theme, side: int) -> None:
        if self.mood is Mood.RESTING:
            canvas.line(arc((0, -0.02), 0.06, 15, 165), 0.034, theme.eye)
        elif self.mood is Mood.HURT:
            canvas.line(
                [(0.05 * side, -0.05), (-0.04 * side, 0), (0.05 * side, 0.05)], 0.034, theme.eye
            )
        else:
            canvas.circle((0, 0), 0.085, theme.eye)
            pupil = 0.028 if self.mood is Mood.STARTLED else 0.045
            canvas.circle((0.03 * self.gaze[0], 0.03 * self.gaze[1]), pupil, theme.pupil)


@dataclass(frozen=True)
class Start:
    """A ring in the colour of the walker who sets out here."""

    index: int

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        colour = theme.walkers[self.index]
        canvas.circle((0, 0), 0.325, mix(theme.floor, colour, 0.65))
        canvas.circle((0, 0), 0.275, mix(theme.floor, colour, 0.06))


@dataclass(frozen=True)
class Goal:
    """A flag on a mat if it holds its walker, else a chequered tile, flat like a finishing line."""

    index: int
    holds: bool
    is_on_pit: bool
    is_taken: bool
    """Whether its walker stands here, in the flag's place."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        colour = theme.walkers[self.index]
        if not self.holds:
            # It fills the cell, so that it shows round a walker, unless it would hide a pit.
            tile = canvas.at(0, 0, 0.11 if self.is_on_pit else 0.21)
            for x, y in product(range(-2, 2), repeat=2):
                tile.rect((x, y, 1, 1), mix(theme.floor, colour, 0.12 if (x + y) % 2 else 1))
            return
        if not self.is_on_pit:
            canvas.rect((-0.4, -0.4, 0.8, 0.8), mix(theme.floor, colour, 0.24), 0.14)
        if self.is_taken:
            return
        canvas.rect((-0.21, -0.29, 0.48, 0.35), colour, 0.02)
        for x, y in ((1, 0), (0, 1), (2, 1)):
            canvas.rect((-0.18 + 0.14 * x, -0.255 + 0.14 * y, 0.14, 0.14), theme.eye)
        canvas.line([(-0.21, -0.28), (-0.21, 0.29)], 0.06, colour)


@dataclass(frozen=True)
class Flash:
    """The wall that has just stopped someone."""

    is_upright: bool

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        x, y = (0, 0.5) if self.is_upright else (0.5, 0)
        canvas.line([(-x, -y), (x, y)], 0.17, theme.bad)


@dataclass(frozen=True)
class Pit:
    """A square shaft in the floor. The stones of its far side show, and darken with depth."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        canvas.rect((-0.37, -0.37, 0.74, 0.74), theme.pit)
        for row, darkness in enumerate((0, 0.4, 0.68, 0.86)):
            joints = (-0.37, -0.12, 0.13, 0.39) if row % 2 else (-0.37, -0.245, 0.005, 0.255, 0.39)
            for left, right in pairwise(joints):
                stone = (left, -0.37 + 0.115 * row, right - left - 0.02, 0.095)
                canvas.rect(stone, mix(theme.pit_rim, theme.pit, darkness))


@dataclass(frozen=True)
class WallPreview:
    """The wall that a click in the editor would set."""

    is_upright: bool

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        x, y = (0, 0.4) if self.is_upright else (0.4, 0)
        canvas.line([(-x, -y), (x, y)], 0.07, theme.accent)


@dataclass(frozen=True)
class Cursor:
    """Four corners round a chosen cell."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1)):
            corner = [(0.4 * x, 0.24 * y), (0.4 * x, 0.4 * y), (0.24 * x, 0.4 * y)]
            canvas.line(corner, 0.05, theme.accent)
