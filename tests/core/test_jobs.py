"""A search's context, its result in words, and work on threads."""

import threading
from types import SimpleNamespace

import pytest

from simlab.core import context as context_module
from simlab.core.context import SearchContext
from simlab.core.jobs import Job, side_by_side
from simlab.core.language import Message
from simlab.core.moves import Move
from simlab.core.results import Result, Status, Stop
from simlab.core.wording import describe_progress, describe_result


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=100, perf_counter=lambda: clock.now)
    monkeypatch.setattr(context_module, "time", clock)
    return clock


def stop_of(context):
    context.unless_stopped(context.check)
    return context.result.stopped_by


@pytest.mark.parametrize(
    ("findings", "status", "length", "bound"),
    [
        ([3, 2], "unknown", None, 3),
        (["DDD", "DDDD", 2], "solved", 3, 2),
        (["DDD", "DD"], "solved", 2, 0),
        (["DDD", 5], "optimal", 3, 3),
        ([3, "DDD"], "optimal", 3, 3),
        (["DD", 2, "RR"], "optimal", 2, 2),
        ([""], "optimal", 0, 0),
    ],
)
def test_a_result_is_optimal_once_the_bound_meets_the_solution(findings, status, length, bound):
    context = SearchContext()
    for finding in findings:
        if isinstance(finding, int):
            context.raise_bound(finding)
        else:
            context.offer(tuple(map(Move, finding)))
    result = context.result
    assert (result.status, result.length, result.lower_bound) == (status, length, bound)
    assert result.is_proved == (status == "optimal")


def test_a_refutation_is_a_proof_with_a_reason():
    context = SearchContext()
    context.refute(Message("result.stopped_time"))
    assert context.result.is_proved
    assert describe_result(context.result) == "No solution: Time ran out."


def test_a_child_stops_with_its_parent_but_not_the_other_way(clock):
    parent = SearchContext(10)
    hasty, cancelled, patient = parent.child(2), parent.child(), parent.child()
    cancelled.cancel()
    clock.now += 3
    assert list(map(stop_of, (hasty, cancelled, patient, parent))) == [
        *("time", "cancelled", None, None)
    ]
    clock.now += 8
    assert (stop_of(patient), patient.result.seconds) == ("time", 11)
    assert patient.memory is parent.memory


def test_an_attempt_returns_its_value_or_notes_the_lack_of_memory():
    context = SearchContext(memory_limit=1)
    assert context.unless_stopped(lambda: 7) == 7
    assert context.unless_stopped(lambda: context.memory.zeros(10**6, int)) is None
    assert context.result.stopped_by is Stop.MEMORY


def test_progress_in_words():
    context = SearchContext()
    context.report(states=7, lower_bound=1)
    assert describe_progress(context) == "7 states · at least 1 moves"
    context.offer((Move.UP,) * 2)
    assert describe_progress(context) == "7 states · between 1 and 2 moves"
    context.is_slow = True
    assert describe_progress(context).startswith("7 states, slowly")
    context.is_compiling = True
    assert describe_progress(context).startswith("preparing")


@pytest.mark.parametrize(
    ("moves", "fields", "words"),
    [
        ("", {"status": Status.OPTIMAL}, "0 moves, proved shortest."),
        (
            "U",
            {"status": Status.OPTIMAL, "count": 2},
            "1 move, proved shortest. There are 2 optimal solutions.",
        ),
        (
            "UU",
            {"status": Status.SOLVED, "lower_bound": 1, "stopped_by": Stop.TIME},
            "2 moves, not yet proved shortest (at least 1). Time ran out.",
        ),
    ],
)
def test_a_result_in_words(moves, fields, words):
    assert describe_result(Result(moves=tuple(moves), **fields)) == words


def test_a_job_runs_beside_its_owner_and_sees_a_cancellation():
    gate, context = threading.Event(), SearchContext()
    job = Job(lambda own: gate.wait(5) and stop_of(own), context)
    assert (job.context, job.is_done, job.wait(0)) == (context, False, False)
    job.cancel()
    threading.Timer(0.01, gate.set).start()
    assert (job.value(), job.is_done) == ("cancelled", True)


def test_a_job_raises_what_its_work_raised():
    job = Job(lambda context: 1 / context.result.states)
    assert job.wait(5)
    with pytest.raises(ZeroDivisionError):
        job.value()


def test_tasks_run_side_by_side_and_answer_in_order():
    meeting = threading.Barrier(2, timeout=5)
    tasks = [lambda: (meeting.wait(), "a")[1], lambda: (meeting.wait(), "b")[1]]
    assert side_by_side(tasks) == ["a", "b"]


def test_no_task_outlives_a_failure_of_the_first():
    gate, ended = threading.Event(), []

    def fail():
        threading.Timer(0.01, gate.set).start()
        raise KeyError

    with pytest.raises(KeyError):
        side_by_side([fail, lambda: ended.append(gate.wait(5))])
    assert ended == [True]
