"""Choosing among the readings of an answer, with the help of its level."""

import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from simlab.answers.checking import review
from simlab.answers.finding import Answer, find_answer
from simlab.answers.notation import MAX_MOVES, Reading, notations_of, read_moves
from simlab.core.errors import MoveError, NoTextError, SimlabError, excerpt
from simlab.core.language import Message
from simlab.core.level import Level, State
from simlab.core.moves import Move, spell
from simlab.formats.decoding import tidy

_DISPUTED_LETTERS = frozenset("udwaso")
"""The letters that only make sense once a notation is assumed."""


@contextmanager
def reading_answer(source: str = "") -> Iterator[None]:
    """Any error becomes a MoveError, whose advice speaks of answers instead of levels."""
    try:
        yield
    except MoveError as error:
        error.source = source
        raise
    except SimlabError as error:
        message = error.for_answer if isinstance(error, NoTextError) else error.message
        raise MoveError(message, error.line, source) from None


def read_answer(
    text: str, level: Level, notation: str | None = None, limit: int = MAX_MOVES
) -> Reading:
    """The only reading, or the only one that solves the level. Otherwise raises MoveError."""
    answer = _found_in(text, limit)

    def solving(spellings: list[str]) -> list[Reading]:
        """The spellings that solve the level, each in the most usual notation that does."""
        found = (
            [r for r in _readings(answer, s, notation) if review(level, r.moves).is_solved]
            for s in spellings
        )
        return [readings[0] for readings in found if readings]

    usual = [_usual(answer, spelling, notation) for spelling in answer.spellings]
    chosen = solving(answer.spellings)
    rivals = solving(answer.single_lines)
    if not (chosen or rivals):
        rivals = solving(answer.with_doubtful)
    candidates = (chosen or usual) + rivals
    if len(candidates) > 1:
        one, other = (excerpt(spell(reading.moves)) for reading in candidates[:2])
        raise MoveError(Message("moves.ambiguous", one=one, other=other))
    reading = replace(candidates[0], passed_over=answer.passed_over)
    if len(usual) > 1:
        only = Message("moves.only_solution", moves=excerpt(spell(reading.moves)))
        reading = replace(reading, choice=only)
    stated, length = answer.stated_lengths, len(reading.moves)
    if stated and length not in stated:
        return replace(reading, warning=Message("moves.other_length", stated=stated[0], n=length))
    return reading


def moves_in(text: str, level: Level, start: State, notation: str | None) -> tuple[Move, ...]:
    """The moves for a caller that gives no verdict. Letters keep their usual meaning."""
    answer = _found_in(text)
    readings = [_usual(answer, spelling, notation).moves for spelling in answer.spellings]
    if len(readings) == 1:  # There is nothing to choose, so spare the replay.
        return readings[0]
    solving = (moves for moves in readings if review(level, moves, start).is_solved)
    return next(solving, readings[0])


def _found_in(text: str, limit: int = MAX_MOVES) -> Answer:
    with reading_answer():
        return find_answer(unicodedata.normalize("NFC", tidy(text)), limit)


def _usual(answer: Answer, spelling: str, notation: str | None) -> Reading:
    readings = _readings(answer, spelling, notation)
    return next(readings, None) or read_moves(spelling, notation)  # The latter says what is wrong.


def _readings(answer: Answer, spelling: str, notation: str | None) -> Iterator[Reading]:
    """A reading for each notation that the letters and the legend allow."""
    fitting = notations_of(spelling)
    if notation:
        if notation in fitting:
            yield read_moves(spelling, notation)
        return
    allowed = [name for name in fitting if name in answer.notations] or fitting
    is_plain = fitting == ["udlr"] or _DISPUTED_LETTERS.isdisjoint(spelling)
    for name in allowed[:1] if is_plain else allowed:
        assumption = None if is_plain else Message(f"moves.assumed_{name}")
        yield replace(read_moves(spelling, name), assumption=assumption)
