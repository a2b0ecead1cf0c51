"""Which moves of a history are falls."""

import time

from simlab.core.history import History
from simlab.drawing.renderer import Renderer, SegmentKind

_SECONDS_A_FRAME = 0.001
"""How much of each frame the index may take."""


class FallIndex:
    """The indices of a history's falls. A long one is looked through a little on each frame."""

    def __init__(self, renderer: Renderer, history: History) -> None:
        self.indices: list[int] = []
        self._renderer = renderer
        self._history = history
        self._revision = history.revision
        self._scanned = 0

    def update(self, seconds: float = _SECONDS_A_FRAME) -> bool:
        """True if more falls were found."""
        history = self._history
        if self._revision != history.revision:
            self._revision = history.revision
            self.indices = []
            self._scanned = 0
        known = len(self.indices)
        deadline = time.perf_counter() + seconds
        while self._scanned < len(history) and time.perf_counter() < deadline:
            if self._is_fall(self._scanned):
                self.indices.append(self._scanned)
            self._scanned += 1
        return len(self.indices) != known

    def _is_fall(self, index: int) -> bool:
        before, after = self._history.state_at(index), self._history.state_at(index + 1)
        segments = self._renderer.segments(before, self._history.moves[index], after)
        return any(segment.kind is SegmentKind.FALL for segment in segments)

    def after(self, position: int) -> int | None:
        """The next fall, starting over after the last."""
        self.update(float("inf"))
        ahead = [index for index in self.indices if index >= position]
        return next(iter(ahead or self.indices), None)
