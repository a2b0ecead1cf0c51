"""What happens in a history: who falls when, and when each walker arrives."""

import time
from bisect import bisect_left
from collections.abc import Sequence

from simlab.core.history import History
from simlab.core.wording import describe_solution
from simlab.drawing.renderer import Renderer, SegmentKind
from simlab.puzzles import puzzle_of

_SECONDS_A_FRAME = 0.001
"""How much of each frame the scan may take."""


class Story:
    """The falls and arrivals of a history. A long one is looked through a little on each frame."""

    def __init__(self, renderer: Renderer, history: History) -> None:
        self._renderer = renderer
        self._history = history
        self._begin()

    def _begin(self) -> None:
        self.falls: list[list[int]] = [[] for _ in self._renderer.boards]
        """For each walker, the indices of the moves in which they fall."""
        self._last_moved: dict[int, int] = {}
        self._revision = self._history.revision
        self._scanned = 0

    def update(self, seconds: float = _SECONDS_A_FRAME) -> bool:
        """True if more moves were looked through."""
        if self._revision != self._history.revision:
            self._begin()
        known = self._scanned
        deadline = time.perf_counter() + seconds
        while self._scanned < len(self._history) and time.perf_counter() < deadline:
            self._scan(self._scanned)
            self._scanned += 1
        return self._scanned != known

    def _scan(self, index: int) -> None:
        before, after = self._history.state_at(index), self._history.state_at(index + 1)
        for segment in self._renderer.segments(before, self._history.moves[index], after):
            if segment.kind is SegmentKind.FALL:
                self.falls[segment.board].append(index)
            if segment.kind is not SegmentKind.BUMP:
                self._last_moved[segment.board] = index + 1

    @property
    def is_complete(self) -> bool:
        return self._revision == self._history.revision and self._scanned == len(self._history)

    def arrivals(self) -> list[tuple[int, int]]:
        """(position, walker) for each walker who comes to the goal and stays, earliest first."""
        if not self.is_complete:
            return []
        level = self._history.level
        arrived = puzzle_of(level).at_goal(level, self._history.state_at(self._scanned))
        return sorted((at, walker) for walker, at in self._last_moved.items() if walker in arrived)

    def fall_after(self, position: int) -> int | None:
        """The next fall, starting over after the last."""
        self.update(float("inf"))
        indices = [index for own in self.falls for index in own]
        ahead = [index for index in indices if index >= position]
        return min(ahead or indices, default=None)

    def sentence(self, length: int, alone: Sequence[int], *, is_shortest: bool) -> str:
        """The first `length` moves, which solve the level, in words."""
        counts = (bisect_left(own, length) for own in self.falls)
        falls = {self._renderer.name(walker): n for walker, n in enumerate(counts) if n}
        return describe_solution(length, alone, falls, is_shortest=is_shortest)
