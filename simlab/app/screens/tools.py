"""The one panel behind which the teaching tools and the settings sit."""

from functools import partial

from pygame import FRect

from simlab.app.storage.settings import CHOICES, Settings
from simlab.app.ui.controls import Action, Control
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.forms import chooser
from simlab.app.ui.frame import Frame
from simlab.app.ui.keys import label_of
from simlab.app.ui.painter import BODY, SMALL, Align
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import GAP, centred, columns, cut_left, cut_right, cut_top
from simlab.core.language import translate
from simlab.drawing.icons import Icon

_ROW, _HEADING = 34, 24
_ACTIONS = (
    "lessons",
    "map",
    "export",
    "marks",
    "replay_best",
    "next_fall",
    "copy",
    "paste",
    "save",
)
_BINDINGS = {"back": ("escape", "m")}


class Tools(Dialog):
    """The commands and switches of the screen below, and the settings."""

    bindings = _BINDINGS

    def __init__(self, stack: ScreenStack, settings: Settings) -> None:
        super().__init__(stack)
        self.focus = "lessons"
        self._settings = settings

    def draw(self, frame: Frame) -> None:
        height = _HEADING + 4 + len(_ACTIONS) * (_ROW + 4)
        area = self.open_card(frame, translate("command.tools"), 900, height)
        commands = self.stack.commands_of(self.stack.base)
        switches = self.stack.base.switches()
        parts = ["teach", "show", "room"] if switches else ["teach", "room"]
        places = dict(zip(parts, columns(area, len(parts), 3 * GAP), strict=True))
        for part, place in places.items():
            heading = cut_top(place, _HEADING, 4).move(GAP, 0)
            frame.text(translate(f"tools.{part}"), heading, SMALL, frame.theme.muted, bold=True)
        for name in _ACTIONS:
            if name in commands:
                self._draw_action(frame, cut_top(places["teach"], _ROW, 4), name, commands[name])
        for name, is_on in switches.items():
            self._draw_switch(frame, cut_top(places["show"], _ROW, 4), name, commands[name], is_on)
        for name, value in self._settings.values.items():
            place = cut_top(places["room"], _ROW + 4, GAP)
            choose = partial(self._settings.choose, name)
            chooser(frame, name, place, CHOICES[name], value, choose, partial(_option, name))

    def _draw_action(self, frame: Frame, row: FRect, name: str, action: Action | None) -> None:
        run = partial(self.close_and, action) if action else None
        frame.background(Control(name, row, run), None, 8)
        self._draw_label(frame, row.inflate(-2 * GAP, 0), name, is_usable=bool(action))

    def _draw_switch(
        self, frame: Frame, row: FRect, name: str, toggle: Action | None, is_on: bool
    ) -> None:
        theme = frame.theme
        frame.background(Control(name, row, toggle), None, 8)
        row = row.inflate(-2 * GAP, 0)
        box = centred(cut_left(row, 20, GAP), 20, 20)
        if is_on:
            frame.panel(box, theme.accent, 5)
            frame.shape(Icon("check", theme.on_accent), box.center, 16)
        else:
            frame.panel(box, theme.muted, 5)
            frame.panel(box.inflate(-4, -4), theme.panel, 3)
        self._draw_label(frame, row, name, is_usable=bool(toggle))

    def _draw_label(self, frame: Frame, row: FRect, name: str, *, is_usable: bool) -> None:
        theme = frame.theme
        key = label_of(self.stack.keys_of(self.stack.base)[name][0])
        place = cut_right(row, frame.width_of(key, SMALL), 4)
        frame.text(key, place, SMALL, theme.muted, Align.RIGHT)
        colour = theme.text if is_usable else theme.muted
        frame.text(translate(f"command.{name}"), row, BODY, colour)


def _option(name: str, value: str) -> str:
    return translate(f"tools.{name}_{value}")
