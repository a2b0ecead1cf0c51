"""The index of the bundled levels."""

import tomllib
from dataclasses import dataclass
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

from simlab.core.folders import LEVELS
from simlab.core.language import Text


@dataclass(frozen=True)
class Entry:
    """A bundled level: its name, and the length of its shortest solution."""

    name: str
    optimum: int
    chapter: int
    """The index of its chapter."""
    number: int | None
    """Its place in the campaign, from 1. An extra has none."""

    @property
    def path(self) -> Path:
        return LEVELS / f"{self.name}.yaml"


@dataclass(frozen=True)
class Chapter:
    """Bundled levels that are listed under one title."""

    title: Text
    entries: tuple[Entry, ...]
    is_extra: bool = False
    """Whether it lies beyond the campaign, which the other chapters make up."""


@cache
def _index() -> dict[str, Any]:
    return tomllib.loads((LEVELS / "campaign.toml").read_text(encoding="utf-8"))


@cache
def chapters() -> tuple[Chapter, ...]:
    """The chapters of the campaign, and then the extras."""
    listed, numbers = [], count(1)
    for index, table in enumerate(sorted(_index()["chapter"], key=lambda t: t.get("extra", False))):
        is_extra = table.get("extra", False)
        levels = tuple(
            Entry(name, optimum, index, None if is_extra else next(numbers))
            for name, optimum in table["optimum"].items()
        )
        listed.append(Chapter(Text(tuple(table["title"].items())), levels, is_extra))
    return tuple(listed)


def entries() -> list[Entry]:
    return [entry for chapter in chapters() for entry in chapter.entries]


def campaign_entries() -> list[Entry]:
    return [entry for entry in entries() if entry.number]


def extra_entries() -> list[Entry]:
    return [entry for entry in entries() if not entry.number]


def worksheet_entries() -> list[Entry]:
    """The levels that the lesson plan hands out."""
    by_name = {entry.name: entry for entry in entries()}
    return [by_name[name] for name in _index()["worksheet"]]


def entry_named(name: str) -> Entry | None:
    return next((entry for entry in entries() if entry.name == name.lower()), None)
