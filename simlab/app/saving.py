"""Saving a document, with a question wherever something could be lost."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import count
from pathlib import Path

from simlab.app.session.document import Document
from simlab.app.storage.watcher import stamp_of
from simlab.app.ui.controls import Action
from simlab.app.ui.question import Question
from simlab.app.ui.save_dialog import Writer, announce_saved, ask_and_write, try_writing
from simlab.app.ui.screen import ScreenStack
from simlab.core.language import translate
from simlab.puzzles import puzzle_of


@dataclass(frozen=True)
class Saver:
    """One attempt to save. `then` runs only once the file is written."""

    stack: ScreenStack
    document: Document
    then: Callable[[], object]

    def save(self) -> None:
        path = self.document.path
        if not (path and self.document.can_save_in_place):
            self.save_as()
        elif self.document.has_conflict():
            self._ask_about_conflict(path)
        else:
            self._try(self._write, path)

    def save_as(self) -> None:
        level, near = self.document.level, self.document.path
        needs_yaml = not self.document.can_save_in_place or puzzle_of(level).beyond_text(level)
        if near and needs_yaml:
            near = near.with_suffix(".yaml")
        ask_and_write(self.stack, near, str(level.title), (".yaml", ".txt"), self._write)

    def _ask_about_conflict(self, path: Path) -> None:
        other = self.document.read_file()
        answers: dict[str, Action | None] = {
            "keep_both": lambda: self._try(self._write, _free_name(path))
        }
        if other and other.level:
            key = "save.conflict_words"
            answers["take_other"] = self._take_other
        else:
            key = "save.unreadable_words"
        answers |= {"replace": partial(self._try, self._write, path), "cancel": None}
        words = translate(key, name=path.name, other=_free_name(path).name)
        self._ask("save.conflict", words, answers)

    def _take_other(self) -> None:
        if notice := self.document.reload(over_edits=True):
            self.stack.toast.show(str(notice))

    def _try(self, write: Writer, path: Path) -> None:
        try_writing(self.stack, write, path, {"save_as": self.save_as, "cancel": None})

    def _write(self, path: Path) -> None:
        stamp = stamp_of(path)
        text, warnings = self.document.encode(path)
        if not warnings:
            self._finish(text, path)
            return

        def save_anyway() -> None:
            if stamp_of(path) == stamp:
                self._try(partial(self._finish, text), path)
            elif path == self.document.path:  # It changed while the question was open.
                self.save()
            else:
                self.save_as()

        words = " ".join(map(str, warnings))
        self._ask("save.lossy", words, {"cancel": None, "save": save_anyway})

    def _finish(self, text: str, path: Path) -> None:
        self.document.write(path, text)
        announce_saved(self.stack, path)
        self.then()

    def _ask(self, title: str, words: str, answers: dict[str, Action | None]) -> None:
        self.stack.push(Question(self.stack, translate(title), words, answers))


def _free_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
    return next(name for name in names if not os.path.lexists(name))
