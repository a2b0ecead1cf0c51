"""The Stromrallye solver. A weaker search is still correct, so its states have ceilings."""

import os
import threading
from collections import deque
from functools import cache, partial
from itertools import pairwise
from random import Random

import numpy as np
import pytest
from support import DATA, expected_rows

import simlab
from benchmarks import check_rally
from simlab.core.context import SearchContext
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.core.results import Options
from simlab.native import Runner
from simlab.rally.generator import generate
from simlab.rally.search import solver
from simlab.rally.search.beam import Beam
from simlab.rally.search.crowding import distances_from, find_neighbours
from simlab.rally.search.exhaustive import Exhaustive
from simlab.rally.search.hops import Board

# For a thorough run: RALLY_BOARDS=20000 pytest tests/rally/test_rally_search.py
RANDOM_BOARDS = int(os.environ.get("RALLY_BOARDS", "1600"))


def random_board(random):
    width, height = random.randint(1, 4), random.randint(2, 4)
    cells = [(x, y) for x in range(width) for y in range(height)]
    random.shuffle(cells)
    robot, pads = cells.pop(), {}
    while len(cells) > 1 and random.random() < 0.3:
        here, there = cells.pop(), cells.pop()
        pads |= {here: there, there: here}
    batteries = {
        cell: random.choice([0, 0, 1, 1, 2, 3, 4, 6]) for cell in cells[: random.randint(0, 7)]
    }
    while sum(map(bool, batteries.values())) > 4:
        batteries[random.choice(list(batteries))] = 0
    return (width, height), robot, random.randint(0, 7), batteries, pads


def as_text(size, robot, charge, batteries, pads):
    rows = [(*size,), (*robot, charge), "*", *((*cell, c) for cell, c in batteries.items())]
    lines = [",".join(map(str, row)) for row in rows]
    lines += [f"T{a[0]},{a[1]},{b[0]},{b[1]}" for a, b in pads.items() if a < b]
    return "\n".join([lines[0] + "=0", *lines[1:]])


def brute_force(size, robot, charge, batteries, pads):
    """The fewest key presses, by trying every one; None if there is no solution."""
    queue, seen = deque([(robot, charge, batteries, 0)]), set()
    while queue:
        (x, y), charge, lying, length = queue.popleft()
        if not charge and not any(lying.values()):
            return length
        if not charge or (key := (x, y, charge, *lying.values())) in seen:
            continue
        seen.add(key)
        if (x, y) in pads:
            queue.append((pads[x, y], charge - 1, lying, length + 1))
        for cell in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)):
            if cell in lying:
                queue.append((cell, lying[cell], lying | {cell: charge - 1}, length + 1))
            elif cell in pads and charge > 1:
                queue.append((pads[cell], charge - 2, lying, length + 1))
            elif 0 <= cell[0] < size[0] and 0 <= cell[1] < size[1]:
                queue.append((cell, charge - 1, lying, length + 1))
    return None


@pytest.mark.parametrize("share", range(4))
def test_random_boards_agree_with_brute_force(share, monkeypatch):
    if share % 2:  # Leave the verdict and the moves to the search over hops alone.
        monkeypatch.setattr(solver, "_colours_fit", lambda *_: True)
        monkeypatch.setattr(solver, "_STATES_FOR_FEWEST_MOVES", 0)
    random, solvable = Random(share), 0
    for _ in range(RANDOM_BOARDS // 4):
        board = random_board(random)
        level, fewest = simlab.parse(as_text(*board)), brute_force(*board)
        result = simlab.solve(level)
        assert (result.status == "unsolvable") == (fewest is None), as_text(*board)
        if fewest is not None:
            solvable += 1
            assert level.is_solved(simlab.replay(level, result.moves))
            assert result.lower_bound <= fewest <= result.length
            if not board[-1] or (share % 2 == 0 and fewest < 8):
                assert (result.status, result.length) == ("optimal", fewest)
            midway = simlab.replay(level, result.moves[: random.randint(0, result.length)])
            rest = simlab.solve(level, start=midway).moves
            assert level.is_solved(simlab.replay(level, rest, start=midway))
    assert solvable > RANDOM_BOARDS // 40


@pytest.mark.parametrize("row", expected_rows(DATA / "rally"))
def test_real_boards(row):
    path = DATA / "rally" / row["file"]
    level = simlab.load(path)
    assert [warning.line for warning in level.warnings] == [3] * ("warning" in row["verdict"])
    result = simlab.solve(level)
    assert (result.status == "unsolvable") == row["verdict"].startswith("unsolvable")
    if result.moves:
        check_rally.replay(check_rally.parse(path.read_text("utf-8-sig")), "".join(result.moves))


def test_a_stopped_search_claims_nothing():
    rows = (
        f"{x},{y},{2 + 2 * (x * y % 3)}" for x in range(1, 41) for y in range(1, 41) if x + y > 2
    )
    result = simlab.solve(simlab.parse("\n".join(["40", "1,1,4", "*", *rows])), time_limit=0.05)
    assert (result.status, result.stopped_by) == ("unknown", "time")


def test_an_interrupt_of_one_lane_ends_both(monkeypatch):
    def attempt(beam, width, is_needless):
        if threading.current_thread() is caller:
            raise KeyboardInterrupt

    caller = threading.current_thread()
    monkeypatch.setattr(solver.Beam, "search", attempt)
    monkeypatch.setattr(solver.Exhaustive, "advance", lambda _: None)
    with pytest.raises(KeyboardInterrupt):
        simlab.solve(simlab.load("power-grid"))


def grid(*rows):
    return simlab.parse("puzzle: rally\nboard: |\n" + "".join(f"  {row}\n" for row in rows))


@cache
def hard_level(side, teleporters, seed):
    options = GeneratorOptions(
        width=side, height=side, teleporters=teleporters, difficulty=Difficulty.HARD, seed=seed
    )
    return generate(options, SearchContext())


def board_of(level):
    return Board(level, level.start, Runner("simlab.rally.search", SearchContext(), is_small=False))


def solves(level, board, choices):
    return level.is_solved(simlab.replay(level, board.spell(choices)))


@pytest.fixture
def stable_ties(monkeypatch):
    """How numpy orders equal scores depends on the processor."""
    monkeypatch.setattr(np, "argsort", partial(np.argsort, kind="stable"))


@pytest.fixture
def one_lane(monkeypatch, stable_ties):
    monkeypatch.setattr(solver, "side_by_side", lambda lanes: lanes[0]())


@pytest.mark.parametrize(
    ("rows", "words", "bound"),
    [
        (["R0 1"], "has no charge", 1),
        (["R0 . 4 T1 T1 1"], "has no charge", 3),
        (["R2 1 1", "1 . ."], "parities", 5),
        (["R1 . 1", ". . 1"], "Every way", 3),
        (["R1 0 3 T1 T1"], "Every way", 2),
    ],
)
def test_an_unsolvable_board_says_why(rows, words, bound):
    result = simlab.solve(grid(*rows))
    assert result.lower_bound == bound
    assert words in str(result.reason)


def test_an_empty_board_is_solved_by_no_move():
    result = simlab.solve(grid("R0 0"))
    assert (result.status, result.moves) == ("optimal", ())


@pytest.mark.parametrize(
    ("limit", "too_low", "enough"),
    [
        ("_BATTERIES_FOR_FEWEST_MOVES", 4, 5),
        ("_LENGTH_FOR_FEWEST_MOVES", 5, 7),
        ("_STATES_FOR_FEWEST_MOVES", 5, 500),
    ],
)
def test_the_fewest_moves_are_proved_only_within_limits(monkeypatch, limit, too_low, enough):
    for value, status in ((too_low, "solved"), (enough, "optimal")):
        monkeypatch.setattr(solver, limit, value)
        assert simlab.solve(simlab.load("beam-me-over")).status == status


def test_hops_are_sorted_and_lead_only_to_charged_batteries():
    board = board_of(grid("R3 . 1", ". 2 0"))
    hops = board.hops
    assert board.root.tolist() == [4, 2, 0, 6, 3]
    table = list(
        zip(*(c.tolist() for c in (hops.target, hops.length, hops.is_stretchable)), strict=True)
    )
    assert [table[first:end] for first, end in pairwise(hops.first)] == [
        [(0, 2, 1), (1, 2, 1)],
        [(0, 2, 1), (1, 2, 1)],
        [(1, 1, 0), (0, 1, 0)],
        [(0, 2, 1), (1, 2, 1)],
    ]


def test_near_batteries_support_each_other_most():
    hops = board_of(grid("R3 1 1 . . 1")).hops
    near = find_neighbours(hops)
    assert near.node[:, 0].tolist() == [1, 0, 1]
    assert near.node[1, 1] == 2
    adjacent, distant = near.support[1, :2].tolist()
    assert near.support[0, 0] == adjacent > distant == near.support[2, 0] > 0
    assert near.support[0, 1] == near.support[2, 1] == 0
    assert distances_from(hops, 2).tolist() == [4, 3, 0, 0]


def finished(level):
    board = board_of(level)
    search = Exhaustive(board)
    for _ in range(30):
        if not search.is_over:
            search.advance()
    assert search.is_over
    return board, search


@pytest.mark.parametrize(
    ("recipe", "most_states"),
    [((6, 0, 1), 100), ((8, 1, 2), 150_000), ((10, 0, 0), 3000), ((12, 0, 1), 35_000)],
)
def test_the_complete_search_finds_a_solution(recipe, most_states):
    level = hard_level(*recipe)
    board, search = finished(level)
    assert not search.is_exhausted
    assert 0 < search.states < most_states
    assert solves(level, board, search.solution)


def test_the_complete_search_rules_a_solution_out():
    _, search = finished(grid("R5 3 1 3 3", ". . 0 2 1", "2 . 0 . 0", "4 . 5 2 ."))
    assert (search.is_exhausted, search.solution) == (True, None)
    assert 0 < search.states < 10_000


def test_the_complete_search_can_be_stopped_between_slices():
    search = Exhaustive(board_of(hard_level(14, 0, 2)))
    search.advance()
    first = search.states
    search.advance()
    assert 0 < first < search.states < 10_000


@pytest.mark.parametrize(
    ("recipe", "width", "most_states"),
    [
        ((6, 0, 1), 3, 700),
        ((8, 1, 2), 25, 5000),
        ((10, 0, 0), 25, 14_000),
        ((14, 0, 2), 25, 20_000),
        ((14, 0, 2), 100, 70_000),
    ],
)
def test_a_narrow_beam_mostly_solves_a_hard_board(stable_ties, recipe, width, most_states):
    level = hard_level(*recipe)
    board = board_of(level)
    beam = Beam(board, 0)
    found = list(filter(None, (beam.search(width, lambda: False) for _ in range(8))))
    assert len(found) >= 5
    assert all(solves(level, board, choices) for choices in found)
    assert 0 < beam.states < most_states


def test_a_needless_beam_does_nothing():
    beam = Beam(board_of(hard_level(6, 0, 1)), 0)
    assert (beam.search(25, lambda: True), beam.states) == (None, 0)


def steps_of_a_search(monkeypatch, level, failures):
    """What the solver runs: 0 for a slice of the complete search, or a beam's width."""
    steps = []
    advance, attempt = Exhaustive.advance, Beam.search

    def noted_advance(search):
        steps.append(0)
        advance(search)

    def noted_attempt(beam, width, is_needless):
        steps.append(width)
        choices = attempt(beam, width, is_needless)
        return choices if np.count_nonzero(steps) > failures else None

    monkeypatch.setattr(Exhaustive, "advance", noted_advance)
    monkeypatch.setattr(Beam, "search", noted_attempt)
    result = simlab.solve(level)
    assert level.is_solved(simlab.replay(level, result.moves))
    assert result.states > 0
    return steps


def turns_of(steps):
    """The beams' widths, and the slices that the complete search got after the first beam."""
    widths = list(filter(None, steps))
    return widths, steps[steps.index(widths[0]) :].count(0)


def test_an_easy_board_needs_no_beam(monkeypatch, one_lane):
    assert set(steps_of_a_search(monkeypatch, hard_level(6, 0, 1), failures=0)) == {0}


@pytest.mark.parametrize(("large_from", "gets_turns"), [(1000, True), (1, False)])
def test_ever_wider_beams_take_turns_with_the_complete_search_unless_the_board_is_large(
    monkeypatch, one_lane, large_from, gets_turns
):
    monkeypatch.setattr(solver, "_LARGE_BOARD", large_from)
    widths, slices = turns_of(steps_of_a_search(monkeypatch, hard_level(14, 0, 2), failures=2))
    assert len(widths) > 1
    assert widths == sorted(set(widths))
    assert (slices > 1) == gets_turns


def test_the_second_lane_runs_only_beams(monkeypatch, stable_ties):
    monkeypatch.setattr(solver, "side_by_side", lambda lanes: lanes[1]())
    widths, slices = turns_of(steps_of_a_search(monkeypatch, hard_level(14, 0, 2), failures=2))
    assert len(widths) > 2
    assert slices == 0


def test_only_a_search_that_was_stopped_prepares_the_next_run(monkeypatch):
    prepared = []
    monkeypatch.setattr(Runner, "prepare_next_run", lambda runner: prepared.append(runner.context))
    level, stopped = hard_level(6, 0, 1), SearchContext(time_limit=-1)
    for context in (SearchContext(), stopped):
        solver.solve(level, level.start, Options(), context)
    assert prepared == [stopped]


def test_warming_up_compiles_all_kernels(monkeypatch):
    compiled = []
    monkeypatch.setattr(Runner, "compile_all", lambda runner: compiled.append(runner.context))
    context = SearchContext()
    solver.warm_up(context)
    assert compiled == [context]
