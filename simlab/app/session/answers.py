"""Playing the moves that somebody else has written down."""

import re

from simlab.app.session.game import Game
from simlab.core.checking import review
from simlab.core.errors import MoveError
from simlab.core.language import translate
from simlab.core.notation import read_moves

# Every level has a row of bare numbers or a key; every path has a slash.
_NOT_MOVES = re.compile(r"[:/\\]|^[\d\s,;]*\d[\s,;]*$", re.MULTILINE)


def looks_like_moves(text: str) -> bool:
    return not _NOT_MOVES.search(text)


def play_answer(game: Game, text: str) -> str:
    """Play the moves from the start, as far as allowed. Returns what to tell the player."""
    try:
        reading = read_moves(text)
    except MoveError as error:
        return str(error)
    if not reading.moves:
        return translate("check.nothing")
    verdict = review(game.level, reading.moves)
    game.watch(
        reading.moves[: verdict.played if verdict.solved_after is None else verdict.solved_after]
    )
    sentences = [reading.assumption, verdict.describe()]
    if verdict.is_solved and game.analysis.result.is_proved:
        sentences.append(verdict.compare_with(game.analysis.result))
    return " ".join(str(sentence) for sentence in sentences if sentence)
