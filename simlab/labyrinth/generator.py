"""Random levels: carve several, measure them, and keep the easiest, the middle or the hardest."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random

from simlab.core.context import SearchContext
from simlab.core.errors import LevelError
from simlab.core.generating import GeneratorOptions
from simlab.core.language import Message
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


def generate(options: GeneratorOptions, context: SearchContext) -> Labyrinths:
    check_size(options.width, options.height)
    if not 1 <= options.mazes <= MAX_MAZES:
        raise LevelError(Message("maze.bad_count", found=options.mazes, limit=MAX_MAZES))
    levels = _carve(options, context)
    cells = options.width * options.height
    if cells**options.mazes <= _PROVABLE_STATES and cells <= 10_000:
        ranked = _ranked_by_rating(levels, options, context)
    elif options.needs_fall:
        raise LevelError(Message("generate.too_large_for_fall"))
    else:
        count = max(1, min(_CANDIDATES, _CELLS_TO_CARVE // (cells * options.mazes)))
        ranked = list(islice(levels, count))
        ranked.sort(key=lambda level: longest_route(build_tables(level, level.start, context)))
    return replace(options.difficulty.pick(ranked), title=options.title)


def _carve(options: GeneratorOptions, context: SearchContext) -> Iterator[Labyrinths]:
    random, size = Random(options.seed), (options.width, options.height)
    while True:
        mazes = []
        for _ in range(options.mazes):
            context.check()
            mazes.append(
                random_maze(random, size, options.loops, options.pits, baited=options.needs_fall)
            )
        yield Labyrinths(tuple(mazes))


def _ranked_by_rating(
    levels: Iterator[Labyrinths], options: GeneratorOptions, context: SearchContext
) -> list[Labyrinths]:
    rated: list[tuple[Rating, Labyrinths]] = []
    for level in islice(levels, _TRIES_FOR_A_FALL):
        solution = optimal_moves(level, level.start, context) or ()
        if not options.needs_fall or needs_fall(level, solution, context):
            rated.append((rate(level, len(solution), context), level))
        if len(rated) == (_CANDIDATES_WITH_FALL if options.needs_fall else _CANDIDATES):
            break
    if not rated:
        raise LevelError(Message("generate.no_fall"))
    return [level for _, level in sorted(rated, key=lambda pair: pair[0].score)]


def describe(level: Labyrinths, optimum: int, context: SearchContext) -> Message:
    return rate(level, optimum, context).describe()
