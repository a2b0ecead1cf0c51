"""Answers as programs print them and pupils type them."""

from itertools import groupby

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DATA, TEXT, expected_rows, run

import simlab
from simlab.core.answers import load_answer, read_answer


def read(text):
    return "".join(read_answer(text).moves)


@pytest.mark.parametrize("row", expected_rows("answers"))
def test_shared_answers(row):
    path, (length, *remark) = DATA / "answers" / row["file"], row["expect"].split()
    if length == "error":
        words = {"two": "2 and 4", "abr": "left out", "dig": "Digits", "cel": "cells"}
        with pytest.raises(simlab.MoveError, match=words.get(row["file"][:3])):
            load_answer(path)
        return
    reading, level = load_answer(path), simlab.load(DATA / "answers" / "level.txt")
    assert (len(reading.moves), bool(reading.warning)) == (int(length), remark == ["warning"])
    assert level.is_solved(simlab.replay(level, reading.moves)) == (remark != ["unsolved"])


SPELLINGS = ["U D L R", "↑ ↓ ← →", "^ v < >", "up down left right", "Oben Unten Links Rechts"]
NOISE = [
    *("", "Done", "Time: 0.25 s", "Gruppe 3, Aufgabe 1", "Searching...", "labyrinthe1.txt"),
    *("It was a lot of work to add the pits.", "Das ist die Lösung:", "=======", "Tour", "12"),
    *("+---+\n| > |\n+---+", "Algorithm: A*", "Start (0, 0), Ziel (2, 2)", "Laufzeit: 3 s"),
]


@settings(max_examples=600)
@given(st.text("UDLR", min_size=3, max_size=30), st.sampled_from(SPELLINGS), st.data())
def test_an_answer_in_noise_is_itself_or_a_clear_error(moves, spelling, data):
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
    try:
        assert read("\n".join([*before, label + separator.join(pieces), *after])) == moves
    except simlab.MoveError as error:
        assert "line" in str(error).lower()


@pytest.mark.parametrize(
    ("text", "moves"),
    [
        *(("3R 2 D", "RRRDD"), ("2 R D", "RRD"), ("3xR, 2×d u", "RRRDDU"), ("wwasd", "UULDR")),
        *(("[(2, 'R'), (1, 'U')]", "RRU"), ("||>^", "DDRU"), ("2JR j d T", "JRJRJDT"), ("", "")),
        *(("R2D", "RDD"), ("Ddr", "DDR"), ("u r o", "DRU"), ("DR\n\nUR", "DRUR"), ("s", "D")),
        *(("2(R 2(DU))", "RDUDURDUDU"), ("6 DRURDR", "DRURDR"), ("DRURDR (6 moves)", "DRURDR")),
        ("Step 1: down\nStep 2: right\nStep 3: right", "DRR"),
        ("1\tD\n2\tR\n3\tU", "DRU"),
        ("Die Lösung ist 2 mal nach unten, dann rechts und hoch.", "DDRU"),
        ("The path was DRURDR in 0.2 s", "DRURDR"),
        ("Start -> D -> R -> U -> Ziel", "DRU"),
        ("[Direction.DOWN, Direction.RIGHT, Direction.UP]", "DRU"),
        ("jump right, down", "JRD"),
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
        ("R D2", "cannot be read"),
        ("down 2, right, up", "cannot be read"),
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
    reading = read_answer(f"{heading}\n{moves}")
    assert ("".join(reading.moves), bool(reading.passed_over)) == ("DDDRURUDRD", True)
