"""The caption, the status and the score of a game."""

from dataclasses import replace
from types import SimpleNamespace

import pytest
from manual_jobs import BEST, BRAKES, DETOUR, found, game_after, manual_jobs, moves, proved  # noqa: F401

import simlab
from simlab.app.session.analysis import Analysis
from simlab.app.session.game import Request
from simlab.app.session.narration import (
    caption_of,
    describe_both,
    describe_warnings,
    score_of,
    status_of,
)
from simlab.app.storage.progress import Best
from simlab.core.errors import LevelWarning, MoveError
from simlab.core.language import Message
from simlab.core.results import Result, Status

NOTICE = Message("play.no_falls")
REFUTED = Result(status=Status.UNSOLVABLE, reason="Why.")
OVERLAYS = SimpleNamespace(cause=lambda: "Cause.")
UNKNOWN = "No solution was found, and none was ruled out."
MINE = Best(False, 10, True, DETOUR)
HINT, NOTE = f"Hint: {BRAKES.hint}", str(BRAKES.note)


def game_with(letters, *, known=None, advice=None, is_searching=False, **attributes):
    game = game_after(letters)
    if is_searching:
        game.solve()
        game.search.context.report(lower_bound=3, states=7)
    game.analysis.result = known or Result()
    game.hints.advice = {game.history.state: advice}.get
    vars(game).update(attributes)
    return game


@pytest.mark.parametrize(
    ("letters", "facts", "words", "is_bad"),
    [
        ("", {}, NOTE, False),
        ("D", {}, "", False),
        ("DRD", {}, "A wall holds Anton back.", False),
        ("U", {}, "Walls hold Anton and Bea back.", False),
        (BEST, {}, "Solved!", False),
        ("", {"is_reading_hint": True}, HINT, False),
        ("", {"is_reading_hint": True, "notice": NOTICE}, str(NOTICE), False),
        ("", {"notice": MoveError(NOTICE)}, str(NOTICE), True),
        ("", {"wants_hint": True}, "Thinking …", False),
        (
            "",
            {"wants_hint": True, "advice": proved("D")},
            "Hint: Move down. That is the last move.",
            False,
        ),
        ("", {"wants_hint": True, "advice": REFUTED}, "No solution: Why.", True),
        (
            "D",
            {"request": Request(1, REFUTED)},
            "No solution from here: Why. Undo or restart.",
            True,
        ),
        ("D", {"request": Request(1, REFUTED), "known": REFUTED}, "No solution: Why.", True),
        ("D", {"request": Request(1, Result()), "overlays": OVERLAYS}, UNKNOWN, True),
        ("D", {"request": Request(1, proved("R"))}, "", False),
        ("", {"known": REFUTED, "overlays": OVERLAYS}, "No solution: Why. Cause.", True),
    ],
)
def test_the_caption(letters, facts, words, is_bad):
    assert caption_of(game_with(letters, **facts), "Go.") == (words, is_bad)


def test_a_prompt_stands_in_for_a_note():
    assert caption_of(game_after(level=simlab.load("take-the-fall")), "Go.") == ("Go.", False)


def test_a_dead_end_is_bad_news(monkeypatch):
    game = game_after("D")
    monkeypatch.setattr(type(game.renderer), "dead_end", lambda *_: NOTICE)
    assert caption_of(game) == (str(NOTICE), True)


def test_blurred_playback_has_no_captions():
    game = game_after("DRD")
    game.playback.is_playing, game.playback.speed = True, 64
    assert caption_of(game) == ("", False)


@pytest.mark.parametrize(
    ("letters", "facts", "words"),
    [
        ("", {}, "Your best: 10 moves"),
        (BEST, {}, "Your best: 10 moves"),
        ("D", {}, ""),
        ("", {"has_optimum": False}, ""),
        ("", {"is_reading_hint": True}, ""),
        ("D", {"has_read_hint": True}, HINT),
        (BEST, {"has_read_hint": True, "is_tracking": True}, "Your best: 10 moves"),
        ("", {"is_searching": True}, "Searching: 7 states · at least 3 moves. Esc stops."),
        (
            "",
            {"is_searching": True, "request": Request(0, found(DETOUR))},
            "Not yet proved shortest: this route has 10 moves, and none has fewer than 3. "
            "Searching: 7 states. Esc stops.",
        ),
        ("D", {"request": Request(1)}, ""),
        ("D", {"request": Request(1, REFUTED)}, ""),
        ("", {"request": Request(0, proved(BEST)), "has_optimum": False}, "8 moves."),
        ("D", {"request": Request(1, proved("RD"))}, "After move 1: 2 moves, proved shortest."),
        ("", {"request": Request(0, proved(BEST))}, "8 moves, proved shortest."),
        (
            "",
            {"request": Request(0, proved(BEST)), "known": proved(BEST, count=1)},
            "8 moves, proved shortest. It is the only optimal solution.",
        ),
    ],
)
def test_the_status(letters, facts, words):
    assert status_of(game_with(letters, **facts), MINE) == words


def test_the_status_marks_help_and_needs_no_best():
    assert status_of(game_after(), MINE._replace(was_helped=True)).endswith("moves, with help")
    assert status_of(game_after(), None) == ""


@pytest.mark.parametrize(
    ("advice", "facts", "words"),
    [
        (None, {}, "Thinking …"),
        (Result(), {}, UNKNOWN),
        (REFUTED, {}, "× It can no longer be solved. Undo or restart."),
        (proved("D" * 7), {}, "✓ The optimum is still within reach."),
        (proved("D" * 9), {}, "× The optimum is out of reach: 10 moves at best now."),
        (found("D" * 9), {}, "It can still be solved, in 10 moves altogether."),
        (proved("D" * 7), {"known": found(BEST)}, "It can still be solved, in 8 moves altogether."),
        (proved("D" * 7), {"has_optimum": False}, "It can still be solved, in 8 moves altogether."),
    ],
)
def test_the_outlook_claims_only_what_is_proved(advice, facts, words):
    game = game_with("D", is_tracking=True, advice=advice, **{"known": proved(BEST), **facts})
    assert status_of(game, None) == words


@pytest.mark.parametrize(
    ("facts", "best"),
    [
        ({}, "best possible …"),
        ({"known": proved(BEST)}, "best possible 8"),
        ({"known": found(DETOUR)}, "best known 10"),
        ({"known": found(DETOUR), "is_searching": True}, "best possible …"),
        ({"known": proved(BEST), "is_searching": True}, "best possible 8"),
        ({"known": REFUTED, "has_optimum": False}, "no solution"),
        ({"known": proved(BEST), "has_optimum": False}, None),
    ],
)
def test_the_score(facts, best):
    assert score_of(game_with("D", **facts)) == (f"Moves 1  ·  {best}" if best else "Moves 1")


def test_an_analysis_that_has_given_up_promises_nothing():
    game = game_after()
    game.analysis.pause()
    assert score_of(game) == "Moves 0"


def test_the_optima_with_and_without_pits():
    words = describe_both(game_with("", known=proved(BEST)), Analysis(BRAKES))
    assert words == "With pits: best possible …  ·  Without: best possible 8"


def test_a_few_warnings_are_told_without_their_folder():
    warning = LevelWarning(NOTICE, 1, "folder/a.yaml")
    assert describe_warnings([warning] * 5) == " ".join(
        [str(replace(warning, source="a.yaml"))] * 3
    )


def test_cancelling_is_no_error_and_gives_way_to_the_solution(monkeypatch):
    monkeypatch.setattr("simlab.app.session.game._FIRST_LOOK_SECONDS", -1)
    game = game_after()
    game.solve()
    game.search.context.report(moves=moves(BEST))
    game.update(0)
    game.cancel()
    assert caption_of(game) == ("The search was cancelled.", False)
    for _ in range(99):
        game.update(0.1)
    assert caption_of(game) == ("Solved!", False)
