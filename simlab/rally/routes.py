"""The cheapest ways from one cell, over free cells and through teleporters."""

import heapq
from collections.abc import Container
from typing import NamedTuple

from simlab.core.moves import STEPS, Cell
from simlab.rally.level import Rally


class Approach(NamedTuple):
    """The cheapest way into a cell."""

    cost: int
    came_from: Cell | None


def routes_from(
    level: Rally, origin: Cell, charge: int, batteries: Container[Cell]
) -> dict[Cell, Approach]:
    """Every other cell within a charge. A route ends at the first of `batteries` that it enters."""
    routes: dict[Cell, Approach] = {}
    queue: list[tuple[int, Cell, Cell | None]] = [(0, origin, None)]
    while queue:
        cost, cell, came_from = heapq.heappop(queue)
        if cell in routes:
            continue
        routes[cell] = Approach(cost, came_from)
        if cell in batteries and cell != origin:
            continue
        ends = filter(level.contains, (move.applied_to(cell) for move in STEPS))
        onward = [(2, level.partners[end]) if end in level.partners else (1, end) for end in ends]
        if cell in level.partners:
            onward.append((1, level.partners[cell]))
        for price, end in onward:
            if cost + price <= charge and end not in routes:
                heapq.heappush(queue, (cost + price, end, cell))
    del routes[origin]
    return routes
