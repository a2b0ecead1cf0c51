"""Key presses as chords such as "ctrl+z", and their names for people."""

from collections.abc import Mapping

import pygame

from simlab.core.language import catalogue, current_language

Bindings = Mapping[str, tuple[str, ...]]
"""The chords of each command."""

# These four go by their place on the keyboard, whatever letter a layout puts there.
_PLACES = {
    pygame.KSCAN_W: "@w",
    pygame.KSCAN_A: "@a",
    pygame.KSCAN_S: "@s",
    pygame.KSCAN_D: "@d",
}
_SAME_KEYS = {"enter": "return"}


def chords_of(event: pygame.Event) -> list[str]:
    """Every way to read a key press, the most specific first."""
    modifiers = getattr(event, "mod", 0)
    has_ctrl = modifiers & (pygame.KMOD_CTRL | pygame.KMOD_GUI)
    has_alt = modifiers & pygame.KMOD_ALT
    # AltGr, which types symbols on many layouts, arrives as Ctrl and Alt together.
    prefix = "alt+" * bool(has_alt and not has_ctrl) + "ctrl+" * bool(has_ctrl and not has_alt)
    symbol = getattr(event, "unicode", "")
    chords = [symbol] if symbol and not prefix and not symbol.isalpha() else []
    place = None if prefix else _PLACES.get(getattr(event, "scancode", 0))
    prefix += "shift+" * bool(modifiers & pygame.KMOD_SHIFT)
    name = pygame.key.name(event.key)
    return [*chords, *(prefix + key for key in (place, _SAME_KEYS.get(name, name)) if key)]


def command_for(event: pygame.Event, bindings: Bindings) -> str | None:
    matches = (name for chord in chords_of(event) for name in bindings if chord in bindings[name])
    return next(matches, None)


def label_of(chord: str) -> str:
    names = catalogue(current_language())
    parts = chord.split("+") if len(chord) > 1 else [chord]
    return "+".join(names.get(f"key.{part}", part.lstrip("@").upper()) for part in parts)
