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
    user.until("together 8")
    assert "Your best" not in user.start("brakes").text


def win_by_hand(user, moves):
    user.play(moves)
    user.until(lambda: user.screen == "Win")
    user.settle()


def has_gold_star(user):
    card = user.app.frame.pixels(user.app.stack.controls.named("card").area)
    return user.app.frame.surface.get_at((52, card.centery))[:3] == user.app.frame.theme.gold


def test_the_idea_comes_only_with_the_star(user):
    level = user.start("centre-pit").game.level
    opening = " ".join(str(level.hint).split()[:3])
    win_by_hand(user, "RRDDULLDDRR")
    assert opening not in user.text
    assert not has_gold_star(user)
    user.press("r")
    win_by_hand(user, simlab.solve(level).moves)
    assert f"The hint was: {opening}" in user.text
    assert "optimal solution" not in user.text
    assert has_gold_star(user)


def test_the_optimum_with_help_earns_no_star(user):
    user.start("centre-pit").settle()
    user.press("return", "end", "backspace")
    win_by_hand(user, user.game.history.moves[-1:])
    assert "You had help" in user.text
    assert "Perfect" not in user.text
    assert "The hint was" not in user.text
    assert not has_gold_star(user)


def test_a_hint_is_labelled(user):
    user.start("centre-pit").press("h")
    assert f"Hint: {user.game.level.hint}" in user.text


def test_a_hint_leaves_with_the_board_and_returns_with_undo(user):
    hint = user.start("centre-pit").game.level.hint
    user.press("e", "shift+right")
    assert not user.document.level.hint
    assert "is removed" in user.text
    user.press("ctrl+z")
    assert user.document.level.hint == hint


def test_a_hint_returns_with_its_board(user):
    user.start("centre-pit").press("e", "shift+right", "shift+right")
    assert user.document.level.hint
    assert not user.document.is_unsaved


def test_a_hint_leaves_with_the_rules(user):
    assert not user.start("centre-pit", jumps=1).game.level.hint
    assert user.start("centre-pit", jumps=0).game.level.hint


def test_a_lost_position_is_announced_until_it_is_undone(user):
    user.start("two-fences").settle()
    user.press("shift+right")
    user.until("can no longer be won")
    user.press("right")
    assert "can no longer be won" in user.text
    user.assert_tidy()
    user.click("way_back")
    assert "can no longer be won" not in user.text
    win_by_hand(user, simlab.solve(user.game.level).moves)
    assert has_gold_star(user)


def test_one_undo_leads_from_a_solution_to_the_own_moves(user):
    user.start("centre-pit").play("DD")
    user.press("return")
    user.until(lambda: len(user.game.history) > 2)
    user.press("end", "z")
    assert user.game.history.position == 2
    user.press("z")
    assert user.game.history.position == 1


def test_one_undo_leads_from_the_best_solution_to_the_own_win(user):
    user.start("centre-pit")
    win_by_hand(user, "RRDDULLDDRR")
    user.click("watch")
    user.press("end", "z")
    assert ("".join(user.game.history.moves), user.game.history.position) == ("RRDDULLDDRR", 11)


def test_undo_steps_through_a_solution_with_nothing_behind_it(user):
    user.start("centre-pit").settle()
    user.press("return", "end", "z")
    assert user.game.history.position == len(user.game.history) - 1


def test_undoing_a_solution_brings_back_the_moves_that_it_replaced(user):
    user.start("centre-pit").play("RRDDULLD")
    user.press(*"zzzz", "return")
    user.until(lambda: user.game.history.first_helped is not None)
    user.press("end", "z")
    assert ("".join(user.game.history.moves), user.game.history.position) == ("RRDDULLD", 4)


def test_an_author_can_restore_the_hint_in_all_its_languages(user):
    hint = user.start("centre-pit").game.level.hint
    user.press("e", "shift+right")
    user.click("details")
    user.click("ok")
    assert not user.document.level.hint
    for name in ("details", "restore_hint", "ok"):
        user.click(name)
    user.press("shift+down")
    assert user.document.level.hint == hint
