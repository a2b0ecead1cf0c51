"""A whole board in one go, for thumbnails and exports."""

from simlab.drawing.art import MARGIN, Art, Figure, Moment
from simlab.drawing.canvas import Box, Canvas
from simlab.drawing.layout import arrange, cell_sizes
from simlab.drawing.theme import Theme

PROMINENT_PIXELS = 20


def place_boards(canvas: Canvas, art: Art, area: Box, gap: float, heading: float) -> list[Canvas]:
    """For each board, the canvas whose units are its cells."""
    slots = arrange(art.boards, area, gap, heading)
    cells = cell_sizes(art.boards, slots, area[3] / (1 + 2 * MARGIN))
    return [
        canvas.at(left + (width - columns * cell) / 2, top + (height - rows * cell) / 2, cell)
        for (left, top, width, height), (columns, rows), cell in zip(
            slots, art.boards, cells, strict=True
        )
    ]


def paint_figures(canvas: Canvas, theme: Theme, figures: list[Figure], least: float) -> None:
    """`least` is the smallest size of a prominent figure, in pixels."""
    for figure in figures:
        size = max(1, least * canvas.pixel) if figure.is_prominent else 1
        figure.shape.paint(canvas.at(*figure.centre, size * figure.scale), theme)


def paint_thumbnail(canvas: Canvas, theme: Theme, art: Art, moment: Moment, area: Box) -> None:
    for board, view in enumerate(place_boards(canvas, art, area, area[2] / 30, 0)):
        art.paint_board(view, theme, board, (0, 0, *art.boards[board]))
        paint_figures(view, theme, art.figures(board, moment), 8)
