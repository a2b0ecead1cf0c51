"""Judging moves, sorting papers into rows of marks, and the table in words."""

import csv

import pytest

import simlab
from simlab.answers import tables
from simlab.answers.checking import replay, review
from simlab.answers.hand_ins import HandIn, Paper
from simlab.answers.marking import Task, has_moves, mark_all
from simlab.core.language import Message
from simlab.core.results import Result, Status

HALL = simlab.parse("+---+---+---+\n| S       G |\n+---+---+---+")
BEST = Result(status=Status.OPTIMAL, moves=("R", "R"), lower_bound=2)
TASKS = [Task("course/hall.txt", HALL, BEST), Task("7.txt", HALL, BEST)]
DAMAGED = simlab.MoveError(Message("moves.damaged"))


def moves(text):
    return [simlab.Move(word) for word in text.split()]


def hand_in(pupil, papers, **options):
    papers = tuple(Paper(name, text, name) for name, text in papers.items())
    return HandIn(pupil, f"class/{pupil}.txt", papers, **options)


@pytest.mark.parametrize(
    ("text", "played", "solved_after", "words"),
    [
        ("R", 1, None, "After 1 move, the level is not solved."),
        ("R R", 2, 2, "The 2 moves solve the level."),
        ("R R U U", 4, 2, "The 4 moves solve the level. It was already solved after move 2."),
        ("R R JL", 2, 2, "Move 3 (JL) is not allowed. This level has no jumps."),
    ],
)
def test_a_review(text, played, solved_after, words):
    verdict = review(HALL, moves(text))
    assert (verdict.played, verdict.solved_after) == (played, solved_after)
    assert verdict.describe() == words
    assert verdict.is_solved == words.startswith("The")


def test_a_replay_may_begin_anywhere_and_refuses_an_illegal_move():
    assert review(HALL, [], replay(HALL, moves("R R"))).solved_after == 0
    with pytest.raises(simlab.MoveError, match="Move 1"):
        replay(HALL, moves("JR"))


@pytest.mark.parametrize(
    ("best", "words"),
    [
        (Result(lower_bound=5), "That is optimal."),
        (BEST, "3 moves more than the optimum of 2."),
        (Result(lower_bound=1), "between 1 and 5."),
        (Result(status=Status.SOLVED, moves=tuple("URR"), lower_bound=1), "between 1 and 3."),
    ],
)
def test_a_solution_is_compared_with_what_is_known(best, words):
    assert review(HALL, moves("U U U R R")).compare_with(best).endswith(words)


@pytest.mark.parametrize(
    ("count", "papers", "rows"),
    [
        (2, {"a": "1. RR", "b": "2. URR"}, ["optimal solved"]),
        (2, {"a": "1. RR", "b": "1. UR"}, ["optimal missing", "unsolved missing"]),
        (2, {"a": "Name: Tom\n1. RR", "b": "2. RR"}, ["optimal missing", "missing optimal"]),
        (2, {"a": "Name: Eva M\n1. RR", "b": "2. RR"}, ["optimal optimal"]),
        (2, {"a": "Name: Tom\n1. RR", "b": "Thanks"}, ["optimal missing"]),
        (2, {"a": "Name: Tom\n1. RR\nName: Bo"}, ["unreadable unreadable"]),
        (2, {"a": DAMAGED, "b": "2. RR"}, ["unreadable optimal"]),
        (2, {"a": "RR", "b": "2. RR"}, ["unreadable optimal"]),
        (2, {"a": "RR\nor else UR", "b": "2. RR"}, ["unreadable optimal"]),
        (2, {"a": "Thanks"}, ["unreadable unreadable"]),
        (2, {"a": "–"}, ["missing missing"]),
        (2, {"a": "", "b": "2. RR"}, ["missing optimal"]),
        (2, {}, ["missing missing"]),
        (2, {"hall": "RR", "Task 2": "-"}, ["optimal missing"]),
        (2, {"7": "RR"}, ["unreadable unreadable"]),
        (2, {"Task 2": "1. RR"}, ["optimal missing"]),
        (2, {"a": "1. no idea", "b": "2. RR"}, ["unreadable optimal"]),
        (2, {"Task 2": "A2 RR"}, ["missing optimal"]),
        (1, {"a": "Name: Tom\nRR\nName: Bo"}, ["optimal"]),
        (1, {"a": "2. RR"}, ["optimal"]),
        (1, {"a": "1. RR\n2. URR"}, ["unreadable"]),
        (1, {"a": "Thanks"}, ["unreadable"]),
        (1, {"a": "1."}, ["missing"]),
        (1, {"a": "Thanks", "b 2": "RR"}, ["optimal"]),
        (1, {"a 1": "RR", "a 2": "UR"}, ["unreadable"]),
        (1, {"a 1": "UR", "hall 2": "RR"}, ["optimal"]),
    ],
)
def test_papers_become_rows(count, papers, rows):
    table = mark_all(TASKS[:count], [hand_in("Eva", papers)])
    assert [" ".join(mark.grade for mark in row.marks) for row in table.rows] == rows


def test_the_first_problem_is_the_one_reported():
    (row,) = mark_all(TASKS, [hand_in("Eva", {"a": DAMAGED, "b": "RR"})]).rows
    assert row.marks[0].remark == str(DAMAGED)


def test_whether_a_hand_in_has_moves():
    texts = ["RR", "RR\nor else UR", "Thanks", "0 1 2 3", " ", DAMAGED]
    assert [text for text in texts if has_moves(hand_in("Eva", {"a": text}))] == texts[:2]


def spreadsheet(table):
    lines = tables.as_csv(table).decode("utf-8-sig").splitlines()
    return ["|".join(row) for row in csv.reader(lines, delimiter=";")]


def test_one_task_is_ranked_and_shown_in_detail():
    texts = {"a": "LL", "b": "L", "c": "LLRR", "d": "LRR", "e": "RR", "f": "-"}
    hand_ins = [hand_in(pupil, {pupil: text}, is_plain_file=True) for pupil, text in texts.items()]
    table = mark_all(TASKS[:1], [*hand_ins, hand_in("Eva", {})])
    assert spreadsheet(table) == [
        "Answer|Status|Length|Optimum|Remark",
        "e.txt|optimal|2|2|",
        "d.txt|solved|3|2|That is 1 move more than the optimum of 2.",
        "c.txt|solved|4|2|That is 2 moves more than the optimum of 2.",
        "a.txt|unsolved|2|2|After 2 moves, the level is not solved.",
        "b.txt|unsolved|1|2|After 1 move, the level is not solved.",
        "f.txt|missing||2|",
        "Eva|missing||2|",
    ]
    summaries = [tables.summary_of(row.marks[0]) for row in table.rows[2:4]]
    assert summaries == ["solved 4", "unsolved"]


def test_a_course_is_a_grid_with_totals():
    hand_ins = [
        hand_in("Eva", {"a": "1. RR\n2. LRR"}, is_plain_file=True),
        *(hand_in("Eva", {}), hand_in("=1\t", {"b": "2. RR"})),
    ]
    assert spreadsheet(mark_all(TASKS, hand_ins)) == [
        "Name|1. hall.txt|2. 7.txt|solved|optimal|Length 1|Length 2|Remark",
        "'=1 |missing|optimal|1|1||2|",
        "Eva (a)|optimal|solved|2|1|2|3|2: That is 1 move more than the optimum of 2.",
        "Eva|missing|missing|0|0|||",
        "solved|1|2|||||",
        "optimal|1|1|||||",
    ]
