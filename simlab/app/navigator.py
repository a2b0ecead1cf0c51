"""Which screen a command, a file or a pasted text leads to. A screen opens its own dialogs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from simlab.answers.notation import Reading
from simlab.app.screens.crash import Crash
from simlab.app.screens.editor.screen import Editor
from simlab.app.screens.generator import Generator
from simlab.app.screens.help import Help
from simlab.app.screens.lesson.flow import LessonFlow
from simlab.app.screens.levels.screen import LevelList, own_sections
from simlab.app.screens.marks.flow import MarkingFlow
from simlab.app.screens.play.screen import Play
from simlab.app.screens.tools import Tools
from simlab.app.session.answers import level_or_answer, play_answer
from simlab.app.session.course import Course, Successor, gap_in_the_campaign
from simlab.app.session.document import Document
from simlab.app.session.level_sets import ShownLevel
from simlab.app.session.narration import describe_warnings
from simlab.app.session.opening import Opened, recognise
from simlab.app.storage.bookmark import Rules, migrate_bookmark, read_bookmark
from simlab.app.storage.progress import Progress
from simlab.app.storage.recent_levels import RecentLevel, add_recent_level, was_generated
from simlab.app.storage.settings import Settings
from simlab.app.storage.store import JsonStore
from simlab.app.ui.blank import Blank
from simlab.app.ui.clipboard import paste
from simlab.app.ui.controls import Action, Commands
from simlab.app.ui.listing import default_folder, is_folder, path_in, places
from simlab.app.ui.picker import Picker
from simlab.app.ui.question import Question
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.workspace import Workspace
from simlab.core.campaign import entries
from simlab.core.errors import LevelError, MoveError, SimlabError
from simlab.core.language import NO_TEXT, translate
from simlab.core.level import Level
from simlab.formats.decoding import read_text
from simlab.labyrinth.editing import empty_maze, without_pits
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles.folder import Content, content_of
from simlab.puzzles.reading import load, locate, parse, with_rules


class Navigator:
    """The source of each screen's data, and of the commands that lead elsewhere."""

    def __init__(self, stack: ScreenStack, store: JsonStore, settings: Settings) -> None:
        self._stack, self._store, self._settings = stack, store, settings
        self._progress = Progress(store)
        self._lessons = LessonFlow(stack, store, settings, self._go_on_after)
        self._course = Course(settings)
        self._marking = MarkingFlow(stack, store, self._course, lambda: self.document, self._visit)
        migrate_bookmark(store)
        bookmark = read_bookmark(store)
        document = Document(store, *bookmark) if bookmark else self._read(entries()[0].path, {})
        self.workspace = Workspace(stack, store, settings, document)

    @property
    def document(self) -> Document:
        return self.workspace.document

    def commands(self) -> Commands:
        stack, settings, document = self._stack, self._settings, self.document
        commands: Commands = {
            "open": self._pick_file,
            "paste": lambda: self.open_text(paste()),
            "new": partial(self.leave, self._edit_new),
            "generate": self._open_generator,
            "lessons": self._lessons.resume,
            "blank": lambda: stack.push(Blank(stack)),
            "tools": lambda: stack.push(Tools(stack, settings)),
            "help": lambda: stack.push(Help(stack)),
            "levels": self._list_levels,
            "next_level": self._advance,
            "try_out": self._show_play,
            "save": lambda: self.workspace.saver().save(),
            "save_as": lambda: self.workspace.saver().save_as(),
            "export": self._export,
            "marks": self._marking.resume,
        }
        if isinstance(level := document.shown, Labyrinths):
            commands["edit"] = self._edit
            commands["no_pits"] = partial(self._toggle_pits, level)
            commands["map"] = self._show_map
        return commands

    def start(self, name: str | None, rules: Rules) -> LevelError | None:
        """Open something, or resume. Returns what is wrong with the level, if anything."""
        problem = None
        if not name:
            self._show_play()
        elif is_folder(path := locate(name)) or content_of(path) is Content.LESSON:
            self._show_play()
            self.open(path.absolute())
        else:
            try:
                self._show(self._read(name, rules))
            except LevelError as error:
                problem = error
                self._show_play()
                self._complain(error)
        self.workspace.offer_recovery(self._recover)
        return problem

    def _read(self, name: str | Path, rules: Rules) -> Document:
        level = with_rules(load(name), rules, str(name))
        return Document(self._store, level, locate(name).absolute(), rules)

    def open(self, path: Path) -> None:
        """Take a level, a lesson, an answer, or a folder of any of them."""
        try:
            match recognise(path):
                case Opened.HAND_INS:
                    self._marking.mark(path)
                case Opened.COURSE:
                    self._open_course(path)
                case Opened.OTHER_FOLDER:
                    self._pick_in(path)
                case Opened.LESSON:
                    self._lessons.open(path)
                case Opened.LEVEL_OR_ANSWER:
                    self._open_file(path)
        except SimlabError as error:
            error.source = error.source or path.name
            self._complain(error)

    def _level_or_answer(self, text: str, source: str) -> Level | Reading:
        lesson = self._lessons.screen
        return level_or_answer(text, source, lesson.game.level if lesson else self.document.shown)

    def _open_file(self, path: Path) -> None:
        if path == self.document.path and self.document.is_unsaved:
            self._show_play()
            return
        content = self._level_or_answer(read_text(path), path.name)
        if isinstance(content, Reading):
            self._take_answer(content)
        else:
            self.leave(partial(self._show, Document(self._store, content, path.absolute())))

    def _open_course(self, folder: Path) -> None:
        self._stack.close_dialogs()
        self._course.choose(folder)
        self._list_levels(next(iter(self._course.files()), None))

    def _pick_in(self, folder: Path) -> None:
        self._stack.close_dialogs()
        self._stack.push(Picker(self._stack, folder, self.open, recent=self._settings.recent))
        self._stack.toast.show(translate("picker.no_levels"))

    def _go_on_after(self, path: Path) -> None:
        if successor := self._course.after(path):
            self._open_successor(successor)

    def _open_successor(self, successor: Successor) -> None:
        self.open(successor.path)
        if successor.skipped:
            self._stack.toast.show(translate("open.skipped", name=successor.skipped.name))

    def _visit(self, level: Level, path: Path | None, then: Callable[[Play], None]) -> None:
        """Show a level on the playing screen, opening it unless it is open already."""
        if level == self.document.level:
            self.document.variant = None
            then(self._show_play())
        else:
            self.leave(lambda: then(self._show(Document(self._store, level, path))))

    def open_text(self, text: str) -> None:
        """Take pasted moves, a pasted level or maze, or the path of a file."""
        if path := path_in(text):
            self.open(path)
            return
        try:
            content = self._level_or_answer(text, translate("open.clipboard"))
        except SimlabError as error:
            self._complain(error)
            return
        top = self._stack.top
        if isinstance(content, Reading):
            self._take_answer(content)
        elif (
            isinstance(top, Editor) and isinstance(content, Labyrinths) and len(content.mazes) == 1
        ):
            top.paste(content)
        else:
            self._play_level(content)

    def _take_answer(self, reading: Reading) -> None:
        """Play a pasted or dropped answer on the level in sight."""
        if not self._lessons.try_answer(reading):
            top = self._stack.top
            play = top if isinstance(top, Play) else self._show_play()
            self._stack.toast.show(play_answer(play.game, reading))

    def _play_level(self, level: Level) -> None:
        add_recent_level(self._store, level)
        self.leave(partial(self._show, Document(self._store, level)))

    def _open_listed(self, source: Path | RecentLevel) -> None:
        if isinstance(source, Path):
            self.open(source)
            return
        try:
            self._play_level(parse(source.text))
        except LevelError as error:
            self._complain(error)

    def _pick_file(self) -> None:
        recent = self._settings.recent
        folder = None if recent else places().get("here", default_folder())
        self._stack.push(Picker(self._stack, folder, self.open, recent=recent))

    def _advance(self) -> None:
        """Go to the next level, or to another like a generated one, or else to the list."""
        path = self.document.path
        if successor := gap_in_the_campaign(path, self._progress) or self._course.after(path):
            self._open_successor(successor)
        elif not path and was_generated(self._store, self.document.level):
            add_recent_level(self._store, self.document.level)  # It may stem from a bookmark.
            self._open_generator().generate()
        else:
            self._list_levels()

    def _open_generator(self) -> Generator:
        generator = Generator(self._stack, self._store, self.document.level.kind, self._play_level)
        self._stack.push(generator)
        return generator

    def leave(self, then: Action) -> None:
        if self.has_crashed:
            then()  # The draft stays, for the next start.
        else:
            self.workspace.leave(then)

    def _show(self, document: Document) -> Play:
        self._stack.clear()
        self._lessons.forget_own()
        self.workspace.replace(document)
        if document.attempt.is_solved:  # A finished level begins again; undo leads back.
            document.attempt.restart()
        self._stack.toast.show(describe_warnings(document.level.warnings))
        return self._show_play()

    def _new_play(self) -> Play:
        return Play(self._stack, self._settings, self._progress, self.document, self.open)

    def _show_only(self, screen: Screen) -> None:
        self._stack.clear()
        self._stack.push(screen)

    def _show_play(self) -> Play:
        self.document.finish_editing()
        self._show_only(play := self._new_play())
        return play

    def _toggle_pits(self, level: Labyrinths) -> None:
        variant = replace(without_pits(level), hint=NO_TEXT)  # The hint holds only with the pits.
        self.document.variant = None if self.document.variant else variant
        self._stack.replace_base(self._new_play())

    def _edit(self) -> None:
        self.document.begin_editing()
        self._show_only(Editor(self._stack, self.document))

    def _edit_new(self) -> None:
        self._show(Document(self._store, Labyrinths((empty_maze(5, 4),) * 2)))
        self._edit()

    def _list_levels(self, focus: Path | None = None) -> None:
        if isinstance(self._stack.top, LevelList):
            self._stack.top.dismiss()
        own = own_sections(self._store, self._course.files(), self._settings.recent)
        current = focus or self.document.path or self.document.level
        self._stack.push(LevelList(self._stack, self._progress, own, current, self._open_listed))

    def _show_map(self) -> None:
        from simlab.app.screens.search import MapScreen  # The first frame does without it.

        document = self.document
        self._stack.push(MapScreen(self._stack, self._settings, document.attempt, document.title))

    def _export(self) -> None:
        from simlab.app.screens.export import Export  # The first frame does without it.

        lesson = self._lessons.screen
        shown = lesson.shown if lesson else ShownLevel.of(self.document)
        dialog = Export(self._stack, self._settings, shown, self._course)
        if lesson:
            dialog.choose("pdf", "plan")
        elif isinstance(self._stack.top, LevelList) and self._course.levels():
            dialog.choose("html", "course")
        self._stack.push(dialog)

    def _recover(self, document: Document) -> None:
        self._show(document)
        if isinstance(document.level, Labyrinths):
            self._edit()

    def update(self, seconds: float) -> None:
        if self.has_crashed or self._stack.controls.held:
            return
        top = self._stack.top
        game = top.game if isinstance(top, Play) else None
        is_busy = bool(game and (game.playback.is_playing or game.search))
        self.workspace.update(seconds, is_busy=is_busy)
        if game and game.level is not self.document.shown:
            self._stack.replace_base(self._new_play())

    @property
    def has_crashed(self) -> bool:
        return any(isinstance(screen, Crash) for screen in self._stack.screens)

    def show_crash(self, log: Path | None) -> None:
        self._stack.push(Crash(self._stack, log, self._show_play))

    def _complain(self, error: SimlabError) -> None:
        title = translate("open.no_answer" if isinstance(error, MoveError) else "open.failed")
        shown = SimlabError(error.message, error.line, Path(error.source).name)
        self._stack.push(Question(self._stack, title, str(shown)))
