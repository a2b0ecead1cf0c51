"""A level as a card in the browser: its thumbnail, title and best result."""

import contextlib
from functools import cached_property, lru_cache, partial
from pathlib import Path

import pygame
from pygame import FRect

from simlab.app.storage.progress import Progress
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.space import GAP, cut_left, cut_top
from simlab.core.errors import LevelError
from simlab.core.language import translate
from simlab.core.puzzle import Level
from simlab.drawing.icons import Icon
from simlab.drawing.raster import smooth, stamp
from simlab.drawing.renderer import Moment
from simlab.drawing.renderers import renderer_for
from simlab.drawing.still import paint_thumbnail
from simlab.drawing.theme import Theme
from simlab.puzzles.folder import Content, content_of
from simlab.puzzles.lessons import Lesson, load_lesson
from simlab.puzzles.reading import load


class Card:
    """A level file, which is read when it first scrolls into view."""

    def __init__(self, name: str, path: Path, optimum: int | None, progress: Progress) -> None:
        self.name = name
        self.path = path
        self.was_drawn = self.was_read = False
        self.icon = ""
        """Once read: a star for the optimum, a check for another solution of one's own."""
        self._optimum = optimum
        self._progress = progress

    @cached_property
    def lesson(self) -> Lesson | None:
        with contextlib.suppress(LevelError):
            return load_lesson(self.path) if content_of(self.path) is Content.LESSON else None
        return None

    @cached_property
    def _level(self) -> Level | None:
        with contextlib.suppress(LevelError):
            return self.lesson.steps[0].level if self.lesson else load(self.path)
        return None

    @cached_property
    def _standing(self) -> tuple[str, str]:
        """An icon's name, and words."""
        if self.lesson:
            return "play", translate("browser.lesson", n=len(self.lesson.steps))
        best = self._level and self._progress.best(self._level)
        if not best:
            key = "unreadable" if not self._level else "optimum" if self._optimum else "unsolved"
            return "", translate(f"browser.{key}", n=self._optimum)
        if best.was_helped:
            return "", translate("browser.helped", n=best.length)
        if best.length == self._optimum or not best.is_unproved:
            return "star", translate("browser.perfect", n=best.length)
        key = "browser.solved_of" if self._optimum else "browser.solved"
        return "check", translate(key, n=best.length, optimum=self._optimum)

    def read(self) -> None:
        self.icon, self.was_read = self._standing[0], True

    def draw(self, frame: Frame, area: FRect) -> None:
        self.was_drawn = True
        area, theme, level = area.inflate(-3 * GAP, -2.5 * GAP), frame.theme, self._level
        box = frame.pixels(cut_top(area, 84, 4))
        if level:
            stamp(frame.surface, _thumbnail(level, (box.width, box.height), theme), box.topleft)
        title = str(self.lesson.title if self.lesson else level.title) if level else ""
        frame.text(title or self.path.name, cut_top(area, 24), bold=True)
        icon, words = self._standing
        if icon:
            colour = {"star": theme.gold, "check": theme.good}.get(icon, theme.accent)
            frame.shape(Icon(icon, colour), cut_left(area, 16, 4).center, 16)
        frame.text(words, area, SMALL, theme.muted)


@lru_cache(maxsize=128)
def _thumbnail(level: Level, size: tuple[int, int], theme: Theme) -> pygame.Surface:
    renderer, moment = renderer_for(level), Moment(level.start)
    return smooth(
        size,
        partial(paint_thumbnail, theme=theme, renderer=renderer, moment=moment, area=(0, 0, *size)),
        4,
    )
