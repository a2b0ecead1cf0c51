"""The level list, as cards with thumbnails."""

import math
import time
from functools import lru_cache, partial
from typing import TYPE_CHECKING

import pygame
from pygame import FRect

from simlab.app.screen import Screen
from simlab.app.screens.game_screen import cut_top_bar
from simlab.app.ui.controls import Control
from simlab.app.ui.frame import Frame, Scroll, Style
from simlab.app.ui.painter import LARGE, SMALL
from simlab.app.ui.space import GAP, centred, columns, cut_top
from simlab.core.campaign import Chapter, Entry, chapters
from simlab.core.language import say
from simlab.core.puzzle import Level
from simlab.drawing.art import Moment
from simlab.drawing.gallery import art_of
from simlab.drawing.raster import smooth, stamp
from simlab.drawing.still import paint_thumbnail
from simlab.drawing.theme import Theme
from simlab.puzzles.reading import load

if TYPE_CHECKING:
    from simlab.app.shell import App

_CARD_WIDTH, _CARD_HEIGHT = 176, 160
_HEADING = 44
_WIDEST = 1160
_THUMBNAIL_SECONDS = 0.03
_BINDINGS = {"back": ("escape", "l")}


class Browser(Screen):
    bindings = _BINDINGS

    def __init__(self, app: "App", current: Entry | None) -> None:
        super().__init__(app)
        self.focus = f"level:{(current or chapters()[0].entries[0]).name}"
        self._scroll = Scroll()
        self._deadline = 0.0
        self._thumbnails: dict[tuple[Entry, tuple[int, int], Theme], pygame.Surface] = {}

    def draw(self, frame: Frame) -> None:
        self._deadline = time.perf_counter() + _THUMBNAIL_SECONDS
        area = frame.area.copy()
        self._draw_top_bar(frame, cut_top_bar(area))
        area = centred(area, min(area.width - 6 * GAP, _WIDEST), area.height)
        across = max(int((area.width + 2 * GAP) // (_CARD_WIDTH + 2 * GAP)), 1)
        heights = [_height(chapter, across) for chapter in chapters()]
        with frame.scrolling(area, sum(heights) + GAP, self._scroll) as content:
            for chapter, height in zip(chapters(), heights, strict=True):
                self._draw_chapter(frame, cut_top(content, height), chapter, across)

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        self.command_button(
            frame, "back", row, "back", label=say("command.back"), style=Style.QUIET
        )
        self.command_button(frame, "help", row, "help", style=Style.QUIET, at_right=True)
        frame.text(say("play.levels"), row, LARGE, bold=True)

    def _draw_chapter(self, frame: Frame, area: FRect, chapter: Chapter, across: int) -> None:
        frame.text(str(chapter.title), cut_top(area, _HEADING), LARGE, bold=True)
        for first in range(0, len(chapter.entries), across):
            cards = columns(cut_top(area, _CARD_HEIGHT, 2 * GAP), across, 2 * GAP)
            for entry, card in zip(chapter.entries[first:], cards, strict=False):
                self._draw_card(frame, card, entry)

    def _draw_card(self, frame: Frame, card: FRect, entry: Entry) -> None:
        choose = partial(self.app.navigator.open, entry.path)
        frame.ground(Control(f"level:{entry.name}", card, choose), frame.theme.panel, 12)
        if not frame.is_visible(card):
            return
        card = card.inflate(-3 * GAP, -2.5 * GAP)
        self._draw_thumbnail(frame, frame.pixels(cut_top(card, 92, 4)), entry)
        frame.text(str(_level(entry).title), cut_top(card, 24), bold=True)
        frame.text(say("browser.optimum", n=entry.optimum), card, SMALL, frame.theme.muted)

    def _draw_thumbnail(self, frame: Frame, box: pygame.Rect, entry: Entry) -> None:
        key = (entry, box.size, frame.theme)
        if key not in self._thumbnails:
            if time.perf_counter() > self._deadline:
                frame.wants_another = True
                return
            self._thumbnails = {k: v for k, v in self._thumbnails.items() if k[0] != entry}
            level, area = _level(entry), (0, 0, *box.size)
            art, moment = art_of(level), Moment(level.start)
            paint = partial(paint_thumbnail, theme=frame.theme, art=art, moment=moment, area=area)
            self._thumbnails[key] = smooth(box.size, paint, 4)
        stamp(frame.surface, self._thumbnails[key], box.topleft)


def _height(chapter: Chapter, across: int) -> float:
    return _HEADING + math.ceil(len(chapter.entries) / across) * (_CARD_HEIGHT + 2 * GAP)


@lru_cache(maxsize=128)
def _level(entry: Entry) -> Level:
    return load(entry.path)
