"""Random levels. Of several carved mazes, the easiest, the middle or the hardest are kept."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random

from simlab.core.context import SearchContext
from simlab.core.errors import LevelError
from simlab.core.generating import GeneratorOptions, GeneratorStyle
from simlab.core.language import Message
from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.level import MAX_MAZES, GoalRule, Labyrinths
from simlab.labyrinth.maze import check_size
from simlab.labyrinth.rating import Rating, rate
from simlab.labyrinth.search.solver import build_tables
from simlab.labyrinth.sparse import sparse_level
from simlab.labyrinth.strategies import needs_fall, optimal_moves

_PROVABLE_STATES = 10**8
"""Beyond this, a choice would depend on how far the solver gets, and so on the computer."""
_EXHAUSTIBLE_STATES = 10**6
"""The limit where a proof may have to visit every state of many candidates."""
_MOST_RATED_CELLS = 10_000
"""A larger maze is not rated with the solver, even if it is the only one."""
_CANDIDATES = 11
_CANDIDATES_WITH_FALL = 3
"""Levels that need a fall are rare, so there is just one for each difficulty."""
_TRIES = 500
"""The most levels that are carved in search of candidates."""
_CELLS_TO_CARVE = 500_000
"""The cells of all candidates together, which bounds the time that huge levels take."""


def generate(options: GeneratorOptions, context: SearchContext) -> Labyrinths:
    make = sparse_level if options.style is GeneratorStyle.SPARSE else _maze_level
    return replace(make(options, context), title=options.title)


def _maze_level(options: GeneratorOptions, context: SearchContext) -> Labyrinths:
    check_size(options.width, options.height)
    if not 1 <= options.mazes <= MAX_MAZES:
        raise LevelError(Message("maze.bad_count", found=options.mazes, limit=MAX_MAZES))
    levels = _carve(options, context)
    cells = options.width * options.height
    may_be_unsolvable = options.goal_rule == GoalRule.MOVE
    is_exhaustive = may_be_unsolvable or (options.needs_fall and options.jumps > 0)
    most_states = _EXHAUSTIBLE_STATES if is_exhaustive else _PROVABLE_STATES
    if options.states <= most_states and cells <= _MOST_RATED_CELLS:
        ranked = _ranked_by_rating(levels, options, context)
    elif options.needs_fall:
        raise LevelError(Message("generate.too_large_for_fall"))
    elif may_be_unsolvable:
        raise LevelError(Message("generate.too_large_for_move"))
    else:  # Walkers who wait on their goals can always go there one after the other.
        count = max(1, min(_CANDIDATES, _CELLS_TO_CARVE // (cells * options.mazes)))
        ranked = list(islice(levels, count))
        ranked.sort(key=lambda level: build_tables(level, level.start, context).longest_route)
    return options.difficulty.pick(ranked)


def _carve(options: GeneratorOptions, context: SearchContext) -> Iterator[Labyrinths]:
    random = Random(options.seed)
    size = (options.width, options.height)
    while True:
        mazes = []
        for _ in range(options.mazes):
            context.check()
            maze = random_maze(random, size, options.loops, options.pits, baited=options.needs_fall)
            mazes.append(maze)
        yield Labyrinths(tuple(mazes), jumps=options.jumps, goal_rule=GoalRule(options.goal_rule))


def _ranked_by_rating(
    levels: Iterator[Labyrinths], options: GeneratorOptions, context: SearchContext
) -> list[Labyrinths]:
    wanted = _CANDIDATES_WITH_FALL if options.needs_fall else _CANDIDATES
    rated: list[tuple[Rating, Labyrinths]] = []
    for level in islice(levels, _TRIES):
        solution = optimal_moves(level, level.start, context)
        if solution is None:
            continue
        if not options.needs_fall or needs_fall(level, solution, context):
            rated.append((rate(level, len(solution), context), level))
        if len(rated) == wanted:
            break
    if not rated:
        key = "generate.no_fall" if options.needs_fall else "generate.no_solvable"
        raise LevelError(Message(key))
    return [level for _, level in sorted(rated, key=lambda pair: pair[0].score)]
