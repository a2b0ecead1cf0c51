"""The teacher's course, and which level follows which."""

import contextlib
from itertools import filterfalse
from pathlib import Path
from typing import NamedTuple

from simlab.app.storage.progress import Progress
from simlab.app.storage.settings import Settings
from simlab.core.campaign import campaign_entries, entries
from simlab.core.errors import LevelError
from simlab.core.folders import is_bundled
from simlab.puzzles.folder import Content, course_in, is_broken


class Successor(NamedTuple):
    """What to open next, and the broken file that was passed over for it, if any."""

    path: Path
    skipped: Path | None = None


class Course:
    """The folder that was last opened as a course. It is read anew each time."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings

    def choose(self, folder: Path) -> None:
        self._settings.set("course", str(folder))

    def files(self) -> list[Path]:
        """The course's levels and lessons."""
        return list(self._contents())

    def levels(self) -> list[Path]:
        return _levels_among(self._contents())

    def after(self, path: Path | None) -> Successor | None:
        """What follows a file in the campaign or in the course."""
        for paths in ([entry.path for entry in entries()], self.files()):
            following = paths[paths.index(path) + 1 :] if path in paths else []
            if following:
                first = following[0]
                # If all are broken, opening the first says why.
                readable = next(filterfalse(is_broken, following), first)
                return Successor(readable, None if readable == first else first)
        return None

    def _contents(self) -> dict[Path, Content]:
        name = self._settings.get("course", "")
        return _contents_of(Path(name)) if name else {}


def levels_beside(path: Path | None) -> list[Path]:
    """The levels in the folder of a user's level, if it is not alone there."""
    levels = _levels_among(_contents_of(path.parent)) if path and not is_bundled(path) else []
    return levels if len(levels) > 1 else []


def gap_in_the_campaign(current: Path | None, progress: Progress) -> Successor | None:
    """The campaign's first unsolved level, if the current one is its last and is solved."""
    last = campaign_entries()[-1]
    if current == last.path and progress.has_solved(last):
        unsolved = progress.first_unsolved()
        return Successor(unsolved.path) if unsolved else None
    return None


def _contents_of(folder: Path) -> dict[Path, Content]:
    with contextlib.suppress(LevelError):
        return course_in(folder)
    return {}


def _levels_among(contents: dict[Path, Content]) -> list[Path]:
    return [path for path, content in contents.items() if content is Content.LEVEL]
