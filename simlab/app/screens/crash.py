"""What the window shows after an unexpected error."""

from pathlib import Path

from simlab.app.ui import clipboard
from simlab.app.ui.controls import Action, Commands
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import HEADING
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.space import CONTROL, GAP, centred, cut_bottom, cut_top
from simlab.core.language import translate


class Crash(Screen):
    """The screen that says where the log is, and offers to go on."""

    has_shortcuts = False

    def __init__(self, stack: ScreenStack, log: Path | None, resume: Action) -> None:
        super().__init__(stack)
        self.focus = "resume"
        self._log = log
        self._resume = resume

    def window_title(self) -> str:
        return translate("window.title", title=translate("crash.title"))

    def commands(self) -> Commands:
        return {"back": self._resume}

    def draw(self, frame: Frame) -> None:
        card = centred(frame.area, min(720, frame.area.width - 3 * GAP), 280)
        frame.card(card)
        area = card.inflate(-6 * GAP, -5 * GAP)
        frame.text(translate("crash.title"), cut_top(area, CONTROL), HEADING, bold=True)
        row = cut_bottom(area, CONTROL, 2 * GAP)
        answers = {"resume": self._resume, "quit": frame.commands["quit"]}
        if self._log:
            frame.paragraph(str(self._log), cut_bottom(area, 52), colour=frame.theme.accent)
            answers["copy_path"] = self._copy_path
        frame.paragraph(translate("crash.logged" if self._log else "crash.not_logged"), area)
        for name, action in answers.items():
            frame.answer_button(name, row, action, is_default=name == "resume")

    def _copy_path(self) -> None:
        clipboard.copy(str(self._log))
