"""Painting that is the same for every puzzle."""

import numpy as np

from simlab.drawing.canvas import Box, Canvas
from simlab.drawing.layout import arrange, cell_sizes
from simlab.drawing.renderer import MARGIN, Figure, Region, Renderer, Size
from simlab.drawing.theme import Theme

PROMINENT_PIXELS = 20
_ROOMY = 14
"""From this many pixels a cell, there is room for grid lines."""


def place_boards(
    canvas: Canvas, renderer: Renderer, area: Box, gap: float, heading: float
) -> list[Canvas]:
    """A canvas for each board, whose units are its cells."""
    slots = arrange(renderer.boards, area, gap, heading)
    cells = cell_sizes(renderer.boards, slots, area[3] / (1 + 2 * MARGIN))
    return [
        canvas.at(left + (width - columns * cell) / 2, top + (height - rows * cell) / 2, cell)
        for (left, top, width, height), (columns, rows), cell in zip(
            slots, renderer.boards, cells, strict=True
        )
    ]


def paint_floor(canvas: Canvas, theme: Theme, region: Region) -> None:
    left, top, right, bottom = region
    canvas.rect((left, top, right - left, bottom - top), theme.floor)
    if canvas.pixel * _ROOMY <= 1:
        lines = [(x, top, x, bottom) for x in range(left + 1, right)]
        lines += [(left, y, right, y) for y in range(top + 1, bottom)]
        canvas.bars(np.array(lines, float).reshape(-1, 4), max(canvas.pixel, 0.015), theme.grid)


def paint_border(canvas: Canvas, theme: Theme, size: Size, region: Region, width: float) -> None:
    w, h = size
    left, top, right, bottom = region
    sides = np.array([(0, 0, w, 0), (0, h, w, h), (0, 0, 0, h), (w, 0, w, h)], float)
    canvas.bars(sides.clip((left - 1, top - 1) * 2, (right + 1, bottom + 1) * 2), width, theme.wall)


def paint_figures(canvas: Canvas, theme: Theme, figures: list[Figure], least: float) -> None:
    """Paint figures back to front. A prominent one is at least `least` pixels large."""
    for figure in figures:
        size = max(1, least * canvas.pixel) if figure.is_prominent else 1
        figure.shape.paint(canvas.at(*figure.centre, size * figure.scale), theme)


def split_at_trail(
    figures: list[Figure], cell: float, least: float
) -> tuple[list[Figure], list[Figure]]:
    """The figures under the trail and over it. All lie over it where they outgrow their cells."""
    under = [figure for figure in figures if figure.is_on_floor and cell >= least]
    return under, [figure for figure in figures if figure not in under]
