"""The pieces of one line of an answer: moves in any spelling, numbers, and other text."""

import re
from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from simlab.answers.notation import ARROWS, NOTATIONS


class Kind(Enum):
    """What a token is. LETTERS, ARROWS, SYMBOLS such as > and a DIRECTION word hold moves."""

    LETTERS = auto()
    ARROWS = auto()
    SYMBOLS = auto()
    DIRECTION = auto()
    NUMBER = auto()
    OPEN = auto()
    CLOSE = auto()
    ELLIPSIS = auto()
    TYPO = auto()
    REMARK = auto()
    ITEM = auto()
    """The number of a step or a task."""
    COLON = auto()
    WORD = auto()


class Gap(IntEnum):
    """How far apart two tokens stand."""

    NONE = 0
    BLANK = 1
    COMMA = 2
    ENDLESS = 3
    """The start of a line, or nothing within reach."""


@dataclass(slots=True, eq=False)
class Token:
    """A piece of a line, as it was typed."""

    kind: Kind
    text: str
    line: int
    column: int
    gap: Gap
    """What stands before it."""
    moves: tuple[str, ...] = ()
    """Its moves: a letter or an arrow for each, after a j if it is a jump."""


DIRECTIONS = {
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
NUMBERS = {
    word: value
    for words in (
        "zwei drei vier fünf sechs sieben acht neun zehn elf zwölf dreizehn vierzehn fünfzehn "
        "sechzehn siebzehn achtzehn neunzehn zwanzig",
        "two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen "
        "sixteen seventeen eighteen nineteen twenty",
    )
    for value, word in enumerate(words.split(), 2)
}
_NUMBER_WORD = "|".join(sorted(NUMBERS, key=len, reverse=True))
LENGTH_UNITS = "moves|züge|zügen|zuege|anweisungen|befehle|instructions"
TIMES = r"[x×*]|-?(?:mal|times)\b"
_COUNT = (
    rf"(?:\d++|\b(?!twenty[- ](?:one|{_NUMBER_WORD}))(?:{_NUMBER_WORD})(?=mal|\b))"
    rf"(?: ?(?:{TIMES}|(?:schritte?|steps?|feld(?:er)?|cells?)\b))?"
)
_CELL = r"[(\[] ?\d{1,9} ?[,|;/] ?\d{1,9} ?[)\]]"
_ALPHABETS = [{*letters, "j", "t", "v"} for letters in NOTATIONS.values()]
_PIECES = {
    "REMARK": rf"(?:A\W?{_CELL}\W*B\W?)?{_CELL}|\b(?:anzahl|länge|length)\W{{1,4}}\d++",
    "OTHER": r"\d++(?:[.,:]\d++)++(?: ?[a-zµ]{1,3}\b)?|(?<![\w-])[\w-]++\.(?:txt|ya?ml|json|csv)\b"
    r"|\bA\*(?! ?\d)|(?<=: )\d++ ?s *+$"
    rf"|\d++ ?(?:ms|sec|{LENGTH_UNITS})\b|\b[^\W\d]++['’][a-z]{{1,2}}\b(?!['’])",
    "ITEM": r"^\W*+(?:step|schritt|move|zug|aufgabe|task|level) ?\d++|^\W*+[a-h]\)",
    "NUMBER": rf"\({_COUNT}\)|[x×*] ?\d++|\d++[.:)](?=\s*+\S)(?!\.)|{_COUNT}",
    "ELLIPSIS": r"\.{3,}+|…",
    "COMMA": r"[,;./•]|\b(?:then|and|finally|dann|danach|und|zuletzt)\b",
    "BLANK": r"""[–\s'"„“”‘’`$\\{}×*_!]++|-(?![-=]?>)|\b(?:go|move|gehe|nach|einmal)\b(?![.:])"""
    r"|\b(?:dir|direction|move|richtung|action)s?(?:\.|::)(?=[a-z])",
    "ARROWS": rf"(?:(?:jump|sprung|j) ?)?[{''.join(ARROWS.values())}]++",
    "SYMBOLS": r"(?:j ?)?(?:<-++|[-=]{1,2}>|[<>^|])",
    "WORD": r"(?:(?:j|jump|sprung|springe?) ++(?:nach )?)?(?:(?!x\d)[^\W\d_])++",
    "COLON": "[:=]",
    "OPEN": r"[(\[]",
    "CLOSE": r"[)\]]",
}
_PATTERN = re.compile(
    "|".join(f"(?P<{name}>{piece})" for name, piece in _PIECES.items()) + "|.",
    re.IGNORECASE,
)
_JUMP = re.compile(r"^(?:j|jump|sprung|springe?) ++(?:nach )?|^(?:jump|sprung)(?=\W)", re.I)
_COMMENT = re.compile(r"(?<=\S )#( .*)")
_WRAPPED = re.compile(r"<\w++\.(\w++): [^<>]++>|<([UDLR][UDLR ,]++)>")
"""Angle brackets that are no moves, as in <Dir.DOWN: 1> and <DRU>."""
_TYPO_SHARE = 0.8
"""A word with this share of U, D, L and R is mistyped moves. Few real words come so close."""
_TYPO_SHARE_IN_CAPITALS = 0.66


def tokens_of(text: str, line: int) -> list[Token]:
    text = _WRAPPED.sub(lambda match: (match[1] or match[2]).center(len(match[0])), text)
    text = _COMMENT.sub(r"(\1)", text)
    tokens = []
    gap = Gap.ENDLESS
    for match in _PATTERN.finditer(text):
        name = match.lastgroup or "OTHER"
        if name in ("BLANK", "COMMA"):
            gap = max(gap, Gap[name])
            continue
        kind = Kind.WORD if name == "OTHER" else Kind[name]
        token = Token(kind, match[0], line, match.start(), gap)
        if name in ("WORD", "ARROWS", "SYMBOLS"):
            _find_moves(token)
        tokens.append(token)
        gap = Gap.NONE
    return tokens


def _find_moves(token: Token) -> None:
    word = _JUMP.sub("", token.text).lower()
    jump = "j" if len(word) < len(token.text) else ""
    if word in DIRECTIONS:
        token.kind = Kind.DIRECTION
        word = DIRECTIONS[word]
    elif set(word) == {"v"}:
        token.kind = Kind.SYMBOLS
    elif any(set(word) <= alphabet for alphabet in _ALPHABETS):
        token.kind = Kind.LETTERS
    elif token.kind is Kind.WORD:
        share = sum(map(word.count, "udlr")) / len(word)
        if share >= (_TYPO_SHARE_IN_CAPITALS if token.text.isupper() else _TYPO_SHARE):
            token.kind = Kind.TYPO
        return
    token.moves = tuple(re.findall("j?[^-=]", jump + word))


def value_of(number: str) -> int:
    found = re.search(rf"\d{{1,9}}|{_NUMBER_WORD}", number.casefold())
    digits = found[0] if found else "0"
    return NUMBERS.get(digits) or int(digits)
