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
    """The graph of walks that pass no other battery, and that some charge is enough for."""
    start = level.start
    graph = Graph()
    too_large = LevelError(Message("graph.too_many_walks", batteries=MAX_DRAWN, walks=MAX_WALKS))
    if len(level.batteries) > MAX_DRAWN:
        raise too_large
    charges = (start.charge, *start.charges)
    for tail, cell in enumerate((start.robot, *level.batteries)):
        is_robot = tail == 0
        label = f"{cell[0] + 1},{cell[1] + 1}\n{charges[tail]}"
        graph.labels.append(f"{translate('rally.name')} {label}" if is_robot else label)
        reach = start.charge if is_robot else max(charges)
        routes = routes_from(level, cell, reach, level.battery_at)
        for head, battery in enumerate(level.batteries, 1):
            if battery in routes:
                graph.edges[tail, head] = str(routes[battery].cost)
        if len(graph.edges) > MAX_WALKS:
            raise too_large
    cells = [state.robot for state in accumulate(solution, level.step, initial=start)]
    stops = [level.battery_at[cell] + 1 for cell in cells if cell in level.battery_at]
    graph.route = [0, *stops] if solution else []
    return graph
