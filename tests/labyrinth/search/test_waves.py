"""A wave's layers, its visited set and the paths through it, against sets of tuples."""

from functools import cache
from itertools import product
from random import Random

import numpy as np
import pytest
from exact import STALLING, Exact, flood, rows_of, tables_of, tune, without_room
from support import generated

from simlab.labyrinth.search.bidirectional import UNLIMITED, BidirectionalSearch
from simlab.labyrinth.search.bounds import towards_goal, towards_origin
from simlab.labyrinth.search.guesses import beam_search
from simlab.labyrinth.search.predecessors import NO_SHORTCUTS, build_shortcuts
from simlab.labyrinth.search.routes import route_through
from simlab.labyrinth.search.seen import Seen
from simlab.labyrinth.search.wave import ALL_THE_WAY, Wave

LEVELS = {
    "plain": generated(1, (6, 5)),
    "pits": generated(2, (6, 5), loops=0.2, pits=0.2),
    "jumps": generated(3, (4, 3), jumps=2),
    "three": generated(4, (3, 3), mazes=3, pits=0.1),
    "alone": generated(5, (9, 9), mazes=1),
}
TINY_CHUNKS = {"wave._LAYERS_IN_A_CHUNK": 4, "wave._FIRST_CHUNK": 2, "seen._SLICE": 1000}


@cache
def exact_of(name):
    return Exact(LEVELS[name])


def new_wave(tables, is_forward, **more):
    bounds = towards_goal(tables) if is_forward else towards_origin(tables)
    return Wave(tables, bounds, is_forward=is_forward, **more)


@cache
def true_layers(name, is_forward):
    """Backwards, a wave also holds states that cannot be reached from the origin."""
    exact = exact_of(name)
    tables, distance = exact.tables, exact.from_origin
    if not is_forward:
        earlier = {}
        for jumps in range(len(tables.goals)):
            nodes = [
                range(tables.nodes)[tables.jump_level(w, jumps)] for w in range(tables.walkers)
            ]
            for state in product(*nodes):
                for other in exact.successors(state):
                    earlier.setdefault(other, []).append(state)
        distance = flood(rows_of(tables.goals), lambda state: earlier.get(state, ()))
    depths = range(max(distance.values()) + 2)
    return [sorted(state for state in distance if distance[state] == depth) for depth in depths]


def played(tables, state, path):
    for move in path:
        state = tables.steps[list(state), move]
    return tuple(state)


@pytest.mark.parametrize("tuning", [{}, TINY_CHUNKS], ids=["usual", "tiny"])
@pytest.mark.parametrize("is_forward", [True, False])
@pytest.mark.parametrize("name", LEVELS)
def test_an_unpruned_wave_has_the_true_layers(name, is_forward, tuning, monkeypatch):
    tune(monkeypatch, tuning)
    layers = true_layers(name, is_forward)
    wave = new_wave(exact_of(name).tables, is_forward, is_pruned=False)
    wave.advance(3, ALL_THE_WAY)
    assert (wave.depth, wave.states) == (3, sum(map(len, layers[:4])))
    wave.advance(UNLIMITED, 1)
    assert wave.depth == 3  # The work ran out before the layer was closed.
    assert set() < rows_of(wave.unfinished) <= set(layers[4])
    assert wave.states == sum(map(len, layers[:4])) + len(wave.unfinished)
    wave.advance(UNLIMITED, ALL_THE_WAY)
    assert [sorted(map(tuple, rows.tolist())) for _, rows in wave.layers(0, wave.depth)] == layers
    assert wave.states == sum(map(len, layers))


@pytest.mark.parametrize("tuning", [{}, TINY_CHUNKS], ids=["usual", "tiny"])
@pytest.mark.parametrize("is_forward", [True, False])
@pytest.mark.parametrize("name", LEVELS)
def test_a_path_leads_through_forgotten_layers(name, is_forward, tuning, monkeypatch):
    tune(monkeypatch, tuning | {"wave._WORTH_FORGETTING": -(10**9)})
    exact, layers = exact_of(name), true_layers(name, is_forward)
    tables, optimum = exact.tables, exact.optimum
    wave = new_wave(tables, is_forward, is_pruned=False)
    stops = [optimum // 3, optimum - 2]
    for stop in stops:
        wave.advance(stop, ALL_THE_WAY)
        wave.advance(optimum, 1)
        wave.forget()
        wave.forget()
    wave.advance(optimum, ALL_THE_WAY)
    assert [(depth, sorted(rows_of(rows))) for depth, rows in wave.checkpoints] == [
        (0, layers[0]),
        (stops[0], layers[stops[0]]),
    ]
    assert sorted(rows_of(wave.frontier)) == layers[optimum]
    assert wave.states == sum(map(len, layers[: optimum + 1]))
    end = min(rows_of(wave.frontier) & rows_of(tables.goals if is_forward else tables.origin))
    path = route_through(wave, np.array(end, np.int32), optimum)
    assert len(path) == optimum
    assert played(tables, tables.origin[0], path) in rows_of(tables.goals)


def test_layers_are_forgotten_once_they_outweigh_the_frontier(monkeypatch):
    tune(monkeypatch, {"wave._WORTH_FORGETTING": 20})
    layers, wave = true_layers("alone", True), new_wave(exact_of("alone").tables, True)
    expected = [0]
    for depth in range(1, len(layers) - 1):
        wave.advance(depth, ALL_THE_WAY)
        wave.forget()
        if sum(map(len, layers[expected[-1] : depth + 1])) >= 20 + 8 * len(layers[depth]):
            expected.append(depth)
    assert len(expected) > 2
    assert [depth for depth, _ in wave.checkpoints] == expected[:-1]


@pytest.mark.parametrize(
    ("is_forward", "has_roots", "stalls"),
    [(False, False, True), (True, False, False), (False, True, False)],
)
def test_only_the_wave_from_the_goal_stalls(is_forward, has_roots, stalls, monkeypatch):
    tune(monkeypatch, STALLING)
    tables = exact_of("pits").tables
    wave = new_wave(tables, is_forward, roots=tables.goals if has_roots else None)
    wave.advance(2, ALL_THE_WAY)
    assert (wave.is_stalled, wave.depth) == (stalls, 0 if stalls else 2)


@pytest.mark.parametrize("weight", [0, 4])
@pytest.mark.parametrize("name", LEVELS)
def test_a_beam_keeps_the_best_of_each_layer(name, weight):
    exact = exact_of(name)
    tables, bounds = exact.tables, towards_goal(exact.tables)
    path, wave = beam_search(tables, bounds, 5, 200, weight)

    def ranks(states):
        return sorted(
            weight * exact.bound(bounds, s) + tables.to_goal[list(s)].sum() for s in states
        )

    seen = rows_of(tables.origin)
    for depth, layer in wave.layers(1, wave.depth):
        new = {s for state in wave.layer(depth - 1) for s in exact.successors(state)} - seen
        seen |= new
        assert rows_of(layer) <= new
        assert ranks(rows_of(layer)) == ranks(new)[:5]
    assert played(tables, tables.origin[0], path) in rows_of(tables.goals)
    assert beam_search(tables, bounds, 5, len(path) - 1, weight)[0] is None


@pytest.mark.parametrize("spare", [-1, 0, 1, 6])
@pytest.mark.parametrize("name", LEVELS)
def test_two_waves_meet_on_every_shortest_solution_or_rule_it_out(name, spare):
    exact = exact_of(name)
    waves = new_wave(exact.tables, True), new_wave(exact.tables, False)
    search = BidirectionalSearch(*waves, exact.optimum + spare, keeps_layers=False)
    while not search.is_over:
        search.round(waves)
        assert search.lower_bound <= exact.optimum
        assert waves[0].depth + waves[1].depth <= search.longest
    if spare < 0:
        assert (search.meeting, search.lower_bound) == (None, exact.optimum)
        return
    meeting = search.meeting
    assert meeting.forward_depth + meeting.backward_depth == exact.optimum
    assert rows_of(meeting.states) == {
        s for s in exact.within(exact.optimum) if exact.from_origin[s] == meeting.forward_depth
    }


@pytest.mark.parametrize(
    ("walkers", "is_sparse", "limits", "is_bitmap"),
    [
        (2, False, {"seen._SMALL_DIRECTORY": 0}, True),
        (2, True, {"seen._SMALL_DIRECTORY": 0}, False),
        (2, False, {"seen._MAX_DIRECTORY": 0}, False),
        (1, False, {}, False),
        (3, False, {}, False),
    ],
)
def test_the_visited_set_is_a_set(walkers, is_sparse, limits, is_bitmap, monkeypatch):
    tune(monkeypatch, limits | {"seen._SLICE": 9000})
    tables, random = tables_of(generated(0, (20, 15), mazes=walkers)), Random(0)
    nodes = [range(tables.nodes)[tables.nodes_of(walker)] for walker in range(walkers)]
    states = np.array([list(map(random.choice, nodes)) for _ in range(600)], np.int32)
    seen = Seen(tables, is_sparse=is_sparse)
    assert bool(seen.store.columns) == is_bitmap
    for count in (1, 3, 8, 70, 300):
        seen.add(states[:count])
        added = rows_of(states[:count])
        assert seen.holds(states).tolist() == [tuple(state) in added for state in states.tolist()]
    if is_bitmap:
        assert seen.store.used[0] == 1 + len({(a // 128, b // 32) for a, b in added})
        assert len(seen.store.tiles) == 128 * (1 + 3 * 10)
    else:
        assert seen.store.used[0] == len(added)


def test_tables_that_only_save_time_are_done_without_if_they_do_not_fit(monkeypatch):
    tables = tables_of(LEVELS["plain"])
    assert build_shortcuts(tables).is_built
    assert build_shortcuts(exact_of("three").tables) is NO_SHORTCUTS
    with monkeypatch.context() as patch:
        tune(patch, {"predecessors._MAX_SHORTCUT_SLOTS": 16 * tables.nodes - 1})
        assert build_shortcuts(tables) is NO_SHORTCUTS
    without_room(tables, monkeypatch)
    assert build_shortcuts(tables) is NO_SHORTCUTS
    assert Seen(tables).store.columns == 0
