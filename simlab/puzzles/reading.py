"""Loading a level, whose format is recognised from its content."""

import contextlib
import os
import re
from collections.abc import Callable
from dataclasses import replace
from itertools import chain
from pathlib import Path

from simlab.core.campaign import entry_named
from simlab.core.decoding import read_text, tidy
from simlab.core.errors import LevelError
from simlab.core.language import Message
from simlab.core.puzzle import Level
from simlab.core.yamlfile import parse_document
from simlab.puzzles import PUZZLES

# A title above a text file may well begin "Title:", so only what YAML alone has decides.
_YAML = re.compile(
    r"""^[ \t{]*["']?(?:format["']?[ \t]*:[ \t"']*\d+["']?[ \t]*(?:[,#].*)?$"""
    rf"""|(?:{"|".join(puzzle.document_key for puzzle in PUZZLES.values())})["']?[ \t]*:)"""
    r"""|^[ \t]*(?:\+-+\+|- \|)|^[ \t]*\{[ \t]*["'a-z]""",
    re.IGNORECASE | re.MULTILINE,
)
_HEAD = 20_000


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


def is_document(text: str) -> bool:
    return bool(_YAML.search(tidy(text[:_HEAD])))


def _read(text: str) -> Level:
    if not text.strip():
        raise LevelError(Message("file.empty"), 1)
    return _read_document(text) if is_document(text) else _read_competition_text(text)


def _read_document(text: str) -> Level:
    root = parse_document(text)
    keys = root.value if isinstance(root.value, dict) else {}
    implied = (kind for kind, puzzle in PUZZLES.items() if puzzle.document_key in keys)
    kind = (
        keys["puzzle"].choice(list(PUZZLES)) if "puzzle" in keys else next(chain(implied, PUZZLES))
    )
    level: Level = PUZZLES[kind].read_document(root)
    return level


def _read_competition_text(text: str) -> Level:
    """The likeliest puzzle reports the errors; another gets the text only if it fits perfectly."""
    likeliest = next(
        puzzle for puzzle in reversed(PUZZLES.values()) if puzzle.claims_text(text[:_HEAD])
    )
    readers: list[Callable[[str], Level]] = [
        p.read_text for p in PUZZLES.values() if p is not likeliest
    ]
    try:
        level: Level = likeliest.read_text(text)
    except LevelError:
        for read in readers:
            with contextlib.suppress(LevelError):
                if not (other := read(text)).warnings:
                    return other
        raise
    return level


def with_rules(level: Level, rules: dict[str, object], source: str) -> Level:
    try:
        changed: Level = PUZZLES[level.kind].with_rules(level, rules)
    except LevelError as error:
        raise LevelError(error.message, source=source) from None
    return changed
