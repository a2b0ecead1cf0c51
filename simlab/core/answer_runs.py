"""Runs of moves within one line, and whether they are an answer or words of a sentence."""

import re
from dataclasses import dataclass
from itertools import groupby, pairwise

from simlab.core.answer_tokens import MOVES, Kind, Token, resembles_a_move

_BREAKS = (Kind.PROSE, Kind.COLON)
_PERSONAL = ("name", "vorname", "nachname", "class", "klasse", "kurs")
_LONGEST_SIGNATURE = 6


@dataclass
class Run:
    """Moves that follow each other, with the numbers and brackets among them."""

    tokens: list[Token]
    label: str
    """The prose before it on its line."""
    ends_line: bool
    is_certain: bool


def runs_in(tokens: list[Token]) -> list[Run]:
    if _is_legend(tokens) or _is_signature(tokens):
        return []
    has_prose = any(token.kind in _BREAKS for token in tokens)
    if has_prose:
        _settle_doubts(tokens)
    groups = [list(group) for _, group in groupby(tokens, lambda token: token.kind in _BREAKS)]
    runs = []
    for index, group in enumerate(groups):
        if not any(token.kind in (*MOVES, Kind.MISTAKE) for token in group):
            continue
        before = groups[index - 1] if index else []
        is_value = bool(before) and before[-1].kind is Kind.COLON
        ends_line = index == len(groups) - 1
        ends_field = ends_line or bool(group[-1].gap.strip()) or group[-1].kind not in MOVES
        if before and not is_value and _is_pointer(group):
            group, is_value = group[1:], True
        group = _without_separators(group)
        is_certain = not has_prose or _stands_out(group, is_value and ends_field)
        is_timing = group[-1].text in ("s", "A")
        if is_certain or (is_value and ends_line and not is_timing and _count(group, MOVES)):
            leading = (token for part in groups[max(index - 4, 0) : index] for token in part)
            label = "".join(token.text + token.gap for token in leading).strip()
            runs.append(Run(group, label, ends_line, is_certain))
    return runs


def _is_legend(tokens: list[Token]) -> bool:
    """Each direction once as a word, beside a letter or an arrow for each."""
    words = [token.moves for token in tokens if token.kind is Kind.DIRECTION]
    return len(words) == len(set(words)) == 4 and _count(tokens, MOVES[:3]) >= 4


def _is_signature(tokens: list[Token]) -> bool:
    """A name or a class may be spelt with the letters of moves, as Lu and 7 d are."""
    is_field = len(tokens) <= _LONGEST_SIGNATURE and all(len(t.moves) < 5 for t in tokens)
    return bool(tokens) and is_field and tokens[0].text.lower() in _PERSONAL


def _is_pointer(tokens: list[Token]) -> bool:
    """Whether the first arrow only leads from a label to the moves."""
    first, *rest = tokens
    is_apart = bool(rest and first.gap and len(rest[0].moves) > 1)
    return bool(rest) and (first.text in ("=>", "==>") or (first.text in ("->", "→") and is_apart))


def _count(tokens: list[Token], kinds: tuple[Kind, ...]) -> int:
    return sum(len(token.moves) for token in tokens if token.kind in kinds)


def is_lower_case(token: Token) -> bool:
    return token.kind is Kind.LETTERS and not token.moves.isupper()


def _settle_doubts(tokens: list[Token]) -> None:
    """Beside clear moves, "a" or "was" is a word, and a word that is nearly a move is a mistake."""
    if _count([token for token in tokens if not is_lower_case(token)], MOVES[:2] + MOVES[3:]) > 1:
        for token in filter(is_lower_case, tokens):
            token.kind = Kind.PROSE
    for before, token in pairwise(tokens):
        if token.kind is Kind.ELLIPSIS and before.kind is Kind.PROSE:  # As in "Searching..."
            token.kind = Kind.PROSE
    is_move = [False, False, *(token.kind in MOVES for token in tokens), False, False]
    for index, token in enumerate(tokens, 2):
        if token.kind is Kind.PROSE and token.text[0] != "#":
            left, right = is_move[index - 2 : index], is_move[index + 1 : index + 3]
            is_amid = left[1] and right[0] and (left[0] or right[1])
            is_beside = all(left) or (all(right) and len(token.text) > 1)
            if is_amid or (is_beside and resembles_a_move(token.text)):
                token.kind = Kind.MISTAKE


def _without_separators(tokens: list[Token]) -> list[Token]:
    """Between moves of another spelling, a single arrow or bar only separates them."""
    if _count(tokens, (Kind.LETTERS, Kind.DIRECTION)):
        pattern = r"[-=]*>|[|→⇒⟶➡]"
    elif _count(tokens, (Kind.ARROWS,)):
        pattern = r"[-=]+>|\|"
    else:
        return tokens
    is_one = [bool(re.fullmatch(pattern, token.text)) for token in tokens]
    rest = [token for token, flag in zip(tokens, is_one, strict=True) if not flag]
    is_mixed = _count(rest, (Kind.LETTERS,)) and _count(rest, (Kind.ARROWS, Kind.SYMBOLS))
    return tokens if is_mixed or any(a and b for a, b in pairwise(is_one)) else rest


def _stands_out(tokens: list[Token], is_field: bool) -> bool:
    """Whether this many moves cannot be an accident of a sentence."""
    moves = [token for token in tokens if token.kind in MOVES]
    count = _count(moves, MOVES)
    if any(token.kind is Kind.MISTAKE for token in tokens):
        return is_field or count > 1 or any(len(token.text) > 5 for token in tokens)
    if (is_field and moves[0].kind is not Kind.DIRECTION) or _count(moves, (Kind.ARROWS,)):
        return count > 1
    if all(token.kind is Kind.SYMBOLS for token in moves):
        return count > 2 and len({token.moves[0] for token in moves}) > 1
    if all(map(is_lower_case, moves)):
        return count > 4 and (len(moves) > 4 or set("".join(t.moves for t in moves)) <= set("udlr"))
    return count > 2
