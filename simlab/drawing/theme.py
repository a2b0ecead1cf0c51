"""Every colour comes from a theme in assets/themes."""

import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

from simlab.core.folders import ASSETS
from simlab.drawing.colour import Colour, from_hex, gradient

THEMES = ("light", "dark", "contrast")


@dataclass(frozen=True, eq=False)
class Theme:
    """The colours of the window and of the boards, each named after its use."""

    background: Colour
    panel: Colour
    button: Colour
    outline: Colour
    text: Colour
    muted: Colour
    accent: Colour
    on_accent: Colour
    good: Colour
    bad: Colour
    gold: Colour
    shadow: Colour
    floor: Colour
    grid: Colour
    wall: Colour
    pit: Colour
    pit_rim: Colour
    eye: Colour
    pupil: Colour
    walkers: tuple[Colour, ...]
    trail: tuple[Colour, ...]
    """The stops of the gradient from the first move to the last."""
    chapters: tuple[Colour, ...]

    def chapter_colour(self, index: int) -> Colour:
        return self.chapters[index % len(self.chapters)]

    def time_colour(self, fraction: float) -> Colour:
        """The trail's colour at a time, from 0 at the start to 1 after the last move."""
        shades = gradient(self.trail)
        fraction = min(max(fraction, 0), 1)
        return shades[round(fraction * (len(shades) - 1))]


@cache
def load_theme(name: str) -> Theme:
    entries = tomllib.loads((ASSETS / "themes" / f"{name}.toml").read_text(encoding="utf-8"))
    colours: dict[str, Any] = {
        key: tuple(map(from_hex, value)) if isinstance(value, list) else from_hex(value)
        for key, value in entries.items()
    }
    return Theme(**colours)
