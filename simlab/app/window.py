"""The operating system's window, and the one scale factor that all layout follows."""

import os

import pygame

from simlab.app.look import Look
from simlab.core.errors import SimlabError
from simlab.core.language import Message
from simlab.drawing.canvas import Point
from simlab.drawing.fonts import one_line
from simlab.drawing.labyrinth.shapes import Walker
from simlab.drawing.raster import smooth

_REFERENCE = (1024, 600)
_TIGHTEST = 1.2
"""Every layout also fits the reference size divided by this."""
_PREFERRED = (1280, 760)
_SMALLEST = (640, 400)
_INVISIBLE_DRIVERS = ("offscreen", "dummy")


class Window:
    def __init__(self, look: Look, size: tuple[int, int] | None = None) -> None:
        _open_display()
        self._look, theme = look, look.theme
        desktop = pygame.display.get_desktop_sizes()[0]
        size = size or (min(_PREFERRED[0], desktop[0]), min(_PREFERRED[1], desktop[1] * 9 // 10))
        self.native = pygame.Window("simlab", size, resizable=True, allow_high_dpi=True)
        self.native.minimum_size = _SMALLEST
        icon = smooth((64, 64), lambda canvas: Walker(0).paint(canvas.at(32, 32, 84), theme), 4)
        self.native.set_icon(icon)
        self._is_full_screen = False
        self._title = ""

    @property
    def surface(self) -> pygame.Surface:
        return self.native.get_surface()

    @property
    def _density(self) -> float:
        return self.surface.get_width() / max(self.native.size[0], 1)

    @property
    def scale(self) -> float:
        """Controls grow more slowly than the window, which leaves the rest to the boards."""
        fit = min(have / want for have, want in zip(self.native.size, _REFERENCE, strict=True))
        wanted = min(fit, float(fit**0.5))
        if self._look.is_text_large:
            wanted = min(wanted * 1.4, fit * _TIGHTEST)
        return max(wanted, 0.3) * self._density

    def to_layout(self, mouse: Point) -> Point:
        factor = self._density / self.scale
        return mouse[0] * factor, mouse[1] * factor

    def set_title(self, title: str) -> None:
        if title != self._title:
            self._title = title
            self.native.title = one_line(title)

    def toggle_full_screen(self) -> None:
        self._is_full_screen = not self._is_full_screen
        if self._is_full_screen:
            self.native.set_fullscreen(desktop=True)
        else:
            self.native.set_windowed()

    def close(self) -> None:
        self.native.destroy()
        pygame.display.quit()


def _open_display() -> None:
    # Plain frame buffers open faster than OpenGL, and work on every projector and remote desktop.
    if os.name == "posix" and os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
    os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")
    try:
        pygame.display.init()
    except pygame.error:
        raise SimlabError(Message("window.no_display")) from None
    if pygame.display.get_driver() in _INVISIBLE_DRIVERS and "SDL_VIDEODRIVER" not in os.environ:
        raise SimlabError(Message("window.no_display"))
