"""Hints, overlays and the other aids of the playing screen, and the settings."""

import pygame
import pytest
from oracle import shortest

import simlab


def picture(user):
    user.settle()
    return pygame.image.tobytes(user.app.frame.surface, "RGB")


def test_following_hints_from_anywhere_is_optimal_from_there_and_marked(user):
    user.start("mind-the-pit").play("RR")
    user.press("h")
    remaining = shortest(user.game.level, user.game.history.state)[0]
    while not user.game.history.is_solved:
        user.press("h")
        user.until("Hint: Move")
        user.play([user.game.hint])
    assert user.game.history.position == 2 + remaining
    user.until("You had help")


def test_the_indicator_and_the_move_at_which_the_optimum_was_lost(user):
    moves = simlab.solve(simlab.load("brakes")).moves
    user.start("brakes").press("m")
    user.click("tracking")
    user.press("escape")
    user.play(moves[:3])
    user.until("still within reach")
    user.play("L")
    user.until("out of reach")
    user.play(simlab.solve(user.game.level, start=user.game.history.state).moves)
    user.until("lost at move 4")


@pytest.mark.parametrize("key", ["p", "u", "i"])
def test_an_overlay_comes_and_goes(user, key):
    plain = picture(user.start("tightrope"))
    user.press(key)
    assert picture(user) != plain
    user.press(key)
    is_back = picture(user) == plain
    assert is_back


def test_taking_the_pits_away_shows_both_optima(user):
    user.start("better-with-pits").press("g")
    user.until("With pits: best possible 12  ·  Without: best possible 14")
    user.press("g")
    assert any(maze.pits for maze in user.game.level.mazes)


def test_going_to_the_next_fall(user):
    user.start("take-the-fall").settle()
    user.press("return", "end", "f")
    assert "Bea fell" in user.text
    assert user.game.history.position == 2


def test_copying_and_pasting_moves(user):
    user.start("brakes").settle()
    user.paste("u r u r o r 2u")
    assert "German" in user.text
    assert "That is optimal" in user.text
    user.press("ctrl+c")
    assert pygame.scrap.get_text() == "DRDRURDD"
    user.paste("RRX")
    assert "Move 3 cannot be read" in user.text


def test_settings_are_remembered(user):
    user.start().press("m")
    for name in ("language", "theme", "text", "motion"):
        user.click(name)
    user.start("brakes").press("right")
    assert "Bremsen" in user.text
    assert sum(user.app.frame.surface.get_at((0, 100))[:3]) < 150
    assert user.app.frame.scale > 1


@pytest.mark.parametrize(("motion", "is_still"), [("full", False), ("reduced", True)])
def test_reduced_motion_shows_a_move_at_once(user, motion, is_still):
    user.start("brakes").app.settings.choose("motion", motion)
    user.settle()
    user.press("down")
    at_once = pygame.image.tobytes(user.app.frame.surface.subsurface(0, 60, 1024, 380), "RGB")
    user.settle()
    at_rest = pygame.image.tobytes(user.app.frame.surface.subsurface(0, 60, 1024, 380), "RGB")
    assert (at_once == at_rest) is is_still
