"""What the numbers among moves may mean: counts, list numbers, or the length."""

import re
from collections.abc import Iterator
from itertools import pairwise

from simlab.answers.tokens import TIMES, Gap, Kind, Token, value_of
from simlab.core.errors import MoveError, excerpt
from simlab.core.language import Message

_SURELY_A_LENGTH = 5
"""From this size on, a lone number that equals the number of moves is not read as a count."""
_SURELY_A_LIST = 4
"""This many numbers that count up in one line are not read as counts."""
_SURELY_A_LIST_OF_LINES = 3
"""The same where each number has a line of its own."""
_QUOTED_BEFORE_A_TYPO = 20
_LEFT, _RIGHT = -1, 1


def spellings_of(tokens: list[Token], limit: int, *, has_label: bool) -> Iterator[str]:
    """The moves without numbers and brackets, once for each meaning that the numbers may have."""
    for kept in _counts_kept(tokens, has_label):
        numbers = [index for index, token in enumerate(kept) if token.kind is Kind.NUMBER]
        nearest = {index: sides for index in numbers if (sides := _nearest_sides(kept, index))}
        if not nearest:
            yield _expanded(kept, {}, limit, repeats_words=False)
            continue
        # A number midway between two moves goes the way that all the others go.
        settled = {sides[0] for sides in nearest.values() if len(sides) == 1}
        for habit in settled if len(settled) == 1 else (_RIGHT, _LEFT):
            chosen = {i: sides[0] if len(sides) == 1 else habit for i, sides in nearest.items()}
            yield _expanded(kept, chosen, limit, repeats_words=False)
            yield _expanded(kept, chosen, limit, repeats_words=True)


def _counts_kept(tokens: list[Token], has_label: bool) -> list[list[Token]]:
    """The tokens with their numbers, or without them if they are a list's or the length."""
    before_commas = [a for a, b in pairwise(tokens) if a.kind is Kind.NUMBER and b.gap is Gap.COMMA]
    if before_commas == tokens[:1]:  # As in "Moves: 3, D R U".
        tokens = tokens[1:]
    numbers = [token for token in tokens if token.kind is Kind.NUMBER]
    rest = [token for token in tokens if token.kind is not Kind.NUMBER]
    pieces = [token for token in rest if token.moves]
    if not pieces or any(_is_count(tokens, i) for i in range(len(tokens))):
        return [tokens]
    if _could_number(numbers, pieces):
        one_a_line = len({number.line for number in numbers}) == len(numbers)
        enough = _SURELY_A_LIST_OF_LINES if one_a_line else _SURELY_A_LIST
        return [rest] if len(numbers) >= enough else [tokens, rest]
    if len(numbers) == 1 and numbers[0] in (tokens[0], tokens[-1]):
        (number,) = numbers
        length = sum(len(piece.moves) for piece in pieces)
        is_the_length = value_of(number.text) == length
        is_large = min(value_of(number.text), length) >= _SURELY_A_LENGTH
        is_set_off = number is tokens[-1] and number.gap is Gap.COMMA
        if is_set_off or (is_large and is_the_length):
            return [rest]
        if is_large or is_the_length or has_label:
            return [tokens, rest]
    return [tokens]


def _could_number(numbers: list[Token], pieces: list[Token]) -> bool:
    """Whether several numbers count the pieces, from 0 or from 1."""
    values = [value_of(number.text) for number in numbers]
    countings = [list(range(first, first + len(pieces))) for first in (0, 1)]
    return len(values) > 1 and values in countings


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
    other = tokens[index + side]
    gap = other.gap if side == _RIGHT else tokens[index].gap
    is_group = other.kind is (Kind.OPEN if side == _RIGHT else Kind.CLOSE)
    is_near = gap is Gap.NONE or _says_times(tokens[index])
    can_repeat = is_group or len(other.moves) == 1 or (other.moves and is_near)
    return gap if can_repeat else Gap.ENDLESS


def _nearest_sides(tokens: list[Token], index: int) -> list[int]:
    """The sides on which a number is nearest to something that it could repeat."""
    gaps = {side: _gap_to(tokens, index, side) for side in (_RIGHT, _LEFT)}
    smallest = min(gaps.values())
    return [] if smallest is Gap.ENDLESS else [side for side in gaps if gaps[side] is smallest]


def _expanded(
    tokens: list[Token], sides: dict[int, int], limit: int, *, repeats_words: bool
) -> str:
    """The moves, with each number in `sides` repeating what stands on its side.

    With `repeats_words`, "2x RD" is RDRD and not RRD.
    """
    moves: list[str] = []
    groups: list[tuple[int, int]] = []
    """Where the moves of each open bracket begin, and how often they repeat."""

    def count_at(index: int, side: int) -> int:
        return value_of(tokens[index].text) if sides.get(index) == side else 1

    def repeat(start: int, end: int, count: int, line: int) -> None:
        if len(moves) + (end - start) * (count - 1) > limit:
            raise MoveError(Message("moves.too_many", limit=limit), line)
        if count != 1:
            moves[start:end] = moves[start:end] * count

    for index, token in enumerate(tokens):
        before, after = count_at(index - 1, _RIGHT), count_at(index + 1, _LEFT)
        start = len(moves)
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
            repeats_whole = repeats_words and any(map(_says_times, neighbours))
            size = len(token.moves) if repeats_whole else 1
            repeat(len(moves) - size, len(moves), after, token.line)
            repeat(start, start + size, before, token.line)
    return "".join(moves)


def _is_lost(tokens: list[Token], index: int, sides: dict[int, int]) -> bool:
    """Whether this is a number in the midst of a line, with nothing that it could repeat."""
    if tokens[index].kind is not Kind.NUMBER or index in sides or index in (0, len(tokens) - 1):
        return False
    return Gap.ENDLESS not in (tokens[index].gap, tokens[index + 1].gap)


def unreadable(token: Token, moves_before: int) -> MoveError:
    """The error for a token that is no move. It counts the good capitals that lead the token."""
    good = len(token.text) - len(token.text.lstrip("UDLR")) if token.text.isupper() else 0
    found = excerpt(token.text[max(good - _QUOTED_BEFORE_A_TYPO, 0) :])
    return MoveError(
        Message("moves.unknown", found=found, index=moves_before + good + 1), token.line
    )
