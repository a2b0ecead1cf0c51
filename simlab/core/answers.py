"""Finding the one answer in what a program printed or a pupil typed."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from simlab.core.answer_runs import Run, is_lower_case, runs_in
from simlab.core.answer_tokens import MOVES, Kind, Token, tokens_of
from simlab.core.decoding import read_text, tidy
from simlab.core.errors import MoveError, SimlabError, excerpt
from simlab.core.language import Message
from simlab.core.notation import MAX_MOVES, Reading, read_moves

_BARE = re.compile(r"[UDLR\s,]*+")
_FRAMED = re.compile(r"\s*+[|+#█─-╿](?=.*[-# █─-╿]).*[|+#█─-╿]\s*+")
_UNITS = "moves|steps|züge|zügen|zuege|schritte|schritten|anweisungen|befehle|instructions"
_LENGTH = re.compile(
    rf"(?:length|länge|laenge|{_UNITS})\W{{0,4}}(?:of |von )?(\d{{1,9}})\b(?![.)x×]| ?[x×*(])"
    rf"|\b(\d{{1,9}}) (?:{_UNITS})\b|^[ \t]*+(\d{{1,9}})[ \t]*+$",
    re.IGNORECASE | re.MULTILINE,
)
_SURELY_A_LENGTH = 5


def load_answer(path: Path, notation: str | None = None) -> Reading:
    try:
        text = read_text(path)
        if not tidy(text).strip():
            raise MoveError(Message("file.empty"))
        return read_answer(text, notation)
    except SimlabError as error:
        raise MoveError(error.message, error.line, str(path)) from None


def read_answer(text: str, notation: str | None = None) -> Reading:
    """Raises MoveError rather than choose between two readings."""
    try:
        text = tidy(text)
    except SimlabError as error:
        raise MoveError(error.message) from None
    if _BARE.fullmatch(text):
        part, *others = text.split() or [""]
        is_doubled = len(set(part)) > 1 and len(part) > 3 and set(others) == {part}
        warning = Message("moves.doubled") if is_doubled else None
        return replace(read_moves(text, notation), warning=warning)
    lines = text.split("\n")
    answers = list(_answers(lines))
    if answers and "".join(lines[: answers[0][0].tokens[0].line - 1]).strip():  # Below other words.
        answers[0] = _without_heading(answers[0])
    answers = [runs for runs in answers if runs[0].is_certain or len(runs) > 1] or answers
    if not answers:
        raise _nothing_found(lines, notation)
    first = _read(answers[0], notation)
    for runs in answers[1:]:
        if _read(runs, notation).moves != first.moves:
            one, other = (str(answer[0].tokens[0].line) for answer in (answers[0], runs))
            raise MoveError(Message("moves.two_answers", one=one, other=other))
    stated = [int(match[match.lastindex or 0]) for match in _LENGTH.finditer(text)]
    if stated and len(first.moves) not in stated:
        warning = Message("moves.other_length", stated=stated[0], n=len(first.moves))
        first = replace(first, warning=warning)
    return replace(first, passed_over=_passed_over(lines, answers))


def _answers(lines: list[str]) -> Iterator[list[Run]]:
    """Runs on neighbouring lines are one answer, unless a label begins the next."""
    answer: list[Run] = []
    is_drawn = [False, *(bool(_FRAMED.fullmatch(line)) for line in lines), False]
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        is_in_maze = is_drawn[number] and (is_drawn[number - 1] or is_drawn[number + 1])
        tokens = [] if is_in_maze else tokens_of(line, number)
        runs, kinds = runs_in(tokens), {token.kind for token in tokens}
        if answer and not runs and Kind.ELLIPSIS in kinds and Kind.PROSE not in kinds:
            raise MoveError(Message("moves.abridged"), number)
        if answer and not (runs and _continues(answer[-1], runs[0])):
            yield answer
            answer = []
        for run in runs:
            if answer and run is not runs[0]:
                yield answer
                answer = []
            answer.append(run)
    if answer:
        yield answer


def _without_heading(runs: list[Run]) -> list[Run]:
    """A short first line that is spelt unlike the rest is a name or a class, such as Lu or 7 d."""
    head = [token for token in runs[0].tokens if token.moves]
    rest = [token for run in runs[1:] for token in run.tokens if token.moves]
    if len(head) != 1 or sum(len(token.moves) for token in rest) < _SURELY_A_LENGTH:
        return runs
    is_short = len(head[0].text) < _SURELY_A_LENGTH
    is_unlike = is_lower_case(head[0]) and not any(map(is_lower_case, rest))
    return runs[1:] if is_short and is_unlike else runs


def _continues(last: Run, run: Run) -> bool:
    if not run.label:
        return (last.ends_line or not last.label) and (
            last.is_certain or len(run.tokens[0].moves) < 3
        )
    is_step = not (last.is_certain or run.is_certain)  # As in "Step 2: ←".
    return is_step and re.sub(r"\d", "", last.label) == re.sub(r"\d", "", run.label) != run.label


def _read(runs: list[Run], notation: str | None) -> Reading:
    tokens = _counts_first([token for run in runs for token in run.tokens])
    counts = _repeat_counts(tokens, is_labelled=bool(runs[0].label))
    parts: list[str] = []
    groups: list[tuple[int, int]] = []
    """For each open bracket, where its parts begin and how often they repeat."""
    size = 0
    for index, token in enumerate(tokens):
        if token.kind is Kind.ELLIPSIS:
            raise MoveError(Message("moves.abridged"), token.line)
        if token.kind is Kind.MISTAKE or _is_count_after(tokens, index):
            raise _mistake(token, parts, notation)
        count = counts.get(index - 1, 1)
        if token.kind is Kind.OPEN:
            groups.append((len(parts), count))
        elif token.kind is Kind.CLOSE and groups:
            start, count = groups.pop()
            if count != 1:
                size += (count - 1) * sum(map(len, parts[start:]))
                parts[start:] = parts[start:] * (count if size <= MAX_MOVES else 0)
        elif token.moves:
            parts.append(token.moves if count == 1 else f"{count}{token.moves}")
        if size > MAX_MOVES:
            raise MoveError(Message("moves.too_many", limit=MAX_MOVES), token.line)
    try:
        return read_moves(" ".join(parts), notation)
    except MoveError as error:
        raise MoveError(error.message, tokens[0].line) from None


def _counts_first(tokens: list[Token]) -> list[Token]:
    """Turn "R3 D2" or "right (3), down (2)" round, if every move has its count after it."""
    bare = [token for token in tokens if token.kind not in (Kind.OPEN, Kind.CLOSE)]
    pairs = list(zip(bare[::2], bare[1::2], strict=False))
    is_counted = all(
        len(move.moves) == 1 and count.kind is Kind.NUMBER and move.line == count.line
        for move, count in pairs
    )
    if len(bare) % 2 or len(pairs) < 2 or not is_counted:
        return tokens
    return [replace(token, gap="") for move, count in pairs for token in (count, move)]


def _repeat_counts(tokens: list[Token], *, is_labelled: bool) -> dict[int, int]:
    """Which numbers repeat what follows. The others number the moves, or give their length."""
    counts = {}
    for index, (token, following) in enumerate(pairwise(tokens)):
        if token.kind is not Kind.NUMBER or following.line != token.line:
            continue
        gap = token.gap.strip(" '\"")
        is_glued = not token.gap or (gap != "" and gap[0] in "xX×*mt")
        is_single = (
            len(following.moves) == 1 or following.text == "(" or following.moves[:1] in "jJ"
        )
        is_loose = is_single and gap in ("", ",") and not (is_labelled and index == 0 and gap)
        if (following.moves or following.kind is Kind.OPEN) and (is_glued or is_loose):
            counts[index] = int(token.text[:9])
    loose = [
        index for index in counts if tokens[index].gap.strip(" \t,;") == "" != tokens[index].gap
    ]
    moves = sum(len(token.moves) for token in tokens if token.kind in MOVES)
    lines = {tokens[index].line for index in loose}
    first = counts[loose[0]] if loose else 0
    is_numbered = first < 2 and [counts[i] for i in loose] == list(range(first, first + moves))
    if is_numbered and len(lines) == moves > 2:
        return {}
    return {} if list(counts) == loose == [0] and first == moves >= _SURELY_A_LENGTH else counts


def _is_count_after(tokens: list[Token], index: int) -> bool:
    """As in R3 at the end, which would give every other count to the wrong move."""
    if not index or tokens[index].kind is not Kind.NUMBER:
        return False
    before, following = tokens[index - 1], tokens[index + 1 : index + 2]
    is_last = not following or following[0].line != before.line
    is_attached = before.line == tokens[index].line and before.gap.strip() in ("x", "×", "*")
    is_glued = before.line == tokens[index].line and not before.gap and before.kind is not Kind.OPEN
    is_item = before.line == tokens[index].line and bool(before.moves) and not before.gap.strip()
    return (
        is_attached
        or (is_glued and is_last)
        or (is_item and "," in tokens[index].gap and not is_last)
    )


def _mistake(token: Token, parts: list[str], notation: str | None) -> MoveError:
    good = len(token.text) - len(token.text.lstrip("UDLR")) if token.text.isupper() else 0
    index = len(read_moves(" ".join(parts), notation).moves) + good + 1
    found = excerpt(token.text[max(good - 20, 0) :])
    return MoveError(Message("moves.unknown", found=found, index=index), token.line)


def _nothing_found(lines: list[str], notation: str | None) -> MoveError:
    number, line = next((number, line) for number, line in enumerate(lines, 1) if line.strip())
    tokens = [token for text in lines[:1000] for token in tokens_of(text[:1000], 0)]
    kinds = [token.kind for token in tokens]
    if kinds.count(Kind.CELL) > 1:
        return MoveError(Message("moves.cells", found=excerpt(line)), number)
    if re.search(r"\b[0-4](?:[\s,;]{0,2}[0-4]){3}|\A\W*\d[\d\W]*\Z", "\n".join(lines[:1000])):
        return MoveError(Message("moves.digits", found=excerpt(line)), number)
    if len(tokens) == 1 and tokens[0].text[0] in "UDLR" and tokens[0].text.isupper():
        return _mistake(replace(tokens[0], line=number), [], notation)
    return MoveError(Message("moves.none", found=excerpt(line)), number)


def _passed_over(lines: list[str], answers: list[list[Run]]) -> Message | None:
    runs = [run for answer in answers for run in answer]
    used = {run.tokens[0].line for run in runs}
    labels = [run.label for run in runs if run.label]
    others = [line for number, line in enumerate(lines, 1) if line.strip() and number not in used]
    others += [lines[run.tokens[0].line - 1] for run in runs if not (run.label or run.ends_line)]
    if not (labels or others):
        return None
    first, last = answers[0][0].tokens[0].line, answers[0][-1].tokens[0].line
    quoted = [Message("moves.quoted", words=excerpt(words)) for words in [*labels[:1], *others][:3]]
    found = ", ".join(map(str, quoted)) + " …" * (len(labels[:1]) + len(others) > 3)
    place = str(first) if first == last else f"{first}–{last}"
    return Message("moves.passed_over", lines=place, n=last - first + 1, found=found)
