"""Levels that look easy and are not: few obstacles, short ways alone, and a long way together."""

from collections.abc import Sequence
from dataclasses import dataclass
from random import Random
from typing import NamedTuple

from simlab.core.context import SearchContext
from simlab.core.errors import LevelError
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.core.language import Message
from simlab.labyrinth.bitboards import optimum
from simlab.labyrinth.level import GoalRule, Labyrinths
from simlab.labyrinth.maze import Maze
from simlab.labyrinth.sketches import Relation, Sketch, random_cell

SIDES = range(3, 9)
MAZES = range(2, 5)
_MOST_STATES = 70_000
"""Enough for four mazes of 4 × 4. With more, too few sketches can be tried."""
_OBSTACLES = {Difficulty.EASY: 2, Difficulty.MEDIUM: 3, Difficulty.HARD: 5}
_WANTED_OPTIMUM = {Difficulty.EASY: 8, Difficulty.MEDIUM: 14, Difficulty.HARD: 24}
_SHORTEST_OPTIMUM = 6
"""Anything shorter is solved by trying."""
_TOLERANCE = 0.2
"""An optimum that is off the wanted one by more than this share lets the next relation try."""
_CLIMBS = 2
"""The fresh starts for each relation, since one climb may end on a poor local best."""
_CHANGES = 450
"""The changes in a climb with two small mazes. All climbs then take about two seconds."""
_CHEAP_STATES = 5000
"""This many states about double the time that a sketch takes."""


class _Score(NamedTuple):
    """How good a sketch is. Each field counts before the next, and 0 is the best."""

    fall: int
    """Below 0 if a fall is asked for and not needed."""
    gap: int
    """Below 0 by as much as the optimum is short of twice the longest single route, or tiny."""
    length: int
    """Below 0 by as much as the optimum is off the one that the difficulty wants."""

    @property
    def is_acceptable(self) -> bool:
        return self.fall == 0 and self.gap == 0


_PERFECT = _Score(0, 0, 0)
_UNPLAYABLE = _Score(-2, 0, 0)


def sparse_level(options: GeneratorOptions, context: SearchContext) -> Labyrinths:
    """The best level found. The work is fixed by counts, so a seed gives it on every computer."""
    _check(options)
    search = _Search(options, GoalRule(options.goal_rule), Random(options.seed), context)
    tolerance = _TOLERANCE * _WANTED_OPTIMUM[options.difficulty]
    found: list[Sketch] = []
    for relation in sorted(Relation, key=lambda _: search.random.random()):
        found += [search.climb(relation) for _ in range(_CLIMBS)]
        score = max(map(search.score, found))
        if score.is_acceptable and -score.length <= tolerance:
            break
    if not score.is_acceptable:
        raise LevelError(Message("generate.no_sparse"))
    mazes = search.thinned(max(found, key=search.score)).mazes
    return Labyrinths(mazes, jumps=options.jumps, goal_rule=search.goal_rule)


def _check(options: GeneratorOptions) -> None:
    if options.width not in SIDES or options.height not in SIDES:
        raise LevelError(Message("generate.sparse_size", least=SIDES[0], limit=SIDES[-1]))
    if options.mazes not in MAZES:
        raise LevelError(Message("generate.sparse_mazes", least=MAZES[0], limit=MAZES[-1]))
    if options.states > _MOST_STATES:
        raise LevelError(Message("generate.sparse_too_large"))
    if options.needs_fall and not options.pits:
        raise LevelError(Message("generate.fall_without_pits"))


@dataclass(frozen=True)
class _Search:
    """Hill climbing among sketches."""

    options: GeneratorOptions
    goal_rule: GoalRule
    random: Random
    context: SearchContext

    def climb(self, relation: Relation) -> Sketch:
        """Begin with an empty room, and keep each change that makes it no worse."""
        options = self.options
        size = (options.width, options.height)
        goal, *starts = (random_cell(self.random, *size) for _ in range(options.mazes + 1))
        best = Sketch(relation, *size, tuple(starts), goal)
        best_score = _UNPLAYABLE
        cost = options.mazes - 1 + options.jumps + options.states // _CHEAP_STATES
        for _ in range(_CHANGES // cost):
            self.context.check()
            sketch = best.changed(self.random, _OBSTACLES[options.difficulty], options.pits)
            if (score := self.score(sketch)) >= best_score:
                best, best_score = sketch, score
            if best_score == _PERFECT:
                break
        return best

    def score(self, sketch: Sketch) -> _Score:
        mazes = sketch.mazes
        if any(m.start == m.goal or m.is_pit(m.start) or m.is_pit(m.goal) for m in mazes):
            return _UNPLAYABLE
        if len(set(mazes)) < len(mazes):  # A copy of a maze adds nothing.
            return _UNPLAYABLE
        together = self._optimum(mazes)
        if together is None:
            return _UNPLAYABLE
        alone = max(self._optimum([maze]) or 0 for maze in mazes)
        lacks_fall = self.options.needs_fall and self._optimum(mazes, may_fall=False) == together
        return _Score(
            fall=-1 if lacks_fall else 0,
            gap=min(0, together - max(2 * alone, _SHORTEST_OPTIMUM)),
            length=-abs(together - _WANTED_OPTIMUM[self.options.difficulty]),
        )

    def thinned(self, sketch: Sketch) -> Sketch:
        """The sketch without any obstacle that its optimum, and a wanted fall, can do without."""
        length = self._optimum(sketch.mazes)
        for thinner in map(sketch.without, sketch.obstacles):
            if self._optimum(thinner.mazes) == length and self.score(thinner).is_acceptable:
                return self.thinned(thinner)
        return sketch

    def _optimum(self, mazes: Sequence[Maze], *, may_fall: bool = True) -> int | None:
        return optimum(mazes, self.options.jumps, self.goal_rule, may_fall=may_fall)
