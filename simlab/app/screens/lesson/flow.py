"""Where the lessons were left, so that F5 leads back there, even after a relaunch."""

import contextlib
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from simlab.answers.notation import Reading
from simlab.app.session.lessons import LessonCursor
from simlab.app.session.narration import describe_warnings
from simlab.app.storage.settings import Settings
from simlab.app.storage.store import DAMAGE, JsonStore
from simlab.app.ui.screen import ScreenStack
from simlab.puzzles.lessons import bundled_lessons

if TYPE_CHECKING:
    from simlab.app.screens.lesson.screen import LessonScreen


class LessonFlow:
    """The place in the bundled lessons, and in a user's own until it ends or a level is opened."""

    def __init__(
        self,
        stack: ScreenStack,
        store: JsonStore,
        settings: Settings,
        go_on_after: Callable[[Path], None],
    ) -> None:
        self._stack, self._store, self._settings = stack, store, settings
        self._go_on_after = go_on_after
        self._bundled: LessonCursor | None = None
        self._own: LessonCursor | None = None

    @property
    def screen(self) -> "LessonScreen | None":
        """The lesson in progress, even if it is blanked or under a dialog."""
        from simlab.app.screens.lesson.screen import LessonScreen  # Not for the first frame.

        return next((s for s in reversed(self._stack.screens) if isinstance(s, LessonScreen)), None)

    def open(self, path: Path) -> None:
        self._own = self._cursor("own", [path])
        self._own.go_to(0)
        self._stack.close_dialogs()
        self.resume()
        self._stack.toast.show(describe_warnings(self._own.lesson.warnings))

    def resume(self) -> None:
        from simlab.app.screens.lesson.screen import LessonScreen

        cursor = self._own_lesson() or self._bundled_lessons()
        if isinstance(top := self._stack.top, LessonScreen):
            if cursor is top.cursor:  # A clicker sends F5 at any time.
                return
            top.dismiss()
        self._stack.push(LessonScreen(self._stack, self._settings, cursor, self._finish))

    def try_answer(self, reading: Reading) -> bool:
        """Play an answer in the lesson in progress. False if there is none."""
        if lesson := self.screen:
            while self._stack.top is not lesson:
                self._stack.remove(self._stack.top)
            self._stack.toast.show(lesson.try_answer(reading))
        return lesson is not None

    def forget_own(self) -> None:
        self._own = None
        self._store.remove("lessons/own")

    def _finish(self) -> None:
        if own := self._own:
            self.forget_own()
            self._go_on_after(own.paths[0])
        else:
            self._store.remove("lessons/bundled")  # The next class begins at the beginning.

    def _own_lesson(self) -> LessonCursor | None:
        if not self._own and (record := self._store.read("lessons/own")):
            with contextlib.suppress(*DAMAGE):  # The file may be gone.
                self._own = self._cursor("own", [Path(record["folder"], record["name"])])
        return self._own

    def _bundled_lessons(self) -> LessonCursor:
        self._bundled = self._bundled or self._cursor("bundled", bundled_lessons())
        return self._bundled

    def _cursor(self, kind: str, paths: Sequence[Path]) -> LessonCursor:
        """A cursor that begins at the stored place, and stores each new one."""
        name = f"lessons/{kind}"
        record = self._store.read(name) or {}
        cursor = LessonCursor(paths)
        with contextlib.suppress(*DAMAGE):
            cursor.go_to([path.name for path in paths].index(record["name"]), int(record["step"]))

        def store(path: Path, step: int) -> None:
            self._store.write(name, {"folder": str(path.parent), "name": path.name, "step": step})

        cursor.on_move = store
        return cursor
