"""The row of attempts at one level, and carrying one over to an edited level."""

import pytest

import simlab
from simlab.app.session.attempts import AttemptHistory
from simlab.app.storage.attempts import Attempt
from simlab.core.moves import Move

LEVEL = simlab.load("brakes")


def attempt(text):
    """An attempt from its moves, with a bar at the position and a star before the first help."""
    helped = text.replace("|", "").find("*")
    text = text.replace("*", "")
    moves = tuple(map(Move, text.replace("|", "")))
    return Attempt(moves, text.index("|"), None if helped < 0 else helped)


def row(text):
    """The attempts and the index of the current one, which is in brackets."""
    words = text.split()
    current = next(index for index, word in enumerate(words) if "[" in word)
    return [attempt(word.strip("[]")) for word in words], current


def row_of(history):
    return [*history.earlier, history.current, *history.later], len(history.earlier)


@pytest.mark.parametrize(
    ("before", "action", "after"),
    [
        ("[|]", "remember", "[|]"),
        ("R| [D|R]", "remember", "R| D|R [D|R]"),
        ("DR| [D|RD]", "remember", "DR|D [D|RD]"),
        ("[DR|D]", "restart", "DR|D [|DRD]"),
        ("[D*R|DR]", "restart", "D*R| [|D]"),
        ("[D|R*DR]", "restart", "D|R [|DR]"),
        ("R| [D|] U|", "restore_earlier", "[R|] |D U|"),
        ("R| [|]", "restore_earlier", "[R|]"),
        ("*R| [|R]", "restore_earlier", "[*R|]"),
        ("[R|] |D U|", "restore_later", "R| [|D] U|"),
    ],
)
def test_a_leap_keeps_what_was_there(before, action, after):
    history = AttemptHistory(LEVEL, *row(before))
    getattr(history, action)()
    assert row_of(history) == row(after)


@pytest.mark.parametrize(("helped", "forgotten"), [(None, 0), (0, 5), (1, 0)])
def test_a_replayed_answer_is_forgotten_first_and_then_the_oldest(helped, forgotten):
    attempts = [attempt("D" * count + "R|") for count in range(21)]
    attempts[5] = attempts[5]._replace(first_helped=helped)
    history = AttemptHistory(LEVEL, attempts, 20)
    history.remember()
    del attempts[forgotten]
    assert history.earlier == attempts


@pytest.mark.parametrize(
    ("before", "replayed", "after"),
    [
        ("[R|]", "D*RD|R", "R| [D*RD|]"),
        ("[D|R]", "D|R", "[D|R]"),
        ("[|]", "DRDRURDDUU|", "[DRDRURDD|]"),
    ],
)
def test_an_attempt_is_replayed_up_to_its_position_or_the_goal(before, replayed, after):
    history = AttemptHistory(LEVEL, *row(before))
    history.carry_over(attempt(replayed))
    assert row_of(history) == row(after)


def test_a_replay_ends_at_an_illegal_move():
    history = AttemptHistory(LEVEL)
    history.carry_over(Attempt(tuple(map(Move, ["D", "JD", "R"])), 3))
    assert history.current == attempt("D|")
