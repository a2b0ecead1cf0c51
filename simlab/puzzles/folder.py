"""A folder as a course of levels and lessons, or as a pile of answers."""

import contextlib
import os
from collections.abc import Collection
from enum import Enum, auto
from itertools import islice
from pathlib import Path

from simlab.answers.hand_ins import hand_ins_at
from simlab.answers.marking import has_moves
from simlab.core.errors import LevelError
from simlab.core.files import files_in
from simlab.formats.decoding import decode
from simlab.puzzles.lessons import load_lesson
from simlab.puzzles.reading import load
from simlab.puzzles.recognising import Format, format_of

# Only so much is read, so that a large folder is listed quickly.
_HEAD_BYTES = 60_000
_HAND_INS_LOOKED_AT = 60
_QUOTING_ENDINGS = (".md", ".dot", ".py", ".html")
"""Such a file may quote a level, but is none."""


class Content(Enum):
    """What a file in a folder holds."""

    LEVEL = auto()
    LESSON = auto()
    OTHER = auto()


def content_of(path: Path) -> Content:
    """What a file holds, judged by how it begins. A broken level is still a level."""
    if not os.path.isfile(path):  # A pipe can be read only once.
        return Content.OTHER
    with contextlib.suppress(OSError, LevelError), path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
        text = decode(_whole_lines(head) if len(head) == _HEAD_BYTES else head)
        found = format_of(text, at_a_glance=True)
        if found is Format.LESSON:
            return Content.LESSON
        if found is not Format.UNKNOWN and path.suffix.lower() not in _QUOTING_ENDINGS:
            return Content.LEVEL
    return Content.OTHER


def _whole_lines(head: bytes) -> bytes:
    """The head up to its last line break, since half a character would hide the encoding."""
    code_unit = 1
    if b"\0" in head:
        code_unit = 4 if b"\0\0\0" in head else 2  # UTF-32 or UTF-16.
    line_end = head.rfind(b"\n")
    return head[: line_end - line_end % code_unit]


def course_in(folder: Path) -> dict[Path, Content]:
    contents = {path: content_of(path) for path in files_in(folder)}
    return {path: content for path, content in contents.items() if content is not Content.OTHER}


def is_broken(path: Path) -> bool:
    read = load_lesson if content_of(path) is Content.LESSON else load
    try:
        read(path)
    except LevelError:
        return True
    return False


def holds_answers(folder: Path, course: Collection[Path]) -> bool:
    """Whether a folder holds more hand-ins with moves than levels and lessons."""
    hand_ins = hand_ins_at(folder, {os.path.realpath(path) for path in course})
    with_moves = filter(has_moves, islice(hand_ins, _HAND_INS_LOOKED_AT))
    beyond_course = islice(with_moves, len(course), None)
    return next(beyond_course, None) is not None
