"""Small records in the user's folder, one to a file.

Separate files and atomic writes mean that two windows need no lock. A file that is damaged, or
from a newer version, is never written to: its record goes on under the next free name.
"""

import contextlib
import json
import os
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

from simlab.core.files import write_atomically

STORAGE_FORMAT = 1
Record = dict[str, Any]
DAMAGE = (KeyError, TypeError, ValueError, AttributeError, IndexError, OverflowError)
"""What a record that is valid JSON, but not what was written, can cause."""


class JsonStore:
    """Records by name, such as "preferences/theme"."""

    def __init__(self, folder: Path) -> None:
        self.has_failed = False
        """Whether something could not be written, and so lasts only until the window closes."""
        self._folder = folder
        self._unwritten: dict[str, Record] = {}

    def read(self, name: str) -> Record | None:
        return self._unwritten.get(name) or self._slot(name)[1]

    def write(self, name: str, record: Record) -> None:
        path = self._slot(name)[0]
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(path, json.dumps({"format": STORAGE_FORMAT, **record}).encode())
            self._unwritten.pop(name, None)
        except OSError:
            self._unwritten[name] = record
            self.has_failed = True

    def remove(self, name: str) -> None:
        self._unwritten.pop(name, None)
        with contextlib.suppress(OSError):
            self._slot(name)[0].unlink()

    def modified(self, name: str) -> float:
        try:
            return self._slot(name)[0].stat().st_mtime
        except OSError:
            return 0

    def group(self, folder: str) -> Iterator[tuple[str, Record]]:
        """The readable records whose names begin with `folder/`."""
        names = {name for name in self._unwritten if name.startswith(f"{folder}/")}
        with contextlib.suppress(OSError):
            files = (self._folder / folder).glob("*.json")
            names |= {f"{folder}/{path.name.partition('.')[0]}" for path in files}
        return ((name, record) for name in sorted(names) if (record := self.read(name)))

    def _slot(self, name: str) -> tuple[Path, Record | None]:
        """A name's first file that is free or readable, and the record in it."""
        for number in count():
            path = self._folder / (f"{name}.{number}.json" if number else f"{name}.json")
            if not os.path.lexists(path):
                break
            with contextlib.suppress(OSError, ValueError, RecursionError):
                record = json.loads(path.read_bytes())
                if isinstance(record, dict) and record.get("format") == STORAGE_FORMAT:
                    return path, record
        return path, None
