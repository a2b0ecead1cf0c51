"""The panel after a win, and what counts as one."""

import simlab


def test_the_win_leaves_the_boards_in_sight_and_leads_to_the_lost_move(user):
    user.start("brakes").play("DRDL")
    user.play(simlab.solve(user.game.level, start=user.game.history.state).moves)
    user.until("lost at move 4")
    card = user.app.frame.pixels(user.app.stack.controls.named("card").area)
    assert card.collidelist([view.camera.frame for view in user.app.stack.base.stage.views]) < 0
    user.click("lost")
    assert (user.screen, user.game.history.position) == ("Play", 3)


def test_enter_after_a_win_spoils_nothing(user):
    user.start().play(simlab.solve(user.game.level).moves)
    user.until("Perfect!")
    user.press(*["return"] * 5)
    assert (str(user.game.level.title), user.game.history.moves) == ("Brakes", [])


def test_watching_is_not_solving(user):
    user.start("brakes").press("return")
    user.until("Solved!")
    assert "Your best" not in user.start("brakes").text
