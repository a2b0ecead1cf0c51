"""How the playing screen looks."""

from functools import partial
from typing import NamedTuple

from pygame import FRect

from simlab.app.board.bars import DOCK, cut_dock, cut_number, cut_top_bar
from simlab.app.board.game_screen import GameScreen
from simlab.app.board.scenes import scene_of
from simlab.app.board.timeline import draw_move_strip, draw_timeline
from simlab.app.session.document import Document
from simlab.app.session.narration import score_of
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import BODY, LARGE, SMALL, Align
from simlab.app.ui.space import GAP, centred, cut_bottom, cut_left, cut_right
from simlab.core.language import number, translate
from simlab.drawing.colour import mix

_TIMELINE, _WORDS = 22, 48
FOOT = _TIMELINE + _WORDS + DOCK
"""The height of all that lies below the boards."""
_LARGEST_SHARE = 0.6
"""How much of the title's row the score may take, and how much of the rest the special rules."""


class Captions(NamedTuple):
    """What the playing screen says."""

    title: str
    caption: str
    is_bad: bool
    status: str


class PlayView:
    """The picture of a game, of which only what moves is redrawn."""

    def __init__(self, play: GameScreen, document: Document) -> None:
        self._document = document
        self._play = play
        self._game = play.game
        self._places: dict[str, FRect] = {}

    def draw(self, frame: Frame, words: Captions) -> None:
        game, places, play = self._game, self._places, self._play
        history, playback = game.history, game.playback
        usable = [name for name, action in frame.commands.items() if action]
        look = (
            usable,
            game.hint,
            game.search,
            game.is_lost,
            history.is_solved,
            playback.is_playing,
            playback.speed,
        )
        frame.draw_backdrop(look, partial(self._draw_controls, frame))
        self._draw_title(frame, frame.clear(places["title"]).copy(), words.title)
        if not game.is_lost:
            self._draw_words(frame, frame.clear(places["words"]).copy(), words)
        self._draw_timeline(frame, frame.clear(places["timeline"]).copy())
        draw_move_strip(frame, frame.clear(places["strip"], frame.theme.panel), game, game.go_to)
        scenes = partial(scene_of, game, play.settings, play.settings.aids)
        play.stage.draw(frame, places["stage"], scenes, play.swipes.drag)

    def _draw_controls(self, frame: Frame) -> None:
        """Draw the buttons, and note the places left for what moves."""
        area = frame.area.copy()
        title = cut_top_bar(area)
        strip = cut_dock(frame, area)
        area.inflate_ip(-4 * GAP, 0)
        self._draw_top_buttons(frame, title)
        self._draw_dock_buttons(frame, strip)
        timeline = cut_bottom(area, _TIMELINE)
        words = cut_bottom(area, _WORDS)
        if self._game.is_lost:
            self._draw_dead_end(frame, words)
        self._places.update(title=title, words=words, timeline=timeline, strip=strip, stage=area)

    def _draw_dead_end(self, frame: Frame, area: FRect) -> None:
        words, label = translate("play.lost"), translate("page.undo")
        width = frame.width_of(words, LARGE, bold=True) + frame.button_width(label) + 6 * GAP
        card = centred(area, min(width, area.width), area.height)
        frame.panel(card, mix(frame.theme.background, frame.theme.bad, 0.25), 12)
        place = cut_right(card, frame.button_width(label) + GAP).inflate(-GAP, -GAP)
        frame.button("way_back", place, self._game.leave_dead_end, label, style=ButtonStyle.PRIMARY)
        frame.text(words, card, LARGE, align=Align.CENTRE, bold=True)

    def _draw_top_buttons(self, frame: Frame, row: FRect) -> None:
        play = self._play
        label = translate("play.levels")
        play.command_button(frame, "levels", row, "back", label=label, style=ButtonStyle.QUIET)
        play.draw_help_buttons(frame, row)
        if "edit" in frame.commands:
            play.icon_button(frame, "edit", row, "edit", at_right=True)
        play.stage.draw_buttons(frame, row, play)
        cut_right(row, GAP)

    def _draw_title(self, frame: Frame, row: FRect, title: str) -> None:
        game, theme = self._game, frame.theme
        cut_number(frame, row, self._document.entry, BODY)
        score = score_of(game)
        place = cut_right(row, min(frame.width_of(score), row.width * _LARGEST_SHARE), 2 * GAP)
        rules = " · ".join(map(str, game.renderer.special_rules(game.history.state)))
        chip_width = 0.0
        if rules:
            wanted = frame.width_of(rules, SMALL, bold=True) + 2 * GAP
            chip_width = min(wanted, row.width * _LARGEST_SHARE)
        title_width = min(frame.width_of(title, LARGE, bold=True), row.width - chip_width - GAP)
        frame.text(title, cut_left(row, title_width, GAP), LARGE, bold=True)
        frame.text(score, place, BODY, align=Align.RIGHT)
        if rules:
            chip = centred(cut_left(row, chip_width), chip_width, 26)
            frame.panel(chip, mix(theme.background, theme.gold, 0.3), 13)
            frame.text(rules, chip.inflate(-GAP, 0), SMALL, align=Align.CENTRE, bold=True)

    def _draw_words(self, frame: Frame, area: FRect, words: Captions) -> None:
        theme = frame.theme
        _, caption, is_bad, status = words
        if status:
            frame.text(status, cut_bottom(area, 22), SMALL, theme.muted, Align.CENTRE)
        if self._game.history.is_solved and not (is_bad or self._game.notice):
            frame.text(caption, area, LARGE, theme.good, Align.CENTRE, bold=True)
        elif self._game.is_reading_hint and not is_bad:
            width = min(frame.width_of(caption, BODY + 1) + 6 * GAP, area.width)
            card = centred(area, width, area.height - 2)
            frame.panel(card, mix(theme.background, theme.gold, 0.3), 12)
            frame.paragraph(caption, card.inflate(-2 * GAP, 0), BODY + 1, align=Align.CENTRE)
        else:
            colour = theme.bad if is_bad else theme.text
            frame.paragraph(caption, area, BODY + 1, colour, Align.CENTRE)

    def _draw_timeline(self, frame: Frame, row: FRect) -> None:
        history = self._game.history
        is_playing_forward = history.position == len(history) and not self._game.shows_whole_trail
        if history.moves and not is_playing_forward:
            total = number(len(history))
            place = cut_right(row, frame.width_of(f"{total} / {total}0", SMALL), GAP / 2)
            counter = f"{number(history.position)} / {total}"
            frame.text(counter, place, SMALL, frame.theme.muted, Align.RIGHT)
            draw_timeline(frame, row, self._game)

    def _draw_dock_buttons(self, frame: Frame, row: FRect) -> None:
        game = self._game
        button = partial(self._play.command_button, frame, row=row)
        icon_button = partial(self._play.icon_button, frame, row=row)
        self._play.draw_pad(frame, row)
        for name in ("restart", "undo", "redo"):
            icon_button(name, icon=name)
        if game.history.is_solved:
            label = translate("command.next_level")
            button(
                "next_level", icon="forward", label=label, style=ButtonStyle.PRIMARY, at_right=True
            )
        else:
            name, words = ("cancel", "play.stop") if game.search else ("solve", "play.solve")
            label = translate(words)
            button(name, label=label, style=ButtonStyle.QUIET, at_right=True, gap=0)
            button("hint", label=translate("play.hint"), at_right=True)
        if frame.commands["faster"]:
            icon_button("faster", icon="forward", at_right=True)
            speed = translate("play.speed", speed=game.playback.speed)
            frame.text(speed, cut_right(row, 44), align=Align.CENTRE)
            icon_button("slower", icon="back", at_right=True)
            icon = "pause" if game.playback.is_playing else "play"
            icon_button("play_pause", icon=icon, at_right=True)
