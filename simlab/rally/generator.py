"""Random boards. Batteries are laid along a walk, and each gets the charge that it is used for."""

import math
from collections import Counter
from dataclasses import replace
from random import Random
from typing import NamedTuple

from simlab.core.context import SearchContext
from simlab.core.errors import LevelError
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.core.language import Message
from simlab.core.moves import Cell
from simlab.rally.level import Rally, State, check_size
from simlab.rally.routes import Approach, routes_from

MAX_TELEPORTERS = 9
MAX_SPREAD = 200
"""The most batteries that can be asked for."""
BATTERY_CHOICES = (2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50, 60)
_CANDIDATES = 9
_TRIES = 200
"""A walk can shut itself in before it has laid all batteries, and is then made anew."""
_LEG_WEIGHTS = (0, 4, 8, 10, 8, 5, 3, 2, 1, 1, 0.5, 0.5)
"""How likely a leg of each length is."""
_MOST_BATTERIES = 60
"""The limit where the difficulty decides their number."""
_NEAR = 4
"""Batteries within this many steps of a cell are its neighbours."""
_LONGEST_LEG = 60


class _Style(NamedTuple):
    """What a difficulty means for the walk."""

    revisits: float
    """The share of batteries visited twice."""
    density: float
    """Batteries for each cell of the board's side."""
    pull: int
    """How strongly a new battery is drawn to where others could reach it too."""


_STYLES = {
    Difficulty.EASY: _Style(revisits=0.3, density=0.6, pull=0),
    Difficulty.MEDIUM: _Style(revisits=0.7, density=1.0, pull=1),
    Difficulty.HARD: _Style(revisits=0.9, density=1.4, pull=2),
}


def generate(options: GeneratorOptions, context: SearchContext) -> Rally:
    check_size(options.width, options.height)
    has_room = options.width * options.height >= 4 * options.teleporters + 2
    if not (0 <= options.teleporters <= MAX_TELEPORTERS and has_room):
        raise LevelError(Message("generate.too_small", limit=MAX_TELEPORTERS))
    if not 0 <= options.batteries <= MAX_SPREAD:
        raise LevelError(Message("generate.bad_batteries", limit=MAX_SPREAD))
    random = Random(options.seed)
    tours = []
    for _ in range(_TRIES):
        context.check()
        tour = _Tour(options, random, context)
        if tour.batteries >= options.batteries:
            tours.append(tour)
        if len(tours) == _CANDIDATES:
            break
    if not tours:
        raise LevelError(Message("generate.too_many_batteries"))
    tours.sort(key=lambda tour: tour.decoys)
    return replace(options.difficulty.pick(tours).level(), title=options.title)


def suggest(options: GeneratorOptions) -> GeneratorOptions:
    """The options, with a number of batteries that suits their size."""
    ideal = 0.9 * math.sqrt(options.width * options.height)
    return replace(options, batteries=min(BATTERY_CHOICES, key=lambda count: abs(count - ideal)))


def _empty_board(options: GeneratorOptions, random: Random) -> Rally:
    """A board with only the robot and the teleporters."""
    free = [(x, y) for x in range(options.width) for y in range(options.height)]

    def take_cell() -> Cell:
        return free.pop(int(random.random() * len(free)))

    robot = take_cell()
    ends = [(take_cell(), take_cell()) for _ in range(options.teleporters)]
    pairs = tuple(sorted((min(pair), max(pair)) for pair in ends))
    return Rally(options.width, options.height, State(robot, 0, ()), (), pairs)


class _Tour:
    """A walk that lays batteries, and comes back to some of them."""

    def __init__(self, options: GeneratorOptions, random: Random, context: SearchContext) -> None:
        self._random = random
        self._style = _STYLES[options.difficulty]
        self._board = _empty_board(options, random)
        self._here = self._board.start.robot
        self._carried = self._here
        self._lying: dict[Cell, Cell] = {}
        """The battery on each battery cell, named after the cell where it began."""
        self._charges: Counter[Cell] = Counter()
        self._visits: Counter[Cell] = Counter()
        self._trodden = {self._here, *self._board.partners}
        self.decoys = 0
        """How often another battery was as near as the right one."""
        area = options.width * options.height
        usual = min(max(round(self._style.density * area**0.5), 2), _MOST_BATTERIES)
        free_cells = area - len(self._trodden)
        self._spacing = math.sqrt(free_cells / options.batteries) if options.batteries else 0
        """How far apart batteries lie if they are spread evenly; 0 if they are not to be."""
        while self._walk_a_leg(may_lay=self.batteries < (options.batteries or usual)):
            context.check()
        self._charges[self._carried] += 1  # Whatever was picked up last needs a step to empty it.

    @property
    def batteries(self) -> int:
        return len(self._lying)

    def _walk_a_leg(self, *, may_lay: bool) -> bool:
        """Go on to a battery, old or new, and say whether there was one to go to."""
        reach = max(len(_LEG_WEIGHTS) - 1, min(round(3.5 * self._spacing), _LONGEST_LEG))
        routes = routes_from(self._board, self._here, reach, self._lying)
        again = [cell for cell in routes if self._visits[cell] == 1]
        fresh = [cell for cell in routes if may_lay and cell not in self._trodden]
        visits_due = (1 + self._style.revisits) * self.batteries
        may_revisit = again and self._visits.total() < visits_due - 0.5
        choices = again if may_revisit and (not fresh or self._random.random() < 0.5) else fresh
        if not choices:
            return False
        weights = [self._weight(cell, routes[cell].cost) for cell in choices]
        self._go_to(self._random.choices(choices, weights)[0], routes)
        return True

    def _weight(self, cell: Cell, cost: int) -> float:
        if not self._spacing:
            attraction = (1 + self._neighbours(cell)) ** self._style.pull
            return float(_LEG_WEIGHTS[cost] / cost * attraction)
        if cell in self._lying:
            return 1 / cost**2
        gap = min(math.dist(cell, other) for other in (*self._lying, self._board.start.robot))
        # The high power all but rules out a cell that is nearer to a battery than the spacing.
        return float(min(gap, 1.1 * self._spacing) ** 10 / cost**2)

    def _neighbours(self, cell: Cell) -> int:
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
        taken = self._lying.get(target, target)
        self._lying[target] = self._carried
        self._carried = taken
        self._visits[target] += 1
        self._here = target

    def level(self) -> Rally:
        robot = self._board.start.robot
        cells = tuple(sorted(self._lying))
        start = State(robot, self._charges[robot], tuple(self._charges[cell] for cell in cells))
        return replace(self._board, start=start, batteries=cells)
