"""The open level: the one thing that the player, the editor and the exports look at."""

import os
from dataclasses import replace
from pathlib import Path

from simlab.app.session.attempts import AttemptHistory
from simlab.app.session.edits import EditHistory
from simlab.app.storage.attempts import read_attempts, write_attempts
from simlab.app.storage.bookmark import Rules
from simlab.app.storage.drafts import Draft, new_draft_name
from simlab.app.storage.store import JsonStore
from simlab.app.storage.watcher import FileWatcher
from simlab.core.campaign import Entry, entries
from simlab.core.decoding import read_text
from simlab.core.errors import LevelError
from simlab.core.files import write_atomically
from simlab.core.folders import is_bundled
from simlab.core.language import Message, translate
from simlab.core.puzzle import Level
from simlab.puzzles.reading import load, with_rules
from simlab.puzzles.writing import ENDINGS, encode, is_format_of


def title_of(level: Level, path: Path | None) -> str:
    return str(level.title) or (path.name if path else translate("play.untitled"))


class Document:
    """A level with its file, what was last read or written there, its edits and its attempts."""

    def __init__(
        self, store: JsonStore, level: Level, path: Path | None = None, rules: Rules | None = None
    ) -> None:
        self.edits = EditHistory(level)
        self.rules = rules or {}
        """Rules from the command line, which must not slip into the file."""
        self.variant: Level | None = None
        """What is played instead of the level, such as the same without its pits."""
        self.reloaded: Level | None = None
        """The version that the last change on disk brought."""
        self.draft_name = new_draft_name()
        self._store = store
        self._newer_texts: dict[str, str] = {}
        """For a text that a version was read from, the same with the comments added since."""
        self._attempt: AttemptHistory | None = None
        self._stored_attempts: object = None
        self._attach(path, level.origin)

    @classmethod
    def recover(cls, store: JsonStore, draft: Draft) -> "Document":
        level = replace(draft.level, origin=draft.file_text)
        document = cls(store, level, draft.path)
        document.draft_name, document._saved = draft.name, None
        return document

    def _attach(self, path: Path | None, text: str) -> None:
        self.path = path
        self.problem = ""
        """Why the file, as it is on disk now, cannot be read."""
        self._text = text
        self._saved: Level | None = self.level
        self._is_missing = False
        self._watcher = FileWatcher(path) if path and not is_bundled(path) else None

    @property
    def level(self) -> Level:
        return self.edits.level

    @property
    def shown(self) -> Level:
        return self.variant or self.level

    @property
    def title(self) -> str:
        title = title_of(self.level, self.path)
        return translate("play.without_pits", title=title) if self.variant else title

    @property
    def heading(self) -> str:
        return translate("editor.unsaved", title=self.title) if self.is_unsaved else self.title

    @property
    def entry(self) -> Entry | None:
        """Its place in the campaign, if it is a bundled level."""
        return next((entry for entry in entries() if entry.path == self.path), None)

    @property
    def own_path(self) -> Path | None:
        return self.path if self._watcher else None

    @property
    def is_unsaved(self) -> bool:
        return self._is_missing or self.level != self._saved

    @property
    def draft(self) -> Draft:
        return Draft(self.draft_name, self.level, None if self.rules else self.path, self._text)

    @property
    def attempt(self) -> AttemptHistory:
        """The moves on the boards that are shown. Other boards keep theirs in the store."""
        if self._attempt is None or self._attempt.level is not self.shown:
            self.store_attempts()
            self._stored_attempts = stored = read_attempts(self._store, self.shown)
            self._attempt = AttemptHistory(self.shown, *stored)
        return self._attempt

    def store_attempts(self) -> None:
        if (history := self._attempt) is not None:
            attempts = [*history.earlier, history.current, *history.later], len(history.earlier)
            if attempts != self._stored_attempts:
                self._stored_attempts = attempts
                write_attempts(self._store, history.level, *attempts)

    def has_file_changed(self, seconds: float) -> bool:
        return bool(self._watcher and self._watcher.has_changed(seconds))

    def look_for_file(self) -> None:
        self._is_missing |= bool(self.own_path and not os.path.exists(self.own_path))

    def reload(self) -> Message | None:
        """Take in the file as an edit that can be undone. Returns what to tell the user."""
        assert self.path
        self.problem, name = "", self.path.name
        self._is_missing = not os.path.exists(self.path)
        if self._is_missing:
            return Message("open.deleted", name=name)
        try:
            level = with_rules(load(self.path), self.rules, name)
            if level.kind != self.level.kind:
                raise LevelError(Message("open.other_puzzle"))
        except LevelError as error:
            error.source = name
            self.problem = str(error)
            return None
        earlier, self._saved = self._saved, level
        if level in (self.level, earlier):
            if level.origin != self._text:
                self._text = self._newer_texts[self.level.origin] = level.origin
            return None
        if self.level != earlier:
            return Message("open.diverged", name=name)
        self.edits.change(level)
        self._text, self.reloaded, self.variant = level.origin, level, None
        return Message("open.reloaded", name=name)

    @property
    def can_save_in_place(self) -> bool:
        path = self.own_path
        is_unknown = path and not self._text and path.suffix.lower() in ENDINGS
        return bool(path and not self.rules and (is_unknown or is_format_of(path, self._text)))

    def has_conflict(self) -> bool:
        """Whether saving in place would overwrite somebody else's change."""
        assert self.path
        try:
            return read_text(self.path) != self._text
        except LevelError:
            return os.path.exists(self.path)

    def encode(self, path: Path) -> tuple[str, tuple[Message, ...]]:
        """The text to save, and warnings about what it lacks."""
        origin = self._newer_texts.get(self.level.origin, self.level.origin)
        level = replace(self.level, origin=origin)
        return encode(level, path, keeps_text_layout=True)

    def write(self, path: Path, text: str) -> None:
        if path != self.path or text != self._text or self.has_conflict() or self._is_missing:
            write_atomically(path, text.encode())
        self.rules = {}
        self._attach(path, text)
