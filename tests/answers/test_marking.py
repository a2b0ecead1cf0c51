"""A class's hand-ins, in every form, against a course."""

import csv
import json
import shutil
import zipfile
from pathlib import Path

import pytest
from pypdf import PdfReader
from support import ROOT, SAMPLES, run

import simlab
from simlab.answers.hand_ins import hand_ins_at
from simlab.answers.marking import Task, mark_all
from simlab.answers.tables import name_of
from simlab.core.results import Result, Status

NAMES = ("first-steps", "brakes", "take-the-fall")
ONE, TWO, THREE = "RRDDR", "DRDRURDD", "DDDRURUDRD"
SHEET = f"1. {ONE}\n2. {TWO}\n3. {THREE}"
W = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
TASKS = [Task(name, simlab.load(name), simlab.solve(simlab.load(name))) for name in NAMES]


def marked(path, tasks=TASKS):
    """For each row its pupil, and a letter for each grade."""
    letters = {"optimal": "O", "solved": "S", "unsolved": "x", "unreadable": "?", "missing": "-"}
    rows = mark_all(tasks, hand_ins_at(path)).rows
    return [(r.hand_in.pupil, "".join(letters[mark.grade] for mark in r.marks)) for r in rows]


def write(folder, files):
    for name, content in files.items():
        (path := folder / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def zipped(path, files):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return path


@pytest.fixture
def course(tmp_path):
    (folder := tmp_path / "course").mkdir()
    for number, name in enumerate(NAMES, 1):
        shutil.copy(ROOT / "levels" / f"{name}.yaml", folder / f"{number}-{name}.yaml")
    return folder


@pytest.mark.parametrize("source", ["files", "moodle", "moodle.zip", "list.csv"])
def test_the_shared_class(source, tmp_path):
    with (SAMPLES / "class" / "expected.tsv").open(encoding="utf-8") as file:
        rows = [r for r in csv.DictReader(file, delimiter="\t") if source.startswith(r["source"])]
    path = SAMPLES / "class" / source
    if source == "moodle.zip":
        path = shutil.make_archive(tmp_path / "moodle", "zip", SAMPLES / "class" / "moodle")
    output = run("check", SAMPLES / "class" / "course", f"@{path}", "--json").stdout
    found = [
        (r["pupil"], Path(r["level"]).stem, r["status"])
        for r in map(json.loads, output.splitlines())
    ]
    expected = [(r["pupil"], key, r[key]) for r in rows for key in r if key[0].isdigit()]
    assert sorted(found) == sorted(expected)


@pytest.mark.parametrize(
    ("text", "grades"),
    [
        (f"Name: Eva\n1. {ONE}\n2.\n3. {THREE}", "O-O"),
        (f"1 {ONE}\n2\t{TWO}\n3 - {THREE}", "OOO"),
        (
            "12.03.2027\nAufgabe 3\nDDDRU\nRUDRD\n\nAufgabe 1\n2 x rechts\n2 runter\nR\nLG Eva",
            "O-O",
        ),
        (f"1) {ONE} 2) DU{TWO} 3) DDD", "OSx"),
        (f"Zwei Gruben: {THREE}\n2. Bremsen - {TWO}\n1. Brakes?", "-OO"),
        (f"Level 1:\n1. R\n2. R\n3. D\n4. D\n5. R\nA2: {TWO}", "OO-"),
        (f"1. {ONE}\n1. RRDD\n2. -\n3. keine Ahnung\n4. DD", "???"),
        (f"{ONE}\n{TWO}\n{THREE}", "???"),
        ("1. R\n2. R\n3. D\n4. D\n5. R", "???"),
    ],
)
def test_a_sheet(tmp_path, text, grades):
    assert marked(write(tmp_path, {"Eva.txt": text})) == [("Eva", grades)]


def test_documents_count_as_their_paragraphs_with_their_automatic_numbers(tmp_path):
    item = '<w:p><w:pPr><w:numPr><w:numId w:val="5"/></w:numPr></w:pPr>{}</w:p>'
    runs = [
        "<w:r><w:t>RRD</w:t></w:r><w:del><w:r><w:t>U</w:t></w:r></w:del><w:r><w:t>DR</w:t></w:r>",
        "",
        f"<w:r><w:t>{THREE}</w:t></w:r>",
    ]
    word = f"<w:document {W}><w:body>{''.join(map(item.format, runs))}</w:body></w:document>"
    numbering = (
        f'<w:numbering {W}><w:abstractNum w:abstractNumId="1"><w:lvl><w:numFmt w:val="decimal"/>'
        '</w:lvl></w:abstractNum><w:num w:numId="5"><w:abstractNumId w:val="1"/></w:num>'
        "</w:numbering>"
    )
    zipped(tmp_path / "a.docx", {"word/document.xml": word, "word/numbering.xml": numbering})
    writer = (
        '<d><automatic-styles><list-style name="L1"><list-level-style-number/></list-style>'
        '</automatic-styles><list style-name="L1"><list-item><p>RR<span>DD</span>R</p></list-item>'
        f"</list><table-row><c><p>3</p></c><c><p>{THREE}</p></c></table-row></d>"
    )
    zipped(tmp_path / "b.odt", {"mimetype": "", "content.xml": writer})
    page = f'<title>2. D</title><ol><li>{ONE}</ol><ol start="3"><li><p>DDDRU<b>RUDRD</b></p></ol>'
    write(
        tmp_path,
        {
            "c.html": page,
            "d.docx": b"PK\x03\x04 cut",
            "e.pdf": "%PDF-1.4",
            "f.jpg": b"\xff\xd8\xff",
        },
    )
    assert [grades for _, grades in marked(tmp_path)] == ["O-O"] * 3 + ["???"] * 3


def test_a_pupil_is_named_by_the_folder_and_two_hand_ins_both_show(tmp_path):
    files = {
        "Ada/aufgabe1.txt": f"Name: Ada L.\n{ONE}",
        "Ada/Zwei Gruben.txt": THREE,
        "Bo/new.txt": SHEET,
        "Bo/old.txt": "1. RR",
        "Cy/photo.png": b"\x89PNG",
        "Cy/sheet.txt": f"2. {TWO}",
        "Zoe\u0308 K_7_assignsubmission_file_a.txt": SHEET,
        "Zoe\u0308 K_7_assignsubmission_onlinetext_onlinetext.html": "<p>1. RR</p>",
    }
    expected = [
        ("Ada", "O-O"),
        ("Bo", "OOO"),
        ("Bo", "x--"),
        ("Cy", "?O?"),
        ("Zoë K", "OOO"),
        ("Zoë K", "x--"),
    ]
    assert sorted(marked(write(tmp_path / "class", files))) == expected
    wrapped = {f"class/{name}": text for name, text in files.items()} | {"__MACOSX/._a": "x"}
    assert sorted(marked(zipped(tmp_path / "class.zip", wrapped))) == expected


def test_a_list_may_hold_whole_sheets(tmp_path):
    rows = f'7d\nTime,Vorname,Nachname,E-Mail,Abgabe\n8:15,Eva,Muster,e@dull.de,"{SHEET}"\n'
    assert marked(write(tmp_path, {"form.csv": rows}) / "form.csv") == [("Eva Muster", "OOO")]


def test_one_level_is_not_marked_with_another_task_s_answer(tmp_path):
    write(tmp_path, {"a.csv": f"Name;Aufgabe 1;Aufgabe 2\nEva;{ONE};{TWO}"})
    write(tmp_path, {"b.csv": f"Name;1. First steps;2. Brakes\nBo;{ONE};{TWO}"})
    assert marked(tmp_path, TASKS[1:2]) == [("Bo", "O"), ("Eva", "?")]


def test_an_archive_has_a_limit(tmp_path):
    bomb = zipped(tmp_path / "a.zip", {f"{n}.txt": bytes(30 * 2**20) for n in range(9)})
    with pytest.raises(simlab.MoveError, match="256 MB"):
        marked(bomb)


def test_an_unproved_length_is_not_optimal(tmp_path):
    best = Result(status=Status.SOLVED, moves=tuple(ONE), lower_bound=4)
    task = Task("first-steps", TASKS[0].level, best)
    assert (marked(write(tmp_path, {"a.txt": ONE}), [task]), task.optimum) == ([("a", "S")], None)


def test_the_terminal_and_the_spreadsheet_show_pupils_by_levels(course, tmp_path):
    folder = write(tmp_path / "class", {"=Ada, B.txt": SHEET, "Bo.txt": f"2. DU{TWO}\n3. [1, 0]"})
    for _ in range(2):  # The second time, the table lies among the hand-ins.
        done = run("check", course, f"@{folder}", "-o", folder / "marks.csv")
    lines = [" ".join(line.split()) for line in done.stdout.splitlines()]
    assert lines[:5] == [
        "Name 1. First steps 2. Brakes 3. Two pits solved optimal",
        "=Ada, B optimal 5 optimal 8 optimal 10 3 3",
        "Bo missing solved 10 unreadable 1 0",
        "solved 1 2 1",
        "optimal 1 1 1",
    ]
    assert (lines[5].startswith("Bo (3): Digits"), done.returncode) == (True, 2)
    rows = list(
        csv.reader((folder / "marks.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    )
    assert rows[1] == ["'=Ada, B", *["optimal"] * 3, "3", "3", "5", "8", "10", ""]
    assert (
        run("check", course, f"@{write(tmp_path, {'c.txt': f'1. {ONE}'}) / 'c.txt'}").returncode
        == 1
    )


def test_the_window_finds_the_course_replays_a_cell_and_saves_the_table(user, course, tmp_path):
    archive = zipped(tmp_path / "class.zip", {"Ada.txt": SHEET, "Bo.txt": f"2. DU{TWO}"})
    user.start().drop(course)
    user.drop(archive)
    user.until("Ada optimal 5 optimal 8 optimal 10 3 3 Bo missing solved 10 missing 1 0")
    user.assert_tidy()
    user.press("down", "right", "return")
    assert (str(user.game.level.title), "".join(user.game.history.moves)) == ("Brakes", f"DU{TWO}")
    user.press("ctrl+m")
    user.until("solved 10")
    assert user.app.stack.controls.focus == "answer:1:1"
    user.click("save")
    user.press("return")
    assert '"Bo";"missing";"solved"' in (tmp_path / "class marks.csv").read_text("utf-8")


def test_the_worksheet_says_how_to_hand_in(tmp_path):
    run("render", "brakes", "-o", tmp_path / "a.pdf")
    assert "one line for each task" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


@pytest.mark.parametrize("top", ["Aufgabe 1\tAufgabe 2\tAufgabe 3\n", "Nr\t1\t2\t3\nWeg\t"])
def test_a_table_may_have_the_tasks_across_its_top(tmp_path, top):
    assert marked(write(tmp_path, {"a.txt": f"{top}{ONE}\t\t{THREE}\nBye"})) == [("a", "O-O")]


def test_tasks_may_share_a_line(tmp_path):
    assert marked(write(tmp_path, {"a.txt": f"1: {ONE}, 2: {TWO}"})) == [("a", "OO-")]


def test_what_is_struck_through_does_not_count(tmp_path):
    runs = [("", "1. "), ("<w:strike/>", "DU"), ('<w:strike w:val="0"/>', ONE)]
    body = "".join(f"<w:r><w:rPr>{look}</w:rPr><w:t>{text}</w:t></w:r>" for look, text in runs)
    zipped(tmp_path / "a.docx", {"word/document.xml": f"<w:d {W}><w:p>{body}</w:p></w:d>"})
    style = '<style name="T"><text-properties text-line-through-style="solid"/></style>'
    writer = f'<d>{style}<p>1. <span style-name="T">DU</span>{ONE}</p></d>'
    zipped(tmp_path / "b.odt", {"mimetype": "", "content.xml": writer})
    struck = '<s>D</s><span style="text-decoration: line-through"><span>U</span>D</span>'
    write(tmp_path, {"c.html": f"<p>1. {struck}{ONE}</p>"})
    assert [grades for _, grades in marked(tmp_path)] == ["O--"] * 3


def test_one_pupil_is_never_credited_with_another_s_answer(tmp_path):
    files = {
        "both.txt": f"Name: Eva\n1. {ONE}\nName: Tom\n2. {TWO}",
        "late/Cem.txt": f"1. {ONE}",
        "late/Dora.txt": f"Name: Dora\n2. {TWO}",
    }
    (write(tmp_path, files) / "Nobody").mkdir()
    assert marked(tmp_path) == [
        ("both", "???"),
        ("late", "O--"),
        ("late", "-O-"),
        ("Nobody", "---"),
    ]
    table = mark_all(TASKS, hand_ins_at(tmp_path))
    assert [name_of(row, table) for row in table.rows[1:3]] == ["late (Cem.txt)", "late (Dora.txt)"]


@pytest.mark.parametrize(
    ("headings", "row", "expected"),
    [
        ("1. Name;2. First;3. Second", f"Eva;{ONE};{TWO}", ("Eva", "???")),
        ("1. Name;2. Aufgabe 1;3. Aufgabe 2", f"Eva;{ONE};{TWO}", ("Eva", "OO-")),
        ("Name;Wie heißt du?;1. Aufgabe 1", f";Eva;{ONE}", ("Eva", "O--")),
        ("Name;Task 1", f";{ONE}", ("reply 1", "O--")),
        ("Name;Name of your teacher;A1;Moves in task 1?", f"Eva;Li;{ONE};5", ("Eva", "O--")),
    ],
)
def test_the_columns_of_a_form(tmp_path, headings, row, expected):
    assert marked(write(tmp_path, {"form.csv": f"{headings}\n{row}"})) == [expected]


def test_not_every_number_in_a_file_s_name_is_a_task(tmp_path):
    assert marked(write(tmp_path, {"Kai/Dokument 1.txt": TWO, "Li/li_2.txt": TWO})) == [
        ("Kai", "???"),
        ("Li", "-O-"),
    ]


def test_a_mistyped_path_is_no_pupil(course, tmp_path):
    done = run("check", course, f"@{tmp_path / 'clas'}")
    assert (done.returncode, done.stdout) == (2, "")


def test_the_level_list_hands_out_and_marks_its_course(user, course):
    user.start().drop(course)
    user.press("ctrl+p", "return", "return")
    user.until("Saved course.html")
    assert user.screen == "LevelList"
    user.press("ctrl+m")
    assert user.screen == "Picker"


def test_a_level_s_folder_is_tried_as_the_course(user, course, tmp_path):
    user.start(course / "2-brakes.yaml").drop(write(tmp_path / "class", {"Ada.txt": SHEET}))
    user.until("Ada optimal 5 optimal 8 optimal 10 3 3")
