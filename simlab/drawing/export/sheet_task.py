"""One level on a worksheet: as a task with boxes for the moves, or with its answer."""

import math
from dataclasses import dataclass
from functools import cached_property

from simlab.core.language import translate
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.pdf import Pdf, lines_of, width_of
from simlab.drawing.icons import Icon
from simlab.drawing.renderer import Moment
from simlab.drawing.theme import Theme

WIDTH = 188
TEXT, LINE = 3.7, 4.8
_TITLE, _NAME, _GAP, _BOX = 9, 7, 6, 8.5
_BOXES_IN_A_ROW = int(WIDTH // _BOX)
_MOST_ROWS = 4


@dataclass
class SheetTask:
    """All lengths are millimetres."""

    number: int
    item: ExportItem
    words: str
    is_answer: bool

    @cached_property
    def _lines(self) -> list[str]:
        return lines_of(self.words, TEXT, WIDTH, 5)

    @cached_property
    def _rows_of_boxes(self) -> int:
        """A task has boxes to spare, so that their number gives nothing away."""
        moves = len(self.item.history)
        return min(
            math.ceil((moves if self.is_answer else 1.5 * moves + 4) / _BOXES_IN_A_ROW), _MOST_ROWS
        )

    @property
    def _text_height(self) -> float:
        return (
            _TITLE
            + len(self._lines) * LINE
            + self._rows_of_boxes * _BOX
            + (6 if self.is_answer else 13)
        )

    def layout(self, largest: float, room: float) -> tuple[float, int, float]:
        """The cell size, the boards in a row, and the whole height. Cells are as large as fit."""
        boards = self.item.renderer.boards
        wide, tall = (max(sides) + 0.2 for sides in zip(*boards, strict=True))
        layouts = []
        for across in range(len(boards), 0, -1):
            rows = math.ceil(len(boards) / across)
            width = (WIDTH - _GAP * (across - 1)) / across
            cell = min(largest, width / wide, ((room - self._text_height) / rows - _NAME) / tall)
            layouts.append((cell, across, self._text_height + rows * (cell * tall + _NAME)))
        return max(layouts, key=lambda layout: layout[0])

    def paint(self, page: Pdf, theme: Theme, largest: float, room: float) -> None:
        """`page` has its origin at the task's top left."""
        cell, across, height = self.layout(largest, room)
        for title in lines_of(f"{self.number}.  {self.item.title}", 5, WIDTH, 1, is_bold=True):
            page.write(title, (0, _TITLE / 2), 5, theme.text, is_bold=True)
        for index, line in enumerate(self._lines):
            page.write(line, (0, _TITLE + (index + 0.3) * LINE), TEXT, theme.text)
        top = _TITLE + len(self._lines) * LINE
        self._paint_boards(page.at(0, top), theme, cell, across)
        self._paint_boxes(page.at(0, top + height - self._text_height + 2), theme)

    def _paint_boards(self, page: Pdf, theme: Theme, cell: float, across: int) -> None:
        renderer, views = self.item.renderer, []
        wide, tall = (cell * (max(sides) + 0.2) for sides in zip(*renderer.boards, strict=True))
        gap = min((WIDTH - across * wide) / max(across - 1, 1), 3 * _GAP)
        for board, size in enumerate(renderer.boards):
            row, column = divmod(board, across)
            middle = WIDTH / 2 + (column - (across - 1) / 2) * (wide + gap)
            top = row * (tall + _NAME) + _NAME
            page.text(renderer.name(board), (middle, top - _NAME / 2 + 0.5), TEXT, theme.text)
            views.append(page.at(middle - size[0] * cell / 2, top + 0.1 * cell, cell))
            renderer.paint_board(views[-1], theme, board, (0, 0, *size))
        if self.is_answer:
            self.item.paint_trail(views, theme)
        self.item.paint_figures(views, theme, Moment(self.item.level.start))

    def _paint_boxes(self, page: Pdf, theme: Theme) -> None:
        moves, boxes = self.item.history.moves, self._rows_of_boxes * _BOXES_IN_A_ROW
        if self.is_answer and len(moves) > boxes:
            boxes -= 4
            more = translate("export.more", n=len(moves) - boxes)
            page.write(
                more,
                ((_BOXES_IN_A_ROW - 3.8) * _BOX, (self._rows_of_boxes - 0.5) * _BOX),
                TEXT,
                theme.text,
            )
        for index in range(min(boxes, len(moves)) if self.is_answer else boxes):
            row, column = divmod(index, _BOXES_IN_A_ROW)
            box = page.at(column * _BOX, row * _BOX, _BOX)
            box.line([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], 0.025, theme.outline)
            if self.is_answer:
                Icon(moves[index], theme.text).paint(box.at(0.5, 0.5, 0.6), theme)
        if not self.is_answer:
            y, count = self._rows_of_boxes * _BOX + 5, translate("export.count")
            page.write(translate("export.your_moves"), (0, y), TEXT, theme.muted)
            page.write(count, (WIDTH - 22 - width_of(count, TEXT), y), TEXT, theme.text)
            page.line([(WIDTH - 20, y + 2), (WIDTH - 1, y + 2)], 0.2, theme.text)
