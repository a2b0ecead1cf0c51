"""A level being edited: every version of it, and how it relates to its file."""

from pathlib import Path

from simlab.app.storage.rescue import new_name
from simlab.app.watch import Stamp
from simlab.core.puzzle import Level

_MOST_VERSIONS = 1000


class Draft:
    def __init__(self, level: Level, path: Path | None, *, is_saved: bool = True) -> None:
        self.path = path
        self.saved: Level | None = level if is_saved else None
        self.stamp: Stamp = None
        """The file as this draft last wrote it."""
        self.rescue_name = new_name()
        self._versions = [level]
        self._index = 0

    @property
    def level(self) -> Level:
        return self._versions[self._index]

    @property
    def is_changed(self) -> bool:
        return self.level != self.saved

    def change(self, level: Level, *, since: Level | None = None) -> None:
        """`since` is the version at which a gesture began; all of it is undone in one step."""
        if level != self.level:
            if since is None or since is self.level:
                self._index += 1
            self._versions[self._index :] = [level]
            if self._index == _MOST_VERSIONS:
                del self._versions[0]
                self._index -= 1

    def can_step(self, steps: int) -> bool:
        return 0 <= self._index + steps < len(self._versions)

    def step(self, steps: int) -> None:
        self._index += steps
