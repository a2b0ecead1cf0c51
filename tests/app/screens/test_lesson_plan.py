"""What the lesson plan asks of a teacher works in the window, and spoils nothing."""

import re

import pytest
from pypdf import PdfReader

import simlab
from simlab.puzzles.lessons import bundled_lessons, load_lesson

CAREFUL = "DRDRULUURUDRD"
TITLES = ["Brakes", "Give way", "Mind the pit", "Two pits"]


def open_lesson_six(user, size=(1024, 768)):
    user.start(size=size).press("f5", *"nnnnn")
    user.settle()


def saved_pages(user, path):
    user.click("save")
    user.type(str(path))
    user.press("return")
    user.until(f"Saved {path.name}")
    return [page.extract_text() for page in PdfReader(path).pages]


def test_lesson_six_is_played_on_the_last_level_of_the_worksheet():
    lesson = load_lesson(bundled_lessons()[5])
    assert lesson.steps[0].level.mazes == simlab.load("take-the-fall").mazes


@pytest.mark.parametrize("way", ["arrows", "paste", "drop", "drop when blanked"])
def test_an_answer_is_judged_in_the_lesson_without_the_optimum(user, tmp_path, way):
    open_lesson_six(user)
    (tmp_path / "answer.txt").write_text(CAREFUL)
    if way == "arrows":
        user.play(CAREFUL)
    elif way == "paste":
        user.paste(CAREFUL)
    else:
        if way == "drop when blanked":
            user.press("b")
        user.drop(tmp_path / "answer.txt")
    user.settle()
    assert (user.screen, user.game.history.is_solved) == ("LessonScreen", True)
    words = re.sub(r"Lesson 6 of \d+", "", f"{user.text} {user.app.window.native.title}")
    assert "Moves 13 Solved!" in words
    assert not re.search(r"10|optim|best|fall", words)
    user.press("page down")
    assert "try your answers" in user.text


def test_a_wrong_answer_is_called_unsolved_in_the_lesson(user):
    open_lesson_six(user)
    user.paste("DRD")
    assert (user.screen, "not solved" in user.text) == ("LessonScreen", True)


def test_an_answer_does_not_end_a_step_that_takes_no_moves(user):
    open_lesson_six(user)
    user.press("n", "page up")
    user.paste(CAREFUL)
    assert (user.screen, "No moves can be played" in user.text) == ("LessonScreen", True)


@pytest.mark.parametrize("way", ["key", "tools"])
def test_a_lesson_offers_the_worksheet_whose_tasks_keep_the_secret(user, tmp_path, way):
    user.start().press("f5")
    if way == "key":
        user.press("ctrl+p")
    else:
        user.click("tools")
        user.click("export")
    *pages, answers = saved_pages(user, tmp_path / "sheet.pdf")
    tasks = "\n".join(pages)
    assert re.findall(r"(?m)^\d\. +(.+)", tasks) == TITLES
    assert ("10" in tasks, "10 moves" in answers) == (False, True)
    assert user.screen == "LessonScreen"


def test_the_worksheet_has_its_pits_even_if_the_level_on_screen_has_none(user, tmp_path):
    user.start("take-the-fall").press("g", "ctrl+p", "left", "left", "down", "left")
    assert "Those of the lesson plan" in user.text
    assert "Bea falls on" in saved_pages(user, tmp_path / "sheet.pdf")[-1]


@pytest.mark.parametrize(("size", "rows"), [((1024, 768), 2), ((1600, 600), 1)])
def test_two_routes_are_laid_out_to_suit_the_window(user, size, rows):
    open_lesson_six(user, size)
    user.press("n", "page up")
    user.settle()
    assert len({box.top for words, box in user.app.frame.texts if words == "Anton"}) == rows
    user.assert_tidy()


def test_f5_after_the_last_lesson_comes_back_to_its_last_step(user):
    lessons = bundled_lessons()
    last = load_lesson(lessons[-1])
    user.start().press("f5", *"n" * (len(lessons) - 1))
    for _ in range(2 * len(last.steps)):  # A running search takes a press of its own.
        user.press("page down")
    assert user.screen == "Play"
    user.press("f5")
    assert str(last.steps[-1].words) in user.text
