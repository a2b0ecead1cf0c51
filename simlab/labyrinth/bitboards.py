"""A breadth-first search for tiny levels, which needs no compiler and almost no preparation.

A set of states is one integer with a bit for each state. A state's number has one digit for each
walker, their cell, so a move shifts whole groups of bits at once.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from simlab.core.moves import STEPS, Move
from simlab.labyrinth.level import GoalRule
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

Shifts = list[tuple[int, int]]
"""What a move does to one walker: sets of states, each with how far its bits are shifted."""


class _Walker(NamedTuple):
    """One walker's part in the search."""

    start: int
    goal: int
    steps: list[Shifts]
    jumps: list[Shifts]


def optimum(
    mazes: Sequence[Maze], jumps: int, goal_rule: GoalRule, *, may_fall: bool = True
) -> int | None:
    """The fewest moves that solve mazes of one size, or None if no moves do."""
    walkers = [
        _walker(maze, digit, len(mazes), jumps > 0, goal_rule, may_fall)
        for digit, maze in enumerate(mazes)
    ]
    steps = list(zip(*(walker.steps for walker in walkers), strict=True))
    leaps = list(zip(*(walker.jumps for walker in walkers), strict=True))
    goal = 1 << sum(walker.goal for walker in walkers)
    layer = [1 << sum(walker.start for walker in walkers)] + [0] * jumps  # By jumps used.
    seen = layer.copy()
    length = 0
    while any(layer):
        if any(states & goal for states in layer):
            return length
        jumped = 0
        for used, states in enumerate(layer):
            layer[used] = (_successors(states, steps) | jumped) & ~seen[used]
            seen[used] |= layer[used]
            jumped = _successors(states, leaps) if used < jumps else 0
        length += 1
    return None


def _successors(states: int, moves: list[tuple[Shifts, ...]]) -> int:
    if not states:
        return 0
    following = 0
    for move in moves:
        before = states
        for shifts in move:
            after = 0
            for group, shift in shifts:
                moved = before & group
                after |= moved << shift if shift >= 0 else moved >> -shift
            before = after
        following |= before
    return following


def _walker(
    maze: Maze, digit: int, digits: int, may_jump: bool, goal_rule: GoalRule, may_fall: bool
) -> _Walker:
    width = maze.width
    stride = len(maze.flags) ** digit
    start, goal = (y * width + x for x, y in (maze.start, maze.goal))
    on_cell, everywhere, inside = _masks(width, maze.height, digit, digits)
    marked = [(cell, flags) for cell, flags in enumerate(maze.flags) if flags]
    pits = [cell for cell, flags in marked if flags & PIT]
    waiting = on_cell[goal] if goal_rule is GoalRule.WAIT else 0

    def shifts(move: Move, *, is_jump: bool) -> Shifts:
        dx, dy = move.offset
        ahead = dy * width + dx
        wall = WALL_RIGHT if dx else WALL_BELOW
        moving = inside[move] & ~waiting
        for cell, flags in marked:
            if flags & wall and not is_jump:
                moving &= ~on_cell[cell if ahead > 0 else cell - ahead]
        found = [(everywhere ^ moving, 0)]
        for edge in (pit - ahead for pit in pits):
            if edge in range(len(on_cell)) and moving & on_cell[edge]:
                moving ^= on_cell[edge]
                if may_fall:
                    found.append((on_cell[edge], (start - edge) * stride))
        return [*found, (moving, ahead * stride)]

    steps = [shifts(move, is_jump=False) for move in STEPS]
    jumps = [shifts(move, is_jump=True) for move in STEPS] if may_jump else []
    return _Walker(start * stride, goal * stride, steps, jumps)


@lru_cache(maxsize=16)
def _masks(
    width: int, height: int, digit: int, digits: int
) -> tuple[list[int], int, dict[Move, int]]:
    """The states with a walker on each cell, all states, and those where no border stops a move."""
    cells = width * height
    stride = cells**digit
    on_first = sum(((1 << stride) - 1) << at for at in range(0, cells**digits, stride * cells))
    on_cell = [on_first << cell * stride for cell in range(cells)]
    inside = dict.fromkeys(STEPS, 0)
    for move in STEPS:
        for cell, states in enumerate(on_cell):
            x, y = move.applied_to((cell % width, cell // width))
            if x in range(width) and y in range(height):
                inside[move] |= states
    return on_cell, sum(on_cell), inside
