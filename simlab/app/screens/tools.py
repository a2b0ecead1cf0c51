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

_ROW = 34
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
        area = self.open_card(
            frame, translate("command.tools"), 900, 28 + len(_ACTIONS) * (_ROW + 4)
        )
        commands, switches = self.stack.commands_of(self.stack.base), self.stack.base.switches()
        parts = ["teach", *(["show"] if switches else []), "room"]
        places = dict(zip(parts, columns(area, len(parts), 3 * GAP), strict=True))
        for part, place in places.items():
            heading = cut_top(place, 24, 4).move(GAP, 0)
            frame.text(translate(f"tools.{part}"), heading, SMALL, frame.theme.muted, bold=True)
        for name in filter(commands.__contains__, _ACTIONS):
            self._draw_row(frame, cut_top(places["teach"], _ROW, 4), name, commands[name])
        for name, is_on in switches.items():
            self._draw_row(frame, cut_top(places["show"], _ROW, 4), name, commands[name], is_on)
        for name, value in self._settings.values.items():
            place = cut_top(places["room"], _ROW + 4, GAP)
            choose, words = partial(self._settings.choose, name), partial(_option, name)
            chooser(frame, name, place, CHOICES[name], value, choose, words)

    def _draw_row(
        self, frame: Frame, row: FRect, name: str, action: Action | None, is_on: bool | None = None
    ) -> None:
        theme = frame.theme
        run = action and (action if is_on is not None else partial(self._close_and, action))
        frame.background(Control(name, row, run), None, 8)
        row = row.inflate(-2 * GAP, 0)
        if is_on is not None:
            box = centred(cut_left(row, 20, GAP), 20, 20)
            frame.panel(box, theme.accent if is_on else theme.muted, 5)
            if is_on:
                frame.shape(Icon("check", theme.on_accent), box.center, 16)
            else:
                frame.panel(box.inflate(-4, -4), theme.panel, 3)
        key = label_of(self.stack.keys_of(self.stack.base)[name][0])
        frame.text(
            key, cut_right(row, frame.width_of(key, SMALL), 4), SMALL, theme.muted, Align.RIGHT
        )
        frame.text(translate(f"command.{name}"), row, BODY, theme.text if action else theme.muted)

    def _close_and(self, action: Action) -> None:
        self.dismiss()
        action()


def _option(name: str, value: str) -> str:
    return translate(f"tools.{name}_{value}")
