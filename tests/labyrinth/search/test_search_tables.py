"""A level as a network, and the first solutions read from it, against the level's own rules."""

from itertools import product

import pytest
from exact import flood, tables_of, tune
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import levels, walk

import simlab
from simlab.core.results import Heuristic
from simlab.labyrinth.search.astar import estimates_of
from simlab.labyrinth.search.first_answer import first_answer
from simlab.labyrinth.search.guesses import one_after_another
from simlab.labyrinth.search.network import FAR


def linked(graph, node, move):
    slot = node * graph.moves + move
    return graph.links[graph.first[slot] : graph.first[slot + 1]].tolist()


@settings(max_examples=60)
@given(level=levels(), opening=st.text("UDLR", max_size=4))
def test_each_link_is_a_move_of_the_level(level, opening):
    start = simlab.replay(level, list(opening))
    tables = tables_of(level, start)
    for walker, maze in enumerate(level.mazes):
        places = {
            node: (tables.cell_of(walker, node), jumps)
            for jumps in range(level.jumps + 1)
            for node in range(tables.nodes)[tables.jump_level(walker, jumps)]
        }
        assert len(set(places.values())) == len(tables.cell_indices(walker))
        assert places[tables.origin[0, walker]] == (start.cells[walker], level.jumps)
        assert [places[node] for node in tables.goals[:, walker]] == [
            (maze.goal, jumps) for jumps in range(level.jumps + 1)
        ]
        for (node, (cell, jumps)), (index, move) in product(
            places.items(), enumerate(tables.moves)
        ):
            left = jumps - 1 if move.is_jump else jumps
            end, _ = walk(maze, cell, move, level.goal_rule == "wait")
            (target,) = linked(tables.forward, node, index)
            assert places[target] == ((end, left) if left >= 0 else (cell, 0))
            assert linked(tables.backward, target, index).count(node) == (1 if left >= 0 else 0)


@settings(max_examples=60)
@given(level=levels())
def test_distances_are_those_of_a_naive_search(level):
    with pytest.MonkeyPatch.context() as patch:
        tune(patch, {"network._FLOOD_SLICE": 3})
        tables = tables_of(level)
    steps, nodes = tables.steps.tolist(), range(tables.nodes)
    forward = flood(tables.origin[0].tolist(), steps.__getitem__)
    backward = flood(tables.goals.ravel().tolist(), lambda n: [m for m in nodes if n in steps[m]])
    assert tables.from_origin.tolist() == [forward.get(node, FAR) for node in nodes]
    assert tables.to_goal.tolist() == [backward.get(node, FAR) for node in nodes]
    for walker, maze in enumerate(level.mazes):
        cells = {tables.cell_of(walker, n) for n in nodes[tables.nodes_of(walker)] if n in forward}
        ys, xs = tables.reachable(walker).nonzero()
        assert set(zip(xs, ys, strict=True)) == cells
        assert tables.reaches_goal(walker) == (maze.goal in cells)


def apart(a, b):
    return abs(a[0] - b[0]) + abs(a[1] - b[1])


@settings(max_examples=60)
@given(level=levels())
def test_the_manhattan_estimate_allows_for_a_fall(level):
    tables = tables_of(level)
    estimates = estimates_of(tables, Heuristic.MANHATTAN)
    for walker, maze in enumerate(level.mazes):
        by_fall = 1 + apart(maze.start, maze.goal) if maze.pits else FAR
        for node in range(tables.nodes)[tables.nodes_of(walker)]:
            assert estimates[node] == min(apart(tables.cell_of(walker, node), maze.goal), by_fall)


@settings(max_examples=150)
@given(level=levels().filter(lambda level: not level.jumps))
def test_the_answer_without_kernels_is_the_walk_home_in_turn(level):
    tables = tables_of(level)
    path, moves = one_after_another(tables), first_answer(level, level.start)
    assert moves == (None if path is None else tables.spell(path))
    if moves is not None:
        assert level.is_solved(simlab.replay(level, moves))
