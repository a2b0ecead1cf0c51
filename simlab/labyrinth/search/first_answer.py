"""A valid solution without any kernel, for while the compiler works or when time is up.

It is what `guesses.one_after_another` finds, in plain Python.
"""

from simlab.core.moves import STEPS, Move
from simlab.labyrinth.level import Labyrinths, State
from simlab.labyrinth.search.tables import cell_steps

MOST_CELLS = 300_000
"""A level with more cells takes longer than a second, during which nothing can stop it."""


def first_answer(level: Labyrinths, state: State) -> tuple[Move, ...] | None:
    moves: list[Move] = []
    for walker in range(len(level.mazes)):
        route = _shortest_route(level, walker, state)
        if route is None:
            return None
        for move in route:
            state = level.step(state, move)
        moves += route
    return tuple(moves) if level.is_solved(state) else None


def _shortest_route(level: Labyrinths, walker: int, state: State) -> list[Move] | None:
    maze = level.mazes[walker]
    steps = [cell_steps(maze, move, level.goal_rule).data for move in STEPS]
    start, goal = (y * maze.width + x for x, y in (state.cells[walker], maze.goal))
    parents = {start: start}
    queue = [start]
    for cell in queue:
        for step in steps:
            if (neighbour := step[cell]) not in parents:
                parents[neighbour] = cell
                queue.append(neighbour)
    if goal not in parents:
        return None
    route = []
    cell = goal
    while cell != start:
        neighbours = [step[parents[cell]] for step in steps]
        route.append(STEPS[neighbours.index(cell)])
        cell = parents[cell]
    return route[::-1]
