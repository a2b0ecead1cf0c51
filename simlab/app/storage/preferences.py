"""The user's settings and recent files."""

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
        return [Path(name) for name in self.get("recent", [""]) if name and isinstance(name, str)]

    def add_recent(self, path: Path) -> None:
        paths = [path, *(other for other in self.recent if other != path)]
        self.set("recent", [str(path) for path in paths[:_MOST_RECENT]])
