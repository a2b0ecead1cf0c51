"""Telling answers from levels, and playing them."""

import contextlib

from simlab.answers.checking import review
from simlab.answers.notation import Reading
from simlab.answers.reading import read_answer
from simlab.app.session.game import Game
from simlab.app.storage.progress import key_of
from simlab.core.errors import (
    DigitsError,
    LevelError,
    MoveError,
    NoMovesError,
    NoTextError,
    UnknownFormatError,
)
from simlab.core.level import Level
from simlab.puzzles.reading import parse
from simlab.puzzles.recognising import Format, format_of


def level_or_answer(text: str, source: str, current: Level) -> Level | Reading:
    """Decide by content. The error raised is that of the likelier reading."""
    try:
        level = parse(text, source=source)
    except LevelError as error:
        if isinstance(error, NoTextError) or _is_yaml(text):
            raise
        try:
            return read_answer(text, current)
        except MoveError as move_error:
            if _is_broken_level(text, error, move_error):
                raise error from None
            move_error.source = source
            raise
    if key_of(level) == key_of(current) and not _is_yaml(text):
        with contextlib.suppress(MoveError):  # A program may print the mazes above its answer.
            return read_answer(text, current)
    return level


def _is_yaml(text: str) -> bool:
    return format_of(text, at_a_glance=True) in (Format.DOCUMENT, Format.LESSON)


def _is_broken_level(text: str, level_error: LevelError, move_error: MoveError) -> bool:
    """Whether a text that reads as neither was more likely meant as a level than as an answer."""
    has_known_format = not isinstance(level_error, UnknownFormatError)
    is_table = isinstance(move_error, DigitsError) and "\n" in text.strip()
    return has_known_format or is_table or isinstance(move_error, NoMovesError)


def play_answer(game: Game, reading: Reading, *, names_optimum: bool = True) -> str:
    """Play the moves from the start, as far as allowed. Returns what to tell the player."""
    verdict = review(game.level, reading.moves)
    length = verdict.played if verdict.solved_after is None else verdict.solved_after
    game.watch(reading.moves[:length])
    sentences = [*map(str, reading.remarks), verdict.describe()]
    if names_optimum and verdict.is_solved and game.analysis.result.is_proved:
        sentences.append(verdict.compare_with(game.analysis.result))
    return " ".join(sentences)
