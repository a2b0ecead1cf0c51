"""Nearly empty mazes with a visible relation, and small random changes that keep it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from random import Random
from typing import NamedTuple, TypeVar

from simlab.core.moves import Cell
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

Item = TypeVar("Item")
_END_CHANGES = 0.35
"""The share of the changes that move a start or a goal, rather than a wall or a pit."""


class Relation(Enum):
    """What the mazes of a level have to do with each other."""

    SAME_ROOM = auto()
    MIRROR_IMAGE = auto()
    CHANGING_PLACES = auto()
    ONE_WALL_DIFFERENT = auto()


class Obstacle(NamedTuple):
    """A wall or a pit."""

    cell: Cell
    flag: int
    only_in: int | None = None
    """The one maze that has it, if not all do."""


@dataclass(frozen=True)
class Sketch:
    """One room, from which a relation makes all the mazes."""

    relation: Relation
    width: int
    height: int
    starts: tuple[Cell, ...]
    goal: Cell
    obstacles: tuple[Obstacle, ...] = ()

    @property
    def mazes(self) -> tuple[Maze, ...]:
        return tuple(map(self._maze, range(len(self.starts))))

    def without(self, obstacle: Obstacle) -> "Sketch":
        return replace(self, obstacles=tuple(o for o in self.obstacles if o != obstacle))

    def _maze(self, index: int) -> Maze:
        start, goal = self.starts[index], self.goal
        obstacles = [o for o in self.obstacles if o.only_in in (None, index)]
        if self.relation is Relation.CHANGING_PLACES:
            goal = self.starts[index - 1]
        elif self.relation is Relation.ONE_WALL_DIFFERENT:
            start = self.starts[0]
        elif self.relation is Relation.MIRROR_IMAGE:
            start, goal = self._mirrored(index, self.starts[0]), self._mirrored(index, goal)
            obstacles = [Obstacle(self._mirrored(index, o.cell, o.flag), o.flag) for o in obstacles]
        flags = bytearray(self.width * self.height)
        for (x, y), flag, _ in obstacles:
            flags[y * self.width + x] |= flag
        return Maze(self.width, self.height, bytes(flags), start, goal)

    def _mirrored(self, index: int, cell: Cell, flag: int = 0) -> Cell:
        """A cell as the second maze flips it sideways, the third vertically, the fourth both."""
        x, y = cell
        columns, rows = self._room_for(flag)
        return (columns - 1 - x if index in (1, 3) else x, rows - 1 - y if index >= 2 else y)

    def _room_for(self, flag: int) -> tuple[int, int]:
        """How many columns and rows can have a flag. The border is no wall."""
        columns = self.width - 1 if flag == WALL_RIGHT else self.width
        rows = self.height - 1 if flag == WALL_BELOW else self.height
        return columns, rows

    def changed(self, random: Random, most_obstacles: int, pits: float) -> "Sketch":
        """A copy with one start, the goal or one obstacle somewhere else."""
        if random.random() < _END_CHANGES:
            ends = [*self.starts, self.goal]
            ends[pick(random, range(len(ends)))] = random_cell(random, self.width, self.height)
            return replace(self, starts=tuple(ends[:-1]), goal=ends[-1])
        slot = pick(random, range(most_obstacles))
        is_different = self.relation is Relation.ONE_WALL_DIFFERENT and slot < len(self.starts) - 1
        is_pit = random.random() < pits and not is_different
        flag = PIT if is_pit else pick(random, (WALL_RIGHT, WALL_BELOW))
        cell = random_cell(random, *self._room_for(flag))
        if slot > len(self.obstacles):  # The first slots are for the walls that differ.
            return self.changed(random, most_obstacles, pits)
        new = Obstacle(cell, flag, slot + 1 if is_different else None)
        return replace(self, obstacles=(*self.obstacles[:slot], new, *self.obstacles[slot + 1 :]))


def pick(random: Random, items: Sequence[Item]) -> Item:
    """One of the items. Unlike `Random.choice`, it is the same in every version of Python."""
    return items[int(random.random() * len(items))]


def random_cell(random: Random, width: int, height: int) -> Cell:
    return pick(random, range(width)), pick(random, range(height))
