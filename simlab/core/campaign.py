"""The index of the bundled levels."""

import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from simlab.core.folders import LEVELS
from simlab.core.language import Text


@dataclass(frozen=True)
class Entry:
    name: str
    optimum: int

    @property
    def path(self) -> Path:
        return LEVELS / f"{self.name}.yaml"


@dataclass(frozen=True)
class Chapter:
    title: Text
    entries: tuple[Entry, ...]


@cache
def chapters() -> tuple[Chapter, ...]:
    index = tomllib.loads((LEVELS / "campaign.toml").read_text(encoding="utf-8"))
    return tuple(
        Chapter(
            Text(tuple(chapter["title"].items())),
            tuple(Entry(*item) for item in chapter["optimum"].items()),
        )
        for chapter in index["chapter"]
    )


def entries() -> list[Entry]:
    return [entry for chapter in chapters() for entry in chapter.entries]


def entry_named(name: str) -> Entry | None:
    return next((entry for entry in entries() if entry.name == name.lower()), None)
