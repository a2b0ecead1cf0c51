"""Mazes and levels as values, and their changed copies."""

from dataclasses import replace

import numpy as np
import pytest
from support import YAML

import simlab
from simlab.labyrinth.editing import (
    empty_maze,
    has_flag,
    resized,
    with_flag,
    with_maze,
    without_pits,
)
from simlab.labyrinth.level import GoalRule, Labyrinths
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

ROOM = empty_maze(3, 2)


def test_only_the_walls_on_the_border_are_dropped():
    others = 0xFF - WALL_RIGHT - WALL_BELOW
    maze = Maze.from_grid(np.full((2, 2), 0xFF, np.uint8))
    assert list(maze.flags) == [0xFF, others + WALL_BELOW, others + WALL_RIGHT, others]
    assert (maze.start, maze.goal) == ((0, 0), (1, 1))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"width": 0}, "0 × 2"),
        ({"height": 1001}, "3 × 1001"),
        ({"flags": bytes(5)}, "do not fit"),
        ({"start": (3, 0)}, "do not fit"),
        ({"goal": (0, -1)}, "do not fit"),
    ],
)
def test_an_impossible_maze_is_refused(changes, words):
    with pytest.raises(simlab.LevelError, match=words):
        replace(ROOM, **changes)


@pytest.mark.parametrize(
    ("count", "jumps", "words"), [(0, 0, "8 mazes"), (9, 0, "8 mazes"), (1, 10, "9 jumps")]
)
def test_an_impossible_level_is_refused(count, jumps, words):
    with pytest.raises(simlab.LevelError, match=words):
        Labyrinths((ROOM,) * count, jumps=jumps)


def test_a_goal_rule_may_be_given_as_a_word():
    assert Labyrinths((ROOM,), goal_rule="wait").goal_rule is GoalRule.WAIT


def test_marks_that_share_a_cell_are_drawn_beside_each_other():
    maze = Maze(3, 1, bytes([PIT, WALL_RIGHT, PIT]), (2, 0), (2, 0))
    assert str(maze).split("\n") == ["+---+---+---+", "| O     |SOG|", "+---+---+---+"]


def test_a_flag_is_set_and_cleared_without_touching_the_others():
    both = with_flag(with_flag(ROOM, (1, 0), PIT, True), (1, 0), WALL_BELOW, True)
    assert list(both.flags) == [0, PIT | WALL_BELOW, 0, 0, 0, 0]
    assert list(with_flag(both, (1, 0), PIT, False).flags) == [0, WALL_BELOW, 0, 0, 0, 0]
    assert with_flag(ROOM, (-1, 0), PIT, True) == ROOM
    assert [has_flag(both, cell, PIT) for cell in [(1, 0), (0, 0), (-2, 0)]] == [True, False, False]


@pytest.mark.parametrize(
    ("goal", "size", "ends", "pits"),
    [
        ((2, 1), (4, 3), ((1, 1), (3, 2)), {(2, 0)}),
        ((2, 0), (4, 3), ((1, 1), (2, 0)), {(2, 0)}),
        ((2, 0), (1, 1), ((0, 0), (0, 0)), set()),
    ],
)
def test_resizing_keeps_what_fits_and_a_goal_in_its_corner(goal, size, ends, pits):
    maze = resized(replace(with_flag(ROOM, (2, 0), PIT, True), start=(1, 1), goal=goal), *size)
    assert ((maze.width, maze.height), (maze.start, maze.goal), maze.pits) == (size, ends, pits)


def test_one_maze_is_replaced():
    other = empty_maze(1, 1)
    assert with_maze(Labyrinths((ROOM,) * 3), 1, other).mazes == (ROOM, other, ROOM)


def test_pits_are_filled():
    assert without_pits(simlab.parse(YAML)) == simlab.parse(YAML.replace("O", " "))
