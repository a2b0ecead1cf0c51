"""A search's progress and its result in words, the same in the terminal and in the window."""

from simlab.core.context import SearchContext
from simlab.core.language import translate
from simlab.core.results import Result, Status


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
    sentences = [translate(f"result.{result.status}", n=result.length or 0, low=result.lower_bound)]
    if result.count is not None:
        sentences.append(translate("result.count", n=result.count))
    if result.stopped_by:
        sentences.append(translate(f"result.stopped_{result.stopped_by}"))
    return " ".join(sentences)
