"""A level as a card in the browser: its thumbnail, title and best result."""

import contextlib
from functools import cached_property, lru_cache
from pathlib import Path

import pygame
from pygame import FRect

from simlab.app.board.bars import cut_number
from simlab.app.storage.progress import Best, Progress
from simlab.app.storage.recent_levels import RecentLevel
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.space import GAP, cut_left, cut_top
from simlab.core.campaign import Entry
from simlab.core.errors import LevelError
from simlab.core.language import translate
from simlab.core.level import Level
from simlab.drawing.canvas import Canvas
from simlab.drawing.icons import Icon
from simlab.drawing.raster import smooth, stamp
from simlab.drawing.renderer import Moment
from simlab.drawing.renderers import renderer_for
from simlab.drawing.still import paint_figures, place_boards
from simlab.drawing.theme import Theme
from simlab.formats.decoding import read_text
from simlab.puzzles import puzzle_of
from simlab.puzzles.folder import Content, content_of
from simlab.puzzles.lessons import Lesson, load_lesson
from simlab.puzzles.reading import parse

CardSource = Path | RecentLevel
_FIGURE_PIXELS = 8
_FINE_HEIGHT = 120
"""From this many pixels, a thumbnail looks smooth with a quarter of the samples."""
_parse = lru_cache(maxsize=128)(parse)


class Card:
    """A level, which is read when its picture or its result is first needed."""

    def __init__(self, source: CardSource, entry: Entry | None, progress: Progress) -> None:
        self.name = entry.name if entry else name_of(source)
        self.source = source
        self.is_too_large = False
        """Such a level is not read, and shows only its name."""
        self.entry = entry
        self._progress = progress

    @property
    def size(self) -> int:
        """About how many bytes there are to read."""
        with contextlib.suppress(OSError):
            source = self.source
            return source.stat().st_size if isinstance(source, Path) else len(source.text)
        return 0

    @cached_property
    def lesson(self) -> Lesson | None:
        if self.is_too_large:
            return None
        with contextlib.suppress(LevelError):
            if isinstance(self.source, Path) and content_of(self.source) is Content.LESSON:
                return load_lesson(self.source)
        return None

    @cached_property
    def _level(self) -> Level | None:
        if self.is_too_large:
            return None
        with contextlib.suppress(LevelError):
            if isinstance(self.source, RecentLevel):
                return _parse(self.source.text)
            return self.lesson.steps[0].level if self.lesson else _parse(read_text(self.source))
        return None

    @property
    def _title(self) -> str:
        titled = self.lesson or self._level
        if title := str(titled.title) if titled else "":
            return title
        return self.source.name if isinstance(self.source, Path) else translate("play.untitled")

    @cached_property
    def _best(self) -> Best | None:
        return self._progress.best(self._level) if self._level else None

    @property
    def is_solved(self) -> bool:
        """Whether the level was solved, with or without help."""
        return self._best is not None

    @cached_property
    def _standing(self) -> tuple[str | None, str]:
        """The name of the icon, and the words below the title."""
        if self.lesson:
            return "play", translate("browser.lesson", n=len(self.lesson.steps))
        if not self._level:
            return None, translate("browser.open" if self.is_too_large else "browser.unreadable")
        has_optimum = puzzle_of(self._level).lengths_differ(self._level)
        best, optimum = self._best, self.entry.optimum if self.entry else None
        if not best:
            key = "browser.optimum" if has_optimum and optimum else "browser.unsolved"
            return None, translate(key, n=optimum)
        if best.was_helped:
            return None, translate("browser.helped", n=best.length)
        if not has_optimum:
            return "star", translate("browser.solved", n=best.length)
        if best.earns_star(optimum):
            return "star", translate("browser.perfect", n=best.length)
        key = "browser.solved_of" if optimum else "browser.solved"
        return "check", translate(key, n=best.length, optimum=optimum)

    @property
    def has_star(self) -> bool:
        return self._standing[0] == "star"

    def draw(self, frame: Frame, area: FRect) -> None:
        theme, level = frame.theme, self._level
        area = area.inflate(-3 * GAP, -2.5 * GAP)
        box = frame.pixels(cut_top(area, 76, 2))
        if level:
            stamp(frame.surface, _thumbnail(level, box.size, theme), box.topleft)
        row = cut_top(area, 34)
        cut_number(frame, row, self.entry, SMALL)
        if frame.width_of(self._title, SMALL, bold=True) > row.width:
            first, *rest = frame.lines_of(self._title, row.width) or ("",)
            for line in (first, " ".join(rest)):
                frame.text(line, cut_top(row, 17), SMALL, bold=True)
        else:
            frame.text(self._title, row, bold=True)
        icon, words = self._standing
        if icon:
            colour = {"play": theme.accent, "check": theme.good, "star": theme.gold}[icon]
            frame.shape(Icon(icon, colour), cut_left(area, 16, 4).center, 16)
        frame.text(words, area, SMALL, theme.muted)


def name_of(source: CardSource) -> str:
    return str(source) if isinstance(source, Path) else source.name


@lru_cache(maxsize=128)
def _thumbnail(level: Level, size: tuple[int, int], theme: Theme) -> pygame.Surface:
    renderer = renderer_for(level)

    def paint(canvas: Canvas) -> None:
        views = place_boards(canvas, renderer, (0, 0, *size), size[0] / 30, 0)
        for board, view in enumerate(views):
            renderer.paint_board(view, theme, board, (0, 0, *renderer.boards[board]))
            paint_figures(view, theme, renderer.figures(board, Moment(level.start)), _FIGURE_PIXELS)

    return smooth(size, paint, 4 if size[1] < _FINE_HEIGHT else 2)
