"""What can be clicked or focused in the last frame, and what the mouse and keys do to it."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from pygame import FRect

from simlab.app.ui.field import Field
from simlab.drawing.canvas import Point

Action = Callable[[], object]
Commands = dict[str, Action | None]
"""What each command does now; None if it cannot be used."""
_SLIP = 10
"""How far a finger may slip on a list before a tap becomes a drag."""


class DragPhase(Enum):
    PRESS = auto()
    MOVE = auto()
    RELEASE = auto()
    CANCEL = auto()
    """The drag was broken off, as by a key."""


class Drag(NamedTuple):
    phase: DragPhase
    position: Point
    is_secondary: bool
    """Whether it is with another than the left button."""


@dataclass
class Control:
    name: str
    area: FRect
    action: Action | None = None
    """What a click or Enter does. Only a control with an action takes the focus."""
    drag: Callable[[Drag], object] | None = None
    wheel: Callable[[float, Point], object] | None = None
    scroll: Callable[[float], None] | None = None
    """For a list: scroll down by a distance."""
    adjust: Callable[[int], object] | None = None
    """What the left and right keys do while it has the focus."""
    submit: Action | None = None
    """What Enter does instead of the action."""
    field: Field | None = None
    """What takes typing while it has the focus."""
    takes_focus: bool = True
    tip: str = ""
    clip: FRect | None = None

    def contains(self, point: Point) -> bool:
        return self.area.collidepoint(point) and (not self.clip or self.clip.collidepoint(point))


class Controls:
    """The controls of the top screen, the pointer and the focus."""

    def __init__(self) -> None:
        self.all: list[Control] = []
        self.pointer: Point = (-1, -1)
        self.focus: str | None = None
        self.focus_has_moved = False
        self.last_click: Point | None = None
        self._held: tuple[Control, int] | None = None

    def named(self, name: str | None) -> Control | None:
        return next((control for control in self.all if control.name == name), None)

    def under_pointer(self) -> list[Control]:
        """Topmost first."""
        return [control for control in reversed(self.all) if control.contains(self.pointer)]

    @property
    def held(self) -> str | None:
        return self._held[0].name if self._held else None

    def press(self, button: int) -> None:
        self.last_click = self.pointer
        hits = (c for c in self.under_pointer() if c.drag or c.scroll or (c.action and button == 1))
        if not self._held and (control := next(hits, None)):
            self._held = (control, button)
            self._drag(DragPhase.PRESS)

    def move(self, position: Point) -> None:
        before, self.pointer = self.pointer, position
        self._drag(DragPhase.MOVE)
        if self._held and not self._held[0].drag:
            self._drag_list(*self._held, before[1] - position[1])

    def _drag_list(self, held: Control, button: int, distance: float) -> None:
        assert self.last_click
        slip = self.last_click[1] - self.pointer[1]
        if held.scroll:
            held.scroll(distance)
        elif held.clip and abs(slip) > _SLIP and self._list and self._list.scroll:
            self._held = (self._list, button)
            self._list.scroll(slip)

    @property
    def _list(self) -> Control | None:
        return next((control for control in self.all if control.scroll), None)

    def turn_page(self, pages: int) -> None:
        """Scroll the list, and take the focus along if it is in there."""
        listing, focused = self._list, self.named(self.focus)
        if not (listing and listing.scroll):
            return
        distance = pages * 0.85 * listing.area.height
        listing.scroll(distance)
        if focused and focused.clip and focused in self._focusable:
            x, y = focused.area.centerx, focused.area.centery + distance
            rows = (control for control in self._focusable if control.clip)
            nearest = min(rows, key=lambda c: (abs(c.area.centery - y), abs(c.area.centerx - x)))
            self.set_focus(nearest.name)

    def release(self, button: int) -> None:
        if not self._held or self._held[1] != button:
            return
        control = self.named(self.held)
        self.let_go(DragPhase.RELEASE)
        if control and control.action and not control.drag and control.contains(self.pointer):
            control.action()

    def let_go(self, phase: DragPhase = DragPhase.CANCEL) -> None:
        held, self._held = self._held, None
        if held and held[0].drag:
            held[0].drag(Drag(phase, self.pointer, held[1] != 1))

    def _drag(self, phase: DragPhase) -> None:
        if self._held and (drag := self._held[0].drag):
            drag(Drag(phase, self.pointer, self._held[1] != 1))

    def turn_wheel(self, amount: float) -> None:
        wheels = (control.wheel for control in self.under_pointer() if control.wheel)
        if wheel := next(wheels, None):
            wheel(amount, self.pointer)

    @property
    def _focusable(self) -> list[Control]:
        return [control for control in self.all if control.action and control.takes_focus]

    def set_focus(self, name: str | None) -> None:
        self.focus, self.focus_has_moved = name, True

    def cycle_focus(self, step: int) -> None:
        names = [control.name for control in self._focusable]
        if names:
            index = names.index(self.focus) + step if self.focus in names else min(step, 0)
            self.set_focus(names[index % len(names)])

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
    a, b = start.area, end.area
    gap_x, gap_y = max(b.left - a.right, a.left - b.right), max(b.top - a.bottom, a.top - b.bottom)
    along, across = (gap_x, gap_y) if dx else (gap_y, gap_x)
    if along < -1 or (b.centerx - a.centerx) * dx + (b.centery - a.centery) * dy <= 0:
        return None
    # A scrolling list is left only at its end, though other controls may lie over its hidden part.
    return end.clip != start.clip, along + (8 if dx else 0.2) * max(across + 8, 0)
