"""The bar above the boards and the dock below them."""

from pygame import FRect

from simlab.app.ui.frame import Frame
from simlab.app.ui.space import CONTROL, GAP, centred, cut_bottom, cut_top


def cut_top_bar(area: FRect) -> FRect:
    return centred(cut_top(area, 56), area.width - 2 * GAP, CONTROL)


def cut_dock(frame: Frame, area: FRect, rows: int) -> list[FRect]:
    """A panel along the bottom of the window, as rows of controls."""
    dock = cut_bottom(area, rows * (CONTROL + GAP / 2) + 1.5 * GAP, 2)
    frame.panel(dock.move_to(top=dock.top - 1, height=1), frame.theme.outline, 0)
    frame.panel(dock.move_to(height=dock.height + 1), frame.theme.panel, 0)
    dock.inflate_ip(-3 * GAP, -2 * GAP)
    return [cut_top(dock, CONTROL, GAP / 2) for _ in range(rows)]
