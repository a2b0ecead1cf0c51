"""A search's progress and its result in words, the same in the terminal and in the window."""

from collections.abc import Mapping, Sequence

from simlab.core.context import SearchContext
from simlab.core.language import number, translate
from simlab.core.results import Result, Status

# More are summed up, so that a solution's sentence fits on one line.
_MOST_LENGTHS, _MOST_NAMES = 3, 2


def describe_progress(context: SearchContext) -> str:
    result = context.result
    if context.is_compiling:
        return translate("search.compiling")
    if context.is_slow:
        return translate("search.slow", states=result.states)
    if result.length is None:
        return translate("search.at_least", states=result.states, low=result.lower_bound)
    return translate(
        "search.between", states=result.states, low=result.lower_bound, high=result.length
    )


def describe_result(result: Result) -> str:
    if result.status is Status.UNSOLVABLE:
        return translate("result.unsolvable", reason=result.reason)
    length = translate(f"result.{result.status}", n=result.length or 0, low=result.lower_bound)
    return " ".join([length, *_remarks(result)])


def describe_proof(result: Result) -> str:
    """What a result has to add to its solution's sentence."""
    doubt = [] if result.is_proved else [translate("story.unproved", low=result.lower_bound)]
    return " ".join([*doubt, *_remarks(result)])


def _remarks(result: Result) -> list[str]:
    sentences = []
    if result.count is not None:
        sentences.append(translate("result.count", n=result.count))
    if result.stopped_by:
        sentences.append(translate(f"result.stopped_{result.stopped_by}"))
    return sentences


def describe_solution(
    length: int, alone: Sequence[int], falls: Mapping[str, int], *, is_shortest: bool
) -> str:
    """One sentence. `alone` has each walker's own optimum, and `falls` only those who fall."""
    kind = "shortest" if is_shortest else "some"
    if len(alone) > 1:
        moves = translate(f"story.together_{kind}", alone=_describe_alone(alone), n=length)
    else:
        moves = translate(f"story.single_{kind}", n=length)
    if not falls:
        return f"{moves}."
    if len(falls) > _MOST_NAMES:
        return translate("story.many_fall", moves=moves, walkers=len(falls), n=sum(falls.values()))
    clauses = [
        translate("story.falls_twice" if n == 2 else "story.falls", name=name, n=n)
        for name, n in falls.items()
    ]
    return translate("story.with_falls", moves=", ".join([moves, *clauses[:-1]]), last=clauses[-1])


def _describe_alone(lengths: Sequence[int]) -> str:
    if min(lengths) == max(lengths):
        return translate("story.each", n=lengths[0])
    if len(lengths) > _MOST_LENGTHS:
        return translate("story.range", low=min(lengths), high=max(lengths))
    return translate("story.list", others=", ".join(map(number, lengths[:-1])), last=lengths[-1])
