"""Drawing a level in the window, and keeping it from being lost."""

import subprocess
import sys

import pygame
import pytest
from support import ROOT, TEXT

import simlab
from simlab.core.folders import LEVELS


def draft(user):
    return user.document.level


def save_as(user, path):
    user.press("ctrl+shift+s")
    user.type(str(path))
    user.press("return")


def test_draw_save_reopen_solve_and_find_the_result_after_a_restart(user, tmp_path):
    user.start().press("l")
    user.click("new")
    user.drag([user.at(0, 1, 0), user.at(0, 1, 1), user.at(0, 1.1, 2.9)])
    user.drag([user.at(1, 2.5, 3.5)])
    user.until("proved shortest")
    save_as(user, tmp_path / "mine")
    level = simlab.load(tmp_path / "mine.yaml")
    assert level.mazes[1].pits == {(2, 3)}
    assert [level.mazes[0].blocks((0, y), simlab.Move.RIGHT) for y in range(4)] == [1, 1, 1, 0]
    moves = simlab.solve(level).moves
    user.start(tmp_path / "mine.yaml").play(moves)
    user.until("Perfect!")
    user.start().press("l")
    user.until(f"mine.yaml Optimal: {len(moves)}")


def test_every_edit_by_keyboard_and_undo_covers_them_all(user):
    user.start("first-steps").press("e")
    original = draft(user)
    user.press("down", "shift+right", "space", "right", "s", "down", "g", "alt+right", "n", "t")
    user.type("Mine")
    user.press("down", "down", "down", "right", "down", "right", "escape")
    level = draft(user)
    anton = level.mazes[0]
    assert (anton.pits, anton.start, anton.goal, anton.width) == ({(0, 1)}, (1, 1), (1, 2), 4)
    assert (len(level.mazes), level.jumps, level.goal_rule, str(level.title)) == (
        3,
        1,
        "move",
        "Mine",
    )
    user.press("delete")
    assert len(draft(user).mazes) == 2
    user.press(*["z"] * 8)
    assert draft(user) == original
    user.press(*["y"] * 7)
    assert draft(user) == level


def test_a_drag_erases_moves_and_is_undone_in_one_step(user):
    user.start().press("ctrl+n")
    user.drag([user.at(0, 0, 2), user.at(0, 5, 2)])
    user.until("Anton is cut off")
    user.drag([user.at(0, 0.5, 2), user.at(0, 2, 2)])
    user.drag([user.at(0, 4.5, 3.5), user.at(0, 3.5, 3.5), user.at(0, 2.5, 2.5)])
    user.until("proved shortest")
    assert draft(user).mazes[0].goal == (2, 2)
    user.press("z", "z")
    user.until("Anton is cut off")


def test_it_asks_before_discarding_even_after_playing(user):
    user.start().press("e", "down", "space", "e")
    assert user.game.level.mazes[0].pits == {(0, 1)}
    user.post(pygame.QUIT)
    user.click("cancel")
    assert user.app.is_running
    user.press("ctrl+n")
    user.click("discard")
    assert not draft(user).mazes[0].pits


def test_it_asks_before_overwriting_another_file(user, tmp_path):
    path = tmp_path / "level.txt"
    path.write_text(TEXT)
    user.start().press("ctrl+n")
    save_as(user, path)
    user.press("return")
    assert path.read_text() == TEXT
    user.press("return")
    user.click("replace")
    assert simlab.load(path) == draft(user)


@pytest.mark.parametrize(
    ("keys", "name", "words"),
    [
        ([], LEVELS / "brakes.yaml", "never changed"),
        (
            ["right", "s", "t", "backspace", "down", "ctrl+a", "delete", "return"],
            "moved.txt",
            "cannot hold a start or goal",
        ),
        ([], "absent/level.yaml", "cannot be written: the folder does not exist"),
    ],
)
def test_a_refused_save_loses_nothing(user, tmp_path, keys, name, words):
    user.start("brakes").press("e", "down", "space", *keys)
    save_as(user, tmp_path / name)
    assert words in user.text
    assert user.document.is_unsaved
    assert not simlab.load("brakes").mazes[0].pits


def crash_after(steps):
    """Let another process's user take these steps, and kill it."""
    crash = "import os; os.kill(os.getpid(), 9)"  # Under Wine, os._exit can hang among threads.
    paths = f"import sys; sys.path[:0] = {[str(ROOT), str(ROOT / 'tests')]}"
    program = f"{paths}; import driver; driver.User().{steps}; {crash}"
    assert abs(subprocess.run([sys.executable, "-c", program]).returncode) == 9


def test_unsaved_work_is_recovered_after_a_crash(user):
    crash_after("start().press('ctrl+n', 'down', 'space')")
    user.start().click("recover")
    assert draft(user).mazes[0].pits == {(0, 1)}
    user.press("ctrl+q")
    user.click("discard")
    assert user.start().screen == "Play"


def test_questions_do_not_pile_up(user):
    user.start().press("e", "down", "space", "ctrl+q")
    user.drop(LEVELS / "brakes.yaml")
    user.click("cancel")
    assert user.screen == "Editor"


def test_a_drop_does_not_lose_what_was_typed_into_a_form(user):
    user.start().press("e", "t")
    user.type("Mine")
    user.drop(LEVELS / "brakes.yaml")
    user.click("cancel")
    assert "Mine (not saved)" in user.text


def test_it_asks_before_a_format_loses_the_title(user, tmp_path):
    user.start("brakes").press("e", "down", "space")
    save_as(user, tmp_path / "plain.txt")
    assert not (tmp_path / "plain.txt").exists()
    user.click("save")
    assert simlab.load(tmp_path / "plain.txt").mazes == draft(user).mazes
    assert user.screen == "Editor"


def test_rules_from_the_command_line_do_not_slip_into_the_file(user, tmp_path):
    (tmp_path / "level.txt").write_text(TEXT)
    user.start(tmp_path / "level.txt", jumps=3).press("e", "down", "space", "ctrl+s")
    assert user.screen == "Picker"


def open_field(user):
    """Two empty mazes of 5 × 4, in play."""
    user.start().press("ctrl+n", "e")


def test_the_test_run_is_replayed_on_the_changed_maze(user):
    open_field(user)
    user.play("RRDD")
    user.press("z", "e", "right", "shift+right", "e")
    assert user.game.history.position == len(user.game.history) == 3
    assert user.game.history.state.cells == ((1, 1), (2, 1))


def test_a_replay_ends_where_it_solves_and_is_no_recorded_win(user, home):
    open_field(user)
    user.play("RRD")
    user.press("e", "right", "g", "page down", "g", "e")
    user.settle()
    assert (user.screen, user.game.history.is_solved, len(user.game.history)) == ("Play", True, 1)
    assert not (home / "progress").exists()


def test_a_replay_ends_before_an_illegal_move(user):
    user.start().press("ctrl+n", "t", "down", "down", "down", "right", "escape", "e")
    user.play(["R", "JR", "D"])
    assert len(user.game.history) == 3
    user.press("e", "z", "e")
    assert user.game.history.moves == [simlab.Move.RIGHT]


def test_a_replay_keeps_the_attempt_that_the_boards_had(user):
    open_field(user)
    user.play("RR")
    user.press("e", "down", "down", "space", "e", "r")
    user.play("D")
    user.press("e", "z", "e")
    assert user.game.history.moves == [simlab.Move.DOWN]
    user.press("z", "z")
    assert user.game.history.moves == [simlab.Move.RIGHT] * 2


def test_shrinking_and_regrowing_keeps_the_maze_until_another_edit(user):
    user.start().press("ctrl+n", *["right"] * 3, "down", "down", "shift+right", "s", "up", "g")
    user.press("right", "space")
    whole = draft(user)
    user.press(*["alt+left"] * 5, *["alt+up"] * 2, *["alt+right"] * 4, *["alt+down"] * 2)
    assert draft(user) == whole
    user.press("alt+left", "shift+up", "alt+right")
    assert not draft(user).mazes[0].pits


def test_the_editor_tells_what_a_level_takes_and_can_show_it(user):
    user.start("first-steps").press("e")
    user.until("No fall is needed.")
    user.start("take-the-fall").press("e")
    user.until("The optimum needs a fall.")
    plain = user.app.frame.surface.get_at(user.at(0, 0.5, 1.2))
    user.press("return")
    assert user.app.frame.surface.get_at(user.at(0, 0.5, 1.2)) != plain


def test_a_fast_drag_draws_what_a_slow_one_does(user):
    user.start().press("ctrl+n")
    user.drag([user.at(0, 0.5, 2), user.at(0, 4.5, 2)])
    user.drag([user.at(1, 0.5, 1.5), user.at(1, 3.5, 1.5)])
    walled, pitted = draft(user).mazes
    assert all(walled.blocks((x, 1), simlab.Move.DOWN) for x in range(4))
    assert pitted.pits == {(x, 1) for x in range(4)}


def test_a_stray_enter_does_not_answer_a_question(user, tmp_path):
    for name in ("1.yaml", "2.yaml"):
        simlab.save(simlab.load("first-steps"), tmp_path / name)
    before = (tmp_path / "1.yaml").read_bytes()
    user.start(tmp_path).press("return", "e", "down", "down", "space", "e")
    user.play("RRDDR")
    user.until(lambda: user.screen == "Win")
    user.press("return", "return")
    assert (user.screen, (tmp_path / "1.yaml").read_bytes()) == ("Question", before)
    user.tick(1.1)
    user.press("return")
    assert (tmp_path / "1.yaml").read_bytes() != before


def test_the_hint_can_be_restored_after_a_crash(user):
    crash_after("start('brakes').press('e', 'down', 'space')")
    user.start().click("recover")
    user.press("t")
    user.click("restore_hint")
    user.click("ok")
    assert draft(user).hint == simlab.load("brakes").hint
