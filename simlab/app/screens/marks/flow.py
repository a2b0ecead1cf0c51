"""The way from choosing hand-ins to their table, to a replay, and back."""

from collections.abc import Callable
from pathlib import Path

from simlab.app.board.game_screen import GameScreen
from simlab.app.screens.marks.screen import Choice, Marks, Place
from simlab.app.session.answers import play_answer
from simlab.app.session.course import Course
from simlab.app.session.document import Document
from simlab.app.session.marking import Marking
from simlab.app.storage.store import JsonStore
from simlab.app.ui.listing import default_folder
from simlab.app.ui.picker import Picker
from simlab.app.ui.screen import ScreenStack
from simlab.core.language import translate
from simlab.core.level import Level

LevelOpener = Callable[[Level, Path | None, Callable[[GameScreen], None]], None]
"""Opens a level with its file, and then hands over the playing screen."""


class MarkingFlow:
    """The hand-ins that were marked last, and where their table was left."""

    def __init__(
        self,
        stack: ScreenStack,
        store: JsonStore,
        course: Course,
        document: Callable[[], Document],
        open_level: LevelOpener,
    ) -> None:
        self._stack, self._store, self._course = stack, store, course
        self._document, self._open_level = document, open_level
        self._marking: Marking | None = None
        self._replayed: Choice | None = None

    def mark(self, chosen: Path) -> None:
        self._replayed = None
        self._open_table(Marking.of(chosen, self._document(), self._course), Place())

    def resume(self) -> None:
        """Go back to the cell whose level is on screen, or mark the same hand-ins anew."""
        if not self._marking:
            self._pick()
        elif self._replayed and self._replayed.task.level == self._document().shown:
            self._stack.toast.show("")  # It says how to get here.
            self._open_table(self._marking, self._replayed.place)
        else:
            self.mark(self._marking.path)

    def _open_table(self, marking: Marking, place: Place) -> None:
        self._marking = marking
        self._stack.close_dialogs()
        self._stack.push(Marks(self._stack, self._store, marking, place, self._replay, self._pick))

    def _replay(self, choice: Choice) -> None:
        """Play a pupil's answer on the level that it was marked against."""

        def play(screen: GameScreen) -> None:
            screen.way_back = self.resume
            verdict = play_answer(screen.game, choice.reading)
            self._stack.toast.show(translate("marks.replayed", name=choice.pupil, verdict=verdict))

        self._replayed = choice
        self._open_level(choice.task.level, choice.source, play)

    def _pick(self) -> None:
        near = self._marking.path if self._marking else self._document().own_path
        folder = near.parent if near else default_folder()
        title = translate("picker.marks_title")
        self._stack.push(Picker(self._stack, folder, self.mark, title=title))
