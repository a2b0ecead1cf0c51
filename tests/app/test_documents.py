"""No edit is lost between the window, the file and other programs."""

import time
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import levels
from pypdf import PdfReader
from support import TEXT, YAML

import simlab
from simlab.core.language import Text

ADD_A_PIT = ("e", "down", "space")
BY_HAND = (
    "# For class 7b\nformat: 1\nauthor: Frau Müller\ntitle:   'Mine'  # short\nschool: {a: b}\n"
    "rules:\n  jumps: 0   # none yet\n"
    + YAML.removeprefix("format: 1\n")
    .replace("|           | G |", "|           | G |  # home")
    .replace("+\n  - |", "+\n  # Bea\n  - |")
    .replace("| S |", "|   |")
    + "# The end\n"
)


@pytest.fixture
def path(tmp_path):
    (tmp_path / "mine.yaml").write_bytes(BY_HAND.encode())
    return tmp_path / "mine.yaml"


def change_elsewhere(path):
    path.write_bytes(BY_HAND.replace("| O     |", "| O   O |").encode())


def test_a_routine_save_asks_nothing_and_changes_only_what_was_edited(user, path):
    user.start(path).press("ctrl+s")
    assert (user.screen, path.read_text("utf-8")) == ("Play", BY_HAND)
    user.press("e", "page down", "down", "space", "ctrl+s")
    assert user.screen == "Editor"
    assert path.read_text("utf-8") == BY_HAND.replace("|     O     |", "| O   O     |")


def test_a_text_file_keeps_its_title_comments_and_line_ends(user, tmp_path):
    text = ("Mine\n" + TEXT.replace("1\n2 0", "1  # pits\n2 0\nMaze 2")).replace("\n", "\r\n")
    (path := tmp_path / "mine.txt").write_bytes(text.encode())
    user.start(path).press(*ADD_A_PIT, "ctrl+s")
    assert path.read_bytes().decode() == text.replace("1  # pits", "2  # pits\r\n0 1")


@settings(max_examples=150)
@given(levels(), st.sampled_from(["", "Größe: 5 #1", "a\nb"]), st.sampled_from([0, 1, 2]))
def test_any_change_keeps_comments_and_unknown_keys(tmp_path_factory, other, title, style):
    rules = ["rules:\n  jumps: 0", "rules: {jumps: 1, goal: move}", "rules:"][style]
    level = simlab.parse(BY_HAND.replace("rules:\n  jumps: 0", rules))
    changes = {"mazes": other.mazes, "jumps": other.jumps, "goal_rule": other.goal_rule}
    level = replace(level, title=Text.plain(title), note=Text.plain(title), **changes)
    path = tmp_path_factory.getbasetemp() / "changed.yaml"
    assert (simlab.save(level, path), simlab.load(path)) == ((), level)
    for kept in ("# For class", "Müller", "# short", "school: {a: b}", "# none", "# The end"):
        assert kept in path.read_text("utf-8")


def test_an_author_is_accepted_and_only_a_close_key_is_suggested():
    (warning,) = simlab.parse(BY_HAND).warnings
    assert str(warning) == "line 5: The key “school” is unknown and has no effect."


def test_a_conflict_says_so_and_keeps_both(user, path):
    user.start(path).press(*ADD_A_PIT)
    change_elsewhere(path)
    user.until("changed elsewhere")
    user.press("ctrl+s")
    user.assert_tidy()
    user.click("keep_both")
    assert simlab.load(path).mazes[0].pits == {(2, 0), (3, 0)}
    assert simlab.load(path.with_name("mine (2).yaml")).mazes[0].pits == {(2, 0), (0, 1)}


@pytest.mark.parametrize("waits", [False, True])
@pytest.mark.parametrize("content", [b"mazes: 3", b"\x89PNG\r\n\x1a\n"], ids=["broken", "picture"])
def test_an_unreadable_file_is_replaced_only_after_a_question(user, path, content, waits):
    user.start(path).press(*ADD_A_PIT)
    path.write_bytes(content)
    if waits:
        user.until(lambda: user.document.problem)
    user.press("ctrl+s")
    assert (user.screen, path.read_bytes()) == ("Question", content)
    user.click("replace")
    assert (0, 1) in simlab.load(path).mazes[0].pits


def test_a_reload_keeps_the_undo_history_and_can_be_undone(user, path):
    original = user.start(path).document.level
    user.press(*ADD_A_PIT, "ctrl+s")
    edited = user.document.level
    change_elsewhere(path)
    user.until("was reloaded")
    user.press("z")
    assert user.document.level == edited
    user.press("z")
    assert user.document.level == original


def test_a_reload_can_be_undone_while_playing(user, path):
    original = user.start(path).game.level
    user.play("D")
    change_elsewhere(path)
    user.until("was reloaded")
    user.press("z")
    assert (user.game.level, user.game.history.moves) == (original, ["D"])


@pytest.mark.parametrize("waits", [False, True])
def test_a_deleted_file_is_not_saved(user, path, waits):
    user.start(path)
    path.unlink()
    if waits:
        user.until("is gone")
    user.press("ctrl+q")
    user.click("save")
    assert (user.app.is_running, path.read_text("utf-8")) == (False, BY_HAND)


def test_recovery_names_the_level_and_the_time_and_keeps_the_comments(user, path, monkeypatch):
    user.start(path).press(*ADD_A_PIT)
    user.leave()
    monkeypatch.setattr("simlab.app.storage.drafts._identity", lambda pid: None)
    user.start()
    assert "“Mine”" in user.text
    assert time.strftime("%Y-%m-%d at") in user.text
    user.click("recover")
    user.press("ctrl+s")
    assert "# For class 7b" in path.read_text("utf-8")
    assert (0, 1) in simlab.load(path).mazes[0].pits


def test_a_worksheet_of_this_level_shows_it_as_it_is_on_screen(user, tmp_path):
    user.start("brakes", jumps=2).press("ctrl+p", "left", "left", "down", "right")
    user.click("save")
    user.type(str(tmp_path / "sheet"))
    user.press("return")
    user.until("Saved sheet.pdf")
    words = PdfReader(tmp_path / "sheet.pdf").pages[0].extract_text()
    assert "2 moves may be jumps" in words and "Brakes" in words and "First steps" not in words


def test_a_picture_shows_the_level_without_pits(user, tmp_path):
    user.start("better-with-pits").press("g", "ctrl+p", "right")
    user.click("save")
    user.type(str(tmp_path / "flat"))
    user.press("return")
    user.until("Saved flat.svg")
    words = ElementTree.parse(tmp_path / "flat.svg").getroot().itertext()
    assert any("together 14" in text for text in words)


def test_undoing_a_reload_or_a_removal_brings_the_comments_back(user, path):
    user.start(path).press("e")
    path.write_text(YAML.replace("| O     |", "|       |"))
    user.until("was reloaded")
    user.press("z", "ctrl+s", "delete", "ctrl+s", "z", "ctrl+s")
    assert path.read_text("utf-8") == BY_HAND


def test_a_comment_added_elsewhere_is_no_conflict(user, path):
    user.start(path).press(*ADD_A_PIT)
    path.write_bytes(f"{BY_HAND}# Later\n".encode())
    user.until(lambda: not user.document.has_conflict())
    user.press("ctrl+s")
    assert (user.screen, "# Later" in path.read_text("utf-8")) == ("Editor", True)


def test_narrow_cells_stay_narrow(user, path):
    text = "format: 1\nmazes:\n- |\n  +--+--+\n  |     |\n  +  +  +\n  |     |\n  +--+--+\n"
    path.write_text(text)
    user.start(path).press("e", "shift+down", "right", "space", "ctrl+s")
    assert path.read_text() == text.replace("|     |\n  +  +", "|   O |\n  +--+")
