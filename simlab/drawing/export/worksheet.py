"""A4 pages of levels to solve with coins and a pencil, and their answers on pages of their own."""

from collections.abc import Sequence
from dataclasses import dataclass

from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.pdf import PAGE, Pdf, lines_of, width_of
from simlab.drawing.export.sheet_task import LINE, TEXT, WIDTH, SheetTask
from simlab.drawing.theme import Theme, load_theme

_MARGIN, _HEAD, _FOOT = 11, 13, 6
_COIN, _ANSWER_CELL, _LARGEST_CELL = 20, 7, 32
"""Cell sizes in millimetres. A task's cells take a coin as the walker."""
_BLANKS = {"export.name": (62, 136), "export.date": (142, WIDTH)}
"""What a pupil fills in at the top of a page, with its left and right end."""


@dataclass
class _Part:
    """The tasks or the answers, under a heading and the rules that hold for all."""

    heading: str
    rules: list[str]
    tasks: list[SheetTask]
    cell: float
    """The size that a cell gets if the page allows, and exceeds if there is room to spare."""

    @property
    def room(self) -> float:
        return PAGE[1] - 2 * _MARGIN - _HEAD - _FOOT - len(self.rules) * LINE

    def height(self, tasks: Sequence[SheetTask], cell: float) -> float:
        return sum(task.layout(cell, self.room).height for task in tasks)

    def pages(self) -> list[list[SheetTask]]:
        """The tasks on as few pages as possible, and those evenly filled."""
        fewest = len(self._fill(self.room))
        limits = (self.room * percent / 100 for percent in range(30, 101))
        return next(pages for pages in map(self._fill, limits) if len(pages) == fewest)

    def _fill(self, limit: float) -> list[list[SheetTask]]:
        pages: list[list[SheetTask]] = []
        for task in self.tasks:
            if pages and self.height([*pages[-1], task], self.cell) <= limit:
                pages[-1].append(task)
            else:
                pages.append([task])
        return pages


def as_pdf(items: Sequence[ExportItem], *, has_answers: bool) -> bytes:
    pdf = Pdf(translate("export.worksheet"))
    theme = load_theme("paper")
    rules = [list(map(str, item.renderer.rules())) for item in items]
    is_common = {rule: all(rule in own for own in rules) for own in rules for rule in own}
    common = " ".join(rule for rule, holds in is_common.items() if holds)
    tasks, answers = [], []
    for number, (item, own) in enumerate(zip(items, rules, strict=True), 1):
        sentences = dict.fromkeys([*own, str(item.level.note)])  # A note may repeat a rule.
        words = [sentence for sentence in sentences if not is_common.get(sentence)]
        tasks.append(SheetTask(number, item, " ".join(words), is_answer=False))
        answers.append(SheetTask(number, item, f"{item.verdict} {item.level.hint}", is_answer=True))
    lead = [*lines_of(common, TEXT, WIDTH, 5), *lines_of(_how_to_write(items), TEXT, WIDTH, 3)]
    parts = [_Part(translate("export.worksheet"), lead, tasks, _COIN)]
    if has_answers:
        parts.append(_Part(translate("export.answers"), [], answers, _ANSWER_CELL))
    for part in parts:
        pages = part.pages()
        for index, page in enumerate(pages, 1):
            _paint_page(pdf.at(_MARGIN, _MARGIN), theme, part, page)
            footer = translate("export.page", index=index, count=len(pages))
            left = PAGE[0] - _MARGIN - width_of(footer, 3)
            pdf.write(footer, (left, PAGE[1] - _MARGIN), 3, theme.muted)
            pdf.end_page()
    return pdf.document()


def _how_to_write(items: Sequence[ExportItem]) -> str:
    has_jumps = any(Move.JUMP_RIGHT in item.level.moves for item in items)
    keys = ["export.typed", "export.jump"] if has_jumps else ["export.typed"]
    return " ".join(map(translate, keys))


def _paint_page(page: Pdf, theme: Theme, part: _Part, tasks: list[SheetTask]) -> None:
    page.write(part.heading, (0, 4), 7, theme.text, is_bold=True)
    if not tasks[0].is_answer:
        for key, (left, right) in _BLANKS.items():
            label = f"{translate(key)}:"
            page.write(label, (left, 5), TEXT, theme.text)
            page.line([(left + width_of(label, TEXT) + 2, 7), (right, 7)], 0.2, theme.text)
    for index, line in enumerate(part.rules):
        page.write(line, (0, _HEAD + index * LINE), TEXT, theme.text)
    sizes = range(_LARGEST_CELL, int(part.cell), -1)
    cell = next((size for size in sizes if part.height(tasks, size) <= part.room), part.cell)
    spare = min((part.room - part.height(tasks, cell)) / len(tasks), 16)
    top = _HEAD + len(part.rules) * LINE
    for task in tasks:
        page.line([(0, top), (WIDTH, top)], 0.2, theme.outline)
        task.paint(page.at(0, top + spare / 4), theme, cell, part.room)
        top += task.layout(cell, part.room).height + spare
