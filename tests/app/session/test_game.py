"""A game without a window: moves, playback, hints and the solver."""

from dataclasses import replace

import pytest
from manual_jobs import BEST, BRAKES, DETOUR, found, game_after, manual_jobs, moves, proved  # noqa: F401

import simlab
from simlab.core.history import History
from simlab.core.language import NO_TEXT
from simlab.core.moves import Move
from simlab.core.results import Result
from simlab.drawing.renderers import renderer_for
from simlab.drawing.story import Story

PITS = simlab.load("take-the-fall")


def line(game):
    """The moves, with a bar at the position."""
    letters, position = "".join(game.history.moves), game.history.position
    return f"{letters[:position]}|{letters[position:]}"


def earlier(game):
    return [("".join(attempt.moves), attempt.position) for attempt in game.history.earlier]


def messages(game):
    names = ("notice", "bump", "wants_hint", "is_reading_hint")
    return {name for name in names if getattr(game, name)}


def searching(letters="", provisional=None):
    game = game_after(letters)
    game.solve()
    if provisional:
        game.search.context.report(moves=moves(provisional))
        game.update(0)
    return game


@pytest.fixture
def slow_search(monkeypatch):
    monkeypatch.setattr("simlab.app.session.game._FIRST_LOOK_SECONDS", -1)


def test_a_new_game_has_a_clear_board_and_no_messages():
    game = game_after()
    assert (game.has_optimum, game.shows_whole_trail, messages(game)) == (True, False, set())


def test_a_move_is_animated_and_announced_once():
    cues = []
    game = game_after("DR", on_move=cues.append)
    game.play(Move.DOWN)
    assert (line(game), game.playback.shown) == ("DRD|", 2)
    game.update(9)
    game.update(9)
    game.undo()
    game.update(9)
    assert cues == ["step", "step", "bump"]


@pytest.mark.parametrize(
    ("is_playing", "speed", "cues"), [(True, 1, ["step"]), (True, 2, []), (False, 2, ["step"])]
)
def test_fast_playback_is_silent(is_playing, speed, cues):
    heard = []
    game = game_after(on_move=heard.append)
    game.watch(moves(BEST))
    game.playback.speed = speed
    if not is_playing:
        game.redo()
    game.update(0.01)
    assert heard == cues


def test_a_key_that_moves_nobody_is_shown_but_not_recorded(jobs):
    cues = []
    game = game_after(on_move=cues.append)
    jobs.settle(lambda: game.update(0))
    game.play(Move.UP)
    assert (line(game), cues, game.moment.move) == ("|", ["bump"], "U")
    assert game.update(0.01)
    assert 0 < game.moment.fraction < 1
    game.update(9)
    assert (game.update(9), game.moment.move) == (False, None)


def test_a_bump_stops_the_playback():
    game = game_after()
    game.watch(moves(BEST))
    game.play(Move.UP)
    assert not game.playback.is_playing


def test_an_illegal_move_gets_a_notice_and_a_solved_level_takes_none():
    game = game_after()
    game.play(Move("JD"))
    assert (line(game), str(game.notice)) == ("|", "This level has no jumps.")
    assert line(game_after(BEST + "UL")) == BEST + "|"


@pytest.mark.parametrize(
    ("act", "left"),
    [
        (lambda game: game.play(Move.DOWN), set()),
        (lambda game: game.pause(), set()),
        (lambda game: game.restart(), set()),
        (lambda game: game.solve(), set()),
        (lambda game: game.play(Move.UP), {"bump", "wants_hint"}),
        (lambda game: game.toggle_playback(), {"notice", "wants_hint"}),
        (lambda game: game.ask_for_hint(), {"is_reading_hint"}),
        (lambda game: game.undo(), set()),
    ],
)
def test_what_clears_which_message(act, left):
    game = game_after("DR")
    game.restart()
    game.play(Move.UP)
    game.play(Move("JD"))
    game.wants_hint = game.is_reading_hint = True
    act(game)
    assert messages(game) == left


@pytest.mark.parametrize(
    ("steps", "expected", "is_whole"),
    [
        ("undo", "DR|D", False),
        ("undo undo redo", "DR|D", False),
        ("restart", "|DRD", False),
        ("restart undo", "DRD|", False),
        ("rewind", "D|RD", True),
        ("rewind up", "DU|", False),
        ("rewind restart", "|DRD", False),
        ("rewind up undo undo undo", "DRD|", False),
        ("rewind up undo undo undo redo", "|DU", False),
        ("toggle_playback", "|DRD", True),
        ("undo toggle_playback toggle_playback", "DR|D", True),
        ("watch pause", "|DU", True),
        ("watch undo", "DRD|", True),
    ],
)
def test_moving_through_the_history(steps, expected, is_whole):
    game = game_after("DRD")
    special = {
        "rewind": lambda: game.go_to(1),
        "up": lambda: game.play(Move.UP),
        "watch": lambda: game.watch(moves("DU")),
    }
    for step in steps.split():
        (special.get(step) or getattr(game, step))()
    assert (line(game), game.shows_whole_trail) == (expected, is_whole)
    assert game.playback.is_playing == (steps == "toggle_playback")


def test_pausing_during_the_last_move_does_not_rewind():
    game = game_after()
    game.watch(moves("D"))
    game.update(0.01)
    game.toggle_playback()
    assert (line(game), game.playback.is_playing) == ("D|", False)


def test_the_whole_trail_shows_in_a_win_and_in_playback():
    assert game_after(BEST).shows_whole_trail
    game = game_after("D")
    game.playback.toggle()
    assert game.shows_whole_trail


def test_the_trail_follows_the_history():
    game = game_after("DR")
    trail = game.trail
    before = len(trail.layout(0, 2, 50).strokes)
    game.play(Move.DOWN)
    assert (game.trail is trail, len(trail.layout(0, 3, 50).strokes)) == (True, before + 1)
    game.undo()
    game.play(Move.LEFT)
    assert game.trail is not trail


@pytest.mark.parametrize(
    ("letters", "known", "length"),
    [("D", "", 12), ("DU" * 6, "", 12), ("DU" * 7, "", 18), ("D", "D" * 20, 20), (BEST, "", 8)],
)
def test_the_gradient_grows_in_leaps(letters, known, length):
    game = game_after(letters)
    if known:
        game.analysis.learn(found(known))
    assert game.gradient_length == length


def test_the_written_hint_comes_first_and_only_a_followed_one_is_help(jobs):
    game = game_after()
    game.ask_for_hint()
    assert (game.has_read_hint, messages(game)) == (True, {"is_reading_hint"})
    game.play(Move.DOWN)
    game.ask_for_hint()
    assert (game.hint, game.history.was_helped) == (None, False)
    jobs.settle(lambda: game.update(9))
    assert game.hint == "R"
    game.play(Move.RIGHT)
    assert (game.hint, game.history.first_helped) == (None, 1)


def test_a_hint_for_a_hopeless_state_is_no_move(jobs):
    game = game_after(level=replace(BRAKES, hint=NO_TEXT))
    jobs.settle(lambda: game.update(0))
    game.ask_for_hint()
    game.update(0)
    jobs.running[0].finish(Result())
    assert (game.update(0), game.wants_hint, game.hint) == (True, True, None)


def test_tracking_is_help_and_rests_during_playback(jobs):
    game = game_after()
    jobs.settle(lambda: game.update(0))
    game.is_tracking = True
    game.play(Move.DOWN)
    game.update(0)
    assert (game.history.was_helped, len(jobs.running)) == (True, 1)
    game.toggle_playback()
    assert (game.update(0), jobs.running) == (True, [])


def test_each_finished_job_changes_the_picture(jobs):
    game = game_after()
    assert not game.update(0)
    changes = []
    while jobs.running:
        jobs.running[0].finish()
        changes += [game.update(0), game.update(0)]
    assert changes == [True, False] * 3
    assert (bool(game.overlays), game.analysis.result.count) == (True, 1)


def test_a_known_optimum_is_played_without_a_search():
    game = game_after("DU")
    game.analysis.learn(proved(BEST))
    game.solve()
    assert (line(game), game.search, game.playback.is_playing) == ("DU|" + BEST, None, True)
    assert (game.history.first_helped, game.gradient_length, earlier(game)) == (2, 10, [])
    game.pause()
    game.cancel()
    assert (game.request.position, game.shows_whole_trail, game.notice) == (2, True, None)


@pytest.mark.parametrize(("letters", "learnt"), [("", 8), ("DR", None)])
def test_a_search_holds_up_the_analysis_and_is_then_played(letters, learnt):
    game = searching(letters)
    assert (game.update(0), game.analysis.is_running, line(game)) == (True, False, letters + "|")
    game.search.finish()
    game.update(0)
    assert (line(game).replace("|", ""), game.playback.is_playing) == (BEST, True)
    assert (game.analysis.is_running, game.analysis.result.length) == (True, learnt)


def test_solving_from_elsewhere_searches_and_keeps_the_undone_moves():
    game = game_after("DRD")
    game.analysis.learn(proved(BEST))
    game.undo()
    game.solve()
    assert (earlier(game), bool(game.search)) == ([("DRD", 3)], True)


@pytest.mark.parametrize(
    "act",
    [
        lambda game: game.play(Move.DOWN),
        lambda game: game.restart(),
        lambda game: game.undo(),
        lambda game: game.watch(moves("D")),
        lambda game: game.release(),
    ],
)
def test_what_drops_a_solution_on_show(act, slow_search):
    game = game_after("DR")
    game.restart()
    game.solve()
    search = game.search
    search.context.report(moves=moves(DETOUR))
    game.update(0)
    act(game)
    assert (game.request, game.search, search.is_cancelled) == (None, None, True)


def test_pausing_drops_a_request_that_shows_nothing():
    for has_failed in (False, True):
        game = searching()
        if has_failed:
            game.search.finish(Result())
            game.update(0)
        assert game.request
        game.pause()
        assert (game.request, game.search, game.analysis.is_running) == (None, None, True)


@pytest.mark.parametrize("provisional", [None, DETOUR])
def test_cancelling_keeps_only_a_solution_on_show(provisional, slow_search):
    game = searching(provisional=provisional)
    game.update(0)
    game.cancel()
    assert (game.search, str(game.notice)) == (None, "The search was cancelled.")
    assert (bool(game.request), game.analysis.is_running) == (bool(provisional), True)


def test_stopping_shows_the_best_solution_so_far(slow_search):
    game = searching(provisional=DETOUR)
    game.search.context.report(moves=moves(BEST), lower_bound=7)
    game.cancel()
    assert (line(game), game.request.result.lower_bound) == (f"|{BEST}", 7)
    assert game.analysis.result.length == len(BEST)


@pytest.mark.parametrize(("letters", "shown"), [("", f"|{BEST}"), ("D", f"D|{DETOUR}")])
def test_a_new_search_from_the_start_shows_nothing_worse_than_is_known(letters, shown, slow_search):
    game = game_after(letters)
    game.analysis.learn(found(BEST))
    game.solve()
    game.search.context.report(moves=moves(DETOUR))
    game.update(0)
    assert line(game) == shown
    game.search.finish(found(DETOUR))
    game.update(0)
    assert line(game) == shown


def test_a_quick_search_shows_nothing_provisional(monkeypatch):
    monkeypatch.setattr("simlab.app.session.game._FIRST_LOOK_SECONDS", 1e9)
    assert line(searching(provisional=DETOUR)) == "|"


@pytest.mark.parametrize(("final", "revisions"), [(BEST, 1), (DETOUR, 0)])
def test_a_shorter_solution_takes_over_at_the_same_move(final, revisions, slow_search):
    game = searching(provisional=DETOUR)
    game.search.context.report(moves=moves(BEST))
    game.go_to(2)
    game.redo()
    game.update(0)
    assert line(game) == "DUD|RDRURDD"
    game.search.finish(proved(final))
    game.update(0)
    assert (line(game), game.history.revision) == (f"{final[:3]}|{final[3:]}", revisions)
    assert (game.playback.shown, game.playback.is_playing) == (2 + revisions, False)


def test_a_solution_ends_a_bump():
    game = searching()
    game.play(Move.UP)
    game.search.finish()
    game.update(0)
    assert game.bump is None


def test_releasing_stops_every_job(jobs):
    game = game_after()
    game.wants_hint = True
    game.update(0)
    assert len(jobs.running) == 3
    game.release()
    assert jobs.running == []


def test_the_falls_are_shown_in_turn():
    game = game_after(level=PITS)
    game.watch(moves("RDUR"))
    game.pause()
    assert (game.update(0), game.story.fall_after(1)) == (True, 3)
    seen = []
    for _ in range(3):
        game.show_next_fall()
        seen.append((game.playback.shown, game.history.position))
    assert seen == [(0, 1), (3, 4), (0, 1)]
    game = game_after("D")
    game.show_next_fall()
    assert str(game.notice) == "Nobody falls in these moves."


def test_falls_are_sought_anew_when_the_moves_change():
    history = History.of(PITS, moves("DUR"))
    story = Story(renderer_for(PITS), history)
    assert [story.update(seconds) for seconds in (0, 9, 9)] == [False, True, False]
    history.load(moves("RD"), is_helped=False)
    assert (story.update(9), story.fall_after(1), story.update(0)) == (True, 0, False)


@pytest.mark.parametrize("is_cancelled", [False, True])
def test_own_moves_and_the_search_make_a_best_known_total(is_cancelled, slow_search):
    game = game_after("DR")
    game.analysis.learn(found(DETOUR))
    game.solve()
    game.search.context.report(moves=moves(BEST[2:]))
    game.update(0)
    if is_cancelled:
        game.cancel()
    assert game.analysis.result.moves == moves(BEST)


def test_an_own_win_can_be_the_best_known():
    game = game_after(BEST[:-1])
    game.analysis.learn(found(DETOUR, lower_bound=6))
    game.play(moves(BEST)[-1])
    assert game.analysis.result == found(BEST, lower_bound=6)
