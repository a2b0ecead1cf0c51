"""A level as a card in the browser: its thumbnail, title and best result."""

import contextlib
from enum import Enum
from functools import cached_property, lru_cache, partial
from pathlib import Path

import pygame
from pygame import FRect

from simlab.app.storage.progress import Best, Progress
from simlab.app.storage.recent_levels import RecentLevel
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.space import GAP, cut_left, cut_top
from simlab.core.errors import LevelError
from simlab.core.language import translate
from simlab.core.level import Level
from simlab.drawing.icons import Icon
from simlab.drawing.raster import smooth, stamp
from simlab.drawing.renderer import Moment
from simlab.drawing.renderers import renderer_for
from simlab.drawing.still import paint_thumbnail
from simlab.drawing.theme import Theme
from simlab.formats.decoding import read_text
from simlab.puzzles import puzzle_of
from simlab.puzzles.folder import Content, content_of
from simlab.puzzles.lessons import Lesson, load_lesson
from simlab.puzzles.reading import parse

CardSource = Path | RecentLevel
_FINE_HEIGHT = 120
"""From this many pixels, a thumbnail looks smooth with a quarter of the samples."""
_parse = lru_cache(maxsize=128)(parse)


class _Badge(Enum):
    """What a card is marked as. Each value is the name of its icon."""

    LESSON = "play"
    SOLVED = "check"
    """The level was solved without help."""
    PERFECT = "star"


class Card:
    """A level, which is read when its picture or its result is first needed."""

    def __init__(
        self, name: str, source: CardSource, optimum: int | None, progress: Progress
    ) -> None:
        self.name = name
        self.source = source
        self.is_too_large = False
        """Such a level is not read, and shows only its name."""
        self._optimum = optimum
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
    def _standing(self) -> tuple[_Badge | None, str]:
        """The badge and the words below the title."""
        if self.lesson:
            return _Badge.LESSON, translate("browser.lesson", n=len(self.lesson.steps))
        if not self._level:
            return None, translate("browser.open" if self.is_too_large else "browser.unreadable")
        has_optimum = puzzle_of(self._level).lengths_differ(self._level)
        best, optimum = self._best, self._optimum
        if not best:
            key = "browser.optimum" if has_optimum and optimum else "browser.unsolved"
            return None, translate(key, n=optimum)
        if best.was_helped:
            return None, translate("browser.helped", n=best.length)
        if not has_optimum:
            return _Badge.PERFECT, translate("browser.solved", n=best.length)
        if best.earns_star(optimum):
            return _Badge.PERFECT, translate("browser.perfect", n=best.length)
        key = "browser.solved_of" if optimum else "browser.solved"
        return _Badge.SOLVED, translate(key, n=best.length, optimum=optimum)

    @property
    def has_star(self) -> bool:
        return self._standing[0] is _Badge.PERFECT

    def draw(self, frame: Frame, area: FRect) -> None:
        theme, level = frame.theme, self._level
        area = area.inflate(-3 * GAP, -2.5 * GAP)
        is_long = frame.width_of(self._title, SMALL, bold=True) > area.width
        box = frame.pixels(cut_top(area, 72 if is_long else 84, 4))
        if level:
            stamp(frame.surface, _thumbnail(level, box.size, theme), box.topleft)
        if is_long:
            first, *rest = frame.lines_of(self._title, area.width) or ("",)
            for line in (first, " ".join(rest)):
                frame.text(line, cut_top(area, 18), SMALL, bold=True)
        else:
            frame.text(self._title, cut_top(area, 24), bold=True)
        badge, words = self._standing
        if badge:
            colour = {
                _Badge.LESSON: theme.accent,
                _Badge.SOLVED: theme.good,
                _Badge.PERFECT: theme.gold,
            }[badge]
            frame.shape(Icon(badge.value, colour), cut_left(area, 16, 4).center, 16)
        frame.text(words, area, SMALL, theme.muted)


@lru_cache(maxsize=128)
def _thumbnail(level: Level, size: tuple[int, int], theme: Theme) -> pygame.Surface:
    renderer = renderer_for(level)
    moment = Moment(level.start)
    area = (0, 0, *size)
    paint = partial(paint_thumbnail, theme=theme, renderer=renderer, moment=moment, area=area)
    return smooth(size, paint, 4 if size[1] < _FINE_HEIGHT else 2)
