"""One level to be shown, with or without moves, and the parts of its picture."""

from collections.abc import Iterator, Sequence
from itertools import chain

from simlab.core.history import History
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.core.titles import without_seed
from simlab.drawing.canvas import Box, Canvas
from simlab.drawing.colour import Colour
from simlab.drawing.fonts import fitted
from simlab.drawing.renderer import MARGIN, Figure
from simlab.drawing.renderers import renderer_for
from simlab.drawing.still import paint_figures, split_at_trail
from simlab.drawing.theme import Theme
from simlab.drawing.trail.pen import Mark, Pen, paint_marks
from simlab.drawing.trail.route import Trail

NAME_HEIGHT = 28
LEAST_FIGURE = 16


class ExportItem:
    """A level with the title, moves and verdict that an export shows of it."""

    def __init__(
        self,
        level: Level,
        title: str,
        moves: Sequence[Move] = (),
        verdict: str = "",
        optimum: int | None = None,
    ) -> None:
        """`verdict` says in words what the moves achieve, or why there are none.

        `optimum` is the length of the shortest solution, if that has been proved.
        """
        self.level = level
        self.title = without_seed(title)
        self.verdict = verdict
        self.optimum = optimum
        self.renderer = renderer_for(level)
        self.history = History.of(level, moves)
        self._trail = Trail(self.renderer, self.history)

    def paint_boards(self, views: Sequence[Canvas], theme: Theme) -> None:
        for board, (view, size) in enumerate(zip(views, self.renderer.boards, strict=True)):
            self.renderer.paint_board(view, theme, board, (0, 0, *size))
            above = view.at(size[0] / 2, -MARGIN, view.pixel)
            above.text(self.renderer.name(board), (0, -NAME_HEIGHT / 2), 16, theme.text)

    def marks(self, board: int, view: Canvas, theme: Theme) -> Iterator[Mark]:
        """A board's whole trail, in the order of time."""
        cell, length = 1 / view.pixel, len(self.history)
        layout = self._trail.layout(board, length, cell)
        pen = Pen(layout, theme, board, cell, length)
        return chain.from_iterable(map(pen.marks, layout.strokes))

    def figures(self, board: int, view: Canvas, time: float) -> tuple[list[Figure], list[Figure]]:
        """What lies under the trail at a time, and what stands over it."""
        figures = self._trail.figures(board, time, 1 / view.pixel)
        return split_at_trail(figures, 1 / view.pixel, LEAST_FIGURE)

    def paint_game(self, views: Sequence[Canvas], theme: Theme) -> None:
        """The figures and the whole trail."""
        for board, view in enumerate(views):
            under, over = self.figures(board, view, self._trail.still_time)
            paint_figures(view, theme, under, LEAST_FIGURE)
            paint_marks(view, self.marks(board, view, theme))
            paint_figures(view, theme, over, LEAST_FIGURE)


def centred_line(canvas: Canvas, words: str, area: Box, size: int, colour: Colour) -> None:
    if words:
        words, size = fitted(words, size, True, int(area[2]))
        canvas.text(words, (area[0] + area[2] / 2, area[1] + area[3] / 2), size, colour)
