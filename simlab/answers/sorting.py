"""Sorting a pupil's papers into sheets, and their text by task. Nothing is marked here."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from simlab.answers.earning import could_answer
from simlab.answers.hand_ins import HandIn, Paper
from simlab.answers.names import names_in, without_names, words_of
from simlab.answers.sheets import Titles, split_sheet, task_named
from simlab.core.errors import MoveError
from simlab.core.language import Message


@dataclass
class Sheet:
    """Papers that belong together."""

    place: str
    other_name: tuple[str, ...] = ()
    """The words of the name that the papers are signed with, unless it is the pupil's."""
    answers: dict[int, list[str]] = field(default_factory=dict)
    loose: list[str] = field(default_factory=list)
    """The text that went to no task."""
    problem: MoveError | None = None
    """Why one of the pupil's papers could not be read."""


def sheets_in(hand_in: HandIn, titles: Titles) -> list[Sheet]:
    """A pupil's files are one sheet, until one answers a task anew or bears another name."""
    sheets = [Sheet(hand_in.papers[0].place if hand_in.papers else "")]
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
        if has_no_label and says_something(text):  # It may tell where the answers are.
            problems.append(MoveError(Message("marks.unaccounted")))
        other = names[0] if names and set(names[0]).isdisjoint(words_of(hand_in.pupil)) else ()
        last = sheets[-1]
        is_anew = other != last.other_name or not last.answers.keys().isdisjoint(answers)
        if answers and not last.answers:
            last.place, last.other_name = paper.place, other
        elif answers and is_anew and not hand_in.is_reply:
            sheets.append(Sheet(paper.place, other))
        for task, answer in answers.items():
            sheets[-1].answers.setdefault(task, []).append(answer)
        sheets[-1].loose.append(loose)
    return [replace(sheet, problem=next(iter(problems), None)) for sheet in sheets]


def _additions(cells: Sequence[Paper], titles: Titles) -> set[str]:
    """The headings that repeat a task in more words. They may be the teacher's model answer."""
    shortest: dict[int, str] = {}
    additions = set()
    for cell in sorted(filter(_is_for_moves, cells), key=lambda cell: len(cell.name)):
        task = task_named(cell.name, titles, "")
        if task is not None and shortest.setdefault(task, cell.name) != cell.name:
            additions.add(cell.name)
    return additions


def _is_for_moves(paper: Paper) -> bool:
    return not paper.text or could_answer(str(paper.text))


def _one_task_only(hand_in: HandIn, titles: Titles) -> Sequence[Paper]:
    """The papers for a single level. Among several tasks' papers, only a title can tell."""
    if titled := [paper for paper in hand_in.papers if titles.task_in(paper.name) is not None]:
        return titled
    names = (paper.name for paper in hand_in.papers if _is_for_moves(paper))
    numbers = {tuple(re.findall(r"\d+", name)) for name in names}
    if len(numbers - {()}) < 2:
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
    return {task: own for task, own in answers.items() if says_something(own)}, loose


def says_something(text: str) -> bool:
    return bool(text.strip(" \t\n-–—/"))
