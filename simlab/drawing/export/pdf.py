"""A canvas that writes A4 pages, as vectors and real text. Its units are millimetres."""

import io
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from reportlab.lib.units import mm
from reportlab.lib.utils import simpleSplit
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen import canvas as reportlab

from simlab.drawing.canvas import Box, Canvas, Point
from simlab.drawing.colour import Colour
from simlab.drawing.fonts import BASELINE, LONGEST_TEXT, font_file, one_line

PAGE = (210, 297)
_FONTS = {False: "simlab-regular", True: "simlab-bold"}


class Pdf(Canvas):
    """A PDF document. All views made by `at` draw on the same, current page."""

    resolution = 0.12  # As fine as a screen of about 200 dots an inch.

    def __init__(self, title: str) -> None:
        for is_bold, name in _FONTS.items():
            pdfmetrics.registerFont(TTFont(name, str(font_file(is_bold))))
        self._file = io.BytesIO()
        self._pdf = reportlab.Canvas(self._file, (PAGE[0] * mm, PAGE[1] * mm))
        self._pdf.setTitle(one_line(title))
        self._pdf.setCreator("simlab")

    def end_page(self) -> None:
        self._pdf.showPage()

    def document(self) -> bytes:
        self._pdf.save()
        return self._file.getvalue()

    def _place(self, point: Point) -> Point:
        x, y = self.to_device(point)
        return x * mm, (PAGE[1] - y) * mm

    def _fill_with(self, colour: Colour) -> None:
        self._pdf.setFillColorRGB(*(value / 255 for value in colour))

    def rect(self, box: Box, colour: Colour, radius: float = 0) -> None:
        x, y = self._place((box[0], box[1] + box[3]))
        unit = self.scale * mm
        self._fill_with(colour)
        self._pdf.roundRect(x, y, box[2] * unit, box[3] * unit, radius * unit, stroke=0, fill=1)

    def circle(self, centre: Point, radius: float, colour: Colour) -> None:
        self._fill_with(colour)
        self._pdf.circle(*self._place(centre), radius * self.scale * mm, stroke=0, fill=1)

    def polygon(self, points: Sequence[Point], colour: Colour) -> None:
        self._fill_with(colour)
        self._draw([points], is_filled=True)

    def line(self, points: Sequence[Point], width: float, colour: Colour) -> None:
        self._stroke([points], width, colour)

    def bars(self, ends: NDArray[np.floating], width: float, colour: Colour) -> None:
        self._stroke(ends.reshape(-1, 2, 2).tolist(), width, colour)

    def _stroke(self, lines: Sequence[Sequence[Point]], width: float, colour: Colour) -> None:
        self._pdf.setStrokeColorRGB(*(value / 255 for value in colour))
        self._pdf.setLineWidth(width * self.scale * mm)
        self._pdf.setLineCap(1)
        self._pdf.setLineJoin(1)
        self._draw(lines, is_filled=False)

    def _draw(self, lines: Sequence[Sequence[Point]], *, is_filled: bool) -> None:
        path = self._pdf.beginPath()
        for first, *rest in lines:
            path.moveTo(*self._place(first))
            for point in rest:
                path.lineTo(*self._place(point))
        if lines:
            self._pdf.drawPath(path, stroke=not is_filled, fill=is_filled)

    def text(self, words: str, centre: Point, size: float, colour: Colour) -> None:
        left = centre[0] - width_of(words, size, is_bold=True) / 2
        self.write(words, (left, centre[1]), size, colour, is_bold=True)

    def write(
        self, words: str, start: Point, size: float, colour: Colour, *, is_bold: bool = False
    ) -> None:
        """Write a line that begins at `start`, with its middle at that height."""
        self._fill_with(colour)
        self._pdf.setFont(_FONTS[is_bold], size * self.scale * mm)
        self._pdf.drawString(*self._place((start[0], start[1] + BASELINE * size)), one_line(words))


def width_of(words: str, size: float, *, is_bold: bool = False) -> float:
    return float(pdfmetrics.stringWidth(one_line(words), _FONTS[is_bold], size))


def lines_of(
    words: str, size: float, width: float, most: int, *, is_bold: bool = False
) -> list[str]:
    """The words wrapped into at most `most` lines, and cut short if they need more."""
    lines = simpleSplit(" ".join(words[:LONGEST_TEXT].split()), _FONTS[is_bold], size, width)
    kept = []
    for line in [*lines[: most - 1], " ".join(lines[most - 1 : most + 1])]:
        while width_of(line, size, is_bold=is_bold) > width:
            line = line[: -2 - len(line) // 30] + "…"
        kept.append(line)
    return list(filter(None, kept))
