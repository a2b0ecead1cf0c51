"""The one place that opens documents and screens."""

import time
from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path

from simlab.app.saving import Saver
from simlab.app.screens.crash import Crash
from simlab.app.screens.editor.screen import Editor
from simlab.app.screens.generator import Generator
from simlab.app.screens.help import Help
from simlab.app.screens.levels.screen import LevelList
from simlab.app.screens.play.screen import Play
from simlab.app.screens.settings import Tools
from simlab.app.session.answers import level_or_answer, play_answer
from simlab.app.session.autosave import Autosave
from simlab.app.session.document import Document, title_of
from simlab.app.session.lessons import LessonCursor
from simlab.app.storage.bookmark import Rules, migrate_bookmark, read_bookmark
from simlab.app.storage.drafts import Draft, find_orphan
from simlab.app.storage.generator import was_generated
from simlab.app.storage.progress import Progress
from simlab.app.storage.settings import Settings
from simlab.app.storage.store import JsonStore
from simlab.app.ui.blank import Blank
from simlab.app.ui.clipboard import paste
from simlab.app.ui.controls import Action, Commands
from simlab.app.ui.listing import default_folder, is_folder, path_in, places
from simlab.app.ui.picker import Picker
from simlab.app.ui.question import Question
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.core.campaign import entries
from simlab.core.decoding import read_text
from simlab.core.errors import LevelError, MoveError, SimlabError
from simlab.core.language import translate
from simlab.core.notation import Reading
from simlab.core.puzzle import Level
from simlab.labyrinth.editing import empty_maze, without_pits
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles.lessons import bundled_lessons
from simlab.puzzles.reading import load, locate, with_rules


class Navigator:
    """Holds the open document, and gives each screen its data."""

    def __init__(self, stack: ScreenStack, store: JsonStore, settings: Settings) -> None:
        self._stack = stack
        self._store = store
        self._settings = settings
        self._progress = Progress(store)
        self._lessons: LessonCursor | None = None
        migrate_bookmark(store)
        self._adopt(self._read(entries()[0].path, {}))

    def commands(self) -> Commands:
        stack, settings, document = self._stack, self._settings, self.document
        commands: Commands = {
            "open": self._pick_file,
            "paste": lambda: self.open_text(paste()),
            "new": partial(self.leave, self._edit_new),
            "generate": self._open_generator,
            "lessons": self._teach,
            "blank": lambda: stack.push(Blank(stack)),
            "tools": lambda: stack.push(Tools(stack, settings)),
            "help": lambda: stack.push(Help(stack)),
            "levels": self._list_levels,
            "next_level": self._advance,
            "try_out": self._show_play,
            "save": lambda: self._saver().save(),
            "save_as": lambda: self._saver().save_as(),
            "export": self._export,
        }
        if isinstance(level := document.shown, Labyrinths):
            commands["edit"] = self._edit
            commands["no_pits"] = partial(self._toggle_pits, level)
            commands["map"] = self._show_map
        return commands

    def start(self, name: str | None, rules: Rules) -> LevelError | None:
        """Open a level, or resume. Returns what is wrong with the one asked for, if anything."""
        folder = Path(name).absolute() if name and is_folder(Path(name)) else None
        try:
            document = self._read(name, rules) if name and not folder else None
            problem = None
        except LevelError as error:
            document, problem = None, error
        if document:
            self._show(document)
        else:
            self._resume()
        if problem:
            self._complain(problem)
        if folder:
            self.open(folder)
        if draft := find_orphan(self._store):
            self._offer(draft)
        return problem

    def _resume(self) -> None:
        if bookmark := read_bookmark(self._store):
            self._adopt(Document(self._store, *bookmark))
        self._show_play()

    def _read(self, name: str | Path, rules: Rules) -> Document:
        level = with_rules(load(name), rules, str(name))
        return Document(self._store, level, locate(name).absolute(), rules)

    def open(self, path: Path) -> None:
        if is_folder(path):
            self._stack.push(Picker(self._stack, path, self.open, recent=self._settings.recent))
            return
        if path == self.document.path and self.document.is_unsaved:
            self._show_play()
            return
        try:
            content = level_or_answer(read_text(path), path.name, self.document.shown)
        except SimlabError as error:
            error.source = path.name
            self._complain(error)
            return
        if isinstance(content, Reading):
            self._play_answer(content)
        else:
            self.leave(partial(self._show, Document(self._store, content, path.absolute())))

    def open_text(self, text: str) -> None:
        """Take pasted moves, a pasted level or maze, or the path of a file."""
        if path := path_in(text):
            self.open(path)
            return
        try:
            content = level_or_answer(text, translate("open.clipboard"), self.document.shown)
        except SimlabError as error:
            self._complain(error)
            return
        top = self._stack.top
        if isinstance(content, Reading):
            self._play_answer(content)
        elif (
            isinstance(top, Editor) and isinstance(content, Labyrinths) and len(content.mazes) == 1
        ):
            top.paste(content)
        else:
            self._play_level(content)

    def _play_answer(self, reading: Reading) -> None:
        if not isinstance(self._stack.top, Play):
            self._show_play()
        assert isinstance(self._stack.top, Play)
        self._stack.toast.show(play_answer(self._stack.top.game, reading))

    def _play_level(self, level: Level) -> None:
        self.leave(partial(self._show, Document(self._store, level)))

    def _pick_file(self) -> None:
        recent = self._settings.recent
        folder = None if recent else places().get("here", default_folder())
        self._stack.push(Picker(self._stack, folder, self.open, recent=recent))

    def _advance(self) -> None:
        """Go to the next bundled level, or to another like a generated one, or to the list."""
        following = dict(pairwise(entries()))
        if (entry := self.document.entry) in following:
            self.open(following[entry].path)
        elif was_generated(self._store, self.document.level):
            self._open_generator().generate()
        else:
            self._list_levels()

    def _open_generator(self) -> Generator:
        generator = Generator(self._stack, self._store, self.document.level.kind, self._play_level)
        self._stack.push(generator)
        return generator

    def leave(self, then: Action) -> None:
        """Let go of the document and go on, once its changes are saved or given up."""
        self._stack.close_dialogs()
        self.document.look_for_file()
        if self.has_crashed or not self.document.is_unsaved:
            then()  # After a crash the draft stays, for the next start.
            return

        def discard() -> None:
            self._autosave.discard_draft()
            then()

        answers = {"save": self._saver(then).save, "discard": discard, "cancel": None}
        words = translate("save.unsaved_words", title=self.document.title)
        self._stack.push(Question(self._stack, translate("save.unsaved"), words, answers))

    def _saver(self, then: Action = lambda: None) -> Saver:
        def finish() -> None:
            self._note_recent()
            self._autosave.flush()
            then()

        return Saver(self._stack, self.document, finish)

    def _adopt(self, document: Document) -> None:
        self.document = document
        self._autosave = Autosave(self._store, document)

    def _note_recent(self) -> None:
        if path := self.document.own_path:
            self._settings.add_recent(path)

    def _show(self, document: Document) -> None:
        if self._stack.screens:
            self._stack.clear()
            self.flush()
        self._adopt(document)
        self._note_recent()
        if document.attempt.is_solved:  # A finished level begins again; undo leads back.
            document.attempt.remember()
            document.attempt.seek(0)
        self._show_play()
        warnings = (replace(w, source=Path(w.source).name) for w in document.level.warnings[:3])
        self._stack.toast.show(" ".join(map(str, warnings)))

    def _new_play(self) -> Play:
        return Play(self._stack, self._settings, self._progress, self.document)

    def _show_only(self, screen: Screen) -> None:
        self._stack.clear()
        self._stack.push(screen)

    def _show_play(self) -> None:
        self._show_only(self._new_play())

    def _toggle_pits(self, level: Labyrinths) -> None:
        self.document.variant = None if self.document.variant else without_pits(level)
        self._stack.replace_base(self._new_play())

    def _edit(self) -> None:
        self.document.variant = None
        self._show_only(Editor(self._stack, self.document))

    def _edit_new(self) -> None:
        self._show(Document(self._store, Labyrinths((empty_maze(5, 4),) * 2)))
        self._edit()

    def _list_levels(self) -> None:
        recent, current = self._settings.recent, self.document.path
        self._stack.push(LevelList(self._stack, self._progress, recent, current, self.open))

    def _teach(self) -> None:
        """Go on with the bundled lessons where they were left."""
        lessons = self._lessons = self._lessons or LessonCursor(bundled_lessons())
        self._show_lesson(lessons, partial(lessons.go_to, 0))

    def _show_lesson(self, cursor: LessonCursor, finish: Action) -> None:
        from simlab.app.screens.lesson.screen import (
            LessonScreen,  # The first frame does without it.
        )

        if not isinstance(self._stack.top, LessonScreen):
            self._stack.push(LessonScreen(self._stack, self._settings, cursor, finish))

    def _show_map(self) -> None:
        from simlab.app.screens.search import MapScreen  # The first frame does without it.

        document = self.document
        self._stack.push(MapScreen(self._stack, self._settings, document.attempt, document.title))

    def _export(self) -> None:
        from simlab.app.screens.export import Export  # The first frame does without it.

        self._stack.push(Export(self._stack, self._settings, self.document))

    def _offer(self, draft: Draft) -> None:
        written = time.localtime(self._store.modified(draft.name))
        when = time.strftime(translate("format.time"), written)
        words = translate("save.rescue_words", title=title_of(draft.level, draft.path), time=when)
        answers = {
            "recover": partial(self._recover, draft),
            "discard": partial(self._store.remove, draft.name),
            "later": None,
        }
        self._stack.push(Question(self._stack, translate("save.rescue"), words, answers))

    def _recover(self, draft: Draft) -> None:
        self._show(Document.recover(self._store, draft))
        if isinstance(draft.level, Labyrinths):
            self._edit()

    def update(self, seconds: float) -> None:
        stack, document = self._stack, self.document
        if self.has_crashed or stack.controls.held:
            return
        if len(stack.screens) == 1 and document.has_file_changed(seconds):
            stack.needs_drawing = True
            if notice := document.reload():
                stack.toast.show(str(notice))
        play = stack.top if isinstance(stack.top, Play) else None
        if play and play.game.level is not document.shown:
            stack.replace_base(self._new_play())
        is_busy = bool(play and (play.game.playback.is_playing or play.game.search))
        self._autosave.update(seconds, is_busy=is_busy)

    def flush(self) -> None:
        self._autosave.flush()

    @property
    def has_crashed(self) -> bool:
        return any(isinstance(screen, Crash) for screen in self._stack.screens)

    def show_crash(self, log: Path | None) -> None:
        self._stack.push(Crash(self._stack, log, self._show_play))

    def _complain(self, error: SimlabError) -> None:
        title = translate("open.no_answer" if isinstance(error, MoveError) else "open.failed")
        shown = SimlabError(error.message, error.line, Path(error.source).name)
        self._stack.push(Question(self._stack, title, str(shown)))
