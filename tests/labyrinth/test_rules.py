"""The rules of the labyrinths."""

from dataclasses import replace
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st
from oracle import levels, walk
from support import YAML

import simlab

LEVEL = simlab.parse(YAML)


def test_a_wall_holds_back_only_the_one_who_meets_it():
    assert simlab.replay(LEVEL, "R").cells == ((1, 0), (0, 0))


def test_a_pit_resets_within_the_same_move():
    assert simlab.replay(LEVEL, "DR").cells == ((1, 1), (0, 0))


def test_the_goal_holds_unless_the_rule_is_move():
    assert simlab.replay(LEVEL, "DDRRRU").cells[1] == (3, 2)
    assert simlab.replay(replace(LEVEL, goal_rule="move"), "DDRRRU").cells[1] == (3, 1)


def test_a_jump_passes_walls_but_not_the_border_and_costs_budget():
    level = replace(LEVEL, jumps=2)
    state = simlab.replay(level, "JU JR")
    assert (state.cells, state.jumps) == (((1, 0), (1, 0)), 0)
    with pytest.raises(simlab.MoveError, match=r"Move 3 \(JR\).*No jumps are left"):
        simlab.replay(level, "JU JR JR")


@given(levels(), st.lists(st.sampled_from(["U", "D", "L", "R", "JU", "JD", "JL", "JR"])))
def test_every_step_agrees_with_the_oracle(level, moves):
    state = level.start
    for move in moves:
        if len(move) == 1 or state.jumps:
            walkers = zip(level.mazes, state.cells, strict=True)
            expected = [walk(maze, cell, move, level.goal_rule == "wait") for maze, cell in walkers]
            state = level.step(state, simlab.Move(move))
            assert list(state.cells) == [cell for cell, _ in expected]


@pytest.mark.parametrize(
    "text", ["RRDLU", "r, r, d, l, u", "2R D L U", "→→↓←↑", ">>v<^", "> > | < ^", "ddsaw", "rrulo"]
)
def test_notations(text):
    assert simlab.replay(LEVEL, text) == simlab.replay(LEVEL, list("RRDLU"))


@pytest.mark.parametrize("text", ["RXD", "wuo", "3", "RJ", "999999999R", "JT", ["R", "X"]])
def test_unreadable_moves(text):
    with pytest.raises(simlab.MoveError):
        simlab.replay(LEVEL, text)


@pytest.mark.parametrize("call", [simlab.solve, partial(simlab.replay, moves="R")])
def test_a_state_of_another_level_is_refused(call):
    rally = simlab.load("swap")
    strangers = [
        (LEVEL, replace(LEVEL.start, cells=((4, 0), (0, 0)))),
        (LEVEL, replace(LEVEL.start, cells=((0, 0),))),
        (LEVEL, replace(LEVEL.start, jumps=1)),
        (LEVEL, rally.start),
        (LEVEL, "RR"),
        (rally, replace(rally.start, robot=(3000, 3000))),
        (rally, replace(rally.start, charge=-1)),
    ]
    for level, state in strangers:
        with pytest.raises(simlab.SimlabError, match="not a state"):
            call(level, start=state)


@pytest.mark.parametrize(("move", "words"), [("JR", "has no jumps"), ("T", "no teleporter")])
def test_a_move_that_the_level_lacks_is_refused(move, words):
    with pytest.raises(simlab.MoveError, match=words):
        LEVEL.step(LEVEL.start, simlab.Move(move))
