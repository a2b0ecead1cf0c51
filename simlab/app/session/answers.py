"""Telling answers from levels, and playing them."""

import contextlib

from simlab.answers.checking import review
from simlab.answers.notation import Reading
from simlab.answers.reading import read_answer
from simlab.app.session.game import Game
from simlab.app.storage.progress import key_of
from simlab.core.errors import LevelError, MoveError
from simlab.core.level import Level
from simlab.puzzles.reading import is_document, parse


def level_or_answer(text: str, source: str, current: Level) -> Level | Reading:
    """Decide by content. The error raised is that of the likelier reading."""
    try:
        level = parse(text, source=source)
    except LevelError as error:
        if error.message.key in ("file.empty", "file.binary") or is_document(text):
            raise
        try:
            return read_answer(text, current)
        except MoveError as other:
            is_table = other.message.key == "moves.digits" and "\n" in text.strip()
            if (
                error.message.key != "file.unknown_form"
                or other.message.key == "moves.none"
                or is_table
            ):
                raise error from None
            other.source = source
            raise
    if not is_document(text) and key_of(level) == key_of(current):
        with contextlib.suppress(MoveError):  # A program may print the mazes above its answer.
            return read_answer(text, current)
    return level


def play_answer(game: Game, reading: Reading, *, names_optimum: bool = True) -> str:
    """Play the moves from the start, as far as allowed. Returns what to tell the player."""
    verdict = review(game.level, reading.moves)
    length = verdict.played if verdict.solved_after is None else verdict.solved_after
    game.watch(reading.moves[:length])
    sentences = [*map(str, reading.remarks), verdict.describe()]
    if names_optimum and verdict.is_solved and game.analysis.result.is_proved:
        sentences.append(verdict.compare_with(game.analysis.result))
    return " ".join(sentences)
