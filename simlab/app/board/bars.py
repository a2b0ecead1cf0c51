"""The bar above the boards, the dock below them, and the number before a level's title."""

from pygame import FRect

from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import Align
from simlab.app.ui.space import CONTROL, GAP, centred, cut_bottom, cut_left, cut_top
from simlab.core.campaign import Entry

DOCK = CONTROL + 1.5 * GAP


def cut_top_bar(area: FRect) -> FRect:
    return centred(cut_top(area, 56), area.width - 2 * GAP, CONTROL)


def cut_number(frame: Frame, row: FRect, entry: Entry | None, size: float) -> None:
    """Cut a level's number on the campaign, if it has one, off the left of a row."""
    if entry and entry.number:
        box = centred(cut_left(row, 1.8 * size, size / 2), 1.8 * size, 1.5 * size)
        frame.panel(box, frame.theme.chapter_colour(entry.chapter), 6)
        frame.text(str(entry.number), box, size, frame.theme.on_accent, Align.CENTRE, bold=True)


def cut_dock(frame: Frame, area: FRect) -> FRect:
    """A panel along the bottom of the window, as a row for controls."""
    dock = cut_bottom(area, DOCK, 2)
    frame.panel(dock.move_to(top=dock.top - 1, height=1), frame.theme.outline, 0)
    frame.panel(dock.move_to(height=dock.height + 1), frame.theme.panel, 0)
    return centred(dock, dock.width - 3 * GAP, CONTROL)
