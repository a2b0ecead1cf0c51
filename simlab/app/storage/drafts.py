"""Copies of unsaved work, which outlive a crash."""

import contextlib
import os
from functools import cache
from pathlib import Path
from typing import NamedTuple

from simlab.app.storage.store import DAMAGE, JsonStore
from simlab.core.level import Level
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import parse


class Draft(NamedTuple):
    """An unsaved level, and the file that it belongs to."""

    name: str
    level: Level
    path: Path | None
    file_text: str
    """What that file held when the edits began."""


def new_draft_name() -> str:
    return f"drafts/{os.urandom(6).hex()}"


def write_draft(store: JsonStore, draft: Draft) -> None:
    record = {
        "text": puzzle_of(draft.level).write_document(draft.level),
        "path": draft.path and str(draft.path),
        "file_text": draft.file_text,
        "owner": _own_identity(),
    }
    store.write(draft.name, record)


def find_orphan(store: JsonStore) -> Draft | None:
    """Unsaved work whose window is gone."""
    for name, record in store.group("drafts"):
        with contextlib.suppress(*DAMAGE):
            pid = record["owner"][0]
            if _identity(pid) != record["owner"]:
                path = Path(record["path"]) if record["path"] else None
                return Draft(name, parse(record["text"]), path, str(record.get("file_text", "")))
    return None


@cache
def _own_identity() -> list[int] | None:
    return _identity(os.getpid())


def _identity(pid: int) -> list[int] | None:
    """A process and its time of birth, since process numbers are used again."""
    import psutil

    try:
        process = psutil.Process(pid)
        is_dead = process.status() == psutil.STATUS_ZOMBIE
        return None if is_dead else [pid, round(process.create_time())]
    except psutil.Error:
        return None
