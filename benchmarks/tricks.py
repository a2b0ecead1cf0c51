"""What each bound and trick of the labyrinth solver is worth: the search without it, as a ratio."""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from functools import partial
from operator import attrgetter
from pathlib import Path
from typing import Any
from unittest.mock import patch

import numpy as np

import simlab
from benchmarks.levels import examples
from benchmarks.measure import compile_kernels, row, scratch_folder, table
from simlab.core.level import Level
from simlab.core.moves import Cell
from simlab.core.results import Result
from simlab.labyrinth.maze import Maze
from simlab.labyrinth.search.bidirectional import BidirectionalSearch
from simlab.labyrinth.search.general_expansion import advance_any
from simlab.labyrinth.search.supersequence import NO_SUPERSEQUENCE
from simlab.labyrinth.search.tables import Tables
from simlab.labyrinth.search.wave import Wave
from simlab.native import Int32s

Patches = dict[str, object]
"""New values for names below `simlab.labyrinth.search`."""

_EXAMPLES = (4, 5, 6, 8, 9)
_TIME_LIMIT = 8
_REPEATS = 3
_ENOUGH_SECONDS = 1
"""A search is not repeated once its runs add up to this."""
_NEVER = 1 << 60

_seconds = attrgetter("seconds")
_advance = BidirectionalSearch._advance
_round = BidirectionalSearch.round
_number = Tables._number


def _advance_towards_the_end(
    search: BidirectionalSearch, wave: Wave, depth: int, work: int, *_: object
) -> int:
    end = wave.network.goals if wave.is_forward else wave.network.origin
    return _advance(search, wave, depth, work, end, 0)


def _forward_round(search: BidirectionalSearch, _: object) -> None:
    _round(search, (search.forward,))


def _one_by_one(tasks: Sequence[Callable[[], Any]]) -> list[Any]:
    return [task() for task in tasks]


def _number_by_rows(tables: Tables, maze: Maze, origin: Cell) -> tuple[Int32s, Int32s]:
    cells, steps = _number(tables, maze, origin)
    order = np.append(0, cells[1:].argsort() + 1)  # The origin must stay the first.
    numbers = np.empty(len(cells), np.int32)
    numbers[order] = np.arange(len(cells))
    return cells[order], numbers[steps[order]]


_NO_SUPERSEQUENCE: Patches = {"bounds.build_supersequence": lambda *_, **__: NO_SUPERSEQUENCE}
_NO_OUTLINE: Patches = {"relaxation._MAX_NODES": 0}
_NO_OTHER_WAVE: Patches = {"bidirectional.BidirectionalSearch._advance": _advance_towards_the_end}
_NO_DOMINANCE: Patches = {"dominance._FEWEST_NODES": _NEVER}
_ONLY_DISTANCES = _NO_SUPERSEQUENCE | _NO_OUTLINE | _NO_OTHER_WAVE | _NO_DOMINANCE
WITHOUT: dict[str, Patches] = {
    "The supersequence": _NO_SUPERSEQUENCE,
    "The outline": _NO_OUTLINE,
    "The other wave as a bound": _NO_OTHER_WAVE,
    "Dominance": _NO_DOMINANCE,
    "All four": _ONLY_DISTANCES,
    "All four and the distances": _ONLY_DISTANCES | {"solver.Wave": partial(Wave, is_pruned=False)},
    "The beams": {"solver.Search._run_beams": lambda _: None},
    "Widening the beams": {"solver._PATIENCE_WITH_TWO": _NEVER},
    "The backward wave": {"bidirectional.BidirectionalSearch.round": _forward_round},
    "The second core": {
        "solver.side_by_side": _one_by_one,
        "bidirectional.side_by_side": _one_by_one,
    },
    "The bitmap of visited states": {"seen._MAX_DIRECTORY": 0, "seen._SMALL_DIRECTORY": 0},
    "Numbering cells depth-first": {"tables.Tables._number": _number_by_rows},
    "The table of predecessors": {"predecessors._MAX_SHORTCUT_SLOTS": 0},
    "The kernel for two walkers": {"wave.advance_pair": advance_any},
    "Forgetting layers": {"wave._WORTH_FORGETTING": _NEVER},
}


def search(level: Level, patches: Patches) -> Result:
    with ExitStack() as stack:
        for name, value in patches.items():
            stack.enter_context(patch(f"simlab.labyrinth.search.{name}", value))
        return simlab.solve(level, time_limit=_TIME_LIMIT)


def compare(level: Level, patches: Patches) -> tuple[Result, Result]:
    """The fastest search with the patches and without. They take turns, to meet the same load."""
    patched: list[Result] = []
    full: list[Result] = []
    while len(full) < _REPEATS and sum(map(_seconds, patched)) < _ENOUGH_SECONDS:
        patched.append(search(level, patches))
        full.append(search(level, {}))
    return min(patched, key=_seconds), min(full, key=_seconds)


def ratios(result: Result, full: Result) -> str:
    """The table's cell for one search. One that was stopped must not contradict the optimum."""
    assert full.is_proved
    assert full.length is not None
    if result.is_proved:
        assert result.length == full.length
    else:
        assert result.lower_bound <= full.length <= (result.length or full.length)
    sign = "" if result.is_proved else ">"
    states = _rounded(result.states / full.states)
    seconds = _rounded(result.seconds / full.seconds)
    return f"{sign}{states} / {sign}{seconds}"


def _rounded(ratio: float) -> str:
    return f"{ratio:.1f}" if ratio < 10 else f"{ratio:.0f}"


def report(files: list[Path]) -> None:
    levels = [simlab.load(file) for file in files]
    full = [compare(level, {})[1] for level in levels]
    table("Without (states / time)", *(file.stem for file in files))
    row("Nothing", *(f"{result.states / 1e6:.1f} M / {result.seconds:.2f} s" for result in full))
    for name, patches in WITHOUT.items():
        row(name, *(ratios(*compare(level, patches)) for level in levels))


def main() -> None:
    with scratch_folder() as folder:
        files = examples(folder)
        compile_kernels()
        report([files[index] for index in _EXAMPLES])


if __name__ == "__main__":
    main()
