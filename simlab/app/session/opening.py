"""What a path holds that somebody has opened or dropped."""

import os
from enum import Enum, auto
from pathlib import Path

from simlab.answers.hand_ins import holds_a_class
from simlab.puzzles.folder import Content, content_of, course_in, holds_answers


class Opened(Enum):
    """The things that a path can be."""

    HAND_INS = auto()
    COURSE = auto()
    OTHER_FOLDER = auto()
    LESSON = auto()
    LEVEL_OR_ANSWER = auto()


def recognise(path: Path) -> Opened:
    if os.path.isdir(path):
        course = course_in(path)
        if holds_answers(path, course):
            return Opened.HAND_INS
        return Opened.COURSE if course else Opened.OTHER_FOLDER
    if holds_a_class(path):
        return Opened.HAND_INS
    return Opened.LESSON if content_of(path) is Content.LESSON else Opened.LEVEL_OR_ANSWER
