"""From pygame's events to commands and controls."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import pygame

from simlab.app.screens.blank import Blank
from simlab.app.ui.controls import Action
from simlab.app.ui.keyboard import layout
from simlab.app.ui.keys import chord_of, command_for
from simlab.app.ui.repeat import Repeater

if TYPE_CHECKING:
    from simlab.app.shell import App

_DIRECTIONS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_PAGES = {"page up": -1, "page down": 1, "home": -10_000, "end": 10_000}
_LEAVING_A_FIELD = (
    *("tab", "shift+tab", "return", "escape", "up", "down", "page up", "page down"),
    *("alt+up", "ctrl+shift+n", "ctrl+q", "f11"),
)
_MOUSE_BUTTONS = (pygame.BUTTON_LEFT, pygame.BUTTON_MIDDLE, pygame.BUTTON_RIGHT)


class Inputs:
    def __init__(self, app: "App") -> None:
        self._app = app
        self._repeater = Repeater()
        self._is_typing = True

    def update(self, seconds: float) -> bool:
        return self._repeater.update(seconds)

    def interrupt(self) -> None:
        """Forget held keys and buttons, whose release may never arrive."""
        self._repeater.release()
        self._app.controls.let_go()

    def needs_controls(self, event: pygame.Event) -> bool:
        """Whether an event acts on the controls as drawn, so that they must be up to date."""
        controls = self._app.controls
        if event.type in (pygame.KEYDOWN, pygame.TEXTINPUT):
            return controls.focus is not None or not controls.all
        return event.type in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP)

    def handle(self, event: pygame.Event) -> None:
        app, controls = self._app, self._app.controls
        if event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            controls.move(app.window.to_layout(event.pos))
        app.window.observe(event)
        match event.type:
            case pygame.QUIT:
                app.quit()
            case pygame.KEYDOWN | pygame.MOUSEBUTTONDOWN if isinstance(app.top, Blank):
                self._is_typing = False
                app.top.dismiss()
            case pygame.KEYDOWN:
                self._press(event)
            case pygame.KEYUP:
                self._repeater.release(event.key)
                self._is_typing = True
            case pygame.KEYMAPCHANGED:
                layout.cache_clear()
            case pygame.WINDOWFOCUSLOST:
                self.interrupt()
            case pygame.WINDOWLEAVE if not controls.held:
                controls.move((-1, -1))
            case pygame.MOUSEBUTTONDOWN if event.button in _MOUSE_BUTTONS:
                controls.focus = None
                controls.press(event.button)
            case pygame.MOUSEBUTTONUP:
                controls.release(event.button)
            case pygame.DROPFILE:
                app.close_dialogs()
                app.navigator.open(Path(event.file))
            case pygame.DROPTEXT:
                app.close_dialogs()
                app.navigator.open_text(event.text)
            case pygame.TEXTINPUT if self._is_typing:
                self._type(event.text)
            case pygame.MOUSEWHEEL:
                controls.turn_wheel(getattr(event, "precise_y", event.y))

    def _press(self, event: pygame.Event) -> None:
        app, controls = self._app, self._app.controls
        focused = controls.named(controls.focus)
        command = command_for(event, app.bindings_of(app.top))
        field = focused.field if focused else None
        chord = chord_of(event, is_typing=field is not None)
        # The key that opens a form, or presses a button in it, is not typed into it.
        self._is_typing = field is not None or not (command or chord == "space")
        if field and field.edit(chord):
            self._repeater.hold(event.key, partial(field.edit, chord))
        elif field and chord not in _LEAVING_A_FIELD:
            return
        elif chord in ("tab", "shift+tab"):
            self._hold(event, partial(controls.cycle_focus, 1 if chord == "tab" else -1))
        elif chord in ("return", "space") and focused and focused.action:
            focused.action()
        elif command:
            if command in app.top.repeating or command == "cancel":
                controls.focus = None  # The keys are playing again, so Enter must solve.
            controls.let_go()  # A command may change what a drag was working on.
            action = partial(self._run, command)
            if command in app.top.repeating:
                self._repeater.hold(event.key, action)
            action()
        elif chord in _PAGES:
            self._hold(event, partial(controls.turn_page, _PAGES[chord]))
        elif chord in _DIRECTIONS:
            self._hold(event, partial(controls.steer_focus, *_DIRECTIONS[chord]))

    def _type(self, text: str) -> None:
        """Typing goes to the focused field, or else to the first one."""
        controls = self._app.controls
        for control in (controls.named(controls.focus), *controls.all):
            if control and control.field:
                controls.focus = control.name
                control.field.insert(text)
                return

    def _hold(self, event: pygame.Event, action: Action) -> None:
        self._repeater.hold(event.key, action)
        action()

    def _run(self, command: str) -> None:
        if action := self._app.commands_of(self._app.top).get(command):
            action()
