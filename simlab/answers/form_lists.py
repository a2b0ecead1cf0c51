"""The CSV list that a form makes of its replies: a row for each pupil."""

import csv
import io
import re
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from simlab.answers.earning import holds_moves
from simlab.answers.names import names_in, words_of
from simlab.core.language import LANGUAGES, catalogue

_NAME = re.compile(
    r"(?i)^(?!.*(?:user|nutzer|datei|file)).*name|^(?:pupil|student|schüler)\S*$|wie hei(?:ß|ss)"
)
_ONLY_A_NAME = re.compile(r"(?i)(?:\w+ )?\w*name\W*")
_QUESTION_NUMBER = re.compile(r"^\d+[.)]\s*")
_ADDED_BY_A_FORM = re.compile(
    r"(?i)zeitstempel|timestamp|e-?mail|username|nutzername|^(?:id|datum|date)$"
)
_SCORE = re.compile("punkt|point|score|feedback")
_TEACHERS_OWN = re.compile(r"(?i)(?:right answer|correct answer|richtige antwort) \d+")
_ADDRESS = re.compile(r"[^\s@]++@[^\s@]++")
_MOST_ROWS_ABOVE = 10
"""A title may stand above the headings."""


class Reply(NamedTuple):
    """One row of a list."""

    pupil: str
    """The name, or nothing if the row has none."""
    address: str
    answers: list[tuple[str, str]]
    """Each other column: its heading and its text."""


def replies_in(text: str) -> list[Reply] | None:
    """The rows of a list, or None if the text is no list. Our own table of marks has none."""
    text = re.sub(r"\Asep=.\n", "", text)
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    tables = (_from_headings(text, separator) for separator in ";,\t")
    headings, *rows = max(tables, key=lambda rows: len(rows[0]))
    if not headings:
        return None
    if _is_table_of_marks(headings):
        return []
    headings = _without_question_numbers([cell.strip() for cell in headings])
    scores = _score_columns(headings)
    return [_reply(headings, row, scores) for row in rows]


def _from_headings(text: str, separator: str) -> list[list[str]]:
    """The rows from the headings on. The headings are empty if this separator gives none."""
    with suppress(csv.Error):
        reader = csv.reader(io.StringIO(text), delimiter=separator)
        rows = (row for row in reader if any(cell.strip() for cell in row))
        for row in islice(rows, _MOST_ROWS_ABOVE):
            if _are_headings(row) or _is_table_of_marks(row):
                return [row, *rows]
    return [[]]


def _are_headings(row: list[str]) -> bool:
    filled = [cell for cell in row if cell.strip()]
    questions = [cell for cell in filled if not re.search(r"@|: ?\w", cell)]  # Not "Name: Eva".
    asks_for_name = any(map(_NAME.search, questions))
    is_form = any(map(_ADDED_BY_A_FORM.search, questions)) and not any(map(holds_moves, filled))
    return (asks_for_name or is_form) and len(filled) > 1


def _is_table_of_marks(headings: list[str]) -> bool:
    """Whether these are the headings that simlab writes, in any language."""
    return any(
        headings[-1] == words["marks.remark"]
        and not {words["marks.optimum"], words["marks.optimal"]}.isdisjoint(headings)
        for words in map(catalogue, LANGUAGES)
    )


def _without_question_numbers(headings: list[str]) -> list[str]:
    """Where even the name has a number, the numbers count the form's questions and not tasks."""
    if any(_NAME.search(heading) and _QUESTION_NUMBER.match(heading) for heading in headings):
        return [_QUESTION_NUMBER.sub("", heading) for heading in headings]
    return headings


def _score_columns(headings: list[str]) -> set[int]:
    """The columns that a quiz adds to a question, such as "Task 1 [Score]" beside "Task 1"."""
    shortest: dict[tuple[str, ...], int] = {}
    scores = set()
    for index, heading in sorted(enumerate(headings), key=lambda column: len(column[1])):
        words = words_of(heading)
        question = tuple(word for word in words if not _SCORE.search(word))
        if shortest.setdefault(question, len(words)) < len(words) or _TEACHERS_OWN.match(heading):
            scores.add(index)
    return scores


def _reply(headings: list[str], row: list[str], scores: set[int]) -> Reply:
    """A plain "First name" counts for more than "Name of your teacher", or a Name line."""
    columns = enumerate(zip(headings, row, strict=False))
    cells = [(heading, cell.strip()) for index, (heading, cell) in columns if index not in scores]
    names = [(heading, cell) for heading, cell in cells if cell and _NAME.search(heading)]
    names = [(heading, cell) for heading, cell in names if not names_in(cell)]
    names = [(heading, cell) for heading, cell in names if _ONLY_A_NAME.fullmatch(heading)] or names
    address = next((cell for _, cell in cells if _ADDRESS.fullmatch(cell)), "")
    known = {address, *(cell for _, cell in names)} - {""}
    answers = [(heading, cell) for heading, cell in cells if cell not in known]
    if any(cell.strip() for cell in row[len(headings) :]):  # The columns have slipped.
        answers = [("", ", ".join(row))]
    signed = [name for _, cell in answers for name in names_in(cell)]
    pupil = " ".join(dict.fromkeys([cell for _, cell in names] or signed[:1]))
    return Reply(pupil or address, address, answers)
