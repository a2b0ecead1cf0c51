"""The user's settings and recent files."""

import os
from pathlib import Path
from typing import TypeVar

from simlab.app.storage.store import JsonStore
from simlab.core.language import LANGUAGES, current_language, use_language
from simlab.drawing.theme import THEMES, Theme, load_theme

Value = TypeVar("Value", bool, str, list[str])
CHOICES = {
    "language": LANGUAGES,
    "theme": THEMES,
    "text": ("normal", "large"),
    "motion": ("full", "reduced"),
    "sound": ("on", "off"),
}
_MOST_RECENT = 10


class Settings:
    """What fits the app to a user and a room. Only `values` and what is `set` are stored."""

    def __init__(self, store: JsonStore) -> None:
        self._store = store
        self.aids: set[str] = set()
        """The overlays and other aids that are switched on."""
        self.values: dict[str, str] = {}
        for name, options in CHOICES.items():
            default = current_language() if name == "language" else options[0]
            stored = self.get(name, default)
            self.values[name] = stored if stored in options else default
        use_language(self.values["language"])

    def choose(self, name: str, value: str) -> None:
        self.values[name] = value
        self.set(name, value)
        use_language(self.values["language"])

    def toggle(self, aid: str) -> None:
        self.aids ^= {aid}

    @property
    def theme(self) -> Theme:
        return load_theme(self.values["theme"])

    @property
    def is_still(self) -> bool:
        return self.values["motion"] == "reduced"

    def get(self, name: str, default: Value) -> Value:
        value = (self._store.read(f"preferences/{name}") or {}).get("value")
        return value if isinstance(value, type(default)) else default

    def set(self, name: str, value: Value) -> None:
        self._store.write(f"preferences/{name}", {"value": value})

    @property
    def recent(self) -> list[Path]:
        """The recent files that exist now. The others are kept, for their drive may come back."""
        return [Path(name) for name in self._recent_names if os.path.isfile(name)]

    @property
    def _recent_names(self) -> list[str]:
        return [name for name in self.get("recent", [""]) if name and isinstance(name, str)]

    def add_recent(self, path: Path) -> None:
        others = [name for name in self._recent_names if name != str(path)]
        self.set("recent", [str(path), *others][:_MOST_RECENT])
