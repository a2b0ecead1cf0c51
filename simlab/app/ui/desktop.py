"""The desktop that the window opens on: its display and its scale."""

import contextlib
import ctypes
import os
import re

import pygame

from simlab.core.errors import SimlabError
from simlab.core.language import Message

_INVISIBLE_DRIVERS = ("offscreen", "dummy")
_PLAIN_DPI = 96
_PLAIN_HEIGHT = 1080
"""A desktop that states no DPI is scaled by how many times it holds this height."""
_LARGEST_SCALE = 4


def open_display() -> None:
    # Plain frame buffers open faster than OpenGL, and work on every projector and remote desktop.
    if os.name == "posix" and os.environ.get("DISPLAY") and not os.environ.get("WAYLAND_DISPLAY"):
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")
    os.environ.setdefault("SDL_WINDOWS_DPI_SCALING", "1")
    try:
        pygame.display.init()
    except pygame.error:
        raise SimlabError(Message("window.no_display")) from None
    if pygame.display.get_driver() in _INVISIBLE_DRIVERS and "SDL_VIDEODRIVER" not in os.environ:
        raise SimlabError(Message("window.no_display"))


def desktop_scale() -> float:
    """The scale that SDL leaves to us. Everywhere but on X11, it scales the window itself."""
    if pygame.display.get_driver() != "x11":
        return 1
    if dpi := re.search(r"^Xft\.dpi:\s*([0-9]+)", _x_resources(), re.MULTILINE):
        return min(max(int(dpi[1]) / _PLAIN_DPI, 1), _LARGEST_SCALE)
    return max(min(pygame.display.get_desktop_sizes()[0]) // _PLAIN_HEIGHT, 1)


def _x_resources() -> str:
    """The settings that an X11 desktop publishes for its programs."""
    with contextlib.suppress(OSError):
        xlib = ctypes.CDLL("libX11.so.6")
        xlib.XOpenDisplay.restype = ctypes.c_void_p
        xlib.XResourceManagerString.restype = ctypes.c_char_p
        if display := ctypes.c_void_p(xlib.XOpenDisplay(None)):
            resources: bytes = xlib.XResourceManagerString(display) or b""
            xlib.XCloseDisplay(display)
            return resources.decode(errors="replace")
    return ""
