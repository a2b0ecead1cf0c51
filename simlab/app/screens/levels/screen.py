"""The list of levels: the campaign's chapters, and the user's own levels."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from pygame import FRect

from simlab.app.board.bars import cut_top_bar
from simlab.app.screens.levels.cards import Card, CardSource, name_of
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
_CAMPAIGN_ROW, _BAR = 32, 6
_DIVIDER = 84
_WIDEST = 1100
_MOST_BYTES = 2_000_000
"""How much of one of the user's sections is read, so that the window does not freeze."""
_MOST_COUNTED = 60
"""A longer section has no totals, since they need every level, and not only those in view."""
_MOST_OWN_FILES = 5
_BINDINGS = {"back": ("escape", "l"), "marks": ("ctrl+m",), "export": ("ctrl+p",)}

Section = tuple[str, Sequence[CardSource]]


def own_sections(store: JsonStore, course: list[Path], recent: list[Path]) -> list[Section]:
    """What stands above the campaign, with its headings."""
    other_files = [path for path in recent if path not in course]
    return [
        (course[0].parent.name if course else "", course),
        (translate("browser.yours"), other_files[:_MOST_OWN_FILES]),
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
        self._sections = [(title, _own_cards(files, progress)) for title, files in own if files]
        self._first_extra = len(self._sections) + sum(not c.is_extra for c in chapters())
        """The index of the section before which the extras are announced."""
        for chapter in chapters():
            cards = [Card(entry.path, entry, progress) for entry in chapter.entries]
            self._sections.append((str(chapter.title), cards))
        cards = [card for _, section in self._sections for card in section]
        self._campaign = [card for card in cards if card.entry and card.entry.number]
        name = str(current) if isinstance(current, Path) else record_name(current)
        focused = next((card for card in cards if name_of(card.source) == name), cards[0])
        self.focus = self._first_focus = f"level:{focused.name}"
        self._scroll: Scroll | None = None

    def draw(self, frame: Frame) -> None:
        area = frame.area.copy()
        self._draw_top_bar(frame, cut_top_bar(area))
        area = centred(area, min(area.width - 6 * GAP, _WIDEST), area.height)
        self._draw_campaign_progress(frame, cut_top(area, _CAMPAIGN_ROW, GAP))
        across = max(int((area.width + 2 * GAP) // (_CARD_WIDTH + 2 * GAP)), 1)
        tops, height = self._lay_out(across)
        if not self._scroll:  # The first frame must already show the current level.
            self._scroll = Scroll(tops[self._first_focus] + 1.5 * _CARD_HEIGHT - area.height)
        with frame.scrolling(area, height, self._scroll) as content:
            for index, (title, cards) in enumerate(self._sections):
                if index == self._first_extra:
                    _draw_divider(frame, cut_top(content, _DIVIDER))
                _draw_heading(frame, cut_top(content, _HEADING), title, cards)
                for first in range(0, len(cards), across):
                    places = columns(cut_top(content, _CARD_HEIGHT, 2 * GAP), across, 2 * GAP)
                    for card, place in zip(cards[first:], places, strict=False):
                        self._draw_card(frame, card, place)

    def _lay_out(self, across: int) -> tuple[dict[str, int], int]:
        """The top of each card by its control's name, and the height of the list."""
        tops: dict[str, int] = {}
        height, pitch = 0, _CARD_HEIGHT + 2 * GAP
        for index, (_, cards) in enumerate(self._sections):
            height += _HEADING + (_DIVIDER if index == self._first_extra else 0)
            for place, card in enumerate(cards):
                tops.setdefault(f"level:{card.name}", height + place // across * pitch)
            height += math.ceil(len(cards) / across) * pitch
        return tops, height + GAP

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        self.draw_corner_buttons(frame, row)
        for name in ("generate", "new", "open", "lessons"):
            self.command_button(frame, name, row, label=translate(f"browser.{name}"), at_right=True)
        frame.text(translate("play.levels"), row, LARGE, bold=True)

    def _draw_campaign_progress(self, frame: Frame, row: FRect) -> None:
        theme = frame.theme
        title = translate("browser.campaign")
        frame.panel(row, mix(theme.background, theme.outline, 0.4), 10)
        row = row.inflate(-3 * GAP, 0)
        frame.text(title, cut_left(row, frame.width_of(title, bold=True), 2 * GAP), bold=True)
        _draw_totals(frame, row, self._campaign)
        bar = centred(row, row.width, _BAR)
        frame.panel(bar, theme.outline, _BAR // 2)
        if solved := sum(card.is_solved for card in self._campaign):
            bar.width *= solved / len(self._campaign)
            frame.panel(bar, theme.good, _BAR // 2)

    def _draw_card(self, frame: Frame, card: Card, place: FRect) -> None:
        choose = partial(self._choose, card.source)
        frame.background(Control(f"level:{card.name}", place, choose), frame.theme.panel, 12)
        if frame.is_visible(place):
            card.draw(frame, place)


def _own_cards(sources: Sequence[CardSource], progress: Progress) -> list[Card]:
    cards = [Card(source, None, progress) for source in sources]
    total = 0
    for card in sorted(cards, key=lambda card: card.size):
        total += card.size
        card.is_too_large = total > _MOST_BYTES
    return cards


def _draw_heading(frame: Frame, row: FRect, title: str, cards: list[Card]) -> None:
    if not frame.is_visible(row):
        return
    if len(cards) <= _MOST_COUNTED and not any(card.is_too_large for card in cards):
        _draw_totals(frame, row, [card for card in cards if not card.lesson])
    if (entry := cards[0].entry) and entry.number:
        stripe = centred(cut_left(row, _BAR, GAP), _BAR, 22)
        frame.panel(stripe, frame.theme.chapter_colour(entry.chapter), _BAR // 2)
    frame.text(title, row, LARGE, bold=True)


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
