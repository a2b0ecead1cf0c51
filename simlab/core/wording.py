"""A search's progress and its result in words, the same in the terminal and in the window."""

from simlab.core.language import say
from simlab.core.monitor import Monitor
from simlab.core.results import Result, Status


def describe_progress(monitor: Monitor) -> str:
    result = monitor.result
    if monitor.is_compiling:
        return say("search.compiling")
    if result.length is None:
        return say("search.at_least", states=result.states, low=result.lower_bound)
    return say("search.between", states=result.states, low=result.lower_bound, high=result.length)


def describe_result(result: Result) -> str:
    if result.status is Status.UNSOLVABLE:
        return say("result.unsolvable", reason=result.reason)
    sentences = [say(f"result.{result.status}", n=result.length or 0, low=result.lower_bound)]
    if result.count is not None:
        sentences.append(say("result.count", n=result.count))
    if result.stopped_by:
        sentences.append(say(f"result.stopped_{result.stopped_by}"))
    return " ".join(sentences)
