"""What every screen has in common, and the stack that holds them."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from typing import ClassVar

from pygame import FRect

from simlab.app.ui.controls import NOWHERE, Commands, Controls
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.keys import Bindings, for_layout, label_of
from simlab.app.ui.repeat import Repeater
from simlab.app.ui.space import GAP, cut_left, cut_right
from simlab.app.ui.toast import Toast
from simlab.core.language import translate

BLANK_KEYS: Bindings = {"blank": ("b", ".", "@.")}
_WINDOW_KEYS: Bindings = {"full_screen": ("f11", "alt+return"), "quit": ("ctrl+q",)}
_SHORTCUTS: Bindings = {
    "open": ("ctrl+o", "o"),
    "paste": ("ctrl+v",),
    "new": ("ctrl+n",),
    "generate": ("ctrl+g",),
    "lessons": ("f5", "shift+f5"),
    "tools": ("m", "f10"),
    "help": ("?", "f1"),
}


class Screen(ABC):
    """What fills the window: its keys, its commands and its picture."""

    bindings: ClassVar[Bindings] = {"back": ("escape",)}
    repeating: ClassVar[frozenset[str]] = frozenset()
    """The commands that repeat while their key is held."""
    ignores_stray_enter: ClassVar[bool] = False
    """Whether an Enter too many, meant for the screen before, would do harm here."""
    is_overlay: ClassVar[bool] = False
    has_shortcuts: ClassVar[bool] = True
    """Whether it has the keys that all ordinary screens share."""

    def __init__(self, stack: "ScreenStack") -> None:
        self.stack = stack
        self.focus: str | None = None
        """The control that has the keyboard when this screen comes to the top."""

    @abstractmethod
    def draw(self, frame: Frame) -> None: ...

    def commands(self) -> Commands:
        return {"back": self.dismiss}

    def window_title(self) -> str | None:
        """The window's title, or None to leave it to the screen below."""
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

    def dismiss(self) -> None:
        self.stack.remove(self)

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
        style: ButtonStyle = ButtonStyle.PLAIN,
        at_right: bool = False,
        gap: float = GAP,
    ) -> None:
        """Cut a button for a command off a row. Its tip names the command's key."""
        width = frame.button_width(label, icon)
        area = (cut_right if at_right else cut_left)(row, width, gap)
        keys = self.stack.keys_of(self).get(name, ())
        tip = translate(f"command.{name}") + (f"  ·  {label_of(keys[0])}" if keys else "")
        frame.button(name, area, frame.commands[name], label, icon, style, tip)

    def icon_button(
        self, frame: Frame, name: str, row: FRect, icon: str, *, at_right: bool = False
    ) -> None:
        """Cut a quiet button for a command off a row, with no gap to the next."""
        self.command_button(
            frame, name, row, icon, style=ButtonStyle.QUIET, at_right=at_right, gap=0
        )

    def draw_help_buttons(self, frame: Frame, row: FRect) -> None:
        self.icon_button(frame, "help", row, "help", at_right=True)
        self.icon_button(frame, "tools", row, "menu", at_right=True)

    def draw_corner_buttons(self, frame: Frame, row: FRect) -> None:
        label = translate("command.back")
        self.command_button(frame, "back", row, "back", label=label, style=ButtonStyle.QUIET)
        self.draw_help_buttons(frame, row)


class ScreenStack:
    """The open screens. The top one gets the input."""

    def __init__(self) -> None:
        self.screens: list[Screen] = []
        self.controls = Controls()
        self.repeater = Repeater()
        self.toast = Toast()
        self.navigation: Callable[[], Commands] = dict
        """The commands that lead elsewhere. A screen has those that it binds a key to."""
        self.is_presenting = False
        self.needs_drawing = True
        self.seconds_on_top = 0.0
        """How long the top screen has had the input."""

    @property
    def top(self) -> Screen:
        return self.screens[-1]

    @property
    def base(self) -> Screen:
        """The screen under all dialogs."""
        return next(screen for screen in reversed(self.screens) if not screen.is_overlay)

    def push(self, screen: Screen) -> None:
        if self.screens:
            self.top.focus = self.controls.focus
        self.screens.append(screen)
        self._give_input_to_top()

    def remove(self, screen: Screen) -> None:
        if screen in self.screens and len(self.screens) > 1:
            was_top = screen is self.top
            self.screens.remove(screen)
            screen.release()
            if was_top:
                self._give_input_to_top()

    def replace_base(self, screen: Screen) -> None:
        self.base.release()
        self.screens[self.screens.index(self.base)] = screen
        self.needs_drawing = True
        if screen is self.top:
            self._give_input_to_top()

    def clear(self) -> None:
        while self.screens:
            self.screens.pop().release()

    def close_dialogs(self) -> None:
        """Dismiss all dialogs, so that a form hands in its changes and no questions pile up."""
        while self.top.is_overlay:
            self.top.dismiss()

    def interrupt(self) -> None:
        """Forget held keys and buttons, whose release may never arrive."""
        self.repeater.release()
        self.controls.let_go()

    def _give_input_to_top(self) -> None:
        self.interrupt()
        self.controls.all = []
        self.controls.set_focus(self.top.focus)
        self.seconds_on_top = 0
        self.needs_drawing = True

    def keys_of(self, screen: Screen) -> Bindings:
        shared = _SHORTCUTS if screen.has_shortcuts else {}
        blank = BLANK_KEYS if self.is_presenting and screen.has_shortcuts else {}
        return for_layout({**screen.bindings, **shared, **blank, **_WINDOW_KEYS})

    def commands_of(self, screen: Screen) -> Commands:
        names = self.keys_of(screen)
        navigation = {name: action for name, action in self.navigation().items() if name in names}
        return navigation | screen.commands()

    def bindings_of(self, screen: Screen) -> Bindings:
        """The keys of the commands that a screen has now, which differ from puzzle to puzzle."""
        commands = self.commands_of(screen)
        return {name: keys for name, keys in self.keys_of(screen).items() if name in commands}

    def run(self, name: str) -> None:
        if action := self.commands_of(self.top).get(name):
            action()

    def draw(self, frame: Frame) -> None:
        controls = self.controls
        pointer, focus = controls.pointer, controls.focus
        controls.pointer, controls.focus = NOWHERE, None  # Covered screens respond to neither.
        for screen in self.screens[self.screens.index(self.base) : -1]:
            frame.commands = self.commands_of(screen)
            screen.draw(frame)
        controls.pointer, controls.focus = pointer, focus
        frame.begin_layer()
        frame.commands = self.commands_of(self.top)
        self.top.draw(frame)
        self.toast.draw(frame)
        frame.show_tip()
        controls.focus_has_moved = False
        self.needs_drawing = frame.wants_another
