"""Saving a document, with a question wherever something could be lost."""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import count
from pathlib import Path

from simlab.app.session.document import Document
from simlab.app.ui.controls import Action
from simlab.app.ui.question import Question
from simlab.app.ui.save_dialog import announce_saved, ask_and_write, try_writing
from simlab.app.ui.screen import ScreenStack
from simlab.core.language import translate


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
            beside = _free_name(path)
            words = translate("save.conflict_words", name=path.name, other=beside.name)
            answers = {"keep_both": self._writing(beside), "replace": self._writing(path)}
            self._ask("save.conflict", words, {**answers, "cancel": None})
        else:
            self._writing(path)()

    def save_as(self) -> None:
        title, near = str(self.document.level.title), self.document.path
        if near and not self.document.can_save_in_place:
            near = near.with_suffix(".yaml")
        ask_and_write(self.stack, near, title, (".yaml", ".txt"), self._write)

    def _writing(self, path: Path) -> Action:
        return partial(try_writing, self.stack, self._write, path)

    def _write(self, path: Path) -> None:
        text, warnings = self.document.encode(path)
        finish = partial(self._finish, text)
        if warnings:
            anyway = partial(try_writing, self.stack, finish, path)
            self._ask("save.lossy", " ".join(map(str, warnings)), {"cancel": None, "save": anyway})
        else:
            finish(path)

    def _finish(self, text: str, path: Path) -> None:
        self.document.write(path, text)
        announce_saved(self.stack, path)
        self.then()

    def _ask(self, title: str, words: str, answers: dict[str, Action | None]) -> None:
        self.stack.push(Question(self.stack, translate(title), words, answers))


def _free_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
    return next(name for name in names if not os.path.lexists(name))
