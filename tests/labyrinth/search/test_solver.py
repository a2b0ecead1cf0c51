"""Every algorithm's lengths and counts, against the naive search and the published files."""

from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest
from exact import tune
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import levels, shortest
from support import DATA, corridor, expected_rows, generated, needs_data

import simlab
from simlab.core.language import Message
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import PIT, WALL_RIGHT, Maze
from simlab.labyrinth.search import solver

METHODS = [
    {},
    {"algorithm": "bfs"},
    {"algorithm": "astar"},
    {"algorithm": "astar", "heuristic": "manhattan"},
]


def assert_exact(level, start=None, **options):
    length, count = shortest(level, start)
    for counting in (False, True):
        result = simlab.solve(level, start=start, count=counting, **options)
        assert result.status == ("unsolvable" if length is None else "optimal")
        assert (result.length, result.count) == (length, count if counting else None)
        if length is not None:
            assert result.lower_bound == length
            assert level.is_solved(simlab.replay(level, result.moves, start=start))


@pytest.mark.parametrize("options", METHODS, ids=str)
@settings(max_examples=200)
@given(level=levels(), opening=st.text("UDLR", max_size=6))
def test_random_levels_agree_with_the_oracle(options, level, opening):
    assert_exact(level, simlab.replay(level, list(opening)), **options)


@pytest.mark.parametrize("guess", ["poor", "missing"])
@settings(max_examples=150)
@given(level=levels())
def test_the_proof_does_not_depend_on_the_beam(guess, level):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(solver, "beam_search", no_beam)
        patch.setattr("simlab.labyrinth.search.wave._WORTH_FORGETTING", -(10**9))
        if guess == "missing":
            patch.setattr(solver, "one_after_another", lambda _: None)
        assert_exact(level)


@pytest.fixture
def low_thresholds(monkeypatch):
    """What is meant for large levels comes in early, on ones that the oracle can do."""
    tune(
        monkeypatch,
        {
            "solver._FIRST_STRENGTHENING": 0,
            "relaxation._WORTHWHILE_SHRINKING": 1,
            "dominance._FEWEST_NODES": 0,
            "wave._WORTH_FORGETTING": -(10**9),
            "wave._LAYERS_IN_A_CHUNK": 5,
            "wave._FIRST_CHUNK": 8,
            "bounds._SLICE": 7,
            "seen._SLICE": 7,
        },
    )


def no_beam(*_):
    return None, SimpleNamespace(states=0)


@pytest.mark.parametrize("seed", range(16))
def test_corridors_agree_with_the_oracle(seed, low_thresholds, monkeypatch):
    if seed % 2:
        monkeypatch.setattr(solver, "beam_search", no_beam)
    mazes = (corridor(seed, 9, 8), corridor(seed + 100, 7, 3 + seed))
    level = Labyrinths(mazes, goal_rule="move" if seed % 4 > 1 else "wait")
    assert_exact(level, simlab.replay(level, "RDRDDRDR"[: seed % 9]))


@pytest.mark.parametrize("seed", range(60))
def test_the_stronger_bounds_and_checkpoints_are_safe(seed, low_thresholds, monkeypatch):
    monkeypatch.setattr("simlab.labyrinth.search.relaxation._SMALL_MAZE", 30 * (seed % 8 < 4))
    if seed % 2:
        monkeypatch.setattr(solver, "beam_search", no_beam)
    if seed >= 40:
        monkeypatch.setattr("simlab.labyrinth.search.wave._LARGEST_PRODUCT", seed % 3)
    mazes, size = (3, (5, 4)) if seed % 4 == 3 else (2, (11, 9))
    level = generated(
        seed,
        size,
        mazes=mazes,
        loops=0.03 * (seed % 3),
        pits=0.1 * (seed % 2),
        jumps=int(seed % 5 == 0),
        goal_rule="move" if seed % 7 == 0 else "wait",
    )
    assert_exact(level, simlab.replay(level, "RDRDDRDR"[: seed % 9]))


def test_levels_whose_only_optimum_needs_a_fall():
    candidates = (generated(seed, (5, 4), pits=0.3) for seed in range(400))
    falling = [lv for lv in candidates if shortest(lv, falls=False)[0] != shortest(lv)[0]]
    assert len(falling) > 10
    for level in falling:
        assert_exact(level)


@pytest.mark.parametrize("row", expected_rows(DATA / "labyrinths"))
def test_real_files(row):
    level = simlab.load(DATA / "labyrinths" / row["file"])
    if row["options"]:
        level = replace(level, jumps=int(row["options"].removeprefix("--jumps ")))
    result = simlab.solve(level, count=True)
    assert str(result.length).lower() == row["length"]
    assert result.count % 1_000_000_007 == int(row["count_mod_1000000007"])
    assert result.status == "unsolvable" or level.is_solved(simlab.replay(level, result.moves))


@pytest.mark.parametrize("options", METHODS, ids=str)
@pytest.mark.parametrize("limit", [{"time_limit": 0.7}, {"memory_limit": 60}], ids=str)
def test_a_limit_leaves_a_valid_solution_and_a_bound(options, limit):
    level = generated(1, (20, 20), mazes=8, pits=0.05)
    result = simlab.solve(level, **options, **limit)
    assert (result.status, f"{result.stopped_by}_limit") == ("solved", *limit)
    assert 0 < result.lower_bound < result.length
    assert level.is_solved(simlab.replay(level, result.moves))


def hall(*flags, **ends):
    return Maze.from_grid(np.array([flags], np.uint8), **ends)


OPEN, WALLED, SUNK = hall(0, 0), hall(WALL_RIGHT, 0), hall(0, PIT)


@pytest.mark.parametrize(
    ("mazes", "key", "fields"),
    [
        ((OPEN, WALLED), "cut_off", {"n": 1, "others": "", "name": "Bea"}),
        ((SUNK, WALLED), "cut_off", {"n": 2, "others": "Anton", "name": "Bea"}),
        ((OPEN, SUNK), "goal_is_pit", {"name": "Bea"}),
        ((OPEN, hall(0, 0, start=(1, 0), goal=(0, 0))), "together", {}),
    ],
)
def test_an_unsolvable_level_says_why(mazes, key, fields):
    result = simlab.solve(Labyrinths(mazes, goal_rule="move"))
    assert str(result.reason) == str(Message(f"unsolvable.{key}", **fields))


@pytest.mark.parametrize("options", METHODS)
def test_no_method_finds_a_way_for_walkers_who_cannot_arrive_together(options):
    level = Labyrinths((OPEN, hall(0, 0, start=(1, 0), goal=(0, 0))), goal_rule="move")
    assert simlab.solve(level, **options).status == "unsolvable"


def test_more_than_two_to_the_32_states():
    level = generated(2, (300, 300), loops=1)
    assert simlab.solve(level, algorithm="bfs").length == 598


@needs_data
@pytest.mark.parametrize(("example", "count"), [(0, 1), (1, 2), (3, 1584)])
def test_the_oracle_confirms_the_counts_that_differ_from_the_solution_notes(example, count):
    assert shortest(simlab.load(DATA / "labyrinths" / f"labyrinthe{example}.txt"))[1] == count


def test_pruning_saves_states():
    level = generated(3, (30, 30))
    states = [simlab.solve(level, **options).states for options in METHODS]
    assert states[1] > states[3] > states[2] > states[0] > 0
