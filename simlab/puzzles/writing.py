"""Saving a level as YAML or as the competition's text, chosen by the file's ending."""

import os
from pathlib import Path

from simlab.core.decoding import MAX_FILE_BYTES, MAX_FILE_MB
from simlab.core.errors import LevelError
from simlab.core.files import write_atomically
from simlab.core.language import Message
from simlab.core.puzzle import Level
from simlab.puzzles import puzzle_of

_YAML_ENDINGS = (".yaml", ".yml")
ENDINGS = (*_YAML_ENDINGS, ".txt")


def save(level: Level, path: str | os.PathLike[str]) -> tuple[Message, ...]:
    """Write a level. Returns warnings about words that the format has no place for.

    Raises LevelError rather than write a file with other rules, and OSError if writing fails.
    """
    path = Path(path)
    content, warnings = _encode(level, path)
    if len(content) > MAX_FILE_BYTES:
        raise LevelError(Message("convert.too_large", limit=MAX_FILE_MB), source=str(path))
    write_atomically(path, content)
    return warnings


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in _YAML_ENDINGS


def check_ending(path: Path, endings: tuple[str, ...] = ENDINGS) -> None:
    if path.suffix.lower() not in endings:
        raise LevelError(Message("file.ending", endings=", ".join(endings)), source=str(path))


def _encode(level: Level, path: Path) -> tuple[bytes, tuple[Message, ...]]:
    check_ending(path)
    puzzle = puzzle_of(level)
    if is_yaml(path):
        return puzzle.write_document(level).encode(), ()
    if missing := puzzle.beyond_text(level):
        raise LevelError(
            Message("convert.cannot_hold", what="; ".join(map(str, missing))), source=str(path)
        )
    has_words = level.title or level.note
    return puzzle.write_text(level).encode(), (Message("convert.no_words"),) if has_words else ()
