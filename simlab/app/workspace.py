"""The open document's life: storing it as it changes, and letting go of it without loss."""

import time
from collections.abc import Callable
from functools import partial

from simlab.app.saving import Saver
from simlab.app.session.autosave import Autosave
from simlab.app.session.document import Document, title_of
from simlab.app.storage.drafts import find_orphan
from simlab.app.storage.settings import Settings
from simlab.app.storage.store import JsonStore
from simlab.app.ui.controls import Action
from simlab.app.ui.question import Question
from simlab.app.ui.screen import ScreenStack
from simlab.core.language import translate


class Workspace:
    """The holder of the one open document."""

    def __init__(
        self, stack: ScreenStack, store: JsonStore, settings: Settings, document: Document
    ) -> None:
        self._stack, self._store, self._settings = stack, store, settings
        self.document = document
        self._autosave = Autosave(store, document)

    def replace(self, document: Document) -> None:
        self.flush()
        self.document = document
        self._autosave = Autosave(self._store, document)
        self._note_recent()

    def _note_recent(self) -> None:
        if path := self.document.own_path:
            self._settings.add_recent(path)

    def leave(self, then: Action) -> None:
        """Go on, once the document's changes are saved or given up."""
        self._stack.close_dialogs()
        self.document.look_for_file()
        if not self.document.is_unsaved:
            then()
            return

        def discard() -> None:
            self._autosave.discard_draft()
            then()

        answers = {"save": self.saver(then).save, "discard": discard, "cancel": None}
        words = translate("save.unsaved_words", title=self.document.title)
        self._stack.push(Question(self._stack, translate("save.unsaved"), words, answers))

    def saver(self, then: Action = lambda: None) -> Saver:
        def finish() -> None:
            self._note_recent()
            self.flush()
            then()

        return Saver(self._stack, self.document, finish)

    def offer_recovery(self, show: Callable[[Document], object]) -> None:
        if not (draft := find_orphan(self._store)):
            return
        written = time.localtime(self._store.modified(draft.name))
        when = time.strftime(translate("format.time"), written)
        words = translate("save.rescue_words", title=title_of(draft.level, draft.path), time=when)
        answers: dict[str, Action | None] = {
            "recover": partial(show, Document.recover(self._store, draft)),
            "discard": partial(self._store.remove, draft.name),
            "later": None,
        }
        self._stack.push(Question(self._stack, translate("save.rescue"), words, answers))

    def update(self, seconds: float, *, is_busy: bool) -> None:
        stack = self._stack
        if len(stack.screens) == 1 and self.document.has_file_changed(seconds):
            stack.needs_drawing = True
            if notice := self.document.reload():
                stack.toast.show(str(notice))
        self._autosave.update(seconds, is_busy=is_busy)

    def flush(self) -> None:
        self._autosave.flush()
