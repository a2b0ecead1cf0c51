"""The moves of one game. A solution is loaded as redo history, so all replay is one mechanism."""

from collections.abc import Sequence

from simlab.core.level import Level, State
from simlab.core.moves import Move


class History:
    """A sequence of legal moves, and the position in it that undo and redo move."""

    def __init__(self, level: Level) -> None:
        self.level = level
        self.moves: list[Move] = []
        self.position = 0
        self.revision = 0
        """Changes whenever recorded moves are thrown away."""
        self._states = [level.start]
        self.first_helped: int | None = None
        """The index of the first move that came from the solver or a hint."""

    @staticmethod
    def of(level: Level, moves: Sequence[Move]) -> "History":
        """A history at the start, with these legal moves still to come."""
        history = History(level)
        history.load(moves, is_helped=False)
        return history

    def __len__(self) -> int:
        return len(self.moves)

    @property
    def state(self) -> State:
        return self.state_at(self.position)

    @property
    def is_solved(self) -> bool:
        return self.level.is_solved(self.state)

    @property
    def was_helped(self) -> bool:
        """Whether a move up to here came from the solver or a hint."""
        return self.first_helped is not None and self.first_helped < self.position

    def state_at(self, index: int) -> State:
        while len(self._states) <= index:
            move = self.moves[len(self._states) - 1]
            self._states.append(self.level.step(self._states[-1], move))
        return self._states[index]

    def play(self, move: Move, *, is_helped: bool = False) -> None:
        """Make a move. If the rules forbid it, MoveError is raised and nothing changes."""
        self.level.step(self.state, move)
        self.load([move], is_helped=is_helped)
        self.position += 1

    def load(self, moves: Sequence[Move], *, is_helped: bool) -> None:
        """Replace everything after the current position by these legal moves."""
        if self.position < len(self.moves):
            self.revision += 1
            del self.moves[self.position :]
            del self._states[self.position + 1 :]
        if not self.was_helped:
            self.first_helped = self.position if is_helped else None
        self.moves += moves

    def seek(self, position: int) -> None:
        self.position = max(0, min(position, len(self.moves)))
