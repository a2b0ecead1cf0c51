"""A sheet has a line for each task, which begins with the task's number or its title."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from simlab.answers.names import words_of
from simlab.answers.tokens import tokens_of
from simlab.formats.decoding import tidy

_TASK = r"(?:lösung (?:zu[r]? )?)?(?:aufgabe|aufg\.|task|level|nr\.?|zu) ?"
_NUMBER = re.compile(
    rf"[\s*#(•-]*+(?P<word>{_TASK}|a)?"
    r"(?P<number>\d{1,3})(?(word)\b[.):]?|(?:[.):](?!\d\d?\.)|\t|\s*$| +[-–]?(?= ?[^\s\d]{3})"
    r"(?! ?(?:mal|times|runter|hoch|rechts|links|oben|unten|nach|down|left|right|schritt|step))))",
    re.IGNORECASE,
)
_NUMBER_IN_LINE = re.compile(
    rf"(?i)(?:(?<=\s){_TASK}|(?<=\s)|(?<=[^\s\d]{{3}}))(\d{{1,3}})[.):](?!\d|\.)"
)
_BEFORE_A_TITLE = rf"[ *#(•-]{{0,4}}(?i:{_TASK})?(\d{{1,3}})\. "
_FILE = r"[^\s:]{1,99}\.(?:txt|ya?ml)"
_NUMBER_IN_HEADING = re.compile(
    r"(?i)(?<![^\W_])(?:aufg(?:abe)?|task|level|nr|a|l(?:ö|oe)sung|antwort|answer|solution|response)"
    r"[\W_]*(\d{1,3})(?!\d)"
)
_BEFORE_NEXT_LINE = re.compile(r": (?:-|[UDLRJ]++)(?= ?\d{1,3}\. .{1,200}: [-UDLRJ])")
"""Where a line of the page for tablets ended, even if the next title is not the course's."""
_AFTER_A_TITLE = re.compile(r"""(?:[\s)“”"'*?!.]*[:=–-]?(?!>))?""")
BETWEEN_ANSWERS = "\n---\n"
"""A line that keeps two answers to one task from being read as one."""
_LONGEST_HEADING = 400
"""A title is only sought in this many characters, since a line may hold millions of moves."""


class Label(NamedTuple):
    """The beginning of a line that says which task it answers."""

    task: int
    """The task's index, which the course may lack."""
    end: int
    is_bare_number: bool = False


class Titles:
    """The names that each task may be called by."""

    def __init__(self, names: Sequence[Sequence[str]]) -> None:
        self.tasks = range(len(names))
        self._by_words: dict[tuple[str, ...], dict[int, str]] = {}
        self._by_spelling: dict[str, set[int]] = {}
        for task, own in enumerate(names):
            for name in own:
                self._by_words.setdefault(words_of(name), {})[task] = name
                spelling = tidy(unicodedata.normalize("NFC", name.replace("\0", "")))
                self._by_spelling.setdefault(" ".join(spelling.split()), set()).add(task)
        self._most_words = max(map(len, self._by_words), default=0)
        spellings = "|".join(map(re.escape, sorted(self._by_spelling, key=len, reverse=True)))
        self.full_label = re.compile(rf"{_BEFORE_A_TITLE}({spellings}|{_FILE}):")
        """A number, an exact title and a colon, as the page for tablets writes them."""

    def full_label_at(self, text: str, start: int) -> Label | None:
        """The title decides, and among namesakes the number. If it fits none, no task is meant."""
        if not (match := self.full_label.match(text, start)):
            return None
        tasks = self._by_spelling.get(match[2], {int(match[1]) - 1})  # A file may be renamed.
        numbered = (task for task in tasks if match[1].endswith(str(task + 1)))  # As after "Tom2".
        return Label(max(tasks if len(tasks) == 1 else numbered, default=-1), match.end())

    def label_at(self, text: str, start: int) -> Label | None:
        """The one task with the longest title that begins here."""
        words = re.compile(r"[^\W_]+").finditer(text, start, start + _LONGEST_HEADING)
        for last in reversed(list(islice(words, self._most_words))):
            if found := self._by_words.get(words_of(text[start : last.end()])):
                if len(found) > 1:
                    return None
                ((task, name),) = found.items()
                signs = re.split(r"[^\W_]", name)[-1]  # A title may end in an arrow.
                end = last.end() + (len(signs) if text.startswith(signs, last.end()) else 0)
                after = _AFTER_A_TITLE.match(text, end)
                return Label(task, after.end() if after else end)
        return None

    def task_in(self, heading: str) -> int | None:
        """The task whose title is anywhere in a column's heading or a file's name."""
        words = re.finditer(r"[^\W_]+", heading[:_LONGEST_HEADING])
        labels = (self.label_at(heading, word.start()) for word in words)
        return next((label.task for label in labels if label), None)


def _label_at(line: str, titles: Titles, start: int = 0) -> Label | None:
    """The label that begins here. A title counts for more than a number before it."""
    number = _NUMBER.match(line, start)
    titled = titles.full_label_at(line, start) or titles.label_at(line, start)
    if titled or not number:
        return titled
    numbered = Label(int(number["number"]) - 1, number.end(), is_bare_number=not number["word"])
    return titles.label_at(line, number.end()) or numbered


def task_named(heading: str, titles: Titles, pupil: str) -> int | None:
    """The task that a heading names: by its title, as in "Task 2", or as in "2" or "Eva 2"."""
    if (task := titles.task_in(heading)) is not None:
        return task
    heading = heading[:_LONGEST_HEADING]
    name = words_of(pupil[:_LONGEST_HEADING])
    rest = " ".join(word for word in words_of(heading) if word not in name)
    numbers = _NUMBER_IN_HEADING.findall(heading) or re.findall(r"^\d{1,3}(?!\d)", rest)
    tasks = {int(number) - 1 for number in numbers}
    return tasks.pop() if len(tasks) == 1 and min(tasks) in titles.tasks else None


def split_sheet(text: str, titles: Titles) -> tuple[dict[int, str], str]:
    """The text under each task's label, and all other text."""
    upright = _BEFORE_NEXT_LINE.sub(r"\g<0>\n", "\n".join(_upright(text.split("\n"), titles)))
    lines = titles.full_label.sub(r"\n\g<0>", upright).split("\n")  # A form may have joined them.
    taken = {int(number["number"]) for line in lines if (number := _NUMBER.match(line))}
    pieces = [piece for line in lines for piece in _tasks_in(line, titles, taken)]
    labelled = [(piece, _label_at(piece, titles)) for piece in pieces]
    bare = [piece[label.end :] for piece, label in labelled if label and label.is_bare_number]
    has_steps = len(bare) > 1 and all(map(_is_one_move, bare))
    answers: dict[int, list[str]] = {}
    loose: list[str] = []
    current = loose
    for piece, label in labelled:
        if not label or (label.is_bare_number and has_steps):
            current.append(piece)
        elif label.task in titles.tasks:
            current = answers.setdefault(label.task, [])
            current.append((BETWEEN_ANSWERS if current else "") + piece[label.end :])
        else:
            current = loose
            current += piece[: label.end], piece[label.end :]  # Even one move then stands out.
    return {task: "\n".join(own).strip() for task, own in answers.items()}, "\n".join(loose)


def _upright(lines: list[str], titles: Titles) -> Iterator[str]:
    """The lines, but a table with the tasks across its top becomes a line for each cell."""
    columns: list[list[str]] = []
    for line in [*lines, ""]:
        cells = line.split("\t")
        are_headings = _are_tasks(cells, titles)
        if not are_headings and 1 < len(cells) <= len(columns):
            for column, cell in zip(columns, cells, strict=False):
                column.append(cell)
            continue
        yield from (cell for column in columns for cell in column)
        columns = [[cell] for cell in cells] if are_headings else []
        if not are_headings:
            yield line


def _are_tasks(cells: list[str], titles: Titles) -> bool:
    """Whether a row is nothing but the labels of tasks in their order, but for its first cell."""
    if len(cells) < 2:
        return False
    cells = cells if _label_at(cells[0], titles) else cells[1:]
    labels = ((cell, _label_at(cell, titles)) for cell in cells)
    tasks = [label.task for cell, label in labels if label and not cell[label.end :].strip()]
    counts_up = all(later == task + 1 for task, later in pairwise(tasks))
    return len(tasks) == len(cells) > 1 and counts_up


def _tasks_in(line: str, titles: Titles, taken: set[int]) -> Iterator[str]:
    """A line's part for each task. A number within it begins one, unless it is `taken` already."""
    start = 0
    label = _label_at(line, titles)
    for match in _NUMBER_IN_LINE.finditer(line):
        is_in_label = label and match.start() < label.end
        before = line[max(match.start() - 30, start) : match.start()]
        is_in_brackets = before.rfind("(") > before.rfind(")")
        is_next = label and int(match[1]) == label.task + 2
        ends_sentence = match.end() == len(line) and not is_next
        if not (is_in_label or is_in_brackets or ends_sentence or int(match[1]) in taken):
            yield line[start : match.start()]
            start = match.start()
            label = _label_at(line, titles, start)
            taken.add(int(match[1]))
    yield line[start:]


def _is_one_move(text: str) -> bool:
    return sum(len(token.moves) for token in tokens_of(text[:200], 0)) == 1
