"""Best results, keyed by a level's content. Each is a record of its own, so none can be lost."""

import hashlib
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from simlab.answers.checking import replay
from simlab.answers.notation import read_moves
from simlab.app.storage.store import JsonStore, Record
from simlab.core.campaign import Entry, campaign_entries
from simlab.core.level import Level, without_words
from simlab.core.moves import Move, spell
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import load

_KEY_DIGITS = 24


class Best(NamedTuple):
    """A solution of the user's. The smaller tuple is the better, so any help counts most."""

    was_helped: bool
    length: int
    is_unproved: bool
    moves: str

    def earns_star(self, optimum: int | None) -> bool:
        is_optimal = self.length == optimum or not self.is_unproved
        return is_optimal and not self.was_helped


def key_of(level: Level) -> str:
    """A hash of a level's boards and rules, whatever its file, format or title."""
    document = puzzle_of(level).write_document(without_words(level))
    without_format_line = document.partition("\n")[2]
    return hashlib.sha256(without_format_line.encode()).hexdigest()[:_KEY_DIGITS]


@cache
def _bundled_key(entry: Entry) -> str:
    return key_of(load(entry.path))


def stored_moves(level: Level, text: str) -> tuple[Move, ...]:
    """The moves that a record spells. Raises MoveError unless they are legal in the level."""
    moves = read_moves(text, "udlr").moves
    replay(level, moves)
    return moves


class Progress:
    """The user's results."""

    def __init__(self, store: JsonStore) -> None:
        self._store = store

    def best(self, level: Level) -> Best | None:
        return self._best_under(key_of(level))

    def _best_under(self, key: str) -> Best | None:
        records = (record for _, record in self._store.group(f"progress/{key}"))
        return min(filter(None, map(_result, records)), default=None)

    def has_solved(self, entry: Entry) -> bool:
        """Whether a bundled level has been solved, with or without help."""
        return self._best_under(_bundled_key(entry)) is not None

    def first_unsolved(self) -> Entry | None:
        """The first gap in the campaign, or None if it is complete."""
        return next((entry for entry in campaign_entries() if not self.has_solved(entry)), None)

    def is_campaign_complete(self) -> bool:
        # Each level asked about has to be read, and a gap is likeliest at the end.
        return all(map(self.has_solved, reversed(campaign_entries())))

    def campaign_stars(self) -> int:
        results = ((entry, self._best_under(_bundled_key(entry))) for entry in campaign_entries())
        return sum(best.earns_star(entry.optimum) for entry, best in results if best)

    def record(
        self, level: Level, moves: Sequence[Move], *, was_helped: bool, is_optimal: bool
    ) -> None:
        """Store a solution, if it is better than the best so far."""
        known = self.best(level)
        rank = was_helped, len(moves), not is_optimal
        if known and rank >= (known.was_helped, known.length, known.is_unproved):
            return
        name = str(len(moves))
        if was_helped:
            name += "-helped"
        if is_optimal:
            name += "-optimal"
        record = {"length": len(moves), "helped": was_helped, "optimal": is_optimal}
        self._store.write(f"progress/{key_of(level)}/{name}", {**record, "moves": spell(moves)})


def _result(record: Record) -> Best | None:
    if not isinstance(record.get("length"), int):
        return None
    was_helped, is_optimal = bool(record.get("helped")), bool(record.get("optimal"))
    return Best(was_helped, record["length"], not is_optimal, str(record.get("moves", "")))
