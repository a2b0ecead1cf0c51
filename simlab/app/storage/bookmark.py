"""Which level was open last."""

import contextlib
import re
from pathlib import Path

from simlab.app.storage.store import DAMAGE, JsonStore
from simlab.core.level import Level
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import load, locate, parse, with_rules

Rules = dict[str, object]


def write_bookmark(store: JsonStore, level: Level, name: str | None, rules: Rules) -> None:
    """Store a level's file or bundled name or, if it has neither, the whole level."""
    text = None if name else puzzle_of(level).write_document(level)
    store.write("bookmark", {"level": name, "rules": rules, "text": text})


def read_bookmark(store: JsonStore) -> tuple[Level, Path | None, Rules] | None:
    record = store.read("bookmark") or {}
    with contextlib.suppress(*DAMAGE):
        name, rules = record["level"], record["rules"]
        if not name:
            return parse(record["text"]), None, {}
        return with_rules(load(name), rules, name), locate(name).absolute(), rules
    return None


def migrate_bookmark(store: JsonStore) -> None:
    """Move the one attempt that version 1.0 kept in the bookmark to the attempts."""
    record = store.read("bookmark") or {}
    with contextlib.suppress(*DAMAGE):
        name = f"attempts/{record['key']}"
        if re.fullmatch("[0-9a-f]+", record["key"]) and not store.read(name):
            attempt = {field: record[field] for field in ("moves", "position", "first_helped")}
            store.write(name, {"attempts": [attempt], "current": 0})
