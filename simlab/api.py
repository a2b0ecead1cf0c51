"""The functions of the public API that are more than a re-export."""

from collections.abc import Iterable, Iterator
from typing import Literal, TypeVar

from simlab.answers import checking
from simlab.answers.reading import moves_in
from simlab.core.context import SearchContext
from simlab.core.errors import MoveError, SimlabError
from simlab.core.language import Message
from simlab.core.level import Level, State
from simlab.core.moves import Move
from simlab.core.notebook import Displayable
from simlab.core.results import Algorithm, Heuristic, Options, Result
from simlab.puzzles import puzzle_of

_Choice = TypeVar("_Choice", Algorithm, Heuristic)


def replay(
    level: Level,
    moves: str | Iterable[Move],
    *,
    start: State | None = None,
    notation: Literal["udlr", "wasd", "german"] | None = None,
) -> State:
    """The state after some moves. Raises MoveError if one is unreadable or forbidden."""
    state = _start_state(level, start)
    if isinstance(moves, str):
        moves = moves_in(moves, level, state, notation)
    return checking.replay(level, tuple(_as_moves(moves)), state)


def solve(
    level: Level,
    *,
    start: State | None = None,
    algorithm: Literal["bidirectional", "bfs", "astar"] = "bidirectional",
    heuristic: Literal["distance", "manhattan"] = "distance",
    count: bool = False,
    time_limit: float | None = None,
    memory_limit: float | None = None,
) -> Result:
    """Search for a shortest solution. The limits are in seconds and megabytes."""
    options = Options(
        algorithm=_one_of(Algorithm, algorithm),
        heuristic=_one_of(Heuristic, heuristic),
        count=count,
    )
    state = _start_state(level, start)
    return puzzle_of(level).solve(level, state, options, SearchContext(time_limit, memory_limit))


def _one_of(choices: type[_Choice], name: str) -> _Choice:
    try:
        return choices(name)
    except ValueError:
        options = ", ".join(choices)
        raise SimlabError(Message("result.unknown_method", found=name, options=options)) from None


def _as_moves(moves: Iterable[Move]) -> Iterator[Move]:
    for index, move in enumerate(moves, 1):
        try:
            yield Move(move)
        except ValueError:
            raise MoveError(Message("moves.unknown", found=move, index=index)) from None


def _start_state(level: Level, start: State | None) -> State:
    state = level.start if start is None else start
    if not puzzle_of(level).fits(level, state):
        raise SimlabError(Message("moves.foreign_state"))
    return state


def _notebook_svg(level: Level) -> str:
    from simlab.drawing.export.formats import notebook_svg

    return notebook_svg(level)


Displayable.svg_writer = _notebook_svg
