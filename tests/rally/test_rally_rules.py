"""The rules of Stromrallye, and the routes and the graph that follow from them."""

import pytest

import simlab
from simlab import Move
from simlab.core.errors import MoveError
from simlab.rally import graph
from simlab.rally.level import State
from simlab.rally.puzzle import RALLY
from simlab.rally.routes import routes_from


def board(*rows):
    return simlab.parse("puzzle: rally\nboard: |\n" + "".join(f"  {row}\n" for row in rows))


LEVEL = board("R5 2 . 0", "T1 . 7 T1")
CHARGES = (2, 7, 0)


@pytest.mark.parametrize(
    ("robot", "charge", "move", "after"),
    [
        ((1, 0), 5, "D", State((1, 1), 4, CHARGES)),
        ((0, 0), 5, "R", State((1, 0), 2, (4, 7, 0))),
        ((1, 1), 1, "R", State((2, 1), 7, (2, 0, 0))),
        ((2, 0), 5, "R", State((3, 0), 0, (2, 7, 4))),
        ((0, 0), 5, "D", State((3, 1), 3, CHARGES)),
        ((0, 0), 2, "D", State((3, 1), 0, CHARGES)),
        ((0, 0), 1, "D", State((0, 1), 0, CHARGES)),
        ((3, 1), 1, "T", State((0, 1), 0, CHARGES)),
    ],
)
def test_a_move(robot, charge, move, after):
    assert LEVEL.step(State(robot, charge, CHARGES), Move(move)) == after


@pytest.mark.parametrize(
    ("robot", "charge", "move", "words"),
    [
        ((0, 0), 5, "JR", "no jumps"),
        ((0, 0), 0, "R", "no charge"),
        ((0, 0), 5, "T", "no teleporter"),
        ((0, 0), 5, "L", "leave the board"),
        ((0, 0), 5, "U", "leave the board"),
        ((3, 1), 5, "R", "leave the board"),
        ((3, 1), 5, "D", "leave the board"),
    ],
)
def test_a_refused_move(robot, charge, move, words):
    with pytest.raises(MoveError, match=words):
        LEVEL.step(State(robot, charge, CHARGES), Move(move))


def test_it_is_solved_when_all_is_empty():
    states = [State((0, 0), *rest) for rest in ((0, (0, 0, 0)), (1, (0, 0, 0)), (0, (0, 1, 0)))]
    assert [LEVEL.is_solved(state) for state in states] == [True, False, False]


def test_only_teleporters_bring_a_key_and_solutions_of_different_lengths():
    plain = board("R1 .")
    assert (set(plain.moves), RALLY.lengths_differ(plain)) == (set("UDLR"), False)
    assert (set(LEVEL.moves), RALLY.lengths_differ(LEVEL)) == (set("UDLRT"), True)


@pytest.mark.parametrize(
    ("state", "fits"),
    [
        (State((3, 1), 9999, (0, 9999, 0)), True),
        ((0, 0), False),
        (State((4, 1), 1, CHARGES), False),
        (State((0, 0), 1, (2, 7)), False),
        (State((0, 0), -1, CHARGES), False),
        (State((0, 0), 1, (2, 10000, 0)), False),
    ],
)
def test_which_states_belong_to_a_level(state, fits):
    assert RALLY.fits(LEVEL, state) is fits


def test_a_state_is_described_by_what_is_left_counted_from_1():
    assert list(map(str, RALLY.describe_state(LEVEL, LEVEL.start))) == [
        "The robot ended at (1, 1) with a charge of 5.",
        "The battery at (2, 1) still holds 2.",
        "The battery at (3, 2) still holds 7.",
    ]
    assert LEVEL.start.charged_batteries == 2


def test_the_rules_of_labyrinths_do_not_apply():
    assert RALLY.with_rules(LEVEL, {}) is LEVEL
    with pytest.raises(simlab.LevelError, match="do not apply"):
        RALLY.with_rules(LEVEL, {"jumps": 1})


@pytest.mark.parametrize(
    ("origin", "charge", "routes"),
    [
        ((0, 0), 0, {}),
        ((0, 0), 2, {(1, 0): (1, (0, 0)), (3, 1): (2, (0, 0))}),
        ((1, 0), 1, {(0, 0): (1, (1, 0)), (2, 0): (1, (1, 0)), (1, 1): (1, (1, 0))}),
        ((3, 1), 1, {(0, 1): (1, (3, 1)), (2, 1): (1, (3, 1)), (3, 0): (1, (3, 1))}),
    ],
)
def test_routes_pay_for_teleporters_and_end_at_batteries(origin, charge, routes):
    assert routes_from(LEVEL, origin, charge, LEVEL.battery_at) == routes


def test_the_graph_has_each_walk_that_a_charge_allows():
    level = board("R1 3 . . 1", ". . 0 . .")
    found = graph.walk_graph(level, [Move(key) for key in "RRRR"])
    assert found.labels == ["Robot 1,1\n1", "2,1\n3", "3,2\n0", "5,1\n1"]
    assert found.edges == {
        (0, 1): "1",
        (1, 2): "2",
        (1, 3): "3",
        (2, 1): "2",
        (2, 3): "3",
        (3, 1): "3",
        (3, 2): "3",
    }
    assert found.route == [0, 1, 3]
    assert graph.walk_graph(level, ()).route == []


@pytest.mark.parametrize(("limit", "needed"), [("MAX_DRAWN", 2), ("MAX_WALKS", 3)])
def test_a_graph_may_reach_its_limits_but_not_exceed_them(monkeypatch, limit, needed):
    level = board("R1 1 1")
    monkeypatch.setattr(graph, limit, needed)
    assert len(graph.walk_graph(level, ()).edges) == 3
    monkeypatch.setattr(graph, limit, needed - 1)
    with pytest.raises(simlab.LevelError, match="limit"):
        graph.walk_graph(level, ())
