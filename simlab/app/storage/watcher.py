"""Noticing that a file has changed on disk."""

from pathlib import Path

_INTERVAL = 0.25


def stamp_of(path: Path) -> tuple[int, int, int] | None:
    """A value that changes whenever the file does."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


class FileWatcher:
    """Polls one path."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._known = self._last_seen = stamp_of(path)
        self._wait = _INTERVAL

    def has_changed(self, seconds: float) -> bool:
        """True once for each change, after it has settled: editors save in several steps."""
        self._wait -= seconds
        if self._wait > 0:
            return False
        self._wait = _INTERVAL
        before, self._last_seen = self._last_seen, stamp_of(self._path)
        if self._last_seen != before or self._last_seen == self._known:
            return False
        self._known = self._last_seen
        return True
