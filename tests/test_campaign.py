"""The bundled levels: their index, their optima and what they are meant to teach."""

from dataclasses import replace
from itertools import product

import pytest
from naive_strategies import greedily, taking_turns
from oracle import shortest

import simlab
from simlab.core.campaign import (
    chapters,
    entries,
    entry_named,
    extra_entries,
    path_entries,
    worksheet_entries,
)
from simlab.core.folders import LEVELS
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


@pytest.mark.parametrize(
    "has_rule",
    [
        lambda level: level.goal_rule == "move" and not any(maze.pits for maze in level.mazes),
        lambda level: any(maze.pits for maze in level.mazes),
        lambda level: level.jumps,
        lambda level: len(level.mazes) > 2,
    ],
    ids=["nobody waits", "pits", "jumps", "more walkers"],
)
def test_each_rule_comes_first_on_its_smallest_board(has_rule):
    levels = filter(has_rule, (simlab.load(entry.name) for entry in path_entries()))
    sizes = [sum(maze.width * maze.height for maze in level.mazes) for level in levels]
    assert sizes[0] == min(sizes)


def test_the_path_comes_before_the_extras():
    assert path_entries() + extra_entries() == entries()
    assert (path_entries()[0].name, chapters()[-1].is_extra) == ("first-steps", True)
    assert [entry.name for entry in worksheet_entries()][:2] == ["brakes", "give-way"]
    assert (entry_named("Brakes").optimum, entry_named("brake")) == (8, None)
