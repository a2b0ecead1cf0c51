"""The benchmarks' seeded levels are what they claim to be, and their patches fit the solver."""

import sys

import pytest
from support import generated

import simlab
from benchmarks import tricks
from benchmarks.levels import examples


def test_the_seeded_examples(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["examples"])
    levels = list(map(simlab.load, examples(tmp_path)))
    assert [simlab.solve(level).status for level in levels[:4]] == ["optimal"] * 4
    assert simlab.solve(levels[7]).status == "unsolvable"
    for maze in levels[4].mazes:  # Each is one corridor through every cell.
        assert simlab.solve(type(levels[4])((maze,))).length == 101 * 101 - 1


@pytest.mark.parametrize("trick", tricks.WITHOUT)
def test_the_length_is_the_same_without_a_trick(trick):
    level = generated(2, (25, 25), loops=0.05, pits=0.05)
    result = tricks.search(level, tricks.WITHOUT[trick])
    assert (result.status, result.length) == ("optimal", simlab.solve(level).length)
