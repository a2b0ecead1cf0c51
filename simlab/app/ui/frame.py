"""One frame of the interface: a painter that also places controls."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import pygame
from pygame import FRect

from simlab.app.ui.controls import Action, Commands, Control, Controls, Drag
from simlab.app.ui.painter import BODY, SMALL, Align, Painter
from simlab.app.ui.space import CONTROL, GAP, cut_left, cut_right
from simlab.core.language import translate
from simlab.drawing.canvas import Point
from simlab.drawing.colour import Colour, mix
from simlab.drawing.icons import Icon
from simlab.drawing.theme import Theme

_ICON = 20
_BUTTON_PADDING = 3.5 * GAP
_NARROWEST_ANSWER = 96
_WHEEL_STEP = 64
_SHORTEST_THUMB = 24
_ROOM_ROUND_FOCUS = 12 * GAP
"""How much of a list, above and below together, scrolls into view with the focused row."""


class ButtonStyle(Enum):
    """How much a button stands out. A quiet one has no background."""

    PLAIN = auto()
    QUIET = auto()
    PRIMARY = auto()


@dataclass
class Scroll:
    """How far a list is scrolled, which its screen keeps from frame to frame."""

    offset: float = 0


class Backdrop(NamedTuple):
    """The still part of the last frame, which is still on the surface."""

    key: object
    controls: list[Control]
    texts: list[tuple[str, pygame.Rect]]


class Frame(Painter):
    """A painter that draws buttons and lists, and registers each as a control."""

    def __init__(
        self,
        surface: pygame.Surface,
        scale: float,
        theme: Theme,
        controls: Controls,
        backdrop: Backdrop | None,
    ) -> None:
        super().__init__(surface, scale, theme)
        self.controls = controls
        self.backdrop = backdrop
        self.is_fresh = backdrop is None
        """Whether the surface was cleared. If not, what moves must clear up after itself."""
        self.wants_another = False
        """Whether drawing has left something for the next frame."""
        self.commands: Commands = {}
        """The commands of the screen being drawn, gathered once for all its buttons."""
        self._clip: FRect | None = None
        self.begin_layer()
        if self.is_fresh:
            surface.fill(theme.background)

    def draw_backdrop(self, key: object, draw: Callable[[], None]) -> None:
        """Draw what changes only with `key` or with input, unless it is still there."""
        if self.backdrop and self.backdrop.key == key:
            self.controls.all, self.texts = self.backdrop.controls[:], self.backdrop.texts[:]
            return
        if not self.is_fresh:
            self.is_fresh = True
            self.surface.fill(self.theme.background)
        draw()
        self.backdrop = Backdrop(key, self.controls.all[:], self.texts[:])

    def clear(self, area: FRect, colour: Colour | None = None) -> FRect:
        box = self.pixels(area).clip(self.surface.get_rect())
        self.surface.fill(colour or self.theme.background, box)
        return area

    def begin_layer(self) -> None:
        """Put whatever was drawn so far out of the user's reach."""
        self.controls.all = []
        self.texts = []

    def add(self, control: Control) -> None:
        control.clip = self._clip
        self.controls.all.append(control)

    def background(self, control: Control, colour: Colour | None, radius: float = 10) -> None:
        """Place a control, and draw its background with the focus ring and the hover shade.

        Without a colour, it takes on whatever lies behind it.
        """
        self.add(control)
        is_focused = self.controls.focus == control.name
        is_button = control.action and not control.field
        is_hovered = is_button and control.contains(self.controls.pointer)
        is_bare = colour is None and not is_focused
        if (is_bare and not is_hovered) or not self.is_visible(control.area):
            return
        # Bare controls may touch, so their hover shade leaves room for a neighbour's ring.
        area = control.area.inflate(-8, -8) if is_bare else control.area
        colour = colour or self._colour_behind(area)
        if is_focused:
            self.panel(area.inflate(8, 8), self.theme.text, radius + 4)
            self.panel(area.inflate(3, 3), self.theme.panel, radius + 2)
        if is_hovered:
            colour = mix(colour, self.theme.text, 0.2 if self.controls.held else 0.1)
        self.panel(area, colour, radius)

    def button_width(self, label: str, icon: str = "") -> float:
        if not label:
            return CONTROL
        return self.width_of(label, bold=True) + _BUTTON_PADDING + (_ICON + GAP / 2 if icon else 0)

    def button(
        self,
        name: str,
        area: FRect,
        action: Action | None,
        label: str = "",
        icon: str = "",
        style: ButtonStyle = ButtonStyle.PLAIN,
        tip: str = "",
    ) -> None:
        """Draw a button, which is disabled if it has no action."""
        theme = self.theme
        if style is ButtonStyle.PRIMARY and not action:
            style = ButtonStyle.PLAIN
        ground, ink = {
            ButtonStyle.PLAIN: (theme.button, theme.text),
            ButtonStyle.QUIET: (None, theme.text),
            ButtonStyle.PRIMARY: (theme.accent, theme.on_accent),
        }[style]
        self.background(Control(name, area, action, tip=tip), ground)
        ink = ink if action else mix(theme.button, ink, 0.3)
        content = area.inflate(-GAP, 0)
        if icon and label:
            content.width = min(content.width, self.button_width(label, icon) - _BUTTON_PADDING)
            content.centerx = area.centerx - 2
        if icon:
            place = cut_left(content, _ICON, GAP / 2) if label else area
            self.shape(Icon(icon, ink), place.center, _ICON)
        self.text(label, content, BODY, ink, Align.CENTRE, bold=True)

    def answer_button(
        self, name: str, row: FRect, action: Action | None, *, is_default: bool
    ) -> None:
        """Cut a button off the right of a row, labelled with the text `answer.NAME`."""
        label = translate(f"answer.{name}")
        area = cut_right(row, max(self.button_width(label), _NARROWEST_ANSWER), GAP)
        style = ButtonStyle.PRIMARY if is_default else ButtonStyle.PLAIN
        self.button(name, area, action, label, style=style)

    def _colour_behind(self, area: FRect) -> Colour:
        spot = pygame.Rect(self.pixels(area).center, (1, 1)).clamp(self.surface.get_rect())
        red, green, blue, _ = self.surface.get_at(spot.topleft)
        return red, green, blue

    @contextmanager
    def scrolling(self, area: FRect, height: float, scroll: Scroll) -> Iterator[FRect]:
        """Yield the place of content of this height, of which only `area` shows."""
        most = max(height - area.height, 0)

        def move_to(offset: float) -> None:
            scroll.offset = min(max(offset, 0), most)

        def move_by(distance: float) -> None:
            move_to(scroll.offset + distance)

        def turn_wheel(notches: float, _: Point) -> None:
            move_by(-notches * _WHEEL_STEP)

        move_to(scroll.offset)  # The content may have shrunk.
        self.add(Control("list", area, wheel=turn_wheel, scroll=move_by))
        if most:
            self._scroll_bar(area, height, scroll.offset, move_to)
        self._clip = area
        self.surface.set_clip(self.pixels(area.inflate(GAP + 2, 0)))
        yield FRect(area.left, area.top - scroll.offset, area.width, height)
        self.surface.set_clip(None)
        self._clip = None
        focused = self.controls.named(self.controls.focus)
        if self.controls.focus_has_moved and focused and focused.clip is area:
            room = min(_ROOM_ROUND_FOCUS, area.height - focused.area.height)
            wanted = focused.area.inflate(0, room)
            hidden_below = max(wanted.bottom - area.bottom, 0)
            move_by(min(wanted.top - area.top, hidden_below))
            self.wants_another = True

    def _scroll_bar(
        self, area: FRect, height: float, offset: float, move_to: Callable[[float], None]
    ) -> None:
        track = FRect(area.right + GAP, area.top, 6, area.height)
        length = max(area.height**2 / height, _SHORTEST_THUMB)
        ratio = (height - area.height) / max(area.height - length, 1)

        def drag(event: Drag) -> None:
            move_to((event.position[1] - track.top - length / 2) * ratio)

        self.add(Control("scroll_bar", track.inflate(GAP, 0), drag=drag))
        thumb = FRect(track.left, track.top + offset / ratio, track.width, length)
        self.panel(thumb, mix(self.theme.outline, self.theme.muted, 0.3), 3)

    def show_tip(self) -> None:
        """Name the control that the pointer or the focus rests on, unless it was just clicked."""
        hovered = next(iter(self.controls.under_pointer()), None)
        focused = self.controls.named(self.controls.focus)
        control = next((c for c in (hovered, focused) if c and c.tip), None)
        was_clicked = control is hovered and self.controls.pointer == self.controls.last_click
        if control is None or was_clicked:
            return
        box = FRect(0, 0, self.width_of(control.tip, SMALL) + 2 * GAP, 28)
        box.midbottom = (control.area.centerx, control.area.top - GAP)
        if box.top < 0:
            box.top = control.area.bottom + GAP
        box.clamp_ip(self.area.inflate(-GAP, -GAP))
        self.panel(box, self.theme.text, 6)
        self.text(control.tip, box, SMALL, self.theme.background, Align.CENTRE)
        self.texts.pop()  # A tip floats over other text by design.
