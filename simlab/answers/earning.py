"""The check after all readers: a cross or a dash needs evidence, or it becomes a question.

It shares only their vocabulary, so that a reader's slip costs a question and never a pupil's mark.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from simlab.answers.checking import review
from simlab.answers.notation import ARROWS, MAX_MOVES_MARKED, notations_of, read_moves
from simlab.answers.tokens import DIRECTIONS, LENGTH_UNITS, NUMBERS, value_of
from simlab.core.errors import MoveError
from simlab.core.language import Message
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.core.results import Result, Status

_ARROW = f"[{''.join(ARROWS.values())}]"
_DIRECTION = rf"\b(?i:{'|'.join(DIRECTIONS)})\b"
"""A move as a word: "links"."""
_LINK = r"\b(?i:dann|danach|und|nach|then|and|einmal|jump|sprung|schritte?|steps?|felder?)\b"
"""A word that may stand between moves: "dann"."""
_COUNT = re.compile(
    rf"(?i)(?:x ?(?=\d))?(\d{{1,9}}|\b(?:{'|'.join(NUMBERS)})(?=mal\b|\b))"
    r"(?: ?(?:[x×*]|-?mal|times))?"
)
"""How often a move is made: "3x", "x3" or "dreimal". Its group is the number."""
_LETTERS = r"[UDLR]++|(?i:[udlrjt]{4,}+|[wasd]{4,}+|[oulr]{4,}+|[udlrwaso])"
"""Letters of one notation that are hardly a word: "RD", "ddssd" or "w", but not "was"."""
_MOVES = rf"(?:{_DIRECTION}|{_ARROW}|[<>^]|v(?![^\Wv])|(?<![^\W\dx])(?:{_LETTERS})(?![^\W\dx]))"
"""Moves in any spelling that are no part of a word: "links", "→", "v" or "RD"."""
_GAP = rf"""(?:[ ,;.…'"|/\ufe0f-]|\d{{1,9}}(?![.):])x?|{_LINK}|(?<![^\W\d])\w{{0,12}}mal\b)"""
"""One thing between two moves: a comma, "3x" or "zigmal", but not a task's "2."."""
_ROUTE = re.compile(
    rf"{_MOVES}(?:{_GAP}{{0,12}}+{_MOVES})++"  # "R, dann D"
    r"|[UDLR]{3,}|(?i:[udlr]{4,})"  # "MusterRRD"
    rf"|(?:\d|mal|times) ?[x×]? ?(?:{_DIRECTION}|{_ARROW}|[ULR]\b)"  # "3x links"
    rf"|\b(?=\w\w)(?:{_LETTERS})\b"  # "ddssd"
    rf"|(?m:^[ \t•-]*+(?:\d++[.):] *+)?{_MOVES} *+$)"  # "1. R" on a line of its own
)
"""Whatever could be moves. Too much is better than too little, but "7D" is a class."""
_PART_OF_A_ROUTE = re.compile(r"[^ ,;.|/-]{2,}")
"""Moves that could be an answer of their own: "RRD" and "DDL" in "RRD, DDL"."""
_ONE_MOVE = re.compile(rf"(?i)[udlrwasot<>^v]|{_ARROW}")
"""A single letter or sign of any notation: "w" or "↑"."""
_DIGITS = re.compile(r"\b[0-4](?:[ ,;]{1,2}[0-4]\b){3}|[(\[]\d+, ?\d+[)\]]")
"""An answer in numbers, which no reader takes: "0 1 1 3" or "(2, 3)"."""
_POINTER = r"(?:→|->|\|)(?= ?\w)"
"""A sign that leads on to the next move: the arrow in "R -> D"."""
_SPELLINGS = (
    (r"(?i)[udlrwasot]", rf"(?i)j|{_POINTER}"),
    (_DIRECTION, _POINTER),
    (_ARROW, "\ufe0f"),
    (r"[<>^v]", " "),
)
"""Each way to write a move, and what else may stand between such moves."""
_PUNCTUATION = rf"""[\s'"\[\]]|(?<!\s)[,;.-](?!>)|[,;.-](?!\S)|{_LINK}"""
"""What says nothing among moves: the comma in "R, D", but not the sign of the face in "R ;D"."""
_LABEL = r"(?i)\A\s*+(?:meine? |my )?(?:lösung|antwort|weg|züge|solution|answer|path|moves):"
"""The words that lead in an answer: "Meine Lösung:"."""
_STATED_LENGTH = rf"\(?\b{{0}} (?:{LENGTH_UNITS})\)?|\b(?:länge|length):? {{0}}\b"
"""The number of moves, once that is filled in: "(8 Züge)" or "Länge: 8"."""
_CLAIM = (
    r"(?<!nicht )(?<!not )\b(?:keine l(?:ö|oe)sung|(?:un|nicht )l(?:ö|oe)sbar|unmöglich"
    r"|no solution|(?:un|not )solvable|impossible)\b"
)
"""Saying that there is no solution: "unlösbar", but not "nicht unlösbar"."""
_ONLY_THE_CLAIM = re.compile(
    rf"(?i)\W*+(?:es gibt |es ist |there is |it is )?{_CLAIM}"
    r"(?: (?:gefunden|möglich|found|exists|possible))?\W*+"
)
"""A sentence that says that and no more: "Es gibt keine Lösung."."""


class Response(NamedTuple):
    """What the readers have made of a pupil's answer to one task."""

    level: Level
    best: Result
    text: str
    """Empty if they found no answer."""
    moves: tuple[Move, ...]
    is_right: bool
    is_wrong: bool


def holds_moves(text: str) -> bool:
    return bool(_ROUTE.search(text))


def could_answer(text: str) -> bool:
    """Whether anything in a text could be meant as an answer, readable or not."""
    return holds_moves(text) or bool(_DIGITS.search(text)) or claims_no_solution(text)


def claims_no_solution(text: str) -> bool:
    return bool(re.search(_CLAIM, text, re.IGNORECASE)) and not holds_moves(text)


def doubts_about(sheet: Sequence[Response], loose: str) -> dict[int, Message]:
    """Why marks are not earned, by task. `loose` is the pupil's text that went to no task."""

    @cache
    def solved_by(text: str, moves: tuple[Move, ...]) -> set[int]:
        return _solved_by(text, moves, sheet)

    doubts = {}
    is_accounted_for = not could_answer(loose)
    answered_elsewhere = _solved_by(loose, (), sheet)
    for task, response in enumerate(sheet):
        # Moves after the goal are not proved by the tick: they may be a face, or the next answer.
        spare = response.moves[review(response.level, response.moves).solved_after or 0 :]
        if _has_unread_routes(response) or (response.is_right and spare):
            is_accounted_for = False
        is_proved = response.is_right and not spare
        is_shortest = len(response.moves) <= response.best.lower_bound
        if is_proved and (is_shortest or response.text.isalpha()):  # No other answer hides in it.
            continue
        solved = solved_by(response.text, spare)
        answered_elsewhere |= solved
        if is_proved or not (response.is_right or response.is_wrong):
            continue
        if others := solved - {task}:
            doubts[task] = Message("marks.solves_other", task=str(min(others) + 1))
        elif not _is_all_read(response):
            doubts[task] = Message("marks.not_all_read")
    for task in answered_elsewhere:
        if sheet[task].is_wrong or not sheet[task].text:
            doubts.setdefault(task, Message("marks.solved_elsewhere"))
    # Doubtful moves that are more than their task needs may be two answers run together.
    is_overlong = any(len(sheet[task].moves) > sheet[task].best.lower_bound for task in doubts)
    if is_overlong or not is_accounted_for:
        missing = [task for task, response in enumerate(sheet) if not response.text]
        return dict.fromkeys(missing, Message("marks.unaccounted")) | doubts
    return doubts


def _is_all_read(response: Response) -> bool:
    """Whether the text is moves in one spelling and nothing else, and as many as were read."""
    length = len(response.moves)
    if not length:
        return bool(_ONLY_THE_CLAIM.fullmatch(response.text))
    text = re.sub(f"{_LABEL}|{_STATED_LENGTH.format(length)}", " ", response.text)
    repeats = sum(value_of(count) - 1 for count in _COUNT.findall(text))
    text = re.sub(_PUNCTUATION, " ", _COUNT.sub("_", text)).replace("_", " ")
    for move, between in _SPELLINGS:
        rest, written = re.subn(move, "", re.sub(between, "", text))
        if not rest.strip():
            return written + repeats == length
    return False


def _routes_in(text: str) -> list[str]:
    """Whatever could be moves, with arrows for its words."""
    routes = (re.sub(_LINK, "", route) for route in _ROUTE.findall(text))
    routes = (_COUNT.sub(lambda count: str(value_of(count[1])), route) for route in routes)
    return [re.sub(_DIRECTION, lambda w: DIRECTIONS.get(w[0].lower(), ""), r) for r in routes]


def _has_unread_routes(response: Response) -> bool:
    """Whether a task's text holds several routes, and they may be more than one answer."""
    routes = _routes_in(response.text)
    if len(routes) < 2:
        return False
    written = _ONE_MOVE.findall("".join(routes))
    is_long = len(response.moves) > response.best.lower_bound
    return len(written) > len(response.moves) or (is_long and not _is_all_read(response))


def _solved_by(text: str, moves: tuple[Move, ...], sheet: Sequence[Response]) -> set[int]:
    """The tasks that are solved by these moves, or by any part of a text in any notation."""
    if claims_no_solution(text):
        unsolvable = (task for task, a in enumerate(sheet) if a.best.status is Status.UNSOLVABLE)
        return {task for task in unsolvable if not sheet[task].is_right}
    return {
        task
        for route in {moves, *_readings_of_parts(text)} - {()}
        for task, response in enumerate(sheet)
        if len(route) >= response.best.lower_bound and review(response.level, route).is_solved
    }


def _readings_of_parts(text: str) -> Iterator[tuple[Move, ...]]:
    routes = _routes_in(text)
    words = (word for route in routes for word in _PART_OF_A_ROUTE.findall(route))
    for part in {*routes, *words}:
        for notation in notations_of(part) if len(part) <= MAX_MOVES_MARKED else ():
            with suppress(MoveError):
                yield read_moves(re.sub(r"\d{3,}", "", part), notation).moves
