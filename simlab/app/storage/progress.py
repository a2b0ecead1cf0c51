"""Best results, keyed by a level's content. Each is a record of its own, so none can be lost."""

import hashlib
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from simlab.app.storage.shelf import Shelf
from simlab.core.history import History
from simlab.core.language import NO_TEXT
from simlab.core.moves import spell
from simlab.core.puzzle import Level
from simlab.puzzles import puzzle_of


class Best(NamedTuple):
    """The smaller is the better, and a result of one's own beats any with help."""

    was_helped: bool
    length: int
    is_unproved: bool


@lru_cache(maxsize=64)
def key_of(level: Level) -> str:
    """The same for the same boards and rules, whatever the file, format or title."""
    document = puzzle_of(level).write_document(replace(level, title=NO_TEXT, note=NO_TEXT))
    return hashlib.sha256(document.partition("\n")[2].encode()).hexdigest()[:24]


class Progress:
    def __init__(self, shelf: Shelf) -> None:
        self._shelf = shelf

    def best(self, level: Level) -> Best | None:
        results = (
            Best(bool(record.get("helped")), record["length"], not record.get("optimal"))
            for _, record in self._shelf.group(f"progress/{key_of(level)}")
            if isinstance(record.get("length"), int)
        )
        return min(results, default=None)

    def record(self, history: History, *, is_optimal: bool) -> None:
        result, known = (
            Best(history.was_helped, history.position, not is_optimal),
            self.best(history.level),
        )
        if known is None or result < known:
            name = f"{result.length}{'-helped' * result.was_helped}{'-optimal' * is_optimal}"
            self._shelf.write(
                f"progress/{key_of(history.level)}/{name}",
                {
                    "length": result.length,
                    "helped": result.was_helped,
                    "optimal": is_optimal,
                    "moves": spell(history.moves[: history.position]),
                },
            )
