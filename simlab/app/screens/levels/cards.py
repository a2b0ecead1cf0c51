"""A level as a card in the browser: its thumbnail, title and best result."""

import contextlib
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
from simlab.puzzles import puzzle_of
from simlab.puzzles.folder import Content, content_of
from simlab.puzzles.lessons import Lesson, load_lesson
from simlab.puzzles.reading import load, parse

CardSource = Path | RecentLevel


class Card:
    """A level, which is read when it first scrolls into view."""

    def __init__(
        self, name: str, source: CardSource, optimum: int | None, progress: Progress
    ) -> None:
        self.name = name
        self.source = source
        self.was_drawn = self.was_read = False
        self.icon = ""
        """Once read: a star for the optimum, a check for another solution of one's own."""
        self._optimum = optimum
        self._progress = progress

    @cached_property
    def lesson(self) -> Lesson | None:
        with contextlib.suppress(LevelError):
            if isinstance(self.source, Path) and content_of(self.source) is Content.LESSON:
                return load_lesson(self.source)
        return None

    @cached_property
    def _level(self) -> Level | None:
        with contextlib.suppress(LevelError):
            if isinstance(self.source, RecentLevel):
                return parse(self.source.text)
            return self.lesson.steps[0].level if self.lesson else load(self.source)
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
        """With or without help."""
        return self._best is not None

    @cached_property
    def _standing(self) -> tuple[str, str]:
        """An icon's name, and words."""
        if self.lesson:
            return "play", translate("browser.lesson", n=len(self.lesson.steps))
        best = self._best
        if self._level and not puzzle_of(self._level).lengths_differ(self._level):
            return _standing_without_optimum(best)
        if not best:
            key = "unreadable" if not self._level else "optimum" if self._optimum else "unsolved"
            return "", translate(f"browser.{key}", n=self._optimum)
        if best.was_helped:
            return "", translate("browser.helped", n=best.length)
        if best.earns_star(self._optimum):
            return "star", translate("browser.perfect", n=best.length)
        key = "browser.solved_of" if self._optimum else "browser.solved"
        return "check", translate(key, n=best.length, optimum=self._optimum)

    def read(self) -> None:
        self.icon, self.was_read = self._standing[0], True

    def draw(self, frame: Frame, area: FRect) -> None:
        self.was_drawn = True
        area, theme, level = area.inflate(-3 * GAP, -2.5 * GAP), frame.theme, self._level
        is_long = frame.width_of(self._title, SMALL, bold=True) > area.width
        box = frame.pixels(cut_top(area, 72 if is_long else 84, 4))
        if level:
            stamp(frame.surface, _thumbnail(level, (box.width, box.height), theme), box.topleft)
        if is_long:
            first, *rest = frame.lines_of(self._title, area.width) or ("",)
            for line in (first, " ".join(rest)):
                frame.text(line, cut_top(area, 18), SMALL, bold=True)
        else:
            frame.text(self._title, cut_top(area, 24), bold=True)
        icon, words = self._standing
        if icon:
            colour = {"star": theme.gold, "check": theme.good}.get(icon, theme.accent)
            frame.shape(Icon(icon, colour), cut_left(area, 16, 4).center, 16)
        frame.text(words, area, SMALL, theme.muted)


def _standing_without_optimum(best: Best | None) -> tuple[str, str]:
    if not best:
        return "", translate("browser.unsolved")
    if best.was_helped:
        return "", translate("browser.helped", n=best.length)
    return "star", translate("browser.solved", n=best.length)


@lru_cache(maxsize=128)
def _thumbnail(level: Level, size: tuple[int, int], theme: Theme) -> pygame.Surface:
    renderer, moment = renderer_for(level), Moment(level.start)
    return smooth(
        size,
        partial(paint_thumbnail, theme=theme, renderer=renderer, moment=moment, area=(0, 0, *size)),
        4,
    )
