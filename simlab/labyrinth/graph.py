"""Every reachable state of a level, with the keys between them."""

from collections.abc import Sequence
from itertools import accumulate

from simlab.core.errors import LevelError
from simlab.core.language import Message, translate
from simlab.core.moves import STEPS, Move
from simlab.formats.graphviz import Graph
from simlab.labyrinth.level import WALKERS, Labyrinths, State

MAX_STATES = 2000


def state_graph(level: Labyrinths, solution: Sequence[Move]) -> Graph:
    """The states in breadth-first order. A key that changes nothing gets no edge."""
    graph = Graph()
    states = [level.start]
    numbers = {level.start: 0}
    for tail, state in enumerate(states):
        for move in level.moves if state.jumps else STEPS:
            after = level.step(state, move)
            if after not in numbers:
                numbers[after] = len(states)
                states.append(after)
            if after != state:
                edge = (tail, numbers[after])
                graph.edges[edge] = f"{graph.edges.get(edge, '')} {move}".strip()
        if len(states) > MAX_STATES:
            raise LevelError(Message("graph.too_many_states", limit=MAX_STATES))
    graph.labels = [_label(level, state) for state in states]
    graph.goals = {number for state, number in numbers.items() if level.is_solved(state)}
    passed = accumulate(solution, level.step, initial=level.start)
    graph.route = [numbers[state] for state in passed] if solution else []
    return graph


def _label(level: Labyrinths, state: State) -> str:
    lines = [f"{name} {x},{y}" for name, (x, y) in zip(WALKERS, state.cells, strict=False)]
    if level.jumps:
        lines.append(translate("play.jumps", n=state.jumps))
    return "\n".join(lines)
