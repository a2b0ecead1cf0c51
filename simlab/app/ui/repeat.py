"""Repeating a held key on our own clock, since the system's repeats look like presses."""

from collections.abc import Callable

_DELAY = 0.28
"""The seconds before the first repeat: longer than a tap, which must move only once."""
_INTERVAL = 0.1


class Repeater:
    """The held key, and what it repeats."""

    def __init__(self) -> None:
        self._key: int | None = None
        self._action: Callable[[], object] = lambda: None
        self._wait = 0.0

    def hold(self, key: int, action: Callable[[], object]) -> None:
        self._key, self._action, self._wait = key, action, _DELAY

    def release(self, key: int | None = None) -> None:
        if key is None or key == self._key:
            self._key = None

    def update(self, seconds: float) -> bool:
        """Let time pass. True if the action ran."""
        self._wait -= seconds
        if self._key is None or self._wait > 0:
            return False
        self._wait = _INTERVAL
        self._action()
        return True
