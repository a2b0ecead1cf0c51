"""Telling the moves of one line from its other text."""

import difflib
import re
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from simlab.answers.notation import NOTATIONS, meaning_of
from simlab.answers.tokens import DIRECTIONS, Gap, Kind, Token, value_of

_TEXT = (Kind.WORD, Kind.COLON, Kind.ITEM)
_FIELDS = re.compile(r"(?i)name|class|klasse|kurs|gr(ou|up)p|start\b|ziel|goal")
_ORDINARY = re.compile(r"(?=.{1,5}$)(?:du|[A-Z]?[a-z]*[ao][a-z]*|[A-Z][a-z]*u[a-z]*|[AO][a-z]+)")
_LINKS = ("=", ":", "->", "→", "für", "for", "is", "ist", "heißt", "means")
_POINTER = re.compile(r"[-=]*>|[|→⇒⟶➡]")
_UNKNOWN_COUNT = re.compile(
    r"(?!erstmal|normal).*(?:(?<!i)mal|zig|ßig|hundert|tausend|hundred)"
    r"|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|times|twice|thrice"
)
_SURELY_MOVES = 3
"""Fewer moves in a row may be an accident of a sentence."""
_LONGEST_NAME = 4
"""A field's value of more letters is taken for moves. "Lulu" is not."""
_LONGEST_STRAY_TYPO = 5
"""A word that is nearly moves may be ordinary text up to this length."""
_CLOSE_TO_A_DIRECTION = 0.78
"""The least likeness of a mistyped direction, by difflib. "rehcts" has 0.83."""


@dataclass
class Run:
    """Moves that follow each other, with the numbers and brackets among them."""

    tokens: list[Token]
    before: list[Token]
    """The other text since the last run of its line."""
    after: list[Token]

    @property
    def line(self) -> int:
        return self.tokens[0].line

    @property
    def moves(self) -> list[str]:
        return [move for token in self.tokens for move in token.moves]

    @property
    def is_numbered(self) -> bool:
        return any(token.kind is Kind.ITEM for token in self.before[-2:])

    @property
    def has_only_signs(self) -> bool:
        return all(token.kind is Kind.SYMBOLS for token in self.tokens if token.moves)

    @property
    def is_field(self) -> bool:
        """Whether it is a name, a class or a place, such as "Name: Lu" or "Start: oben links"."""
        label = "".join(token.text for token in self.before[-2:])
        is_short = len(_with_moves(self.tokens)) <= 2 and len(self.moves) <= _LONGEST_NAME
        return is_short and bool(_FIELDS.search(label))

    @property
    def ends_sentence(self) -> bool:
        """Whether it is a last word, as in "first I go left", but not in "Lea D." or "7 d"."""
        is_single = len(self.tokens) == 1 and len(self.moves) == 1
        follows_small_word = any(token.text.islower() for token in self.before[-1:])
        return is_single and follows_small_word and not self.after

    @property
    def is_clear(self) -> bool:
        """Whether it stands by itself, or is too long for an accident."""
        begins_value = not self.before or self.before[-1].kind is not Kind.WORD
        if self.is_numbered or (begins_value and not self.after):
            return True
        if self.has_only_signs:
            typos = [token for token in self.tokens if token.kind is Kind.TYPO]
            is_route = len(set(self.moves)) > 1 and len(self.moves) >= _SURELY_MOVES
            return is_route or any(len(typo.text) > _LONGEST_STRAY_TYPO for typo in typos)
        has_arrows = any(token.kind is Kind.ARROWS for token in self.tokens)
        enough = 2 if begins_value or has_arrows else _SURELY_MOVES
        return len(self.moves) >= enough or self.ends_sentence


def _with_moves(tokens: list[Token]) -> list[Token]:
    return [token for token in tokens if token.moves]


def runs_in(tokens: list[Token]) -> list[Run]:
    """The runs of one line. Tokens that turn out to be something else change their kind."""
    _mark_items(tokens)
    _mark_remarks(tokens)
    tokens = [token for token in tokens if token.kind is not Kind.REMARK]
    _mark_words(tokens)
    _mark_typos(tokens)
    groups = [list(group) for _, group in groupby(tokens, lambda token: token.kind in _TEXT)]
    runs = [
        Run(group, before, after)
        for before, group, after in zip([[], *groups], groups, [*groups[1:], []], strict=False)
        if any(token.moves or token.kind is Kind.TYPO for token in group)
    ]
    return [run for run in runs if not run.is_field]


def _reclassify(tokens: list[Token], kind: Kind) -> None:
    for token in tokens:
        token.kind = kind
        token.moves = ()


def take_legend(tokens: list[Token]) -> set[str]:
    """Turn pairs such as "D = down" into remarks. Returns the notations that agree with them."""
    spans = [tokens[index : index + 3] for index in range(len(tokens) - 2)]
    linked = [span for span in spans if _is_definition(*span)]
    moves = _with_moves(tokens)
    pairs = [moves[index : index + 2] for index in range(0, len(moves), 2)]
    all_differ = len({token.text for token in moves}) == len(moves)
    if len(moves) in (4, 6, 8) and all_differ and all(_agreeing(*pair) for pair in pairs):
        # Two to four pairs need no links, as in "↑ up, ↓ down".
        linked = pairs
    notations = set(NOTATIONS).intersection(*(_agreeing(span[0], span[-1]) for span in linked))
    _reclassify([token for span in linked for token in span], Kind.REMARK)
    return notations


def _is_definition(term: Token, link: Token, meaning: Token) -> bool:
    """An arrow may be a move itself, so it only links to a word such as "down"."""
    is_link = link.text in _LINKS and (not link.moves or meaning.kind is Kind.DIRECTION)
    return is_link and bool(_agreeing(term, meaning))


def _agreeing(one: Token, other: Token) -> set[str]:
    """The notations in which two tokens are different spellings of one move."""
    if one.kind is other.kind or len(one.moves) != 1 or len(other.moves) != 1:
        return set()
    meanings = {name: meaning_of(name) for name in NOTATIONS}
    return {
        name
        for name, meaning in meanings.items()
        if one.moves[0] in meaning and meaning[one.moves[0]] == meaning.get(other.moves[0])
    }


def _mark_items(tokens: list[Token]) -> None:
    """A number with a dot, a colon or a bracket numbers a list, if it begins or continues one."""
    expected = None
    has_moves = False
    for token in tokens:
        has_moves = has_moves or bool(token.moves)
        is_marked = token.kind is Kind.NUMBER and token.text[-1] in ".):"
        if is_marked and (not has_moves or value_of(token.text) == expected):
            token.kind = Kind.ITEM
            expected = value_of(token.text) + 1


def _mark_remarks(tokens: list[Token]) -> None:
    """Brackets hold a remark if they hold words and no route, or spell the last move anew."""
    start = None
    for index, token in enumerate(tokens):
        if token.kind is Kind.OPEN:
            start = index
        elif token.kind is Kind.CLOSE and start is not None:
            inner = tokens[start + 1 : index]
            has_words = any(part.kind in (*_TEXT, Kind.REMARK) for part in inner)
            runs = runs_in([replace(part) for part in inner]) if has_words else []
            has_route = any(len(run.moves) >= _SURELY_MOVES for run in runs)
            is_gloss = start > 0 and len(inner) == 1 and _agreeing(tokens[start - 1], inner[0])
            if (has_words and not has_route) or is_gloss:
                _reclassify(tokens[start : index + 1], Kind.REMARK)
            start = None


def is_ordinary(token: Token) -> bool:
    """Whether letters may be a word or a name, as "was" and "Lu" are."""
    return token.kind is Kind.LETTERS and bool(_ORDINARY.fullmatch(token.text))


def _mark_words(tokens: list[Token]) -> None:
    """What clings to a word is part of the sentence: "was", dots, and an arrow that points on."""
    for row in (tokens, tokens[::-1]):
        for index, (word, token) in enumerate(pairwise(row)):
            beyond = row[index + 2 : index + 3]
            is_spelt_out = len(token.text) == 1 and any(t.text in "wasdoulr" for t in beyond)
            if word.kind is Kind.WORD and is_ordinary(token) and not is_spelt_out:
                _reclassify([token], Kind.WORD)
    for word, token, following in zip(tokens, tokens[1:], [*tokens[2:], None], strict=False):
        if word.kind is not Kind.WORD:
            continue
        is_apart = following and following.gap is not Gap.NONE and len(following.moves) > 1
        is_pointer = token.text.startswith("=") or (_POINTER.fullmatch(token.text) and is_apart)
        if token.kind is Kind.ELLIPSIS:
            _reclassify([token], Kind.WORD)
        elif token.moves and is_pointer:
            _reclassify([token], Kind.COLON)


def _mark_typos(tokens: list[Token]) -> None:
    """Next to two moves, a lone letter or a word that is nearly a direction is a typo.

    So is a count that is not understood, next to what it would repeat.
    """
    for index, token in enumerate(tokens):
        if token.kind is Kind.WORD and _UNKNOWN_COUNT.fullmatch(token.text.lower()):
            near = tokens[max(index - 1, 0) : index + 2]
            counts_letter = token.text.islower() and any(len(t.moves) == 1 for t in near)
            if counts_letter or any(t.kind in (Kind.DIRECTION, Kind.NUMBER) for t in near):
                token.kind = Kind.TYPO
        if token.kind is Kind.WORD and resembles_a_move(token):
            sides = [tokens[max(index - 2, 0) : index]]
            if len(token.text) > 1 or token.gap is Gap.ENDLESS:  # Not the B of "Pupil B".
                sides.append(tokens[index + 1 : index + 3])
            if any(len(_with_moves(side)) == 2 for side in sides):
                token.kind = Kind.TYPO


def resembles_a_move(token: Token) -> bool:
    if len(token.text) == 1:
        return token.text.isalpha() or token.text == "?"
    word = token.text[:20].lower()
    return bool(difflib.get_close_matches(word, DIRECTIONS, 1, _CLOSE_TO_A_DIRECTION))


def without_separators(tokens: list[Token]) -> list[list[Token]]:
    """Between moves of another spelling, an arrow or a bar separates. In doubt, both readings."""
    kinds = {token.kind for token in tokens if token.moves and not _POINTER.fullmatch(token.text)}
    if kinds and kinds <= {Kind.LETTERS, Kind.DIRECTION}:
        marks = {token for token in tokens if _POINTER.fullmatch(token.text)}
    elif kinds == {Kind.ARROWS}:
        marks = {token for token in tokens if token.kind is Kind.SYMBOLS}
    else:
        return [tokens]
    rest = [token for token in tokens if token not in marks]
    neighbours = [(a, b) for a, b in pairwise(_with_moves(tokens)) if a.line == b.line]
    if any(a in marks and b in marks for a, b in neighbours):
        return [tokens]
    alternates = all(a in marks or b in marks for a, b in neighbours)
    is_spaced = all(b.gap is not Gap.NONE for a, b in neighbours if a in marks or b in marks)
    is_single = all(len(token.moves) <= 1 for token in rest)
    at_edges = marks <= {tokens[0], tokens[-1]}
    is_clear = (alternates and (is_spaced or is_single)) or (at_edges and is_spaced)
    may_be_moves = any(mark.text in "→>" for mark in marks)
    return [rest, tokens] if may_be_moves and not is_clear else [rest]
