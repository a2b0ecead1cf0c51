"""From pygame's events to commands and controls."""

from functools import partial

import pygame

from simlab.app.ui.blank import Blank
from simlab.app.ui.controls import NOWHERE, Action
from simlab.app.ui.keyboard import layout
from simlab.app.ui.keys import chord_of, command_for
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.window import Window

_DIRECTIONS = {"left": (-1, 0), "right": (1, 0), "up": (0, -1), "down": (0, 1)}
_ALL_PAGES = 10_000
_PAGES = {"page up": -1, "page down": 1, "home": -_ALL_PAGES, "end": _ALL_PAGES}
_LEAVING_A_FIELD = (
    *("tab", "shift+tab", "return", "escape", "up", "down", "page up", "page down"),
    *("alt+up", "ctrl+return", "ctrl+shift+n", "ctrl+q", "f11"),
)
_MOUSE_BUTTONS = (pygame.BUTTON_LEFT, pygame.BUTTON_MIDDLE, pygame.BUTTON_RIGHT)
_STRAY_ENTER_SECONDS = 1.0
"""Sooner than this after a panel has closed, a further Enter was still meant for the panel."""


class Inputs:
    """The dispatcher that sends keys and the mouse to the top screen."""

    def __init__(self, stack: ScreenStack, window: Window) -> None:
        self._stack = stack
        self._window = window
        self._is_typing = True
        """False while a key is down whose character must not reach a field."""
        self._entered: Screen | None = None
        """The screen that got the last key, if that was Enter."""

    def needs_controls(self, event: pygame.Event) -> bool:
        """Whether an event acts on the controls as drawn, so that they must be up to date."""
        controls = self._stack.controls
        if event.type in (pygame.KEYDOWN, pygame.TEXTINPUT):
            return controls.focus is not None or not controls.all
        return event.type in (pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP)

    def handle(self, event: pygame.Event) -> None:
        stack, controls = self._stack, self._stack.controls
        if event.type in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            controls.move(self._window.to_layout(event.pos))
        self._window.observe(event)
        match event.type:
            case pygame.KEYDOWN | pygame.MOUSEBUTTONDOWN if isinstance(stack.top, Blank):
                self._is_typing = False
                stack.top.dismiss()
            case pygame.KEYDOWN:
                self._press(event)
            case pygame.KEYUP:
                stack.repeater.release(event.key)
                self._is_typing = True
            case pygame.KEYMAPCHANGED:
                layout.cache_clear()
            case pygame.WINDOWFOCUSLOST:
                stack.interrupt()
            case pygame.WINDOWLEAVE if not controls.held:
                controls.move(NOWHERE)
            case pygame.MOUSEBUTTONDOWN if event.button in _MOUSE_BUTTONS:
                controls.focus = None
                self._entered = None
                controls.press(event.button)
            case pygame.MOUSEBUTTONUP:
                controls.release(event.button)
            case pygame.TEXTINPUT if self._is_typing:
                self._type(event.text)
            case pygame.MOUSEWHEEL:
                controls.turn_wheel(getattr(event, "precise_y", event.y))

    def _press(self, event: pygame.Event) -> None:
        stack, controls = self._stack, self._stack.controls
        focused = controls.named(controls.focus)
        command = command_for(event, stack.bindings_of(stack.top))
        field = focused.field if focused else None
        chord = chord_of(event, is_typing=field is not None)
        if chord == "return" and stack.top.ignores_stray_enter and self._is_enter_stray():
            stack.seconds_on_top = 0
            return
        self._entered = stack.top if chord == "return" else None
        # The key that opens a form, or presses a button in it, is not typed into it.
        self._is_typing = field is not None or not (command or chord == "space")
        if field and field.edit(chord):
            stack.repeater.hold(event.key, partial(field.edit, chord))
        elif field and chord not in _LEAVING_A_FIELD:
            return
        elif chord in ("tab", "shift+tab"):
            self._hold(event, partial(controls.cycle_focus, 1 if chord == "tab" else -1))
        elif chord == "return" and focused and focused.submit:
            focused.submit()
        elif chord in ("return", "space") and focused and focused.action:
            focused.action()
        elif command:
            self._run(event, command)
        elif chord in _PAGES:
            self._hold(event, partial(controls.turn_page, _PAGES[chord]))
        elif chord in _DIRECTIONS:
            self._hold(event, partial(controls.steer_focus, *_DIRECTIONS[chord]))

    def _run(self, event: pygame.Event, command: str) -> None:
        stack = self._stack
        repeats = command in stack.top.repeating
        if repeats or command == "cancel":
            stack.controls.focus = None  # The keys are playing again, so Enter must solve.
        stack.controls.let_go()  # A command may change what a drag was working on.
        if repeats:
            self._hold(event, partial(stack.run, command))
        else:
            stack.run(command)

    def _is_enter_stray(self) -> bool:
        was_for_another = self._entered not in (None, self._stack.top)
        return was_for_another and self._stack.seconds_on_top < _STRAY_ENTER_SECONDS

    def _type(self, text: str) -> None:
        """Typing goes to the focused field, or else to the first one."""
        controls = self._stack.controls
        for control in (controls.named(controls.focus), *controls.all):
            if control and control.field:
                controls.focus = control.name
                control.field.insert(text)
                return

    def _hold(self, event: pygame.Event, action: Action) -> None:
        self._stack.repeater.hold(event.key, action)
        action()
