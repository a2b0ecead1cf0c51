"""What the numbers among moves may mean: counts, list numbers, or the length."""

import re
from collections.abc import Iterator
from itertools import pairwise

from simlab.answers.notation import MAX_MOVES
from simlab.answers.tokens import TIMES, Gap, Kind, Token, value_of
from simlab.core.errors import MoveError, excerpt
from simlab.core.language import Message

_SURELY_A_LENGTH = 5
_SURELY_A_LIST = 4
_LEFT, _RIGHT = -1, 1


def spellings_of(tokens: list[Token], *, has_label: bool) -> Iterator[str]:
    """The moves without numbers and brackets, once for each meaning that the numbers may have."""
    for kept in _counts_kept(tokens, has_label):
        numbers = [index for index, token in enumerate(kept) if token.kind is Kind.NUMBER]
        nearest = {index: _nearest_sides(kept, index) for index in numbers}
        settled = {sides[0] for sides in nearest.values() if len(sides) == 1}
        for habit in settled if len(settled) == 1 else (_RIGHT, _LEFT):
            sides = {i: habit if len(s) == 2 else s[0] for i, s in nearest.items() if s}
            for repeats_words in (False, True) if sides else (False,):
                yield _expanded(kept, sides, repeats_words)
            if not sides:
                break


def _counts_kept(tokens: list[Token], has_label: bool) -> list[list[Token]]:
    """The tokens with their numbers, or without them if they are a list's or the length."""
    before_commas = [a for a, b in pairwise(tokens) if a.kind is Kind.NUMBER and b.gap is Gap.COMMA]
    if before_commas == tokens[:1]:  # As in "Moves: 3, D R U".
        tokens = tokens[1:]
    numbers = [token for token in tokens if token.kind is Kind.NUMBER]
    rest = [token for token in tokens if token.kind is not Kind.NUMBER]
    pieces = [token for token in rest if token.moves]
    if not numbers or not pieces or any(_is_count(tokens, i) for i in range(len(tokens))):
        return [tokens]
    values = list(map(value_of, numbers))
    is_rising = values[0] < 2 and values == list(range(values[0], values[0] + len(pieces)))
    if is_rising and len(numbers) > 1:
        one_a_line = len({number.line for number in numbers}) == len(numbers) > 2
        return [rest] if one_a_line or len(numbers) >= _SURELY_A_LIST else [tokens, rest]
    if len(numbers) == 1 and numbers[0] in (tokens[0], tokens[-1]):
        length = sum(len(piece.moves) for piece in pieces)
        is_large = min(values[0], length) >= _SURELY_A_LENGTH
        is_set_off = numbers[0] is tokens[-1] and numbers[0].gap is Gap.COMMA
        if is_set_off or (is_large and values[0] == length):
            return [rest]
        if is_large or values[0] == length or has_label:
            return [tokens, rest]
    return [tokens]


def _is_count(tokens: list[Token], index: int) -> bool:
    """Whether this is a number that touches a move or says "times"."""
    if tokens[index].kind is not Kind.NUMBER:
        return False
    gaps = [_gap_to(tokens, index, side) for side in (_LEFT, _RIGHT)]
    return Gap.NONE in gaps or _says_times(tokens[index])


def _says_times(number: Token) -> bool:
    return bool(re.search(TIMES, number.text, re.IGNORECASE))


def _gap_to(tokens: list[Token], index: int, side: int) -> Gap:
    """How far a number is from what it could repeat. From afar, that is a single move."""
    if not 0 <= index + side < len(tokens):
        return Gap.ENDLESS
    other, gap = tokens[index + side], tokens[max(index, index + side)].gap
    is_group = other.kind is (Kind.OPEN if side == _RIGHT else Kind.CLOSE)
    is_near = gap is Gap.NONE or _says_times(tokens[index])
    return gap if is_group or len(other.moves) == 1 or (other.moves and is_near) else Gap.ENDLESS


def _nearest_sides(tokens: list[Token], index: int) -> list[int]:
    gaps = {side: _gap_to(tokens, index, side) for side in (_RIGHT, _LEFT)}
    if re.match(TIMES, tokens[index].text, re.IGNORECASE) and gaps[_LEFT] is Gap.NONE:
        return [_LEFT] if gaps[_RIGHT] else [_RIGHT, _LEFT]
    return [side for side, gap in gaps.items() if gap == min(gaps.values()) < Gap.ENDLESS]


def _expanded(tokens: list[Token], sides: dict[int, int], repeats_words: bool) -> str:
    """With `repeats_words`, "2x RD" is RDRD and not RRD."""
    moves: list[str] = []
    groups: list[tuple[int, int]] = []
    """For each open bracket, where its moves begin and how often they repeat."""

    def count_at(index: int, side: int) -> int:
        return value_of(tokens[index]) if sides.get(index) == side else 1

    def repeat(start: int, end: int, count: int, line: int) -> None:
        if len(moves) + (end - start) * (count - 1) > MAX_MOVES:
            raise MoveError(Message("moves.too_many", limit=MAX_MOVES), line)
        if count != 1:
            moves[start:end] = moves[start:end] * count

    for index, token in enumerate(tokens):
        before, after, start = count_at(index - 1, _RIGHT), count_at(index + 1, _LEFT), len(moves)
        if token.kind is Kind.ELLIPSIS:
            raise MoveError(Message("moves.abridged"), token.line)
        is_counted_twice = len(token.moves) == 1 and 1 not in (before, after)
        if token.kind is Kind.TYPO or is_counted_twice or _is_lost(tokens, index, sides):
            raise unreadable(token, len(moves))
        if token.kind is Kind.OPEN:
            groups.append((start, before))
        elif token.kind is Kind.CLOSE and groups:
            start, before = groups.pop()
            repeat(start, len(moves), before * after, token.line)
        elif token.moves:
            moves += token.moves
            neighbours = [tokens[i] for i in (index - 1, index + 1) if i in sides]
            size = len(token.moves) if repeats_words and any(map(_says_times, neighbours)) else 1
            repeat(len(moves) - size, len(moves), after, token.line)
            repeat(start, start + size, before, token.line)
    return "".join(moves)


def _is_lost(tokens: list[Token], index: int, sides: dict[int, int]) -> bool:
    """Whether this is a number in the midst of a line, with nothing that it could repeat."""
    if tokens[index].kind is not Kind.NUMBER or index in sides or index in (0, len(tokens) - 1):
        return False
    return Gap.ENDLESS not in (tokens[index].gap, tokens[index + 1].gap)


def unreadable(token: Token, moves_before: int) -> MoveError:
    good = len(token.text) - len(token.text.lstrip("UDLR")) if token.text.isupper() else 0
    found = excerpt(token.text[max(good - 20, 0) :])
    return MoveError(
        Message("moves.unknown", found=found, index=moves_before + good + 1), token.line
    )
