"""Marking a class against some levels. One level is the table with one column."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from pathlib import Path

from simlab.answers.checking import review
from simlab.answers.finding import find_answer
from simlab.answers.hand_ins import HandIn, Paper
from simlab.answers.notation import Reading
from simlab.answers.reading import read_answer
from simlab.answers.sheets import (
    Titles,
    shares_a_word,
    signatures_in,
    split_sheet,
    task_named,
    task_titled,
)
from simlab.core.errors import MoveError, SimlabError
from simlab.core.files import natural_key
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.core.results import Result, Status

Answers = dict[int, str | MoveError]
"""The text that answers each task, or why it cannot be read."""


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


@dataclass(frozen=True)
class Table:
    """The marks of a class: a row for each hand-in, and a column for each task."""

    tasks: Sequence[Task]
    rows: Sequence[Row]


@dataclass
class _Sheet:
    """Papers that belong together."""

    place: str
    other_names: set[str] = field(default_factory=set)
    """The names that the papers are signed with, besides the pupil's."""
    answers: Answers = field(default_factory=dict)

    def is_continued_by(self, answers: Answers, other_names: set[str]) -> bool:
        return other_names == self.other_names and self.answers.keys().isdisjoint(answers)


def mark_all(
    tasks: Sequence[Task], hand_ins: Iterable[HandIn], notation: str | None = None
) -> Table:
    """The table of marks. With one task the best come first; with more, it goes by name."""
    titles = [_titles_of(task) for task in tasks]
    rows = []
    for hand_in in hand_ins:
        for sheet in _sheets_in(hand_in, titles):
            marks = (_mark(task, sheet.answers.get(i), notation) for i, task in enumerate(tasks))
            rows.append(Row(hand_in, tuple(marks), sheet.place))
    if len(tasks) == 1:
        return Table(tasks, sorted(rows, key=_rank))
    return Table(tasks, sorted(rows, key=lambda row: natural_key(row.hand_in.pupil)))


def _titles_of(task: Task) -> list[str]:
    file = Path(task.name)
    has_a_word = re.search(r"[^\W\d]{3}", file.stem)
    names = [file.name, file.stem] if has_a_word else []
    return [words for _, words in task.level.title.versions] + names


def _rank(row: Row) -> tuple[int, int]:
    (mark,) = row.marks
    length = mark.length if mark.solves else None
    return list(Grade).index(mark.grade), length or 0


def _sheets_in(hand_in: HandIn, titles: Titles) -> list[_Sheet]:
    """A pupil's papers are one sheet, until one answers a task anew or bears another name."""
    sheets: list[_Sheet] = []
    problem = None
    papers = _one_task_only(hand_in, titles) if len(titles) == 1 else hand_in.papers
    for paper in papers:
        try:
            answers = _answers_on(paper, hand_in, titles)
        except MoveError as error:
            problem = problem or error
            continue
        if not answers:
            continue
        signatures = signatures_in(str(paper.text))
        others = {name for name in signatures if not shares_a_word(name, hand_in.pupil)}
        if not (sheets and sheets[-1].is_continued_by(answers, others)):
            sheets.append(_Sheet(paper.place, others))
        sheets[-1].answers |= answers
    sheets = sheets or [_Sheet(hand_in.papers[0].place if hand_in.papers else "")]
    if problem:  # Whatever is lacking may be in what could not be read.
        for sheet in sheets:
            sheet.answers = dict.fromkeys(range(len(titles)), problem) | sheet.answers
    return sheets


def _one_task_only(hand_in: HandIn, titles: Titles) -> Sequence[Paper]:
    """The papers for a single level. Among several tasks' papers, only a title can tell."""
    numbers = {tuple(re.findall(r"\d+", paper.name)) for paper in hand_in.papers} - {()}
    titled = [paper for paper in hand_in.papers if task_titled(paper.name, titles) is not None]
    if titled:
        return titled
    if len(numbers) < 2:
        return hand_in.papers
    return [Paper("", MoveError(Message("marks.several_tasks")))]


def _answers_on(paper: Paper, hand_in: HandIn, titles: Titles) -> Answers:
    if isinstance(paper.text, MoveError):
        raise paper.text
    if len(titles) > 1 and len(signatures_in(paper.text)) > 1:
        raise MoveError(Message("marks.several_names"))
    sheet = split_sheet(paper.text, titles)
    holds_moves = _has_moves(paper.text)
    named = None if hand_in.is_plain_file else task_named(paper.name, titles, hand_in.pupil)
    if named is not None and sheet.keys() <= {named}:
        sheet = sheet or {named: paper.text}
    elif not (sheet or holds_moves) and len(hand_in.papers) > 1:
        return {}  # A comment beside the answers.
    elif len(titles) == 1 and (holds_moves or not sheet):
        sheet = {0: paper.text}
    elif not sheet and _says_something(paper.text):
        raise MoveError(Message("marks.no_labels"))
    return {task: text for task, text in sheet.items() if _says_something(text)}


def _says_something(text: str) -> bool:
    return bool(text.strip(" \t\n-–—/"))


def _has_moves(text: str) -> bool:
    """Whether a text holds moves, even if they cannot be read as one answer."""
    try:
        return _says_something(text) and bool(find_answer(text))
    except MoveError as error:
        return error.message.key not in ("moves.none", "moves.digits")


def has_moves(hand_in: HandIn) -> bool:
    return any(isinstance(paper.text, str) and _has_moves(paper.text) for paper in hand_in.papers)


def mark_correction(task: Task, text: str) -> Mark:
    """The mark for moves that the teacher has typed. Nothing, or a dash, means missing."""
    mark = _mark(task, text if _says_something(text) else None, None)
    remark = f"{translate('marks.corrected')} {mark.remark}".strip()
    return replace(mark, remark=remark, text=text, is_corrected=True)


def _mark(task: Task, answer: str | MoveError | None, notation: str | None) -> Mark:
    if answer is None:
        return Mark(Grade.MISSING)
    if isinstance(answer, MoveError):
        return _unreadable(answer)
    try:
        reading = read_answer(answer, task.level, notation)
    except MoveError as error:
        return replace(_unreadable(error), text=answer.strip()[:3000])
    verdict = review(task.level, reading.moves)
    if not verdict.is_solved:
        grade, remarks = Grade.UNSOLVED, [verdict.describe()]
    elif verdict.played <= task.best.lower_bound:
        grade, remarks = Grade.OPTIMAL, []
    else:
        grade, remarks = Grade.SOLVED, [verdict.compare_with(task.best)]
    return Mark(
        grade, reading, " ".join([*remarks, *map(str, reading.remarks)]), answer.strip()[:3000]
    )


def _unreadable(error: MoveError) -> Mark:
    without_source = SimlabError(error.message, error.line)
    return Mark(Grade.UNREADABLE, None, str(without_source))
