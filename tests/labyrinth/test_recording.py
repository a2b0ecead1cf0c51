"""Searches written down on the state map, and their queues."""

from dataclasses import replace

import numpy as np
import pytest
from exact import map_of, recorded
from hypothesis import given, settings
from oracle import levels, shortest
from support import generated

import simlab
from simlab.core.context import SearchContext
from simlab.labyrinth.editing import empty_maze
from simlab.labyrinth.level import Labyrinths, State
from simlab.labyrinth.recording import NEVER, SEARCHES, Recording, winners_of
from simlab.labyrinth.search.observer import Phase
from simlab.labyrinth.search.solver import solve
from simlab.labyrinth.waiting import queue_at

CORRIDORS = Labyrinths((empty_maze(3, 1), empty_maze(1, 2)))
TIGHTROPE = simlab.load("tightrope")


def visit(recording, phase, depth, *squares):
    """Tell a recording of the corridors about a layer. Bea's nodes follow Anton's three."""
    nodes = [(column, 3 + row) for column, row in squares]
    recording.visit(phase, depth, np.array(nodes, np.int32).reshape(-1, 2))


def cells_of(recording, entries):
    return [(recording.map.state_of_nodes(e.nodes).cells, e.moves, e.estimate) for e in entries]


def test_an_axis_runs_from_the_start_through_the_dead_ends_to_the_goal():
    level = simlab.parse("+-+-+-+-+-+-+\n|  S   G   O|\n+-+-+-+-+-+-+")
    axis = map_of(replace(level, goal_rule="move")).columns
    assert [axis.cell(rank)[0] for rank in range(axis.size)] == [1, 0, 2, 4, 3]
    assert axis.is_off_the_map.tolist() == [[False] * 5 + [True]]


def test_squares_and_states_correspond():
    state_map = map_of(Labyrinths((empty_maze(3, 1), empty_maze(2, 2), empty_maze(1, 2)), jumps=1))
    state = State(((2, 0), (0, 0), (0, 1)), 1)
    assert state_map.state_at((2, 1), state_map.level.start) == state
    assert state_map.square_of(state) == (2, 1)


@pytest.mark.parametrize(
    ("lengths", "is_binned", "has_rim"),
    [((256, 2), False, False), ((257, 2), True, False), ((257, 256), True, True)],
)
def test_long_axes_are_binned(lengths, is_binned, has_rim):
    state_map = map_of(Labyrinths(tuple(empty_maze(length, 1) for length in lengths)))
    assert (state_map.is_binned, state_map.has_rim) == (is_binned, has_rim)


@pytest.mark.parametrize("part", [2, 100])
def test_a_square_keeps_the_time_of_its_first_visit(monkeypatch, part):
    monkeypatch.setattr("simlab.labyrinth.recording._SLICE", part)
    recording = Recording(map_of(CORRIDORS), "bfs")
    visit(recording, Phase.FORWARD, 0, (0, 0))
    visit(recording, Phase.FORWARD, 1, (1, 0), (1, 0), (0, 0), (0, 1), (1, 0))
    visit(recording, Phase.BACKWARD, 0, (1, 0))
    forward, backward, _ = np.where(recording.first_visits == NEVER, 0, recording.first_visits)
    assert forward.tolist() == [1, 2, 0, 5, 0, 0, 0]
    assert backward.tolist() == [0, 7, 0, 0, 0, 0, 0]


def test_layers_are_marked_where_they_end():
    recording = Recording(map_of(CORRIDORS), "bfs")
    assert recording.mark_at(0) is None
    visit(recording, Phase.FORWARD, 0, (0, 0))
    visit(recording, Phase.BACKWARD, 0, (2, 1))
    visit(recording, Phase.BACKWARD, 1)
    visit(recording, Phase.FORWARD, 1, (1, 0), (0, 1))
    assert [recording.mark_at(time).states for time in range(6)] == [1, 1, 2, 4, 4, 4]
    sizes = [recording.layer_sizes(Phase.FORWARD, time) for time in (2, 3, 9)]
    assert sizes == [{0: 1}, {0: 1, 1: 1}, {0: 1, 1: 2}]
    assert recording.layer_sizes(Phase.BACKWARD, 9) == {0: 1}
    assert (len(recording.marks), recording.is_small) == (3, False)


def test_a_long_search_keeps_evenly_spaced_marks_and_only_its_first_single_states():
    recording = Recording(map_of(CORRIDORS), "bfs")
    for depth in range(1100):
        visit(recording, Phase.FORWARD, depth, (0, 0))
    assert [mark.depth for mark in recording.marks] == list(range(0, 1100, 2))
    assert len(recording.visits) == 1000


def test_the_fewest_states_win_unless_the_search_was_stopped_or_needless():
    cancelled = SearchContext()
    cancelled.cancel()
    waves, informed = recorded(TIGHTROPE, "bidirectional"), recorded(TIGHTROPE, "astar")
    stopped = recorded(TIGHTROPE, "bfs", cancelled)
    visit(stopped, Phase.FORWARD, 0, (0, 0))
    needless = recorded(Labyrinths((empty_maze(1, 1),)), "bfs")
    running = Recording(map_of(TIGHTROPE), "bfs")
    assert winners_of([running, needless, stopped, waves, informed]) == [informed]
    assert (waves.meeting_depth, waves.is_small, needless.is_small) == (12, True, False)
    assert (needless.route, stopped.route) == ((((0, 0),), ()), None)
    times = [(stopped, 0), (stopped, 1), (informed, 99), (running, 0)]
    words = [str(recording.describe(time)) for recording, time in times]
    assert words == ["0 states", "stopped at 1", "51 states", "0 states"]


def test_a_proof_without_a_search_visits_just_the_solution():
    recording = recorded(Labyrinths((empty_maze(3, 1),) * 2), "pruned")
    assert recording.visits == [(Phase.BEAM, 0, (x, 3 + x)) for x in range(3)]
    assert queue_at(recording, 2).waiting == []


def test_a_queue_holds_what_was_found_and_not_visited():
    recording = recorded(CORRIDORS, "bfs")
    queue = queue_at(recording, 1)
    assert cells_of(recording, queue.visited) == [(((0, 0), (0, 0)), 0, None)]
    assert sorted(cells_of(recording, queue.waiting)) == [
        (((0, 0), (0, 1)), 1, None),
        (((1, 0), (0, 0)), 1, None),
    ]


def test_an_informed_queue_has_estimates():
    mazes = simlab.parse("+-+-+-+\n|O S G|\n+-+-+-+").mazes
    recording = recorded(Labyrinths((*mazes, empty_maze(1, 2))), "astar")
    queue = queue_at(recording, 1)
    assert sorted(cells_of(recording, queue.waiting)) == [
        (((1, 0), (0, 1)), 1, 1),
        (((2, 0), (0, 0)), 1, 1),
    ]


def test_an_informed_queue_leaves_out_a_wasted_jump():
    level = replace(simlab.parse("+-+-+-+\n|S  |G|\n+-+-+-+"), jumps=1)
    recording = recorded(level, "astar")
    assert cells_of(recording, queue_at(recording, 1).waiting) == [(((1, 0),), 1, 1)]


def test_a_stopped_search_keeps_its_count_and_shows_no_route():
    context = SearchContext()
    context.offer(simlab.solve(TIGHTROPE).moves)
    context.report(states=5)
    context.cancel()
    recording = recorded(TIGHTROPE, "bfs", context)
    assert (recording.states, recording.visits, recording.route) == (5, [], None)


def test_each_wave_has_its_own_queue():
    recording = recorded(TIGHTROPE, "bidirectional")
    time = [phase for phase, _, _ in recording.visits].index(Phase.BACKWARD) + 1
    queue = queue_at(recording, time)
    goals = tuple(maze.goal for maze in TIGHTROPE.mazes)
    assert cells_of(recording, queue.visited) == [(goals, 0, None)]
    assert {entry.moves for entry in queue.waiting} == {1}


@pytest.mark.parametrize("name", SEARCHES)
@settings(max_examples=60)
@given(level=levels())
def test_a_recording_is_the_real_search(name, level):
    recording, length = recorded(level, name), shortest(level)[0]
    assert recording.states == solve(level, level.start, SEARCHES[name], SearchContext()).states
    squares = recording.route.squares if recording.route else ()
    assert len(squares) == (0 if length is None else length + 1)
    if length:
        goal = recording.map.columns.size - 1, recording.map.rows.size - 1
        assert squares[0] == (0, 0)
        assert squares[-1] == goal or any(m.start == m.goal for m in level.mazes)
    if recording.is_small:
        assert len(recording.visits) == recording.states


@pytest.mark.parametrize("name", ["bfs", "astar", "manhattan"])
def test_the_head_of_the_queue_is_visited_next(name):
    recording = recorded(simlab.load("tightrope"), name)
    for time in range(1, recording.states):
        assert queue_at(recording, time).waiting[0].nodes == recording.visits[time][2]


def test_a_large_search_is_binned_and_has_few_marks():
    recording = recorded(generated(1, (70, 70)), "bfs")
    assert recording.first_visits.shape == (3, 256 * 256 + 1)
    assert len(recording.marks) <= 600 < 10**6 < recording.states
    assert np.count_nonzero(recording.first_visits < NEVER) > 10_000
