"""Undo and redo for a level."""

from dataclasses import replace

from simlab.core.language import NO_TEXT
from simlab.core.level import Level, without_words
from simlab.drawing.renderers import renderer_for

_MOST_VERSIONS = 1000
_MOST_CELLS = 100_000_000
"""A limit on all versions together, since each holds a copy of the board that it changed."""


class EditHistory:
    """Every version of a level, and which one is current."""

    def __init__(self, level: Level) -> None:
        self.versions = [level]
        self._index = 0
        self.opened = level
        """The level as its file gave it, whose hint holds only for those boards and rules."""

    @property
    def level(self) -> Level:
        return self.versions[self._index]

    def change(self, level: Level, *, since: Level | None = None) -> None:
        """Add a version. All since `since`, where a gesture began, are undone in one step."""
        level = self._with_fitting_hint(level)
        if level == self.level:
            return
        if since is None or since is self.level:
            self._index += 1
        self.versions[self._index :] = [level]
        cells = max(width * height for width, height in renderer_for(level).boards)
        kept = min(_MOST_VERSIONS, _MOST_CELLS // cells)
        del self.versions[:-kept]
        self._index = len(self.versions) - 1

    def reload(self, level: Level) -> None:
        self.opened = level
        self.change(level)

    def _with_fitting_hint(self, level: Level) -> Level:
        hint, puzzle = self.opened.hint, without_words(self.opened)
        fitted, fits = (without_words(version) == puzzle for version in (self.level, level))
        if fitted and not fits and level.hint == hint:
            return replace(level, hint=NO_TEXT)
        if fits and not fitted and hint and not level.hint:
            return replace(level, hint=hint)
        return level

    def change_origin(self, text: str) -> None:
        """Give another text to all versions that stem from the same one as the current."""
        origin = self.level.origin
        self.versions = [
            replace(version, origin=text) if version.origin == origin else version
            for version in self.versions
        ]

    def peek(self, steps: int) -> Level | None:
        index = self._index + steps
        return self.versions[index] if 0 <= index < len(self.versions) else None

    def step(self, steps: int) -> None:
        self._index += steps
