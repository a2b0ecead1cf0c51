"""Each pruning rule against exact distances, on levels large enough to switch all of it on."""

from itertools import pairwise, product

import numpy as np
import pytest
from exact import STALLING, Exact, rows_of, tables_of, tune, two_corridors, without_room
from support import corridor, generated

import simlab
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import Maze
from simlab.labyrinth.search import dominance, relaxation, wave
from simlab.labyrinth.search.bounds import (
    NO_HORIZON,
    drop_hopeless,
    horizon_of,
    lowest_bound,
    towards_goal,
    towards_origin,
)
from simlab.labyrinth.search.network import FAR
from simlab.labyrinth.search.supersequence import NO_SUPERSEQUENCE


def mixed(seed):
    if seed % 4 == 0:
        return two_corridors(seed)
    return generated(seed, (11, 10), loops=0.02 * (seed % 4 - 1), pits=0.08 * (seed % 2))


@pytest.mark.parametrize("seed", range(12))
def test_distances_and_the_supersequence_are_admissible_and_consistent(seed):
    exact = Exact(mixed(seed))
    for bounds, truth, sign in (
        (towards_goal(exact.tables), exact.to_goal, 1),
        (towards_origin(exact.tables), exact.from_origin, -1),
    ):
        found = {state: exact.bound(bounds, state) for state in exact.to_goal}
        for state, bound in found.items():
            assert bound <= truth[state]
            assert all(sign * (bound - found.get(s, bound)) <= 1 for s in exact.successors(state))


@pytest.mark.parametrize("seed", range(3))
def test_in_corridors_the_bound_is_the_shortest_common_supersequence(seed):
    exact = Exact(two_corridors(seed))
    tables, bounds = exact.tables, towards_goal(exact.tables)
    (anton, keys_a), (bea, keys_b) = (route_back(tables, walker) for walker in range(2))
    assert len(bea) > 2 * 32  # Three words of the table, so two carries.
    length = {}
    for i, a in enumerate(anton):
        for j, b in enumerate(bea):
            if i == 0 or j == 0:
                length[i, j] = i + j
            elif keys_a[i] == keys_b[j]:
                length[i, j] = length[i - 1, j - 1] + 1
            else:
                length[i, j] = min(length[i - 1, j], length[i, j - 1]) + 1
            assert exact.bound(bounds, (a, b)) == length[i, j]


@pytest.mark.parametrize(("width", "height", "optimum"), [(1, 3, 4), (4, 1, 3)])
def test_a_fall_is_a_second_key_for_the_same_step(width, height, optimum):
    (anton,) = simlab.parse("""\
+---+---+---+---+
|     S       G |
+   +---+---+---+
| O |           |
+---+---+---+---+
""").mazes
    level = Labyrinths((anton, Maze.from_grid(np.zeros((height, width), np.uint8))))
    exact = Exact(level, simlab.replay(level, "L"))
    bound = exact.bound(towards_goal(exact.tables), exact.tables.origin[0])
    assert bound == exact.optimum == optimum


def route_back(tables, walker):
    """A corridor's nodes from the goal back, and the key that leads on from each."""
    nodes = sorted(range(tables.nodes)[tables.nodes_of(walker)], key=tables.to_goal.__getitem__)
    return nodes, [None, *(list(tables.steps[b]).index(a) for a, b in pairwise(nodes))]


def outline_bounds(exact, longest):
    pairs = relaxation.Relaxation(exact.tables).solve(longest)
    return towards_goal(exact.tables)._replace(supersequence=NO_SUPERSEQUENCE, pairs=pairs)


@pytest.mark.parametrize("stalls", [False, True])
@pytest.mark.parametrize("seed", range(6))
def test_the_outline_is_admissible_and_consistent(seed, stalls, monkeypatch):
    monkeypatch.setattr(relaxation, "_WORTHWHILE_SHRINKING", 1)
    monkeypatch.setattr(wave, "_LAYERS_IN_A_CHUNK", 7)
    if stalls:
        monkeypatch.setattr(wave, "_LARGEST_PRODUCT", 0)
    exact = Exact(generated(seed, (11, 10), pits=0.08 * (seed % 2)))
    longest = exact.optimum + 6
    bounds = outline_bounds(exact, longest)
    found = {state: exact.bound(bounds, state) for state in exact.within(longest)}
    for state, bound in found.items():
        assert bound <= exact.to_goal[state]
        assert all(bound - found.get(s, bound) <= 1 for s in exact.successors(state))


@pytest.mark.parametrize("seed", range(4))
def test_pairs_of_small_mazes_get_their_exact_distance(seed, monkeypatch):
    monkeypatch.setattr(wave, "_LAYERS_IN_A_CHUNK", 3)
    anton, bea = generated(seed, (6, 5), loops=0.05, pits=0.1).mazes
    exact = Exact(Labyrinths((anton, bea, anton)))  # The twin adds nothing to the pair's distance.
    bounds = outline_bounds(exact, exact.optimum + 4)
    for state in exact.within(exact.optimum + 4):
        assert exact.bound(bounds, state) == exact.to_goal[state]


@pytest.mark.parametrize("is_forward", [True, False])
@pytest.mark.parametrize("seed", range(12))
def test_a_wave_keeps_all_that_can_meet_the_other_in_time(seed, is_forward):
    exact = Exact(mixed(seed))
    tables, optimum, behind = exact.tables, exact.optimum, exact.optimum // (2 + seed % 3)
    own, other = (exact.from_origin, exact.to_goal)[:: 1 if is_forward else -1]
    needed = exact.within(optimum)
    opposite = np.array([state for state in needed if other[state] == behind], np.int32)
    bounds = (towards_goal if is_forward else towards_origin)(tables)
    pruned = wave.Wave(tables, bounds, is_forward=is_forward)
    depth = optimum - behind
    pruned.advance(depth, wave.ALL_THE_WAY, horizon_of(tables.run, bounds, opposite, depth))
    for state in needed:
        assert own[state] > depth or state in rows_of(pruned.layer(own[state]))
    assert pruned.states < sum(distance <= depth for distance in own.values())


@pytest.mark.parametrize("seed", range(8))
def test_in_corridors_nearer_is_never_worse(seed, monkeypatch):
    monkeypatch.setattr(dominance, "_FEWEST_NODES", 0)
    exact = Exact(two_corridors(seed, (4, 3)))
    assert dominance.dominance_of(exact.tables)
    alone = exact.tables.to_goal
    for (a, b), left in exact.to_goal.items():
        for (c, d), more in exact.to_goal.items():
            assert left <= more or alone[a] > alone[c] or alone[b] > alone[d]


def corridor_with(side_branch):
    return simlab.parse(f"""\
+---+---+---+---+
| S           G |
+---+---+   +---+
|       | {side_branch} |   |
+---+---+---+---+
""").mazes[0]


@pytest.mark.parametrize("side_branch", [" ", "O"], ids=["equally far", "overtaking"])
@pytest.mark.parametrize("walker", [0, 1])
def test_dominance_needs_both_walkers_in_an_order_that_moves_keep(walker, side_branch, monkeypatch):
    monkeypatch.setattr(dominance, "_FEWEST_NODES", 0)
    mazes = [corridor(1, 4, 3), corridor(2, 4, 3)]
    assert dominance.dominance_of(tables_of(Labyrinths(tuple(mazes))))
    mazes[walker] = corridor_with(side_branch)
    assert dominance.dominance_of(tables_of(Labyrinths(tuple(mazes)))) is None


@pytest.mark.parametrize(
    ("walkers", "length", "dominates"),
    [(2, 500, True), (2, 499, False), (1, 1000, False), (3, 500, False)],
)
def test_dominance_is_for_two_long_corridors(walkers, length, dominates):
    hall = Maze.from_grid(np.zeros((1, length), np.uint8))
    assert bool(dominance.dominance_of(tables_of(Labyrinths((hall,) * walkers)))) == dominates


@pytest.mark.parametrize("seed", range(4))
def test_undominated_states_reach_the_goal_with_no_move_to_spare(seed, monkeypatch):
    monkeypatch.setattr(dominance, "_FEWEST_NODES", 0)
    exact = Exact(two_corridors(seed))
    tables, order = exact.tables, dominance.dominance_of(exact.tables)
    forward = wave.Wave(tables, towards_goal(tables), is_forward=True, dominance=order)
    forward.advance(exact.optimum, wave.ALL_THE_WAY, NO_HORIZON._replace(depth=exact.optimum))
    assert (forward.has_arrived, forward.depth) == (True, exact.optimum)
    for depth, layer in forward.layers(1, exact.optimum):
        reached = {s for state in forward.layer(depth - 1) for s in exact.successors(state)}
        pairs = rows_of(tables.to_goal[list(reached)])
        best = {
            (a, b)
            for a, b in pairs
            if not any(c <= a and d <= b for c, d in pairs - {(a, b)})
            and depth + max(a, b) <= exact.optimum
        }
        assert sorted(best) == list(map(tuple, tables.to_goal[layer].tolist()))


@pytest.mark.parametrize("seed", range(4))
def test_a_horizon_drops_exactly_the_states_that_are_too_late(seed, monkeypatch):
    tune(monkeypatch, {"bounds._SLICE": 2})
    exact = Exact(generated(seed, (4, 4), mazes=2 + seed % 2, loops=0.1 * (seed // 2)))
    tables, bounds = exact.tables, towards_goal(exact.tables)
    states = list(exact.to_goal)[:400]
    bound = {state: exact.bound(bounds, state) for state in states}
    opposite = [state for state in states if exact.to_goal[state] == 4]
    horizon = horizon_of(tables.run, bounds, np.array(opposite, np.int32), 10)
    assert lowest_bound(tables.run, bounds, np.array(states[9:], np.int32)) == min(
        map(bound.get, states[9:])
    )
    assert horizon.highest == max(map(bound.get, opposite))
    ends = {state: tables.to_goal[[state[0], state[-1]]] for state in states}
    for left in (0, 1, 3):
        rows = np.array(states, np.int32)
        kept = tables.run(
            drop_hopeless, bounds, horizon, 10 - left, rows, 1, len(rows), tables.walkers
        )
        assert list(map(tuple, rows[1:kept].tolist())) == [
            state
            for state in states[1:]
            if bound[state] <= horizon.highest + left
            and any((ends[state] <= ends[other] + left).all() for other in opposite)
        ]


@pytest.mark.parametrize("lost", [0, 1])
def test_a_state_that_cannot_arrive_adds_nothing_to_a_horizon(lost):
    tables = tables_of(two_corridors(0, (3, 2)))
    bounds = towards_goal(tables)._replace(supersequence=NO_SUPERSEQUENCE)
    bounds.distance[tables.origin[0, lost]] = FAR
    horizon = horizon_of(tables.run, bounds, np.concatenate([tables.goals, tables.origin]), 9)
    assert horizon.highest == 0
    assert horizon.stairs.tolist() == [0] + [-FAR] * horizon.top


@pytest.mark.parametrize(
    ("seed", "kind", "totals"),
    [
        (1, {}, (71, 412)),
        (2, {"loops": 0.03}, (73, 62)),
        (3, {"pits": 0.1}, (113, 166)),
        (4, {"jumps": 1}, (131, 432)),
        (5, {"mazes": 3}, (618, 63)),
        (6, {"loops": 0.06, "goal_rule": "move"}, (70, 331)),
        (7, {"loops": 1}, (0, 0)),
        (8, {"mazes": 1}, (0, 0)),
    ],
)
def test_the_supersequence_adds_as_much_to_the_distances_as_ever(seed, kind, totals):
    """A weaker bound is still safe, so only its sum over many states shows the loss."""
    tables = tables_of(generated(seed, (8, 7), **kind))
    nodes = [range(tables.nodes)[tables.nodes_of(w)][::3] for w in range(tables.walkers)]
    states = np.array(list(product(*nodes)), np.int32)[:: 1 + 10 * (tables.walkers // 3)]
    found = tuple(
        sum(
            lowest_bound(tables.run, bounds, state[None]) - int(bounds.distance[state].max())
            for state in states
            if bounds.distance[state].max() < FAR
        )
        for bounds in (towards_goal(tables), towards_origin(tables))
    )
    assert found == totals


def test_a_supersequence_that_is_useless_or_too_large_is_left_out(monkeypatch):
    tables = tables_of(two_corridors(0))
    assert towards_goal(tables).supersequence.rows == 90
    open_floor = generated(0, (9, 9), loops=1)
    assert towards_goal(tables_of(open_floor)).supersequence is NO_SUPERSEQUENCE
    with monkeypatch.context() as patch:
        tune(patch, {"supersequence._MAX_TABLE_WORDS": 90 * 3 - 1})
        assert towards_goal(tables).supersequence is NO_SUPERSEQUENCE
    without_room(tables, monkeypatch)
    assert towards_goal(tables).supersequence is NO_SUPERSEQUENCE


@pytest.mark.parametrize(
    ("kind", "limits", "cost", "pairs"),
    [
        ({}, {"_WORTHWHILE_SHRINKING": 1}, 725, 1),
        ({"pits": 0.1}, {"_WORTHWHILE_SHRINKING": 1}, 725, 1),
        ({"loops": 0.1}, {"_WORTHWHILE_SHRINKING": 1}, 558, 0),
        ({}, {}, 0, 0),
        ({}, {"_WORTHWHILE_SHRINKING": 1, "_MAX_NODES": 10}, 0, 0),
        ({"jumps": 1}, {"_WORTHWHILE_SHRINKING": 1}, 0, 0),
        ({"mazes": 3}, {}, 4088, 3),
        ({"mazes": 3}, {"_MAX_ENTRIES": 2 * 42**2}, 2898, 2),
        ({"mazes": 3}, {"_SMALL_MAZE": 41}, 2915, 3),
        ({"mazes": 3, "jumps": 1}, {"_MAX_ENTRIES": 84**2}, 7056, 1),
        ({"mazes": 3, "jumps": 1}, {"_SMALL_MAZE": 83}, 0, 0),
    ],
    ids=str,
)
def test_which_pairs_are_relaxed(kind, limits, cost, pairs, monkeypatch):
    tune(monkeypatch, {f"relaxation.{name}": value for name, value in limits.items()})
    relaxed = relaxation.Relaxation(tables_of(generated(3, (7, 6), **kind)))
    solved = relaxed.solve(40)
    assert (relaxed.cost, solved.size if solved else 0) == (cost, pairs)


def test_a_relaxation_leaves_the_memory_to_the_search(monkeypatch):
    tables = tables_of(generated(3, (4, 3), mazes=3))
    assert relaxation.Relaxation(tables).solve(40)
    without_room(tables, monkeypatch)
    assert relaxation.Relaxation(tables).solve(40) is None


def test_beyond_a_stalled_wave_a_pair_is_known_to_be_farther(monkeypatch):
    tune(monkeypatch, STALLING)
    exact = Exact(generated(3, (4, 3), mazes=3))
    pairs = relaxation.Relaxation(exact.tables).solve(40)
    assert set(pairs.distance.tolist()) == {0, 1}
