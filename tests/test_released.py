"""What was written for, or stored by, a released version works with this one."""

import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT, SAMPLES

import simlab
from simlab.drawing.theme import load_theme
from simlab.puzzles.lessons import load_lesson


@pytest.mark.parametrize("program", ["program-1.py", "program-1.1.py"])
def test_a_program_for_a_released_version_runs(tmp_path, program):
    done = subprocess.run(
        [sys.executable, SAMPLES / program],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.stdout == "all as it was\n", done.stderr


def test_a_lesson_of_version_1_0_opens():
    lesson = load_lesson(SAMPLES / "lesson-1.yaml")
    assert (lesson.warnings, ["".join(step.moves) for step in lesson.steps]) == (
        (),
        ["", "R", "D", "RR", "DDR"],
    )


def test_the_settings_of_version_1_0_hold(user, home):
    shutil.copytree(SAMPLES / "settings-1", home, dirs_exist_ok=True)
    assert "Bremsen" in user.start("brakes").text
    assert user.app.settings.theme == load_theme("dark")


def test_a_lesson_of_version_1_1_plays(user):
    user.start(SAMPLES / "lesson-1.1.yaml")
    assert "Two routes." in user.text and user.game.history.moves == ["D", "R"]
    user.press("page down")
    assert "One move back." in user.text and user.game.history.position == 1
    for words in ("All states.", "A pruned search.", "A race."):
        user.press("page down")
        user.until(words)
    assert str(user.game.level.title) == "First steps"


def test_a_user_folder_of_version_1_1_opens(user, home):
    shutil.copytree(SAMPLES / "home-1.1", home, dirs_exist_ok=True)
    assert "Medium 9 × 6, seed 95137 Moves 2" in user.start().text
    assert user.app.settings.values["sound"] == "off"
    generated = user.game.level
    user.press("n")  # The generator's options are kept too.
    user.until(lambda: user.screen == "Play" and user.game.level != generated)
    assert "Medium 9 × 6" in user.text
    assert "Your best: 5 moves" in user.start("first-steps").text
    assert "Your best: 10 moves, with help" in user.start("take-the-fall").text
    assert user.start("brakes").game.history.moves == ["R"]
    user.press("z", "z")
    assert user.game.history.moves == ["D", "R", "D"]


def test_a_user_folder_of_version_1_0_opens(user, home):
    shutil.copytree(SAMPLES / "home-1", home, dirs_exist_ok=True)
    user.start("brakes").click("later")
    assert "Your best: 8 moves" in user.text
    user.start("give-way").click("later")
    assert "Give way Moves 2" in user.text
    user.start().click("recover")
    assert user.document.level.mazes[0].pits == {(0, 1)}
    assert user.app.settings.get("recent", []) == ["mine.yaml"]


def test_a_level_of_format_1_opens():
    level = simlab.load(SAMPLES / "labyrinths-1.yaml")
    assert (str(level.title), level.jumps, level.goal_rule, level.warnings) == (
        "Sample",
        1,
        "move",
        (),
    )
    assert (level.mazes[0].start, level.mazes[0].goal, level.mazes[1].pits) == (
        (1, 0),
        (0, 1),
        {(1, 0)},
    )
