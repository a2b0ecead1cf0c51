"""Loading a level, whose format is recognised from its content."""

import os
import re
from dataclasses import replace
from pathlib import Path

from simlab.core.campaign import entry_named
from simlab.core.decoding import read_text, tidy
from simlab.core.errors import LevelError
from simlab.core.language import Message
from simlab.core.puzzle import Level
from simlab.core.yamlfile import parse_document
from simlab.labyrinth.puzzle import LABYRINTHS

# A title above a text file may well begin "Title:", so only what YAML alone has decides.
_YAML = re.compile(
    r"""^[ \t{]*["']?(?:format["']?[ \t]*:[ \t"']*\d+["']?[ \t]*(?:[,#].*)?$|mazes["']?[ \t]*:)"""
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
    return replace(level, warnings=tuple(replace(w, source=source) for w in level.warnings))


def _read(text: str) -> Level:
    if not text.strip():
        raise LevelError(Message("file.empty"), 1)
    if _YAML.search(text, 0, _HEAD):
        return LABYRINTHS.read_document(parse_document(text))
    return LABYRINTHS.read_text(text)
