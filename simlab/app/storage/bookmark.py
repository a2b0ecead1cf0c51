"""Where the player left off."""

import contextlib
from pathlib import Path

from simlab.app.game.source import Source
from simlab.app.storage.progress import key_of
from simlab.app.storage.shelf import Record, Shelf
from simlab.core.checking import replay
from simlab.core.history import History
from simlab.core.moves import spell
from simlab.core.notation import read_moves
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import parse

# What a record that is valid JSON, but not what was written, can cause.
DAMAGE = (KeyError, TypeError, ValueError, AttributeError)


def bookmark(source: Source, history: History) -> Record:
    # A bundled level goes by its name, which survives moving or updating the installation.
    name = source.entry.name if source.entry else source.path and str(source.path)
    return {
        "level": name,
        "rules": source.rules,
        "text": None if name else puzzle_of(source.level).write_document(source.level),
        "key": key_of(source.level),
        "moves": spell(history.moves),
        "position": history.position,
        "first_helped": history.first_helped,
    }


def read_bookmark(shelf: Shelf) -> tuple[Source, History] | None:
    with contextlib.suppress(*DAMAGE):
        if record := shelf.read("bookmark"):
            name = record["level"]
            source = (
                Source.open(Path(name), record["rules"]) if name else Source(parse(record["text"]))
            )
            return source, _history(source, record)
    return None


def _history(source: Source, record: Record) -> History:
    history = History(source.level)
    if record["key"] == key_of(source.level):
        moves = read_moves(record["moves"], "udlr").moves
        replay(source.level, moves)
        helped = len(moves) if record["first_helped"] is None else int(record["first_helped"])
        history.load(moves[:helped], is_helped=False)
        history.seek(helped)
        history.load(moves[helped:], is_helped=helped < len(moves))
        history.seek(int(record["position"]))
    return history
