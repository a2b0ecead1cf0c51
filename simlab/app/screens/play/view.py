"""How the playing screen looks."""

from functools import partial
from typing import NamedTuple

from pygame import FRect

from simlab.app.board.bars import cut_dock, cut_top_bar
from simlab.app.board.game_screen import GameScreen
from simlab.app.board.scenes import scenes_of
from simlab.app.board.timeline import draw_move_strip, draw_timeline
from simlab.app.session.narration import score_of
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import BODY, LARGE, SMALL, Align
from simlab.app.ui.space import GAP, cut_bottom, cut_left, cut_right
from simlab.core.language import number, translate


class Words(NamedTuple):
    """What the playing screen says."""

    title: str
    caption: str
    is_bad: bool
    status: str


class PlayView:
    """Draws a game, and redraws only what moves."""

    def __init__(self, play: GameScreen) -> None:
        self._play = play
        self._game = play.game
        self._places: dict[str, FRect] = {}

    def draw(self, frame: Frame, words: Words) -> None:
        game, places = self._game, self._places
        usable = [name for name, action in frame.commands.items() if action]
        look = (
            usable,
            game.hint,
            game.search,
            game.history.is_solved,
            game.playback.is_playing,
            game.playback.speed,
            len(game.history),
        )
        frame.draw_backdrop(look, partial(self._draw_controls, frame))
        self._draw_title(frame, frame.clear(places["title"]), words.title)
        self._draw_words(frame, frame.clear(places["words"]).copy(), words)
        self._draw_timeline(frame, frame.clear(places["timeline"], frame.theme.panel).copy())
        draw_move_strip(frame, frame.clear(places["strip"], frame.theme.panel), game)
        stage, settings = self._play.stage, self._play.settings
        stage.draw(frame, places["stage"], scenes_of(game, stage, settings, settings.aids))

    def _draw_controls(self, frame: Frame) -> None:
        """Draw the buttons, and note the places left for what moves."""
        area = frame.area.copy()
        title = cut_top_bar(area)
        timeline, strip = cut_dock(frame, area, 2)
        area.inflate_ip(-4 * GAP, 0)
        self._draw_top_buttons(frame, title)
        self._draw_timeline_buttons(frame, timeline)
        self._draw_bottom_buttons(frame, strip)
        words = cut_bottom(area, 52)
        self._places.update(title=title, words=words, timeline=timeline, strip=strip, stage=area)

    def _draw_top_buttons(self, frame: Frame, row: FRect) -> None:
        self._play.command_button(
            frame, "levels", row, "back", label=translate("play.levels"), style=Style.QUIET
        )
        self._play.draw_help_buttons(frame, row)
        if "edit" in frame.commands:
            self._play.command_button(
                frame, "edit", row, "edit", style=Style.QUIET, at_right=True, gap=0
            )
        self._play.stage.draw_buttons(frame, row, self._play)
        cut_right(row, GAP)

    def _draw_title(self, frame: Frame, row: FRect, title: str) -> None:
        row, score = row.copy(), score_of(self._game)
        place = cut_right(row, min(frame.width_of(score), row.width * 0.7), 2 * GAP)
        frame.text(title, row, LARGE, bold=True)
        frame.text(score, place, BODY, align=Align.RIGHT)

    def _draw_words(self, frame: Frame, area: FRect, words: Words) -> None:
        theme = frame.theme
        _, caption, is_bad, status = words
        if status:
            frame.text(status, cut_bottom(area, 26), SMALL, theme.muted, Align.CENTRE)
        if self._game.history.is_solved and not is_bad:
            frame.text(caption, area, LARGE + 2, theme.good, Align.CENTRE, bold=True)
            return
        frame.paragraph(caption, area, BODY + 1, theme.bad if is_bad else theme.text, Align.CENTRE)

    def _draw_timeline_buttons(self, frame: Frame, row: FRect) -> None:
        playback, quiet = self._game.playback, Style.QUIET
        self._play.command_button(frame, "restart", row, "restart", style=quiet, gap=0)
        self._play.command_button(frame, "undo", row, "undo", style=quiet, gap=0)
        icon = "pause" if playback.is_playing else "play"
        self._play.command_button(frame, "play_pause", row, icon, style=quiet, gap=0)
        self._play.command_button(frame, "redo", row, "redo", style=quiet, gap=0)
        self._play.command_button(frame, "to_end", row, "last", style=quiet)
        self._play.command_button(
            frame, "faster", row, "forward", style=quiet, at_right=True, gap=0
        )
        frame.text(
            translate("play.speed", speed=playback.speed), cut_right(row, 48), align=Align.CENTRE
        )
        self._play.command_button(frame, "slower", row, "back", style=quiet, at_right=True)

    def _draw_timeline(self, frame: Frame, row: FRect) -> None:
        history = self._game.history
        total = number(len(history))
        place = cut_right(row, frame.width_of(f"{total} / {total}0"), GAP)
        frame.text(
            f"{number(history.position)} / {total}", place, BODY, frame.theme.muted, Align.RIGHT
        )
        draw_timeline(frame, row, self._game)

    def _draw_bottom_buttons(self, frame: Frame, row: FRect) -> None:
        self._play.draw_pad(frame, row)
        if self._game.search:
            name, label, icon = "cancel", translate("play.stop"), "close"
        elif self._game.history.is_solved:
            name, label, icon = "next_level", translate("command.next_level"), "forward"
        else:
            name, label, icon = "solve", translate("play.solve"), "play"
        self._play.command_button(
            frame, name, row, icon, label=label, style=Style.PRIMARY, at_right=True
        )
        self._play.command_button(frame, "hint", row, label=translate("play.hint"), at_right=True)
        cut_left(row, GAP)
