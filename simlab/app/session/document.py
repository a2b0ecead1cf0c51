"""The open level: the one thing that the player, the editor and the exports look at."""

import os
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from simlab.app.session.attempts import AttemptHistory
from simlab.app.session.edits import EditHistory
from simlab.app.storage.attempts import Attempt, read_attempts, write_attempts
from simlab.app.storage.bookmark import Rules
from simlab.app.storage.drafts import Draft, new_draft_name
from simlab.app.storage.progress import key_of
from simlab.app.storage.store import JsonStore
from simlab.app.storage.watcher import FileWatcher
from simlab.core.campaign import Entry, entry_named
from simlab.core.errors import LevelError
from simlab.core.files import write_atomically
from simlab.core.folders import is_bundled
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.formats.decoding import read_text
from simlab.puzzles.reading import parse, with_rules
from simlab.puzzles.remarks import loss_warnings
from simlab.puzzles.writing import ENDINGS, encode, is_format_of


def title_of(level: Level, path: Path | None) -> str:
    return str(level.title) or (path.name if path else translate("play.untitled"))


class Snapshot(NamedTuple):
    """A file's content at one moment."""

    text: str
    level: Level | None
    """None if the text is no level that this document can show."""
    problem: str = ""
    """Why there is no level."""


class Document:
    """A level with its file, its edits and its attempts."""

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
        self._attempt: AttemptHistory | None = None
        self._stored_attempts: tuple[list[Attempt], int] | None = None
        self._before_editing: tuple[Level, Attempt] | None = None
        self._attach(path, level.origin)

    @classmethod
    def recover(cls, store: JsonStore, draft: Draft) -> "Document":
        level = replace(draft.level, origin=draft.file_text)
        document = cls(store, level, draft.path)
        document.draft_name = draft.name
        document._base = document._snapshot_of(draft.file_text)
        document.edits.opened = document._base.level or level
        document._disk = None
        return document

    def _attach(self, path: Path | None, text: str) -> None:
        self.path = path
        self._base = Snapshot(text, self.level)
        """What the edits began from. Saving may overwrite only this without a question."""
        self._disk: Snapshot | None = self._base
        """What the file held when it was last looked at; None if there was no file."""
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
        """The level's place in the campaign, if it is bundled."""
        entry = entry_named(self.path.stem) if self.path else None
        return entry if entry and entry.path == self.path else None

    @property
    def own_path(self) -> Path | None:
        """The path, unless it is that of a bundled level."""
        return self.path if self._watcher else None

    @property
    def is_unsaved(self) -> bool:
        if self._disk is None:
            return True
        saved = self._disk.level or self._base.level
        return self.level != saved

    @property
    def problem(self) -> str:
        """Why the file, as it is on disk now, cannot be read."""
        return self._disk.problem if self._disk else ""

    @property
    def draft(self) -> Draft:
        path = None if self.rules else self.path
        return Draft(self.draft_name, self.level, path, self._base.text)

    @property
    def attempt(self) -> AttemptHistory:
        """The moves on the boards that are shown. Other boards keep theirs in the store."""
        if self._attempt is None or self._attempt.level is not self.shown:
            self.store_attempts()
            self._stored_attempts = read_attempts(self._store, self.shown)
            self._attempt = AttemptHistory(self.shown, *self._stored_attempts)
            if self._attempt.has_help_ahead:  # Coming back to a level must not spoil it.
                self._attempt.restart()
        return self._attempt

    def begin_editing(self) -> None:
        self._before_editing = self._before_editing or (self.level, self.attempt.current)
        self.variant = None

    def finish_editing(self) -> None:
        """Make the test run's moves again, if the boards or rules have changed."""
        if self._before_editing is None:
            return
        level, test_run = self._before_editing
        self._before_editing = None
        if test_run.position and key_of(level) != key_of(self.level):
            self.attempt.carry_over(test_run)

    def store_attempts(self) -> None:
        history = self._attempt
        if history is None:
            return
        attempts = [*history.earlier, history.current, *history.later]
        current = len(history.earlier)
        if (attempts, current) != self._stored_attempts:
            self._stored_attempts = attempts, current
            write_attempts(self._store, history.level, attempts, current)

    def has_file_changed(self, seconds: float) -> bool:
        return bool(self._watcher and self._watcher.has_changed(seconds))

    def look_for_file(self) -> None:
        """Notice at once if the file is gone, so that the level counts as unsaved."""
        if self.own_path and not os.path.exists(self.own_path):
            self._disk = None

    def read_file(self) -> Snapshot | None:
        """What is on disk now; None if the file is gone."""
        assert self.path
        if not os.path.exists(self.path):
            return None
        try:
            return self._snapshot_of(read_text(self.path))
        except LevelError as error:
            return self._unreadable("", error)

    def _snapshot_of(self, text: str) -> Snapshot:
        try:
            level = with_rules(parse(text, source=self._name), self.rules, self._name)
        except LevelError as error:
            return self._unreadable(text, error)
        if level.kind != self.level.kind:
            return self._unreadable(text, LevelError(Message("open.other_puzzle")))
        return Snapshot(text, level)

    def _unreadable(self, text: str, error: LevelError) -> Snapshot:
        error.source = self._name
        return Snapshot(text, None, str(error))

    @property
    def _name(self) -> str:
        return self.path.name if self.path else ""

    def reload(self, *, over_edits: bool = False) -> Message | None:
        """Take in the file as an edit that can be undone. Returns what to tell the user."""
        disk = self.read_file()
        self._disk = disk
        if disk is None:
            return Message("open.deleted", name=self._name)
        if disk.level is None:
            return None
        is_edited = self.level != self._base.level and not over_edits
        is_known = disk.level == self.level or (is_edited and disk.level == self._base.level)
        if is_known:
            if disk.text != self._base.text:  # Only comments or the layout are new to us.
                self._adopt_text(disk.text)
            self._base = disk
            return None
        if is_edited:
            return Message("open.diverged", name=self._name)
        self.edits.reload(disk.level)
        self._base = disk
        self.reloaded = disk.level
        self.variant = None
        return Message("open.reloaded", name=self._name)

    def _adopt_text(self, text: str) -> None:
        """Make this the text that saving carries the edits into."""
        before = list(self.edits.versions)
        self.edits.change_origin(text)
        for old, new in zip(before, self.edits.versions, strict=True):
            if old is self.reloaded:
                self.reloaded = new

    @property
    def can_save_in_place(self) -> bool:
        path = self.own_path
        if path is None or self.rules:
            return False
        if not self._base.text:  # Only the ending tells the format.
            return path.suffix.lower() in ENDINGS
        return is_format_of(path, self._base.text)

    def has_conflict(self) -> bool:
        """Whether saving in place would overwrite somebody else's change."""
        assert self.path
        return os.path.exists(self.path) and not _holds(self.path, self._base.text)

    def encode(self, path: Path) -> tuple[str, tuple[Message, ...]]:
        """The text to save, and warnings about what it lacks."""
        text, warnings = encode(self.level, path, keeps_text_layout=True)
        if path == self.path and not warnings:
            # A version from before a reload lacks the comments that came with the reload.
            warnings = loss_warnings(self._base.text, text)
        return text, warnings

    def write(self, path: Path, text: str) -> None:
        if not _holds(path, text):
            write_atomically(path, text.encode())
        if loss_warnings(self.level.origin, text):  # The user has agreed: do not ask again.
            self._adopt_text(text)
        self.rules = {}
        self._attach(path, text)


def _holds(path: Path, text: str) -> bool:
    """Whether a file can be read, and has exactly this text."""
    try:
        return os.path.isfile(path) and read_text(path) == text
    except LevelError:
        return False
