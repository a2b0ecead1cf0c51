"""The operating system's window, and the one scale factor that all layout follows."""

import contextlib
from dataclasses import asdict, dataclass
from typing import Any

import pygame

from simlab.app.ui.desktop import desktop_scale, open_display
from simlab.app.ui.keyboard import layout
from simlab.drawing.canvas import Point
from simlab.drawing.fonts import one_line

_REFERENCE = (1024, 600)
"""The window size at which a layout unit is a pixel."""
_TIGHTEST = 1.2
"""Every layout also fits the reference size divided by this."""
_LARGE_TEXT = 1.4
_LEAST_SCALE = 0.3
_SMALLEST = (640, 400)
_SHARE_OF_DESKTOP = 0.8
_HIGHEST_FRAME = 128


@dataclass
class Placement:
    """Where the window stands when it is neither maximised nor full screen, and whether it is."""

    size: tuple[int, int]
    position: tuple[int, int] = (pygame.WINDOWPOS_CENTERED, pygame.WINDOWPOS_CENTERED)
    is_maximised: bool = False
    is_full_screen: bool = False


class Window:
    """The window, which comes back as it was left unless the monitors have changed since."""

    def __init__(
        self, icon: pygame.Surface, record: dict[str, Any], size: tuple[int, int] | None = None
    ) -> None:
        """`record` is what `close` returned the last time."""
        open_display()
        layout.cache_clear()
        self.is_text_large = False
        self._desktop_scale = desktop_scale()
        place = Placement(size) if size else _stored_placement(record) or _first_placement()
        self._placement = place
        self._unmaximised = place.size, place.position
        self.native = pygame.Window(
            "simlab",
            place.size,
            place.position,
            resizable=True,
            allow_high_dpi=True,
            maximized=place.is_maximised,
        )
        self._asked = self.native.position
        self._frame = None if pygame.display.get_driver() == "x11" else (0, 0)
        """The width and height of the frame before the window's inside, once it is known."""
        self.native.minimum_size = _SMALLEST
        self.native.set_icon(icon)
        self._title = ""
        if place.is_full_screen:
            self.native.set_fullscreen(desktop=True)
        pygame.display.set_allow_screensaver(not place.is_full_screen)

    def observe(self, event: pygame.Event) -> None:
        place = self._placement
        if event.type == pygame.WINDOWMAXIMIZED:
            # Some systems report the new size first.
            place.size, place.position = self._unmaximised
            place.is_maximised = True
        elif event.type == pygame.WINDOWRESTORED:
            place.is_maximised = False
        elif event.type in (pygame.WINDOWMOVED, pygame.WINDOWSIZECHANGED):
            if place.is_maximised or place.is_full_screen:
                return
            now = self.native.size, self._corner()
            if now != (place.size, place.position):
                self._unmaximised = place.size, place.position
                place.size, place.position = now

    def _corner(self) -> tuple[int, int]:
        """The position to ask for. X11 puts the frame there, and then reports the inside."""
        x, y = self.native.position
        if self._frame is None and (x, y) != self._asked:
            width, height = x - self._asked[0], y - self._asked[1]
            self._frame = (width, height) if 0 <= width <= height <= _HIGHEST_FRAME else (0, 0)
        width, height = self._frame or (0, 0)
        return x - width, y - height

    @property
    def surface(self) -> pygame.Surface:
        return self.native.get_surface()

    @property
    def _density(self) -> float:
        """Pixels for each unit of the system's window size, such as 2 on a Retina display."""
        return self.surface.get_width() / max(self.native.size[0], 1)

    @property
    def scale(self) -> float:
        """Pixels for each layout unit. It grows more slowly than the window, for larger boards."""
        fit = min(have / want for have, want in zip(self.native.size, _REFERENCE, strict=True))
        wanted = min(fit, float((fit * self._desktop_scale) ** 0.5))
        if self.is_text_large:
            wanted = min(wanted * _LARGE_TEXT, fit * _TIGHTEST)
        return max(wanted, _LEAST_SCALE) * self._density

    def to_layout(self, mouse: Point) -> Point:
        factor = self._density / self.scale
        return mouse[0] * factor, mouse[1] * factor

    def set_title(self, title: str) -> None:
        if title != self._title:
            self._title = title
            self.native.title = one_line(title)

    @property
    def is_full_screen(self) -> bool:
        return self._placement.is_full_screen

    def toggle_full_screen(self) -> None:
        self._placement.is_full_screen = not self.is_full_screen
        if self.is_full_screen:
            self.native.set_fullscreen(desktop=True)
        else:
            self.native.set_windowed()
        # An unattended computer must be able to lock itself, but not during a presentation.
        pygame.display.set_allow_screensaver(not self.is_full_screen)

    def close(self) -> dict[str, Any]:
        record = {**asdict(self._placement), "desktops": _desktops()}
        self.native.destroy()
        pygame.display.quit()
        return record


def _desktops() -> list[list[int]]:
    return [list(size) for size in pygame.display.get_desktop_sizes()]


def _first_placement() -> Placement:
    """Most of the desktop, and on a small one all that the title bar and the task bar leave."""
    width, height = pygame.display.get_desktop_sizes()[0]
    width = max(round(width * _SHARE_OF_DESKTOP), min(_REFERENCE[0], width))
    height = max(round(height * _SHARE_OF_DESKTOP), min(_REFERENCE[1], height * 9 // 10))
    return Placement((min(width, 2 * height), height))


def _stored_placement(record: dict[str, Any]) -> Placement | None:
    with contextlib.suppress(KeyError, TypeError, ValueError, OverflowError):
        width, height, x, y = map(int, (*record["size"], *record["position"]))
        reach = sum(map(max, pygame.display.get_desktop_sizes()))
        is_sane = all(0 < side <= reach for side in (width, height))
        if record["desktops"] == _desktops() and is_sane:
            position = (x, y) if max(abs(x), abs(y)) < reach else Placement.position
            flags = bool(record["is_maximised"]), bool(record["is_full_screen"])
            return Placement((width, height), position, *flags)
    return None
