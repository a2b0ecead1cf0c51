"""Arranging a level's boards in a grid."""

import math
from collections.abc import Sequence

from simlab.drawing.canvas import Box
from simlab.drawing.renderer import MARGIN, Size

_SIMILAR_CELLS = 2.2
"""A board keeps the common cell size unless its slot allows cells this many times as large."""
_PAIR_BONUS = 1.25
"""People expect two boards side by side, so stacking them must make cells this much larger."""


def arrange(boards: Sequence[Size], area: Box, gap: float, heading: float) -> list[Box]:
    """Equal slots in the grid that makes the cells largest, each with room for a heading above."""

    def slots(columns: int) -> list[Box]:
        rows = math.ceil(len(boards) / columns)
        width = (area[2] - gap * (columns - 1)) / columns
        height = (area[3] - gap / 2 * (rows - 1)) / rows
        found = []
        for index in range(len(boards)):
            row, column = divmod(index, columns)
            missing = columns - min(columns, len(boards) - row * columns)
            left = area[0] + (column + missing / 2) * (width + gap)
            top = area[1] + row * (height + gap / 2) + heading
            found.append((left, top, max(width, 1), max(height - heading, 1)))
        return found

    def merit(columns: int) -> float:
        is_pair_in_a_row = len(boards) == 2 and columns == 2
        bonus = _PAIR_BONUS if is_pair_in_a_row else 1
        return bonus * min(map(_fit, boards, slots(columns)))

    return slots(max(range(1, len(boards) + 1), key=merit))


def cell_sizes(boards: Sequence[Size], slots: Sequence[Box], largest: float) -> list[float]:
    """Each board's cell size: the same for all, except one that would be lost in its slot."""
    fits = [min(fit, largest) for fit in map(_fit, boards, slots)]
    common = min(fits)
    return [common if fit < _SIMILAR_CELLS * common else max(common, fit * 0.7) for fit in fits]


def _fit(board: Size, slot: Box) -> float:
    return min(slot[2] / (board[0] + 2 * MARGIN), slot[3] / (board[1] + 2 * MARGIN))
