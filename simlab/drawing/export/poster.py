"""Levels one below the other, each with its title, trail and legend: PNG, SVG and GIF."""

import io
import math
from collections import deque
from collections.abc import Iterator, Sequence

import pygame
from PIL import Image

from simlab.core.language import number, translate
from simlab.drawing.canvas import Box, Canvas
from simlab.drawing.export import gif
from simlab.drawing.export.item import LEAST_FIGURE, NAME_HEIGHT, ExportItem, centred_line
from simlab.drawing.export.svg import Svg
from simlab.drawing.fonts import wrapped
from simlab.drawing.icons import Icon
from simlab.drawing.layout import arrange, cell_sizes
from simlab.drawing.raster import Raster
from simlab.drawing.renderer import MARGIN
from simlab.drawing.still import paint_figures, place_boards
from simlab.drawing.theme import Theme
from simlab.drawing.trail.pen import Layer, Mark, paint_marks

_WIDTH, _BORDER, _TITLE, _LINE = 960, 24, 48, 30
_TALLEST_BOARDS, _LARGEST_CELL, _GAP = 720, 110, 24
_KEY, _KEYS_IN_A_ROW, _MOST_KEY_ROWS = 25, 36, 5
_KEYS_UNDER_REMARK = 4
"""The places in the last row that "and so many more" takes."""
_FRAMES_A_STEP = 5
_MOST_FRAMES, _FRAMES_OF_ALL_LEVELS = 160, 800  # Drawing one takes about 40 ms.
_MOVES_AT_ONCE = 10_000  # Painting takes memory for each of them.
_FRAME_MILLISECONDS, _PAUSE_MILLISECONDS = 60, 1500


def _boards_area(item: ExportItem) -> Box:
    """The room for the boards, which is only as high as they really need."""
    width, boards = _WIDTH - 2 * _BORDER, item.renderer.boards
    slots = arrange(boards, (0, 0, width, _TALLEST_BOARDS), _GAP, NAME_HEIGHT)
    cells = cell_sizes(boards, slots, _LARGEST_CELL)
    tallest = max(cell * (size[1] + 2 * MARGIN) for cell, size in zip(cells, boards, strict=True))
    rows = len({top for _, top, _, _ in slots})
    height = min(_TALLEST_BOARDS, rows * (tallest + NAME_HEIGHT + _GAP / 2))
    return _BORDER, _TITLE + 8, width, height


def _views(canvas: Canvas, item: ExportItem) -> list[Canvas]:
    return place_boards(canvas, item.renderer, _boards_area(item), _GAP, NAME_HEIGHT)


def _height(item: ExportItem) -> int:
    lines = _lines_for_moves(item) + len(_verdict_lines(item))
    return math.ceil(_TITLE + _boards_area(item)[3] + lines * _LINE + _BORDER)


def _paint_surroundings(canvas: Canvas, theme: Theme, item: ExportItem) -> None:
    left, top, width, height = _boards_area(item)
    canvas.rect((0, 0, _WIDTH, _height(item)), theme.background)
    centred_line(canvas, item.title, (left, 8, width, _TITLE), 24, theme.text)
    top += height
    if item.history.moves:
        _paint_legend(canvas.at(_WIDTH / 2, top + _LINE / 2), theme, len(item.history))
    top += _lines_for_moves(item) * _LINE
    for row, line in enumerate(_verdict_lines(item)):
        centred_line(canvas, line, (left, top + row * _LINE, width, _LINE), 16, theme.text)


def _paint_legend(canvas: Canvas, theme: Theme, moves: int) -> None:
    for step in range(100):
        canvas.line([(3 * step - 150, 0), (3 * step - 147, 0)], 8, theme.time_colour(step / 99))
    canvas.text(translate("export.start"), (-200, 0), 15, theme.muted)
    canvas.text(translate("export.move", index=number(moves)), (208, 0), 15, theme.muted)


def _verdict_lines(item: ExportItem) -> tuple[str, ...]:
    return wrapped(item.verdict, 16, True, _WIDTH - 2 * _BORDER) if item.verdict else ()


def _lines_for_moves(item: ExportItem) -> int:
    """The legend and the rows of keys."""
    return 1 + _key_rows(item) if item.history.moves else 0


def _key_rows(item: ExportItem) -> int:
    return min(math.ceil(len(item.history) / _KEYS_IN_A_ROW), _MOST_KEY_ROWS)


def _paint_keys(canvas: Canvas, theme: Theme, item: ExportItem, time: float) -> None:
    """Paint the keys, each over its colour once it is made. Of very many, those round `time`."""
    moves = item.history.moves
    if not moves:
        return
    _, top, _, height = _boards_area(item)
    left = (_WIDTH - min(len(moves), _KEYS_IN_A_ROW) * _KEY) / 2

    def key_at(place: int) -> Canvas:
        row, column = divmod(place, _KEYS_IN_A_ROW)
        return canvas.at(left + (column + 0.5) * _KEY, top + height + (row + 1.5) * _LINE)

    room = _key_rows(item) * _KEYS_IN_A_ROW
    if len(moves) > room:
        room -= _KEYS_UNDER_REMARK
    first = int(time) // room * room if time < len(moves) else 0
    for index, move in enumerate(moves[first : first + room], first):
        key = key_at(index - first)
        is_made = index < time
        Icon(move, theme.text if is_made else theme.outline).paint(key.at(0, -2, 17), theme)
        if is_made:
            key.rect((-10, 9, 20, 3), theme.time_colour((index + 0.5) / len(moves)), 1.5)
    left_out = len(moves) - first - room
    if left_out > 0:
        key_at(room + 1).text(translate("export.more", n=left_out), (8, 0), 13, theme.muted)


def _paint_all(canvas: Canvas, theme: Theme, items: Sequence[ExportItem]) -> None:
    for item in items:
        _paint_surroundings(canvas, theme, item)
        views = _views(canvas, item)
        item.paint_boards(views, theme)
        item.paint_game(views, theme)
        _paint_keys(canvas, theme, item, len(item.history))
        canvas = canvas.at(0, _height(item))


def as_svg(items: Sequence[ExportItem], theme: Theme) -> bytes:
    canvas = Svg(_WIDTH, sum(map(_height, items)))
    _paint_all(canvas, theme, items)
    return canvas.document().encode()


def as_png(items: Sequence[ExportItem], theme: Theme) -> bytes:
    sheet = Image.new("RGB", (2 * _WIDTH, 2 * sum(map(_height, items))))
    top = 0
    for item in items:
        surface = pygame.Surface((4 * _WIDTH, 4 * _height(item)), depth=32)
        _paint_all(Raster(surface, 4), theme, [item])
        sheet.paste(halved(surface), (0, top))
        top += 2 * _height(item)
    return encoded_png(sheet)


def as_gif(items: Sequence[ExportItem], theme: Theme) -> bytes:
    """An animation of one level after the other. Each holds its first and its last frame."""
    height = max(map(_height, items))
    parts = [gif.header((_WIDTH, height))]
    frames_each = min(max(_FRAMES_OF_ALL_LEVELS // len(items), 2), _MOST_FRAMES)
    for item in items:
        times = _times(item, frames_each)
        # With fewer frames than it wants, a level still takes its time.
        milliseconds = _FRAME_MILLISECONDS * len(_times(item, _MOST_FRAMES)) // len(times)
        durations = [milliseconds] * len(times)
        durations[0] = durations[-1] = _PAUSE_MILLISECONDS
        frames = zip(_frames(item, theme, height, times), durations, strict=True)
        parts += gif.scene(frames, _last_frame(item, theme, height))
    return b"".join([*parts, gif.TRAILER])


def _last_frame(item: ExportItem, theme: Theme, height: int) -> Image.Image:
    """The frame with the whole trail, and so with all colours."""
    steps = [*range(_MOVES_AT_ONCE, len(item.history), _MOVES_AT_ONCE), len(item.history)]
    return deque(_frames(item, theme, height, steps), maxlen=1).pop()


def _frames(
    item: ExportItem, theme: Theme, height: int, times: Sequence[float]
) -> Iterator[Image.Image]:
    ground = pygame.Surface((2 * _WIDTH, 2 * height), depth=32)
    ground.fill(theme.background)
    _paint_surroundings(Raster(ground, 2), theme, item)
    views = _views(Raster(ground, 2), item)
    item.paint_boards(views, theme)
    layers = {layer: pygame.Surface(ground.get_size(), pygame.SRCALPHA) for layer in Layer}
    trails = [_revealed(item.marks(board, view, theme), times) for board, view in enumerate(views)]
    for time in times:
        frame = ground.copy()
        views = _views(Raster(frame, 2), item)
        figures = [item.figures(board, view, time) for board, view in enumerate(views)]
        for view, (under, _) in zip(views, figures, strict=True):
            paint_figures(view, theme, under, LEAST_FIGURE)
        new = list(map(next, trails))
        for layer, surface in layers.items():
            overlays = _views(Raster(surface, 2), item)
            for overlay, marks in zip(overlays, new, strict=True):
                paint_marks(overlay, (mark for mark in marks if mark.layer is layer))
            frame.blit(surface)
        for view, (_, over) in zip(views, figures, strict=True):
            paint_figures(view, theme, over, LEAST_FIGURE)
        _paint_keys(Raster(frame, 2), theme, item, time)
        yield halved(frame)


def _revealed(marks: Iterator[Mark], times: Sequence[float]) -> Iterator[list[Mark]]:
    """For each time, the marks that have appeared since the time before."""
    waiting = next(marks, None)
    for time in times:
        appeared = []
        while waiting and waiting.time < time:
            appeared.append(waiting)
            waiting = next(marks, None)
        yield appeared


def _times(item: ExportItem, most: int) -> list[float]:
    """The time of each frame: every move in motion if there are few, or else some states."""
    history = item.history
    times = []
    for index, move in enumerate(history.moves[:most]):
        frames = round(_FRAMES_A_STEP * item.renderer.pace(history.state_at(index), move))
        times += [index + frame / frames for frame in range(frames)]
    if len(times) >= most:
        count = min(len(history), most - 1)
        times = [index * len(history) // count for index in range(count)]
    return [*times, len(history)]


def halved(surface: pygame.Surface) -> Image.Image:
    image = Image.frombytes("RGB", surface.get_size(), pygame.image.tobytes(surface, "RGB"))
    return image.reduce(2)


def encoded_png(image: Image.Image) -> bytes:
    buffer = io.BytesIO()
    image.save(buffer, "PNG")
    return buffer.getvalue()
