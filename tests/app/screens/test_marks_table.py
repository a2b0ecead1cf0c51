"""The table of marks in the window: settling, replaying, and what is marked against."""

import shutil

import pytest
from support import ROOT

from simlab.answers.tables import detail_headings

ONE, TWO = "RRDDR", "DRDRURDD"
UNCLEAR = "DRDR ... DD"


@pytest.fixture
def course(tmp_path):
    (folder := tmp_path / "course").mkdir()
    for number, name in enumerate(("first-steps", "take-the-fall", "brakes"), 1):
        shutil.copy(ROOT / "levels" / f"{name}.yaml", folder / f"{number}.yaml")
    return folder


@pytest.fixture
def hand_ins(tmp_path):
    (folder := tmp_path / "class").mkdir()
    (folder / "Ada.txt").write_text(f"1. {ONE}\n2. DDDRURUDRD\n3. {TWO}")
    (folder / "Bo.txt").write_text(f"1. {ONE}\n3. {UNCLEAR}")
    return folder


def mark(user, course, hand_ins):
    user.start().drop(course)
    user.drop(hand_ins)
    user.until("Ada optimal")


def test_a_correction_is_marked_saved_and_remembered(user, course, hand_ins, tmp_path):
    before = (hand_ins / "Bo.txt").read_bytes()
    mark(user, course, hand_ins)
    user.click("answer:1:2")
    assert UNCLEAR in user.text
    user.assert_tidy()
    user.type(TWO)
    user.press("return")
    assert user.app.stack.controls.focus == "answer:1:2"
    user.assert_tidy()
    mark(user, course, hand_ins)
    user.click("save")
    user.press("return")
    row = (tmp_path / "class.csv").read_text("utf-8").splitlines()[2]
    assert row.count('"optimal"') == 2
    assert "orrected" in row
    assert (hand_ins / "Bo.txt").read_bytes() == before


def test_a_stored_correction_of_format_1_holds(user, home, course, hand_ins):
    shutil.copytree(ROOT / "tests" / "samples" / "corrections-1", home / "corrections")
    mark(user, course, hand_ins)
    assert "Bo optimal 5 missing optimal 8" in user.text


def test_a_correction_lapses_with_the_pupils_text(user, course, hand_ins):
    mark(user, course, hand_ins)
    user.click("answer:1:2")
    user.type(TWO)
    user.press("return")
    assert "unreadable" not in user.text
    (hand_ins / "Bo.txt").write_text("3. RRR ... DD")
    mark(user, course, hand_ins)
    assert "unreadable" in user.text


def test_a_correction_must_be_readable_and_can_be_taken_back(user, course, hand_ins):
    mark(user, course, hand_ins)
    for name in ("answer:1:2", "take_text", "ok"):
        user.click(name)
    assert user.screen == "Settling"
    assert "Corrected" not in user.text
    user.press("ctrl+a")
    user.type("DD")
    user.click("ok")
    assert "unsolved" in user.text
    user.click("answer:1:2")
    user.press("ctrl+a", "delete", "return")
    assert "unreadable" in user.text


def test_escape_leads_from_a_replay_to_the_same_cell(user, course, hand_ins):
    mark(user, course, hand_ins)
    user.click("answer:1:2")
    user.type(TWO)
    user.click("replay")
    assert (user.screen, "".join(user.game.history.moves)) == ("Play", TWO)
    user.press("escape")
    user.until("Ada optimal")
    assert user.app.stack.controls.focus == "answer:1:2"


@pytest.mark.parametrize("keys", [["g"], ["e", "shift+down", "e"]])
def test_the_saved_level_counts_and_not_the_one_on_screen(user, course, hand_ins, keys):
    user.start(course / "2.yaml").press(*keys)
    user.drop(hand_ins)
    user.until("Ada optimal 5 optimal 10 optimal 8")
    assert "level on screen differs" in user.text
    user.assert_tidy()


def test_a_broken_level_says_first_that_nothing_was_marked(user, course, hand_ins):
    (course / "2.yaml").write_text("format: 1\nmazes: 3\n")
    user.start(course / "1.yaml").drop(hand_ins)
    user.until("Nothing was marked. ")


def test_the_table_for_one_level_has_headings(user, hand_ins):
    for file in hand_ins.iterdir():
        file.write_text(ONE)
    user.start("first-steps").drop(hand_ins)
    user.until("Ada.txt")
    assert all(heading in user.text for heading in detail_headings())


def test_a_small_class_fits_without_scrolling(user, course, hand_ins):
    for name in ("Cy", "Di", "Ed", "Flo"):
        shutil.copy(hand_ins / "Ada.txt", hand_ins / f"{name}.txt")
    mark(user, course, hand_ins)
    last = user.app.stack.controls.named("answer:5")
    assert last.clip.contains(last.area)
