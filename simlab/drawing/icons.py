"""The interface's icons, drawn as shapes in a square from -1 to 1."""

from collections.abc import Callable
from dataclasses import dataclass

from simlab.core.moves import Move
from simlab.drawing.canvas import Canvas, Point, arc, regular
from simlab.drawing.colour import Colour
from simlab.drawing.theme import Theme

_WIDTH = 0.24
Strokes = list[list[Point]]


def _mirrored(strokes: Strokes) -> Strokes:
    return [[(-x, y) for x, y in stroke] for stroke in strokes]


_UNDO: Strokes = [
    [(-0.75, -0.3), *arc((0.25, 0.22), 0.52, -90, 90), (-0.2, 0.74)],
    [(-0.35, -0.72), (-0.78, -0.3), (-0.35, 0.12)],
]
_BACK: Strokes = [[(0.3, -0.62), (-0.32, 0), (0.3, 0.62)]]
_FIRST: Strokes = [[(0.55, -0.55), (0, 0), (0.55, 0.55)], [(-0.5, -0.55), (-0.5, 0.55)]]
_MINUS: Strokes = [[(-0.6, 0), (0.6, 0)]]
_FOLDER = [(-0.75, -0.6), (-0.25, -0.6), (-0.05, -0.35), (0.75, -0.35), (0.75, 0.6), (-0.75, 0.6)]
_CORNER: list[Point] = [(0.7, 0.3), (0.7, 0.7), (0.3, 0.7)]

_OUTLINES: dict[str, Strokes] = {
    "undo": _UNDO,
    "redo": _mirrored(_UNDO),
    "back": _BACK,
    "forward": _mirrored(_BACK),
    "first": _FIRST,
    "last": _mirrored(_FIRST),
    "restart": [arc((0, 0.05), 0.7, -140, 165), [(-0.68, -0.85), (-0.66, -0.32), (-0.14, -0.34)]],
    "minus": _MINUS,
    "plus": [*_MINUS, [(0, -0.6), (0, 0.6)]],
    "close": [[(-0.55, -0.55), (0.55, 0.55)], [(0.55, -0.55), (-0.55, 0.55)]],
    "check": [[(-0.65, 0.05), (-0.2, 0.5), (0.68, -0.5)]],
    "fit": [[(x * a, y * b) for x, y in _CORNER] for a in (-1, 1) for b in (-1, 1)],
    "edit": [
        [(-0.72, 0.72), (-0.6, 0.2), (0.35, -0.75), (0.75, -0.35), (-0.2, 0.6), (-0.72, 0.72)]
    ],
    "parent": [[(-0.55, -0.15), (0, -0.7), (0.55, -0.15)], [(0, -0.65), (0, 0.7)]],
    "file": [
        [(-0.55, -0.75), (0.2, -0.75), (0.55, -0.4), (0.55, 0.75), (-0.55, 0.75), (-0.55, -0.75)]
    ],
    "bin": [
        [(-0.7, -0.5), (0.7, -0.5)],
        [(-0.2, -0.75), (0.2, -0.75)],
        [(-0.5, -0.45), (-0.4, 0.75), (0.4, 0.75), (0.5, -0.45)],
    ],
    "route": [
        [(-0.7, -0.65), (-0.7, 0), (0, 0), (0, 0.65), (0.7, 0.65)],
        [(0.4, 0.35), (0.72, 0.65)],
    ],
    "menu": [[(-0.7, y), (0.7, y)] for y in (-0.55, 0, 0.55)],
    "help": [[*arc((0, -0.36), 0.42, 185, 420), (0, 0.16), (0, 0.28)], [(0, 0.74), (0, 0.76)]],
}


def _pause(canvas: Canvas, colour: Colour) -> None:
    for left in (-0.58, 0.16):
        canvas.rect((left, -0.66, 0.42, 1.32), colour, 0.12)


_SOLIDS: dict[str, Callable[[Canvas, Colour], None]] = {
    "play": lambda c, colour: c.soft_polygon([(-0.4, -0.6), (0.6, 0), (-0.4, 0.6)], 0.12, colour),
    "pause": _pause,
    "folder": lambda c, colour: c.soft_polygon(_FOLDER, 0.12, colour),
    "star": lambda c, colour: c.soft_polygon(regular(5, 0.85, 0.4), 0.1, colour),
}


def _move(canvas: Canvas, move: Move, colour: Colour) -> None:
    if move is Move.TELEPORT:
        canvas.line(arc((0, 0), 0.7), _WIDTH, colour)
        canvas.circle((0, 0), 0.3, colour)
        return
    dx, dy = move.offset
    canvas.arrow((-0.68 * dx, -0.68 * dy), (0.68 * dx, 0.68 * dy), _WIDTH, 0.72, colour)
    if move.is_jump:  # Through a wall.
        x, y = -0.36 * dx, -0.36 * dy
        canvas.line([(x - 0.55 * dy, y - 0.55 * dx), (x + 0.55 * dy, y + 0.55 * dx)], 0.3, colour)


@dataclass(frozen=True)
class Icon:
    """A named icon, or a move's key, in one colour."""

    name: str | Move
    colour: Colour

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        canvas = canvas.at(0, 0, 0.5)
        if isinstance(self.name, Move):
            _move(canvas, self.name, self.colour)
        elif self.name in _SOLIDS:
            _SOLIDS[self.name](canvas, self.colour)
        else:
            for stroke in _OUTLINES[self.name]:
                canvas.line(stroke, _WIDTH, self.colour)


@dataclass(frozen=True)
class Pointer:
    """A hinted move, beside whoever is to make it."""

    move: Move

    def paint(self, canvas: Canvas, theme: Theme) -> None:
        canvas.circle((0, 0), 0.25, theme.floor)
        canvas.circle((0, 0), 0.22, theme.good)
        Icon(self.move, theme.on_accent).paint(canvas.at(0, 0, 0.32), theme)
