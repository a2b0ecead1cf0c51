"""Reading and writing Stromrallye boards, as the competition's text and as YAML."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import TEXT

import simlab
from simlab.rally.bwinf import looks_like_rally, read_bwinf, write_bwinf
from simlab.rally.document import write_document
from simlab.rally.level import Rally, State

BOARD = "4\n1,1,5\n3\n3,1,2\n1,4,0\nT2,2,4,4\n"
GRID = "puzzle: rally\nboard: |\n  R5 . 2 .\n  . T1 . .\n  . . . .\n  0 . . T1\n"


@pytest.mark.parametrize(
    "text",
    [
        GRID,
        GRID.lower().replace("puzzle: rally\n", ""),
        BOARD.replace(",", ";").replace("\n", ";;\r\n"),
        BOARD.replace(",", " "),
        "# Hello\n4,4=0\n0,0,5:home, sweet\n*\nt 3,3,1,1\n0,3,0\n\n2,0,2\n-\nLABELS\n1,2:x\n-\n",
    ],
)
def test_every_spelling_gives_the_same_board(text):
    level = simlab.parse(text)
    assert (level, level.warnings) == (simlab.parse(BOARD), ())


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (BOARD.replace("1,1,5", "0,1,5"), 2, "counts from 1"),
        (BOARD.replace("1,1,5", "1,1"), 2, "the robot"),
        (BOARD.replace("\n3\n", "\n"), 3, "number of batteries"),
        (BOARD.replace("\n3\n", "\n4\n"), 3, "cut off"),
        (BOARD.replace("1,4,0", "3,1,0"), 5, "already used in line 4"),
        (BOARD.replace("1,4,0", "1,4,-1"), 5, "0 to 9999"),
        (BOARD.replace("2,2,4,4", "2,2,4"), 6, "teleporters"),
        ("90000\n1,1,1\n0", 1, "300"),
        (GRID.replace("0 . . T1", "0 . . ."), 4, "T1 twice"),
        (GRID.replace(". . . .", ". . ."), 5, "4 cells"),
        (GRID.replace("R5", "5"), 3, "one robot"),
        (GRID.replace("0 .", "R0 ."), 6, "one robot"),
        (GRID.replace(". . . .", ". . . . ."), 5, "4 cells as in the first row, but found 5"),
        (GRID.replace(". . . .", ". . x ."), 5, "but found “x”"),
        (GRID.replace(". . . .", ". . T1 ."), 6, "T1 twice, but found 3"),
        (GRID.replace(". . . .", ". . 10000 ."), 5, "0 to 9999"),
        ("puzzle: rally\nboard: |\n  # Nothing\n", 3, "0 × 0"),
        ("4,3\n5,1,1\n0", 2, "x from 1 to 4 and y from 1 to 3, but found 5,1"),
        ("4,3\n1,4,1\n0", 2, "found 1,4"),
        ("4,3\n1,0,1\n0", 2, "found 1,0"),
        ("4,3=0\n4,0,1\n0", 2, "x from 0 to 3 and y from 0 to 2"),
        ("301,1\n1,1,1\n0", 1, "301 × 1"),
        ("1,301\n1,1,1\n0", 1, "1 × 301"),
        ("0,1\n1,1,1\n0", 1, "0 × 1"),
        ("1,0\n1,1,1\n0", 1, "1 × 0"),
        ("4,4,4=0\n1,1,1\n0", 1, "the size"),
        ("4=0,1\n1,1,1\n0", 1, "the size"),
        ("4=\n1,1,1\n*", 1, "the size"),
        ("4\n1,1,10000\n0", 2, "0 to 9999"),
        ("4\n1,1,1\n1\n1,1,2", 4, "already used in line 2"),
        ("4\n1,1,1\n1\n1,2,x", 4, "a battery"),
        ("4\n1,1,1\n1\n1,2,3,4", 4, "a battery"),
        ("4\n1,1,1\n1\nab 2,3", 4, "a battery"),
    ],
)
def test_errors_name_the_line_and_the_cause(text, line, words):
    with pytest.raises(simlab.LevelError, match=words) as caught:
        simlab.parse(text)
    assert caught.value.line == line


@pytest.mark.parametrize("start", ["3\n", "3\n1 4 1\n0\n0\n0\n0\n", ""])
def test_labyrinths_are_still_labyrinths(start):
    assert simlab.parse(start if len(start) > 2 else start + TEXT).kind == "labyrinth"


@settings(max_examples=600)
@given(st.sampled_from([BOARD, GRID]), st.data())
def test_a_mutated_board_is_a_level_or_a_level_error(text, data):
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(text)))
        piece = data.draw(st.text("0159,T*=-:#R. \n²x", max_size=3))
        text = text[:at] + piece + text[at + data.draw(st.integers(0, 7)) :]
    try:
        level = simlab.parse(text)
    except simlab.LevelError as error:
        assert str(error)
    else:
        assert str(level)


def test_each_entry_lands_on_its_cell():
    expected = Rally(4, 4, State((0, 0), 5, (0, 2)), ((0, 3), (2, 0)), (((1, 1), (3, 3)),))
    assert simlab.parse(BOARD) == expected


@pytest.mark.parametrize("text", ["300,1\n300,1,9999\n0\n", "1,300\n1,300,0\n0\n", "1\n1,1,0\n0\n"])
def test_the_limits_themselves_are_allowed(text):
    assert write_bwinf(read_bwinf(text)) == text


def test_2000_entries_are_the_most():
    rows = [f"{x},{y},1" for x in range(2, 52) for y in range(1, 41)]
    text = "\n".join(["60", "1,1,1", "*", *rows])
    assert len(read_bwinf(text).batteries) == 2000
    with pytest.raises(simlab.LevelError, match="more than 2000"):
        read_bwinf(text + "\n60,60,1")


@pytest.mark.parametrize(
    ("text", "warnings"),
    [
        (BOARD.replace("\n3\n", "\n2\n"), [(3, "announces 2 entries, but 3 follow")]),
        (BOARD + "-\n1,2:a label\n1,2,2:left\n", [(9, "ignored")]),
        (BOARD + "Solved in 12 moves by 2 pupils\n", [(7, "ignored")]),
        (BOARD + "Task 2\n", [(7, "ignored")]),
        (BOARD + "The end\n", []),
        (BOARD.replace("1,4,0", "More batteries\n1,4,0"), []),
        (BOARD.replace("\n3\n", "\n*\nBatteries\n"), []),
        (GRID + "colour: red\n", [(7, "colour")]),
    ],
)
def test_what_is_odd_but_readable_gives_at_most_a_warning(text, warnings):
    level = simlab.parse(text)
    assert level == simlab.parse(BOARD)
    for warning, (line, words) in zip(level.warnings, warnings, strict=True):
        assert warning.line == line
        assert words in str(warning)


@pytest.mark.parametrize(
    ("text", "is_rally"),
    [
        ("5\n1,1,2\n0", True),
        ("A title\n5\n1,1,2\n0", True),
        ("5,4\n1,1,2\n0", True),
        ("5=0", True),
        ("5\n1,1,?\n3", True),
        ("5,4\n1,1\n*", True),
        ("5\n1,1\n3", True),
        ("5\n1,1,2\n3,1,2", True),
        ("5\n1,1\n3,1,2", False),
        ("5\n1,1,2", False),
        ("5\n1,1\n0", False),
        ("5\n1,1,2\n0 1 0", False),
        ("5\n2x3x4\n0", False),
        ("5,4\n1,1\n3", False),
        ("5,4\n1,1,2\n3,1,2", False),
        ("5,4,3\n1,1,2\n3", False),
        ("", False),
    ],
)
def test_a_board_is_told_from_a_maze_by_its_first_lines(text, is_rally):
    assert looks_like_rally(text) is is_rally


def test_the_writers():
    level = simlab.parse("Hello\n4,2\n2,1,12\n*\n4,1,3\n1,2,0\nT4,2,3,2\nT1,1,2,2")
    assert write_bwinf(level) == "4,2\n2,1,12\n4\n1,2,0\n4,1,3\nT1,1,2,2\nT3,2,4,2\n"
    assert write_document(level) == (
        "format: 1\ntitle: Hello\npuzzle: rally\nboard: |\n  T1  R12 .   3\n  0   T1  T2  T2\n"
    )


def test_a_document_keeps_its_words():
    level = simlab.parse(GRID + "title: A\nnote: B\nhint: C\n")
    assert [str(words) for words in (level.title, level.note, level.hint)] == ["A", "B", "C"]
