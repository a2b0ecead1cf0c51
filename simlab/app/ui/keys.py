"""Key presses as chords such as "ctrl+z", and their names for people.

A chord such as "@w" goes by its place on a US keyboard, whatever letter a layout puts there.
"""

from collections.abc import Mapping

import pygame

from simlab.app.ui.keyboard import PLACES, is_non_latin, layout
from simlab.core.language import catalogue, current_language

Bindings = Mapping[str, tuple[str, ...]]
"""The chords of each command."""

_KEYPAD_ARROWS = {
    pygame.K_KP_2: "down",
    pygame.K_KP_4: "left",
    pygame.K_KP_6: "right",
    pygame.K_KP_8: "up",
}
_WITHOUT_NUM_LOCK = {
    **_KEYPAD_ARROWS,
    pygame.K_KP_0: "insert",
    pygame.K_KP_1: "end",
    pygame.K_KP_3: "page down",
    pygame.K_KP_7: "home",
    pygame.K_KP_9: "page up",
    pygame.K_KP_PERIOD: "delete",
}


def chord_of(event: pygame.Event, *, is_typing: bool = False) -> str:
    """A key press by its name. Any key may be nameless, which gives an empty chord."""
    name = _keypad(event, is_typing).get(event.key) or _name(event)
    return _prefix(event) + name if name else ""


def command_for(event: pygame.Event, bindings: Bindings) -> str | None:
    for chord in _readings(event):
        for command, chords in bindings.items():
            if chord in chords:
                return command
    return None


def _readings(event: pygame.Event) -> list[str]:
    """Every way to read a key press, the most specific first."""
    readings = []
    symbol = getattr(event, "unicode", "")
    prefix = _prefix(event)
    is_navigation = event.key in _keypad(event, is_typing=False)
    is_symbol = symbol and not symbol.isalpha() and not is_navigation
    if is_symbol and prefix in ("", "shift+", "altgr+"):
        readings.append(symbol)
    if place := PLACES.get(getattr(event, "scancode", 0)):
        readings.append(f"{prefix}@{place}")
    return [*readings, chord_of(event)]


def _keypad(event: pygame.Event, is_typing: bool) -> dict[int, str]:
    """The keys of the keypad that navigate now, with their names."""
    if not getattr(event, "mod", 0) & pygame.KMOD_NUM:
        return _WITHOUT_NUM_LOCK
    return {} if is_typing else _KEYPAD_ARROWS


def _name(event: pygame.Event) -> str:
    if is_non_latin(event.key):
        return PLACES.get(getattr(event, "scancode", 0), "")
    return "return" if event.key == pygame.K_KP_ENTER else pygame.key.name(event.key)


def _prefix(event: pygame.Event) -> str:
    modifiers = getattr(event, "mod", 0)
    has_ctrl = modifiers & (pygame.KMOD_CTRL | pygame.KMOD_GUI)
    has_alt = modifiers & pygame.KMOD_ALT
    if (has_ctrl and has_alt) or modifiers & pygame.KMOD_MODE:  # Windows sends AltGr as Ctrl+Alt.
        return "altgr+"
    shift = "shift+" if modifiers & pygame.KMOD_SHIFT else ""
    if has_ctrl:
        return f"ctrl+{shift}"
    return f"alt+{shift}" if has_alt else shift


def for_layout(bindings: Bindings) -> Bindings:
    """A key that is bound by its place swaps with the letter: on AZERTY, Z moves and W undoes."""
    keys = layout()
    bound = {chord for chords in bindings.values() for chord in chords}
    taken = {keys[place]: place for place in "wasd" if f"@{place}" in bound}

    def free(chord: str) -> str:
        while taken.get(chord, chord) != chord:
            chord = taken[chord]
        return chord

    needless = "@." if keys["."] in bound else None  # On Dvorak, that place is V.
    if not needless and all(letter == place for letter, place in taken.items()):
        return bindings
    return {
        command: tuple(free(chord) for chord in chords if chord != needless)
        for command, chords in bindings.items()
    }


def label_of(chord: str) -> str:
    parts = chord.split("+") if len(chord) > 1 else [chord]
    return "+".join(map(_label_of_key, parts))


def _label_of_key(name: str) -> str:
    if name.startswith("@"):
        name = layout()[name[1:]]
    return str(catalogue(current_language()).get(f"key.{name}", name.upper()))
