"""From pygame's events to commands and controls."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

import pygame

from simlab.app.ui.controls import Action
from simlab.app.ui.keys import chords_of, command_for
from simlab.app.ui.repeat import Repeater

if TYPE_CHECKING:
    from simlab.app.shell import App

_DIRECTIONS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_MOUSE_BUTTONS = (pygame.BUTTON_LEFT, pygame.BUTTON_MIDDLE, pygame.BUTTON_RIGHT)


class Inputs:
    def __init__(self, app: "App") -> None:
        self._app = app
        self._repeater = Repeater()

    def update(self, seconds: float) -> bool:
        return self._repeater.update(seconds)

    def interrupt(self) -> None:
        """Forget held keys and buttons, whose release may never arrive."""
        self._repeater.release()
        self._app.controls.let_go()

    def needs_controls(self, event: pygame.Event) -> bool:
        """Whether an event acts on the controls as drawn, so that they must be up to date."""
        controls = self._app.controls
        if event.type == pygame.KEYDOWN:
            return controls.focus is not None or not controls.all
        return event.type in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP)

    def handle(self, event: pygame.Event) -> None:
        app, controls = self._app, self._app.controls
        if event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            controls.move(app.window.to_layout(event.pos))
        match event.type:
            case pygame.QUIT | pygame.WINDOWCLOSE:
                app.quit()
            case pygame.KEYDOWN:
                self._press(event)
            case pygame.KEYUP:
                self._repeater.release(event.key)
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
                app.navigator.open(Path(event.file))
            case pygame.MOUSEWHEEL:
                controls.scroll(getattr(event, "precise_y", event.y))

    def _press(self, event: pygame.Event) -> None:
        app, controls, chord = self._app, self._app.controls, chords_of(event)[-1]
        focused = controls.named(controls.focus)
        command = command_for(event, app.bindings_of(app.top))
        if chord in ("tab", "shift+tab"):
            self._hold(event, partial(controls.cycle_focus, 1 if chord == "tab" else -1))
        elif chord in ("return", "space") and focused and focused.action:
            focused.action()
        elif command:
            if command in app.top.repeating or command == "cancel":
                controls.focus = None  # The keys are playing again, so Enter must solve.
            action = partial(self._run, command)
            self._hold(event, action) if command in app.top.repeating else action()
        elif chord in _DIRECTIONS:
            self._hold(event, partial(controls.steer_focus, *_DIRECTIONS[chord]))

    def _hold(self, event: pygame.Event, action: Action) -> None:
        self._repeater.hold(event.key, action)
        action()

    def _run(self, command: str) -> None:
        if action := self._app.commands_of(self._app.top).get(command):
            action()
