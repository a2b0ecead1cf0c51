"""The pieces of one line of an answer: moves in any spelling, numbers, and everything else."""

import difflib
import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from simlab.core.notation import ARROWS, NOTATIONS


class Kind(Enum):
    LETTERS = auto()
    ARROWS = auto()
    SYMBOLS = auto()
    DIRECTION = auto()
    JUMP = auto()
    NUMBER = auto()
    OPEN = auto()
    CLOSE = auto()
    ELLIPSIS = auto()
    CELL = auto()
    COLON = auto()
    MISTAKE = auto()
    PROSE = auto()


MOVES = (Kind.LETTERS, Kind.ARROWS, Kind.SYMBOLS, Kind.DIRECTION)


@dataclass(slots=True)
class Token:
    """A piece of a line, as it was typed."""

    kind: Kind
    text: str
    line: int
    moves: str = ""
    """What it means, as `read_moves` takes it."""
    gap: str = ""
    """The separators and filler words that follow it."""


_DIRECTIONS = {
    word: arrow
    for arrow, words in {
        "↑": "up upwards north oben hoch rauf hinauf aufwärts nord norden uparrow",
        "↓": "down downwards south unten runter hinunter hinab abwärts süd süden downarrow",
        "←": "left west links westen leftarrow",
        "→": "right east rechts ost osten rightarrow",
        "T": "teleport",
    }.items()
    for word in words.split()
}
_JUMPS = ("j", "jump", "sprung", "spring", "springe")
_FILLERS = (
    *("x", "times", "go", "then", "and", "finally"),
    *("mal", "gehe", "nach", "dann", "danach", "und", "zuletzt"),
)
_ALPHABETS = [{*letters, "j", "t", "v"} for letters in NOTATIONS.values()]
_PATTERN = re.compile(
    r"(?P<CELL>[(\[] ?\d{1,9} ?[,|;/] ?\d{1,9} ?[)\]])"
    r"|(?P<PROSE>\d++(?:[.,:]\d++)++(?: ?[a-zµ]{1,3}\b)?"
    r"|(?<![\w-])[\w-]++\.(?:txt|ya?ml|json|csv)\b)"
    r"|(?P<FILLER>(?<=\d)[xX]|\b(?:Dir|Direction|Move|Richtung|Action)s?(?:\.|::)(?=[A-Za-z]))|(?P<NUMBER>[0-9]++)|(?P<WORD>[^\W\d_]++)"
    rf"|(?P<ARROWS>[{''.join(ARROWS.values())}]++)"
    r"|(?P<SYMBOLS><-++|[-=]{1,2}>|[<>^|])"
    r"|(?P<ELLIPSIS>\.{3,}+|…)|(?P<COLON>[:=])|(?P<OPEN>[(\[])|(?P<CLOSE>[)\]])"
    r"""|(?P<GAP>[–\s,;.'"„“”‘’`$\\{}×*_/!•]++|-)|(?P<OTHER>.)"""
)
_WRAPPED = re.compile(r"<\w++\.(\w++): [^<>]++>|<([UDLR][UDLR ,]++)>")
_STEP = re.compile(
    r"\s*+(?:step|schritt|move|zug) ?\d++\W++(?:(?:move|go|gehe|nach) )*+"
    r"([^\W\d_]++)(?![ ,]*+[^\W\d_])",
    re.IGNORECASE,
)


def tokens_of(text: str, line: int) -> list[Token]:
    text = _WRAPPED.sub(lambda match: match[1] or match[2], text)
    if (step := _STEP.match(text)) and _classify(step[1])[0] is not Kind.PROSE:
        text = step[1]
    tokens: list[Token] = []
    for match in _PATTERN.finditer(text):
        group, piece = str(match.lastgroup), match[0]
        if group in ("GAP", "FILLER") or piece.lower() in _FILLERS:
            is_stray = piece == "X" and tokens and tokens[-1].kind is not Kind.NUMBER
            if is_stray:
                tokens.append(Token(Kind.PROSE, piece, line))
            elif tokens and len(tokens[-1].gap) < 20:
                tokens[-1].gap += piece
        elif group == "WORD":
            kind, moves = _classify(piece)
            tokens.append(Token(kind, piece, line, moves))
        else:
            moves = piece.strip("-=") if group in ("ARROWS", "SYMBOLS") else ""
            tokens.append(
                Token(Kind.PROSE if group == "OTHER" else Kind[group], piece, line, moves)
            )
    return tokens


def _classify(word: str) -> tuple[Kind, str]:
    lower = word.lower()
    if lower in _DIRECTIONS:
        return Kind.DIRECTION, _DIRECTIONS[lower]
    if lower in _JUMPS:
        return Kind.JUMP, "J"
    letters = set(lower)
    if letters == {"v"}:
        return Kind.SYMBOLS, word
    is_name = len(word) > 2 and word.istitle() and not letters <= set("udlr")
    if not is_name and any(letters <= alphabet for alphabet in _ALPHABETS):
        return Kind.LETTERS, word
    share = sum(map(lower.count, "udlr")) / len(word)
    is_typo = share > 0.65 if word.isupper() else share > 0.8
    return Kind.MISTAKE if is_typo else Kind.PROSE, ""


@lru_cache(maxsize=256)
def resembles_a_move(word: str) -> bool:
    """Whether prose next to a move is more likely a slip of the pen."""
    if len(word) == 1:
        return word.isalpha() or word == "?"
    return bool(difflib.get_close_matches(word[:20].lower(), _DIRECTIONS, 1, 0.78))
