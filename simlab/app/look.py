"""The settings that fit the app to a room, and the aids that are switched on."""

from simlab.app.storage.preferences import Preferences
from simlab.core.language import LANGUAGES, current_language, use_language
from simlab.drawing.theme import THEMES, Theme, load_theme


class Look:
    def __init__(self, preferences: Preferences) -> None:
        self._preferences = preferences
        self._choices = {
            "language": (LANGUAGES, current_language()),
            "theme": (THEMES, THEMES[0]),
            "text": (("normal", "large"), "normal"),
            "motion": (("full", "reduced"), "full"),
        }
        self.values: dict[str, str] = {}
        for name, (options, default) in self._choices.items():
            stored = preferences.get(name, default)
            self.values[name] = stored if stored in options else default
        use_language(self.values["language"])
        self.aids: set[str] = set()

    def options(self, name: str) -> tuple[str, ...]:
        return self._choices[name][0]

    def choose(self, name: str, value: str) -> None:
        self.values[name] = value
        self._preferences.set(name, value)
        use_language(self.values["language"])

    def toggle(self, aid: str) -> None:
        self.aids ^= {aid}

    @property
    def theme(self) -> Theme:
        return load_theme(self.values["theme"])

    @property
    def is_text_large(self) -> bool:
        return self.values["text"] == "large"

    @property
    def is_still(self) -> bool:
        return self.values["motion"] == "reduced"
