"""A teacher's own folder, lessons, and the marking of answers."""

import csv
import json

import pytest
from support import TEXT, YAML, run

import simlab
from simlab.puzzles.folder import Content, content_of, course_in, holds_answers, is_broken

LESSON = """\
title: My lesson
level: 2.txt
steps:
  - say: Look first.
  - moves: DD
    say: Two steps down.
"""
ANSWERS = {
    "Zoë.txt": "DRDRURDD",
    "=1+1.txt": "Züge: 10\nUUDRDRURDD",
    "[red]a;b.txt": "down, right",
    "007": "I forgot",
}


@pytest.fixture
def course(tmp_path):
    (folder := tmp_path / "Klasse 7").mkdir()
    for name, text in {
        "10.txt": f"Tenth\n{TEXT}",
        "2.txt": "Second\n2 1\n0\n0\n0\n0\n",
        "3 lesson.yaml": LESSON,
        "notes.txt": "Bring coins.",
    }.items():
        (folder / name).write_text(text)
    return folder


@pytest.fixture
def answers(tmp_path):
    (folder := tmp_path / "answers").mkdir()
    for name, text in ANSWERS.items():
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def test_a_folder_is_a_chapter_that_next_goes_through(user, course):
    user.start(course).until("Klasse 7 Second Not solved yet My lesson Lesson, 2 steps Tenth")
    user.press("return", "right")
    user.until("Perfect!")
    user.press("return")
    assert "Look first." in user.text
    user.press("space", "space")
    assert "Tenth" in user.text
    user.start().press("l")
    user.until("1 of 2 solved Klasse 7 Second Optimal: 1")


def test_solve_and_render_take_a_folder(course):
    lines = run("solve", "--json", course).stdout.splitlines()
    assert [json.loads(line)["length"] for line in lines] == [1, 6]
    assert run("render", course, "-o", course / "all.svg").returncode == 0
    assert "Tenth" in (course / "all.svg").read_text()


def test_a_lesson_opens_from_anywhere_and_reloads(user, course):
    user.start(path := course / "3 lesson.yaml").press("space")
    path.write_text(LESSON.replace("DD", "DQ"))
    user.until("line 5: Move 2 cannot be read")
    path.write_text(LESSON.replace("Two steps", "Twice"))
    user.until("Twice down.")


@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        ("", "", 0, "valid lesson of 2 steps"),
        ("2.txt", "\n" + "".join(f"  {line}\n" for line in YAML.splitlines()), 0, "valid lesson"),
        ("2.txt", "3.txt", 2, "line 2: “3.txt” is neither"),
        ("DD", "JD", 2, "line 5: Move 1 (JD) is not allowed"),
        ("say: Look", "sya: Look", 2, "line 4"),
        ("moves: DD", "back: 1", 2, "line 5"),
    ],
)
def test_check_validates_a_lesson(course, old, new, status, words):
    (course / "new.yaml").write_text(LESSON.replace(old, new))
    done = run("check", course / "new.yaml")
    assert (done.returncode, words in done.stdout + done.stderr) == (status, True)


def test_marks_are_best_first_and_go_on_past_a_bad_answer(answers):
    done = run("check", "brakes", f"@{answers}", "--json")
    rows = [json.loads(line) for line in done.stdout.splitlines()]
    assert [(row["status"], row["length"], row["optimum"]) for row in rows] == [
        *(("optimal", 8, 8), ("solved", 10, 8), ("unsolved", 2, 8), ("unreadable", None, 8))
    ]
    assert (rows[0]["answer"], done.returncode) == (str(answers / "Zoë.txt"), 2)
    table = run("check", "brakes", "@[red]a;b.txt", "@Zoë.txt", cwd=answers).stdout.splitlines()
    assert [line.split()[:2] for line in table[1:]] == [
        ["Zoë.txt", "optimal"],
        ["[red]a;b.txt", "unsolved"],
    ]


def test_marks_open_in_a_german_spreadsheet(answers):
    for _ in range(2):  # The second time, the table lies among the answers.
        run("check", "brakes", f"@{answers}", "-o", answers / "marks.csv")
    content = (answers / "marks.csv").read_bytes()
    rows = list(csv.reader(content.decode("utf-8-sig").splitlines(), delimiter=";"))
    assert content.startswith(b'\xef\xbb\xbf"Answer";')
    assert b'\n"Zo\xc3\xab.txt";"' in content  # LibreOffice would split a bare name at a comma.
    assert [row[0] for row in rows[1:]] == ["Zoë.txt", "'=1+1.txt", "[red]a;b.txt", "'007"]


def test_the_window_marks_a_dropped_folder_and_replays_a_row(user, answers):
    user.start("brakes").drop(answers)
    user.until("Zoë.txt optimal 8 8 =1+1.txt solved 10 8")
    user.click("answer:1")
    assert "".join(user.game.history.moves) == "UUDRDRURDD"
    assert "=1+1.txt: " in user.text
    user.press("ctrl+m")
    user.until("Zoë.txt")
    assert user.app.stack.controls.focus == "answer:1"


def test_a_broken_level_is_named_instead_of_blaming_the_sheets(user, tmp_path):
    levels, sheets = tmp_path / "levels", tmp_path / "sheets"
    levels.mkdir()
    sheets.mkdir()
    simlab.save(simlab.load("brakes"), levels / "1.yaml")
    (levels / "2.yaml").write_text("format: 1\nmazes: [oops")
    simlab.save(simlab.load("first-steps"), levels / "3.yaml")
    (sheets / "Ann.txt").write_text("1. DRDRURDD\n2. RD\n3. RRDDR\n")
    user.start(levels / "1.yaml").drop(sheets)
    user.until("2.yaml, line")
    assert "The whole course" in user.text


def test_the_surprise_waits_for_the_hint(user):
    assert "fall" not in user.start("take-the-fall").text
    user.press("h")
    assert str(simlab.load("take-the-fall").hint) in user.text


def test_a_broken_file_does_not_end_the_course(user, course):
    (course / "5.yaml").write_text(YAML.replace("format: 1", "format: 1\nrules: {jumps: many}"))
    user.start(course).drop(course / "3 lesson.yaml")
    user.press("space", "space")
    assert "Tenth" in user.text and "Skipped 5.yaml" in user.text
    done = run("check", course)
    assert (done.returncode, done.stdout.count("valid"), "5.yaml" in done.stderr) == (2, 3, True)


def test_f5_returns_to_an_own_lesson(user, course):
    user.start(course / "3 lesson.yaml").press("page down", "escape", "f5", "f5")
    assert "Two steps down." in user.text
    user.press("page down", "f5")
    assert "Lesson 1 of" in user.text


def test_f5_resumes_after_a_relaunch(user, course):
    user.start().press("f5", "n", "n", "page down")
    place = user.app.stack.top.cursor.step.words
    user.start(course / "3 lesson.yaml").press("page down")
    user.start().press("f5")
    assert "Two steps down." in user.text
    user.start().press("n")
    user.start().press("f5")
    assert "Lesson 3 of" in user.text and user.app.stack.top.cursor.step.words == place


def test_f5_after_a_relaunch_begins_anew_if_the_lesson_is_gone_or_over(user, course):
    user.start().press("f5")
    while user.screen == "LessonScreen":
        cursor = user.app.stack.top.cursor
        user.press("n" if cursor.number < len(cursor.paths) - 1 else "page down")
    user.start(course / "3 lesson.yaml").press("page down")
    (course / "3 lesson.yaml").unlink()
    user.start().press("f5")
    assert "Lesson 1 of" in user.text


def test_an_earlier_table_is_no_answer(answers):
    run("check", "brakes", f"@{answers}", "-o", answers / "marks.csv")
    assert "marks.csv" not in run("check", "brakes", f"@{answers}").stdout


def test_replaying_a_whole_class_keeps_the_teachers_attempt(user):
    user.start("brakes").play("DU")
    for pupil in range(25):
        user.paste("U" * pupil + "DRDRURDD")
    for _ in range(1000):
        if user.game.history.moves == ["D", "U"]:
            break
        user.press("z")
    assert user.game.history.moves == ["D", "U"]


@pytest.mark.parametrize(
    ("name", "text", "content", "broken"),
    [
        ("a.txt", TEXT, Content.LEVEL, False),
        ("a.txt", TEXT[:20], Content.LEVEL, True),
        ("a.yaml", "format: 1", Content.LEVEL, True),
        ("a", "+---+---+\n| S   G |\n+---+---+", Content.LEVEL, False),
        ("a.MD", YAML, Content.OTHER, False),
        ("a.txt", "Bring coins.", Content.OTHER, True),
        ("a.yaml", LESSON.replace("2.txt", "brakes"), Content.LESSON, False),
        ("a.yaml", LESSON, Content.LESSON, True),
    ],
    ids=range(8),
)
def test_what_a_file_holds(tmp_path, name, text, content, broken):
    (path := tmp_path / name).write_text(text)
    assert (content_of(path), is_broken(path)) == (content, broken)


@pytest.mark.parametrize("blank_lines", range(4))
@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("█" * 201 + "\n" + ("█" + " " * 199 + "█\n") * 300 + "█" * 201, "utf-8"),
        *((YAML + "# Fun 🙂\n" * 4000, f"utf-{form}") for form in ("16-le", "16-be", "32-be")),
    ],
    ids=["blocks", "16-le", "16-be", "32-be"],
)
def test_the_head_of_a_long_file_is_not_cut_within_a_character(
    tmp_path, text, encoding, blank_lines
):
    (tmp_path / "a").write_text("\n" * blank_lines + text, encoding=encoding)
    assert simlab.load(tmp_path / "a").kind == "labyrinth"
    assert content_of(tmp_path / "a") is Content.LEVEL


def test_a_folder_holds_answers_if_they_outnumber_its_levels(course):
    assert [path.name for path in course_in(course)] == ["2.txt", "3 lesson.yaml", "10.txt"]
    for count, pupil in enumerate(["Ann", "Ben", "Cem", "Dana"], 1):
        (course / f"{pupil}.txt").write_text("DRDRURDD")
        assert holds_answers(course, course_in(course)) == (count > 3)
