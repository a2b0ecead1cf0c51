"""A cross or a dash must be earned: right answers, in whatever form, never get one."""

import csv
import io
import json
import tempfile
from pathlib import Path

import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st
from support import SAMPLES, run, table_rows

import simlab
from simlab.answers import tables
from simlab.answers.hand_ins import hand_ins_at
from simlab.answers.marking import Task, mark_all
from simlab.core.results import Result

AWKWARD, COURSE = SAMPLES / "class" / "awkward", SAMPLES / "class" / "course"
LEVELS = {str(path): simlab.load(path) for path in sorted(COURSE.iterdir())}
TASKS = [Task(name, level, simlab.solve(level)) for name, level in LEVELS.items()]
RIGHT = ONE, TWO, THREE = "RRDDR", "DRDRURDD", "DDDRURUDRD"
SIGNS = {"optimal": "O", "solved": "S", "unsolved": "x", "unreadable": "?", "missing": "-"}
HALL = simlab.parse(f"+{'---+' * 21}\n| G {'    ' * 19}  S |\n+{'---+' * 21}")
WALL = simlab.parse("+---+---+\n| S | G |\n+---+---+")
EXPECTED = table_rows(AWKWARD / "expected.tsv")


def table_of(files, tasks=TASKS):
    with tempfile.TemporaryDirectory() as folder:
        for name, text in files.items():
            (path := Path(folder, name)).parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")
        return mark_all(tasks, hand_ins_at(Path(folder)))


def signs(files, tasks=TASKS):
    rows = table_of(files, tasks).rows
    return " ".join("".join(SIGNS[mark.grade] for mark in row.marks) for row in rows)


@pytest.mark.parametrize("expected", EXPECTED, ids=lambda row: row["source"])
def test_awkward_hand_ins(expected):
    rows = mark_all(TASKS, hand_ins_at(AWKWARD / expected["source"])).rows
    (row,) = (row for row in rows if expected["pupil"] in ("*", row.hand_in.pupil))
    asking = {"unreadable"} if expected["may_ask"] == "yes" else set()
    for task, mark in zip(TASKS, row.marks, strict=True):
        assert mark.grade in {expected[Path(task.name).stem], *asking}


def spelt(words, separator):
    moves = dict(zip("UDLR", words, strict=True))
    return lambda answer: separator.join(moves[move] for move in answer)


def as_list(rows, separator):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator="\n").writerows(rows)
    return {"form.csv": text.getvalue()}


SPELLINGS = st.sampled_from(
    [
        *(spelt(letters, "") for letters in ("UDLR", "udlr", "wsad", "oulr", "↑↓←→", "^v<>")),
        *(spelt("UDLR", separator) for separator in (" ", ", ", "-", " -> ")),
        spelt(["hoch", "runter", "links", "rechts"], ", "),
        spelt(["up", "down", "left", "right"], " "),
    ]
)
LABELS = st.sampled_from(["{n}. ", "{n}) ", "Aufgabe {n}: ", "{title}: ", "{n}. {title}: "])
NAMES = st.sampled_from(["Eva Muster", "Saad Awad", "Lulu Rudd", "Udo", "Ada D.", "sara dawood"])
FORMS = st.sampled_from(["file", "folder", "across", "columns", "one field"])
REMARKS = ["^^", "<3", ":D", ";D", "xD", ":)", "lol", "→ fertig", "(glaube ich)", "oder so", "!"]
REMARKS += ["→ 8 Züge", "(5)", "\nLG Saad", "\ndas war alles", "\nsiehe oben", "2 Punkte", "..."]
COLUMNS = [("Punkte", "2 / 3"), ("Begonnen", "1. Februar 2027 08:15"), ("Klasse", "7d")]
COLUMNS += [("Kommentar", "2. war schwer"), ("E-Mail", "dull@example.org"), ("ID", "3")]


def hand_in(form, name, labels, answers, *, columns=(), line_break="\n", separator=";"):
    lines = [label + answer for label, answer in zip(labels, answers, strict=True)]
    sheet = line_break.join([f"Name: {name}", *lines])
    headings = [label.strip() for label in labels]
    if form == "file":
        return {"Text.txt": sheet}
    if form == "folder":
        return {
            f"{name}_1_assignsubmission_file/{n}x.txt": line
            for n, line in zip("abc", lines, strict=True)
        }
    if form == "across":
        return {"Text.txt": "\n".join([f"Name: {name}", "\t".join(headings), "\t".join(answers)])}
    cells = [("Abgabe", sheet)]
    if form == "columns":
        cells = [("Name", name), *zip(headings, answers, strict=True)]
    return as_list(zip(("Zeitstempel", "1.2.2027 8:15"), *columns, *cells, strict=True), separator)


def labelled(label, numbers):
    pairs = zip(numbers, TASKS, strict=True)
    return [label.format(n=n, title=task.title) if n else "" for n, task in pairs]


@seed(31)
@settings(max_examples=150, deadline=None)
@given(FORMS, NAMES, LABELS, SPELLINGS, st.sampled_from(";,\t"))
def test_right_answers_are_never_a_question(form, name, label, spell, separator):
    answers = list(map(spell, RIGHT))
    files = hand_in(form, name, labelled(label, (1, 2, 3)), answers, separator=separator)
    (row,) = table_of(files).rows
    assert (row.hand_in.pupil, [mark.grade for mark in row.marks]) == (name, ["optimal"] * 3)


@seed(31)
@settings(max_examples=400, deadline=None)
@given(FORMS, NAMES, LABELS, SPELLINGS, st.data())
def test_disturbed_right_answers_get_no_cross_and_no_dash(form, name, label, spell, data):
    numbers = data.draw(st.permutations([1, 2, 3]) | st.just([2, 3, 4]))
    numbers = [data.draw(st.sampled_from([number, number, None])) for number in numbers]
    remarks = st.just("") | st.sampled_from(REMARKS)
    answers = [f"{spell(answer)} {data.draw(remarks)}".strip() for answer in RIGHT]
    files = hand_in(
        form,
        name,
        labelled(label, numbers),
        answers,
        columns=data.draw(st.lists(st.sampled_from(COLUMNS), unique=True)),
        line_break=data.draw(st.sampled_from(["\n", "\n\n", " ", ""])),
    )
    assert set(signs(files)) <= set("OS?"), files


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Name: Saad Awad\n1. RRDD\n2.\n3. DDD", "x-x"),
        ("Klasse 7d, 3. Februar\n1. 2R 2D\n3. runter, dann zweimal rechts", "x-x"),
        ("1. Weg: R, R, D (3 Züge)\n2. ↓ ↓\n3. D -> D -> R", "xxx"),
        (f"1. {ONE}\n2.\nDas war alles, was ich weiß. LG Eva\n3.", "O?-"),
        ("1. RRDD und dann wie am Anfang", "?--"),
        ("1. RRDD 4\n2. DRD, 7", "??-"),
        (f"1. {ONE} ^^\n2. {TWO} ;D\n3. {THREE} <3", "???"),
        (f"1. {ONE} {TWO}\n3. {THREE}", "??O"),
        (f"1. RRD D\n2. DDD\n\n4. {TWO}", "x??"),
        (f"RDRD\n2. {TWO}", "?O?"),
        (f"1. {TWO}\n3. {THREE}", "??O"),
        (f"3. {ONE} {TWO} <3 {THREE}", "??S"),
        (f"2. {ONE}\n1. {' '.join(TWO + THREE)}", "???"),
        (f"Name: Eva Muster{ONE}2. {TWO}", "?O?"),
        ("1. Unknown title: RRDD\n2. DDD", "?x-"),
        (f"Name: Eva 1. Abkürzung: {THREE} 2. Aufwärmen: RRDD 3. Bremsweg:", "x-O"),
        (f"Name: Eva Muster1. {ONE}2. {TWO}3. {THREE}", "OOO"),
        (f"Name: Eva Aufgabe 1: {ONE} Aufgabe 3: {THREE}", "O-O"),
        (f"Name: Eva {ONE} 2. {TWO}", "?O?"),
        (f"1. 4800000R\n2. 99(99(99R))\n3. {THREE}", "??O"),
    ],
)
def test_a_sheet_earns_its_marks(text, expected):
    assert signs({"a.txt": text}) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"Name,Klasse,A1,A2,Wie war es?\nUdo,7D,{ONE},,ganz gut so\nBo,7d,DD,,", "x-- O--"),
        (f"Name,Response 1,Right answer 1,Response 2,Right answer 2\nEva,RRD,{ONE},-,{TWO}", "x--"),
        (f"Datum,Aufgabe 1,Aufgabe 2\n1.2.,{ONE},{TWO}\n1.2.,{ONE},", "OO- O--"),
        ('Zeitstempel;Abgabe\n8:15;"Name: Eva 1. R, R, D, D, R"', "O--"),
        (f"Name,A1,A2,A3\nEva,R,R,D,D,R,{TWO},{THREE}", "???"),
        (f"Name,A1,A2\nEva,{'RL' * 70_000},{TWO}\nTom,{ONE},", "?O- O--"),
    ],
    ids=["class", "model answers", "no names", "commas", "slipped columns", "huge cell"],
)
def test_a_list_earns_its_marks(text, expected):
    assert signs({"a.csv": text}) == expected


def test_a_name_is_no_move_for_a_single_level():
    files = {"a.txt": "Name: Saad Awad\nddssd", "b.txt": "Name: Lulu Rudd\nRRDD"}
    assert signs(files, TASKS[:1]) == "O x"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        *((text, "O") for text in ("zwanzigmal links", "twenty times left", "elf links, 9 links")),
        *((text, "O") for text in ("neunmal links, elfmal links", "sixteen left, four left")),
        *((text, "?") for text in ("19L, dreißigmal links", "twenty-one times left", "zigmal L")),
        *((text, "?") for text in ("twenty two left", "thirty-two left", "ganz oft links")),
        ("neunzehnmal links", "x"),
    ],
)
def test_counts_in_words(text, expected):
    assert signs({"a.txt": text}, [Task("hall", HALL, simlab.solve(HALL))]) == expected


def test_saying_that_there_is_no_solution():
    tasks = [Task("wall", WALL, simlab.solve(WALL)), TASKS[0], Task("open", HALL, Result())]
    files = {
        "a.txt": "1. Keine Lösung\n2. There is no solution.\n3. unlösbar",
        "b.txt": "2. no solution",
        "c.txt": "1. nicht unlösbar\n2. Ich finde keine Lösung unter 9 Zügen",
    }
    assert signs(files, tasks) == "Ox? ??- ??-"
    assert tables.summary_of(table_of(files, tasks).rows[0].marks[0]) == "optimal"


def test_a_second_attempt_shows_and_its_pupil_counts_once():
    rows = ["Eva;e@a.de;RRDDR;DD", f"eva;e@a.de;RRDDR;{TWO}", "Eva;other@a.de;RRDDR;"]
    table = table_of({"a.csv": "\n".join(["Name;E-Mail;A1;A2", *rows])})
    assert (len(table.rows), tables.total_rows(table)[0]) == (3, ["solved", "2", "1", "0"])


def test_a_question_shows_its_reason_and_the_text(tmp_path):
    (tmp_path / "Text.txt").write_text(f"Name: Eva\n1. {TWO}\n2. {ONE}\n3. =1+1", encoding="utf-8")
    check = ["check", COURSE, f"@{tmp_path / 'Text.txt'}"]
    words = f"This answers task 2, so the numbers may be mixed up. The text: “{TWO}”"
    assert f"Eva (1): {words}" in run(*check, "-o", tmp_path / "marks.csv").stdout
    assert f'"1: {words}' in (tmp_path / "marks.csv").read_text("utf-8")
    assert json.loads(run(*check, "--json").stdout.splitlines()[0])["pupil"] == "Eva"


def test_a_broken_level_says_first_that_nothing_was_marked(tmp_path):
    (tmp_path / "1.yaml").write_text("mazes: [")
    done = run("check", tmp_path, f"@{AWKWARD / 'swapped.txt'}")
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.index("Nothing was marked.") < done.stderr.index("1.yaml")


@pytest.mark.parametrize("heading", ["Musterlösung Aufgabe 1", "Erwartete Antwort 1"])
def test_a_second_column_for_a_task_earns_no_tick(heading):
    rows = [["Name", "Aufgabe 1", heading], ["Ada", ONE, ONE], ["Bo", "", ONE]]
    assert [marks[0] for marks in signs(as_list(rows, ";")).split()] == ["O", "?"]


def test_the_teachers_feedback_in_moodle_is_no_hand_in():
    files = {
        "Bo_7_assignsubmission_file_/a.txt": "1. DDDD",
        "Bo_7_assignfeedback_file_/b.txt": f"1. {ONE}",
    }
    assert signs(files) == "x--"


def test_a_list_may_have_tabs():
    assert signs({"form.tsv": f"Name\tTask 1\tTask 2\nAda\t{ONE}\t\nBo\t\t{TWO}"}) == "O-- -O-"


def test_moves_that_are_joined_to_a_name_are_not_missing():
    assert signs({"a.txt": f"Name: Eva Musterddssd2. {TWO}"})[0] in "O?"
