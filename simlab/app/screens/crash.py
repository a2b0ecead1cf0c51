"""What the window shows after an unexpected error."""

from pathlib import Path
from typing import TYPE_CHECKING

from simlab.app.screen import Screen
from simlab.app.ui import clipboard
from simlab.app.ui.controls import Commands
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import HEADING
from simlab.app.ui.space import CONTROL, GAP, centred, cut_bottom, cut_right, cut_top
from simlab.core.language import translate

if TYPE_CHECKING:
    from simlab.app.shell import App


class Crash(Screen):
    """Says where the log is, and offers to go on."""

    def __init__(self, app: "App", log: Path | None) -> None:
        super().__init__(app)
        self.focus = "resume"
        self._log = log

    def window_title(self) -> str:
        return translate("window.title", title=translate("crash.title"))

    def commands(self) -> Commands:
        return {"back": self.app.navigator.resume}

    def draw(self, frame: Frame) -> None:
        card = centred(frame.area, min(720, frame.area.width - 3 * GAP), 280)
        frame.card(card)
        area = card.inflate(-6 * GAP, -5 * GAP)
        frame.text(translate("crash.title"), cut_top(area, CONTROL), HEADING, bold=True)
        row = cut_bottom(area, CONTROL, 2 * GAP)
        answers = {"resume": self.app.navigator.resume, "quit": self.app.quit}
        if self._log:
            frame.paragraph(str(self._log), cut_bottom(area, 52), colour=frame.theme.accent)
            answers["copy_path"] = self._copy_path
        frame.paragraph(translate("crash.logged" if self._log else "crash.not_logged"), area)
        for name, action in answers.items():
            label = translate(f"answer.{name}")
            place = cut_right(row, max(frame.button_width(label), 96), GAP)
            style = Style.PRIMARY if name == "resume" else Style.PLAIN
            frame.button(name, place, action, label, style=style)

    def _copy_path(self) -> None:
        clipboard.copy(str(self._log))
