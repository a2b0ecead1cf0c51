"""Marking a class's answers to one level."""

import contextlib
import csv
import io
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum, auto
from pathlib import Path

from simlab.core.answers import load_answer
from simlab.core.checking import review
from simlab.core.errors import MoveError, SimlabError
from simlab.core.language import translate
from simlab.core.notation import Reading
from simlab.core.puzzle import Level
from simlab.core.results import Result, Status

COLUMNS = ("answer", "status", "length", "optimum", "remark")


class Grade(StrEnum):
    """From the best to the worst."""

    OPTIMAL = auto()
    SOLVED = auto()
    UNSOLVED = auto()
    UNREADABLE = auto()


@dataclass(frozen=True)
class Mark:
    """One answer's row."""

    path: Path
    grade: Grade
    reading: Reading | None
    optimum: int | None
    """None unless it is proved."""
    remark: str

    @property
    def length(self) -> int | None:
        return len(self.reading.moves) if self.reading else None

    def cells(self, name: str) -> list[str]:
        numbers = ("" if number is None else str(number) for number in (self.length, self.optimum))
        return [name, translate(f"marks.{self.grade}"), *numbers, self.remark]


def mark_all(
    level: Level, paths: Iterable[Path], best: Result, notation: str | None = None
) -> list[Mark]:
    """Best first. Equal ones keep their order."""

    def rank(mark: Mark) -> tuple[int, int]:
        return list(Grade).index(mark.grade), (mark.length or 0) * (mark.grade is Grade.SOLVED)

    return sorted((_mark(level, path, best, notation) for path in paths), key=rank)


def _mark(level: Level, path: Path, best: Result, notation: str | None) -> Mark:
    optimum = best.length if best.status is Status.OPTIMAL else None
    try:
        reading = load_answer(path, level, notation)
    except MoveError as error:
        return Mark(
            path, Grade.UNREADABLE, None, optimum, str(SimlabError(error.message, error.line))
        )
    verdict = review(level, reading.moves)
    if not verdict.is_solved:
        grade, remark = Grade.UNSOLVED, verdict.describe()
    elif verdict.played <= best.lower_bound:
        grade, remark = Grade.OPTIMAL, ""
    else:
        grade, remark = Grade.SOLVED, verdict.compare_with(best)
    remarks = (remark, *reading.remarks)
    return Mark(path, grade, reading, optimum, " ".join(str(part) for part in remarks if part))


def as_csv(marks: Sequence[Mark]) -> bytes:
    """With semicolons and a byte-order mark, as a German spreadsheet expects.

    Every field is quoted, since LibreOffice also splits at commas and tabs.
    """
    text = io.StringIO()
    writer = csv.writer(text, delimiter=";", quoting=csv.QUOTE_ALL)
    writer.writerow(translate(f"marks.{column}") for column in COLUMNS)
    writer.writerows(mark.cells(_as_text(mark.path.name)) for mark in marks)
    return text.getvalue().encode("utf-8-sig", errors="replace")


def is_table_of_marks(path: Path) -> bool:
    """By the headings that `as_csv` writes, in any language."""
    if path.suffix.lower() == ".csv":
        with contextlib.suppress(OSError), path.open("rb") as file:
            return bool(re.match(rb"\xef\xbb\xbf(\D+;){4}\D+$", file.readline(200)))
    return False


def _as_text(name: str) -> str:
    """A spreadsheet would run a name like =A1 as a formula, and turn 007 or 1-2 into a number."""
    name = "".join(char if char.isprintable() else " " for char in name)
    return f"'{name}" if re.match(r"\s*[=+\-@']|[\d\W]+$|\d+[eE]\d+$", name) else name
