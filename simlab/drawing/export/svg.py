"""A canvas that writes SVG."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html import escape

import numpy as np
from numpy.typing import NDArray

from simlab.drawing.canvas import Box, Canvas, Point
from simlab.drawing.colour import Colour, to_hex
from simlab.drawing.fonts import BASELINE, one_line


class Svg(Canvas):
    """An SVG document. All views made by `at` add to the same one."""

    def __init__(self, width: float, height: float) -> None:
        self._parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="0 0 {width:.0f} {height:.0f}" '
            'stroke-linecap="round" stroke-linejoin="round" '
            "font-family=\"'Source Sans Pro', 'Source Sans 3', sans-serif\" font-weight=\"600\" "
            'text-anchor="middle">'
        ]

    def document(self) -> str:
        return "\n".join([*self._parts, "</svg>\n"])

    @contextmanager
    def group(self, name: str, shift: Point | None = None) -> Iterator[None]:
        """What is painted meanwhile becomes one element of this class, moved by `shift`."""
        transform = ' transform="translate({:.2f} {:.2f})"'.format(*shift) if shift else ""
        self._parts.append(f'<g class="{name}"{transform}>')
        yield
        self._parts.append("</g>")

    def _add(self, tag: str, content: str = "", **attributes: str | float | Colour) -> None:
        spelled = (
            f'{name.replace("_", "-")}="{_spell(value)}"' for name, value in attributes.items()
        )
        ending = f">{content}</{tag}>" if content else "/>"
        self._parts.append(f"<{tag} {' '.join(spelled)}{ending}")

    def _points(self, points: Sequence[Point]) -> str:
        return " ".join(f"{x:.2f},{y:.2f}" for x, y in map(self.to_device, points))

    def rect(self, box: Box, colour: Colour, radius: float = 0) -> None:
        x, y = self.to_device((box[0], box[1]))
        scale = self.scale
        width, height = box[2] * scale, box[3] * scale
        self._add("rect", x=x, y=y, width=width, height=height, rx=radius * scale, fill=colour)

    def circle(self, centre: Point, radius: float, colour: Colour) -> None:
        x, y = self.to_device(centre)
        self._add("circle", cx=x, cy=y, r=radius * self.scale, fill=colour)

    def polygon(self, points: Sequence[Point], colour: Colour) -> None:
        self._add("polygon", points=self._points(points), fill=colour)

    def line(self, points: Sequence[Point], width: float, colour: Colour) -> None:
        self._stroke(f"M{self._points(points)}", width, colour)

    def bars(self, ends: NDArray[np.floating], width: float, colour: Colour) -> None:
        rows = (ends * self.scale + self.origin * 2).tolist()
        self._stroke(
            "".join("M{:.2f},{:.2f} {:.2f},{:.2f}".format(*row) for row in rows), width, colour
        )

    def _stroke(self, path: str, width: float, colour: Colour) -> None:
        if path:
            self._add("path", d=path, fill="none", stroke=colour, stroke_width=width * self.scale)

    def text(self, words: str, centre: Point, size: float, colour: Colour) -> None:
        x, y = self.to_device(centre)
        size *= self.scale
        baseline = y + BASELINE * size
        self._add("text", escape(one_line(words)), x=x, y=baseline, font_size=size, fill=colour)


def _spell(value: str | float | Colour) -> str:
    if isinstance(value, tuple):
        return to_hex(value)
    return value if isinstance(value, str) else f"{round(value, 2):g}"
