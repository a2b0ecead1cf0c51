"""Storing the open document as it changes, so that no crash or power cut costs work."""

from pathlib import Path

from simlab.app.session.document import Document
from simlab.app.storage.bookmark import write_bookmark
from simlab.app.storage.drafts import write_draft
from simlab.app.storage.store import JsonStore
from simlab.core.level import Level

_ATTEMPT_SECONDS = 2.0
"""How often the attempts are stored, since a write for each move would slow the keys."""


class Autosave:
    """The writer that keeps the draft, the attempts and the bookmark in step with a document."""

    def __init__(self, store: JsonStore, document: Document) -> None:
        self._store = store
        self._document = document
        self._drafted: Level | None = None
        self._has_bookmark = False
        self._bookmarked_path: Path | None = None
        self._wait = _ATTEMPT_SECONDS

    def update(self, seconds: float, *, is_busy: bool) -> None:
        self._store_draft()
        self._wait -= seconds
        if self._wait < 0 and not is_busy:  # Waiting for the disk would cost a frame.
            self._wait = _ATTEMPT_SECONDS
            self._document.store_attempts()
            if not self._has_bookmark or self._bookmarked_path != self._document.path:
                self._store_bookmark()

    def flush(self) -> None:
        self._store_draft()
        self._document.store_attempts()
        self._store_bookmark()

    def discard_draft(self) -> None:
        self._drafted = self._document.level
        self._store.remove(self._document.draft_name)

    def _store_draft(self) -> None:
        document = self._document
        unsaved = document.level if document.is_unsaved else None
        if unsaved is not self._drafted:
            self._drafted = unsaved
            if unsaved:
                write_draft(self._store, document.draft)
            else:
                self._store.remove(document.draft_name)

    def _store_bookmark(self) -> None:
        document = self._document
        self._has_bookmark = True
        self._bookmarked_path = document.path
        name = str(document.path) if document.path else None
        if document.entry:  # Its name survives moving or updating the installation.
            name = document.entry.name
        write_bookmark(self._store, document.level, name, document.rules)
