"""Each rule of the answer reader, with a text on either side of it."""

import pytest

import simlab
from simlab.answers import notation
from simlab.answers.finding import find_answer
from simlab.answers.notation import read_moves
from simlab.answers.reading import moves_in, read_answer, reading_answer
from simlab.formats.decoding import read_text

HALL = simlab.parse("+---+---+---+\n| S       G |\n+---+---+---+")
CORNER = simlab.parse("+---+---+\n| S |   |\n+   +---+\n|     G |\n+---+---+")


def spellings(text):
    """The possible readings, of which a refused text has none."""
    try:
        return set(find_answer(text).spellings)
    except simlab.MoveError:
        return set()


CLEAR = {
    "D2R3": "ddrrr",
    "2D3R": "ddrrr",
    "Dx3 R": "dddr",
    "3, D R": "dr",
    "5 D R D R D": "drdrd",
    "R 3": "rrr",
    "2 D 3 R": "ddrrr",
    "1 D 2 R 3 U 4 L": "drul",
    "1 D\n2 R\n3 U": "dru",
    "1D 2R 3U 4L": "drruuullll",
    "D -> R": "dr",
    "D|R": "dr",
    "DD → RR": "ddrr",
    "D R -> U": "dru",
    "v > ^": "v>^",
    "D→R→U": "dru",
    "2D -> 2R": "ddrr",
    "Name: Lulu\nDR": "dr",
    "Ada\nDR": "dr",
    "It is DRU now": "dru",
    "It is ↓→ now": "↓→",
    "DR is mine": "dr",
    "It is >^> now": ">^>",
    "Hm... DRU": "dru",
    "D R\nWait ...": "dr",
    "DRU that is DRU": "dru",
    "| D R |": "dr",
    "2 d": "dd",
    "D = runter\nR → rechts\nUU": "uu",
    "Weg: DRU\nRD": "drurd",
    "DR" * 100: "dr" * 100,
}
UNUSUAL = {
    "2RD": "rrd",
    "2(RD)3": "rdrdrdrdrdrd",
    "R) D": "rd",
    "2RD2": "rrdd",
    "RD 2\nRD": "rdrd",
    "RD\n2 RD": "rdrd",
    "R 2 D, 3": "rrddd",
    "D R, 7": "dr",
    "3 D R": "dddr",
    "1 D": "d",
    "RD 4": "rd",
    "L 3 DD": "llldd",
    "D → → R": "d→→r",
    "D R U →": "dru",
    "↓ > ↑": "↓↑",
    ">": ">",
    "Name: DRDRD": "drdrd",
    "Name: D R D": "drd",
    "Ada": "ada",
    "It is DR then": "dr",
    "I walk left": "←",
    "It is >>> now": ">>>",
    "Pupil B D R U": "dru",
    "D R ?": "dr",
    "D R\nHello\n...": "dr",
    "DRU (else RRD)": "dru",
    "| > |\n| v |\nDR": "dr",
    "D R\nQ 3": "dr",
    "D R\nRXR is wrong": "dr",
    "D R\nWait RXR": "dr",
    "Here RXR comes\nR": "r",
    "DRU and more > text": "dru",
    "Weg: Lu\nDR": "ludr",
    "U\nLu R": "ulur",
    "R\no": "ro",
    "2 d\nrr": "ddrr",
    "1. D first": "d",
    "Keys a w d": "awd",
    "Keys a DRU": "dru",
    "then walk 3 R": "rrr",
    "It is >^ now": ">^",
    "R → →": "r→→",
    "DRU for now\nRD": "drurd",
    "1. RUR\nD": "rurd",
    "1. RRR\n2. D": "rrrd",
    "D\n2RUR": "drrur",
    "D\n2 R U R": "drrur",
}
AMBIGUOUS = {
    "D2R": "drr ddr",
    "Dx2R": "drr ddr",
    "2x RD": "rrd rdrd",
    "RD x2": "rdd rdrd",
    "2 D R": "ddr dr",
    "Weg 2 D R U": "ddru dru",
    "6 D R D R D": "ddddddrdrd drdrd",
    "1 D 2 R": "drr dr",
    "0 D 1 R": "r dr",
    "1 D 2 R 3 U": "drruuu dru",
    "DD→RR": "ddrr dd→rr",
    "D R → U": "dru dr→u",
    "D R U→": "dru dru→",
    "→DRU": "dru →dru",
    "Here→DRU": "dru →dru",
    "D\n2x RUR": "drrur drurrur",
}
NO_SINGLE_ANSWER = [
    "2D2",
    "RD 2 RD",
    "Lea D",
    "so x > y > z",
    "D R\n...",
    "1. DRU 2. RRD",
    "DRU\nHello\nRRD",
    "(0, 1) (1, 1)",
    "0 1 2 3",
    "DRXYZ",
    "Lea D. Meier\nrunetr",
    "RXR",
    "RXR\n1.",
    "D Rehcts L R",
    "Here DRUXDRU comes\nR",
    "DRU with L in it",
    "DRU\nOr else: wasdwasd",
    "L: hello",
    "D R\n1. U",
    "1. D\nWeg: U R",
    "It is DRU now\nRD",
    "first walk left\nRD",
    "1. D\n2. RUR",
    "1. RUR\n2. D",
    "Task 1: D\nTask 2: R",
    "D\n2 RUR",
]


@pytest.mark.parametrize(("text", "meant"), CLEAR.items())
def test_a_clear_text_has_its_one_reading(text, meant):
    assert spellings(text) == {meant}


@pytest.mark.parametrize(("text", "meant"), UNUSUAL.items())
def test_an_unusual_text_is_read_rightly_or_refused(text, meant):
    assert spellings(text) <= {meant}


@pytest.mark.parametrize(("text", "readings"), AMBIGUOUS.items())
def test_an_ambiguous_text_keeps_each_reading_for_the_level_to_choose_from(text, readings):
    assert spellings(text) >= set(readings.split())


@pytest.mark.parametrize("text", NO_SINGLE_ANSWER)
def test_a_text_without_a_single_whole_answer_is_refused(text):
    assert not spellings(text)


def test_each_kind_of_refusal_has_a_message_of_its_own():
    texts = [
        "Hello",
        "RXR",
        "D R\n...",
        "1. DRU 2. RRD",
        "1. D\n2. RUR",
        "(0, 1) (1, 1)",
        "0 1 2 3",
    ]
    keys = set()
    for text in texts:
        with pytest.raises(simlab.MoveError) as refusal:
            find_answer(text)
        keys.add(refusal.value.message.key)
    assert len(keys) == len(texts)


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
    assert {remark.key.removeprefix("moves.") for remark in reading.remarks} == set(remarks)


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
