"""The simple ways to play, read generously, with the oracle's own rules."""

from itertools import product

from oracle import WAYS, walk


def moves_with(jumps):
    return [*WAYS, *(f"J{way}" for way in WAYS if jumps)]


def distances(level, maze):
    """From each cell with each number of jumps, the moves that one walker needs alone."""
    places = list(product(product(range(maze.width), range(maze.height)), range(level.jumps + 1)))
    ahead = {
        (cell, jumps): [
            (walk(maze, cell, m, True)[0], jumps - len(m) + 1) for m in moves_with(jumps)
        ]
        for cell, jumps in places
    }
    found, length = {place: 0 for place in places if place[0] == maze.goal}, 0
    while layer := [p for p in places if p not in found and any(q in found for q in ahead[p])]:
        length += 1
        found |= dict.fromkeys(layer, length)
    return {place: found.get(place, 10**6) for place in places}


def successors(level, cells, jumps):
    waits = level.goal_rule == "wait"
    for move in moves_with(jumps):
        ends = (
            walk(maze, cell, move, waits) for maze, cell in zip(level.mazes, cells, strict=True)
        )
        yield tuple(end for end, _ in ends), jumps - len(move) + 1


def fewest_moves(level, options):
    """`options` gives what may follow a position: cells, jumps left, and whose turn it is."""
    layer = {(level.start.cells, level.jumps, None)}
    seen, length = set(layer), 0
    while layer:
        if any(cells == tuple(maze.goal for maze in level.mazes) for cells, _, _ in layer):
            return length
        layer = {after for position in layer for after in options(*position)} - seen
        seen |= layer
        length += 1
    return None


def taking_turns(level):
    """Walkers go home one at a time, in any order and as often as needed, by any shortest route.

    A route may use any part of the jumps that are left.
    """
    alone = [distances(level, maze) for maze in level.mazes]

    def options(cells, jumps, leader):
        away = [walker for walker, maze in enumerate(level.mazes) if cells[walker] != maze.goal]
        for walker, (ends, left) in product(away, successors(level, cells, jumps)):
            own, spent = alone[walker], jumps - left
            budgets = range(spent, jumps + 1)
            is_nearer = any(
                own[ends[walker], b - spent] < own[cells[walker], b] < 10**6 for b in budgets
            )
            if is_nearer and (walker == leader or leader not in away):
                yield ends, left, walker

    return fewest_moves(level, options)


def greedily(level, total=sum):
    """Always a move that leaves the least total distance, whichever way ties are broken."""
    alone = [distances(level, maze) for maze in level.mazes]

    def options(cells, jumps, _):
        scores = {
            (ends, left, None): total(own[end, left] for own, end in zip(alone, ends, strict=True))
            for ends, left in successors(level, cells, jumps)
            if ends != cells
        }
        return [position for position, score in scores.items() if score == min(scores.values())]

    return fewest_moves(level, options)
