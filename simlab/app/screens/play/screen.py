"""The main screen: play a level by hand, or watch its solution.

This file says which key does what, and when the win panel opens. `Game` holds the moves and asks
the solver, `narration` finds the words, and `PlayView` draws the result.
"""

import contextlib
from collections.abc import Callable
from functools import partial
from pathlib import Path

from simlab.app.board.game_screen import MOVE_BINDINGS, STEP_BINDINGS, GameScreen
from simlab.app.board.stage import ZOOM_BINDINGS
from simlab.app.screens.play.view import Captions, PlayView
from simlab.app.screens.play.win import Finale, Win
from simlab.app.session.analysis import Analysis
from simlab.app.session.document import Document
from simlab.app.session.narration import caption_of, describe_both, status_of, story_of
from simlab.app.session.wins import Wins
from simlab.app.storage.progress import Best, Progress, stored_moves
from simlab.app.storage.settings import Settings
from simlab.app.ui import clipboard
from simlab.app.ui.controls import Action, Commands
from simlab.app.ui.frame import Frame
from simlab.app.ui.screen import ScreenStack
from simlab.core.campaign import campaign_entries, extra_entries
from simlab.core.errors import MoveError
from simlab.core.language import translate
from simlab.core.moves import Move, spell
from simlab.drawing.renderer import Cue
from simlab.labyrinth.level import Labyrinths

_BINDINGS = {
    **MOVE_BINDINGS,
    "undo": ("z", "ctrl+z"),
    "redo": ("y", "ctrl+y", "ctrl+shift+z"),
    "step_back": ("backspace",),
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
    "save_as": ("ctrl+shift+s",),
    "replay_best": ("shift+return",),
    "copy": ("ctrl+c",),
    "next_fall": ("f",),
    "preview": ("p",),
    "reach": ("p",),  # Stromrallye has this in place of the preview.
    "routes": ("u",),
    "distances": ("i",),
    "tracking": ("k",),
    "no_pits": ("g",),
    "map": ("v",),
    "marks": ("ctrl+m",),
    "export": ("ctrl+p",),
}


class Play(GameScreen):
    """The open document's attempt, with the solver at hand."""

    bindings = _BINDINGS
    repeating = frozenset([*STEP_BINDINGS, *ZOOM_BINDINGS, "undo", "redo", "step_back"])
    ignores_stray_enter = True

    def __init__(
        self,
        stack: ScreenStack,
        settings: Settings,
        progress: Progress,
        document: Document,
        open_level: Callable[[Path], None],
    ) -> None:
        super().__init__(stack, settings, document.attempt)
        self._document = document
        self._progress = progress
        self._open_level = open_level
        self._wins = Wins(self.game, progress)
        self._original = Analysis(document.level) if document.variant else None
        """The analysis of the level with its pits, while they are taken away."""
        self._has_just_won = False
        self._aids = (*self.game.renderer.overlay_names, "tracking")
        self._view = PlayView(self, document)

    def commands(self) -> Commands:
        """What each key does now. None greys its button out."""
        return super().commands() | self._playing() | self._watching() | self._aid_switches()

    def _playing(self) -> Commands:
        game, history = self.game, self.game.history
        can_undo = bool(history.position or history.earlier)
        can_redo = bool(history.position < len(history) or history.later)
        can_restart = history.position or history.first_helped is not None
        return {
            "undo": self._following(game.undo) if can_undo else self._across_reload(-1),
            "redo": self._following(game.redo) if can_redo else self._across_reload(1),
            "step_back": self._following(game.step_back) if history.position else None,
            "restart": self._following(game.restart) if can_restart else None,
            "hint": None if history.is_solved else game.ask_for_hint,
            "copy": self._copy if history.moves else None,
        }

    def _watching(self) -> Commands:
        game, history, playback = self.game, self.game.history, self.game.playback
        is_at_end = history.position == len(history)
        can_play = history.moves and (history.is_solved or playback.is_playing or not is_at_end)
        best = self._wins.best
        commands: Commands = {
            "solve": self._go_on if history.is_solved else self._solve,
            "cancel": game.cancel if game.search else self.way_back or self._pause,
            "play_pause": self._following(game.toggle_playback) if history.moves else None,
            "to_end": None if is_at_end else self._following(partial(game.go_to, len(history))),
            "slower": partial(playback.change_speed, -1) if can_play else None,
            "faster": partial(playback.change_speed, 1) if can_play else None,
            "replay_best": partial(self._replay, best) if best else None,
        }
        if isinstance(game.level, Labyrinths):
            commands["next_fall"] = game.show_next_fall if history.moves else None
        return commands

    def _aid_switches(self) -> Commands:
        return {aid: partial(self.settings.toggle, aid) for aid in self._aids}

    def _following(self, action: Action) -> Action:
        """The action, with the camera back on the walkers."""

        def follow() -> None:
            self.stage.is_following = True
            action()

        return follow

    def _across_reload(self, steps: int) -> Action | None:
        """Beyond the moves, undo and redo step across a reload of the level's file."""
        edits, reloaded = self._document.edits, self._document.reloaded
        newer = edits.peek(max(steps, 0))
        is_reload = reloaded and newer is reloaded and not self._document.variant
        return partial(edits.step, steps) if is_reload and edits.peek(steps) else None

    def window_title(self) -> str:
        key = "window.title_solved" if self.game.history.is_solved else "window.title"
        return translate(key, title=self._document.heading)

    def switches(self) -> dict[str, bool]:
        switches = {aid: aid in self.settings.aids for aid in self._aids}
        if isinstance(self.game.level, Labyrinths):
            switches["no_pits"] = bool(self._document.variant)
        return switches

    def _copy(self) -> None:
        history = self.game.history
        key = "check.copied" if clipboard.copy(spell(history.moves)) else "check.no_clipboard"
        self.stack.toast.show(translate(key, n=len(history)))

    def play(self, move: Move) -> None:
        was_solved = self.game.history.is_solved
        super().play(move)
        if self.game.history.is_solved and not was_solved:
            self._has_just_won = True
            self._wins.add(self.game.history.current)

    def _pause(self) -> None:
        self._has_just_won = False
        self.game.pause()

    def _go_on(self) -> None:
        self.stack.run("next_level")

    def _solve(self) -> None:
        if not self.game.search:
            self.stage.frame_for(playing=False)
            self.game.solve()

    def _solve_from_start(self) -> None:
        self.game.go_to(0)
        self._solve()

    def _replay(self, best: Best) -> None:
        with contextlib.suppress(MoveError):  # The record may be damaged.
            moves = stored_moves(self.game.level, best.moves)
            self.stage.frame_for(playing=False)
            self.game.watch(moves, is_helped=best.was_helped)

    def update(self, seconds: float) -> bool:
        self.game.is_tracking = "tracking" in self.settings.aids
        has_changed = super().update(seconds)
        self._wins.update()
        if self._original:
            has_changed |= self._original.update()
        if self._has_just_won and not self.game.playback.is_moving:
            self._has_just_won = False
            if self.game.history.is_solved and self.stack.top is self:
                self.sound(Cue.WIN)
                self.stack.push(self._win_panel())
        return has_changed

    def _win_panel(self) -> Win:
        if not self._wins.has_completed_campaign:
            return Win(self, self._solve_from_start, self._go_on)
        finale = Finale(self._progress.campaign_stars(), len(campaign_entries()))
        go_to_extras = partial(self._open_level, extra_entries()[0].path)
        return Win(self, self._solve_from_start, go_to_extras, finale)

    def release(self) -> None:
        if self._original:
            self._original.pause()
        super().release()

    def draw(self, frame: Frame) -> None:
        self._view.draw(frame, self._captions())

    def _captions(self) -> Captions:
        title = self._document.heading
        if problem := self._document.problem:
            return Captions(title, problem, is_bad=True, status="")
        # The campaign teaches the keys as it goes, but a file may be somebody's first level.
        prompt = "" if self._document.entry else str(self.game.renderer.prompt())
        caption, is_bad = caption_of(self.game, prompt, story_of(self.game))
        if self._original and not self.game.search:
            status = describe_both(self.game, self._original)
        else:
            status = status_of(self.game, self._wins.best)
        return Captions(title, caption, is_bad, status)
