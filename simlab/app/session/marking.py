"""Marking in the window, where nobody names the levels."""

import os
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path

from simlab.answers.hand_ins import hand_ins_at, holds_a_class
from simlab.answers.marking import Table, Task, mark_all
from simlab.app.session.background import modest_context
from simlab.app.session.course import Course
from simlab.app.session.document import Document, title_of
from simlab.app.session.level_sets import ShownLevel, Source, level_sets
from simlab.core.context import SearchContext
from simlab.core.errors import LevelError
from simlab.core.level import Level, without_words
from simlab.core.results import Options, Result
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import load

Marked = tuple[str, Table | LevelError]
"""The name of a set, and its table or why one of its levels cannot be read."""


@dataclass(frozen=True)
class Marking:
    """Hand-ins, and the sets of levels that they may answer, as those are saved."""

    path: Path
    shown: ShownLevel
    sets: dict[str, list[Source]]
    unfiled: Level
    """The level to mark against if the one on screen has no file."""

    @staticmethod
    def of(chosen: Path, document: Document, course: Course) -> "Marking":
        """The marking of a chosen path. A single pupil's file stands for its folder."""
        path = chosen if os.path.isdir(chosen) or holds_a_class(chosen) else chosen.parent
        shown = replace(ShownLevel.of(document), title=title_of(document.level, document.path))
        sets = level_sets(shown.path, course)
        files = {name: [source or shown.path for source in sets[name]] for name in sets}
        return Marking(path, shown, files, document.level)

    def differs_from_screen(self, name: str, table: Table) -> bool:
        """Whether the level on screen is among the tasks, but with other boards or rules."""
        own = without_words(self.shown.level)
        tasks = zip(self.sets[name], table.tasks, strict=True)
        return any(s == self.shown.path and without_words(t.level) != own for s, t in tasks)

    def run(self, name: str | None, context: SearchContext) -> Marked:
        """Mark by the named set, or else by the one whose levels are solved most often."""
        files = filter(None, chain.from_iterable(self.sets.values()))
        hand_ins = list(hand_ins_at(self.path, {os.path.realpath(file) for file in files}))

        def count_solutions(name: str) -> int:
            context.check()
            tasks = [self._task_or_stand_in(source) for source in self.sets[name]]
            return sum(mark.solves for row in mark_all(tasks, hand_ins).rows for mark in row.marks)

        candidates = dict.fromkeys(["this", *self.sets])  # In a tie, the first wins.
        name = name or max(candidates, key=count_solutions)
        try:
            tasks = [self._task(source) for source in self.sets[name]]
        except LevelError as error:
            return name, error
        return name, mark_all([_with_best(task, context) for task in tasks], hand_ins)

    def _task(self, source: Source) -> Task:
        if source:
            return Task(str(source), load(source), Result())
        return Task(self.shown.title, self.unfiled, Result())

    def _task_or_stand_in(self, source: Source) -> Task:
        """A broken level keeps its number, so that answers to the rest still point to its set."""
        try:
            return self._task(source)
        except LevelError:
            return self._task(None)


def _with_best(task: Task, context: SearchContext) -> Task:
    level = task.level
    best = puzzle_of(level).solve(level, level.start, Options(), modest_context(context))
    return replace(task, best=best)
