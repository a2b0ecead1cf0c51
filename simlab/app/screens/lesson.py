"""A guided lesson. The class may take over at any moment; the next step returns to the script."""

from dataclasses import dataclass
from functools import partial

from pygame import FRect

from simlab.app.board.bars import cut_dock, cut_top_bar
from simlab.app.board.game_screen import STEP_BINDINGS, GameScreen
from simlab.app.board.scenes import scenes_of
from simlab.app.session.attempts import AttemptHistory
from simlab.app.session.narration import caption_of
from simlab.app.storage.settings import Settings
from simlab.app.ui.controls import Commands
from simlab.app.ui.forms import stepper
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import BODY, LARGE, Align
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import GAP, centred, cut_bottom, cut_right
from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.labyrinth.lessons import lessons

_SPEED = 0.5
_BINDINGS = {
    "next_step": ("space", "page down", "return"),
    "previous_step": ("page up", "backspace"),
    "next_lesson": ("n",),
    **STEP_BINDINGS,
    "undo": ("z", "ctrl+z"),
    "back": ("escape",),
}


@dataclass
class Place:
    """The lesson to go on with."""

    number: int = 0


class LessonScreen(GameScreen):
    """One lesson, step by step."""

    bindings = _BINDINGS
    repeating = frozenset(STEP_BINDINGS)

    def __init__(self, stack: ScreenStack, settings: Settings, place: Place, step: int = 0) -> None:
        self._place = place
        self._number, self._lesson = place.number, lessons()[place.number]
        super().__init__(stack, settings, AttemptHistory(self._lesson.level))
        self._show_step(step % len(self._lesson.steps), is_animated=False)

    def window_title(self) -> str:
        return translate("window.title", title=self._lesson.title)

    def introduction(self) -> str:
        return translate("help.lesson")

    def commands(self) -> Commands:
        is_first = (self._number, self._step) == (0, 0) and not self._has_strayed
        position = self.game.history.position
        return {
            **super().commands(),
            "next_step": self._forward,
            "previous_step": None if is_first else self._backward,
            "next_lesson": partial(self._turn, 1),
            "undo": partial(self._undo, position - 1) if position else None,
            "back": self.dismiss,
        }

    def play(self, move: Move) -> None:
        self._has_strayed = True
        super().play(move)

    def _undo(self, position: int) -> None:
        self._has_strayed = True
        self.game.go_to(position)

    def _show_step(self, index: int, *, is_animated: bool) -> None:
        self._step, self._has_strayed = index, False
        step, history, playback = self._lesson.steps[index], self.game.history, self.game.playback
        history.seek(0)
        history.load(step.earlier + step.moves, is_helped=False)
        history.seek(len(step.earlier) if is_animated else len(history))
        playback.play_to_end()
        playback.speed = _SPEED

    def _forward(self) -> None:
        if self._step + 1 < len(self._lesson.steps):
            self._show_step(self._step + 1, is_animated=True)
        elif self._number + 1 < len(lessons()):
            self._turn(1)
        else:
            self._place.number = 0
            self.dismiss()

    def _backward(self) -> None:
        if self._has_strayed or self._step:
            self._show_step(self._step - (not self._has_strayed), is_animated=False)
        else:
            self._turn(-1, step=-1)

    def _turn(self, lessons_on: int, step: int = 0) -> None:
        self._place.number = (self._number + lessons_on) % len(lessons())
        following = LessonScreen(self.stack, self.settings, self._place, step)
        following.focus = self.stack.controls.focus
        self.dismiss()
        self.stack.push(following)

    def draw(self, frame: Frame) -> None:
        area, step = frame.area.copy(), self._lesson.steps[self._step]
        self._draw_top_bar(frame, cut_top_bar(area))
        self._draw_buttons(frame, cut_dock(frame, area))
        area.inflate_ip(-4 * GAP, 0)
        words = cut_bottom(area, 72)
        shown = (
            translate("lesson.your_turn", caption=caption_of(self.game)[0])
            if self._has_strayed
            else str(step.words)
        )
        frame.paragraph(shown, words, LARGE + 3, align=Align.CENTRE)
        aids = {"preview"} if step.shows_preview else set()
        self.stage.draw(
            frame, area, scenes_of(self.game, self.stage, self.settings, aids), self.swipes.drag
        )

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        self.draw_corner_buttons(frame, row)
        place = cut_right(row, 200, GAP)
        stepper(
            frame,
            "lesson",
            place,
            translate("lesson.number", index=self._number + 1, count=len(lessons())),
            self._turn,
        )
        frame.text(str(self._lesson.title), row, LARGE, bold=True)

    def _draw_buttons(self, frame: Frame, row: FRect) -> None:
        steps, middle = len(self._lesson.steps), row.copy()
        self.draw_pad(frame, row)
        frame.text(
            translate("play.moves", n=self.game.history.position),
            row.move(GAP, 0),
            BODY,
            frame.theme.muted,
        )
        is_last = (self._number + 1, self._step + 1) == (len(lessons()), steps)
        label = translate("lesson.finish" if is_last else "lesson.next")
        self.command_button(
            frame, "next_step", row, "forward", label=label, style=Style.PRIMARY, at_right=True
        )
        self.command_button(frame, "previous_step", row, "back", at_right=True)
        for index in range(steps):
            size = 14 if index == self._step else 8
            dot = centred(middle, size, size).move((index - (steps - 1) / 2) * 24, 0)
            frame.panel(dot, frame.theme.accent if index <= self._step else frame.theme.outline)
