"""A level as a network. Every rule ends here: the searches know no wall, pit, goal or jump.

A node is one walker on one cell with some number of jumps left: one jump level of nodes per number.
"""

from itertools import accumulate

import numpy as np
from numpy.typing import NDArray

from simlab.core.moves import Cell, Move
from simlab.labyrinth.level import GoalRule, Labyrinths, State
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze
from simlab.labyrinth.search.network import FAR, Adjacency, Network
from simlab.native import Bytes, Int32s, Runner, kernel


class Tables(Network):
    """A level's network. A move leads to exactly one node, so `forward.links` is a plain table."""

    def __init__(self, level: Labyrinths, state: State, run: Runner) -> None:
        self.level = level
        self.run = run
        self.moves = level.moves if state.jumps else level.moves[:4]
        self._jump_levels = state.jumps + 1
        numbered = list(map(self._number, level.mazes, state.cells))
        self._cells = [cells for cells, _ in numbered]
        self.offsets = [0, *accumulate(len(cells) * self._jump_levels for cells in self._cells)]
        forward = self._join([steps for _, steps in numbered])
        origins = self._rows([0] * len(level.mazes))
        goals = self._rows(list(map(_goal_position, level.mazes, self._cells)))
        super().__init__(run, forward, self.offsets, origins, goals)

    @property
    def steps(self) -> Int32s:
        """The next node, indexed [node, move]."""
        return self.forward.links[:-2].reshape(self.nodes, -1)

    @property
    def longest_route(self) -> int:
        """The most moves that any one walker needs alone."""
        return int(self.to_goal[self.origin].max())

    def cell_indices(self, walker: int) -> Int32s:
        """The flat cell index of each of a walker's nodes."""
        return np.tile(self._cells[walker], self._jump_levels)

    def cell_of(self, walker: int, node: int) -> Cell:
        cells = self._cells[walker]
        index = int(cells[(node - self.offsets[walker]) % len(cells)])
        y, x = divmod(index, self.level.mazes[walker].width)
        return x, y

    def _number(self, maze: Maze, origin: Cell) -> tuple[Int32s, Int32s]:
        """Number cells depth-first, so that neighbours are close in memory."""
        count = maze.width * maze.height
        zeros = self.run.memory.zeros
        steps = zeros(count * len(self.moves), np.int32).reshape(count, -1)
        for index, move in enumerate(self.moves):
            steps[:, index] = cell_steps(maze, move, self.level.goal_rule)
        numbers, cells = zeros(count, np.int32), zeros(count, np.int32)
        stack = zeros(4 * count + 1, np.int32)
        root = origin[1] * maze.width + origin[0]
        goal = maze.goal[1] * maze.width + maze.goal[0]
        # A jump can lead anywhere. Without one, only the goal needs a number even if cut off.
        others = (0, count) if self._jump_levels > 1 else (goal, goal + 1)
        found = self.run(
            _number_cells, steps, len(self.moves), root, *others, numbers, cells, stack
        )
        cells = cells[:found]
        return cells, (numbers - 1).take(steps.take(cells, axis=0))

    def _join(self, mazes: list[Int32s]) -> Adjacency:
        """One graph of all the mazes' steps, with a copy for each number of jumps left."""
        width = len(self.moves)
        links = self.run.memory.zeros(self.offsets[-1] * width + 2, np.int32)
        table = links[:-2].reshape(-1, width)
        for offset, steps in zip(self.offsets, mazes, strict=False):
            for jumps in range(self._jump_levels):
                self.run.context.check()
                base = offset + jumps * len(steps)
                jump_level = table[base : base + len(steps)]
                np.add(steps, base, out=jump_level)
                if jumps:
                    jump_level[:, 4:] -= len(steps)
                else:  # A jump without budget changes nothing, so no shortest solution has one.
                    jump_level[:, 4:] = np.arange(base, base + len(steps))[:, None]
        first = self.run.memory.zeros(table.size + 1, np.int32)
        self.run(_count_up, first, len(first))
        return Adjacency(first, links, width)

    def _rows(self, positions: list[int]) -> Int32s:
        """The state with the walkers at these positions, for each number of jumps left."""
        jump_levels = np.outer(range(self._jump_levels), [len(cells) for cells in self._cells])
        return np.array(jump_levels + self.offsets[:-1] + np.array(positions), np.int32)

    def reaches_goal(self, walker: int) -> bool:
        maze = self.level.mazes[walker]
        return bool(self.reachable(walker)[maze.goal[::-1]])

    def reachable(self, walker: int) -> NDArray[np.bool_]:
        """The cells that a walker can get to, indexed [y, x]."""
        maze = self.level.mazes[walker]
        grid = np.zeros(len(maze.flags), np.bool_)
        is_reached = self.from_origin[self.nodes_of(walker)] < FAR
        grid[self.cell_indices(walker)[is_reached]] = True
        return grid.reshape(maze.height, maze.width)

    def spell(self, route: Bytes) -> tuple[Move, ...]:
        return tuple(map(self.moves.__getitem__, route.tolist()))


def _goal_position(maze: Maze, cells: Int32s) -> int:
    return int(np.argmax(cells == maze.goal[1] * maze.width + maze.goal[0]))


def cell_steps(maze: Maze, move: Move, goal_rule: GoalRule) -> Int32s:
    """Where a move leads from each cell, by flat index."""
    grid = maze.grid
    dx, dy = move.offset
    here = np.arange(grid.size, dtype=np.int32).reshape(grid.shape)
    landing = np.where(grid & PIT, here[maze.start[::-1]], here)
    before, after = (np.s_[:, :-1], np.s_[:, 1:]) if dx else (np.s_[:-1, :], np.s_[1:, :])
    source, target = (before, after) if dx + dy > 0 else (after, before)
    wall = WALL_RIGHT if dx else WALL_BELOW
    is_blocked = False if move.is_jump else grid[before] & wall
    steps = here.copy()
    steps[source] = np.where(is_blocked, here[source], landing[target])
    if goal_rule is GoalRule.WAIT:
        steps[maze.goal[::-1]] = here[maze.goal[::-1]]
    return steps.ravel()


@kernel
def _number_cells(
    steps: Int32s,
    moves: int,
    root: int,
    low: int,
    high: int,
    numbers: Int32s,
    cells: Int32s,
    stack: Int32s,
) -> int:
    """Number, from 1, all that can be walked to from `root` or from the cells `low` to `high`."""
    found = 0
    for other in range(low - 1, high):
        stack[0] = root if other < low else other
        height = 1
        while height:
            height -= 1
            cell = stack[height]
            if numbers[cell] == 0:
                cells[found] = cell
                found += 1
                numbers[cell] = found
                for move in range(4):
                    stack[height] = steps[cell * moves + move]
                    height += numbers[stack[height]] == 0
    return found


@kernel
def _count_up(values: Int32s, count: int) -> int:
    for index in range(count):
        values[index] = index
    return 0
