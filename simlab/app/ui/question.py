"""A message, with one or more answers."""

from collections.abc import Mapping
from functools import partial

from simlab.app.ui.controls import Action
from simlab.app.ui.dialog import CARD_PADDING, Dialog
from simlab.app.ui.frame import Frame
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom

_WIDTH = 640


class Question(Dialog):
    """A dialog that runs the action of the answer that is given."""

    ignores_stray_enter = True

    def __init__(
        self,
        stack: ScreenStack,
        title: str,
        words: str,
        answers: Mapping[str, Action | None] | None = None,
    ) -> None:
        """Answers are named after their `answer.*` text. The first is the default."""
        super().__init__(stack)
        self._title, self._words = title, words
        self._answers = answers or {"ok": None}
        self.focus = next(iter(self._answers))

    def draw(self, frame: Frame) -> None:
        height = frame.height_of(self._words, _WIDTH - 2 * CARD_PADDING) + CONTROL + 3 * GAP
        area = self.open_card(frame, self._title, _WIDTH, height)
        row = cut_bottom(area, CONTROL, 3 * GAP)
        frame.paragraph(self._words, area)
        for index, (name, action) in enumerate(self._answers.items()):
            answer = partial(self.close_and, action) if action else self.dismiss
            frame.answer_button(name, row, answer, is_default=index == 0)
