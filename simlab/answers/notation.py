"""Reading move strings in the notations that people use."""

import re
from dataclasses import dataclass
from functools import cache

from simlab.core.errors import MoveError, excerpt
from simlab.core.language import Message
from simlab.core.moves import Move

NOTATIONS = {
    "udlr": {"u": "U", "d": "D", "l": "L", "r": "R"},
    "wasd": {"w": "U", "s": "D", "a": "L", "d": "R"},
    "german": {"o": "U", "u": "D", "l": "L", "r": "R"},
}
MAX_MOVES = 5_000_000
MAX_MOVES_MARKED = 100_000
"""The limit for an answer among a class's, where a few digits would hold up all the others."""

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
    assumption: Message | None = None
    """How the letters were understood, unless they could only be U D L R."""
    choice: Message | None = None
    """A note that the text has other readings, which do not solve the level."""
    passed_over: Message | None = None
    warning: Message | None = None

    @property
    def remarks(self) -> list[Message]:
        remarks = (self.warning, self.choice, self.assumption, self.passed_over)
        return [remark for remark in remarks if remark]


def notations_of(text: str) -> list[str]:
    """The notations that have all the letters of a text, the most usual first."""
    used = _LETTERS.intersection(text.lower())
    return [name for name, letters in NOTATIONS.items() if used <= letters.keys()]


@cache
def meaning_of(notation: str) -> dict[str, str]:
    return _SYMBOLS | NOTATIONS[notation] | {"t": "T"}


def read_moves(text: str, notation: str | None) -> Reading:
    """Read a bare string of moves. `reading.read_answer` finds one among other text."""
    text = _PADDING.sub(" ", text)
    notation = notation or next(iter(notations_of(text)), None)
    if notation is None:
        letters = " ".join(sorted(_LETTERS.intersection(text.lower())))
        raise MoveError(Message("moves.mixed", letters=letters))
    if notation not in NOTATIONS:
        raise MoveError(Message("moves.unknown_notation", options=", ".join(NOTATIONS)))
    meaning = meaning_of(notation)
    moves: list[Move] = []
    for token in _TOKEN.finditer(text):
        repeats, jump, symbol = token[1], token[2], token[3].lower()
        if symbol not in meaning or (jump and symbol == "t"):
            raise MoveError(Message("moves.unknown", found=excerpt(token[0]), index=len(moves) + 1))
        count = int(repeats or 1)
        if len(moves) + count > MAX_MOVES:
            raise MoveError(Message("moves.too_many", limit=MAX_MOVES))
        moves += [Move(("J" if jump else "") + meaning[symbol])] * count
    return Reading(tuple(moves))
