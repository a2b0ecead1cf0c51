"""Making sure that no edit is lost: saving, asking before discarding, and rescue after a crash."""

from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from simlab.app.editor.draft import Draft
from simlab.app.screens.question import Question
from simlab.app.screens.saving import ask_and_write, confirm_and_write
from simlab.app.storage.rescue import Orphan, find_orphan, rescue_record
from simlab.app.ui.controls import Action
from simlab.app.watch import stamp_of
from simlab.core.folders import is_bundled
from simlab.core.language import translate
from simlab.core.puzzle import Level
from simlab.puzzles.writing import ENDINGS, is_yaml, save

if TYPE_CHECKING:
    from simlab.app.shell import App


class Keeper:
    def __init__(self, app: "App") -> None:
        self.draft: Draft | None = None
        self._app = app
        self._rescued: Level | None = None

    def begin(self, draft: Draft) -> None:
        self.end()
        self.draft = draft

    def end(self) -> None:
        if self.draft:
            self._app.shelf.remove(self.draft.rescue_name)
        self.draft = self._rescued = None

    def update(self) -> None:
        """Keep the rescue copy in step with the draft, between gestures."""
        draft = self.draft
        unsaved = draft.level if draft and draft.is_changed else None
        if draft and unsaved is not self._rescued and not self._app.controls.held:
            self._rescued = unsaved
            if unsaved:
                self._app.shelf.write(draft.rescue_name, rescue_record(unsaved, draft.path))
            else:
                self._app.shelf.remove(draft.rescue_name)

    def leave(self, then: Action) -> None:
        """Let go of the draft and go on, once its changes are saved or given up."""
        go_on = partial(self._end_and, then)
        if not (self.draft and self.draft.is_changed):
            go_on()
            return
        answers = {"save": partial(self.save, then=go_on), "discard": go_on, "cancel": None}
        self._app.push(
            Question(self._app, translate("save.unsaved"), translate("save.unsaved_words"), answers)
        )

    def _end_and(self, then: Action) -> None:
        self.end()
        then()

    def save(self, *, elsewhere: bool = False, then: Action = lambda: None) -> None:
        draft = self.draft
        assert draft
        path, write = draft.path, partial(self._write, draft, then)
        if elsewhere or path is None or is_bundled(path) or path.suffix.lower() not in ENDINGS:
            ask_and_write(self._app, path, str(draft.level.title), (".yaml", ".txt"), write)
        else:
            confirm_and_write(self._app, path, write, is_ours=draft.stamp == stamp_of(path))

    def _write(self, draft: Draft, then: Action, path: Path, *, is_confirmed: bool = False) -> None:
        if (draft.level.title or draft.level.note) and not is_yaml(path) and not is_confirmed:
            anyway = partial(
                confirm_and_write,
                self._app,
                path,
                partial(self._write, draft, then, is_confirmed=True),
                is_ours=True,
            )
            answers = {"cancel": None, "save": anyway}
            self._app.push(
                Question(
                    self._app,
                    translate("save.without_words"),
                    translate("save.without_words_text"),
                    answers,
                )
            )
            return
        save(draft.level, path)
        draft.path, draft.stamp, draft.saved = path, stamp_of(path), draft.level
        self._app.navigator.note_saved(path)
        self._app.toast.show(
            translate("save.done", name=path.name, folder=path.parent.name or path.parent)
        )
        then()

    def offer_rescue(self) -> None:
        if orphan := find_orphan(self._app.shelf):
            discard = partial(self._app.shelf.remove, orphan.name)
            answers = {"recover": partial(self._recover, orphan), "discard": discard, "later": None}
            self._app.push(
                Question(
                    self._app, translate("save.rescue"), translate("save.rescue_words"), answers
                )
            )

    def _recover(self, orphan: Orphan) -> None:
        draft = Draft(replace(orphan.level, warnings=()), orphan.path, is_saved=False)
        draft.rescue_name = orphan.name
        self.begin(draft)
        self._app.navigator.edit()
