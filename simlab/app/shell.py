"""The application: a stack of screens, and the loop that feeds and draws them."""

import time
from pathlib import Path

import pygame

from simlab.app.editor.keeper import Keeper
from simlab.app.inputs import Inputs
from simlab.app.look import Look
from simlab.app.navigator import Navigator
from simlab.app.screen import Screen
from simlab.app.screens.blank import Blank
from simlab.app.screens.crash import Crash
from simlab.app.screens.help import Help
from simlab.app.screens.tools import Tools
from simlab.app.storage.error_log import log_error
from simlab.app.storage.preferences import Preferences
from simlab.app.storage.progress import Progress
from simlab.app.storage.shelf import Shelf
from simlab.app.toast import Toast
from simlab.app.ui.clipboard import paste
from simlab.app.ui.controls import Commands, Controls
from simlab.app.ui.frame import Backdrop, Frame
from simlab.app.ui.keys import Bindings, for_layout
from simlab.app.window import Window
from simlab.core.folders import user_folder
from simlab.core.language import translate

_FRAME_SECONDS = 1 / 60
_IDLE_SECONDS = 1 / 30
_LONGEST_STEP = 0.1  # Dragging the window stalls the loop on some systems.
_EVERYWHERE: Bindings = {
    "open": ("ctrl+o", "o"),
    "paste": ("ctrl+v",),
    "new": ("ctrl+n",),
    "generate": ("ctrl+g",),
    "lessons": ("f5", "shift+f5"),
    "blank": ("b", ".", "@."),
    "tools": ("m", "f10"),
    "help": ("?", "f1"),
    "full_screen": ("f11", "alt+return"),
    "quit": ("ctrl+q",),
}


class App:
    def __init__(self, size: tuple[int, int] | None = None) -> None:
        self.shelf = Shelf(user_folder())
        self.preferences = Preferences(self.shelf)
        self.look = Look(self.preferences)
        self.window = Window(self.look, self.shelf, size)
        self.controls = Controls()
        self.screens: list[Screen] = []
        self.is_running = True
        self.frame = self._new_frame()
        self.progress = Progress(self.shelf)
        self.toast = Toast()
        self.keeper = Keeper(self)
        self.error_log: Path | None = None
        self._has_warned = False
        self.navigator = Navigator(self)
        self._inputs = Inputs(self)
        self._is_stale = True

    @property
    def top(self) -> Screen:
        return self.screens[-1]

    def push(self, screen: Screen) -> None:
        if self.screens:
            self.top.focus = self.controls.focus
        if screen.is_overlay:
            self.toast.show("")
        self.screens.append(screen)
        self._give_input_to_top()

    def remove(self, screen: Screen) -> None:
        if screen in self.screens and len(self.screens) > 1:
            was_top = screen is self.top
            self.screens.remove(screen)
            screen.release()
            if was_top:
                self._give_input_to_top()

    def show(self, screen: Screen) -> None:
        """Replace all screens by this one."""
        while self.screens:
            self.screens.pop().release()
        self.push(screen)

    def redraw(self) -> None:
        self._is_stale = True

    def _give_input_to_top(self) -> None:
        self._inputs.interrupt()
        self.controls.all = []
        self.controls.set_focus(self.top.focus)
        self._is_stale = True

    def keys_of(self, screen: Screen) -> Bindings:
        """A screen's own keys come first, but in full screen a clicker's period always blanks."""
        own = dict(screen.bindings)
        if self.window.is_full_screen:
            own = {name: tuple(c for c in chords if c != ".") for name, chords in own.items()}
        keys = {**own, **_EVERYWHERE}
        if any("." in chords for chords in own.values()):
            keys["blank"] = ("b",)
        return for_layout(keys)

    def bindings_of(self, screen: Screen) -> Bindings:
        """Only of the commands that the screen has now: a key can differ from puzzle to puzzle."""
        commands = self.commands_of(screen)
        return {name: keys for name, keys in self.keys_of(screen).items() if name in commands}

    def commands_of(self, screen: Screen) -> Commands:
        everywhere: Commands = {"full_screen": self.window.toggle_full_screen, "quit": self.quit}
        if not (screen.is_overlay or isinstance(screen, Crash)):
            everywhere |= {
                "open": self.navigator.pick_file,
                "paste": lambda: self.navigator.open_text(paste()),
                "new": self.navigator.edit_new,
                "generate": self.navigator.generate,
                "lessons": self.navigator.teach,
                "blank": lambda: self.push(Blank(self)),
                "tools": lambda: self.push(Tools(self, screen)),
                "help": lambda: self.push(Help(self, screen)),
            }
        return everywhere | screen.commands()

    def close_dialogs(self) -> None:
        """A form may hold changes, and questions must not pile up."""
        while self.top.is_overlay:
            self.top.dismiss()

    def quit(self) -> None:
        self.close_dialogs()
        if isinstance(self.top, Crash):
            self._stop()  # The rescue copy stays, for the next start.
        else:
            self.keeper.leave(self._stop)

    def _stop(self) -> None:
        self.is_running = False

    def run(self) -> None:
        last = active = time.perf_counter()
        while self.is_running:
            now = time.perf_counter()
            try:
                if self.tick(min(now - last, _LONGEST_STEP)):
                    active = now
            except Exception as error:
                self.survive(error)
            pause = _FRAME_SECONDS if now - active < 1 else _IDLE_SECONDS
            last = now
            # Sleeping costs less than pygame's event.wait, which polls every millisecond.
            time.sleep(max(now + pause - time.perf_counter(), 0.001))

    def survive(self, error: Exception) -> None:
        """Store the work, and show a screen that depends on nothing that may be broken."""
        if self.screens and isinstance(self.top, Crash):
            raise error
        self.error_log = log_error(error)
        self._inputs.interrupt()
        for step in (*(screen.release for screen in reversed(self.screens)), self.keeper.update):
            try:
                step()
            except Exception as further:
                log_error(further)
        self.screens.clear()
        self.window.surface.set_clip(None)
        self.push(Crash(self, self.error_log))

    def tick(self, seconds: float) -> bool:
        """Handle events, let time pass, and draw if anything has changed. True if it drew."""
        for event in pygame.event.get():
            if self._is_stale and self._inputs.needs_controls(event):
                self._draw()
            self._inputs.handle(event)
            self._is_stale = True
            if not self.is_running:
                return False
        self._keep_house(seconds)
        running = [] if isinstance(self.top, Blank) else self.screens[:]
        changes = [self._inputs.update(seconds), *(screen.update(seconds) for screen in running)]
        if not (self._is_stale or any(changes)):
            return False
        self._draw()
        titles = (screen.window_title() for screen in reversed(self.screens))
        self.window.set_title(next(filter(None, titles)))
        self.window.native.flip()
        return True

    def _keep_house(self, seconds: float) -> None:
        if not isinstance(self.top, Crash):
            self.keeper.update()
            self.navigator.update(seconds)
        if self.shelf.has_failed and not self._has_warned:
            self._has_warned = True
            self.toast.show(translate("save.read_only"))
        self._is_stale |= self.toast.update(seconds)

    def _new_frame(self, backdrop: Backdrop | None = None) -> Frame:
        return Frame(
            self.window.surface, self.window.scale, self.look.theme, self.controls, backdrop
        )

    def _draw(self) -> None:
        is_intact = not (self._is_stale or self.top.is_overlay)
        frame = self.frame = self._new_frame(self.frame.backdrop if is_intact else None)
        lowest = max(index for index, screen in enumerate(self.screens) if not screen.is_overlay)
        pointer, focus = self.controls.pointer, self.controls.focus
        self.controls.pointer, self.controls.focus = (-1, -1), None
        for screen in self.screens[lowest:-1]:
            frame.commands = self.commands_of(screen)
            screen.draw(frame)
        self.controls.pointer, self.controls.focus = pointer, focus
        frame.begin_layer()
        frame.commands = self.commands_of(self.top)
        self.top.draw(frame)
        if not isinstance(self.top, Blank):
            self.toast.draw(frame)
        frame.show_tip()
        self.controls.focus_has_moved = False
        self._is_stale = frame.wants_another

    def close(self) -> None:
        while self.screens:
            self.screens.pop().release()
        self.window.close()
