"""The main screen: play a level by hand, or watch its solution."""

from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from simlab.app.game.analysis import Analysis
from simlab.app.game.exchange import copy_moves, looks_like_moves, paste_moves
from simlab.app.game.narration import caption_of, describe_both, score_of, status_of
from simlab.app.game.recorder import Recorder
from simlab.app.game.scenes import scenes_of
from simlab.app.game.source import Source
from simlab.app.screen import Commands
from simlab.app.screens.game_screen import (
    MOVE_BINDINGS,
    STEP_BINDINGS,
    GameScreen,
    cut_dock,
    cut_top_bar,
)
from simlab.app.screens.win import Win
from simlab.app.stage.stage import ZOOM_BINDINGS
from simlab.app.transport import draw_move_strip, draw_timeline
from simlab.app.ui.clipboard import paste
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import BODY, LARGE, SMALL, Align
from simlab.app.ui.space import GAP, cut_bottom, cut_left, cut_right
from simlab.core.history import History
from simlab.core.language import number, say
from simlab.core.moves import Move

if TYPE_CHECKING:
    from simlab.app.shell import App

_BINDINGS = {
    **MOVE_BINDINGS,
    "undo": ("z", "backspace", "ctrl+z", ",", "page up"),
    "redo": ("y", "ctrl+y", "ctrl+shift+z", ".", "page down"),
    "restart": ("r", "home"),
    "solve": ("return",),
    "hint": ("h",),
    "cancel": ("escape",),
    "play_pause": ("space",),
    "to_end": ("end",),
    "slower": ("1",),
    "faster": ("2",),
    **ZOOM_BINDINGS,
    "levels": ("l",),
    "next_level": ("n",),
    "edit": ("e",),
    "save": ("ctrl+s",),
    "copy": ("ctrl+c",),
    "next_fall": ("f",),
    "preview": ("p",),
    "reach": ("p",),
    "routes": ("u",),
    "distances": ("i",),
    "tracking": ("k",),
    "no_pits": ("g",),
    "waves": ("b",),
    "compare": ("c",),
    "handout": ("ctrl+p",),
}


class Play(GameScreen):
    bindings = _BINDINGS
    repeating = frozenset([*STEP_BINDINGS, *ZOOM_BINDINGS, "undo", "redo"])

    def __init__(self, app: "App", source: Source, history: History | None = None) -> None:
        super().__init__(app, History(source.level) if history is None else history)
        self._recorder = Recorder(self.game, app.shelf)
        self._original = source.original and Analysis(source.original.level)
        self._problem = ""
        self.source = source
        self._has_just_won = False
        self._places: dict[str, FRect] = {}

    def commands(self) -> Commands:
        game, history, playback = self.game, self.game.history, self.game.playback
        can_undo, can_redo = history.position > 0, history.position < len(history)
        navigator = self.app.navigator
        return {
            **super().commands(),
            "undo": (lambda: self._go_to(history.position - 1)) if can_undo else None,
            "redo": (lambda: self._go_to(history.position + 1)) if can_redo else None,
            "restart": (lambda: self._go_to(0)) if can_undo else None,
            "to_end": (lambda: self._go_to(len(history))) if can_redo else None,
            "solve": self._solve
            if not history.is_solved
            else lambda: navigator.advance(self.source),
            "cancel": game.cancel if game.search else lambda: game.go_to(history.position),
            "play_pause": self._toggle if len(history) else None,
            "slower": lambda: playback.change_speed(-1),
            "faster": lambda: playback.change_speed(1),
            "levels": navigator.browse,
            "hint": None if history.is_solved else game.ask_for_hint,
            "copy": (lambda: self.app.toast.show(copy_moves(game))) if len(history) else None,
            "paste": self._paste,
            "save": navigator.save,
            "handout": self._make_handout,
            **{aid: partial(self.app.look.toggle, aid) for aid in (*game.art.overlays, "tracking")},
            **navigator.extras(self),
            "next_level": lambda: navigator.advance(self.source),
        }

    def switches(self) -> dict[str, bool]:
        aids = {aid: aid in self.app.look.aids for aid in (*self.game.art.overlays, "tracking")}
        return aids | (
            {"no_pits": bool(self.source.original)} if "no_pits" in self.commands() else {}
        )

    def _paste(self) -> None:
        if looks_like_moves(text := paste()):
            self.app.toast.show(paste_moves(self.game, text))
        else:
            self.app.navigator.open_text(text)

    def _make_handout(self) -> None:
        from simlab.app.screens.handout import Handout

        history = self.game.history
        self.app.push(Handout(self.app, self.source, history.moves[: history.position]))

    def play(self, move: Move) -> None:
        was_solved = self.game.history.is_solved
        super().play(move)
        self._has_just_won |= self.game.history.is_solved and not was_solved

    def _go_to(self, position: int) -> None:
        self.stage.is_following = True
        self.game.go_to(position)

    def _toggle(self) -> None:
        self.stage.is_following = True
        self.game.playback.toggle()

    def _solve(self) -> None:
        if not self.game.search:
            self.stage.frame_for(playing=False)
            self.game.solve()

    def watch_from_start(self) -> None:
        self.game.go_to(0)
        self._solve()

    def update(self, seconds: float) -> bool:
        self.game.is_tracking = "tracking" in self.app.look.aids
        has_changed = super().update(seconds) | self._recorder.update(self.source, seconds)
        has_changed |= bool(self._original and self._original.update())
        key = "window.title_solved" if self.game.history.is_solved else "window.title"
        self.app.window.set_title(say(key, title=self.source.title))
        if self._has_just_won and not self.game.playback.is_moving:
            self._has_just_won = False
            if self.game.history.is_solved and self.app.top is self:
                self.app.push(Win(self.app, self))
        return has_changed

    def show_problem(self, words: str) -> None:
        self._problem = words
        self.app.redraw()

    def release(self) -> None:
        self._recorder.update(self.source, 0)
        self._recorder.write_bookmark(self.source)
        if self._original:
            self._original.pause()
        super().release()

    def draw(self, frame: Frame) -> None:
        game, places = self.game, self._places
        usable = [name for name, action in self.commands().items() if action]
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
        self._draw_title(frame, frame.clear(places["title"]))
        self._draw_words(frame, frame.clear(places["words"]).copy())
        self._draw_timeline(frame, frame.clear(places["timeline"], frame.theme.panel).copy())
        draw_move_strip(frame, frame.clear(places["strip"], frame.theme.panel), game)
        self.stage.draw(
            frame, places["stage"], scenes_of(game, self.stage, self.app.look, self.app.look.aids)
        )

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
        self.command_button(
            frame, "levels", row, "back", label=say("play.levels"), style=Style.QUIET
        )
        self.draw_help_buttons(frame, row)
        if "edit" in self.commands():
            self.command_button(frame, "edit", row, "edit", style=Style.QUIET, at_right=True, gap=0)
        self.stage.draw_buttons(frame, row, self)
        cut_right(row, GAP)

    def _draw_title(self, frame: Frame, row: FRect) -> None:
        row, score = row.copy(), score_of(self.game)
        place = cut_right(row, min(frame.width_of(score), row.width * 0.7), 2 * GAP)
        frame.text(self.source.title, row, LARGE, bold=True)
        frame.text(score, place, BODY, align=Align.RIGHT)

    def _draw_words(self, frame: Frame, area: FRect) -> None:
        theme = frame.theme
        caption, is_bad = (self._problem, True) if self._problem else caption_of(self.game)
        status = status_of(self.game, self._recorder.best)
        if self._original and not self.game.search:
            status = describe_both(self.game, self._original)
        if status and not self._problem:
            frame.text(status, cut_bottom(area, 26), SMALL, theme.muted, Align.CENTRE)
        frame.paragraph(caption, area, BODY + 1, theme.bad if is_bad else theme.text, Align.CENTRE)

    def _draw_timeline_buttons(self, frame: Frame, row: FRect) -> None:
        playback, quiet = self.game.playback, Style.QUIET
        self.command_button(frame, "restart", row, "restart", style=quiet, gap=0)
        self.command_button(frame, "undo", row, "undo", style=quiet, gap=0)
        icon = "pause" if playback.is_playing else "play"
        self.command_button(frame, "play_pause", row, icon, style=quiet, gap=0)
        self.command_button(frame, "redo", row, "redo", style=quiet, gap=0)
        self.command_button(frame, "to_end", row, "last", style=quiet)
        self.command_button(frame, "faster", row, "forward", style=quiet, at_right=True, gap=0)
        frame.text(say("play.speed", speed=playback.speed), cut_right(row, 48), align=Align.CENTRE)
        self.command_button(frame, "slower", row, "back", style=quiet, at_right=True)

    def _draw_timeline(self, frame: Frame, row: FRect) -> None:
        history = self.game.history
        total = number(len(history))
        place = cut_right(row, frame.width_of(f"{total} / {total}0"), GAP)
        frame.text(
            f"{number(history.position)} / {total}", place, BODY, frame.theme.muted, Align.RIGHT
        )
        draw_timeline(frame, row, self.game)

    def _draw_bottom_buttons(self, frame: Frame, row: FRect) -> None:
        self.draw_pad(frame, row)
        if self.game.search:
            name, label, icon = "cancel", say("play.stop"), "close"
        elif self.game.history.is_solved:
            name, label, icon = "next_level", say("command.next_level"), "forward"
        else:
            name, label, icon = "solve", say("play.solve"), "play"
        self.command_button(frame, name, row, icon, label=label, style=Style.PRIMARY, at_right=True)
        self.command_button(frame, "hint", row, label=say("play.hint"), at_right=True)
        cut_left(row, GAP)
