"""The seeded levels that the benchmarks run on are what they claim to be."""

import sys

import simlab
from benchmarks.levels import examples


def test_the_seeded_examples(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["examples"])
    levels = list(map(simlab.load, examples(tmp_path)))
    assert [simlab.solve(level).status for level in levels[:4]] == ["optimal"] * 4
    assert simlab.solve(levels[7]).status == "unsolvable"
    for maze in levels[4].mazes:  # Each is one corridor through every cell.
        assert simlab.solve(type(levels[4])((maze,))).length == 101 * 101 - 1
