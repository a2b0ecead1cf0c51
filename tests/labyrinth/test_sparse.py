"""The generator of nearly empty rooms."""

import zlib
from dataclasses import replace

import pytest
from hypothesis import given
from oracle import levels, shortest

from simlab.core.context import SearchContext, Stopped
from simlab.core.errors import LevelError
from simlab.core.generating import Difficulty, GeneratorStyle
from simlab.labyrinth.bitboards import optimum
from simlab.labyrinth.editing import resized
from simlab.labyrinth.generator import generate
from simlab.labyrinth.puzzle import LABYRINTHS


def sparse(context=None, **options):
    defaults = LABYRINTHS.generator_forms[GeneratorStyle.SPARSE].defaults
    return generate(replace(defaults, **options), context or SearchContext())


def obstacles(maze):
    return [(at, bit) for at, flags in enumerate(maze.flags) for bit in (1, 2, 4) if flags & bit]


def without(maze, at, bit):
    flags = bytearray(maze.flags)
    flags[at] &= ~bit
    return replace(maze, flags=bytes(flags))


@given(levels())
def test_the_bitboard_search_agrees_with_the_oracle(level):
    first = level.mazes[0]
    level = replace(level, mazes=tuple(resized(m, first.width, first.height) for m in level.mazes))
    for falls in (True, False):
        found = optimum(level.mazes, level.jumps, level.goal_rule, may_fall=falls)
        assert found == shortest(level, falls=falls)[0]


@pytest.mark.parametrize(
    "options",
    [
        {"difficulty": Difficulty.HARD},
        {"goal_rule": "wait", "needs_fall": True},
        {"jumps": 1, "needs_fall": True},
        {"mazes": 3, "pits": 0},
        {"width": 5, "height": 3, "pits": 0},
    ],
)
def test_a_sparse_level_takes_twice_as_long_together(options):
    level = sparse(**options)
    together = shortest(level)[0]
    assert len(set(level.mazes)) == options.get("mazes", 2)
    for maze in level.mazes:
        assert together >= 2 * shortest(replace(level, mazes=(maze,)))[0] > 0
        assert len(obstacles(maze)) <= 5
        assert options.get("pits") != 0 or not maze.pits
    assert not options.get("needs_fall") or shortest(level, falls=False)[0] != together


def test_every_obstacle_of_a_shared_room_matters():
    made = [sparse(seed=seed) for seed in range(5)]
    shared = [level for level in made if level.mazes[0].flags == level.mazes[1].flags]
    assert shared
    for level in shared:
        for obstacle in obstacles(level.mazes[0]):
            thinner = replace(level, mazes=tuple(without(m, *obstacle) for m in level.mazes))
            assert shortest(thinner)[0] != shortest(level)[0]


def test_difficulty_rises():
    easy, medium, hard = (shortest(sparse(difficulty=d, seed=2))[0] for d in Difficulty)
    assert easy < medium < hard


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"width": 9}, "3 to 8"),
        ({"height": 2}, "3 to 8"),
        ({"mazes": 1}, "2 to 4"),
        ({"mazes": 4, "width": 8}, "too much"),
        ({"needs_fall": True, "pits": 0}, "needs a pit"),
    ],
)
def test_what_it_cannot_do_is_refused(options, words):
    with pytest.raises(LevelError, match=words):
        sparse(**options)


@pytest.mark.parametrize(
    ("options", "checksum"),
    [
        ({"seed": 0, "difficulty": Difficulty.EASY}, 1561072681),
        ({"seed": 1, "difficulty": Difficulty.EASY}, 2578915617),
        ({"seed": 2, "difficulty": Difficulty.EASY}, 2646192282),
        ({"seed": 3, "difficulty": Difficulty.EASY}, 4080294609),
        ({"seed": 4, "difficulty": Difficulty.EASY}, 1299814449),
        ({"seed": 5, "difficulty": Difficulty.EASY}, 1048706746),
        ({"seed": 1}, 698985492),
        ({"seed": 3}, 165086740),
        ({"seed": 2, "difficulty": Difficulty.HARD}, 1551755106),
        ({"goal_rule": "wait", "needs_fall": True}, 3833190791),
        ({"jumps": 1, "needs_fall": True}, 1204497498),
        ({"mazes": 3, "pits": 0}, 2600250358),
        ({"mazes": 4, "width": 3, "height": 3}, 3580891841),
        ({"width": 5, "height": 3, "pits": 0}, 3957031957),
    ],
)
def test_a_seed_keeps_its_level(options, checksum):
    assert zlib.crc32(str(sparse(**options)).encode()) == checksum


def test_the_search_can_be_cancelled():
    context = SearchContext()
    context.cancel()
    with pytest.raises(Stopped):
        sparse(context)


def test_it_says_so_if_it_finds_nothing(monkeypatch):
    monkeypatch.setattr("simlab.labyrinth.sparse._CHANGES", 1)
    with pytest.raises(LevelError, match="No level was found"):
        sparse()
