"""The keys of a screen, read from its bindings. Each row is also a button for its command."""

import math
from functools import partial

from pygame import FRect

from simlab.app.ui.controls import Control
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.frame import Frame, Scroll
from simlab.app.ui.keys import label_of
from simlab.app.ui.painter import SMALL, Align
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import GAP, centred, columns, cut_right, cut_top
from simlab.core.language import translate

_ROW = 30
_BINDINGS = {"back": ("escape", "?", "f1")}


class Help(Dialog):
    """The help for the screen below."""

    bindings = _BINDINGS

    def __init__(self, stack: ScreenStack) -> None:
        super().__init__(stack)
        self._screen = stack.top
        self._scroll = Scroll()
        stack.toast.show("")  # It would lie over the first lines.

    def draw(self, frame: Frame) -> None:
        commands = self.stack.commands_of(self._screen)
        rows = list(self.stack.bindings_of(self._screen).items())
        count = 3 if frame.area.width > 980 else 2
        each = math.ceil(len(rows) / count)
        introduction = self._screen.introduction()
        lead = frame.height_of(introduction, min(1000, frame.area.width) - 72) + 2 * GAP
        area = self.open_card(frame, translate("command.help"), 1000, lead + each * _ROW + GAP)
        with frame.scrolling(area, lead + each * _ROW + GAP / 2, self._scroll) as content:
            frame.paragraph(introduction, cut_top(content, lead - 2 * GAP, 2 * GAP))
            for index, column in enumerate(columns(content, count, 2 * GAP)):
                for name, chords in rows[index * each : (index + 1) * each]:
                    self._draw_row(frame, cut_top(column, _ROW), name, chords, bool(commands[name]))

    def _draw_row(
        self, frame: Frame, row: FRect, name: str, chords: tuple[str, ...], is_on: bool
    ) -> None:
        theme = frame.theme
        action = partial(self._run, name) if is_on else None
        frame.background(Control(name, row.inflate(0, -4), action), theme.panel, 6)
        row = row.inflate(-GAP, 0)
        words = translate(f"command.{name}")
        for index, label in enumerate(map(label_of, chords[:2])):
            width = max(frame.width_of(label, SMALL, bold=True) + GAP, 24)
            if index and row.width - width - 4 < frame.width_of(words, SMALL):
                break
            cap = centred(cut_right(row, width, 4), width, 24)
            frame.panel(cap, theme.button, 5)
            frame.text(label, cap, SMALL, theme.text, Align.CENTRE, bold=True)
        frame.text(words, row, SMALL, theme.text if is_on else theme.muted)

    def _run(self, name: str) -> None:
        self.dismiss()
        self.stack.run(name)
