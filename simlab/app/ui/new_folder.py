"""Making a folder from the file picker."""

from collections.abc import Callable
from pathlib import Path

from simlab.app.ui.dialog import Dialog
from simlab.app.ui.field import Field
from simlab.app.ui.forms import ROW, text_field
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_top
from simlab.core.errors import describe_cause
from simlab.core.language import translate


class NewFolder(Dialog):
    """A dialog that asks for a name, and hands the new folder to `enter`."""

    def __init__(self, stack: ScreenStack, parent: Path, enter: Callable[[Path], object]) -> None:
        super().__init__(stack)
        self.focus = "folder_name"
        self._parent = parent
        self._enter = enter
        self._name = Field(translate("command.new_folder"), is_selected=True)
        self._problem = ""

    def _create(self) -> None:
        name = self._name.text.strip()
        if Path(name).name != name or not name.strip("."):
            self._problem = translate("picker.bad_name")
            return
        try:
            (self._parent / name).mkdir(exist_ok=True)
        except OSError as error:
            self._problem = translate("picker.not_created", cause=describe_cause(error))
            return
        self.dismiss()
        self._enter(self._parent / name)

    def draw(self, frame: Frame) -> None:
        area = self.open_card(frame, translate("command.new_folder"), 560, ROW + CONTROL + GAP)
        text_field(frame, "folder_name", cut_top(area, CONTROL), self._name, self._create)
        row = cut_bottom(area, CONTROL)
        frame.answer_button("create", row, self._create, is_default=True)
        frame.paragraph(self._problem, row.inflate(0, GAP), SMALL, frame.theme.bad)
