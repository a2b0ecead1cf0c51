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


@pytest.mark.parametrize("program", ["program-1.py", "program-1.1.py", "program-1.2.py"])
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


def test_a_lesson_of_version_1_2_plays(user):
    lesson = load_lesson(SAMPLES / "lesson-1.2.yaml")
    assert lesson.warnings == ()
    assert [step.seconds for step in lesson.steps] == [5, 5, 1, 2]
    user.start(SAMPLES / "lesson-1.2.yaml").until(" 5 states")
    for words in (" 20 states", "The rest.", "A race of two."):
        user.press("page down")
        user.until(words)
    user.until("A*, exact distances")
    assert "Breadth-first" in user.text and "Bidirectional" not in user.text


@pytest.fixture
def home_1_2(home, monkeypatch):
    """A user's folder as 1.2 wrote it, but with its paths relative to a course inside it."""
    shutil.copytree(SAMPLES / "home-1.2", home, dirs_exist_ok=True)
    monkeypatch.chdir(home)
    return home


@pytest.fixture
def in_english(home_1_2):
    """That folder without what would come between a test and the levels."""
    shutil.rmtree(home_1_2 / "drafts")
    for name in ("language", "text"):
        (home_1_2 / "preferences" / f"{name}.json").unlink()


def test_the_settings_and_the_draft_of_version_1_2_hold(user, home_1_2):
    settings = user.start().app.settings
    chosen = {
        "language": "de",
        "theme": "dark",
        "text": "large",
        "motion": "reduced",
        "sound": "off",
    }
    assert settings.values.items() >= chosen.items()
    assert [path.name for path in settings.recent] == ["2.yaml", "1.yaml"]
    user.click("recover")
    user.press("ctrl+s")
    saved = home_1_2 / "course" / "2.yaml"
    assert saved.read_text("utf-8").startswith("# For class 7b")
    assert simlab.load(saved).mazes[0].pits == {(2, 0), (0, 1)}


def test_the_bookmark_and_the_attempts_of_version_1_2_hold(user, in_english):
    assert str(user.start().game.level.title) == "Mine"
    history = user.start("give-way").game.history
    assert (history.moves, history.position) == (["R", "D"], 1)
    user.press("z", "z")
    assert user.game.history.moves == ["D", "D"]
    assert "".join(user.start("swap").game.history.moves) == "DRRUD"
    user.press("l")
    assert "Swap Solved in 5" in user.text


def test_the_course_and_the_recent_levels_of_version_1_2_are_listed(user, in_english):
    user.start().press("l")
    for title in ("Two pits", "Mine", "Medium 8 × 6, seed 85538", "Medium 6 × 6, seed 22110"):
        assert f"{title} Not solved yet" in user.text
    user.click(next(c.name for c in user.app.stack.controls.all if "recent-levels/" in c.name))
    assert "seed 85538 Moves 2" in user.text


def test_the_dialogs_remember_what_they_did_in_version_1_2(user, in_english):
    user.start("brakes").press("ctrl+p")
    user.click("save")
    user.press("return")
    user.until("Saved brakes.svg in the folder course")


@pytest.mark.parametrize(
    ("name", "best"),
    [
        ("so-near", 14),
        ("wide-hall", 6),
        ("trapdoor", 7),
        ("better-with-pits", 12),
        ("two-ledges", 7),
        ("shared-ticket", 20),
        ("mirrored-pits", 10),
        ("rendezvous", 17),
    ],
)
def test_a_result_still_shows_on_a_level_that_moved_to_the_extras(user, in_english, name, best):
    assert f"Your best: {best} moves" in user.start(name).text
    user.press("l")
    assert f"{simlab.load(name).title} Optimal: {best}" in user.text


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
