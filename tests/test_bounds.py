"""Each pruning rule against exact distances, on levels large enough to switch all of it on."""

from collections import defaultdict
from itertools import pairwise

import numpy as np
import pytest
from support import corridor, generated

import simlab
from simlab.core.context import SearchContext
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import Maze
from simlab.labyrinth.search import dominance, relaxation, wave
from simlab.labyrinth.search.bounds import (
    NO_HORIZON,
    horizon_of,
    lowest_bound,
    towards_goal,
    towards_origin,
)
from simlab.labyrinth.search.solver import build_tables
from simlab.labyrinth.search.supersequence import NO_SUPERSEQUENCE


def flood(sources, neighbours):
    distance = dict.fromkeys(sources, 0)
    queue = list(distance)
    for state in queue:
        for other in neighbours(state):
            if other not in distance:
                distance[other] = distance[state] + 1
                queue.append(other)
    return distance


class Exact:
    """Every state that can be reached, with its true distances."""

    def __init__(self, level, start=None):
        self.tables = tables = build_tables(level, start or level.start, SearchContext())
        self._steps = tables.steps.tolist()
        self.from_origin = flood([tuple(tables.origin[0].tolist())], self.successors)
        self.predecessors = defaultdict(list)
        for state in self.from_origin:
            for other in self.successors(state):
                self.predecessors[other].append(state)
        goals = set(map(tuple, tables.goals.tolist())) & set(self.from_origin)
        self.to_goal = flood(goals, self.predecessors.__getitem__)
        self.optimum = min(map(self.from_origin.get, goals))

    def successors(self, state):
        return zip(*(self._steps[node] for node in state), strict=True)

    def within(self, longest):
        """The states of all solutions with at most so many moves."""
        return [s for s, left in self.to_goal.items() if self.from_origin[s] + left <= longest]

    def bound(self, bounds, state):
        return lowest_bound(self.tables.run, bounds, np.array([state], np.int32))


def two_corridors(seed, size=(10, 9)):
    return Labyrinths((corridor(seed, *size), corridor(seed + 100, *size)))


def mixed(seed):
    if seed % 4 == 0:
        return two_corridors(seed)
    return generated(seed, (11, 10), loops=0.02 * (seed % 4 - 1), pits=0.08 * (seed % 2))


def rows_of(layer):
    return set(map(tuple, layer.tolist()))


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


@pytest.mark.parametrize("side_branch", [" ", "O"])
def test_dominance_needs_an_order_that_every_move_keeps(side_branch, monkeypatch):
    monkeypatch.setattr(dominance, "_FEWEST_NODES", 0)
    (maze,) = simlab.parse(f"""\
+---+---+---+---+
| S           G |
+---+---+   +---+
|       | {side_branch} |   |
+---+---+---+---+
""").mazes
    assert dominance.dominance_of(Exact(Labyrinths((maze, maze))).tables) is None


@pytest.mark.parametrize("seed", range(4))
def test_undominated_states_reach_the_goal_with_no_move_to_spare(seed, monkeypatch):
    monkeypatch.setattr(dominance, "_FEWEST_NODES", 0)
    exact = Exact(two_corridors(seed))
    tables, order = exact.tables, dominance.dominance_of(exact.tables)
    forward = wave.Wave(tables, towards_goal(tables), is_forward=True, dominance=order)
    forward.advance(exact.optimum, wave.ALL_THE_WAY, NO_HORIZON._replace(depth=exact.optimum))
    assert (forward.has_arrived, forward.depth) == (True, exact.optimum)
