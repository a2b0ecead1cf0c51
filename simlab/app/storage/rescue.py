"""Copies of unsaved work, which outlive a crash."""

import contextlib
import os
from functools import cache
from pathlib import Path
from typing import NamedTuple

from simlab.app.storage.bookmark import DAMAGE
from simlab.app.storage.shelf import Record, Shelf
from simlab.core.puzzle import Level
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import parse


class Orphan(NamedTuple):
    name: str
    level: Level
    path: Path | None


def new_name() -> str:
    return f"drafts/{os.urandom(6).hex()}"


def rescue_record(level: Level, path: Path | None) -> Record:
    text = puzzle_of(level).write_document(level)
    return {"text": text, "path": path and str(path), "owner": _own_identity()}


def find_orphan(shelf: Shelf) -> Orphan | None:
    """Unsaved work whose window is gone."""
    for name, record in shelf.group("drafts"):
        with contextlib.suppress(*DAMAGE):
            if _identity(record["owner"][0]) != record["owner"]:
                path = Path(record["path"]) if record["path"] else None
                return Orphan(name, parse(record["text"]), path)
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
