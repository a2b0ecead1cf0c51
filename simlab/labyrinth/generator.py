"""Random levels: carve several, measure them, and keep the easiest, the middle or the hardest."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random

from simlab.core.errors import LevelError
from simlab.core.language import Message
from simlab.core.monitor import Monitor
from simlab.core.recipe import Recipe
from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.level import MAX_MAZES, Labyrinths
from simlab.labyrinth.maze import check_size
from simlab.labyrinth.rating import Rating, longest_route, needs_fall, optimal_moves, rate
from simlab.labyrinth.search.solver import build_tables

_PROVABLE_STATES = 10**8
"""Beyond this, a choice would depend on how far the solver gets, and so on the computer."""
_CANDIDATES = 11
_CANDIDATES_WITH_FALL = 3
_TRIES_FOR_A_FALL = 500
_CELLS_TO_CARVE = 500_000


def generate(recipe: Recipe, monitor: Monitor) -> Labyrinths:
    check_size(recipe.width, recipe.height)
    if not 1 <= recipe.mazes <= MAX_MAZES:
        raise LevelError(Message("maze.bad_count", found=recipe.mazes, limit=MAX_MAZES))
    levels = _carve(recipe, monitor)
    cells = recipe.width * recipe.height
    if cells**recipe.mazes <= _PROVABLE_STATES and cells <= 10_000:
        ranked = _ranked_by_rating(levels, recipe, monitor)
    elif recipe.needs_fall:
        raise LevelError(Message("generate.too_large_for_fall"))
    else:
        count = max(1, min(_CANDIDATES, _CELLS_TO_CARVE // (cells * recipe.mazes)))
        ranked = list(islice(levels, count))
        ranked.sort(key=lambda level: longest_route(build_tables(level, level.start, monitor)))
    return replace(recipe.difficulty.pick(ranked), title=recipe.title)


def _carve(recipe: Recipe, monitor: Monitor) -> Iterator[Labyrinths]:
    random, size = Random(recipe.seed), (recipe.width, recipe.height)
    while True:
        mazes = []
        for _ in range(recipe.mazes):
            monitor.check()
            mazes.append(
                random_maze(random, size, recipe.loops, recipe.pits, baited=recipe.needs_fall)
            )
        yield Labyrinths(tuple(mazes))


def _ranked_by_rating(
    levels: Iterator[Labyrinths], recipe: Recipe, monitor: Monitor
) -> list[Labyrinths]:
    rated: list[tuple[Rating, Labyrinths]] = []
    for level in islice(levels, _TRIES_FOR_A_FALL):
        solution = optimal_moves(level, level.start, monitor) or ()
        if not recipe.needs_fall or needs_fall(level, solution, monitor):
            rated.append((rate(level, len(solution), monitor), level))
        if len(rated) == (_CANDIDATES_WITH_FALL if recipe.needs_fall else _CANDIDATES):
            break
    if not rated:
        raise LevelError(Message("generate.no_fall"))
    return [level for _, level in sorted(rated, key=lambda pair: pair[0].score)]


def describe(level: Labyrinths, optimum: int, monitor: Monitor) -> Message:
    return rate(level, optimum, monitor).describe()
