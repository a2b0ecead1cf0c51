"""The public functions that are more than a re-export."""

import pytest

import simlab

LEVEL = simlab.load("brakes")


def test_moves_are_a_string_or_a_sequence_and_may_begin_anywhere():
    middle = simlab.replay(LEVEL, ["D", simlab.Move.RIGHT])
    assert middle == simlab.replay(LEVEL, "sd", notation="wasd") != LEVEL.start
    assert LEVEL.is_solved(simlab.replay(LEVEL, "DRUR 2D", start=middle))
    assert simlab.solve(LEVEL, start=middle).length == 6


def test_an_unknown_move_is_named_with_its_place():
    with pytest.raises(simlab.MoveError, match="Move 2 cannot be read: “Q”"):
        simlab.replay(LEVEL, ["D", "Q"])


def test_a_state_of_another_level_is_refused():
    with pytest.raises(simlab.SimlabError, match="not a state of this level"):
        simlab.solve(LEVEL, start=(0, 0))


@pytest.mark.parametrize(("option", "offered"), [("algorithm", "bfs"), ("heuristic", "manhattan")])
def test_an_unknown_method_is_refused_with_the_known_ones(option, offered):
    with pytest.raises(simlab.SimlabError, match=f"“x”.*{offered}"):
        simlab.solve(LEVEL, **{option: "x"})


def test_a_move_knows_its_direction():
    assert [(move.applied_to((5, 7)), move.is_jump) for move in map(simlab.Move, ["U", "JR"])] == [
        ((5, 6), False),
        ((6, 7), True),
    ]


def test_a_notebook_gets_svg():
    assert "Brakes" in LEVEL._repr_svg_()


@pytest.mark.parametrize("name", ["two-fences", "power-grid"])
def test_a_step_takes_a_letter_or_says_what_it_wants(name):
    level = simlab.load(name)
    move = simlab.solve(level).moves[0]
    assert level.step(level.start, str(move)) == level.step(level.start, move)
    for wrong in ("right", "RR", None):
        with pytest.raises(simlab.MoveError, match="U, D, L, R"):
            level.step(level.start, wrong)
