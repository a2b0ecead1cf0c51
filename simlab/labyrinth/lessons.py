"""The guided lessons, which are data in levels/lessons."""

from dataclasses import dataclass
from functools import cache
from pathlib import Path

from simlab.core.decoding import read_text
from simlab.core.errors import LevelError, LevelWarning
from simlab.core.folders import LEVELS
from simlab.core.language import Text
from simlab.core.moves import Move
from simlab.core.notation import read_moves
from simlab.core.yamlfile import parse_document
from simlab.labyrinth.document import read_document
from simlab.labyrinth.level import Labyrinths


@dataclass(frozen=True)
class Step:
    earlier: tuple[Move, ...]
    """The moves that lead to where this step begins."""
    moves: tuple[Move, ...]
    words: Text
    shows_preview: bool


@dataclass(frozen=True)
class Lesson:
    title: Text
    level: Labyrinths
    steps: tuple[Step, ...]


@cache
def lessons() -> tuple[Lesson, ...]:
    return tuple(map(_read_lesson, sorted((LEVELS / "lessons").glob("*.yaml"))))


def _read_lesson(path: Path) -> Lesson:
    warnings: list[LevelWarning] = []
    keys = ("format", "title", "author", "level", "steps")
    fields = parse_document(read_text(path)).fields(keys, warnings)
    steps = []
    played: tuple[Move, ...] = ()
    for node in fields.require("steps").items():
        step = node.fields(("moves", "restart", "preview", "say"), warnings)
        restarts, previews = (
            step.get(key, "no").choice(("yes", "no")) == "yes" for key in ("restart", "preview")
        )
        earlier, moves = (
            () if restarts else played,
            read_moves(step.get("moves").string(), "udlr").moves,
        )
        steps.append(Step(earlier, moves, step.require("say").text(), previews))
        played = earlier + moves
    if warnings:
        raise LevelError(warnings[0].message, warnings[0].line, str(path))
    return Lesson(
        fields.require("title").text(), read_document(fields.require("level")), tuple(steps)
    )
