"""Settling an answer that could not be read."""

from collections.abc import Callable
from functools import partial

from simlab.answers.marking import Grade, Mark, Task, mark_correction
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.field import Field
from simlab.app.ui.forms import text_field
from simlab.app.ui.frame import Frame, Scroll
from simlab.app.ui.painter import SMALL
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_left, cut_top
from simlab.core.language import translate

_LINE, _REMARK = 24, 44
_LONGEST_ANSWER = 100_000


class Settling(Dialog):
    """The pupil's own text, and a field for the moves that the teacher reads in it."""

    def __init__(
        self,
        stack: ScreenStack,
        heading: str,
        task: Task,
        mark: Mark,
        typed: str,
        settle: Callable[[str, bool], None],
    ) -> None:
        """`settle` gets the typed text, and whether to replay it."""
        super().__init__(stack)
        self.focus = "moves"
        self._heading, self._task, self._mark, self._settle = heading, task, mark, settle
        self._field = Field(longest=_LONGEST_ANSWER)
        self._field.set(typed)
        self._problem = ""
        self._scroll = Scroll()

    def _submit(self, *, replays: bool = False) -> None:
        typed = self._field.text.strip()
        mark = mark_correction(self._task, typed)
        if mark.grade is Grade.UNREADABLE:
            self._problem = mark.remark
            self.stack.controls.set_focus("moves")
        else:
            self.close_and(partial(self._settle, typed, replays))

    def _take_text(self) -> None:
        self._field.set(" ".join(self._mark.text.split()))
        self.stack.controls.set_focus("moves")

    def draw(self, frame: Frame) -> None:
        theme = frame.theme
        area = self.open_card(frame, self._heading, 860, 2 * _REMARK + 7 * _LINE + 3 * CONTROL)
        buttons = cut_bottom(area, CONTROL)
        advice, field = cut_bottom(area, _REMARK), cut_bottom(area, CONTROL, 2 * GAP)
        frame.paragraph(self._mark.remark, cut_top(area, _REMARK, GAP), SMALL, theme.muted)
        frame.panel(area, theme.background, 8)
        area.inflate_ip(-3 * GAP, -GAP)
        text = self._mark.text or translate("marks.no_text")
        paragraphs = text.expandtabs(4).split("\n")
        lines = [line for words in paragraphs for line in frame.lines_of(words, area.width - GAP)]
        with frame.scrolling(area, len(lines) * _LINE, self._scroll) as content:
            for line in lines:
                frame.text(line, cut_top(content, _LINE))
        text_field(frame, "moves", field, self._field, self._submit)
        words = self._problem or translate("marks.settle")
        frame.paragraph(words, advice, SMALL, theme.bad if self._problem else theme.muted)
        frame.answer_button("ok", buttons, self._submit, is_default=True)
        others = {
            "take_text": self._take_text if self._mark.text else None,
            "replay": partial(self._submit, replays=True) if self._field.text else None,
        }
        for name, action in others.items():
            label = translate(f"marks.{name}")
            frame.button(name, cut_left(buttons, frame.button_width(label), GAP), action, label)
