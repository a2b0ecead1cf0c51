"""Saving a level as YAML or as the competition's text, chosen by the file's ending."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path

from simlab.core.decoding import MAX_FILE_BYTES, MAX_FILE_MB, tidy
from simlab.core.errors import LevelError
from simlab.core.files import write_atomically
from simlab.core.language import Message
from simlab.core.lines import digits_of
from simlab.core.puzzle import Level
from simlab.core.rows import replace_rows, split_comment
from simlab.core.yamlpatch import patch_document
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import is_competition_text, is_document, parse

_YAML_ENDINGS = (".yaml", ".yml")
ENDINGS = (*_YAML_ENDINGS, ".txt")


def save(level: Level, path: str | os.PathLike[str]) -> tuple[Message, ...]:
    """Write a level. Returns warnings about words that the format has no place for.

    Raises LevelError rather than write a file with other rules, and OSError if writing fails.
    """
    path = Path(path)
    text, warnings = encode(level, path)
    write_atomically(path, text.encode())
    return warnings


def is_yaml(path: Path) -> bool:
    return path.suffix.lower() in _YAML_ENDINGS


def check_ending(path: Path, endings: tuple[str, ...] = ENDINGS) -> None:
    if path.suffix.lower() not in endings:
        raise LevelError(Message("file.ending", endings=", ".join(endings)), source=str(path))


def is_format_of(path: Path, text: str) -> bool:
    """Whether a file's ending names the format of its text, so that saving converts nothing."""
    if is_yaml(path):
        return is_document(text)
    return path.suffix.lower() in ENDINGS and is_competition_text(text)


def encode(
    level: Level, path: Path, *, keeps_text_layout: bool = False
) -> tuple[str, tuple[Message, ...]]:
    """The text to save, and warnings. YAML always keeps the layout that the level was read in."""
    check_ending(path)
    puzzle, warnings = puzzle_of(level), []
    if is_yaml(path):
        text = puzzle.write_document(level)
    elif missing := puzzle.beyond_text(level):
        message = Message("convert.cannot_hold", what="; ".join(map(str, missing)))
        raise LevelError(message, source=str(path))
    else:
        text = puzzle.write_text(level)
    if level.origin and is_format_of(path, level.origin) and (is_yaml(path) or keeps_text_layout):
        if patched := _patched_origin(level, text, is_yaml(path)):
            return _within_limit(patched, path), ()
        if any(split_comment(line)[1] for line in level.origin.splitlines()):
            warnings.append(Message("convert.no_comments"))
    if (level.title or level.note or level.hint) and not is_yaml(path):
        warnings.append(Message("convert.no_words"))
    return _within_limit(text, path), tuple(warnings)


def _within_limit(text: str, path: Path) -> str:
    if len(text.encode()) > MAX_FILE_BYTES:
        raise LevelError(Message("convert.too_large", limit=MAX_FILE_MB), source=str(path))
    return text


def _patched_origin(level: Level, fresh: str, is_yaml_text: bool) -> str | None:
    """The level's own text with its changes, if that reads back as exactly this level."""
    origin = tidy(level.origin)
    with contextlib.suppress(LevelError):
        for text in _patches(origin, fresh, is_yaml_text):
            with contextlib.suppress(LevelError):
                if parse(text) == level:
                    line_end = "\r\n" if "\r\n" in level.origin else "\n"
                    return level.origin if text == origin else text.replace("\n", line_end)
    return None


def _patches(origin: str, fresh: str, is_yaml_text: bool) -> Iterator[str]:
    """From the gentlest to the roughest."""
    if not is_yaml_text:
        yield origin
        yield "\n".join(replace_rows(origin.split("\n"), fresh.splitlines(), digits_of))
        return
    before = parse(origin)
    old = puzzle_of(before).write_document(before)
    for redraw in (*puzzle_of(before).redraws, lambda _written, _old, new: new):
        yield patch_document(origin, old, fresh, redraw)
