"""Marking a class against some levels. One level is the table with one column."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum, auto
from functools import cached_property
from pathlib import Path

from simlab.answers.checking import review
from simlab.answers.earning import (
    Response,
    claims_no_solution,
    could_answer,
    doubts_about,
    holds_moves,
)
from simlab.answers.hand_ins import HandIn, Paper
from simlab.answers.names import names_in, without_names, words_of
from simlab.answers.notation import MAX_MOVES_MARKED, Reading
from simlab.answers.reading import read_answer
from simlab.answers.sheets import BETWEEN_ANSWERS, Titles, split_sheet, task_named
from simlab.core.errors import MoveError, SimlabError
from simlab.core.files import natural_key
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.core.results import Result, Status
from simlab.core.titles import with_code, without_seed

_LONGEST_TEXT_KEPT = 3000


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


@dataclass
class _Sheet:
    """Papers that belong together."""

    place: str
    other_name: tuple[str, ...] = ()
    """The words of the name that the papers are signed with, unless it is the pupil's."""
    answers: dict[int, list[str]] = field(default_factory=dict)
    loose: list[str] = field(default_factory=list)
    """The text that went to no task."""
    problem: MoveError | None = None
    """Why one of the pupil's papers could not be read."""


def mark_all(
    tasks: Sequence[Task], hand_ins: Iterable[HandIn], notation: str | None = None
) -> Table:
    """The table of marks. With one task the best come first; with more, it goes by name."""
    titles = Titles([_titles_of(task) for task in tasks])
    rows = []
    for hand_in in hand_ins:
        for sheet in _sheets_in(hand_in, titles):
            marks = _earned_marks(tasks, sheet, hand_in, notation)
            name = sheet.other_name or words_of(hand_in.pupil) or (hand_in.pupil,)
            rows.append(Row(hand_in, marks, sheet.place, (hand_in.identity, *name)))
    if len(tasks) == 1:
        return Table(tasks, sorted(rows, key=_rank))
    return Table(tasks, sorted(rows, key=lambda row: natural_key(row.hand_in.pupil)))


def _titles_of(task: Task) -> list[str]:
    file = Path(task.name)
    has_a_word = re.search(r"[^\W\d]{3}", file.stem)
    names = [file.name, file.stem] if has_a_word else [file.name]
    titles = [words for _, words in task.level.title.versions]
    handed_out = [without_seed(title) for title in titles]
    return [*titles, *handed_out, *(with_code(title, task.level) for title in handed_out), *names]


def _rank(row: Row) -> tuple[int, int]:
    (mark,) = row.marks
    length = mark.length if mark.solves else None
    return list(Grade).index(mark.grade), length or 0


def _sheets_in(hand_in: HandIn, titles: Titles) -> list[_Sheet]:
    """A pupil's files are one sheet, until one answers a task anew or bears another name."""
    sheets = [_Sheet(hand_in.papers[0].place if hand_in.papers else "")]
    problems = []
    papers = _one_task_only(hand_in, titles) if len(titles.tasks) == 1 else hand_in.papers
    additions = _additions(papers, titles) if hand_in.is_reply else set()
    for paper in papers:
        if isinstance(paper.text, MoveError):
            problems.append(paper.text)
            continue
        if paper.name in additions:
            sheets[-1].loose.append(paper.text)
            continue
        names = [words_of(name) for name in names_in(paper.text)]
        if len(names) > 1 and len(titles.tasks) > 1:
            problems.append(MoveError(Message("marks.several_names")))
            continue
        text = without_names(paper.text)
        answers, loose = _answers_on(paper.name, text, hand_in, titles)
        has_no_label = loose.strip() == text.strip()
        if has_no_label and _says_something(text):  # It may tell where the answers are.
            problems.append(MoveError(Message("marks.unaccounted")))
        other = names[0] if names and set(names[0]).isdisjoint(words_of(hand_in.pupil)) else ()
        last = sheets[-1]
        is_anew = other != last.other_name or not last.answers.keys().isdisjoint(answers)
        if answers and not last.answers:
            last.place, last.other_name = paper.place, other
        elif answers and is_anew and not hand_in.is_reply:
            sheets.append(_Sheet(paper.place, other))
        for task, answer in answers.items():
            sheets[-1].answers.setdefault(task, []).append(answer)
        sheets[-1].loose.append(loose)
    return [replace(sheet, problem=next(iter(problems), None)) for sheet in sheets]


def _additions(cells: Sequence[Paper], titles: Titles) -> set[str]:
    """The headings that repeat a task in more words. They may be the teacher's model answer."""
    shortest: dict[int | None, str] = {}
    additions = set()
    for heading, text, _ in sorted(cells, key=lambda cell: len(cell.name)):
        task = task_named(heading, titles, "")
        is_for_moves = task is not None and (not text or could_answer(str(text)))
        if is_for_moves and shortest.setdefault(task, heading) != heading:
            additions.add(heading)
    return additions


def _one_task_only(hand_in: HandIn, titles: Titles) -> Sequence[Paper]:
    """The papers for a single level. Among several tasks' papers, only a title can tell."""
    if titled := [paper for paper in hand_in.papers if titles.task_in(paper.name) is not None]:
        return titled
    names = (name for name, text, _ in hand_in.papers if not text or could_answer(str(text)))
    if len({tuple(re.findall(r"\d+", name)) for name in names} - {()}) < 2:
        return hand_in.papers
    return [Paper("", MoveError(Message("marks.several_tasks")))]


def _answers_on(
    heading: str, text: str, hand_in: HandIn, titles: Titles
) -> tuple[dict[int, str], str]:
    """A paper's answers by task, and its other text. A heading counts for more than a number."""
    named = None if hand_in.is_plain_file else task_named(heading, titles, hand_in.pupil)
    answers, loose = split_sheet(text, titles)
    is_meant = could_answer(text) or titles.full_label.search(text)
    is_remark = not is_meant and (hand_in.is_reply or not answers)
    if named is None and is_remark and (hand_in.is_reply or len(hand_in.papers) > 1):
        return {}, ""
    named = 0 if len(titles.tasks) == 1 else named
    is_sheet = len(answers) > 1 or (answers and not hand_in.is_reply)
    if named is not None and (answers.keys() <= {named} or not is_sheet):
        is_labelled = named in answers and not could_answer(loose)
        answers, loose = {named: answers[named] if is_labelled else text}, ""
    return {task: own for task, own in answers.items() if _says_something(own)}, loose


def _says_something(text: str) -> bool:
    return bool(text.strip(" \t\n-–—/"))


def has_moves(hand_in: HandIn) -> bool:
    return any(isinstance(paper.text, str) and holds_moves(paper.text) for paper in hand_in.papers)


def _earned_marks(
    tasks: Sequence[Task], sheet: _Sheet, hand_in: HandIn, notation: str | None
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
    loose = re.sub(r"\S+", lambda word: "" if word[0] in name else word[0], "\n".join(sheet.loose))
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
    mark = _mark(task, text if _says_something(text) else "", None)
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
