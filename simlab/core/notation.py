"""Reading move strings in the notations that people use."""

import re
from dataclasses import dataclass

from simlab.core.errors import MoveError, excerpt
from simlab.core.language import Message
from simlab.core.moves import Move

NOTATIONS = {
    "udlr": {"u": "U", "d": "D", "l": "L", "r": "R"},
    "wasd": {"w": "U", "s": "D", "a": "L", "d": "R"},
    "german": {"o": "U", "u": "D", "l": "L", "r": "R"},
}
MAX_MOVES = 5_000_000

_SYMBOLS = {
    symbol: letter
    for letter, symbols in {"U": "^↑⬆⇧▲", "D": "v|↓⬇⇩▼", "L": "<←⬅⇦◀", "R": ">→➡⇨▶"}.items()
    for symbol in symbols
}
_LETTERS = set().union(*NOTATIONS.values())
_PADDING = re.compile(r"""[\s,;.'"()\[\]\ufe0f\ufeff]+""")
_TOKEN = re.compile(r"(?:([0-9]{1,9}) ?[x×*]? ?)?(j ?)?([^ ])")


@dataclass(frozen=True)
class Reading:
    moves: tuple[Move, ...]
    assumption: Message | None
    """How the letters were understood, unless they could only be U D L R."""


def read_moves(text: str, notation: str | None = None) -> Reading:
    text = _PADDING.sub(" ", text.lower())
    assumption = None
    if notation is None:
        notation, assumption = _recognise(text)
    elif notation not in NOTATIONS:
        raise MoveError(Message("moves.unknown_notation", options=", ".join(NOTATIONS)))
    meaning = _SYMBOLS | NOTATIONS[notation] | {"t": "T"}
    moves: list[Move] = []
    for token in _TOKEN.finditer(text):
        repeats, jump, symbol = token.groups()
        if symbol not in meaning or (jump and symbol == "t"):
            raise MoveError(Message("moves.unknown", found=excerpt(token[0]), index=len(moves) + 1))
        count = int(repeats or 1)
        if len(moves) + count > MAX_MOVES:
            raise MoveError(Message("moves.too_many", limit=MAX_MOVES))
        moves += [Move(("J" if jump else "") + meaning[symbol])] * count
    return Reading(tuple(moves), assumption)


def _recognise(text: str) -> tuple[str, Message | None]:
    used = _LETTERS.intersection(text)
    fitting = [name for name, letters in NOTATIONS.items() if used <= letters.keys()]
    if not fitting:
        raise MoveError(Message("moves.mixed", letters=" ".join(sorted(used))))
    is_plain = fitting == ["udlr"] or used <= {"l", "r"}
    return fitting[0], None if is_plain else Message(f"moves.assumed_{fitting[0]}")
