"""The latest generated and pasted levels. They have no file, so each is stored whole."""

import contextlib
from typing import NamedTuple

from simlab.app.storage.generator_options import was_generated_last
from simlab.app.storage.progress import key_of
from simlab.app.storage.store import DAMAGE, JsonStore
from simlab.core.level import Level
from simlab.puzzles import puzzle_of

_MOST_LEVELS = 10
"""Two rows of the level list."""


class RecentLevel(NamedTuple):
    """A stored level, which is parsed only when it is needed."""

    serial: int
    """The one that was opened last has the highest."""
    name: str
    text: str


def record_name(level: Level) -> str:
    return f"recent-levels/{key_of(level)}"


def read_recent_levels(store: JsonStore) -> list[RecentLevel]:
    """The stored levels, the newest first."""
    levels = []
    for name, record in store.group("recent-levels"):
        with contextlib.suppress(*DAMAGE):
            levels.append(RecentLevel(int(record["serial"]), name, str(record["text"])))
    return sorted(levels, reverse=True)


def add_recent_level(store: JsonStore, level: Level) -> None:
    name = record_name(level)
    others = [recent for recent in read_recent_levels(store) if recent.name != name]
    record = {
        "serial": others[0].serial + 1 if others else 0,
        "generated": was_generated(store, level),
        "text": puzzle_of(level).write_document(level),
    }
    store.write(name, record)
    others.sort(key=lambda recent: not _was_played(store, recent))  # Played ones stay longest.
    for surplus in others[_MOST_LEVELS - 1 :]:
        store.remove(surplus.name)


def _was_played(store: JsonStore, recent: RecentLevel) -> bool:
    return store.read(recent.name.replace("recent-levels/", "attempts/")) is not None


def was_generated(store: JsonStore, level: Level) -> bool:
    record = store.read(record_name(level)) or {}
    return bool(record.get("generated")) or was_generated_last(store, level)
