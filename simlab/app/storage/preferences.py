"""The user's settings and recent files."""

import os
from pathlib import Path
from typing import TypeVar

from simlab.app.storage.shelf import Shelf

Value = TypeVar("Value", bool, str, list[str])
_MOST_RECENT = 10


class Preferences:
    def __init__(self, shelf: Shelf) -> None:
        self._shelf = shelf

    def get(self, name: str, default: Value) -> Value:
        value = (self._shelf.read(f"preferences/{name}") or {}).get("value")
        return value if isinstance(value, type(default)) else default

    def set(self, name: str, value: Value) -> None:
        self._shelf.write(f"preferences/{name}", {"value": value})

    @property
    def recent(self) -> list[Path]:
        """Those that are there now. The others are remembered, for their drive may come back."""
        return [Path(name) for name in self._recent_names if os.path.isfile(name)]

    @property
    def _recent_names(self) -> list[str]:
        return [name for name in self.get("recent", [""]) if name and isinstance(name, str)]

    def add_recent(self, path: Path) -> None:
        self.set("recent", list(dict.fromkeys([str(path), *self._recent_names]))[:_MOST_RECENT])
