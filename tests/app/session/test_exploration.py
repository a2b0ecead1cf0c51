"""The state map's clock, its recordings, and the sentence under it."""

from dataclasses import replace

import pytest
from manual_jobs import BEST, BRAKES, UNSOLVABLE, manual_jobs, moves  # noqa: F401
from support import generated

from simlab.app.session.exploration import RACE, STATES, Exploration
from simlab.app.session.map_narration import name_of, remarks_of, sentence_of
from simlab.core.language import translate
from simlab.core.results import Result, Status, Stop
from simlab.labyrinth.level import State

LARGE = generated(1, (12, 12), loops=0.2)
"""Its searches are too large to be stepped through state by state."""


@pytest.fixture
def explore(jobs):
    def explore(view=STATES, level=BRAKES, time=None):
        exploration = Exploration(level, level.start)
        exploration.show(view)
        jobs.settle(lambda: exploration.update(0))
        if time is not None:
            exploration.time = time
        return exploration

    return explore


def test_the_map_comes_from_a_job_that_shows_its_progress(jobs):
    exploration = Exploration(BRAKES, BRAKES.start)
    assert [exploration.update(0.06) for _ in range(4)] == [False, True, False, True]
    assert (sentence_of(exploration), remarks_of(exploration)) == ("Laying out the states …", [])
    exploration.point_at((1, 1))
    jobs.running[0].finish()
    assert [exploration.update(0), exploration.update(9)] == [True, False]
    assert (exploration.optimum.moves, exploration.state) == (moves(BEST), BRAKES.start)


def test_a_level_that_is_too_large_records_nothing(jobs):
    exploration = Exploration(BRAKES, BRAKES.start)
    exploration.show("bfs")
    exploration.release()
    exploration.update(0)
    assert (jobs.running, sentence_of(exploration)) == ([], translate("map.too_large"))


def test_an_unexpected_error_is_raised(jobs):
    exploration = Exploration(BRAKES, BRAKES.start)
    jobs.running[0].finish(ZeroDivisionError())
    with pytest.raises(ZeroDivisionError):
        exploration.update(0)


def test_only_a_proved_solution_is_the_optimum(explore, monkeypatch):
    assert not explore(level=UNSOLVABLE).has_optimum
    unproved = Result(status=Status.SOLVED, moves=moves(BEST))
    monkeypatch.setattr("simlab.app.session.exploration.solve", lambda *_: unproved)
    assert not explore().has_optimum


@pytest.mark.parametrize(
    ("view", "hides", "shows"), [(STATES, False, True), (STATES, True, False), ("bfs", True, True)]
)
def test_the_optimum_can_be_hidden_until_a_search_finds_it(explore, view, hides, shows):
    exploration = explore(view)
    exploration.hides_optimum = hides
    assert exploration.has_optimum == shows


@pytest.mark.parametrize(
    ("view", "level", "recorded"),
    [
        (STATES, BRAKES, []),
        ("astar", BRAKES, ["astar"]),
        ("bidirectional", BRAKES, ["bidirectional", "bfs"]),
        ("bidirectional", LARGE, ["bidirectional"]),
        (RACE, BRAKES, ["pruned", "astar", "manhattan", "bidirectional", "bfs"]),
    ],
)
def test_only_what_a_view_needs_is_recorded(explore, view, level, recorded):
    assert list(explore(view, level).recordings) == recorded


@pytest.mark.parametrize(("view", "kept"), [(RACE, ["astar", "bfs"]), (STATES, ["astar"])])
def test_an_unfinished_recording_goes_on_only_while_it_is_shown(explore, jobs, view, kept):
    exploration = explore("astar", time=5)
    exploration.show("bfs")
    assert sentence_of(exploration) == "Laying out the states …"
    exploration.update(0)
    assert sentence_of(exploration) == "Breadth-first search is running: 0 states so far …"
    exploration.show(view)
    exploration.update(0)
    assert (list(exploration.recordings), len(jobs.running)) == (kept, len(kept) - 1)
    assert (exploration.time, exploration.is_playing) == (0, view == RACE)


def test_a_race_is_seen_live_only_if_it_takes_long(explore):
    exploration = explore("astar")
    astar = exploration.shown[0]
    exploration.update(99)
    exploration.run_between(0, 0)
    exploration.show(RACE)
    assert [exploration.update(0), exploration.time_of(astar)] == [False, 0]
    exploration.update(3)
    assert (exploration.time, exploration.time_of(astar), exploration.winners) == (0, 9, [])
    exploration.run_between(4, 6)
    assert exploration.time_of(astar) == 4
    exploration.time = 9
    assert not (exploration.has_finished(astar) or exploration.is_over)
    exploration.show("bfs")
    assert exploration.time_of(astar) == 9


def test_a_small_search_plays_at_a_pace_that_can_be_followed(explore):
    exploration = explore("astar")
    (astar,) = exploration.shown
    assert exploration.update(1.25)
    assert (exploration.time_of(astar), exploration.share) == (4.5, 0.5)
    assert not exploration.has_finished(astar)
    exploration.toggle()
    assert (exploration.update(9), exploration.time) == (False, 4.5)
    exploration.toggle()
    exploration.update(9)
    assert (exploration.has_finished(astar), exploration.is_playing) == (True, False)
    exploration.toggle()
    assert (exploration.time, exploration.is_playing) == (0, True)


def test_a_leg_plays_between_its_ends(explore):
    exploration = explore("astar")
    exploration.run_between(2, 5)
    exploration.update(1)
    assert exploration.time == pytest.approx(3.5)
    exploration.update(9)
    assert (exploration.time, exploration.is_playing) == (5, False)
    exploration.run_between(5, 99)
    exploration.run_between(5, 5)
    assert not exploration.is_playing


@pytest.mark.parametrize(("fewest", "time"), [(9, 26), (1, 6.5)])
def test_the_clock_starts_slowly_if_one_racer_is_far_ahead(explore, fewest, time):
    exploration = explore(RACE)
    exploration.recordings["astar"].states = fewest
    exploration.go_to(0.5)
    assert (exploration.time, exploration.is_playing) == (time, False)
    assert exploration.share == pytest.approx(0.5)


@pytest.mark.parametrize(
    ("view", "level", "time", "steps", "then"),
    [
        ("bfs", BRAKES, 3.5, 1, 4),
        ("bfs", BRAKES, 0, -1, 0),
        ("bfs", BRAKES, 49, 1, 49),
        ("bfs", LARGE, 5, 1, 9),
        ("bfs", LARGE, 5, -1, 3),
        ("bfs", LARGE, 0, -1, 0),
        (RACE, LARGE, 0, 1, 18164 / 60),
    ],
)
def test_a_step_is_a_state_or_a_layer(explore, view, level, time, steps, then):
    exploration = explore(view, level, time)
    exploration.step(steps)
    assert (exploration.time, exploration.is_playing) == (pytest.approx(then), False)


def test_the_cursor_stays_on_the_map(explore):
    exploration = explore()
    for square, name in (((99, 99), "(9 | 12)"), ((-1, -1), "(1 | 1)"), ((2, 4), "(3 | 5)")):
        exploration.point_at(square)
        assert name_of(exploration.map, exploration.state) == name
    assert (
        sentence_of(exploration) == "This square is one state: Anton on cell 3 and Bea on cell 5."
    )
    assert name_of(exploration.map, State(((0, 2), (0, 0)), 0)) == "(– | 1)"


@pytest.mark.parametrize(
    ("view", "time", "made"),
    [("astar", 0, 0), ("astar", 3, 2), ("bfs", 49, 8), ("bidirectional", 35, 6), (RACE, 52, 0)],
)
def test_the_walkers_follow_the_search(explore, view, time, made):
    exploration = explore(view, time=time)
    exploration.follow_search()
    assert exploration.map.square_of(exploration.state) == exploration.optimum.squares[made]


def test_only_a_small_search_has_a_queue(explore):
    assert explore("bfs", LARGE, 3).queue is None
    exploration = explore("astar", time=3)
    assert exploration.queue is exploration.queue
    exploration.time = 4
    assert exploration.queue.current.moves == 3


@pytest.mark.parametrize(
    ("view", "level", "time", "key", "values"),
    [
        ("bfs", BRAKES, 0, "map.about_bfs", {}),
        ("bfs", BRAKES, 3, "map.forward", {"n": 2}),
        ("bfs", BRAKES, 49, "map.arrived", {"n": 8, "states": 49}),
        ("bidirectional", BRAKES, 2, "map.backward", {"n": 0}),
        (
            "bidirectional",
            BRAKES,
            35,
            "map.met",
            {"forward": 6, "backward": 2, "n": 8, "states": 35},
        ),
        ("astar", BRAKES, 3, "map.best_first", {"moves": 2, "estimate": 5, "total": 7}),
        ("astar", LARGE, 3, "map.best_layer", {"total": 29}),
        ("pruned", BRAKES, 3, "map.guessing", {}),
        ("pruned", LARGE, 2342, "map.pruning", {}),
        ("pruned", BRAKES, 52, "map.proved", {"n": 8, "states": 52}),
        (RACE, BRAKES, 8, "map.racing", {}),
        (RACE, BRAKES, 9, "map.winner", {"name": "A*, exact distances", "n": 9}),
        (RACE, UNSOLVABLE, 0, "result.unsolvable", {"reason": "Anton is cut off from the goal."}),
    ],
)
def test_the_sentence_on_a_search(explore, view, level, time, key, values):
    assert sentence_of(explore(view, level, time)) == translate(key, **values)


def test_the_sentence_on_searches_that_fail(explore):
    exploration = explore(RACE, time=52)
    recordings = exploration.recordings
    recordings["astar"].result = Result(stopped_by=Stop.TIME)
    recordings["manhattan"].result = Result(status=Status.UNSOLVABLE, reason="Why.")
    assert sentence_of(exploration) == (
        "No solution: Why. Fewest states of those that finished: A*, Manhattan, with 13."
    )
    for recording in recordings.values():
        recording.result = Result(stopped_by=Stop.TIME)
    assert sentence_of(exploration) == translate("map.no_winner")
    exploration.view = "bfs"
    assert sentence_of(exploration) == translate("map.gave_up", why="Time ran out.")


@pytest.mark.parametrize(
    ("level", "sentence", "remarks"),
    [
        (generated(1, (3, 3), loops=1), "state", []),
        (generated(1, (3, 3), loops=1, mazes=1), "lone_state", []),
        (generated(1, (3, 3), loops=1, mazes=3), "square", ["only_pair"]),
        (generated(1, (3, 3), loops=1, jumps=1), "square", ["no_jumps"]),
        (BRAKES, "state", ["no_number"]),
        (LARGE, "state", []),
    ],
)
def test_the_remarks_say_what_a_square_hides(explore, level, sentence, remarks):
    exploration = explore(level=level)
    values = {"one": "Anton", "other": "Bea", "x": 1, "y": 1}
    assert sentence_of(exploration) == translate(f"map.{sentence}", **values)
    assert remarks_of(exploration) == [translate(f"map.{key}", **values) for key in remarks]


def test_the_remarks_on_a_search_and_on_a_binned_map(explore):
    assert remarks_of(explore("bfs")) == []
    wide = generated(1, (30, 30), loops=0.5)
    assert remarks_of(explore(level=wide))[0].endswith("the outermost are drawn wider.")
    narrow = replace(wide, mazes=(wide.mazes[0], LARGE.mazes[1]))
    assert remarks_of(explore(level=narrow)) == ["Each dot holds about 4 squares."]
