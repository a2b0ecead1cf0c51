"""Going from level to level and from screen to screen."""

from dataclasses import replace
from functools import partial
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from simlab.app.editor.draft import Draft
from simlab.app.extras import EDITORS, EXTRAS
from simlab.app.game.source import Source
from simlab.app.screens.browser import Browser
from simlab.app.screens.generator import Generator
from simlab.app.screens.listing import default_folder, is_folder, path_in, places
from simlab.app.screens.picker import Picker
from simlab.app.screens.play import Play
from simlab.app.screens.question import Question
from simlab.app.storage.bookmark import read_bookmark
from simlab.app.teaching.lesson import LessonScreen
from simlab.app.ui.controls import Commands
from simlab.app.watch import Watch
from simlab.core.campaign import entries
from simlab.core.errors import LevelError
from simlab.core.history import History
from simlab.core.language import translate
from simlab.labyrinth.editing import empty_maze
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles.reading import parse

if TYPE_CHECKING:
    from simlab.app.shell import App


class Navigator:
    def __init__(self, app: "App") -> None:
        self._app = app
        self._source = Source.open(entries()[0].path)
        self._watch: Watch | None = None
        self.lesson = 0
        """The lesson to go on with."""

    def start(self, name: str | None, rules: dict[str, object]) -> LevelError | None:
        """Open a level, or resume. Returns what is wrong with the one asked for, if anything."""
        problem = None
        try:
            source = Source.open(name, rules) if name and not is_folder(Path(name)) else None
        except LevelError as error:
            source, problem = None, error
        self._show(
            *(source, None) if source else read_bookmark(self._app.shelf) or (self._source, None)
        )
        if problem:
            self._complain(problem)
        elif name and not source:
            self.open(Path(name).absolute())
        self._app.keeper.offer_rescue()
        return problem

    def resume(self) -> None:
        """Go on after an unexpected error."""
        if self._app.keeper.draft:
            self.try_out()
        else:
            self._show(*read_bookmark(self._app.shelf) or (self._source, None))

    def open(self, path: Path) -> None:
        if is_folder(path):
            self._app.push(Picker(self._app, path, self.open))
            return
        try:
            self.play(Source.open(path))
        except LevelError as error:
            self._complain(error)

    def open_text(self, text: str) -> None:
        """Open a pasted level, or the file whose path was pasted."""
        if path := path_in(text):
            self.open(path)
            return
        try:
            self.play(Source(parse(text, source=translate("open.clipboard"))))
        except LevelError as error:
            self.tell(translate("open.failed"), str(error))

    def pick_file(self) -> None:
        folder = None if self._app.preferences.recent else places().get("here", default_folder())
        self._app.push(Picker(self._app, folder, self.open))

    def play(self, source: Source) -> None:
        self._app.keeper.leave(partial(self._show, source))

    def _show(self, source: Source, history: History | None = None) -> None:
        self._source = source
        is_own_file = source.path is not None and source.entry is None
        self._watch = Watch(source.path) if source.path and is_own_file else None
        if source.path and is_own_file:
            self._app.preferences.add_recent(source.path)
        self._app.show(Play(self._app, source, history))
        if warnings := source.level.warnings:
            shown = (replace(warning, source=Path(warning.source).name) for warning in warnings[:3])
            self._app.toast.show(" ".join(map(str, shown)))

    def advance(self, source: Source) -> None:
        """Go to the next bundled level, or else to the list."""
        following, source = dict(pairwise(entries())), source.original or source
        if source.entry in following:
            self.open(following[source.entry].path)
        else:
            self.browse()

    def browse(self) -> None:
        self._app.push(Browser(self._app, self._source))

    def generate(self) -> None:
        self._app.push(Generator(self._app, self._source.level.kind))

    def teach(self) -> None:
        if not isinstance(self._app.top, LessonScreen):
            self._app.push(LessonScreen(self._app, self.lesson))

    def extras(self, play: Play) -> Commands:
        extras = EXTRAS.get(play.game.level.kind)
        return extras(self._app, play) if extras else {}

    def edit(self) -> None:
        keeper = self._app.keeper
        draft = keeper.draft = keeper.draft or self._new_draft()
        self._app.show(EDITORS[draft.level.kind](self._app, draft))

    def _new_draft(self) -> Draft:
        """Rules from the command line must not slip into the file, so such a level is a new one."""
        return Draft(self._source.level, None if self._source.rules else self._source.path)

    def edit_new(self) -> None:
        def begin() -> None:
            self._show(Source(Labyrinths((empty_maze(5, 4),) * 2)))
            self.edit()

        self._app.keeper.leave(begin)

    def try_out(self) -> None:
        if draft := self._app.keeper.draft:
            self._source = Source(draft.level, draft.path)
            self._app.show(Play(self._app, self._source))

    def save(self) -> None:
        """Save the level in play, which may be a generated or a pasted one."""
        keeper = self._app.keeper
        keeper.draft = keeper.draft or self._new_draft()
        keeper.save(elsewhere=not keeper.draft.is_changed)

    def note_saved(self, path: Path) -> None:
        self._watch = Watch(path)
        self._app.preferences.add_recent(path)
        if isinstance(play := self._app.screens[0], Play) and not play.source.original:
            self._source = play.source = Source(play.source.level, path)

    def update(self, seconds: float) -> None:
        """Reload a file that has changed, unless that would cost unsaved edits."""
        app, draft = self._app, self._app.keeper.draft
        is_safe = len(app.screens) == 1 and not (draft and draft.is_changed)
        if not (self._watch and is_safe and self._watch.has_changed(seconds)):
            return
        was_editing = not isinstance(app.top, Play)
        try:
            source = Source.open(self._watch.path, self._source.rules)
        except LevelError as error:
            error.source = self._watch.path.name
            app.top.show_problem(str(error))
            return
        app.top.show_problem("")
        if source.level != (draft.level if draft else self._source.level):
            app.toast.show(translate("open.reloaded", name=self._watch.path.name))
            self.play(source)
            if was_editing and source.level.kind in EDITORS:
                self.edit()

    def _complain(self, error: LevelError) -> None:
        shown = LevelError(error.message, error.line, Path(error.source).name)
        self.tell(translate("open.failed"), str(shown))

    def tell(self, title: str, words: str) -> None:
        self._app.push(Question(self._app, title, words))
