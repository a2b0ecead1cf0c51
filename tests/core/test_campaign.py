"""The bundled levels: their index, their optima and what they are meant to teach."""

from dataclasses import replace
from itertools import pairwise, product

import pytest
from naive_strategies import greedily, taking_turns
from oracle import WAYS, shortest, walk
from support import ROOT

import simlab
from simlab.app.storage.progress import Progress, key_of
from simlab.app.storage.store import JsonStore
from simlab.core.campaign import (
    campaign_entries,
    chapters,
    entries,
    entry_named,
    extra_entries,
    worksheet_entries,
)
from simlab.core.folders import LEVELS
from simlab.core.language import NO_TEXT
from simlab.labyrinth.editing import has_flag, with_flag, with_maze
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT


@pytest.mark.parametrize("entry", entries(), ids=lambda entry: entry.name)
def test_the_stated_optimum_is_proved(entry):
    level = simlab.load(entry.name)
    result = simlab.solve(level)
    assert (result.status, result.length, level.warnings) == ("optimal", entry.optimum, ())
    assert level.is_solved(simlab.replay(level, result.moves))


def test_every_bundled_file_is_in_the_campaign():
    assert set(LEVELS.glob("*.yaml")) == {entry.path for entry in entries()}


PATH = [simlab.load(entry.name) for entry in campaign_entries()]


def has_pits(level):
    return any(maze.pits for maze in level.mazes)


def follows_the_competition(level):
    return (len(level.mazes), level.jumps, level.goal_rule) == (2, 0, "wait")


def optimal_answers(level, careful=()):
    """All shortest solutions in which the walkers with the indices `careful` never fall."""
    moves = [*WAYS, *(f"J{way}" for way in WAYS)]
    goal, waits = tuple(maze.goal for maze in level.mazes), level.goal_rule == "wait"
    layer, seen = {(level.start.cells, level.jumps): {()}}, set()
    while layer and not any(cells == goal for cells, _ in layer):
        seen.update(layer)
        following = {}
        for ((cells, jumps), ways), move in product(layer.items(), moves):
            ends = [walk(*walker, move, waits) for walker in zip(level.mazes, cells, strict=True)]
            state = tuple(end for end, _ in ends), jumps - move.count("J")
            if state[1] >= 0 and state not in seen and not any(ends[i][1] for i in careful):
                following.setdefault(state, set()).update((*way, move) for way in ways)
        layer = following
    return {way for (cells, _), ways in layer.items() if cells == goal for way in ways}


def must_fall(level, walker):
    return optimal_answers(level).isdisjoint(optimal_answers(level, careful=[walker]))


def test_the_path_is_about_the_competitions_puzzle():
    assert len(PATH) == 35
    assert sum(map(follows_the_competition, PATH)) / len(PATH) >= 0.6
    assert all(map(follows_the_competition, PATH[-4:]))


def test_the_goal_rule_seldom_changes_and_a_note_says_so():
    changes = [after for before, after in pairwise(PATH) if before.goal_rule != after.goal_rule]
    assert len(changes) <= 4
    for level in changes:
        words = "nobody waits" if level.goal_rule == "move" else "waits there"
        assert words in str(level.note).lower()


def test_keeping_out_of_pits_comes_before_falling_on_purpose():
    with_pits = list(filter(has_pits, PATH))
    assert "pit" in str(with_pits[0].note)
    for level in with_pits[:6]:
        assert follows_the_competition(level)
        assert optimal_answers(level) == optimal_answers(level, careful=[0, 1])
    first_fall = next(lv for lv in with_pits if shortest(lv, falls=False)[0] != shortest(lv)[0])
    assert follows_the_competition(first_fall)


def test_both_walkers_must_fall_in_the_last_three_levels():
    for level in PATH[-3:]:
        assert [must_fall(level, walker) for walker in (0, 1)] == [True, True]


def test_the_finale_is_small_and_has_one_answer():
    assert len(optimal_answers(PATH[-1])) == 1
    assert all(maze.width * maze.height <= 16 for maze in PATH[-1].mazes)


def test_no_two_levels_of_the_path_share_an_optimal_answer():
    answers = [answer for level in PATH for answer in optimal_answers(level)]
    assert len(answers) == sum(shortest(level)[1] for level in PATH)
    assert len(set(answers)) == len(answers)


def levels_in(*titles):
    chosen = [chapter for chapter in chapters() if str(chapter.title) in titles]
    return [(simlab.load(e.name), e.optimum) for chapter in chosen for e in chapter.entries]


def test_the_long_extras_rise_and_beat_the_simple_strategies():
    levels = levels_in("Side by side", "Long ways")
    optima = [optimum for _, optimum in levels]
    assert (len(levels), optima[0], optima[-1], optima) == (10, 20, 49, sorted(optima))
    for level, optimum in levels:
        assert (len(level.mazes), level.jumps, level.goal_rule) == (2, 0, "wait")
        assert optimum not in (taking_turns(level), greedily(level), greedily(level, max))
    assert sum(shortest(level, falls=False)[0] != optimum for level, optimum in levels) >= 5


SPARSE = """back-to-back mirror-image face-to-face empty-room the-doorpost one-wall wide-hall
the-pier the-plank pit-between centre-pit two-flags low-road trapdoor two-ledges distant-pits
the-shelter mirrored-pits changing-places"""


def parts_of(maze):
    cells = product(range(maze.width), range(maze.height))
    return [part for part in product(cells, (WALL_RIGHT, WALL_BELOW, PIT)) if has_flag(maze, *part)]


@pytest.mark.parametrize("name", SPARSE.split())
def test_a_sparse_level_looks_easy_is_not_and_needs_each_part(name):
    level = simlab.load(name)
    optimum = shortest(level)[0]
    for index, maze in enumerate(level.mazes):
        assert optimum >= 2 * shortest(replace(level, mazes=(maze,)))[0]
        assert len(parts_of(maze)) <= 5
        for part in parts_of(maze):
            without = with_maze(level, index, with_flag(maze, *part, False))
            assert shortest(without)[0] != optimum, part


@pytest.mark.parametrize("name", ["one-pit", "two-steps", "the-doorstep", "crosswise", "next-door"])
def test_each_wall_and_pit_changes_the_optimum(name):
    level = simlab.load(name)
    for index, maze in enumerate(level.mazes):
        for part in parts_of(maze):
            without = with_maze(level, index, with_flag(maze, *part, False))
            assert shortest(without)[0] != shortest(level)[0], part


def test_each_wall_and_pit_of_the_twin_rooms_changes_the_answers():
    # The two answers mirror each other, so a part may serve only one of them.
    level = simlab.load("twin-rooms")
    for index, maze in enumerate(level.mazes):
        for part in parts_of(maze):
            without = with_maze(level, index, with_flag(maze, *part, False))
            assert optimal_answers(without) != optimal_answers(level), part


@pytest.mark.parametrize(
    "has_rule",
    [
        lambda level: level.goal_rule == "move" and not has_pits(level),
        lambda level: level.goal_rule == "wait" and has_pits(level),
        lambda level: level.goal_rule == "move" and has_pits(level),
        lambda level: level.jumps,
        lambda level: len(level.mazes) > 2,
    ],
    ids=["nobody waits", "pits", "pits where nobody waits", "jumps", "more walkers"],
)
def test_each_rule_comes_first_on_its_smallest_board(has_rule):
    levels = filter(has_rule, PATH)
    sizes = [sum(maze.width * maze.height for maze in level.mazes) for level in levels]
    assert sizes[0] == min(sizes)


def test_the_path_comes_before_the_extras():
    assert campaign_entries() + extra_entries() == entries()
    assert (campaign_entries()[0].name, chapters()[-1].is_extra) == ("first-steps", True)
    assert [entry.name for entry in worksheet_entries()][:2] == ["brakes", "give-way"]
    assert (entry_named("Brakes").optimum, entry_named("brake")) == (8, None)


EARLIER_PATH = """first-steps brakes give-way back-to-back mirror-image after-you so-near
face-to-face empty-room the-doorpost one-wall wide-hall the-pier the-plank pit-between mind-the-pit
safe-for-anton centre-pit two-flags take-the-fall low-road trapdoor better-with-pits two-fences
over-the-wall walled-in two-ledges shared-ticket three-friends quartet distant-pits the-shelter
mirrored-pits rendezvous changing-places"""


def test_whoever_solved_an_earlier_path_keeps_each_result_and_is_led_to_the_first_gap(home):
    progress = Progress(JsonStore(home))
    for name in EARLIER_PATH.split():
        reworded = replace(simlab.load(name), title=NO_TEXT, note=NO_TEXT, hint=NO_TEXT)
        progress.record(reworded, simlab.solve(reworded).moves, was_helped=False, is_optimal=True)
    assert all(progress.has_solved(entry_named(name)) for name in EARLIER_PATH.split())
    gaps = [entry for entry in campaign_entries() if entry.name not in EARLIER_PATH.split()]
    assert progress.first_unsolved() == gaps[0]
    assert progress.campaign_stars() == len(PATH) - len(gaps)


def test_the_results_in_the_samples_belong_to_bundled_levels():
    stored = {folder.name for folder in (ROOT / "tests" / "samples").glob("home-*/progress/*")}
    small = (simlab.load(entry.name) for entry in entries() if entry.optimum <= 20)
    unknown = stored - set(map(key_of, small))
    assert stored and not unknown
