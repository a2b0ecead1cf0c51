"""The sets of levels that can be handed out, and so marked."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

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


def level_sets(
    path: Path | None, course: Sequence[Path], recent: Sequence[Path]
) -> dict[str, list[Source]]:
    """The sets by name, the likeliest first. `path` is the file of the level on screen."""

    def with_shown(paths: Sequence[Path]) -> list[Source]:
        return [None if other == path else other for other in paths]

    chapter_paths = ([entry.path for entry in chapter.entries] for chapter in chapters())
    sets: dict[str, list[Source]]
    if chapter := next((paths for paths in chapter_paths if path in paths), None):
        sets = {"chapter": with_shown(chapter), "this": [None]}
    elif path in course:
        sets = {"course": with_shown(course), "this": [None]}
    else:
        sets = {"this": [None]}
        if recent:
            sets["recent"] = with_shown(recent) if path in recent else [None, *recent]
    if course:
        sets["course"] = with_shown(course)
    sets["plan"] = [entry.path for entry in worksheet_entries()]
    return sets
