"""The moves of a game, and the playback that trails them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import HALL

import simlab
from simlab.core.history import History
from simlab.core.moves import STEPS, Move
from simlab.core.playback import SPEEDS, STEP_SECONDS, Playback

LEVEL = simlab.parse(HALL)
STEP = st.sampled_from(STEPS)
ACTIONS = st.one_of(
    st.tuples(st.just("play"), STEP, st.booleans()),
    st.tuples(st.just("load"), st.lists(STEP, min_size=1, max_size=3), st.booleans()),
    st.tuples(st.just("seek"), st.integers(-1, 6), st.just(False)),
)


@given(st.lists(ACTIONS, max_size=12))
def test_a_history_is_a_list_with_a_position(actions):
    history = History(LEVEL)
    record, position, revision = [], 0, 0
    for name, value, is_helped in actions:
        if name == "seek":
            history.seek(value)
            position = sorted([0, value, len(record)])[1]
        else:
            getattr(history, name)(value, is_helped=is_helped)
            if record[position:]:
                revision += 1
            record[position:] = [(m, is_helped) for m in ([value] if name == "play" else value)]
            if name == "play":
                position += 1
        moves = [move for move, _ in record]
        assert (history.moves, history.position, history.revision) == (moves, position, revision)
        assert history.was_helped == any(helped for _, helped in record[:position])
        assert history.state == simlab.replay(LEVEL, moves[:position])
        assert history.state_at(len(history)) == simlab.replay(LEVEL, moves)


def test_a_forbidden_move_changes_nothing():
    history = History.of(LEVEL, [Move.LEFT])
    with pytest.raises(simlab.MoveError):
        history.play(Move.JUMP_UP)
    assert (history.moves, history.position, history.first_helped) == (["L"], 0, None)


def playback_of(length, position=0, pace=lambda index: 1):
    history = History.of(LEVEL, [Move.DOWN] * length)
    history.seek(position)
    return Playback(history, pace)


def view(playback):
    return playback.shown, playback.history.position, playback.is_playing, playback.is_moving


@pytest.mark.parametrize(
    ("target", "halfway"), [(3, 2.25), (1, 1.5), (2, 2), (4, 4), (0, 0)], ids=str
)
def test_only_a_single_step_is_animated_at_the_pace_of_its_move(target, halfway):
    playback = playback_of(5, 2, [8, 1, 2, 8, 8].__getitem__)
    playback.toggle()
    playback.go_to(target)
    playback.update(STEP_SECONDS / 2)
    assert view(playback) == (pytest.approx(halfway), target, False, halfway != target)
    playback.update(1)
    assert view(playback) == (target, target, False, False)


def test_a_rewind_takes_the_pace_of_the_move_undone_all_the_way():
    playback = playback_of(3, 2, [8, 2, 8].__getitem__)
    playback.go_to(1)
    for shown in (1.75, 1.5):
        playback.update(STEP_SECONDS / 2)
        assert playback.shown == pytest.approx(shown)


def test_playing_runs_ahead_of_the_picture_and_stops_at_the_end():
    playback = playback_of(3, 0, [1, 2, 1].__getitem__)
    playback.toggle()
    for seconds, shown, position in [(0.125, 0.5, 1), (0.125, 1, 1), (0.125, 1.25, 2)]:
        playback.update(seconds)
        assert view(playback) == (shown, position, True, True)
    playback.update(9)
    assert view(playback) == (3, 3, False, False)
    playback.toggle()
    playback.update(1)
    assert view(playback) == (3, 3, False, False)


def test_toggling_pauses_needs_moves_and_cuts_a_rewind_short():
    empty, playback = playback_of(0), playback_of(3, 2)
    empty.toggle()
    empty.update(1)
    assert view(empty) == (0, 0, False, False)
    playback.go_to(1)
    playback.toggle()
    assert view(playback) == (1, 1, True, True)
    playback.toggle()
    assert view(playback) == (1, 1, False, False)


def test_showing_the_last_move_pauses_before_it():
    playback = playback_of(3, 2)
    playback.toggle()
    playback.show_last_move()
    assert view(playback) == (1, 2, False, True)


@pytest.mark.parametrize(
    ("length", "position", "speed"), [(3, 1, 1), (170, 10, 1), (171, 10, 2), (10**5, 1, 384)]
)
def test_a_long_solution_plays_faster(length, position, speed):
    playback = playback_of(length, position)
    playback.show_last_move()
    playback.play_to_end()
    assert (playback.speed, *view(playback)) == (speed, position, position, True, True)


def test_at_the_end_there_is_nothing_to_play():
    playback = playback_of(2, 2)
    playback.play_to_end()
    assert not playback.is_playing


@pytest.mark.parametrize(
    ("steps", "speed", "shown"), [(-9, 0.25, 0.5), (2, 4, 8), (3, 8, 32), (99, SPEEDS[-1], 50)]
)
def test_above_speed_four_all_moves_take_equally_long(steps, speed, shown):
    playback = playback_of(50, 0, lambda index: 2)
    playback.change_speed(steps)
    assert (playback.speed, playback.is_blurred) == (speed, False)
    playback.toggle()
    assert playback.is_blurred == (speed > 4)
    playback.update(1)
    assert playback.shown == shown
