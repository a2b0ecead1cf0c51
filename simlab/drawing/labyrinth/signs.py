"""Signs laid over a maze to explain it. Each differs from the others in shape, not only colour."""

from dataclasses import dataclass

from simlab.core.moves import Cell
from simlab.drawing.canvas import Canvas, arc, regular
from simlab.drawing.colour import Colour
from simlab.drawing.theme import Theme
from simlab.labyrinth.level import Event


@dataclass(frozen=True)
class Forecast:
    """What one key would do: a disc for a step, a warning for a fall, a bar for a wall."""

    way: Cell
    event: Event

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        dx, dy = self.way
        if self.event is Event.BUMP:
            canvas.circle((0, 0), 0.13, theme.floor)
            canvas.circle((0, 0), 0.11, theme.muted)
            canvas.line([(-0.055 * dy, -0.055 * dx), (0.055 * dy, 0.055 * dx)], 0.04, theme.floor)
            return
        if self.event is Event.FALL:
            canvas.soft_polygon(regular(3, 0.3), 0.08, theme.floor)
            canvas.soft_polygon(regular(3, 0.3), 0.05, theme.bad)
        else:
            canvas.circle((0, 0), 0.21, theme.accent)
        canvas.arrow((-0.1 * dx, -0.1 * dy), (0.1 * dx, 0.1 * dy), 0.045, 0.11, theme.on_accent)


@dataclass(frozen=True)
class Ring:
    """A ring round a cell, with a rim that sets it off from the walls."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        canvas.line(arc((0, 0), 0.4), 0.19, theme.floor)
        canvas.line(arc((0, 0), 0.4), 0.11, theme.bad)


@dataclass(frozen=True)
class Chevron:
    """An arrow towards the next cell of a route."""

    way: Cell
    colour: Colour

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        dx, dy = self.way
        canvas.arrow((0.12 * dx, 0.12 * dy), (0.4 * dx, 0.4 * dy), 0.06, 0.16, self.colour)


@dataclass(frozen=True)
class Number:
    """A cell's distance from the goal."""

    value: int

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        digits = str(self.value)
        canvas.text(digits, (0, 0), min(0.42, 1.3 / len(digits)), theme.text)


@dataclass(frozen=True)
class Unreachable:
    """A cross on a cell that its walker cannot get to."""

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        for y in (-0.22, 0.22):
            canvas.line([(-0.22, y), (0.22, -y)], 0.06, theme.muted)


@dataclass(frozen=True)
class CellNumber:
    """A cell's number on the state map, small and in its corner."""

    value: int

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        canvas.circle((-0.27, -0.28), 0.16, theme.floor)
        canvas.text(str(self.value), (-0.27, -0.28), 0.3 if self.value < 10 else 0.25, theme.text)
