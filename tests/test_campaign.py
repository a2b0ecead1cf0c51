import pytest
from oracle import shortest
from strategies import greedily, taking_turns

import simlab
from simlab.core.campaign import chapters, entries
from simlab.core.folders import LEVELS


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


def test_the_middle_and_late_game_rise_and_beat_the_simple_strategies():
    levels = levels_in("Side by side", "For masters")
    optima = [optimum for _, optimum in levels]
    assert (len(levels), optima[0], optima[-1], optima) == (10, 20, 49, sorted(optima))
    for level, optimum in levels:
        assert (len(level.mazes), level.jumps, level.goal_rule) == (2, 0, "wait")
        assert optimum not in (taking_turns(level), greedily(level), greedily(level, max))
    assert sum(shortest(level, falls=False)[0] != optimum for level, optimum in levels) >= 5


def test_taking_turns_cannot_finish_the_levels_with_other_rules():
    levels = levels_in("One jump for two", "Arriving together")
    assert [taking_turns(level) for level, _ in levels] == [None] * 9
    assert taking_turns(simlab.load("after-you")) is not None
