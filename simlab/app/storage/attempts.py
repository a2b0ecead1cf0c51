"""Each level's attempts, keyed by its content."""

import contextlib
from typing import NamedTuple

from simlab.app.storage.progress import key_of, stored_moves
from simlab.app.storage.store import DAMAGE, JsonStore, Record
from simlab.core.level import Level
from simlab.core.moves import Move, spell


class Attempt(NamedTuple):
    """A history as it stood at one moment."""

    moves: tuple[Move, ...] = ()
    position: int = 0
    first_helped: int | None = None


def write_attempts(store: JsonStore, level: Level, attempts: list[Attempt], current: int) -> None:
    records = [{**attempt._asdict(), "moves": spell(attempt.moves)} for attempt in attempts]
    store.write(f"attempts/{key_of(level)}", {"attempts": records, "current": current})


def read_attempts(store: JsonStore, level: Level) -> tuple[list[Attempt], int]:
    """A level's attempts from the oldest to the newest, and the index of the one in play."""
    record = store.read(f"attempts/{key_of(level)}") or {}
    with contextlib.suppress(*DAMAGE):
        attempts = [_attempt(level, entry) for entry in record["attempts"]]
        current = range(len(attempts))[record["current"]]  # Raises unless it is an index.
        return attempts, current
    return [Attempt()], 0


def _attempt(level: Level, record: Record) -> Attempt:
    helped = None if record["first_helped"] is None else int(record["first_helped"])
    return Attempt(stored_moves(level, record["moves"]), int(record["position"]), helped)
