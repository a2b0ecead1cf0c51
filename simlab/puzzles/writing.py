"""Saving a level as YAML or as the competition's text, chosen by the file's ending."""

import contextlib
import os
from collections.abc import Iterator
from pathlib import Path

from simlab.core.errors import LevelError
from simlab.core.files import write_atomically
from simlab.core.language import Message
from simlab.core.level import Level, without_words
from simlab.formats.decoding import MAX_FILE_BYTES, MAX_FILE_MB, tidy
from simlab.formats.lines import digits_of
from simlab.formats.restoring import restore_characters
from simlab.formats.rows import replace_rows
from simlab.formats.yamlfile import expand_indents
from simlab.formats.yamlpatch import patch_document
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import parse
from simlab.puzzles.recognising import Format, format_of
from simlab.puzzles.remarks import loss_warnings

_YAML_ENDINGS = (".yaml", ".yml")
ENDINGS = (*_YAML_ENDINGS, ".txt")


def save(level: Level, path: str | os.PathLike[str]) -> tuple[Message, ...]:
    """Write a level. Returns warnings about words, comments and keys that are not kept.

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


def check_text_holds(beyond_text: list[Message], path: Path) -> None:
    """Refuse a text file for a level with rules that the format has no place for."""
    if beyond_text:
        message = Message("convert.cannot_hold", what="; ".join(map(str, beyond_text)))
        raise LevelError(message, source=str(path))


def is_format_of(path: Path, text: str) -> bool:
    """Whether a file's ending names the format of its text, so that saving converts nothing."""
    if is_yaml(path):
        return format_of(text, at_a_glance=True) is Format.DOCUMENT
    return path.suffix.lower() in ENDINGS and format_of(text) is Format.COMPETITION


def encode(
    level: Level, path: Path, *, keeps_text_layout: bool = False
) -> tuple[str, tuple[Message, ...]]:
    """The text to save, and warnings. YAML always keeps the layout that the level was read in."""
    check_ending(path)
    puzzle = puzzle_of(level)
    if is_yaml(path):
        text = puzzle.write_document(level)
    else:
        check_text_holds(puzzle.beyond_text(level), path)
        text = puzzle.write_text(level)
    loses_words = bool(level.title or level.note or level.hint) and not is_yaml(path)
    keeps_layout = is_yaml(path) or keeps_text_layout
    if keeps_layout and is_format_of(path, level.origin):
        for patched, found in _patched_origins(level.origin, text, is_yaml(path)):
            if found == level or (loses_words and without_words(found) == without_words(level)):
                text = patched
                loses_words = found != level
                break
    if len(text.encode()) > MAX_FILE_BYTES:
        raise LevelError(Message("convert.too_large", limit=MAX_FILE_MB), source=str(path))
    warnings = (Message("convert.no_words"),) if loses_words else ()
    return text, warnings + loss_warnings(level.origin, text)


def _patched_origins(origin: str, fresh: str, is_yaml_text: bool) -> Iterator[tuple[str, Level]]:
    """Attempts to carry the changes into a level's own text, each with what it reads back as."""

    def clean(text: str) -> str:
        return expand_indents(tidy(text)) if is_yaml_text else tidy(text)

    cleaned = clean(origin)
    with contextlib.suppress(LevelError):
        for patched in _patches(cleaned, fresh, is_yaml_text):
            text = origin if patched == cleaned else restore_characters(origin, patched, clean)
            with contextlib.suppress(LevelError):
                yield text, parse(text)


def _patches(origin: str, fresh: str, is_yaml_text: bool) -> Iterator[str]:
    """The origin changed to mean what `fresh` does, from the gentlest way to the roughest."""
    if not is_yaml_text:
        yield origin
        yield "\n".join(replace_rows(origin.split("\n"), fresh.splitlines(), digits_of))
        return
    before = parse(origin)
    old = puzzle_of(before).write_document(before)
    for redraw in (*puzzle_of(before).redraws, lambda _written, _old, new: new, None):
        yield patch_document(origin, old, fresh, redraw)
