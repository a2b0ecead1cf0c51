"""The searches that run unasked: a level's analysis, and advice for a state."""

import pytest
from manual_jobs import BEST, BRAKES, DETOUR, UNSOLVABLE, found, manual_jobs, moves, proved  # noqa: F401

import simlab
from simlab.app.session.analysis import Analysis
from simlab.app.session.background import JobSlot, modest_context
from simlab.app.session.hints import Hints, find_lost_move
from simlab.core.context import SearchContext, Stopped
from simlab.core.history import History
from simlab.core.results import Result


def test_a_slot_cancels_the_job_it_lets_go_and_hands_a_finished_one_over_once(jobs):
    slot, first, second = JobSlot(), jobs.start(None), jobs.start(None)
    slot.start(first)
    slot.start(second)
    assert (jobs.running, slot.take_finished(), slot.is_busy) == ([second], None, True)
    second.finish(1)
    assert (slot.take_finished(), slot.take_finished(), slot.is_busy) == (second, None, False)


def test_a_modest_search_stops_with_the_whole():
    whole = SearchContext()
    whole.cancel()
    with pytest.raises(Stopped):
        modest_context(whole).check()


@pytest.mark.parametrize(
    ("level", "length", "count"),
    [(BRAKES, 8, 1), (simlab.load("swap"), 5, None), (UNSOLVABLE, None, None)],
)
def test_the_optimum_is_found_and_then_counted(jobs, level, length, count):
    analysis = Analysis(level)
    jobs.settle(analysis.update)
    assert (analysis.result.length, analysis.result.count) == (length, count)
    assert (analysis.is_running, analysis.result.is_proved) == (False, True)


def test_an_unproved_result_ends_the_analysis_and_is_no_optimum(jobs):
    analysis = Analysis(BRAKES)
    analysis.update()
    jobs.running[0].finish(found(BEST))
    assert (analysis.update(), analysis.is_running, analysis.is_optimum(8)) == (True, False, False)
    analysis.learn(proved(BEST))
    assert (analysis.is_optimum(8), analysis.is_optimum(9)) == (True, False)


@pytest.mark.parametrize(
    ("result", "searches"), [(found(BEST), 2), (proved(BEST), 1), (simlab.solve(UNSOLVABLE), 0)]
)
def test_what_is_learnt_is_not_searched_for(jobs, result, searches):
    analysis, count = Analysis(BRAKES), 0
    analysis.learn(result)
    while analysis.is_running:
        analysis.update()
        jobs.running[0].finish()
        count += analysis.update()
    assert count == searches


def test_the_result_that_says_more_is_kept():
    rising = [
        Result(lower_bound=3),
        found(DETOUR),
        found(BEST),
        found(BEST, lower_bound=5),
        proved(BEST),
        proved(BEST, count=1),
    ]
    analysis = Analysis(BRAKES)
    for index, result in enumerate(rising):
        for other in (result, *rising[:index]):
            analysis.learn(other)
            assert analysis.result is result


def test_the_analysis_yields_and_pauses(jobs):
    analysis = Analysis(BRAKES)
    analysis.update()
    (first,) = jobs.running
    analysis.update()
    assert jobs.running == [first]
    analysis.update(must_yield=True)
    assert (jobs.running, analysis.is_running) == ([], True)
    analysis.update()
    analysis.pause()
    analysis.update()
    assert jobs.running == []
    analysis.resume()
    analysis.update()
    assert len(jobs.running) == 1


def test_following_advice_needs_no_search(jobs):
    hints, history = Hints(BRAKES), History.of(BRAKES, moves(BEST))
    hints.update(history.state_at(1))
    hints.update(BRAKES.start)
    (search,) = jobs.running
    assert (hints.update(BRAKES.start), jobs.running) == (False, [search])
    search.finish()
    assert hints.update(BRAKES.start)
    for index in range(len(BEST) + 1):
        hints.update(history.state_at(index))
        advice = hints.advice(history.state_at(index))
        assert (advice.moves, advice.lower_bound) == (moves(BEST[index:]), 8 - index)
    hints.update(None)
    assert jobs.running == []


@pytest.mark.parametrize(("letters", "lost"), [(DETOUR, 2), ("DRDRUDURDD", 6), ("DRDRURDUDD", 8)])
def test_the_move_that_lost_the_optimum(letters, lost):
    history = History.of(BRAKES, moves(letters))
    history.seek(len(letters))
    job = find_lost_move(history, 8)
    job.finish()
    assert job.value() == lost


def test_no_move_is_blamed_without_a_proof():
    job = find_lost_move(History.of(BRAKES, moves(DETOUR)), 8)
    job.cancel()
    job.finish()
    assert (job.value(), job.context.result.stopped_by) == (None, "cancelled")
