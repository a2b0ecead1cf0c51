"""The main screen: play a level by hand, or watch its solution."""

from functools import partial
from typing import TYPE_CHECKING

from simlab.app.game.analysis import Analysis
from simlab.app.game.exchange import copy_moves, looks_like_moves, paste_moves
from simlab.app.game.narration import caption_of, describe_both, status_of
from simlab.app.game.recorder import Recorder
from simlab.app.game.source import Source
from simlab.app.screens.game_screen import (
    MOVE_BINDINGS,
    STEP_BINDINGS,
    GameScreen,
)
from simlab.app.screens.play_view import PlayView
from simlab.app.screens.win import Win
from simlab.app.stage.stage import ZOOM_BINDINGS
from simlab.app.ui.clipboard import paste
from simlab.app.ui.controls import Commands
from simlab.app.ui.frame import Frame
from simlab.core.history import History
from simlab.core.language import translate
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
    "waves": ("v",),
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
        self._view = PlayView(self)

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
            **{
                aid: partial(self.app.look.toggle, aid)
                for aid in (*game.renderer.overlay_names, "tracking")
            },
            **navigator.extras(self),
            "next_level": lambda: navigator.advance(self.source),
        }

    def window_title(self) -> str:
        key = "window.title_solved" if self.game.history.is_solved else "window.title"
        return translate(key, title=self.source.title)

    def switches(self) -> dict[str, bool]:
        aids = {
            aid: aid in self.app.look.aids
            for aid in (*self.game.renderer.overlay_names, "tracking")
        }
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
        self._view.draw(frame)

    @property
    def words(self) -> tuple[str, bool, str]:
        """The caption, whether it is bad news, and the status line below it."""
        if self._problem:
            return self._problem, True, ""
        if self._original and not self.game.search:
            return *caption_of(self.game), describe_both(self.game, self._original)
        return *caption_of(self.game), status_of(self.game, self._recorder.best)
