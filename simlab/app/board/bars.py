"""The bar above the boards and the dock below them."""

from pygame import FRect

from simlab.app.ui.frame import Frame
from simlab.app.ui.space import CONTROL, GAP, centred, cut_bottom, cut_top

DOCK = CONTROL + 1.5 * GAP


def cut_top_bar(area: FRect) -> FRect:
    return centred(cut_top(area, 56), area.width - 2 * GAP, CONTROL)


def cut_dock(frame: Frame, area: FRect) -> FRect:
    """A panel along the bottom of the window, as a row for controls."""
    dock = cut_bottom(area, DOCK, 2)
    frame.panel(dock.move_to(top=dock.top - 1, height=1), frame.theme.outline, 0)
    frame.panel(dock.move_to(height=dock.height + 1), frame.theme.panel, 0)
    return centred(dock, dock.width - 3 * GAP, CONTROL)
