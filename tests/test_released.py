"""What was written for, or stored by, a released version works with this one."""

import os
import shutil
import subprocess
import sys

from support import ROOT

import simlab
from simlab.drawing.theme import load_theme
from simlab.puzzles.lessons import load_lesson

SAMPLES = ROOT / "tests" / "samples"


def test_a_program_for_version_1_0_runs(tmp_path):
    done = subprocess.run(
        [sys.executable, SAMPLES / "program-1.py"],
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


def test_the_attempts_of_version_1_1_open(user, home):
    shutil.copytree(SAMPLES / "attempts-1", home, dirs_exist_ok=True)
    assert user.start("brakes").game.history.moves == ["R"]
    user.press("z", "z")
    assert user.game.history.moves == ["D", "R", "D"]


def test_a_user_folder_of_format_1_opens(user, home):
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
