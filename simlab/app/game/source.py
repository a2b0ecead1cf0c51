"""A level together with where it came from."""

from dataclasses import dataclass, field
from pathlib import Path

from simlab.core.campaign import Entry, entries
from simlab.core.language import translate
from simlab.core.puzzle import Level
from simlab.puzzles.reading import load, locate, with_rules


@dataclass(frozen=True)
class Source:
    level: Level
    path: Path | None = None
    rules: dict[str, object] = field(default_factory=dict)
    """Rules that were changed after loading."""
    original: "Source | None" = None
    """The real level, if this is the same with its pits taken away."""

    @classmethod
    def open(cls, name: str | Path, rules: dict[str, object] | None = None) -> "Source":
        rules = rules or {}
        return cls(with_rules(load(name), rules, str(name)), locate(name).absolute(), rules)

    @property
    def entry(self) -> Entry | None:
        """Its place in the campaign, if it is a bundled level."""
        return next((entry for entry in entries() if entry.path == self.path), None)

    @property
    def title(self) -> str:
        if self.original:
            return translate("play.without_pits", title=self.original.title)
        return str(self.level.title) or (
            self.path.name if self.path else translate("play.untitled")
        )
