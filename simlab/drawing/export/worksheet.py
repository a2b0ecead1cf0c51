"""A4 pages of levels to solve with a pencil, and their answers on pages of their own."""

from collections.abc import Sequence
from itertools import groupby

import pygame
from PIL import Image

from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.drawing.canvas import Box, Canvas
from simlab.drawing.export.item import ExportItem, centred_line
from simlab.drawing.export.poster import encoded, halved
from simlab.drawing.fonts import wrapped
from simlab.drawing.raster import Raster
from simlab.drawing.theme import Theme, load_theme

_PAGE = (827, 1169)  # A4 in hundredths of an inch.
_MARGIN, _HEAD, _LINE = 60, 96, 22
_BODY: Box = (_MARGIN, 40 + _HEAD, _PAGE[0] - 2 * _MARGIN, _PAGE[1] - _HEAD - 90)
_ARROWS = str.maketrans("UDLR", "↑↓←→")
_Task = tuple[int, ExportItem]


def as_pdf(items: Sequence[ExportItem], _: Theme) -> bytes:
    pages = _paginate(list(enumerate(items, 1)))
    first, *rest = (_page(tasks, is_answer) for is_answer in (False, True) for tasks in pages)
    title = translate("export.worksheet")
    return encoded(
        first, "PDF", save_all=True, append_images=rest, resolution=300, quality=85, title=title
    )


def _thirds(item: ExportItem) -> int:
    """How much of a page a level needs for a pencil to fit between its walls."""
    rows = max(height for _, height in item.renderer.boards) * (1 + (len(item.renderer.boards) > 4))
    return 1 if rows <= 8 else 2 if rows <= 24 else 3


def _paginate(tasks: list[_Task]) -> list[list[_Task]]:
    pages: list[list[_Task]] = [[]]
    for task in tasks:
        if sum(_thirds(item) for _, item in [*pages[-1], task]) > 3:
            pages.append([])
        pages[-1].append(task)
    return pages


def _page(tasks: list[_Task], is_answer: bool) -> Image.Image:
    theme, surface = load_theme("paper"), pygame.Surface((6 * _PAGE[0], 6 * _PAGE[1]), depth=32)
    surface.fill(theme.background)
    canvas = Raster(surface, 6)
    left, top, width, height = _BODY
    heading = translate("export.answers" if is_answer else "export.worksheet")
    centred_line(canvas, heading, (left, 40, width, 36), 24, theme.text)
    if not is_answer:
        rules = " ".join(
            dict.fromkeys(str(rule) for _, item in tasks for rule in item.renderer.rules())
        )
        _paint_lines(canvas, theme, rules, (left, 78, width, 54), 13)
    for index, item in tasks:
        share = height * _thirds(item) / 3
        _paint_task(canvas, theme, index, item, (left, top, width, share - 12), is_answer)
        top += share
    return halved(surface).convert("L")


def _paint_task(
    canvas: Canvas, theme: Theme, index: int, item: ExportItem, area: Box, is_answer: bool
) -> None:
    left, top, width, height = area
    canvas.line([(left, top), (left + width, top)], 0.7, theme.outline)
    centred_line(canvas, f"{index}.  {item.title}", (left, top + 4, width, 28), 18, theme.text)
    level = item.level
    task = " ".join(
        str(part) for part in (level.note, *item.renderer.special_rules(level.start)) if part
    )
    centred_line(
        canvas,
        item.verdict if is_answer else task,
        (left, top + 30, width, _LINE),
        14,
        theme.muted,
    )
    foot = 2 * _LINE * _thirds(item)
    boards = (left, top + 52, width, height - 56 - foot)
    item.paint(canvas, theme, boards, with_trail=is_answer)
    bottom = top + height
    if is_answer:
        _paint_lines(
            canvas, theme, _arrows(item.history.moves), (left, bottom - foot, width, foot), 16
        )
    else:
        canvas.text(translate("export.your_moves"), (left + 48, bottom - 14), 14, theme.text)
        canvas.line([(left + 100, bottom - 6), (left + width, bottom - 6)], 0.7, theme.text)


def _paint_lines(canvas: Canvas, theme: Theme, words: str, area: Box, size: int) -> None:
    left, top, width, height = area
    step = size * 1.35
    room, lines = int(height / step), wrapped(words, size, True, int(width))
    for index, line in enumerate([*lines[: room - 1], " ".join(lines[room - 1 :])]):
        centred_line(canvas, line, (left, top + index * step, width, step), size, theme.text)


def _arrows(moves: Sequence[Move]) -> str:
    runs = ((move.translate(_ARROWS), len(list(run))) for move, run in groupby(moves))
    return " ".join(
        f"{count}{arrow}" if count > 2 else " ".join([arrow] * count) for arrow, count in runs
    )
