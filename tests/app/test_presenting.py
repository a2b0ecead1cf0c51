"""A clicker has PageUp, PageDown, F5, Esc and period or B; a smartboard has one finger."""

import pygame
import pytest


def is_black(user):
    return pygame.transform.average_color(user.app.frame.surface)[:3] == (0, 0, 0)


@pytest.mark.parametrize(("opening", "key"), [("f5", "."), ("f5", "b"), ("f11", "."), ("f11", "b")])
def test_the_screen_goes_blank_until_any_key(user, opening, key):
    user.start().press(opening)
    screen, moves = user.screen, user.game.history.moves[:]
    user.press(key)
    assert is_black(user)
    user.press("page down")
    assert (is_black(user), user.screen, user.game.history.moves) == (False, screen, moves)


def test_b_blanks_nothing_while_one_plays_in_a_window(user):
    user.start().press("b", ".")
    assert not is_black(user)


def test_the_screensaver_is_off_only_in_full_screen(user):
    user.start()
    allowed = [pygame.display.get_allow_screensaver()]
    for _ in range(2):
        user.press("f11")
        allowed.append(pygame.display.get_allow_screensaver())
    assert allowed == [True, False, True]


def test_page_down_scrolls_a_list_and_takes_the_focus_along(user):
    user.start().press("l")
    user.until("Brakes")
    user.press("page down", "page down")
    user.tick()
    assert "Brakes" not in user.text
    user.press("end", "return")
    assert user.game.level.kind == "rally"


def test_dragging_scrolls_a_list_and_opens_nothing(user):
    user.start().press("l")
    x, y = user.spot("level:after-you")
    user.drag([(x, y - step) for step in range(0, 201, 20)])
    assert user.screen == "LevelList"
    assert user.spot("level:after-you")[1] == pytest.approx(y - 200, abs=2)
    user.drag([(x, y - 200), (x + 2, y - 204)])
    assert user.screen == "Play"
