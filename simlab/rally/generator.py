"""Random boards. Batteries are laid along a walk, and each gets the charge that it is used for."""

import math
from collections import Counter
from dataclasses import replace
from random import Random

from simlab.core.context import SearchContext
from simlab.core.errors import LevelError
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.core.language import Message
from simlab.core.moves import Cell
from simlab.rally.level import Rally, State, check_size
from simlab.rally.routes import Approach, routes_from

MAX_TELEPORTERS = 9
MAX_SPREAD = 200
BATTERY_CHOICES = (2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50, 60)
_CANDIDATES = 9
_TRIES = 200
_LEG_WEIGHTS = (0, 4, 8, 10, 8, 5, 3, 2, 1, 1, 0.5, 0.5)
"""How likely a leg of each length is."""
# The share of batteries visited twice, batteries for each cell of the side, and how strongly a new
# battery is drawn to where others could reach it too.
_STYLES = {
    Difficulty.EASY: (0.3, 0.6, 0),
    Difficulty.MEDIUM: (0.7, 1.0, 1),
    Difficulty.HARD: (0.9, 1.4, 2),
}
_MOST_BATTERIES = 60
_NEAR = 4
_LONGEST_LEG = 60


def generate(options: GeneratorOptions, context: SearchContext) -> Rally:
    check_size(options.width, options.height)
    if (
        not 0 <= options.teleporters <= MAX_TELEPORTERS
        or options.width * options.height < 4 * options.teleporters + 2
    ):
        raise LevelError(Message("generate.too_small", limit=MAX_TELEPORTERS))
    if not 0 <= options.batteries <= MAX_SPREAD:
        raise LevelError(Message("generate.bad_batteries", limit=MAX_SPREAD))
    random, tours = Random(options.seed), []
    for _ in range(_TRIES):
        context.check()
        if (tour := _Tour(options, random, context)).batteries >= options.batteries:
            tours.append(tour)
        if len(tours) == _CANDIDATES:
            break
    if not tours:
        raise LevelError(Message("generate.too_many_batteries"))
    tours.sort(key=lambda tour: tour.decoys)
    return replace(options.difficulty.pick(tours).level(), title=options.title)


def suggest(options: GeneratorOptions) -> GeneratorOptions:
    side = math.sqrt(options.width * options.height)
    return replace(
        options, batteries=min(BATTERY_CHOICES, key=lambda count: abs(count - 0.9 * side))
    )


class _Tour:
    """A walk that lays batteries, and comes back to some of them."""

    def __init__(self, options: GeneratorOptions, random: Random, context: SearchContext) -> None:
        self._random = random
        self._revisits, density, self._pull = _STYLES[options.difficulty]
        cells = [(x, y) for x in range(options.width) for y in range(options.height)]
        robot, *ends = (
            cells.pop(int(random.random() * len(cells))) for _ in range(1 + 2 * options.teleporters)
        )
        pairs = tuple(
            sorted((min(pair), max(pair)) for pair in zip(ends[::2], ends[1::2], strict=True))
        )
        self._board = Rally(options.width, options.height, State(robot, 0, ()), (), pairs)
        self._here = self._carried = robot
        self._lying: dict[Cell, Cell] = {}
        """The battery on each battery cell, named after the cell where it began."""
        self._charges: Counter[Cell] = Counter()
        self._visits: Counter[Cell] = Counter()
        self._trodden = {robot, *ends}
        self.decoys = 0
        """How often another battery was as near as the right one."""
        wanted = min(
            max(round(density * (options.width * options.height) ** 0.5), 2), _MOST_BATTERIES
        )
        self._spacing = math.sqrt(len(cells) / options.batteries) if options.batteries else 0
        """How far apart batteries lie if they are spread evenly; 0 if they are not to be."""
        while self._walk_a_leg(may_lay=self.batteries < (options.batteries or wanted)):
            context.check()
        self._charges[self._carried] += 1  # Whatever was picked up last needs a step to empty it.

    @property
    def batteries(self) -> int:
        return len(self._lying)

    def _walk_a_leg(self, *, may_lay: bool) -> bool:
        reach = max(len(_LEG_WEIGHTS) - 1, min(round(3.5 * self._spacing), _LONGEST_LEG))
        routes = routes_from(self._board, self._here, reach, self._lying)
        again = [cell for cell in routes if self._visits[cell] == 1]
        fresh = [cell for cell in routes if may_lay and cell not in self._trodden]
        is_behind = sum(self._visits.values()) < (1 + self._revisits) * len(self._lying) - 0.5
        choices = (
            again if is_behind and again and (not fresh or self._random.random() < 0.5) else fresh
        )
        if not choices:
            return False
        weights = [self._weight(cell, routes[cell].cost) for cell in choices]
        self._go_to(self._random.choices(choices, weights)[0], routes)
        return True

    def _weight(self, cell: Cell, cost: int) -> float:
        if not self._spacing:
            return float(_LEG_WEIGHTS[cost] / cost * (1 + self._company(cell)) ** self._pull)
        if cell in self._lying:
            return 1 / cost**2
        others = (math.dist(cell, other) for other in (*self._lying, self._board.start.robot))
        return float(min(min(others), 1.1 * self._spacing) ** 10 / cost**2)

    def _company(self, cell: Cell) -> int:
        return sum(abs(x - cell[0]) + abs(y - cell[1]) <= _NEAR for x, y in self._lying)

    def _go_to(self, target: Cell, routes: dict[Cell, Approach]) -> None:
        cost = routes[target].cost
        self.decoys += sum(
            cell != target and cell in routes and routes[cell].cost <= cost for cell in self._lying
        )
        cell: Cell | None = target
        while cell in routes:
            self._trodden.add(cell)
            cell = routes[cell].came_from
        self._charges[self._carried] += cost
        self._carried, self._lying[target] = self._lying.get(target, target), self._carried
        self._visits[target] += 1
        self._here = target

    def level(self) -> Rally:
        robot, cells = self._board.start.robot, tuple(sorted(self._lying))
        start = State(robot, self._charges[robot], tuple(self._charges[cell] for cell in cells))
        return replace(self._board, start=start, batteries=cells)
