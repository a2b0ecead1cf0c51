"""Which moves of a history are falls."""

import time

from simlab.core.history import History
from simlab.drawing.renderer import Renderer, SegmentKind

_SECONDS_A_FRAME = 0.001


class FallIndex:
    """A long solution is looked through a little on each frame."""

    def __init__(self, renderer: Renderer, history: History) -> None:
        self.indices: list[int] = []
        self._renderer = renderer
        self._history = history
        self._revision = history.revision
        self._scanned = 0

    def update(self, seconds: float = _SECONDS_A_FRAME) -> bool:
        history, deadline = self._history, time.perf_counter() + seconds
        if self._revision != history.revision:
            self.indices, self._revision, self._scanned = [], history.revision, 0
        known = len(self.indices)
        while (index := self._scanned) < len(history) and time.perf_counter() < deadline:
            segments = self._renderer.segments(
                history.state_at(index), history.moves[index], history.state_at(index + 1)
            )
            if any(segment.kind is SegmentKind.FALL for segment in segments):
                self.indices.append(index)
            self._scanned += 1
        return len(self.indices) != known

    def after(self, position: int) -> int | None:
        """The next one, starting over after the last."""
        self.update(float("inf"))
        ahead = [index for index in self.indices if index >= position]
        return next(iter(ahead or self.indices), None)
