"""Loading a level, whose format is recognised from its content."""

import contextlib
import os
from dataclasses import replace
from pathlib import Path

from simlab.core.campaign import entry_named
from simlab.core.errors import LevelError, NoTextError, UnknownFormatError, excerpt
from simlab.core.language import NO_TEXT, Message
from simlab.core.level import Level
from simlab.formats.decoding import FORMS, read_text, tidy
from simlab.formats.yamlfile import parse_document
from simlab.labyrinth.document import read_bare_drawings
from simlab.puzzles import DEFAULT_KIND, PUZZLES
from simlab.puzzles.recognising import Format, format_of, puzzles_claiming


def locate(name: str | os.PathLike[str]) -> Path:
    """The file at a path, or else that of the bundled level with this name."""
    entry = None if os.path.isfile(name) else entry_named(os.fspath(name))
    return entry.path if entry else Path(name)


def load(name: str | os.PathLike[str]) -> Level:
    """Read a level file, or a bundled level by its name. Raises LevelError."""
    try:
        return parse(read_text(locate(name)), source=os.fspath(name))
    except LevelError as error:
        error.source = os.fspath(name)
        raise


def parse(text: str, *, source: str = "") -> Level:
    """Read a level from text in any format. `source` names it in errors and warnings."""
    try:
        level = _read(tidy(text))
    except LevelError as error:
        error.source = source
        raise
    warnings = tuple(replace(warning, source=source) for warning in level.warnings)
    return replace(level, warnings=warnings, origin=text)


def _read(text: str) -> Level:
    if not text.strip():
        raise NoTextError(Message("file.empty"), 1)
    match format_of(text, at_a_glance=True):
        case Format.LESSON:
            raise LevelError(Message("lesson.not_a_level"))
        case Format.DOCUMENT:
            return _read_document(text)
        case Format.COMPETITION | Format.UNKNOWN:
            try:
                return _read_competition_text(text)
            except LevelError:
                if format_of(text) is not Format.DRAWING:
                    raise
    return read_bare_drawings(text)


def _read_document(text: str) -> Level:
    root = parse_document(text)
    if "puzzle" in root.entries:
        kind = root.entries["puzzle"].choice(list(PUZZLES))
    else:
        implied = (kind for kind, puzzle in PUZZLES.items() if puzzle.document_key in root.entries)
        kind = next(implied, DEFAULT_KIND)
    level: Level = PUZZLES[kind].read_document(root)
    return level


def _read_competition_text(text: str) -> Level:
    """Read as the likeliest puzzle, whose errors count, or as another that fits perfectly."""
    claiming = puzzles_claiming(text)
    likeliest = claiming[-1] if claiming else PUZZLES[DEFAULT_KIND]
    try:
        level: Level = likeliest.read_text(text)
    except LevelError:
        for puzzle in PUZZLES.values():
            if puzzle is likeliest:
                continue
            with contextlib.suppress(LevelError):
                other: Level = puzzle.read_text(text)
                if not other.warnings:
                    return other
        if claiming:
            raise
        raise _unknown_form(text) from None
    return level


def _unknown_form(text: str) -> UnknownFormatError:
    blank = len(text) - len(text.lstrip())
    found = excerpt(text[blank : blank + 100].partition("\n")[0])
    line = text.count("\n", 0, blank) + 1
    return UnknownFormatError(Message("file.unknown_form", found=found, forms=FORMS), line)


def with_rules(level: Level, rules: dict[str, object], source: str) -> Level:
    try:
        changed: Level = PUZZLES[level.kind].with_rules(level, rules)
    except LevelError as error:
        raise LevelError(error.message, source=source) from None
    return level if changed == level else replace(changed, hint=NO_TEXT)
