"""A table of marks in words, for the terminal, the window and a spreadsheet."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path

from simlab.answers.marking import Grade, Mark, Row, Table
from simlab.core.errors import excerpt
from simlab.core.language import translate

DETAILS = ("answer", "status", "length", "optimum", "remark")
"""The columns for a single task, which has room to say more."""
_LONGEST_QUOTE = 300


def name_of(row: Row, table: Table) -> str:
    """The name for a row. Namesakes are told apart by where their answers are from."""
    pupil = row.hand_in.pupil
    if row.hand_in.is_plain_file and len(table.tasks) == 1:
        file = Path(row.hand_in.source).name
        return file if pupil == row.hand_in.papers[0].name else f"{pupil} ({file})"
    has_namesake = table.rows_by_name[pupil] > 1
    return f"{pupil} ({row.place})" if has_namesake and row.place else pupil


def detail_headings() -> list[str]:
    return [translate(f"marks.{column}") for column in DETAILS]


def details_of(row: Row, table: Table) -> list[str]:
    """All of a single task's columns but the first."""
    (mark,), (task,) = row.marks, table.tasks
    return [status_of(mark), _figure(mark.length), _figure(task.optimum), remark_of(mark)]


def remark_of(mark: Mark) -> str:
    """The remark. That of a question goes on with the pupil's own text."""
    if mark.grade is not Grade.UNREADABLE or not mark.text:
        return mark.remark
    text = excerpt(re.sub(r"\n\s*", " / ", mark.text), _LONGEST_QUOTE)
    return translate("marks.with_text", remark=mark.remark, text=text)


def task_headings(table: Table) -> list[str]:
    return [f"{number}. {task.title}" for number, task in enumerate(table.tasks, 1)]


def total_headings() -> list[str]:
    return [translate("marks.solved"), translate("marks.optimal")]


def status_of(mark: Mark) -> str:
    return translate(f"marks.{mark.grade}")


def summary_of(mark: Mark) -> str:
    summary = f"{status_of(mark)} {_figure(mark.length if mark.solves else None)}".strip()
    return translate("marks.summary_corrected", summary=summary) if mark.is_corrected else summary


def totals_of(marks: Sequence[Mark]) -> list[str]:
    """How many solve their level, and how many of those are optimal."""
    optimal = sum(mark.grade is Grade.OPTIMAL for mark in marks)
    return [str(sum(mark.solves for mark in marks)), str(optimal)]


def total_rows(table: Table) -> list[list[str]]:
    """The rows below the pupils: a heading, and a total for each task, of each pupil's best."""
    ranking = list(Grade)
    best: dict[tuple[str, ...], list[Mark]] = {}
    for row in table.rows:
        pairs = zip(best.get(row.person, row.marks), row.marks, strict=True)
        best[row.person] = [min(pair, key=lambda m: ranking.index(m.grade)) for pair in pairs]
    columns = [[marks[index] for marks in best.values()] for index in range(len(table.tasks))]
    return [list(row) for row in zip(total_headings(), *map(totals_of, columns), strict=True)]


def _figure(value: int | None) -> str:
    return "" if value is None else str(value)


def as_csv(table: Table) -> bytes:
    """The table with semicolons and a byte-order mark, as a German spreadsheet expects.

    Every field is quoted, since LibreOffice also splits at commas and tabs.
    """
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";", quoting=csv.QUOTE_ALL)
    if len(table.tasks) == 1:
        writer.writerow(detail_headings())
        writer.writerows([_as_text(name_of(r, table)), *details_of(r, table)] for r in table.rows)
    else:
        writer.writerows(_grid(table))
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _grid(table: Table) -> list[list[str]]:
    lengths = [f"{translate('marks.length')} {n}" for n in range(1, len(table.tasks) + 1)]
    headings = [translate("marks.pupil"), *task_headings(table), *total_headings(), *lengths]
    rows = [[*headings, translate("marks.remark")]]
    for row in table.rows:
        remarks = (f"{n}: {remark_of(mark)}" for n, mark in enumerate(row.marks, 1) if mark.remark)
        figures = [*totals_of(row.marks), *(_figure(mark.length) for mark in row.marks)]
        statuses = map(status_of, row.marks)
        rows.append([_as_text(name_of(row, table)), *statuses, *figures, " ".join(remarks)])
    return rows + [row + [""] * (len(rows[0]) - len(row)) for row in total_rows(table)]


def _as_text(name: str) -> str:
    """A spreadsheet would run a name like =A1 as a formula, and turn 007 or 1-2 into a number."""
    name = "".join(char if char.isprintable() else " " for char in name)
    return f"'{name}" if re.match(r"\s*[=+\-@']|[\d\W]+$|\d+[eE]\d+$", name) else name
