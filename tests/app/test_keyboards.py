"""Keys as other layouts send them. test_real_window.py presses the real ones."""

import pygame
import pytest
from support import HALL

NAMELESS = [ord("ä"), ord("ß"), ord("ж"), 0, pygame.K_MENU, 1 << 30 | 128]


@pytest.mark.parametrize("opening", [[], ["l"], ["e", "t"], ["ctrl+o"]], ids=str)
def test_a_key_without_a_name_is_harmless(user, opening):
    user.start().press(*opening)
    screen = user.screen
    for key in NAMELESS:
        user.post(pygame.KEYDOWN, key=key, scancode=0, mod=0, unicode="")
        user.tick()
    assert user.screen == screen


def strike(user, key, scancode=0, mod=0, unicode=""):
    user.post(pygame.KEYDOWN, key=key, scancode=scancode, mod=mod, unicode=unicode)
    user.post(pygame.KEYUP, key=key)
    user.tick()


def test_letter_shortcuts_work_on_a_russian_layout(user):
    user.start()
    strike(user, ord("в"), pygame.KSCAN_D, unicode="в")
    assert "Moves 1" in user.text
    strike(user, ord("я"), pygame.KSCAN_Z, unicode="я")
    assert "Moves 0" in user.text
    strike(user, ord("щ"), pygame.KSCAN_O, pygame.KMOD_LCTRL)
    assert user.screen == "Picker"


@pytest.mark.parametrize("lock", [0, pygame.KMOD_NUM])
def test_the_keypad_moves(user, lock):
    user.start().paste(HALL)
    for digit in "2468":
        strike(user, getattr(pygame, f"K_KP_{digit}"), mod=lock, unicode=digit)
    assert (user.game.history.moves, user.game.playback.speed) == (list("DLRU"), 1)


def test_keypad_digits_do_not_move_the_caret(user):
    user.start().press("e", "t")
    for digit in "142":
        strike(user, getattr(pygame, f"K_KP_{digit}"), mod=pygame.KMOD_NUM, unicode=digit)
        user.type(digit)
    assert "142" in user.text


def test_altgr_types_symbols_and_starts_no_letter_shortcut(user):
    user.start()
    strike(user, pygame.K_e, pygame.KSCAN_E, pygame.KMOD_LCTRL | pygame.KMOD_RALT, "€")
    assert user.screen == "Play"
