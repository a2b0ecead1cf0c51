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

ARROWS = {"U": "↑⬆⇧▲⇑🡑", "D": "↓⬇⇩▼⇓🡓", "L": "←⬅⇦◀⇐🡐◄⟵", "R": "→➡⇨▶⇒🡒►⟶"}
_SYMBOLS = {
    **{arrow: letter for letter, arrows in ARROWS.items() for arrow in arrows},
    **dict(zip("^v|<>", "UDDLR", strict=True)),
}
_LETTERS = set().union(*NOTATIONS.values())
_PADDING = re.compile(r"""[\s,;.'"()\[\]\ufe0f\ufeff]+""")
_TOKEN = re.compile(r"(?:([0-9]{1,9}) ?[x×*]? ?)?(j ?)?([^ ])", re.IGNORECASE)


@dataclass(frozen=True)
class Reading:
    """Moves, and what their reader should be told."""

    moves: tuple[Move, ...]
    assumption: Message | None
    """How the letters were understood, unless they could only be U D L R."""
    passed_over: Message | None = None
    warning: Message | None = None


def read_moves(text: str, notation: str | None = None) -> Reading:
    """A bare string of moves. `answers.read_answer` finds one among other things."""
    text = _PADDING.sub(" ", text)
    assumption = None
    if notation is None:
        notation, assumption = _recognise(text.lower())
    elif notation not in NOTATIONS:
        raise MoveError(Message("moves.unknown_notation", options=", ".join(NOTATIONS)))
    meaning = _SYMBOLS | NOTATIONS[notation] | {"t": "T"}
    moves: list[Move] = []
    for token in _TOKEN.finditer(text):
        repeats, jump, symbol = token[1], token[2], token[3].lower()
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
