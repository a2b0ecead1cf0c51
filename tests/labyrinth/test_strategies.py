"""Whether a level needs a fall, or yields to a simple strategy."""

from dataclasses import replace
from random import Random

import pytest
from hypothesis import given, settings
from naive_strategies import greedily, taking_turns
from oracle import levels, shortest
from support import run

import simlab
from simlab.core.context import SearchContext, Stopped
from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.editing import resized, with_flag, with_maze
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import MAX_SIDE, WALL_BELOW
from simlab.labyrinth.strategies import Assessment, assess, needs_fall, optimal_moves


def test_taking_turns_allows_no_move_that_leaves_the_leader_as_far_away():
    level = simlab.load("give-way")
    assert not assess(level, simlab.solve(level).moves, SearchContext()).turns_are_optimal


@pytest.mark.parametrize(
    ("name", "fall"),
    [("who-falls", "The optimum needs a fall."), ("give-way", "No fall is needed.")],
)
def test_check_says_what_the_editor_says(user, tmp_path, name, fall):
    words = f"{fall} No simple strategy is optimal."
    user.start(name).press("e")
    user.until(words)
    simlab.save(simlab.load(name), tmp_path / "a.yaml")
    assert words in run("check", name).stdout
    assert words in run("check", tmp_path).stdout


@settings(max_examples=150)
@given(levels())
def test_the_assessment_agrees_with_the_oracle(level):
    if solution := simlab.solve(level).moves:
        found = assess(level, solution, SearchContext())
        assert found.needs_fall == (shortest(level, falls=False)[0] != len(solution))
        if not level.jumps:
            assert found.turns_are_optimal == (taking_turns(level) == len(solution))
            assert found.greed_is_optimal == (greedily(level) == len(solution))


def test_a_strategy_with_no_move_to_spare_is_optimal():
    level = simlab.parse("+-+-+-+\n|S   G|\n+-+-+-+")
    found = assess(level, simlab.solve(level).moves, SearchContext())
    assert found == Assessment(needs_fall=False, turns_are_optimal=True, greed_is_optimal=True)


@pytest.mark.parametrize(
    ("found", "words"),
    [
        ((True, True, True), "The optimum needs a fall. One walker after the other is optimal."),
        ((False, False, True), "No fall is needed. Always moving closer is optimal."),
    ],
)
def test_the_simplest_optimal_strategy_is_named(found, words):
    assert Assessment(*found).describe() == words


def test_a_fall_is_judged_in_a_maze_of_the_greatest_height():
    level = simlab.load("who-falls")
    maze = level.mazes[0]
    tall = replace(resized(maze, maze.width, MAX_SIDE), goal=maze.goal)
    for x in range(maze.width):
        tall = with_flag(tall, (x, maze.height - 1), WALL_BELOW, True)
    assert needs_fall(with_maze(level, 0, tall), simlab.solve(level).moves, SearchContext())


def test_a_stopped_search_is_not_taken_for_an_unsolvable_level():
    level = simlab.load("who-falls")
    context = SearchContext()
    context.cancel()
    with pytest.raises(Stopped):
        optimal_moves(level, level.start, context)


@pytest.mark.parametrize("jumps", [0, 1])
def test_a_fall_is_needed_only_if_every_careful_solution_is_longer(jumps):
    answers = set()
    for seed in range(60):
        random = Random(seed)
        mazes = tuple(random_maze(random, (4, 4), 0.1, 0.1, baited=True) for _ in range(2))
        level = Labyrinths(mazes, jumps=jumps)
        solution = simlab.solve(level).moves
        answer = needs_fall(level, solution, SearchContext())
        assert answer == (shortest(level, falls=False)[0] != len(solution))
        answers.add(answer)
    assert answers == {False, True}
