"""Showing a level in a notebook, without the puzzles having to know about drawing."""

from collections.abc import Callable
from typing import Any, ClassVar


class Displayable:
    """A level that a notebook shows as a picture."""

    svg_writer: ClassVar[Callable[[Any], str]]
    """Set by the public API."""

    def _repr_svg_(self) -> str:
        return Displayable.svg_writer(self)
