"""The user's keyboard layout: which key lies where."""

import string
from functools import cache

import pygame

PLACES = {
    **{getattr(pygame, f"KSCAN_{letter.upper()}"): letter for letter in string.ascii_lowercase},
    pygame.KSCAN_COMMA: ",",
    pygame.KSCAN_PERIOD: ".",
}
"""Scancodes, named after what a US keyboard has there."""
_END_OF_LATIN = 0x370
_SPECIAL_KEYS = 1 << 30
"""SDL's codes from here on are keys without a character."""
_SCANCODES = 512


def is_non_latin(key: int) -> bool:
    """Whether a key types another script. Such keyboards also bear the US letters."""
    return _END_OF_LATIN <= key < _SPECIAL_KEYS


@cache
def layout() -> dict[str, str]:
    """The Latin character on the key at each place. Clear the cache when the layout changes."""
    # pygame has no call for this, but this class looks a key code up by its scancode.
    scancode_of = pygame.key.ScancodeWrapper(range(_SCANCODES))  # type: ignore[arg-type]
    keys = {int(scancode_of[key]): chr(key) for key in range(ord("!"), _END_OF_LATIN)}
    return {place: keys.get(scancode, place) for scancode, place in PLACES.items()}
