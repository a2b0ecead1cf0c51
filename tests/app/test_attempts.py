"""Every level remembers its attempts."""

import pytest
from support import TEXT, generated

import simlab
from simlab.core.folders import LEVELS


def played(user):
    history = user.game.history
    return "".join(history.moves[: history.position])


@pytest.mark.parametrize("keys", ["e e", "g g", "n", "f5 space escape", "e down space z e"])
def test_an_attempt_outlasts_a_detour(user, keys):
    user.start("mind-the-pit").play("RD")
    user.press(*keys.split())
    if keys == "n":
        user.start().drop(LEVELS / "mind-the-pit.yaml")
    assert played(user) == "RD"


def test_an_attempt_outlasts_a_new_title(user, tmp_path):
    (path := tmp_path / "level.txt").write_text(TEXT)
    user.start(path).play("DD")
    path.write_text("Renamed\n" + TEXT)
    user.until("Renamed")
    assert played(user) == "DD"


def test_undo_and_redo_run_through_restarts(user):
    user.start("tightrope").play("DRD")
    user.press("r")
    user.play("R")
    user.start().press("z", "z")
    assert played(user) == "DRD"
    user.press("y", "y")
    assert played(user) == "R"


def test_pasted_moves_leave_the_attempt_to_undo(user):
    user.start("brakes").play("DR")
    user.paste("DUD")
    user.press("end", "z")
    assert played(user) == "DR"


def test_the_best_solution_can_be_replayed(user):
    user.start("brakes").play("DUDRDRURDD")
    user.until("Solved!")
    user.start("brakes").play("R")
    user.press("shift+return", "end")
    assert (played(user), user.game.history.was_helped) == ("DUDRDRURDD", False)


def test_the_analysis_goes_on_after_a_cancelled_search(user, tmp_path):
    simlab.save(generated(1, (70, 70)), tmp_path / "large.txt")
    user.start(tmp_path / "large.txt")
    user.game.analysis.pause()
    for key in ("return", "escape"):
        user.hold(key)
    user.until(lambda: user.game.analysis.result.is_proved)


@pytest.mark.parametrize("damage", ['"moves": 5', '"moves": "JU"', '"position": []'])
def test_a_damaged_attempt_is_passed_over(user, home, damage):
    user.start("brakes").play("D")
    user.leave()
    (path,) = (home / "attempts").iterdir()
    path.write_text(path.read_text().replace("null}", f"null, {damage}}}"))
    assert "Moves 0" in user.start().text


def test_solving_leaves_the_undone_moves_to_undo(user):
    user.start("brakes").settle()
    user.play("DUDU")
    user.press("z", "z", "z", "return", "escape", "r")
    assert "DUDU" in ["".join(attempt.moves) for attempt in user.game.history.earlier] + [
        played(user)
    ]
