"""Time for a history: where the picture stands between two states, and playing on by itself."""

import math
from collections.abc import Callable

from simlab.core.history import History

SPEEDS = (*(2.0**power for power in range(-2, 9)), 384.0)
_MOVES_A_SECOND = 4
"""How many plain steps are played in a second at speed 1."""
STEP_SECONDS = 0.14
"""How long the picture takes over a plain step that a key made."""
_COMFORTABLE_SECONDS = 40
"""How long a whole solution should play at most."""
_BLURRED_SPEED = 4
"""Above this speed nobody can follow a single move, so all take equally long."""


class Playback:
    """The picture's place in a history: `shown` trails its position by at most one move."""

    def __init__(self, history: History, pace: Callable[[int], float]) -> None:
        """`pace` tells how many times as long as a plain step the move at an index takes."""
        self.history = history
        self.shown = float(history.position)
        self.is_playing = False
        self.speed = 1.0
        self._pace = pace

    @property
    def is_moving(self) -> bool:
        return self.is_playing or self.shown != self.history.position

    @property
    def is_blurred(self) -> bool:
        return self.is_playing and self.speed > _BLURRED_SPEED

    def go_to(self, position: int) -> None:
        """Pause there. A single step is animated, cutting short whatever was still in motion."""
        before = self.history.position
        self.history.seek(position)
        self.is_playing = False
        is_step = abs(self.history.position - before) == 1
        self.shown = before if is_step else self.history.position

    def show_last_move(self) -> None:
        self.is_playing = False
        self.shown = self.history.position - 1

    def toggle(self) -> None:
        self.is_playing = not self.is_playing and len(self.history) > 0
        self.shown = min(self.shown, self.history.position)

    def play_to_end(self) -> None:
        """Play from here, fast enough that the end comes within a comfortable time."""
        moves_left = len(self.history) - self.history.position
        least = max(1, moves_left / _MOVES_A_SECOND / _COMFORTABLE_SECONDS)
        self.speed = next((speed for speed in SPEEDS if speed >= least), SPEEDS[-1])
        self.shown = self.history.position
        self.is_playing = moves_left > 0

    def change_speed(self, steps: int) -> None:
        index = SPEEDS.index(self.speed) + steps
        self.speed = SPEEDS[max(0, min(index, len(SPEEDS) - 1))]

    def update(self, seconds: float) -> None:
        history = self.history
        if self.is_playing:
            pace = 1 if self.is_blurred else self._current_pace()
            self.shown += seconds * self.speed * _MOVES_A_SECOND / pace
            self.shown = min(self.shown, len(history))
            history.seek(math.ceil(self.shown))
            self.is_playing = self.shown < len(history)
        elif self.is_moving:
            step = seconds / STEP_SECONDS / self._current_pace()
            self.shown = max(self.shown - step, min(history.position, self.shown + step))

    def _current_pace(self) -> float:
        is_rewinding = self.shown > self.history.position
        index = math.ceil(self.shown) - 1 if is_rewinding else int(self.shown)
        return self._pace(min(index, len(self.history) - 1))
