"""The application: it builds the parts, and runs the loop that feeds and draws them."""

import time
from pathlib import Path

import pygame

from simlab.app.navigator import Navigator
from simlab.app.session.background import return_freed_memory
from simlab.app.storage.error_log import log_error
from simlab.app.storage.settings import Settings
from simlab.app.storage.store import JsonStore
from simlab.app.ui.blank import Blank
from simlab.app.ui.controls import Commands
from simlab.app.ui.frame import Backdrop, Frame
from simlab.app.ui.inputs import Inputs
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.window import Window
from simlab.core.folders import user_folder
from simlab.core.language import translate
from simlab.drawing.app_icon import app_icon

_FRAME_SECONDS = 1 / 60
_IDLE_SECONDS = 1 / 30
_SECONDS_UNTIL_IDLE = 1
"""After this long without drawing, the loop polls at the idle rate."""
_LONGEST_STEP = 0.1  # Dragging the window stalls the loop on some systems.


class App:
    """One window with its screens."""

    def __init__(self, size: tuple[int, int] | None = None) -> None:
        return_freed_memory()
        self.store = JsonStore(user_folder())
        self.settings = Settings(self.store)
        self.window = Window(app_icon(64), self.store.read("preferences/window") or {}, size)
        self.stack = ScreenStack()
        self.stack.navigation = self._navigation
        self.stack.is_presenting = self.window.is_full_screen
        self.navigator = Navigator(self.stack, self.store, self.settings)
        self.frame = self._new_frame()
        self.is_running = True
        self.error_log: Path | None = None
        self._inputs = Inputs(self.stack, self.window)
        self._has_warned = False

    def _navigation(self) -> Commands:
        own: Commands = {"full_screen": self._toggle_full_screen, "quit": self.quit}
        return self.navigator.commands() | own

    def _toggle_full_screen(self) -> None:
        self.window.toggle_full_screen()
        self.stack.is_presenting = self.window.is_full_screen

    def quit(self) -> None:
        self.navigator.leave(self._stop)

    def _stop(self) -> None:
        self.is_running = False

    def run(self) -> None:
        last_tick = time.perf_counter()
        last_drawn = last_tick
        while self.is_running:
            now = time.perf_counter()
            try:
                if self.tick(min(now - last_tick, _LONGEST_STEP)):
                    last_drawn = now
            except Exception as error:
                self.survive(error)
            pause = _FRAME_SECONDS if now - last_drawn < _SECONDS_UNTIL_IDLE else _IDLE_SECONDS
            last_tick = now
            # Sleeping costs less than pygame's event.wait, which polls every millisecond.
            time.sleep(max(now + pause - time.perf_counter(), 0.001))

    def survive(self, error: Exception) -> None:
        """Store the work, and show a screen that depends on nothing that may be broken."""
        if self.navigator.has_crashed:
            raise error
        self.error_log = log_error(error)
        releases = [screen.release for screen in reversed(self.stack.screens)]
        for step in (self.stack.interrupt, *releases, self.navigator.workspace.flush):
            try:
                step()
            except Exception as further:
                log_error(further)
        self.stack.screens.clear()
        self.window.surface.set_clip(None)
        self.navigator.show_crash(self.error_log)

    def tick(self, seconds: float) -> bool:
        """Handle events, let time pass, and draw if anything has changed. True if it drew."""
        stack = self.stack
        for event in pygame.event.get():
            self._handle(event)
            if not self.is_running:
                return False
        if not (self._update(seconds) or stack.needs_drawing):
            return False
        self._draw()
        titles = (screen.window_title() for screen in reversed(stack.screens))
        self.window.set_title(next(filter(None, titles)))
        self.window.native.flip()
        return True

    def _handle(self, event: pygame.Event) -> None:
        if self.stack.needs_drawing and self._inputs.needs_controls(event):
            self._draw()
        if event.type == pygame.QUIT:
            self.quit()
        elif event.type == pygame.DROPFILE:
            self.stack.close_dialogs()
            self.navigator.open(Path(event.file))
        elif event.type == pygame.DROPTEXT:
            self.stack.close_dialogs()
            self.navigator.open_text(event.text)
        else:
            self._inputs.handle(event)
        self.stack.needs_drawing = True

    def _update(self, seconds: float) -> bool:
        stack = self.stack
        if isinstance(stack.top, Blank):
            return False
        stack.seconds_on_top += seconds
        self.navigator.update(seconds)
        if self.store.has_failed and not self._has_warned:
            self._has_warned = True
            stack.toast.show(translate("save.read_only"))
        if stack.toast.update(seconds):
            stack.needs_drawing = True
        if stack.repeater.update(seconds):
            stack.needs_drawing = True
        changes = [screen.update(seconds) for screen in stack.screens[:]]  # One may close itself.
        return any(changes)

    def _new_frame(self, backdrop: Backdrop | None = None) -> Frame:
        window = self.window
        window.is_text_large = self.settings.values["text"] == "large"
        return Frame(
            window.surface, window.scale, self.settings.theme, self.stack.controls, backdrop
        )

    def _draw(self) -> None:
        is_intact = not (self.stack.needs_drawing or self.stack.top.is_overlay)
        self.frame = self._new_frame(self.frame.backdrop if is_intact else None)
        self.stack.draw(self.frame)

    def close(self) -> None:
        self.stack.clear()
        self.navigator.workspace.flush()
        self.store.write("preferences/window", self.window.close())
