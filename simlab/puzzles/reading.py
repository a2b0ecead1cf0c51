"""Loading a level, whose format is recognised from its content."""

import contextlib
import os
import re
from dataclasses import replace
from pathlib import Path

from simlab.core.campaign import entry_named
from simlab.core.errors import LevelError, excerpt
from simlab.core.language import NO_TEXT, Message
from simlab.core.level import Level
from simlab.formats.decoding import FORMS, read_text, tidy
from simlab.formats.yamlfile import parse_document
from simlab.labyrinth.ascii_art.finding import NumberedEndsError, has_drawing, read_drawings
from simlab.labyrinth.document import read_bare_drawings
from simlab.puzzles import DEFAULT_KIND, PUZZLES

# A title above a text file may well begin "Title:", so only what YAML alone has decides.
_KEYS = "|".join(puzzle.document_key for puzzle in PUZZLES.values())
_KEY = rf"""(?:^[ \t]*+|[{{,] ?)["']?(?:{_KEYS})["']?[ \t]*:"""
_YAML = re.compile(
    r"""^[ \t{]*+["']?format["']?[ \t]*:[ \t"']*\d+["']?[ \t]*(?:[,#].*)?$"""
    rf"""|{_KEY}(?:[ \t]*+[|>"']|\s*+(?:- |{{|\[(?!\s*\[)))|^[ \t]*+- \|[-+]?[ \t]*(#.*)?$""",
    re.IGNORECASE | re.MULTILINE,
)
_RULES = re.compile(r"(?im)^(?:rules[ \t]*:[\s{]*+(?:jumps|goal)|puzzle)[ \t]*:")
# A line that begins with a number, other than a row number in front of a drawing's row.
_NUMBER_LINE = re.compile(r"(?m)^[^\w\n|#]*+\d(?!\d*+ *+(?:[|█]|#[#. SG]|\+))")
_MOST_NUMBER_LINES_BY_DRAWING = 3
_HEAD = 20_000  # So many characters decide a text's format.
_MOST_GRID_LINES = 10_000  # More than any level of grids has; it spares long lists of pits.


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
    """Whether a text is YAML. A key such as "Mazes:" above a bare level is only a heading."""
    head = tidy(text[:_HEAD])
    if _YAML.search(head):
        return True
    if not re.search(_KEY, head, re.IGNORECASE | re.MULTILINE):
        return False
    return bool(_RULES.search(head)) or not (has_drawing(head) or _is_claimed(head))


def _is_claimed(head: str) -> bool:
    return any(puzzle.claims_text(head) for puzzle in PUZZLES.values())


def is_lesson(text: str) -> bool:
    return bool(
        re.search(r"(?im)^steps[ \t]*:\s*(#.*\s*)?[-\[]", text)
        and re.search(r"(?im)^level[ \t]*:", text)
    )


def is_competition_text(text: str) -> bool:
    """Whether a text begins as the competition's files do, and is no grid of digits."""
    return begins_as_competition_text(text) and not _is_digit_grid(tidy(text))


def _is_digit_grid(text: str) -> bool:
    """Whether a text is a grid of or under numbers, as even a broken competition text is not."""
    if text.count("\n") > _MOST_GRID_LINES:
        return False
    try:
        return read_drawings(text).has_digit_grid
    except NumberedEndsError:
        return True
    except LevelError:
        return False


def begins_as_competition_text(text: str) -> bool:
    """Whether some puzzle claims a text, and it is no drawing under a line with its size."""
    head = tidy(text[:_HEAD])
    if is_document(head):
        return False
    has_few_numbers = len(_NUMBER_LINE.findall(head)) <= _MOST_NUMBER_LINES_BY_DRAWING
    if has_few_numbers and has_drawing(head, of_digits=False):
        return False
    return _is_claimed(head)


def _read(text: str) -> Level:
    if not text.strip():
        raise LevelError(Message("file.empty"), 1)
    if is_lesson(text):
        raise LevelError(Message("lesson.not_a_level"))
    if is_document(text):
        return _read_document(text)
    if not begins_as_competition_text(text) and has_drawing(text):
        return read_bare_drawings(text)
    try:
        return _read_competition_text(text)
    except LevelError:
        if not _is_digit_grid(text):
            raise
    return read_bare_drawings(text)


def _read_document(text: str) -> Level:
    root = parse_document(text)
    keys = root.value if isinstance(root.value, dict) else {}
    if "puzzle" in keys:
        kind = keys["puzzle"].choice(list(PUZZLES))
    else:
        implied = (kind for kind, puzzle in PUZZLES.items() if puzzle.document_key in keys)
        kind = next(implied, DEFAULT_KIND)
    level: Level = PUZZLES[kind].read_document(root)
    return level


def _read_competition_text(text: str) -> Level:
    """Read as the likeliest puzzle, whose errors count, or as another that fits perfectly."""
    claiming = [puzzle for puzzle in PUZZLES.values() if puzzle.claims_text(text[:_HEAD])]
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


def _unknown_form(text: str) -> LevelError:
    blank = len(text) - len(text.lstrip())
    found = excerpt(text[blank : blank + 100].partition("\n")[0])
    line = text.count("\n", 0, blank) + 1
    return LevelError(Message("file.unknown_form", found=found, forms=FORMS), line)


def with_rules(level: Level, rules: dict[str, object], source: str) -> Level:
    try:
        changed: Level = PUZZLES[level.kind].with_rules(level, rules)
    except LevelError as error:
        raise LevelError(error.message, source=source) from None
    return level if changed == level else replace(changed, hint=NO_TEXT)
