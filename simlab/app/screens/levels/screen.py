"""The list of levels: the campaign's chapters, and the user's own levels."""

import math
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from pygame import FRect

from simlab.app.board.bars import cut_top_bar
from simlab.app.screens.levels.cards import Card, Source
from simlab.app.storage.progress import Progress
from simlab.app.storage.recent_levels import read_recent_levels, record_name
from simlab.app.storage.store import JsonStore
from simlab.app.ui.controls import Control
from simlab.app.ui.frame import Frame, Scroll
from simlab.app.ui.painter import LARGE
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.space import GAP, centred, columns, cut_right, cut_top
from simlab.core.campaign import chapters
from simlab.core.language import translate
from simlab.core.puzzle import Level
from simlab.drawing.icons import Icon

_CARD_WIDTH, _CARD_HEIGHT = 176, 152
_HEADING = 44
_WIDEST = 1100
_LOADING_SECONDS = 0.03
_BINDINGS = {"back": ("escape", "l")}

Section = tuple[str, Sequence[Source]]


def own_sections(store: JsonStore, course: list[Path], recent: list[Path]) -> list[Section]:
    """What stands above the campaign, with its headings."""
    return [
        (course[0].parent.name if course else "", course),
        (translate("browser.yours"), [path for path in recent if path not in course][:5]),
        (translate("browser.recent"), read_recent_levels(store)),
    ]


class LevelList(Screen):
    """Cards in sections. It hands the chosen level's source to `choose`."""

    bindings = _BINDINGS

    def __init__(
        self,
        stack: ScreenStack,
        progress: Progress,
        own: list[Section],
        current: Path | Level,
        choose: Callable[[Source], object],
    ) -> None:
        super().__init__(stack)
        self._choose = choose
        self._sections = [
            (title, [Card(_name_of(source), source, None, progress) for source in sources])
            for title, sources in own
            if sources
        ]
        for chapter in chapters():
            cards = [Card(e.name, e.path, e.optimum, progress) for e in chapter.entries]
            self._sections.append((str(chapter.title), cards))
        cards = [card for _, section in self._sections for card in section]
        name = str(current) if isinstance(current, Path) else record_name(current)
        focused = next((card for card in cards if _name_of(card.source) == name), cards[0])
        self.focus = f"level:{focused.name}"
        self._scroll = Scroll()
        self._deadline = 0.0

    def draw(self, frame: Frame) -> None:
        self._deadline = time.perf_counter() + _LOADING_SECONDS
        area = frame.area.copy()
        self._draw_top_bar(frame, cut_top_bar(area))
        area = centred(area, min(area.width - 6 * GAP, _WIDEST), area.height)
        across = max(int((area.width + 2 * GAP) // (_CARD_WIDTH + 2 * GAP)), 1)
        rows = sum(math.ceil(len(cards) / across) for _, cards in self._sections)
        height = rows * (_CARD_HEIGHT + 2 * GAP) + len(self._sections) * _HEADING + GAP
        with frame.scrolling(area, height, self._scroll) as content:
            for title, cards in self._sections:
                self._draw_heading(frame, cut_top(content, _HEADING), title, cards)
                for first in range(0, len(cards), across):
                    places = columns(cut_top(content, _CARD_HEIGHT, 2 * GAP), across, 2 * GAP)
                    for card, place in zip(cards[first:], places, strict=False):
                        self._draw_card(frame, card, place)

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        self.draw_corner_buttons(frame, row)
        for name in ("generate", "new", "open", "lessons"):
            self.command_button(frame, name, row, label=translate(f"browser.{name}"), at_right=True)
        frame.text(translate("play.levels"), row, LARGE, bold=True)

    def _draw_heading(self, frame: Frame, row: FRect, title: str, cards: list[Card]) -> None:
        if not frame.is_visible(row):
            return
        waiting = (card for card in cards if not card.was_read)
        while time.perf_counter() < self._deadline and (card := next(waiting, None)):
            card.read()
        if not all(card.was_read for card in cards):  # A folder may hold many large levels.
            frame.text(title, row, LARGE, bold=True)
            frame.wants_another = True
            return
        icons = [card.icon for card in cards if not card.lesson]
        stars = f"{icons.count('star')} / {len(icons)}"
        frame.text(stars, cut_right(row, frame.width_of(stars), 4), colour=frame.theme.muted)
        frame.shape(Icon("star", frame.theme.gold), cut_right(row, 20, 2 * GAP).center, 18)
        solved = translate("browser.totals", n=sum(map(bool, icons)), total=len(icons))
        frame.text(solved, cut_right(row, frame.width_of(solved), GAP), colour=frame.theme.muted)
        frame.text(title, row, LARGE, bold=True)

    def _draw_card(self, frame: Frame, card: Card, place: FRect) -> None:
        choose = partial(self._choose, card.source)
        frame.background(Control(f"level:{card.name}", place, choose), frame.theme.panel, 12)
        if not frame.is_visible(place):
            return
        if card.was_drawn or time.perf_counter() < self._deadline:
            card.draw(frame, place)
        else:
            frame.wants_another = True


def _name_of(source: Source) -> str:
    return str(source) if isinstance(source, Path) else source.name
