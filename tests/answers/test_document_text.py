"""A document gives the text that a person sees, and an oversized one spoils only its own row."""

import io
import zipfile

import pytest

from simlab import MoveError
from simlab.answers.documents import MAX_HAND_IN, text_of
from simlab.answers.hand_ins import hand_ins_at

NUMBERING = (
    '<n><abstractNum abstractNumId="1"><lvl><numFmt val="decimal"/></lvl></abstractNum>'
    '<num numId="1"><abstractNumId val="1"/></num><num numId="2"><abstractNumId val="1"/></num></n>'
)
INNER_ITEM = '<pPr><numPr><ilvl val="1"/><numId val="1"/></numPr></pPr>'


def zipped(files):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return content.getvalue()


def links(**targets):
    each = (f'<Relationship Type="x/{kind}" Target="{name}"/>' for kind, name in targets.items())
    return f"<r>{''.join(each)}</r>"


def word(body):
    """No part has its usual name."""
    parts = {
        "_rels/.rels": links(officeDocument="/word/main.xml"),
        "word/_rels/main.xml.rels": links(numbering="n.xml", styles="/word/s.xml"),
        "word/main.xml": f"<d>{body}</d>",
        "word/n.xml": NUMBERING,
        "word/s.xml": f'<s><style styleId="Inner">{INNER_ITEM}</style></s>',
    }
    return zipped(parts)


def item(text, listing=1, mark=""):
    return (
        f'<p><pPr><numPr><numId val="{listing}"/></numPr><rPr>{mark}</rPr></pPr><t>{text}</t></p>'
    )


def alternative(choice, fallback):
    branches = f"<Choice>{choice}</Choice><Fallback>{fallback}</Fallback>"
    return f"<AlternateContent>{branches}</AlternateContent>"


@pytest.mark.parametrize(
    ("body", "text"),
    [
        (alternative("<symEx/>", "<t>➡</t>"), "➡"),
        (alternative("<t>a</t>", "<t>a</t>"), "a"),
        (alternative("<t>a</t>", "<pict/>"), "a"),
        (item("a") + item("", mark="<del/>") + item("b"), "1. a\n2. b\n"),
        (item("a") + item("") + item("b"), "1. a\n2. \n3. b\n"),
        (item("a") + item("b", listing=2), "1. a\n2. b\n"),
        ('<p><pPr><pStyle val="Inner"/></pPr><t>a</t></p>' + item("b"), "a\n1. b\n"),
        ("<r><rPr><vanish/></rPr><t>a</t></r><r><noBreakHyphen/><t>></t></r>", "->"),
        ("<tr><tc><t>a</t><br/><t>b</t></tc><sdt><tc><t>c</t></tc></sdt></tr>", "a b\tc\n"),
        ("<tr><trPr/><tc><t>a</t><br/><t>b</t></tc></tr>", "a\nb\n"),
        ("<t>a</t>" + "<p/>" * 9 + "<t>b</t>", "a\n\nb"),
        ("<t>a</t><txbxContent><t>b</t></txbxContent>", "a\nb"),
    ],
)
def test_word(body, text):
    assert text_of(word(body), "") == text


def test_a_workbook_has_a_main_part_too():
    parts = {"_rels/.rels": links(officeDocument="xl/workbook.xml"), "xl/workbook.xml": "<w/>"}
    with pytest.raises(MoveError, match="spreadsheet"):
        text_of(zipped(parts), "")


@pytest.mark.parametrize(
    ("level", "items", "text"),
    [
        ('start-value="2"', "<i><p>a</p></i><i><p>b</p></i>", "2. a\n3. b\n"),
        ("", "<list-header><p>a</p></list-header><i><p>b</p></i>", "a\n1. b\n"),
        ("", "<i><list><i><p>a</p></i></list></i><i><p>b</p></i>", "a\n1. b\n"),
        ('num-format=""', "<i><p>a</p></i>", "a\n"),
        (
            "",
            "<i><p>a<note-citation>1</note-citation><note-body>b</note-body></p></i>",
            "1. a\nb\n",
        ),
    ],
)
def test_open_document_lists(level, items, text):
    style = f'<list-style name="N"><list-level-style-number {level}/></list-style>'
    content = f'<d>{style}<list style-name="N">{items}</list></d>'
    assert text_of(zipped({"content.xml": content}), "") == text


@pytest.mark.parametrize(
    ("page", "text"),
    [
        ("<p>a\n\tb</p>", "a b"),
        ('<pre>a\nb</pre><p style="white-space: pre-wrap">c\nd', "a\nb\nc\nd"),
        (
            "<tr>\n<td></td>\n<td><p>a</p><p>b</p></td></tr><tr><td>c<td>d</table>e",
            "\ta b\nc\td\ne",
        ),
        ("<ol><li>a<ol><li>b</ol><li value=5>c<li>d</ol>", "1. a\nb\n5. c\n6. d"),
        ('<p style="text-decoration: line-through">a<p>b', "b"),
        ('<img style="text-decoration: line-through">a', "a"),
        ("<![odd]>a", "a"),
        ("<p>a <b", "a <b"),
    ],
)
def test_html(page, text):
    assert text_of(page.encode(), "a.html") == text


@pytest.mark.parametrize(
    ("content", "name"), [(rb"{\rtf1 R}", "a.txt"), (b"\xef\xbb\xbf\n{\\rtf1", ""), (b"R", "a.RTF")]
)
def test_rtf_gets_advice(content, name):
    with pytest.raises(MoveError, match="Make Plain Text"):
        text_of(content, name)


def test_pictures_do_not_count_towards_the_limit():
    page = f'<img src="data:image/png;base64,{"A" * MAX_HAND_IN}">R'
    parts = {"word/document.xml": "<t>R</t>", "word/media/a.png": "A" * 2 * MAX_HAND_IN}
    assert text_of(page.encode(), "a.html") == text_of(zipped(parts), "") == "R"


HALF = b"R" * (MAX_HAND_IN // 2 + 1)
OVERSIZED = {
    "text": {"Eva.txt": HALF * 2},
    "two files": {"Eva/1.txt": HALF, "Eva/2.txt": HALF},
    "html": {"Eva.html": b"<b>" * MAX_HAND_IN},
    "word": {"Eva.docx": word("<p/>" * MAX_HAND_IN)},
    "open document": {"Eva.odt": zipped({"content.xml": "<p>" * MAX_HAND_IN})},
    "entities": {"Eva.odt": zipped({"content.xml": '<!DOCTYPE p [<!ENTITY a "R">]><p>&a;</p>'})},
}


@pytest.mark.parametrize("kind", OVERSIZED)
def test_only_the_oversized_hand_in_is_refused(tmp_path, kind):
    (tmp_path / "a.zip").write_bytes(zipped(OVERSIZED[kind] | {"Tom.txt": "R"}))
    eva, tom = sorted(hand_ins_at(tmp_path / "a.zip"), key=lambda hand_in: hand_in.pupil)
    assert (eva.pupil, tom.papers[0].text) == ("Eva", "R")
    assert ["more than 2 MB" in str(paper.text) for paper in eva.papers] == [True]


@pytest.mark.parametrize(
    ("content", "name"),
    [
        (word("<p>" * 5000 + "</p>" * 5000), ""),
        (word('<sym char="FFFFFFFFFF"/>'), ""),
        (zipped({"content.xml": '<?xml version="1.0" encoding="odd"?><p/>'}), ""),
        (b"&#" + b"1" * 5000 + b";", "a.html"),
    ],
    ids=["deep", "symbol", "encoding", "character"],
)
def test_nonsense_is_called_damaged(content, name):
    with pytest.raises(MoveError, match="damaged"):
        text_of(content, name)
