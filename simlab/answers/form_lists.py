"""The CSV list that a form makes of its replies: a row for each pupil."""

import csv
import io
import re
from contextlib import suppress
from typing import NamedTuple

from simlab.core.language import LANGUAGES, catalogue

_NAME = re.compile(
    r"(?i)^(?!.*(?:user|nutzer|datei|file)).*name|^(?:pupil|student|schüler)\S*$|wie hei(?:ß|ss)"
)
_ONLY_A_NAME = re.compile(r"(?i)(?:\w+ )?\w*name\W*")
_QUESTION_NUMBER = re.compile(r"^\d+[.)]\s*")
_NO_ANSWER = re.compile(
    r"(?i)zeit|time|dat(?:um|e)|mail|^id$|punkte|points|score|feedback|klass|class"
)


class Reply(NamedTuple):
    """One row of a list."""

    pupil: str
    """The name, or nothing if the row has none."""
    answers: list[tuple[str, str]]
    """Each column that may hold moves: its heading and its text."""


def replies_in(text: str) -> list[Reply] | None:
    """The rows of a list, or None if the text is no list. Our own table of marks has none."""
    rows = _rows_of(text)
    if rows and _is_table_of_marks(rows[0]):
        return []
    for index, row in enumerate(rows):  # A title may stand above the headings.
        if _are_headings(row):
            headings = _without_question_numbers([cell.strip() for cell in row])
            return [_reply(headings, below) for below in rows[index + 1 :]]
    return None


def _rows_of(text: str) -> list[list[str]]:
    text = re.sub(r"\Asep=.\n", "", text).lstrip("\n")
    with suppress(csv.Error):
        tables = (list(csv.reader(io.StringIO(text), delimiter=sign)) for sign in ";,\t")
        rows = max(tables, key=lambda rows: max(map(len, rows[:10]), default=0))
        return [row for row in rows if any(cell.strip() for cell in row)]
    return []


def _are_headings(row: list[str]) -> bool:
    filled = [cell for cell in row if cell.strip()]
    # "Name: Eva" is a signature, not a heading.
    asks_for_name = any(_NAME.search(cell) and ":" not in cell[:-1] for cell in filled)
    return asks_for_name and len(filled) > 1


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


def _reply(headings: list[str], row: list[str]) -> Reply:
    """A plain "First name" counts for more than "Name of your teacher"."""
    cells = [(heading, cell.strip()) for heading, cell in zip(headings, row, strict=False)]
    names = [(heading, cell) for heading, cell in cells if cell and _NAME.search(heading)]
    plain = [(heading, cell) for heading, cell in names if _ONLY_A_NAME.fullmatch(heading)]
    pupil = " ".join(dict.fromkeys(cell for _, cell in plain or names))
    return Reply(pupil, [(heading, cell) for heading, cell in cells if _may_answer(heading, cell)])


def _may_answer(heading: str, cell: str) -> bool:
    """Forms add times, addresses, points and counts. A task's title may well hold "time"."""
    if _NAME.search(heading) or re.fullmatch(r"\d{1,3}", cell):
        return False
    looks_like_moves = re.search("(?i)[udlr]{4}|[←↑→↓]", cell) and "@" not in cell
    return bool(looks_like_moves) or not _NO_ANSWER.search(heading)
