"""A row of lessons, and the step that the class has reached."""

from collections.abc import Callable, Sequence
from pathlib import Path

from simlab.app.storage.watcher import FileWatcher
from simlab.core.errors import LevelError
from simlab.core.moves import Move
from simlab.puzzles.lessons import Step, load_lesson


class LessonCursor:
    """A position in a row of lessons. Going to one that cannot be read raises LevelError."""

    def __init__(self, paths: Sequence[Path]) -> None:
        self.paths = paths
        self.on_move: Callable[[Path, int], None] = lambda path, step: None
        self.go_to(0)

    def go_to(self, number: int, index: int = 0) -> None:
        self.number = number % len(self.paths)
        self.lesson = load_lesson(self.paths[self.number])
        self.index = index % len(self.lesson.steps)
        self.problem = ""
        """Why the file, as it is on disk now, cannot be read."""
        self._watcher = FileWatcher(self.paths[self.number])
        self.on_move(self.paths[self.number], self.index)

    @property
    def step(self) -> Step:
        return self.lesson.steps[self.index]

    @property
    def planned_moves(self) -> tuple[Move, ...]:
        """The moves up to here, and those that the next steps add. Their lanes hold still."""
        moves = self.step.earlier + self.step.moves
        for step in self.lesson.steps[self.index + 1 :]:
            if step.level is not self.step.level or step.earlier != moves:
                break
            moves += step.moves
        return moves

    @property
    def is_first(self) -> bool:
        return self.number == 0 and self.index == 0

    @property
    def is_last(self) -> bool:
        return self.number == len(self.paths) - 1 and self.index == len(self.lesson.steps) - 1

    def move(self, steps: int) -> None:
        """Go one step on or back, into the neighbouring lesson if need be."""
        if 0 <= self.index + steps < len(self.lesson.steps):
            self.index += steps
            self.on_move(self.paths[self.number], self.index)
        else:
            self.go_to(self.number + steps, 0 if steps > 0 else -1)

    def reload(self, seconds: float) -> bool:
        """Take in a change on disk, if there is one."""
        if not self._watcher.has_changed(seconds):
            return False
        try:
            self.lesson = load_lesson(self.paths[self.number])
            self.problem = ""
        except LevelError as error:
            error.source = Path(error.source).name
            self.problem = str(error)
        self.index = min(self.index, len(self.lesson.steps) - 1)
        return True
