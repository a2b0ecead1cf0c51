"""Keys as other layouts send them. test_real_window.py presses the real ones."""

import pygame
import pytest

NAMELESS = [ord("ä"), ord("ß"), ord("ж"), 0, pygame.K_MENU, 1 << 30 | 128]


@pytest.mark.parametrize("opening", [[], ["l"], ["e", "t"], ["ctrl+o"]], ids=str)
def test_a_key_without_a_name_is_harmless(user, opening):
    user.start().press(*opening)
    screen = user.screen
    for key in NAMELESS:
        user.post(pygame.KEYDOWN, key=key, scancode=0, mod=0, unicode="")
        user.tick()
    assert user.screen == screen
