"""A sheet has a line for each task, which begins with the task's number or its title."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise, takewhile, zip_longest
from typing import NamedTuple

from simlab.answers.tokens import tokens_of

Titles = Sequence[Sequence[str]]
"""The names that each task may be called by."""
_NUMBER = re.compile(
    r"[\s*#(•-]*+(?P<word>(?:lösung (?:zu[r]? )?)?(?:aufgabe|aufg\.|task|level|nr\.?|zu) ?|a)?"
    r"(?P<number>\d{1,3})(?(word)\b[.):]?|(?:[.):](?!\d\d?\.)|\t|\s*$| +[-–]?(?= ?[^\s\d]{3})"
    r"(?! ?(?:mal|times|runter|hoch|rechts|links|oben|unten|nach|down|left|right|schritt|step))))",
    re.IGNORECASE,
)
_NEXT_IN_LINE = re.compile(r"(?<=\s)(?=(\d{1,2})[.):] ?\D)")
_NUMBER_IN_HEADING = re.compile(
    r"(?i)(?<![^\W_])(?:aufg(?:abe)?|task|level|nr|a|l(?:ö|oe)sung|antwort|answer|solution)"
    r"[\W_]*(\d{1,3})(?!\d)"
)
_SIGNATURE = re.compile(r"(?im)^\W*name\s*[:\t]\s*?(\S.*)")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_BETWEEN_ANSWERS = "---"
"""A line that keeps two answers to one task from being read as one."""
_LONGEST_HEADING = 400
"""A title is only sought in this many characters, since a line may hold millions of moves."""


class Label(NamedTuple):
    """The beginning of a line that says which task it answers."""

    task: int
    """The task's index, which the course may lack."""
    rest: str
    is_bare_number: bool


def _words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFC", text).casefold().translate(_UMLAUTS))


def _titled(text: str, titles: Titles) -> Label | None:
    """The one task with the longest title that the text begins with."""
    words = _words_of(text[:_LONGEST_HEADING])
    found = {
        (len(title), task)
        for task, names in enumerate(titles)
        for title in map(_words_of, names)
        if title and words[: len(title)] == title
    }
    length = max((own for own, _ in found), default=0)
    tasks = [task for own, task in found if own == length]
    if len(tasks) != 1:
        return None
    (task,) = tasks
    verbatim = [rf"\s*{re.escape(name)}" for name in titles[task] if len(_words_of(name)) == length]
    as_many_words = rf"(?:[\W_]*+[^\W_]++){{{length}}}"
    title = "|".join([*verbatim, as_many_words])
    rest = re.sub(rf"(?:{title})[\s)“”\"'*?!.]*[:=–-]?(?!>)", "", text, count=1)
    return Label(task, rest, is_bare_number=False)


def _label_of(line: str, titles: Titles) -> Label | None:
    """The label that a line begins with. A title counts for more than a number before it."""
    number = _NUMBER.match(line)
    rest = line[number.end() :] if number else line
    if titled := _titled(line, titles) or _titled(rest, titles):
        return titled
    if not number:
        return None
    return Label(int(number["number"]) - 1, rest, is_bare_number=not number["word"])


def task_titled(heading: str, titles: Titles) -> int | None:
    """The task whose title is anywhere in a column's heading or a file's name."""
    words = _words_of(heading[:_LONGEST_HEADING])
    tails = (" ".join(words[index:]) for index in range(len(words)))
    return next((label.task for tail in tails if (label := _titled(tail, titles))), None)


def task_named(heading: str, titles: Titles, pupil: str) -> int | None:
    """The task that a heading names: by its title, as in "Task 2", or as in "2" or "Eva 2"."""
    if (task := task_titled(heading, titles)) is not None:
        return task
    heading = heading[:_LONGEST_HEADING]
    rest = " ".join(word for word in _words_of(heading) if word not in _words_of(pupil))
    numbers = _NUMBER_IN_HEADING.findall(heading) or re.findall(r"^\d{1,3}(?!\d)", rest)
    tasks = {int(number) - 1 for number in numbers}
    is_one_task = len(tasks) == 1 and tasks <= set(range(len(titles)))
    return tasks.pop() if is_one_task else None


def signatures_in(text: str) -> set[str]:
    """What follows "Name:" in any line."""
    return {" ".join(_words_of(name)) for name in _SIGNATURE.findall(text)} - {""}


def shares_a_word(one: str, other: str) -> bool:
    return not set(_words_of(one)).isdisjoint(_words_of(other))


def split_sheet(text: str, titles: Titles) -> dict[int, str]:
    """The text under each label. Blank lines before it keep its line numbers true."""
    pieces = [
        (index, piece, _label_of(piece, titles))
        for index, line in _upright(text.split("\n"), titles)
        for piece in _tasks_in(line)
    ]
    bare = [label for *_, label in pieces if label and label.is_bare_number]
    has_steps = len(bare) > 1 and all(_is_one_move(label.rest) for label in bare)
    answers: dict[int, list[str]] = {}
    lines: list[str] = []
    for index, piece, label in pieces:
        if label and not (label.is_bare_number and has_steps):
            lines = answers.setdefault(label.task, [])
            lines += [_BETWEEN_ANSWERS] if lines else [""] * index
            lines.append(label.rest)
        else:
            lines.append(piece)
    return {task: "\n".join(answers[task]) for task in range(len(titles)) if task in answers}


def _upright(lines: list[str], titles: Titles) -> Iterator[tuple[int, str]]:
    """The lines with their indices. A table with the tasks across its top becomes a line a task."""
    index = 0
    while index < len(lines):
        headings = lines[index].split("\t")
        first = _first_task_column(headings, titles)
        if first is None:
            yield index, lines[index]
            index += 1
            continue
        below = (line.split("\t") for line in islice(lines, index + 1, None))
        rows = list(takewhile(lambda row: _holds_answers(row, titles), below))
        for heading, *cells in list(zip_longest(headings, *rows, fillvalue=""))[first:]:
            yield from ((index, line) for line in (heading, *cells))
        index += 1 + len(rows)


def _holds_answers(cells: list[str], titles: Titles) -> bool:
    return len(cells) > 1 and _first_task_column(cells, titles) is None


def _first_task_column(cells: list[str], titles: Titles) -> int | None:
    """Where a row's labels begin, if it goes on with nothing but those of the following tasks."""
    if len(cells) < 2:
        return None
    labels = [_label_of(cell, titles) for cell in cells]
    first = 0 if labels[0] else 1
    tasks = [label.task for label in labels[first:] if label and not label.rest.strip()]
    is_all_labels = len(tasks) == len(cells) - first
    counts_up = all(later == task + 1 for task, later in pairwise(tasks))
    return first if len(tasks) > 1 and is_all_labels and counts_up else None


def _tasks_in(line: str) -> list[str]:
    """A line's part for each task. Tasks may share a line if their numbers count up."""
    first = _NUMBER.match(line)
    if not first:
        return [line]
    starts = [0]
    number = int(first["number"])
    for match in _NEXT_IN_LINE.finditer(line, first.end()):
        if int(match[1]) == number + 1:
            starts.append(match.start())
            number += 1
    return [line[start:end] for start, end in zip(starts, [*starts[1:], None], strict=True)]


def _is_one_move(text: str) -> bool:
    return sum(len(token.moves) for token in tokens_of(text[:200], 0)) == 1
