import pytest
from hypothesis import given, settings
from naive_strategies import greedily, taking_turns
from oracle import levels, shortest
from support import run

import simlab
from simlab.core.context import SearchContext
from simlab.labyrinth.strategies import assess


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
