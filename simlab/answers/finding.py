"""Finding the one answer in what a program printed or a pupil typed, and all its readings."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import groupby

from simlab.answers.names import without_names
from simlab.answers.notation import MAX_MOVES, NOTATIONS, notations_of
from simlab.answers.numbers import spellings_of, unreadable
from simlab.answers.runs import (
    Run,
    is_ordinary,
    resembles_a_move,
    runs_in,
    take_legend,
    without_separators,
)
from simlab.answers.tokens import LENGTH_UNITS, Gap, Kind, Token, tokens_of
from simlab.core.errors import DigitsError, MoveError, NoMovesError, excerpt
from simlab.core.language import Message

_BARE = re.compile(r"[UDLR\s,]{200,}+")
"""A long line of nothing but moves, which is quicker to read without the tokenizer."""
_FRAMED = re.compile(r"\s*+[|+#█─-╿](?=.*[-# █─-╿]).*[|+#█─-╿]\s*+")
"""A line with walls at both ends. Two of them in a row are a drawing."""
_CLASS = re.compile(r"\s*\d{1,2} ?[a-z]\s*")
_TASK = re.compile("(?i)aufgabe|task|level")
_LENGTH = re.compile(
    rf"(?:length|länge|anzahl|steps|schritte|{LENGTH_UNITS})\W{{0,4}}(?:of |von )?(\d{{1,9}})\b"
    rf"(?![.)x×]| ?[x×*(])|\b(\d{{1,9}}) (?:steps|schritten?|{LENGTH_UNITS})\b(?![ ,]+\w)"
    r"|^[ \t]*+(\d{1,9})[ \t]*+$",
    re.IGNORECASE | re.MULTILINE,
)
_LONGEST_STRAY_RUN = 5
"""Up to this many letters of another notation, among other text, are taken for words."""
_MOST_QUOTES = 3


@dataclass
class Answer:
    """What a text may mean. Each spelling is a string of moves in the letters that were typed."""

    spellings: list[str]
    """The most usual comes first."""
    notations: set[str]
    """The notations that its legend allows; none if the legend contradicts itself."""
    single_lines: list[str] = field(default_factory=list)
    """The lines that could be answers of their own."""
    with_doubtful: list[str] = field(default_factory=list)
    """Its spellings if the names and words that look like moves were moves."""
    stated_lengths: list[int] = field(default_factory=list)
    passed_over: Message | None = None


def find_answer(text: str, limit: int = MAX_MOVES) -> Answer:
    """The answer in a tidied text. Raises MoveError unless there is exactly one."""
    lines = text.split("\n")
    notations = set(NOTATIONS)
    if not text.strip():
        return Answer([""], notations)
    runs: list[Run] = []
    for tokens in _lines_of_tokens(without_names(text).split("\n")):
        notations &= take_legend(tokens)
        runs += runs_in(tokens) or _broken_off(tokens, runs, lines)
    clear = _clear_runs(runs, lines) if runs else []
    if not clear:
        raise _nothing_found(lines)
    first, *others = _answers(clear, lines)
    spellings = _spellings(first, limit)
    for other in others:
        if _spellings(other, limit) != spellings:
            raise _two_answers(first, other)
    answer = Answer(spellings, notations)
    if len(first) > 1:
        routes = filter(_is_route, first)
        answer.single_lines = [s for run in routes for s in _if_readable([run], limit)]
    if len(runs) > len(clear) and not others:
        letters = set(first[0].moves)
        fitting = [run for run in runs if _fits(run, letters)]
        answer.with_doubtful = _if_readable(fitting, limit)
    answer.stated_lengths = [int(match[match.lastindex or 0]) for match in _LENGTH.finditer(text)]
    answer.passed_over = _passed_over(lines, clear, first)
    return answer


def _lines_of_tokens(lines: list[str]) -> Iterator[list[Token]]:
    """The tokens of each line that is neither blank nor part of a drawing."""
    is_framed = [False, *(bool(_FRAMED.fullmatch(line)) for line in lines), False]
    for number, line in enumerate(lines, 1):
        is_drawn = is_framed[number] and (is_framed[number - 1] or is_framed[number + 1])
        if _BARE.fullmatch(line) and (moves := re.findall("[udlr]", line.lower())):
            yield [Token(Kind.LETTERS, line, number, 0, Gap.ENDLESS, tuple(moves))]
        elif not is_drawn and (tokens := tokens_of(line, number)):
            yield tokens


def _follows(line: int, run: Run, lines: list[str]) -> bool:
    """Whether only blank lines stand between a run and a line."""
    return not any(lines[index].strip() for index in reversed(range(run.line, line - 1)))


def _broken_off(tokens: list[Token], runs: list[Run], lines: list[str]) -> list[Run]:
    """Dots or a typo on a line of their own, right below moves, belong to those."""
    token = tokens[0]
    is_below_moves = runs and runs[-1].is_clear and _follows(token.line, runs[-1], lines)
    if not is_below_moves:
        return []
    if len(tokens) == 1 and token.kind is Kind.WORD and resembles_a_move(token):
        token.kind = Kind.TYPO
    kinds = {token.kind for token in tokens}
    is_broken = kinds & {Kind.TYPO, Kind.ELLIPSIS} and Kind.WORD not in kinds
    return [Run(tokens, [], [])] if is_broken else []


def _clear_runs(runs: list[Run], lines: list[str]) -> list[Run]:
    """The runs that are surely moves, and the doubtful ones that share a line with them."""
    runs = [run for run in runs if not _is_name(run)] or runs
    longest = max(runs, key=lambda run: (run.is_clear, len(run.moves)))
    letters = set(longest.moves)
    has_small_letters = any(t.kind is Kind.LETTERS and t.text.islower() for t in longest.tokens)

    def belongs(run: Run) -> bool:
        """Whether a run is neither a class, as "7 d" above capitals is, nor stray letters."""
        if run.before or run.after:
            return len(run.moves) > _LONGEST_STRAY_RUN or _fits(run, letters)
        return has_small_letters or not _CLASS.fullmatch(lines[run.line - 1])

    clear = []
    for _, group in groupby(runs, lambda run: run.line):
        fitting = [run for run in group if run is longest or belongs(run)]
        if any(run.is_clear for run in fitting):
            clear += [run for run in fitting if run.is_clear or not _is_harmless(run)]
    return clear


def _is_harmless(run: Run) -> bool:
    """Whether a doubtful run is a label or mere signs, which can be passed over."""
    is_label = any(token.kind is Kind.COLON for token in run.after)
    return is_label or run.has_only_signs


def _is_name(run: Run) -> bool:
    first, *rest = run.tokens
    is_alone = not (run.before or rest or run.after)
    return is_alone and first.text.istitle() and is_ordinary(first)


def _fits(run: Run, letters: set[str]) -> bool:
    """Whether the letters of the answer would mean the same with this run among them."""
    alone = "".join(letters)
    return notations_of(alone + "".join(run.moves))[:1] == notations_of(alone)[:1]


def _is_route(run: Run) -> bool:
    return len(run.moves) > 2 and len(set(run.moves)) > 1


def _answers(runs: list[Run], lines: list[str]) -> list[list[Run]]:
    """Neighbouring lines are one answer, unless a label or a task's number begins the next."""
    answers = [[runs[0]]]
    for run in runs[1:]:
        last = answers[-1][-1]
        is_step = run.is_numbered and last.is_numbered
        is_in_sentence = bool(last.before and last.after) or last.ends_sentence
        is_wrapped = not (run.before or is_in_sentence)
        has_task = _is_task(run) or (is_step and _is_task(last))
        continues = (is_step or is_wrapped) and not has_task
        if continues and _follows(run.line, last, lines):
            answers[-1].append(run)
        else:
            answers.append([run])
    return answers


def _is_task(run: Run) -> bool:
    """A numbered route answers a task. A numbered step is part of an answer."""
    first, *rest = run.tokens
    has_number = first.kind is Kind.NUMBER and first.text.isdigit() and len(rest) == 1
    is_numbered = run.is_numbered or (has_number and rest[0].gap is not Gap.NONE)
    is_named = any(token.kind is Kind.ITEM and _TASK.search(token.text) for token in run.before)
    return is_named or (is_numbered and _is_route(run))


def _spellings(runs: list[Run], limit: int) -> list[str]:
    tokens = [token for run in runs for token in run.tokens]
    neighbours = runs[0].before[-1:] + runs[-1].after[:1]
    has_label = any(token.kind is Kind.WORD for token in neighbours)
    found = (
        spelling
        for kept in without_separators(tokens)
        for spelling in spellings_of(kept, limit, has_label=has_label)
    )
    return list(dict.fromkeys(found))


def _if_readable(runs: list[Run], limit: int) -> list[str]:
    with suppress(MoveError):
        return _spellings(runs, limit)
    return []


def _two_answers(one: list[Run], other: list[Run]) -> MoveError:
    first, second = one[0].line, other[0].line
    if one[-1].line == second and not other[0].is_numbered:
        return unreadable(other[0].before[0], sum(len(run.moves) for run in one))
    if first == second:
        return MoveError(Message("moves.two_in_a_line"), first)
    return MoveError(Message("moves.two_answers", one=str(first), other=str(second)))


def _nothing_found(lines: list[str]) -> MoveError:
    number, line = next((number, line) for number, line in enumerate(lines, 1) if line.strip())
    head = "\n".join(lines[:1000])
    if re.fullmatch(r"\s*+[UDLR][A-Z]++\s*+", head):  # One word of capitals, with a typo.
        return unreadable(tokens_of(line, number)[0], 0)
    if len(re.findall(r"[(\[] ?\d+ ?[,|;/] ?\d+ ?[)\]]", head)) > 1:
        return MoveError(Message("moves.cells", found=excerpt(line)), number)
    if re.search(r"\b[0-4](?:[\s,;]{0,2}[0-4]){3}|\A\W*\d[\d\W]*\Z", head):
        return DigitsError(Message("moves.digits", found=excerpt(line)), number)
    return NoMovesError(Message("moves.none", found=excerpt(line)), number)


def _passed_over(lines: list[str], used: list[Run], answer: list[Run]) -> Message | None:
    """A note that quotes the text round the moves, but not the moves or their list numbers."""
    rests = [list(line) for line in lines]
    for run in used:
        numbers = [token for token in run.before if token.kind is Kind.ITEM]
        for token in run.tokens + numbers:
            if token.kind not in (Kind.OPEN, Kind.CLOSE):
                end = token.column + len(token.text)
                rests[token.line - 1][token.column : end] = "\n" * len(token.text)
    pieces = (piece for rest in rests for piece in "".join(rest).split("\n") if piece)
    texts = [piece.strip(" ,;") for piece in pieces if _says_something(piece)]
    if not texts:
        return None
    first, last = answer[0].line, answer[-1].line
    quoted = [str(Message("moves.quoted", words=excerpt(words))) for words in texts[:_MOST_QUOTES]]
    found = ", ".join(quoted) + (" …" if len(texts) > len(quoted) else "")
    place = str(first) if first == last else f"{first}–{last}"
    return Message("moves.passed_over", lines=place, n=last - first + 1, found=found)


def _says_something(piece: str) -> bool:
    tokens = tokens_of(piece[:200], 0)
    return any(token.kind not in (Kind.OPEN, Kind.CLOSE, Kind.COLON) for token in tokens)
