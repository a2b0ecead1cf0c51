"""Noticing that a file has changed on disk."""

from pathlib import Path

_POLLING_SECONDS = 0.25


def stamp_of(path: Path) -> tuple[int, int, int] | None:
    """A value that changes whenever the file does."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


class FileWatcher:
    """A watch on one path, by polling."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self._last_seen = stamp_of(path)
        self._reported = self._last_seen
        self._wait = _POLLING_SECONDS

    def has_changed(self, seconds: float) -> bool:
        """True once for each change, after it has settled: editors save in several steps."""
        self._wait -= seconds
        if self._wait > 0:
            return False
        self._wait = _POLLING_SECONDS
        stamp = stamp_of(self._path)
        has_settled = stamp == self._last_seen
        self._last_seen = stamp
        if not has_settled or stamp == self._reported:
            return False
        self._reported = stamp
        return True
