"""Guided lessons, which are YAML files. The bundled ones are in levels/lessons."""

import os
from dataclasses import dataclass, replace
from pathlib import Path

from simlab.answers.checking import replay
from simlab.answers.notation import read_moves
from simlab.core.campaign import entry_named
from simlab.core.errors import LevelError, LevelWarning, MoveError
from simlab.core.files import natural_key
from simlab.core.folders import LEVELS
from simlab.core.language import Text
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.formats.decoding import read_text, tidy
from simlab.formats.yamlfile import Node, parse_document
from simlab.labyrinth.document import read_document
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles.reading import load

_SEARCHES = ("bfs", "bidirectional", "manhattan", "astar", "pruned")
MAP_VIEWS = ("states", *_SEARCHES, "race")
_STEP_KEYS = (
    *("level", "restart", "back", "moves", "preview", "beside"),
    *("map", "until", "searches", "seconds", "say"),
)
_ALL_STATES = 10**15
"""More states than any search visits."""
_MOST_SECONDS = 600


@dataclass(frozen=True)
class Step:
    """What a lesson shows after one press of the clicker."""

    level: Level
    earlier: tuple[Move, ...]
    """The moves that lead to where this step begins."""
    moves: tuple[Move, ...]
    words: Text
    shows_preview: bool
    beside: tuple[Move, ...]
    """Another route, to show next to this one."""
    map_view: str
    leg: tuple[int, int] | None
    """From how many visited states the search runs, and until how many, if not all the way."""
    searches: tuple[str, ...]
    """The searches that take part in a race."""
    seconds: int
    """How long a search or a race takes at most."""


@dataclass(frozen=True)
class Lesson:
    """A sequence of steps, as read from one file."""

    title: Text
    steps: tuple[Step, ...]
    warnings: tuple[LevelWarning, ...]


def bundled_lessons() -> list[Path]:
    return sorted((LEVELS / "lessons").glob("*.yaml"), key=lambda path: natural_key(path.name))


def load_lesson(path: Path) -> Lesson:
    try:
        return _read(parse_document(tidy(read_text(path))), path)
    except LevelError as error:
        error.source = error.source or str(path)
        raise


def _read(root: Node, path: Path) -> Lesson:
    warnings: list[LevelWarning] = []
    fields = root.fields(("format", "title", "author", "level", "steps"), warnings)
    level = _read_level(fields.require("level"), path, warnings)
    steps: list[Step] = []
    played: tuple[Move, ...] = ()
    for node in fields.require("steps").items():
        step = node.fields(_STEP_KEYS, warnings)
        if "level" in step.entries:
            level = _read_level(step.entries["level"], path, warnings)
            played = ()
        steps.append(_read_step(step, level, played, steps[-1] if steps else None))
        played = steps[-1].earlier + steps[-1].moves
    if not steps:
        raise fields.require("steps").error("lesson.no_steps")
    located = tuple(replace(warning, source=warning.source or str(path)) for warning in warnings)
    return Lesson(fields.get("title").text() or Text.plain(path.stem), tuple(steps), located)


def _read_level(node: Node, path: Path, warnings: list[LevelWarning]) -> Level:
    """A level that is drawn in place, or named: a file beside the lesson, or a bundled one."""
    level: Level
    if not isinstance(node.value, str):
        level = read_document(node)
    elif os.path.isfile(beside := path.parent / node.value.strip()):
        level = load(beside)
    elif entry := entry_named(node.value.strip()):
        level = load(entry.path)
    else:
        raise node.error("lesson.no_level")
    warnings += level.warnings
    return level


def _read_step(step: Node, level: Level, played: tuple[Move, ...], last: Step | None) -> Step:
    restarts = step.get("restart", "no").flag()
    back = len(played) if restarts else step.get("back", "0").integer(0, len(played))
    earlier = played[: len(played) - back]
    view = step.get("map").choice(MAP_VIEWS) if step.get("map").string() else ""
    if view and not isinstance(level, Labyrinths):
        raise step.get("map").error("lesson.no_map")
    last_leg = last.leg if last and last.level is level and last.map_view == view else None
    return Step(
        level=level,
        earlier=earlier,
        shows_preview=step.get("preview", "no").flag(),
        moves=_moves(step.get("moves"), level, earlier),
        beside=_moves(step.get("beside"), level, ()),
        words=step.require("say").text(),
        seconds=step.get("seconds", "5").integer(1, _MOST_SECONDS),
        map_view=view,
        leg=_read_leg(step, view, last_leg),
        searches=_racers(step),
    )


def _read_leg(step: Node, view: str, last: tuple[int, int] | None) -> tuple[int, int] | None:
    """The step's part of a search. One that was stopped on the way goes on from there."""
    since = last[1] if last and last[1] < _ALL_STATES else None
    if "until" not in step.entries:
        return None if since is None else (since, _ALL_STATES)
    if view in ("", "states"):
        raise step.get("until").error("lesson.no_search")
    until = step.get("until").integer(0, _ALL_STATES - 1)
    return min(since or 0, until), until


def _racers(step: Node) -> tuple[str, ...]:
    named = step.get("searches").items()
    return tuple(dict.fromkeys(node.choice(_SEARCHES) for node in named)) or _SEARCHES


def _moves(node: Node, level: Level, earlier: tuple[Move, ...]) -> tuple[Move, ...]:
    try:
        moves = read_moves(node.string(), "udlr").moves
        replay(level, earlier + moves)
    except MoveError as error:
        raise LevelError(error.message, node.line) from None
    return moves
