"""Several attempts at one level, in a row that undo and redo run through."""

import contextlib
from collections.abc import Sequence

from simlab.app.storage.attempts import Attempt
from simlab.core.errors import MoveError
from simlab.core.history import History
from simlab.core.level import Level

_MOST_EARLIER = 20


class AttemptHistory(History):
    """A history that remembers what it was before each leap back, such as a restart."""

    def __init__(
        self, level: Level, attempts: Sequence[Attempt] = (Attempt(),), current: int = 0
    ) -> None:
        super().__init__(level)
        self.earlier = list(attempts[:current])
        self.later = list(attempts[current + 1 :])
        self._restore(attempts[current])

    @property
    def current(self) -> Attempt:
        return Attempt(tuple(self.moves), self.position, self.first_helped)

    @property
    def has_help_ahead(self) -> bool:
        """Whether it has had help, and there are moves to redo."""
        return self.first_helped is not None and self.position < len(self)

    @property
    def has_own_earlier(self) -> bool:
        return any(attempt.first_helped != 0 for attempt in self.earlier)

    def remember(self, position: int = 0) -> None:
        """Keep the attempt, to come back to here or later. It replaces one that it continues."""
        attempt = self.current._replace(position=max(position, self.position))
        if self.earlier:
            last = self.earlier[-1]
            if attempt.moves[: len(last.moves)] == last.moves:
                self.earlier.pop()
                attempt = attempt._replace(position=max(attempt.position, last.position))
        if attempt.moves:
            while len(self.earlier) >= _MOST_EARLIER:
                self._forget_one()
            self.earlier.append(attempt)

    def restart(self) -> None:
        """Go back to the start. One's own moves stay to be redone; others are put away."""
        own = self.moves[: self.first_helped]
        if self.first_helped is not None:  # Undo brings back only what was seen or made.
            self.load(own[self.position :], is_helped=False)
        self.remember()
        self._restore(Attempt(tuple(own)))

    def _forget_one(self) -> None:
        """Drop the oldest attempt that began with help, such as an answer, or else the oldest."""
        helped = (attempt for attempt in self.earlier if attempt.first_helped == 0)
        self.earlier.remove(next(helped, self.earlier[0]))

    def restore_earlier(self) -> None:
        attempt = self.earlier.pop()
        if self.moves and attempt.moves != self.current.moves:
            self.later.insert(0, self.current._replace(position=0))
        self._restore(attempt)

    def restore_branch(self, position: int) -> None:
        """Go back to a position, with the moves that were to be redone from there, if any."""
        latest = self.earlier[-1].moves if self.earlier else ()
        if len(latest) > position and list(latest[:position]) == self.moves[:position]:
            self.restore_earlier()
        self.seek(position)

    def restore_own(self) -> None:
        """Go back to the latest earlier attempt that began without help."""
        self.restore_earlier()
        while self.first_helped == 0:
            self.restore_earlier()

    def restore_later(self) -> None:
        self.remember()
        self._restore(self.later.pop(0))

    def carry_over(self, attempt: Attempt) -> None:
        """Make the moves of an attempt at another version of the level, as far as they go."""
        if self.current == attempt:
            return
        self.remember()
        self.seek(0)
        with contextlib.suppress(MoveError):
            for index, move in enumerate(attempt.moves[: attempt.position]):
                if self.is_solved:
                    break
                self.play(move, is_helped=index == attempt.first_helped)

    def _restore(self, attempt: Attempt) -> None:
        self.seek(0)
        self.load(attempt.moves, is_helped=False)
        self.first_helped = attempt.first_helped
        self.seek(attempt.position)
