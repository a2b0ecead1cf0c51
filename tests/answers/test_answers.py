"""Answers as programs print them and pupils type them."""

from itertools import groupby

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import SAMPLES, TEXT, expected_rows, run, table_rows

import simlab
from simlab.answers.hand_ins import load_answer
from simlab.answers.reading import moves_in, read_answer

FALL = simlab.load("take-the-fall")
BEST = "DDDRURUDRD"
# No answer solves it, so that it cannot choose among the readings.
CLOSED = simlab.parse("+---+---+\n| S | G |\n+---+---+")


def read(text, level=CLOSED):
    return "".join(read_answer(text, level).moves)


TRAPS = table_rows(SAMPLES / "answers" / "traps.tsv")


@pytest.mark.parametrize("row", TRAPS, ids=lambda row: row["what"])
def test_shared_traps(row):
    try:
        assert read(row["text"].replace("\\n", "\n"), simlab.load(row["level"])) == row["meant"]
    except simlab.MoveError:
        assert row["may_refuse"] == "yes"


@pytest.mark.parametrize(
    "text",
    [
        *("D3RURUDRD", "3DRURUDRD", "Dx3 R U R U D R D", "D 3 R U R U D R D", "↓3 →↑→↑↓→↓"),
        *("3D 2(RU) D R D", "D3 (RU)2 DRD", "3D 2x RU DRD", "uuurorouru", "sssdwdwsds"),
        *("Weg: ddd RURUDRD", "Mein Weg ist ddd RURUDRD", "Ddd\nRURUDRD", "Dddrurudrd"),
        *("dreimal runter, rechts, hoch, rechts, hoch, runter, rechts, runter", f"{BEST} 10"),
        *("3 Schritte nach unten, rechts, hoch, rechts, hoch, runter, rechts, runter",),
        *("D D D R U R U D R D 10", "D D D R U R U D R D (10)", "Aufgabe 3 D D D R U R U D R D"),
        *(f"{BEST} (Bea fällt bei D)", f"D = runter, R = rechts\n{BEST}", f"{BEST}\nU: hoch"),
        *("runter (3 Felder), R, U, R, U, D, R, D", "D (3x) R U R U D R D", f"{BEST} (10 steps)"),
        *("D (runter) D (runter) DRURUDRD", "DDD (Bea fällt) RURUDRD", "DDD→U→UD→D"),
        *(f"Lea D.: {BEST}", f"Gruppe: D\n{BEST}", f"Ada\n{BEST}\nOtto", f"→ {BEST}"),
        *(f"Result(moves='{BEST}')", f"{BEST} in 3 s", f"run-it-down: 10 moves\n{BEST}"),
    ],
)
def test_the_level_chooses_among_the_readings(text):
    assert read(text, FALL) == BEST


@pytest.mark.parametrize(
    "text",
    [
        *(f"RRDDR\n{BEST}", f"{BEST}\nRRDDR", f"a) RRDDR\nb) {BEST}", f"1. RRDDR 2. {BEST}"),
        *(f"1 RRDDR\n2 {BEST}", f"Aufgabe 1: DD\nAufgabe 2: {BEST}", "DDDRURUDR und noch D"),
        *("DDDRURUDR\nam Ende noch D", f"{BEST}\nRest: R", "down 3 right", "D2R"),
        *(f"Zuerst gehe ich nach links.\n{BEST}", f"{BEST}\nAm Ende noch R"),
        *("DDDRU\nRUDR\nrunetr", "DDDRU 7 RUDRD", "Q D D R U R U D R D"),
    ],
)
def test_what_would_be_a_guess_is_refused(text):
    with pytest.raises(simlab.MoveError):
        read(text, FALL)


def test_a_choice_is_said_and_a_legend_binds():
    first = simlab.load("first-steps")
    assert "German" in str(read_answer("rruur", first).assumption)
    assert read("rruur (u = hoch)", first) == "RRUUR"
    assert f"only {BEST} solves" in str(read_answer("D3RURUDRD", FALL).choice)
    with pytest.raises(simlab.MoveError, match="as DRR or as DDR"):
        read("D2R")


def test_replay_keeps_the_usual_meaning():
    first = simlab.load("first-steps")
    for text, moves in {"rruur": "RRUUR", "R2D": "RDD", "2 R D": "RRD", "D3 R": "DDDR"}.items():
        assert simlab.replay(first, text) == simlab.replay(first, list(moves))


def test_the_note_quotes_only_what_was_passed_over():
    note = str(read_answer(f"Weg: {BEST} (D = runter)", FALL).passed_over)
    assert note.endswith("“Weg:”, “(D = runter)”.")
    assert read_answer("1. D\n2. dann R", FALL).passed_over is None


@pytest.mark.parametrize("content", [b"%PDF-1.7", b"\x89PNG\r\n", b"ab\0cdefghijk"])
def test_advice_speaks_of_answers(content, tmp_path):
    (tmp_path / "answer").write_bytes(content)
    with pytest.raises(simlab.MoveError, match="the moves") as caught:
        load_answer(tmp_path / "answer", FALL)
    assert "level" not in str(caught.value.message)


@pytest.mark.parametrize("row", expected_rows(SAMPLES / "answers"))
def test_shared_answers(row):
    path, (length, *remark) = SAMPLES / "answers" / row["file"], row["expect"].split()
    level = simlab.load(SAMPLES / "answers" / "level.txt")
    if length == "error":
        words = {"two": "2 and 4", "abr": "left out", "dig": "Digits", "cel": "cells"}
        with pytest.raises(simlab.MoveError, match=words.get(row["file"][:3])):
            load_answer(path, level)
        return
    reading = load_answer(path, level)
    assert (len(reading.moves), bool(reading.warning)) == (int(length), remark == ["warning"])
    assert level.is_solved(simlab.replay(level, reading.moves)) == (remark != ["unsolved"])


SPELLINGS = ["U D L R", "↑ ↓ ← →", "^ v < >", "up down left right", "Oben Unten Links Rechts"]
NOISE = [
    *("", "Done", "Time: 0.25 s", "Gruppe 3, Aufgabe 1", "Searching...", "labyrinthe1.txt"),
    *("It was a lot of work to add the pits.", "Das ist die Lösung:", "=======", "Tour", "12"),
    *("+---+\n| > |\n+---+", "Algorithm: A*", "Start (0, 0), Ziel (2, 2)", "Laufzeit: 3 s"),
]


@settings(max_examples=400)
@given(st.text("UDLR", min_size=3, max_size=30), st.sampled_from(SPELLINGS), st.data())
def test_an_answer_in_noise_is_read(moves, spelling, data):
    words = dict(zip("UDLR", spelling.split(), strict=True))
    separators = [" ", ", ", "\n", "', '", *[""] * (len(words["U"]) == 1)]
    separators += [" -> ", " → ", "|"] * words["U"][0].isalpha()
    separator = data.draw(st.sampled_from(separators))
    runs = [(move, len(list(run))) for move, run in groupby(moves)]
    pieces = data.draw(
        st.sampled_from(
            [
                [words[move] for move in moves],
                [f"{count}x{words[move]}" if count > 1 else words[move] for move, count in runs],
                [f" {number}. {words[move]}" for number, move in enumerate(moves, 1)],
            ]
        )
    )
    label = data.draw(st.sampled_from(["", "Path: ", f"Züge: {len(moves)}, ", f"{len(moves)}\n"]))
    before, after = (data.draw(st.lists(st.sampled_from(NOISE), max_size=3)) for _ in range(2))
    text = "\n".join([*before, label + separator.join(pieces), *after])
    assert "".join(moves_in(text, CLOSED, CLOSED.start, None)) == moves


@pytest.mark.parametrize(
    ("text", "moves"),
    [
        *(("3R 2 D", "RRRDD"), ("3 R D", "RRRD"), ("3xR, 2×d u", "RRRDDU"), ("wwasd", "UULDR")),
        *(("[(2, 'R'), (1, 'U')]", "RRU"), ("||>^", "DDRU"), ("2JR j d T", "JRJRJDT"), ("", "")),
        *(("R D2", "RDD"), ("Ddr", "DDR"), ("u r o", "DRU"), ("DR\n\nUR", "DRUR"), ("s", "D")),
        *(("2(R 2(DU))", "RDUDURDUDU"), ("6 DRURDR", "DRURDR"), ("DRURDR (6 moves)", "DRURDR")),
        ("Step 1: down\nStep 2: right\nStep 3: right", "DRR"),
        *(("(1) D (2) D (3) R", "DDR"), ("DRU # right answer", "DRU")),
        ("1\tD\n2\tR\n3\tU", "DRU"),
        ("Die Lösung ist 2 mal nach unten, dann rechts und hoch.", "DDRU"),
        ("The path was DRURDR in 0.2 s", "DRURDR"),
        ("Start -> D -> R -> U -> Ziel", "DRU"),
        ("[Direction.DOWN, Direction.RIGHT, Direction.UP]", "DRU"),
        *(("jump right, down", "JRD"), ("down 2, right, up", "DDRU")),
        *(("R3 D2", "RRRDD"), ("down 2, right 3", "DDRRR"), ("down (2), right (1)", "DDR")),
        *(("<DRU>", "DRU"), ("Solution => v>^", "DRU"), ("↓ -> → -> ↑", "DRU")),
        ("Lösung → ↓→↑", "DRU"),
        ("U=up, D=down, L=left, R=right\nDRU", "DRU"),
        ("Legende: ↑ oben, ↓ unten, ← links, → rechts\n↓→↑", "DRU"),
        ("Start: oben links\nZiel: unten rechts\nWeg: ↓→↑", "DRU"),
        ("[<Dir.DOWN: 1>, <Dir.RIGHT: 2>, <Dir.UP: 0>]", "DRU"),
        ("Step 1: Move down\nSchritt 2: rechts -> A(0,1) B(1,1)", "DR"),
        ("1. D -> (0, 1)\n2. R -> (1, 1)", "DR"),
    ],
)
def test_usual_spellings(text, moves):
    assert read(text) == moves


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Mine:\nD R Q U R", "line 2: Move 3 cannot be read: “Q”"),
        ("DRU\nRXR", "line 2: Move 5 cannot be read: “RXR”"),
        ("runter rechts Rehcts", "Move 3 cannot be read: “Rehcts”"),
        ("Anton: DRU\nBea: DDR", "Lines 1 and 2"),
        ("DRUR...", "left out"),
        ("999(999(999(RD)))", "more than"),
    ],
)
def test_doubt_is_an_error(text, words):
    with pytest.raises(simlab.MoveError, match=words):
        read(text)


def test_check_reads_its_own_output_and_says_what_it_passed_over(tmp_path):
    (tmp_path / "empty.txt").write_text(" \n")
    assert "empty" in run("check", "brakes", "@empty.txt", cwd=tmp_path).stderr
    (tmp_path / "own.txt").write_text(run("solve", "brakes").stdout, encoding="utf-16")
    done = run("check", "brakes", "@own.txt", cwd=tmp_path)
    assert "That is optimal" in done.stdout
    assert "Passed over: “brakes: 8 moves" in done.stderr


def test_pasting_and_dropping_go_by_content(user, tmp_path):
    user.start("brakes").paste("Length: 2\ndown, right")
    assert user.game.history.moves == ["D", "R"]
    (tmp_path / "answer.txt").write_text("3\nDDU\n")
    user.drop(tmp_path / "answer.txt")
    assert user.game.history.moves == ["D", "D", "U"]
    user.paste("+---+---+\n|       |\n+---+---+")
    assert len(user.game.level.mazes) == 1
    user.paste(TEXT[:22])
    assert "cut off" in user.text


@pytest.mark.parametrize(
    "heading", ["Lea D.\n7 d", "Name: Lu", "Name: Lulu", "Klasse: 7 D", "Hi!\nLu"]
)
@pytest.mark.parametrize("moves", ["DDDRURUDRD", "↓↓↓→↑→↑↓→↓"])
def test_a_name_or_class_above_the_answer_is_no_move(heading, moves):
    reading = read_answer(f"{heading}\n{moves}", FALL)
    assert ("".join(reading.moves), bool(reading.passed_over)) == ("DDDRURUDRD", True)
