"""What can be clicked or focused in the last frame, and what the mouse and keys do to it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from pygame import BUTTON_LEFT, FRect

from simlab.app.ui.field import Field
from simlab.app.ui.space import GAP
from simlab.drawing.canvas import Point

Action = Callable[[], object]
Commands = dict[str, Action | None]
"""What each command does now; None if it cannot be used."""
_SLIP = 10
"""How far a finger may slip on a list before a tap becomes a drag."""
_PAGE_SHARE = 0.85
"""How much of a list's height one page scrolls. The rest stays in view, to keep one's place."""
NOWHERE: Point = (-1, -1)
"""The pointer's position while it is outside the window."""


class DragPhase(Enum):
    """How far a drag has come."""

    PRESS = auto()
    MOVE = auto()
    RELEASE = auto()
    CANCEL = auto()
    """The drag was broken off, as by a key."""


class Drag(NamedTuple):
    """One event of a drag with the mouse or a finger."""

    phase: DragPhase
    position: Point
    is_secondary: bool
    """Whether it is with another than the left button."""


@dataclass
class Control:
    """An area of the window, and how it responds to input."""

    name: str
    area: FRect
    action: Action | None = None
    """What a click or Enter does. Only a control with an action takes the focus."""
    drag: Callable[[Drag], object] | None = None
    wheel: Callable[[float, Point], object] | None = None
    scroll: Callable[[float], None] | None = None
    """What scrolls a list down by a distance. Only a list has it."""
    adjust: Callable[[int], object] | None = None
    """What the left and right keys do while it has the focus."""
    submit: Action | None = None
    """What Enter does instead of the action."""
    field: Field | None = None
    """What takes typing while it has the focus."""
    takes_focus: bool = True
    tip: str = ""
    clip: FRect | None = None
    """The visible part of the list that it lies in, if it does."""

    def contains(self, point: Point) -> bool:
        return self.area.collidepoint(point) and (not self.clip or self.clip.collidepoint(point))


class Controls:
    """The controls of the top screen, the pointer and the focus."""

    def __init__(self) -> None:
        self.all: list[Control] = []
        self.pointer = NOWHERE
        self.focus: str | None = None
        self.focus_has_moved = False
        self.last_click: Point | None = None
        self._held: Control | None = None
        self._held_button = BUTTON_LEFT

    def named(self, name: str | None) -> Control | None:
        return next((control for control in self.all if control.name == name), None)

    def under_pointer(self) -> list[Control]:
        """The controls under the pointer, topmost first."""
        return [control for control in reversed(self.all) if control.contains(self.pointer)]

    @property
    def held(self) -> str | None:
        return self._held.name if self._held else None

    def press(self, button: int) -> None:
        self.last_click = self.pointer
        is_left = button == BUTTON_LEFT
        hits = (c for c in self.under_pointer() if c.drag or c.scroll or (c.action and is_left))
        if not self._held and (control := next(hits, None)):
            self._held, self._held_button = control, button
            self._drag(control, DragPhase.PRESS)

    def move(self, position: Point) -> None:
        rise = self.pointer[1] - position[1]
        self.pointer = position
        if self._held and self._held.drag:
            self._drag(self._held, DragPhase.MOVE)
        elif self._held:
            self._drag_list(self._held, rise)

    def _drag_list(self, held: Control, rise: float) -> None:
        """Scroll a held list. A held row hands over to its list once the pointer has slipped."""
        assert self.last_click
        slip = self.last_click[1] - self.pointer[1]
        if held.scroll:
            held.scroll(rise)
        elif held.clip and abs(slip) > _SLIP and self._list and self._list.scroll:
            self._held = self._list
            self._list.scroll(slip)

    @property
    def _list(self) -> Control | None:
        return next((control for control in self.all if control.scroll), None)

    def turn_page(self, pages: int) -> None:
        """Scroll the list, and take the focus along if it is in there."""
        listing = self._list
        focused = self.named(self.focus)
        if not (listing and listing.scroll):
            return
        distance = pages * _PAGE_SHARE * listing.area.height
        listing.scroll(distance)
        if focused and focused.clip and focused in self._focusable:
            x, y = focused.area.centerx, focused.area.centery + distance
            rows = (control for control in self._focusable if control.clip)
            nearest = min(rows, key=lambda c: (abs(c.area.centery - y), abs(c.area.centerx - x)))
            self.set_focus(nearest.name)

    def release(self, button: int) -> None:
        if not self._held or self._held_button != button:
            return
        control = self.named(self.held)
        self.let_go(DragPhase.RELEASE)
        if control and control.action and not control.drag and control.contains(self.pointer):
            control.action()

    def let_go(self, phase: DragPhase = DragPhase.CANCEL) -> None:
        held, self._held = self._held, None
        if held:
            self._drag(held, phase)

    def _drag(self, control: Control, phase: DragPhase) -> None:
        if control.drag:
            control.drag(Drag(phase, self.pointer, is_secondary=self._held_button != BUTTON_LEFT))

    def turn_wheel(self, amount: float) -> None:
        wheels = (control.wheel for control in self.under_pointer() if control.wheel)
        if wheel := next(wheels, None):
            wheel(amount, self.pointer)

    @property
    def _focusable(self) -> list[Control]:
        return [control for control in self.all if control.action and control.takes_focus]

    def set_focus(self, name: str | None) -> None:
        self.focus = name
        self.focus_has_moved = True

    def cycle_focus(self, step: int) -> None:
        names = [control.name for control in self._focusable]
        if self.focus in names:
            self.set_focus(names[(names.index(self.focus) + step) % len(names)])
        elif names:
            self.set_focus(names[0] if step > 0 else names[-1])

    def steer_focus(self, dx: int, dy: int) -> None:
        """Move the focus to the nearest control in a direction, or adjust the focused one."""
        current = self.named(self.focus)
        if current is None:
            self.cycle_focus(1)
        elif current.adjust and dx:
            current.adjust(dx)
        else:
            costs = {c.name: _cost(current, c, dx, dy) for c in self._focusable}
            ahead = {name: cost for name, cost in costs.items() if cost is not None}
            self.set_focus(min(ahead, key=ahead.__getitem__, default=current.name))


def _cost(start: Control, end: Control, dx: int, dy: int) -> tuple[bool, float] | None:
    """How far the focus would have to go in a direction; None if `end` does not lie that way."""
    a, b = start.area, end.area
    gap_x = max(b.left - a.right, a.left - b.right)
    gap_y = max(b.top - a.bottom, a.top - b.bottom)
    along, across = (gap_x, gap_y) if dx else (gap_y, gap_x)
    overlaps = along < -1
    is_ahead = (b.centerx - a.centerx) * dx + (b.centery - a.centery) * dy > 0
    if overlaps or not is_ahead:
        return None
    # A scrolling list is left only at its end, though other controls may lie over its hidden part.
    changes_list = end.clip != start.clip
    # Left and right keep to their row, while up and down take the next row wherever it begins.
    weight_across = 8 if dx else 0.2
    return changes_list, along + weight_across * max(across + GAP, 0)
