"""Getting at the text of hand-ins: documents, folders, archives, forms and sheets."""

import io
import zipfile

import pytest

from simlab import MoveError
from simlab.answers import documents, hand_ins
from simlab.answers.documents import text_of
from simlab.answers.form_lists import replies_in
from simlab.answers.hand_ins import hand_ins_at, holds_a_class
from simlab.answers.names import names_in
from simlab.answers.sheets import Titles, split_sheet, task_named

TITLES = Titles([["Pits"], ["Pits again!", "Größe"], ["Twin", "3 ways"], ["Twin", ""]])
MOODLE = "Eva_7_assignsubmission_file_"


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def test_word_text():
    def paragraph(text, look=""):
        return f"<p><pPr>{look}<tabs><tab/></tabs></pPr><r><t>{text}</t></r></p>"

    def item(text, listing, depth=0):
        return paragraph(text, f'<numPr><ilvl val="{depth}"/><numId val="{listing}"/></numPr>')

    numbering = (
        '<n><abstractNum abstractNumId="1"><lvl><start val="3"/><numFmt val="decimal"/></lvl>'
        '</abstractNum><num numId="1"><abstractNumId val="1"/></num><num numId="2">'
        '<abstractNumId val="1"/><lvlOverride ilvl="0"><startOverride val="7"/></lvlOverride>'
        '</num><num numId="3"/></n>'
    )
    styles = '<s><style styleId="L"><pPr><numPr><numId val="1"/></numPr></pPr></style></s>'
    body = [
        *(item("a", 1), item("b", 1, depth=1), paragraph("c", '<pStyle val="L"/>')),
        *(item("d", 2), item("e", 3), '<p><t/><sym char="F0E0"/><tab/><br/></p>'),
        f"<tr><tc>{paragraph('f')}</tc><tc>{paragraph('g')}</tc></tr>",
    ]
    parts = {"document": f"<d>{''.join(body)}</d>", "numbering": numbering, "styles": styles}
    content = zipped({f"word/{name}.xml": text for name, text in parts.items()})
    assert text_of(content, "") == "3. a\nb\n4. c\n7. d\ne\n→\t\n\nf\tg\n"


def test_open_document_text():
    def listing(text, attributes="", style="N"):
        return f'<list style-name="{style}" {attributes}><i><p>{text}</p></i></list>'

    styles = (
        '<s><list-style name="N"><list-level-style-number/></list-style><list-style name="E"/>'
        '<list-style name="B"><list-level-style-bullet/></list-style></s>'
    )
    body = [
        *(listing("a"), listing("b", 'continue-numbering="true"')),
        *(listing("c", 'continue-list="x"'), listing("d"), listing("e", style="B")),
        '<p style-name="N">f<s/>g<annotation>no</annotation></p>',
    ]
    content = zipped({"content.xml": f"<d>{''.join(body)}</d>", "styles.xml": styles})
    assert text_of(content, "") == "1. a\n2. b\n3. c\n1. d\ne\nf g\n"


@pytest.mark.parametrize(
    ("page", "text"),
    [
        ("<b>a</b><p>b</p>c &amp", "a\nb\nc &"),
        ("<tr><td>a<td>b", "a\tb"),
        ("<ol start=4><li>a<ul><li>b</ul><li>c</ol><li>d</ol>", "4. a\nb\n5. c\nd"),
        ("<s><b>a</b>b<i>c</s>d", "d"),
        ("<ol><li><b>a</b><li>b</ol>", "1. a\n2. b"),
        ("<b><s><b>a</b>b</s>c", "c"),
        ('<i style="text-decoration: line-through"><i>a</i>b</i>c', "c"),
        ("<s><s>a</s>b</s>c", "c"),
        ('a<br style="text-decoration: line-through">b', "a\nb"),
    ],
)
def test_html_text(page, text):
    assert text_of(page.encode(), "a.HTML") == text


def test_html_is_also_known_by_its_beginning():
    assert [text_of(page, "a.txt") for page in (b"<p>a</p>", b"<DRU>")] == ["a", "<DRU>"]


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"xl/workbook.xml": ""}, "spreadsheet"),
        ({"content.xml": "<d>"}, "damaged"),
        ({"content.xml": "<d>Too long</d>"}, "MB"),
    ],
)
def test_a_document_that_cannot_be_read(files, words, monkeypatch):
    monkeypatch.setattr(documents, "MAX_HAND_IN", 10)
    with pytest.raises(MoveError, match=words):
        text_of(zipped(files), "")


def listed(path, others=()):
    return [(h.pupil, *(paper.place for paper in h.papers)) for h in hand_ins_at(path, others)]


@pytest.mark.parametrize(
    ("names", "expected"),
    [
        (["all/Eva.txt", "all/Tom.txt"], [("Eva", "Eva.txt"), ("Tom", "Tom.txt")]),
        (["Eva.txt", "Tom/a.txt", "Tom/.b"], [("Eva", "Eva.txt"), ("Tom", "a.txt")]),
        (["Eva/1/2/3/a.txt", "Zoë/b.txt"], [("Eva", "a.txt"), ("Zoë", "b.txt")]),
        ([f"{MOODLE}/a.txt", f"{MOODLE}/b.txt"], [("Eva", "7, a.txt", "7, b.txt")]),
        ([f"{MOODLE}a.txt"], [("Eva", "7, a.txt")]),
        (["Eva.txt"], [("Eva", "Eva.txt")]),
    ],
)
def test_a_folder_and_its_zip_have_the_same_pupils(tmp_path, names, expected):
    for name in names:
        (path := tmp_path / "class" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text("R")
    (tmp_path / "a.zip").write_bytes(zipped(dict.fromkeys([*names, "empty/", "."], "R")))
    assert listed(tmp_path / "class") == expected
    assert listed(tmp_path / "a.zip") == expected


def test_levels_and_files_far_down_are_no_hand_ins(tmp_path):
    (deep := tmp_path / "Eva/1/2/3/4").mkdir(parents=True)
    for path in (deep / "a.txt", tmp_path / "level.txt"):
        path.write_text("R")
    assert listed(tmp_path, {str((tmp_path / "level.txt").resolve())}) == [("Eva",)]


def test_a_bad_member_spoils_only_its_own_paper(tmp_path, monkeypatch):
    monkeypatch.setattr(hand_ins, "MAX_FILE_BYTES", 4)
    content = zipped({"a": "RRRRR", "b": "DDDD", "c": " ", "d": "R"}).replace(b"DDDD", b"UUUU")
    (tmp_path / "a.zip").write_bytes(content)
    *errors, text = (hand_in.papers[0].text for hand_in in hand_ins_at(tmp_path / "a.zip"))
    keys = ["file.too_large", "moves.damaged", "file.empty"]
    assert ([error.message.key for error in errors], text) == (keys, "R")


@pytest.mark.parametrize(
    ("name", "content", "pupils"),
    [
        ("a.CSV", b"Name;A1\nEva;R\n;D", ["Eva", "reply 2"]),
        ("a.zip", zipped({"Eva.txt": "R"}), ["Eva"]),
        ("a.csv", b"R;D", ["a"]),
        ("a.csv", b"", ["a"]),
        ("a.txt", b"Name;A1\nEva;R", ["a"]),
        ("a.odt", zipped({"mimetype": ""}), ["a"]),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_one_file_may_hold_a_class(tmp_path, name, content, pupils):
    (path := tmp_path / name).write_bytes(content)
    assert [hand_in.pupil for hand_in in hand_ins_at(path)] == pupils
    assert holds_a_class(path) == (pupils != ["a"])


@pytest.mark.parametrize(
    ("text", "replies"),
    [
        ("sep=,\nName,A1\n,\nEva,R", [("Eva", [("A1", "R")])]),
        ("Name list;\nName:;A1\nEva;R", [("Eva", [("A1", "R")])]),
        ("Name;A1;A1 [Score];Mail\nEva;R;1 / 1;e@x.de", [("Eva", [("A1", "R")])]),
        (
            "Name;Name of a friend\n;Eva\nBo;Li",
            [("Eva", [("Name", "")]), ("Bo", [("Name of a friend", "Li")])],
        ),
        ("1. Name;2. A1\nEva;R", [("Eva", [("A1", "R")])]),
        ("Name;2. Pits\nEva;R", [("Eva", [("2. Pits", "R")])]),
        ("Name;optimal\nEva;R", [("Eva", [("optimal", "R")])]),
        ("Name;Remark\nEva;R", [("Eva", [("Remark", "R")])]),
        ("Name;optimal;Remark\nEva;1;", []),
        *(("Name: Eva;7b\nR;D", None), ("", None)),
    ],
)
def test_a_form_s_replies(text, replies):
    found = replies_in(text)
    assert (found and [(reply.pupil, reply.answers) for reply in found]) == replies


@pytest.mark.parametrize(
    ("text", "sheet"),
    [
        ("Hi\n\n2.RD\nU\n9. LL", {1: "RD U", None: "Hi 9. LL"}),
        ("1.RD\n1.UU", {0: "RD --- UU"}),
        ("1. Pits again! →D\npits: U\nGroesse=L", {1: "→D --- L", 0: "U"}),
        ("3 ways: RD\nTwin: U", {2: "RD Twin: U"}),
        ("1.RD 3.UU 2.LL 3.DD", {0: "RD", 1: "LL 3.DD", 2: "UU"}),
        ("1. RD (Task 2) 3. Pits again: UU", {0: "RD (Task 2)", 1: "UU"}),
        ("1. down 2. Then left 4.\n2. UU", {0: "down 2. Then left 4.", 1: "UU"}),
        ("1.R", {0: "R"}),
        ("1.R\n2.DD", {0: "R", 1: "DD"}),
        ("Task 1:R\nTask 2:D", {0: "R", 1: "D"}),
        ("Task 2\n1.R\n2.D", {1: "1.R 2.D"}),
        ("A1\tA2\nRR\tD\nA3\tA4\nL\tU\nBye", {0: "RR", 1: "D", 2: "L", 3: "U Bye"}),
        ("A1\tA3\nR\tD", {0: "A3 R D"}),
        ("A1\tA2\tx\nR\tD", {0: "A2 x R D"}),
        ("A1 R\tA2 D\nU\tL", {0: "R A2 D U L"}),
        ("x\tA1\tA2\ny\tR\tD", {0: "R", 1: "D", None: "x y"}),
        ("x\tA1\nR\tD", {None: "x A1 R D"}),
    ],
)
def test_a_sheet_is_split_at_its_labels(text, sheet):
    answers, loose = split_sheet(text, TITLES)
    found = answers | ({None: loose} if loose else {})
    assert {task: " ".join(own.split()) for task, own in found.items()} == sheet


@pytest.mark.parametrize(
    ("heading", "task"),
    [
        *(("3. Your pits", 0), ("my_pits_again", 1), ("Lösung_3", 2), ("Eva 4", 3)),
        *(("Tom 4", None), ("Task 5", None), ("Task 1, task 2", None), ("Twin", None)),
    ],
)
def test_a_heading_names_a_task(heading, task):
    assert task_named(heading, TITLES, "Eva") == task


def test_signatures():
    assert names_in("Name: Eva M.\nname:\t___\nMy name: Tom") == ["Eva M."]
