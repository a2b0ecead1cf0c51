"""A folder as a course of levels and lessons, or as a pile of answers."""

import contextlib
import os
from enum import Enum, auto
from pathlib import Path

from simlab.core.answer_finding import find_answer
from simlab.core.answers import answer_text
from simlab.core.decoding import decode, tidy
from simlab.core.errors import LevelError, MoveError, describe_cause
from simlab.core.files import natural_key
from simlab.core.language import Message
from simlab.core.marking import is_table_of_marks
from simlab.labyrinth.ascii_art.finding import has_drawing
from simlab.puzzles.lessons import load_lesson
from simlab.puzzles.reading import is_competition_text, is_document, is_lesson, load

_HEAD_BYTES = 60_000
_ANSWER_BYTES = 200_000
_NOT_THE_USERS = ("thumbs.db", "desktop.ini")


class Content(Enum):
    LEVEL = auto()
    LESSON = auto()
    OTHER = auto()


def files_in(folder: Path) -> list[Path]:
    """In natural order, without hidden files and those that the system or an editor leaves."""
    try:
        paths = [path for path in folder.iterdir() if os.path.isfile(path)]
    except OSError as error:
        raise LevelError(
            Message("picker.unreadable", cause=describe_cause(error)), source=str(folder)
        ) from None
    own = (path for path in paths if path.name[0] not in ".~" and not path.name.endswith("~"))
    own = (path for path in own if path.name.lower() not in _NOT_THE_USERS)
    return sorted(own, key=lambda path: natural_key(path.name))


def content_of(path: Path) -> Content:
    """By how the file begins. A broken level is still a level."""
    if not os.path.isfile(path):  # A pipe can be read only once.
        return Content.OTHER
    with contextlib.suppress(OSError, LevelError), path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
        text = tidy(decode(head if len(head) < _HEAD_BYTES else head[: head.rfind(b"\n") // 4 * 4]))
        if is_lesson(text):
            return Content.LESSON
        is_level = is_document(text) or is_competition_text(text) or has_drawing(text)
        if is_level and path.suffix.lower() not in (".md", ".dot", ".py", ".html"):
            return Content.LEVEL
    return Content.OTHER


def course_in(folder: Path) -> dict[Path, Content]:
    contents = {path: content_of(path) for path in files_in(folder)}
    return {path: content for path, content in contents.items() if content is not Content.OTHER}


def is_broken(path: Path) -> bool:
    try:
        (load_lesson if content_of(path) is Content.LESSON else load)(path)
    except LevelError:
        return True
    return False


def answers_in(folder: Path) -> list[Path]:
    """Every file but a table of marks."""
    return [path for path in files_in(folder) if not is_table_of_marks(path)]


def holds_answers(folder: Path, levels: int) -> bool:
    """Whether more of its files are answers than levels or lessons."""
    answers = 0
    for path in files_in(folder):
        with contextlib.suppress(MoveError, OSError):
            if path.stat().st_size < _ANSWER_BYTES and content_of(path) is Content.OTHER:
                find_answer(answer_text(path))
                answers += 1
        if answers > levels:
            return True
    return False
