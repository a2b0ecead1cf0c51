"""Each rule of the answer reader, with a text on either side of it."""

import pytest

import simlab
from simlab.answers import notation
from simlab.answers.finding import find_answer
from simlab.answers.notation import read_moves
from simlab.answers.reading import moves_in, read_answer, reading_answer
from simlab.answers.tokens import tokens_of
from simlab.formats.decoding import read_text

HALL = simlab.parse("+---+---+---+\n| S       G |\n+---+---+---+")
CORNER = simlab.parse("+---+---+\n| S |   |\n+   +---+\n|     G |\n+---+---+")


def spellings(text):
    """The possible readings, or the name of the refusal."""
    try:
        return " ".join(find_answer(text).spellings)
    except simlab.MoveError as error:
        return error.message.key.removeprefix("moves.").upper()


def test_the_kinds_of_tokens():
    tokens = tokens_of("Step 1 Weg: vv,jump left (2x↓) RRXR rural … 0.5 (1, 2)", 1)
    assert " ".join(token.kind.name for token in tokens) == (
        "ITEM WORD COLON SYMBOLS DIRECTION OPEN NUMBER ARROWS CLOSE TYPO TYPO ELLIPSIS WORD REMARK"
    )
    assert [move for token in tokens for move in token.moves] == ["v", "v", "j←", "↓"]


NUMBERS = {
    "D2R": "drr ddr",
    "D2R3": "ddrrr",
    "2D3R": "ddrrr",
    "Dx3 R": "dddr",
    "Dx2R": "drr ddr",
    "2x RD": "rrd rdrd",
    "RD x2": "rdd rdrd",
    "2RD": "rrd",
    "2(RD)3": "rd" * 6,
    "R) D": "rd",
    "2D2": "UNKNOWN",
    "2RD2": "rrdd",
    "RD 2 RD": "UNKNOWN",
    "RD 2\nRD": "rdrd",
    "RD\n2 RD": "rdrd",
    "R 2 D, 3": "rrddd",
    "3, D R": "dr",
    "D R, 7": "dr",
    "2 D R": "ddr dr",
    "3 D R": "dddr",
    "Weg 2 D R U": "ddru dru",
    "5 D R D R D": "drdrd",
    "6 D R D R D": "ddddddrdrd drdrd",
    "1 D": "d",
    "R 0": "",
    "R 3": "rrr",
    "RD 4": "rd",
    "L 3 DD": "llldd",
    "1 D 2 R": "drr dr",
    "0 D 1 R": "r dr",
    "2 D 3 R": "ddrrr",
    "1 D 2 R 3 U": "drruuu dru",
    "1 D 2 R 3 U 4 L": "drul",
    "1 D\n2 R\n3 U": "dru",
    "1D 2R 3U 4L": "drruuullll",
}
SEPARATORS = {
    "D -> R": "dr",
    "D|R": "dr",
    "D → → R": "d→→r",
    "DD→RR": "ddrr dd→rr",
    "DD → RR": "ddrr",
    "D R → U": "dru dr→u",
    "D R -> U": "dru",
    "D R U →": "dru",
    "D R U→": "dru dru→",
    "↓ > ↑": "↓↑",
    "v > ^": "v>^",
    ">": ">",
    "→DRU": "dru →dru",
    "D→R→U": "dru",
    "2D -> 2R": "ddrr",
}
WORDS = {
    "Name: Lulu\nDR": "dr",
    "Name: DRDRD": "drdrd",
    "Name: D R D": "drd",
    "Ada\nDR": "dr",
    "Ada": "ada",
    "It is DR then": "NONE",
    "It is DRU now": "dru",
    "It is ↓→ now": "↓→",
    "DR is mine": "dr",
    "I walk left": "←",
    "Lea D": "NONE",
    "so x > y > z": "NONE",
    "It is >^> now": ">^>",
    "It is >>> now": "NONE",
    "Hm... DRU": "dru",
    "Pupil B D R U": "dru",
    "D R ?": "UNKNOWN",
    "D R\n...": "ABRIDGED",
    "D R\nWait ...": "dr",
    "D R\nHello\n...": "dr",
    "DRU (else RRD)": "UNKNOWN",
    "DRU that is DRU": "dru",
    "1. DRU 2. RRD": "TWO_IN_A_LINE",
    "DRU\nHello\nRRD": "TWO_ANSWERS",
    "(0, 1) (1, 1)": "CELLS",
    "0 1 2 3": "DIGITS",
    "DRXYZ": "UNKNOWN",
    "DR" * 100: "dr" * 100,
    "| > |\n| v |\nDR": "dr",
    "| D R |": "dr",
    "Lea D. Meier\nrunetr": "NONE",
    "D R\nQ 3": "dr",
    "D R\nRXR is wrong": "dr",
    "D R\nWait RXR": "dr",
    "RXR": "UNKNOWN",
    "RXR\n1.": "UNKNOWN",
    "D Rehcts L R": "UNKNOWN",
    "Here DRUXDRU comes\nR": "UNKNOWN",
    "Here RXR comes\nR": "r",
    "DRU and more > text": "dru",
    "DRU with L in it": "UNKNOWN",
    "Weg: Lu\nDR": "ludr",
    "U\nLu R": "ulur",
    "R\no": "ro",
    "DRU\nOr else: wasdwasd": "TWO_ANSWERS",
    "2 d\nrr": "ddrr",
    "2 d\nright up": "→↑",
    "2 d": "dd",
    "L: hello": "NONE",
    "1. D first": "d",
    "Keys a w d": "awd",
    "Keys was d w d": "dwd",
    "Keys a DRU": "dru",
    "then walk 3 R": "NONE",
    "It is >^ now": "NONE",
    "Here→DRU": "dru →dru",
    "D = runter\nR → rechts\nUU": "uu",
    "R → →": "r→→",
    "D (runter, R)": "d↓r",
}
LINES = {
    "D R\n1. U": "TWO_ANSWERS",
    "1. D\nWeg: U R": "TWO_ANSWERS",
    "It is DRU now\nRD": "TWO_ANSWERS",
    "first walk left\nRD": "TWO_ANSWERS",
    "DRU for now\nRD": "drurd",
    "Weg: DRU\nRD": "drurd",
    "1. D\n2. RUR": "TWO_ANSWERS",
    "1. RUR\n2. D": "TWO_ANSWERS",
    "1. RUR\nD": "rurd",
    "1. RRR\n2. D": "rrrd",
    "Task 1: D\nTask 2: R": "TWO_ANSWERS",
    "D\n2 RUR": "TWO_ANSWERS",
    "D\n2RUR": "drrur",
    "D\n2x RUR": "drrur drurrur",
    "D\n2 R U R": "drrur",
}


@pytest.mark.parametrize(("text", "expected"), [*(NUMBERS | SEPARATORS | WORDS | LINES).items()])
def test_the_readings_of_a_text(text, expected):
    assert spellings(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("3R q", "Move 4 cannot be read: “q”"),
        ("jt", "Move 1 cannot be read: “jt”"),
        ("wu", "The letters u w belong to no single notation"),
    ],
)
def test_a_bare_string_is_strict(text, words):
    with pytest.raises(simlab.MoveError, match=words):
        read_moves(text, None)


def test_the_number_of_moves_is_limited(monkeypatch):
    monkeypatch.setattr(notation, "MAX_MOVES", 7)
    assert find_answer("U 3(RD)", 7).spellings == ["urdrdrd"]
    with pytest.raises(simlab.MoveError, match="more than 7"):
        find_answer("UU 3(RD)", 7)
    assert "".join(read_moves("jR 6D", None).moves) == "JRDDDDDD"
    with pytest.raises(simlab.MoveError, match="more than 7"):
        read_moves("RR 6D", None)


def test_a_typo_is_quoted_with_what_leads_up_to_it():
    with pytest.raises(simlab.MoveError, match=f"Move 33 cannot be read: “{'R' * 20}X”"):
        find_answer(f"DD {'R' * 30}X")


@pytest.mark.parametrize(
    ("text", "given", "moves", "remarks"),
    [
        ("ur", None, "DR", ["assumed_german"]),
        ("uu", None, "UU", ["assumed_udlr"]),
        ("ur", "udlr", "UR", []),
        ("sd", "wasd", "DR", []),
        ("uu", "german", "DD", []),
        ("w = hoch\nur", None, "DR", ["assumed_german", "passed_over"]),
        ("↓r", None, "DR", []),
        ("dr", None, "DR", []),
        ("u = hoch\nur", None, "UR", ["assumed_udlr", "passed_over"]),
        ("u = runter\nuu", None, "DD", ["assumed_german", "passed_over"]),
        ("u = runter\ndr", None, "DR", ["passed_over"]),
        ("u = runter\nw = hoch\nur", None, "DR", ["assumed_german", "passed_over"]),
        ("Length: 3\nDR", None, "DR", ["other_length", "passed_over"]),
        ("Length: 2\nDR", None, "DR", ["passed_over"]),
    ],
)
def test_a_reading_says_what_it_assumes(text, given, moves, remarks):
    reading = read_answer(text, CORNER, given)
    assert "".join(reading.moves) == moves
    assert [remark.key.removeprefix("moves.") for remark in reading.remarks] == remarks


@pytest.mark.parametrize(("given", "words"), [("wasd", "cannot be read"), ("x", "must be one of")])
def test_a_notation_that_is_asked_for_binds(given, words):
    with pytest.raises(simlab.MoveError, match=words):
        read_answer("ur", CORNER, given)


def test_a_notation_that_is_asked_for_chooses_among_the_readings_too():
    assert "".join(read_answer("R2U", HALL, "udlr").moves) == "RRU"


def test_a_name_is_only_doubted_if_it_would_make_a_solution():
    assert "".join(read_answer("RR\nLu", HALL).moves) == "RR"
    with pytest.raises(simlab.MoveError, match="as R or as RR"):
        read_answer("R\nLea R", HALL)


def test_without_a_verdict_a_solution_is_still_preferred():
    assert "".join(moves_in("L2U", HALL, HALL.start, None)) == "LUU"
    assert "".join(moves_in("R2U", HALL, HALL.start, None)) == "RRU"


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("Hi\nDR", "line 2. Passed over: “Hi”."),
        ("Hi\n(R)\nR\nBye\nEva\nTom", "lines 2–3. Passed over: “Hi”, “Bye”, “Eva” …."),
    ],
)
def test_what_is_passed_over_is_quoted(text, note):
    passed_over = find_answer(text).passed_over
    assert str(passed_over) == f"The moves are from {note}"


def test_an_error_about_a_file_speaks_of_answers(tmp_path):
    with pytest.raises(simlab.MoveError, match="a: This is a folder, not an"), reading_answer("a"):
        read_text(tmp_path)
