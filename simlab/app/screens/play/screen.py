"""The main screen: play a level by hand, or watch its solution."""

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
from simlab.app.storage.attempts import Attempt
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
    "reach": ("p",),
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
    spoilers = frozenset(["solve"])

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
        self._best = progress.best(self.game.level)
        self._unrecorded: Attempt | None = None
        """A win that may yet turn out to be optimal."""
        self._original = Analysis(document.level) if document.variant else None
        """The analysis of the level with its pits, while they are taken away."""
        self.way_back: Action | None = None
        """Where Esc leads, if these moves were opened from a table."""
        self._has_just_won = False
        self._has_completed_campaign = False
        """Whether the latest win closed the last gap in the campaign."""
        self._aids = (*self.game.renderer.overlay_names, "tracking")
        self._view = PlayView(self, document)

    def commands(self) -> Commands:
        game, history, playback = self.game, self.game.history, self.game.playback
        has_moves = len(history) > 0
        is_at_end = history.position == len(history)
        can_play = has_moves and (history.is_solved or playback.is_playing or not is_at_end)
        can_restart = history.position or history.first_helped is not None
        commands: Commands = {
            **super().commands(),
            "undo": self._undo_or_redo(-1, game.undo, bool(history.position or history.earlier)),
            "redo": self._undo_or_redo(1, game.redo, bool(history.later) or not is_at_end),
            "step_back": partial(self._follow, game.step_back) if history.position else None,
            "restart": partial(self._follow, game.restart) if can_restart else None,
            "to_end": None if is_at_end else partial(self._go_to, len(history)),
            "solve": self._go_on if history.is_solved else self._solve,
            "cancel": game.cancel if game.search else self.way_back or self._pause,
            "play_pause": partial(self._follow, game.toggle_playback) if has_moves else None,
            "slower": partial(playback.change_speed, -1) if can_play else None,
            "faster": partial(playback.change_speed, 1) if can_play else None,
            "hint": None if history.is_solved else game.ask_for_hint,
            "copy": self._copy if has_moves else None,
            "replay_best": partial(self._replay, self._best) if self._best else None,
            **{aid: partial(self.settings.toggle, aid) for aid in self._aids},
        }
        if isinstance(game.level, Labyrinths):
            commands["next_fall"] = game.show_next_fall if has_moves else None
        return commands

    def _undo_or_redo(self, steps: int, action: Action, has_moves: bool) -> Action | None:
        """What undo or redo does. Beyond the moves, it steps across a reload of the file."""
        edits, reloaded = self._document.edits, self._document.reloaded
        if has_moves:
            return partial(self._follow, action)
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
            self._unrecorded = self.game.history.current
            was_complete = self._progress.is_campaign_complete()
            self._record(self._unrecorded)
            self._has_completed_campaign = (
                not was_complete and self._progress.is_campaign_complete()
            )

    def _pause(self) -> None:
        self._has_just_won = False
        self.game.pause()

    def _go_on(self) -> None:
        self.stack.run("next_level")

    def _follow(self, action: Action) -> None:
        self.stage.is_following = True
        action()

    def _go_to(self, position: int) -> None:
        self._follow(partial(self.game.go_to, position))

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
        if self._unrecorded and self.game.analysis.result.is_proved:
            self._record(self._unrecorded)
            self._unrecorded = None
        if self._original:
            has_changed |= self._original.update()
        if self._has_just_won and not self.game.playback.is_moving:
            self._has_just_won = False
            if self.game.history.is_solved and self.stack.top is self:
                self.sound(Cue.WIN)
                self.stack.push(self._win_panel())
        return has_changed

    def _win_panel(self) -> Win:
        if not self._has_completed_campaign:
            return Win(self, self._solve_from_start, self._go_on)
        finale = Finale(self._progress.campaign_stars(), len(campaign_entries()))
        return Win(self, self._solve_from_start, self._go_to_extras, finale)

    def _go_to_extras(self) -> None:
        self._open_level(extra_entries()[0].path)

    def _record(self, win: Attempt) -> None:
        """Store a win. Only a last move made by hand gets here: watching is not solving."""
        is_optimal = self.game.analysis.is_optimum(win.position)
        was_helped = win.first_helped is not None
        self._progress.record(
            self.game.level, win.moves, was_helped=was_helped, is_optimal=is_optimal
        )
        self._best = self._progress.best(self.game.level)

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
            status = status_of(self.game, self._best)
        return Captions(title, caption, is_bad, status)
