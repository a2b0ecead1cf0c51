"""Marking a class against some levels. One level is the table with one column."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum, auto
from functools import cached_property
from pathlib import Path

from simlab.answers.checking import review
from simlab.answers.earning import Response, claims_no_solution, doubts_about, holds_moves
from simlab.answers.hand_ins import HandIn
from simlab.answers.names import words_of
from simlab.answers.notation import MAX_MOVES_MARKED, Reading
from simlab.answers.reading import read_answer
from simlab.answers.sheets import BETWEEN_ANSWERS, Titles
from simlab.answers.sorting import Sheet, says_something, sheets_in
from simlab.core.errors import MoveError, SimlabError
from simlab.core.files import natural_key
from simlab.core.language import translate
from simlab.core.level import Level
from simlab.core.results import Result, Status
from simlab.core.titles import code_of, without_seed

_LONGEST_TEXT_KEPT = 3000
_WORD = re.compile(r"[^\W\d]{3}")
"""Three letters make a file's stem a title: "2-bremsen" is one, and "a2" is not."""
_UP_TO_A_BLANK = re.compile(r"\S+")
"""A piece of text that may be a part of the pupil's name, such as "Saad" or "D."."""


class Grade(StrEnum):
    """How good an answer is, from the best to the worst."""

    OPTIMAL = auto()
    SOLVED = auto()
    UNSOLVED = auto()
    UNREADABLE = auto()
    MISSING = auto()


@dataclass(frozen=True)
class Task:
    """A level to be answered."""

    name: str
    """Its path, or its bundled name."""
    level: Level
    best: Result
    """What the solver has found out about it."""

    @property
    def title(self) -> str:
        return str(self.level.title) or Path(self.name).name

    @property
    def optimum(self) -> int | None:
        return self.best.length if self.best.status is Status.OPTIMAL else None


@dataclass(frozen=True)
class Mark:
    """What one pupil achieved in one task."""

    grade: Grade
    reading: Reading | None = None
    remark: str = ""
    text: str = ""
    """What the pupil wrote for this task, or all their text if no answer was found in it."""
    is_corrected: bool = False
    """Whether the teacher typed the moves."""

    @property
    def length(self) -> int | None:
        return len(self.reading.moves) if self.reading else None

    @property
    def solves(self) -> bool:
        return self.grade in (Grade.OPTIMAL, Grade.SOLVED)


@dataclass(frozen=True)
class Row:
    """One hand-in's marks, in the order of the tasks."""

    hand_in: HandIn
    marks: tuple[Mark, ...]
    place: str
    """The `place` of its first paper."""
    person: tuple[str, ...]
    """The same for all attempts of one pupil."""


@dataclass(frozen=True)
class Table:
    """The marks of a class: a row for each hand-in, and a column for each task."""

    tasks: Sequence[Task]
    rows: Sequence[Row]

    @cached_property
    def rows_by_name(self) -> Counter[str]:
        return Counter(row.hand_in.pupil for row in self.rows)


def mark_all(
    tasks: Sequence[Task], hand_ins: Iterable[HandIn], notation: str | None = None
) -> Table:
    """The table of marks. With one task the best come first; with more, it goes by name."""
    titles = Titles([_titles_of(task) for task in tasks])
    rows = []
    for hand_in in hand_ins:
        for sheet in sheets_in(hand_in, titles):
            marks = _earned_marks(tasks, sheet, hand_in, notation)
            name = sheet.other_name or words_of(hand_in.pupil) or (hand_in.pupil,)
            rows.append(Row(hand_in, marks, sheet.place, (hand_in.identity, *name)))
    if len(tasks) == 1:
        return Table(tasks, sorted(rows, key=_rank))
    return Table(tasks, sorted(rows, key=lambda row: natural_key(row.hand_in.pupil)))


def _titles_of(task: Task) -> list[str]:
    file = Path(task.name)
    names = [file.name, file.stem] if _WORD.search(file.stem) else [file.name]
    titles = [words for _, words in task.level.title.versions]
    handed_out = [without_seed(title) for title in titles]
    code = code_of(task.level) if titles else ""
    return [*titles, *handed_out, *(title + code for title in handed_out), *names]


def _rank(row: Row) -> tuple[int, int]:
    (mark,) = row.marks
    length = mark.length if mark.solves else None
    return list(Grade).index(mark.grade), length or 0


def has_moves(hand_in: HandIn) -> bool:
    return any(isinstance(paper.text, str) and holds_moves(paper.text) for paper in hand_in.papers)


def _earned_marks(
    tasks: Sequence[Task], sheet: Sheet, hand_in: HandIn, notation: str | None
) -> tuple[Mark, ...]:
    """The readers' marks, with a question for each that the evidence does not bear out."""
    texts = [BETWEEN_ANSWERS.join(sheet.answers.get(index, ())) for index in range(len(tasks))]
    marks = [_mark(task, text, notation) for task, text in zip(tasks, texts, strict=True)]
    responses = []
    for task, text, mark in zip(tasks, texts, marks, strict=True):
        moves = mark.reading.moves if mark.reading else ()
        is_wrong = mark.grade is Grade.UNSOLVED
        responses.append(Response(task.level, task.best, text, moves, mark.solves, is_wrong))
    name = set(hand_in.pupil.split())
    loose = _UP_TO_A_BLANK.sub(lambda w: "" if w[0] in name else w[0], "\n".join(sheet.loose))
    doubts = doubts_about(responses, loose)
    papers = (paper.text for paper in hand_in.papers if isinstance(paper.text, str))
    whole = _kept("\n".join(filter(None, papers)))
    for index, mark in enumerate(marks):
        if sheet.problem and mark.grade is Grade.MISSING:  # It may be in what could not be read.
            marks[index] = _question(sheet.problem, whole)
        elif index in doubts:
            marks[index] = Mark(Grade.UNREADABLE, None, str(doubts[index]), mark.text or whole)
    return tuple(marks)


def mark_correction(task: Task, text: str) -> Mark:
    """The mark for moves that the teacher has typed. Nothing, or a dash, means missing."""
    mark = _mark(task, text if says_something(text) else "", None)
    if mark.grade is Grade.UNREADABLE:
        return mark
    remark = f"{translate('marks.corrected')} {mark.remark}".strip()
    return replace(mark, remark=remark, text=text, is_corrected=True)


def _mark(task: Task, answer: str, notation: str | None) -> Mark:
    if not answer:
        return Mark(Grade.MISSING)
    if claims_no_solution(answer):
        return _mark_claim(task.best, _kept(answer))
    try:
        reading = read_answer(answer, task.level, notation, MAX_MOVES_MARKED)
    except MoveError as error:
        return _question(error, _kept(answer))
    verdict = review(task.level, reading.moves)
    if not verdict.is_solved:
        grade, remarks = Grade.UNSOLVED, [verdict.describe()]
    elif verdict.played <= task.best.lower_bound:
        grade, remarks = Grade.OPTIMAL, []
    else:
        grade, remarks = Grade.SOLVED, [verdict.compare_with(task.best)]
    return Mark(grade, reading, " ".join([*remarks, *map(str, reading.remarks)]), _kept(answer))


def _mark_claim(best: Result, text: str) -> Mark:
    """The mark for saying that there is no solution."""
    if best.status is Status.UNSOLVABLE:
        return Mark(Grade.OPTIMAL, None, translate("marks.claim_right"), text)
    if best.moves is None:
        return Mark(Grade.UNREADABLE, None, translate("marks.claim_open"), text)
    return Mark(Grade.UNSOLVED, None, translate("marks.claim_wrong"), text)


def _question(error: MoveError, text: str) -> Mark:
    line = error.line if "\n" in text else None
    return Mark(Grade.UNREADABLE, None, str(SimlabError(error.message, line)), text)


def _kept(text: str) -> str:
    return text.strip()[:_LONGEST_TEXT_KEPT]
