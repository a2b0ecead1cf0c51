"""A short notice that needs no answer."""

from pygame import FRect

from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import Align
from simlab.app.ui.space import GAP

_SECONDS_TO_NOTICE = 2
_LETTERS_PER_SECOND = 20
_TOP = 64


class Toast:
    """The notice on show, which goes after the time it takes to read."""

    def __init__(self) -> None:
        self.words = ""
        self._seconds = 0.0
        self._is_new = False

    def show(self, words: str) -> None:
        self.words = words
        self._seconds = _SECONDS_TO_NOTICE + len(words) / _LETTERS_PER_SECOND
        self._is_new = True

    def update(self, seconds: float) -> bool:
        """Let time pass. True when the notice has come or gone."""
        self._seconds -= seconds
        has_come, self._is_new = self._is_new, False
        if self.words and self._seconds < 0:
            self.words = ""
            return True
        return has_come

    def draw(self, frame: Frame) -> None:
        if self.words:
            width = min(frame.width_of(self.words), frame.area.width - 16 * GAP)
            box = FRect(0, 0, width, min(frame.height_of(self.words, width), 96))
            box.midtop = (frame.area.centerx, _TOP)
            _clear_the_title(frame, box)
            frame.panel(box.inflate(4 * GAP, 2 * GAP), frame.theme.text)
            frame.paragraph(self.words, box, colour=frame.theme.background, align=Align.CENTRE)


def _clear_the_title(frame: Frame, box: FRect) -> None:
    """Move a notice above a dialog or, without room there, below its title."""
    card, close = frame.controls.named("card"), frame.controls.named("close")
    if card and close and box.bottom + 2 * GAP > card.area.top:
        box.bottom = card.area.top - 2 * GAP
        if box.top < GAP:
            box.top = close.area.bottom + 2 * GAP
