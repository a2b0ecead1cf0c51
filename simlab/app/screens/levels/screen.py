"""The list of levels: the campaign's chapters, and the user's own levels."""

import math
import time
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from pygame import FRect

from simlab.app.board.bars import cut_top_bar
from simlab.app.screens.levels.cards import Card, CardSource
from simlab.app.storage.progress import Progress
from simlab.app.storage.recent_levels import read_recent_levels, record_name
from simlab.app.storage.store import JsonStore
from simlab.app.ui.controls import Control
from simlab.app.ui.frame import Frame, Scroll
from simlab.app.ui.painter import HEADING, LARGE, Align
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.space import GAP, centred, columns, cut_left, cut_right, cut_top
from simlab.core.campaign import chapters
from simlab.core.language import translate
from simlab.core.level import Level
from simlab.drawing.colour import mix
from simlab.drawing.icons import Icon

_CARD_WIDTH, _CARD_HEIGHT = 176, 152
_HEADING = 44
_PATH_ROW, _BAR = 32, 6
_DIVIDER = 84
_WIDEST = 1100
_LOADING_SECONDS = 0.03
"""How long a frame may spend reading levels. The rest wait for the next frame."""
_MOST_OWN_FILES = 5
_BINDINGS = {"back": ("escape", "l"), "marks": ("ctrl+m",), "export": ("ctrl+p",)}

Section = tuple[str, Sequence[CardSource]]


def own_sections(store: JsonStore, course: list[Path], recent: list[Path]) -> list[Section]:
    """What stands above the campaign, with its headings."""
    other_files = [path for path in recent if path not in course]
    return [
        (course[0].parent.name if course else "", course),
        (
            translate("browser.yours"),
            other_files[:_MOST_OWN_FILES],
        ),
        (translate("browser.recent"), read_recent_levels(store)),
    ]


class LevelList(Screen):
    """A list of cards in sections, which hands the chosen level's source to `choose`."""

    bindings = _BINDINGS

    def __init__(
        self,
        stack: ScreenStack,
        progress: Progress,
        own: list[Section],
        current: Path | Level,
        choose: Callable[[CardSource], object],
    ) -> None:
        super().__init__(stack)
        self._choose = choose
        self._sections = [
            (title, [Card(_name_of(source), source, None, progress) for source in sources])
            for title, sources in own
            if sources
        ]
        self._path: list[Card] = []
        self._first_extra = len(self._sections)
        """The index of the section before which the extras are announced."""
        for chapter in chapters():
            cards = [Card(e.name, e.path, e.optimum, progress) for e in chapter.entries]
            self._sections.append((str(chapter.title), cards))
            if not chapter.is_extra:
                self._path += cards
                self._first_extra += 1
        cards = [card for _, section in self._sections for card in section]
        name = str(current) if isinstance(current, Path) else record_name(current)
        focused = next((card for card in cards if _name_of(card.source) == name), cards[0])
        self.focus = f"level:{focused.name}"
        self._scroll = Scroll()
        self._deadline: float | None = None

    def draw(self, frame: Frame) -> None:
        self._deadline = None
        area = frame.area.copy()
        self._draw_top_bar(frame, cut_top_bar(area))
        area = centred(area, min(area.width - 6 * GAP, _WIDEST), area.height)
        path_row = cut_top(area, _PATH_ROW, GAP)
        across = max(int((area.width + 2 * GAP) // (_CARD_WIDTH + 2 * GAP)), 1)
        rows = sum(math.ceil(len(cards) / across) for _, cards in self._sections)
        height = rows * (_CARD_HEIGHT + 2 * GAP) + len(self._sections) * _HEADING + _DIVIDER + GAP
        with frame.scrolling(area, height, self._scroll) as content:
            for index, (title, cards) in enumerate(self._sections):
                if index == self._first_extra:
                    _draw_divider(frame, cut_top(content, _DIVIDER))
                self._draw_heading(frame, cut_top(content, _HEADING), title, cards)
                for first in range(0, len(cards), across):
                    places = columns(cut_top(content, _CARD_HEIGHT, 2 * GAP), across, 2 * GAP)
                    for card, place in zip(cards[first:], places, strict=False):
                        self._draw_card(frame, card, place)
        self._draw_path_progress(frame, path_row)  # Last, so that the cards in view are read first.

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        self.draw_corner_buttons(frame, row)
        for name in ("generate", "new", "open", "lessons"):
            self.command_button(frame, name, row, label=translate(f"browser.{name}"), at_right=True)
        frame.text(translate("play.levels"), row, LARGE, bold=True)

    def _draw_path_progress(self, frame: Frame, row: FRect) -> None:
        theme = frame.theme
        title = translate("browser.path")
        frame.panel(row, mix(theme.background, theme.outline, 0.4), 10)
        row = row.inflate(-3 * GAP, 0)
        frame.text(title, cut_left(row, frame.width_of(title, bold=True), 2 * GAP), bold=True)
        if not self._read(frame, self._path):
            return
        _draw_totals(frame, row, self._path)
        bar = centred(row, row.width, _BAR)
        frame.panel(bar, theme.outline, _BAR // 2)
        if solved := sum(card.is_solved for card in self._path):
            bar.width *= solved / len(self._path)
            frame.panel(bar, theme.good, _BAR // 2)

    def _draw_heading(self, frame: Frame, row: FRect, title: str, cards: list[Card]) -> None:
        if not frame.is_visible(row):
            return
        if self._read(frame, cards):
            _draw_totals(frame, row, [card for card in cards if not card.lesson])
        frame.text(title, row, LARGE, bold=True)

    def _read(self, frame: Frame, cards: list[Card]) -> bool:
        """Read as many as this frame has time for, since levels may be large. True if all are."""
        waiting = (card for card in cards if not card.was_read)
        while (card := next(waiting, None)) and self._has_time():
            card.read()
        is_done = all(card.was_read for card in cards)
        frame.wants_another |= not is_done
        return is_done

    def _has_time(self) -> bool:
        """Whether this frame may read on. Its time runs from its first level, so it reads one."""
        if self._deadline is None:
            self._deadline = time.perf_counter() + _LOADING_SECONDS
        return time.perf_counter() < self._deadline

    def _draw_card(self, frame: Frame, card: Card, place: FRect) -> None:
        choose = partial(self._choose, card.source)
        frame.background(Control(f"level:{card.name}", place, choose), frame.theme.panel, 12)
        if not frame.is_visible(place):
            return
        if card.was_drawn or self._has_time():
            card.draw(frame, place)
        else:
            frame.wants_another = True


def _draw_totals(frame: Frame, row: FRect, cards: list[Card]) -> None:
    """Cut the numbers of solved levels and of stars off the right of a row."""
    muted = frame.theme.muted
    stars = f"{sum(card.has_star for card in cards)} / {len(cards)}"
    frame.text(stars, cut_right(row, frame.width_of(stars), 4), colour=muted)
    frame.shape(Icon("star", frame.theme.gold), cut_right(row, 20, 2 * GAP).center, 18)
    solved = translate("browser.totals", n=sum(card.is_solved for card in cards), total=len(cards))
    frame.text(solved, cut_right(row, frame.width_of(solved), 2 * GAP), colour=muted)


def _draw_divider(frame: Frame, area: FRect) -> None:
    if not frame.is_visible(area):
        return
    cut_top(area, 2 * GAP)
    row = cut_top(area, 40)
    title = translate("browser.extras")
    frame.text(title, row, HEADING, align=Align.CENTRE, bold=True)
    width = (row.width - frame.width_of(title, HEADING, bold=True)) / 2 - 2 * GAP
    for side in (cut_left(row, width), cut_right(row, width)):
        frame.panel(centred(side, width, 2), frame.theme.outline, 0)
    words = translate("browser.extras_words")
    frame.text(words, area, colour=frame.theme.muted, align=Align.CENTRE)


def _name_of(source: CardSource) -> str:
    return str(source) if isinstance(source, Path) else source.name
