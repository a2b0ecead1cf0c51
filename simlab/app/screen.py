"""What every screen and dialog has in common."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, ClassVar

from pygame import FRect

from simlab.app.ui.controls import Commands, Control, Drag, Phase
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.keys import Bindings, label_of
from simlab.app.ui.painter import HEADING
from simlab.app.ui.space import CONTROL, GAP, centred, cut_left, cut_right, cut_top
from simlab.core.language import translate

if TYPE_CHECKING:
    from simlab.app.shell import App


class Screen(ABC):
    bindings: ClassVar[Bindings] = {"back": ("escape",)}
    repeating: ClassVar[frozenset[str]] = frozenset()
    """The commands that repeat while their key is held."""
    is_overlay: ClassVar[bool] = False

    def __init__(self, app: "App") -> None:
        self.app = app
        self.focus: str | None = None
        """The control that has the keyboard when this screen comes to the top."""

    @abstractmethod
    def draw(self, frame: Frame) -> None: ...

    def commands(self) -> Commands:
        return {"back": self.dismiss}

    def window_title(self) -> str | None:
        """None leaves the title to the screen below."""
        return None

    def introduction(self) -> str:
        """What the help says above the keys."""
        return translate("help.general")

    def switches(self) -> dict[str, bool]:
        """The commands that turn something on or off, and how each stands."""
        return {}

    def update(self, seconds: float) -> bool:
        """Let time pass. True if the picture has changed."""
        return False

    def show_problem(self, words: str) -> None:
        """Say what is wrong with the level's file on disk; nothing, once it is mended."""
        self.app.toast.show(words)

    def dismiss(self) -> None:
        self.app.remove(self)

    def release(self) -> None:
        """Stop all background work; the screen is gone."""
        return

    def command_button(
        self,
        frame: Frame,
        name: str,
        row: FRect,
        icon: str = "",
        *,
        label: str = "",
        style: Style = Style.PLAIN,
        at_right: bool = False,
        gap: float = GAP,
    ) -> None:
        """Cut a button for a command off a row. Its tip names the command's key."""
        width = frame.button_width(label, icon)
        area = (cut_right if at_right else cut_left)(row, width, gap)
        keys = self.app.keys_of(self).get(name, ())
        tip = translate(f"command.{name}") + (f"  ·  {label_of(keys[0])}" if keys else "")
        frame.button(name, area, frame.commands[name], label, icon, style, tip)

    def draw_help_buttons(self, frame: Frame, row: FRect) -> None:
        for name, icon in (("help", "help"), ("tools", "menu")):
            self.command_button(frame, name, row, icon, style=Style.QUIET, at_right=True, gap=0)

    def draw_corner_buttons(self, frame: Frame, row: FRect) -> None:
        self.command_button(
            frame, "back", row, "back", label=translate("command.back"), style=Style.QUIET
        )
        self.draw_help_buttons(frame, row)


class Dialog(Screen):
    is_overlay = True

    def open_card(self, frame: Frame, title: str, width: float, height: float) -> FRect:
        """Draw a titled card over the dimmed window. `height` is that of the area returned."""
        frame.dim()
        frame.add(Control("outside", frame.area, drag=self._click_outside))
        room = frame.area.inflate(-3 * GAP, -3 * GAP)
        card = centred(room, min(width, room.width), min(height + 96, room.height))
        frame.card(card)
        frame.add(Control("card", card, drag=lambda _: None))
        content = FRect(card.left + 24, card.top + 16, card.width - 48, card.height - 40)
        heading = cut_top(content, CONTROL, 2 * GAP)
        frame.button(
            "close",
            cut_right(heading, CONTROL).move(GAP, 0),
            self.dismiss,
            "",
            "close",
            Style.QUIET,
        )
        frame.text(title, heading, HEADING, bold=True)
        return content

    def _click_outside(self, drag: Drag) -> None:
        if drag.phase is Phase.PRESS:
            self.dismiss()
