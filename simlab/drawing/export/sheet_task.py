"""One level on a worksheet: as a task with boxes for the moves, or with its answer."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from simlab.core.language import translate
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.pdf import Pdf, lines_of, width_of
from simlab.drawing.icons import Icon
from simlab.drawing.theme import Theme

WIDTH = 188
TEXT, LINE = 3.7, 4.8
_TITLE, _NAME, _GAP, _BOX = 9, 7, 6, 8.5
_BOXES_IN_A_ROW = int(WIDTH // _BOX)
_MOST_ROWS = 4
_MOST_LINES = 5
_BOXES_UNDER_REMARK = 4
"""The boxes of the last row that "and so many more" takes."""
_RIM = 0.1
"""The room on each side of a board for its border, in cells."""


class Layout(NamedTuple):
    """How a task's boards are arranged."""

    cell: float
    boards_in_a_row: int
    height: float
    """The height of the whole task."""


@dataclass
class SheetTask:
    """A numbered level on a page, as a task or as its answer. Lengths are millimetres."""

    number: int
    item: ExportItem
    words: str
    is_answer: bool

    @cached_property
    def _lines(self) -> list[str]:
        return lines_of(self.words, TEXT, WIDTH, _MOST_LINES)

    @cached_property
    def _rows_of_boxes(self) -> int:
        moves = len(self.item.history)
        # A task has boxes to spare, so that their number gives nothing away.
        boxes = moves if self.is_answer else 1.5 * moves + 4
        return min(math.ceil(boxes / _BOXES_IN_A_ROW), _MOST_ROWS)

    @property
    def _text_height(self) -> float:
        """The height of all but the boards."""
        foot = 6 if self.is_answer else 13
        return _TITLE + len(self._lines) * LINE + self._rows_of_boxes * _BOX + foot

    @property
    def _board_room(self) -> tuple[float, float]:
        """The width and height, in cells, that each of the boards fits into."""
        widths, heights = zip(*self.item.renderer.boards, strict=True)
        return max(widths) + 2 * _RIM, max(heights) + 2 * _RIM

    def layout(self, largest: float, room: float) -> Layout:
        """The layout with the largest cells, up to `largest`, that is no higher than `room`."""
        boards = self.item.renderer.boards
        wide, tall = self._board_room
        layouts = []
        for across in range(len(boards), 0, -1):
            rows = math.ceil(len(boards) / across)
            width = (WIDTH - _GAP * (across - 1)) / across
            height = (room - self._text_height) / rows - _NAME
            cell = min(largest, width / wide, height / tall)
            layouts.append(Layout(cell, across, self._text_height + rows * (cell * tall + _NAME)))
        return max(layouts, key=lambda layout: layout.cell)

    def paint(self, page: Pdf, theme: Theme, largest: float, room: float) -> None:
        """Paint the task, with its top left at the origin of `page`."""
        cell, across, height = self.layout(largest, room)
        for title in lines_of(f"{self.number}.  {self.item.title}", 5, WIDTH, 1, is_bold=True):
            page.write(title, (0, _TITLE / 2), 5, theme.text, is_bold=True)
        for index, line in enumerate(self._lines):
            page.write(line, (0, _TITLE + (index + 0.3) * LINE), TEXT, theme.text)
        top = _TITLE + len(self._lines) * LINE
        self._paint_boards(page.at(0, top), theme, cell, across)
        below = page.at(0, top + height - self._text_height + 2)
        if self.is_answer:
            self._paint_moves(below, theme)
        else:
            self._paint_blanks(below, theme)

    def _paint_boards(self, page: Pdf, theme: Theme, cell: float, across: int) -> None:
        renderer = self.item.renderer
        views = []
        wide, tall = (cell * side for side in self._board_room)
        gap = min((WIDTH - across * wide) / max(across - 1, 1), 3 * _GAP)
        for board, size in enumerate(renderer.boards):
            row, column = divmod(board, across)
            middle = WIDTH / 2 + (column - (across - 1) / 2) * (wide + gap)
            top = row * (tall + _NAME) + _NAME
            page.text(renderer.name(board), (middle, top - _NAME / 2 + 0.5), TEXT, theme.text)
            views.append(page.at(middle - size[0] * cell / 2, top + _RIM * cell, cell))
            renderer.paint_board(views[-1], theme, board, (0, 0, *size))
        shown = self.item if self.is_answer else ExportItem(self.item.level, self.item.title)
        shown.paint_game(views, theme)

    def _paint_moves(self, page: Pdf, theme: Theme) -> None:
        moves = self.item.history.moves
        boxes = self._rows_of_boxes * _BOXES_IN_A_ROW
        if len(moves) > boxes:
            boxes -= _BOXES_UNDER_REMARK
            x = (_BOXES_IN_A_ROW - _BOXES_UNDER_REMARK + 0.2) * _BOX
            y = (self._rows_of_boxes - 0.5) * _BOX
            page.write(translate("export.more", n=len(moves) - boxes), (x, y), TEXT, theme.text)
        for index, move in enumerate(moves[:boxes]):
            box = _paint_box(page, theme, index)
            Icon(move, theme.text).paint(box.at(0.5, 0.5, 0.6), theme)

    def _paint_blanks(self, page: Pdf, theme: Theme) -> None:
        for index in range(self._rows_of_boxes * _BOXES_IN_A_ROW):
            _paint_box(page, theme, index)
        y = self._rows_of_boxes * _BOX + 5
        count = translate("export.count")
        page.write(translate("export.your_moves"), (0, y), TEXT, theme.muted)
        page.write(count, (WIDTH - 22 - width_of(count, TEXT), y), TEXT, theme.text)
        page.line([(WIDTH - 20, y + 2), (WIDTH - 1, y + 2)], 0.2, theme.text)


def _paint_box(page: Pdf, theme: Theme, index: int) -> Pdf:
    """Paint the box for one move, and give the view in which it is the unit square."""
    row, column = divmod(index, _BOXES_IN_A_ROW)
    box = page.at(column * _BOX, row * _BOX, _BOX)
    box.line([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)], 0.025, theme.outline)
    return box
