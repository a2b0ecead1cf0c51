"""The last safety net, round the app's own loop. Tests call `tick`, where errors stay loud."""

import pygame
import pytest

from simlab.app.board.stage import Stage


def run_into_a_fault(user):
    def fail(*_):
        pygame.event.post(pygame.Event(pygame.QUIT))
        raise ZeroDivisionError("planted")

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Stage, "draw", fail)
        patch.setattr(type(user.app), "quit", lambda app: setattr(app, "is_running", False))
        user.post(pygame.WINDOWEXPOSED)
        user.app.run()
    user.app.is_running = True
    user.tick()


def test_the_window_names_the_log_and_the_game_goes_on(user, home):
    user.start("brakes").play("DR")
    run_into_a_fault(user)
    assert str(home / "errors.log") in user.text.replace(" ", "")
    assert "ZeroDivisionError: planted" in (home / "errors.log").read_text()
    user.assert_tidy()
    user.press("return")
    assert "Brakes Moves 2" in user.text


def test_an_unsaved_level_outlives_the_fault(user, home):
    user.start().press("ctrl+n", "down", "space")
    run_into_a_fault(user)
    assert "| O " in next((home / "drafts").iterdir()).read_text()
    user.click("resume")
    assert user.game.level.mazes[0].pits == {(0, 1)}


def test_a_fault_is_loud_in_tests(user, monkeypatch):
    user.start()
    monkeypatch.setattr(Stage, "draw", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        user.press("down")
