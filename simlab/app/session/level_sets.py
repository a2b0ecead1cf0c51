"""The sets of levels that can be handed out, and so marked. Both ask here, so that they agree."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from simlab.app.session.course import Course, levels_beside
from simlab.app.session.document import Document
from simlab.core.campaign import chapters, worksheet_entries
from simlab.core.level import Level
from simlab.core.moves import Move

Source = Path | None
"""A level's file. None stands for the level on screen, which may differ from its file."""


@dataclass(frozen=True)
class ShownLevel:
    """The level on screen, and the moves made in it."""

    level: Level
    title: str
    moves: Sequence[Move]
    path: Path | None = None
    is_as_saved: bool = True

    @staticmethod
    def of(document: Document) -> "ShownLevel":
        moves = document.attempt.moves[: document.attempt.position]
        is_as_saved = not (document.is_unsaved or document.variant or document.rules)
        return ShownLevel(document.shown, document.title, moves, document.path, is_as_saved)


def level_sets(path: Path | None, course: Course) -> dict[str, Sequence[Source]]:
    """The sets by name, the likeliest first. `path` is the file of the level on screen."""
    sets: dict[str, Sequence[Source]] = {}
    for chapter in chapters():
        if path in (paths := [entry.path for entry in chapter.entries]):
            sets["chapter"] = paths
    chosen = course.levels()
    if path in chosen:
        sets["course"] = chosen
    sets["this"] = [None]
    if levels := chosen or levels_beside(path):
        sets["course"] = levels
    sets["plan"] = [entry.path for entry in worksheet_entries()]
    return sets
