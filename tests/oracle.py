"""The labyrinth rules and a breadth-first search, written again as naively as possible."""

from collections import Counter

import numpy as np
from hypothesis import strategies as st

from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import Maze

WAYS = {"U": (0, -1), "D": (0, 1), "L": (-1, 0), "R": (1, 0)}


def walk(maze, cell, move, waits):
    """Where one walker ends up, and whether they fell."""
    (x, y), (dx, dy) = cell, WAYS[move[-1]]
    is_inside = 0 <= x + dx < maze.width and 0 <= y + dy < maze.height
    if not is_inside or (waits and cell == maze.goal):
        return cell, False
    flags = maze.flags[min(y, y + dy) * maze.width + min(x, x + dx)]
    if len(move) == 1 and flags & (1 if dx else 2):
        return cell, False
    if maze.flags[(y + dy) * maze.width + x + dx] & 4:
        return maze.start, True
    return (x + dx, y + dy), False


def shortest(level, start=None, *, falls=True):
    """The optimal length (None without a solution) and the number of optimal solutions."""
    start = start or level.start
    layer = Counter({(start.cells, start.jumps): 1})
    goal, seen, length = tuple(maze.goal for maze in level.mazes), set(layer), 0
    while layer:
        if count := sum(ways for (cells, _), ways in layer.items() if cells == goal):
            return length, count
        following = Counter()
        for (cells, jumps), ways in layer.items():
            for move in [*WAYS, *(f"J{way}" for way in WAYS if jumps)]:
                waits = level.goal_rule == "wait"
                ends = [walk(m, c, move, waits) for m, c in zip(level.mazes, cells, strict=True)]
                state = (tuple(end for end, _ in ends), jumps - (len(move) - 1))
                if state not in seen and (falls or not any(fell for _, fell in ends)):
                    following[state] += ways
        seen.update(following)
        layer, length = following, length + 1
    return None, 0


@st.composite
def mazes(draw, side):
    random = draw(st.randoms(use_true_random=True))
    width, height = random.randint(1, side), random.randint(1, side)
    walls, pits = random.choice([0, 0.15, 0.3]), random.choice([0, 0.08, 0.2])
    chances = (walls, walls, pits)
    flags = [
        sum(1 << bit for bit in range(3) if random.random() < chances[bit])
        for _ in range(width * height)
    ]
    ends = [(random.randrange(width), random.randrange(height)) for _ in range(2)]
    grid = np.array(flags, np.uint8).reshape(height, width)
    return Maze.from_grid(grid, *(ends if random.random() < 0.4 else ()))


@st.composite
def levels(draw):
    count = draw(st.sampled_from([2, 2, 2, 2, 1, 3, 4, 8]))
    side = {1: 7, 2: 7, 3: 4, 4: 3, 8: 2}[count]
    return Labyrinths(
        tuple(draw(mazes(side)) for _ in range(count)),
        jumps=draw(st.sampled_from([0, 0, 1, 3])),
        goal_rule=draw(st.sampled_from(["wait", "wait", "move"])),
    )
