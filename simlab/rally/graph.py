"""The robot and the batteries of a board, with the shortest walks between them."""

from collections.abc import Sequence
from itertools import accumulate

from simlab.core.errors import LevelError
from simlab.core.language import Message, translate
from simlab.core.moves import Move
from simlab.formats.graphviz import Graph
from simlab.rally.level import Rally
from simlab.rally.routes import routes_from

MAX_DRAWN = 150
MAX_WALKS = 3000


def walk_graph(level: Rally, solution: Sequence[Move]) -> Graph:
    """A walk passes no other battery, and is no longer than the largest charge."""
    start, graph = level.start, Graph()
    too_large = LevelError(Message("graph.too_many_walks", batteries=MAX_DRAWN, walks=MAX_WALKS))
    if len(level.batteries) > MAX_DRAWN:
        raise too_large
    charges = (start.charge, *start.charges)
    for tail, (cell, charge) in enumerate(
        zip((start.robot, *level.batteries), charges, strict=True)
    ):
        name = f"{translate('rally.name')} " * (tail == 0)
        graph.labels.append(f"{name}{cell[0] + 1},{cell[1] + 1}\n{charge}")
        routes = routes_from(level, cell, max(charges) if tail else charge, level.battery_at)
        for head, battery in enumerate(level.batteries, 1):
            if battery in routes:
                graph.edges[tail, head] = str(routes[battery].cost)
        if len(graph.edges) > MAX_WALKS:
            raise too_large
    cells = [state.robot for state in accumulate(solution, level.step, initial=start)]
    stops = [level.battery_at[cell] + 1 for cell in cells if cell in level.battery_at]
    graph.path = [0, *stops] if solution else []
    return graph
