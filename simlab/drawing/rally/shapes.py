"""The robot, its batteries and the teleporters."""

from dataclasses import dataclass

from simlab.drawing.canvas import Canvas, arc, regular
from simlab.drawing.colour import Colour, mix
from simlab.drawing.theme import Theme


def _paint_charge(canvas: Canvas, charge: int, y: float, size: float, colour: Colour) -> None:
    digits = str(charge)
    canvas.text(digits, (0, y), min(size, 1.05 / len(digits)), colour)


def _paint_battery_case(canvas: Canvas, colour: Colour) -> None:
    canvas.rect((-0.11, -0.41, 0.22, 0.14), colour, 0.04)
    canvas.rect((-0.3, -0.33, 0.6, 0.72), colour, 0.1)


def _paint_robot_body(canvas: Canvas, theme: Theme, colour: Colour) -> None:
    canvas.rect((-0.42, -0.38, 0.84, 0.82), theme.floor, 0.22)
    canvas.line([(0, -0.3), (0, -0.43)], 0.04, colour)
    canvas.circle((0, -0.44), 0.045, colour)
    canvas.rect((-0.39, -0.35, 0.78, 0.76), colour, 0.2)


@dataclass(frozen=True)
class Battery:
    """A battery: full and coloured while it has charge, a small pale outline once empty."""

    charge: int

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        canvas = canvas.at(0, 0, 0.92 if self.charge else 0.7)
        colour = theme.good if self.charge else mix(theme.floor, theme.muted, 0.45)
        _paint_battery_case(canvas, colour)
        if not self.charge:
            canvas.rect((-0.25, -0.28, 0.5, 0.62), theme.floor, 0.06)
        _paint_charge(canvas, self.charge, 0.02, 0.5, theme.on_accent if self.charge else colour)


@dataclass(frozen=True)
class StarredBattery:
    """A battery of a solved level: golden, with a star in place of its charge."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        _paint_battery_case(canvas.at(0, 0, 0.92), theme.gold)
        canvas.at(0, 0.04).soft_polygon(regular(5, 0.2, 0.09), 0.015, theme.floor)


@dataclass(frozen=True)
class CheeringRobot:
    """The robot of a solved level."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        _paint_robot_body(canvas, theme, theme.good)
        for x in (-0.16, 0.16):
            canvas.circle((x, -0.13), 0.1, theme.eye)
            canvas.circle((x, -0.13), 0.05, theme.pupil)
        canvas.soft_polygon(arc((0, 0.09), 0.2, 0, 180), 0.02, theme.eye)


@dataclass(frozen=True)
class Robot:
    """The robot with its charge on its belly. It sleeps when that is 0."""

    charge: int | None
    """None while it holds no battery."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        _paint_robot_body(canvas, theme, theme.accent if self.charge != 0 else theme.muted)
        for x in (-0.14, 0.14):
            if self.charge == 0:
                canvas.line(arc((x, -0.21), 0.055, 15, 165), 0.03, theme.floor)
            else:
                canvas.circle((x, -0.2), 0.075, theme.eye)
                canvas.circle((x, -0.19), 0.038, theme.pupil)
        canvas.rect((-0.3, -0.08, 0.6, 0.42), theme.floor, 0.11)
        if self.charge is not None:
            _paint_charge(canvas, self.charge, 0.12, 0.46, theme.text)


@dataclass(frozen=True)
class Teleporter:
    """One end of a pair of teleporters. Both carry the same letter."""

    pair: int

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        colour = theme.walkers[(self.pair + 1) % len(theme.walkers)]
        canvas.circle((0, 0), 0.4, mix(theme.floor, colour, 0.25))
        canvas.circle((0, 0), 0.31, colour)
        canvas.circle((0, 0), 0.25, theme.floor)
        rounds, letter = divmod(self.pair, 26)
        name = f"{chr(ord('A') + letter)}{rounds or ''}"
        canvas.text(name, (0, -0.01), 0.26 if rounds else 0.34, colour)


@dataclass(frozen=True)
class Reach:
    """A frame round a battery within reach, with the charge that would be left on arrival."""

    left: int

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        corners = [(-0.44, -0.44), (0.44, -0.44), (0.44, 0.44), (-0.44, 0.44)]
        canvas.line([*corners, corners[0]], 0.05, theme.accent)
        canvas.circle((0.32, -0.32), 0.17, theme.accent)
        _paint_charge(canvas.at(0.32, -0.32, 0.3), self.left, 0, 0.85, theme.on_accent)
