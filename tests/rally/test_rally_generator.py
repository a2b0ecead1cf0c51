"""Generated Stromrallye boards."""

import zlib
from itertools import combinations

import pytest

import simlab
from simlab.core.context import SearchContext, Stopped
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.rally.generator import generate, suggest


def generated(width, height, difficulty="medium", **options):
    options = GeneratorOptions(
        width=width, height=height, difficulty=Difficulty(difficulty), **options
    )
    return generate(options, SearchContext())


@pytest.mark.parametrize("difficulty", Difficulty)
@pytest.mark.parametrize(("side", "teleporters"), [(2, 0), (4, 1), (7, 0), (10, 3)])
def test_generated_boards_are_solvable_repeatable_and_round_trip(
    difficulty, side, teleporters, tmp_path
):
    for seed in range(4):
        options = GeneratorOptions(
            width=side,
            height=side + seed % 2,
            difficulty=difficulty,
            seed=seed,
            teleporters=teleporters,
        )
        level = generate(options, SearchContext())
        assert level == generate(options, SearchContext())
        assert level.is_solved(simlab.replay(level, simlab.solve(level).moves))
        for name in ("board.yaml", "board.txt"):
            simlab.save(level, tmp_path / name)
            assert str(simlab.load(tmp_path / name)) == str(level)


def test_a_seed_keeps_its_board():
    level = generated(6, 5, seed=7, teleporters=1)
    assert str(level).split("\n") == [
        ".  .  .  .  R7 .",
        ".  .  8  .  .  .",
        ".  T1 .  T1 .  .",
        "1  .  .  .  1  .",
        ".  .  .  4  1  .",
    ]
    assert "7" in str(level.title)


@pytest.mark.parametrize(
    ("size", "options", "checksums"),
    [
        ((2, 1), {}, [458207257, 2712908554, 458207257]),
        ((3, 2), {"teleporters": 1}, [3564646135, 2057502378, 2985484810]),
        ((3, 3), {"batteries": 6}, [494360761, 1288863647, 4250584077]),
        ((5, 4), {}, [3778821219, 3203619160, 417609307]),
        ((8, 7), {"teleporters": 2}, [82609075, 603319547, 104328534]),
        ((10, 10), {}, [2533418009, 3121984431, 2325492217]),
        ((7, 8), {"batteries": 8, "teleporters": 1}, [250999803, 425070803, 1036441903]),
        ((16, 12), {"batteries": 3}, [492883186, 1268235372, 1995313575]),
        ((70, 2), {"batteries": 2}, [3793704569, 1181716616, 1123988748]),
    ],
)
def test_seeds_keep_their_boards_at_each_difficulty(size, options, checksums):
    levels = [generated(*size, name, seed=seed, **options) for seed, name in enumerate(Difficulty)]
    assert [zlib.crc32(str(level).encode()) for level in levels] == checksums


@pytest.mark.parametrize("seed", range(3))
def test_batteries_are_spread_over_the_board(seed):
    cells = generated(30, 30, "hard", batteries=25, seed=seed).batteries
    assert len(cells) == 25
    assert len({(x // 10, y // 10) for x, y in cells}) >= 8
    assert min(max(abs(a[0] - b[0]), abs(a[1] - b[1])) for a, b in combinations(cells, 2)) > 1


@pytest.mark.parametrize(
    ("size", "options", "words"),
    [
        ((301, 2), {}, "301 × 2"),
        ((1, 1), {}, "too small"),
        ((5, 1), {"teleporters": 1}, "too small"),
        ((9, 9), {"teleporters": -1}, "0 to 9 pairs"),
        ((9, 9), {"teleporters": 10}, "0 to 9 pairs"),
        ((9, 9), {"batteries": -1}, "at most 200"),
        ((2, 2), {"batteries": 201}, "at most 200"),
        ((2, 2), {"batteries": 200}, "do not fit"),
        ((2, 2), {"batteries": 4}, "do not fit"),
    ],
)
def test_what_cannot_be_made_is_refused(size, options, words):
    with pytest.raises(simlab.LevelError, match=words):
        generated(*size, **options)


def test_nine_pairs_of_teleporters_are_allowed():
    assert len(generated(7, 6, teleporters=9).teleporters) == 9


@pytest.mark.parametrize(
    ("width", "height", "count"), [(2, 2, 2), (6, 6, 5), (10, 40, 16), (300, 300, 60)]
)
def test_the_suggested_batteries_grow_with_the_side(width, height, count):
    assert suggest(GeneratorOptions(width=width, height=height)).batteries == count


def test_a_walk_can_be_cancelled_at_every_leg():
    class Impatient(SearchContext):
        checks = 0

        def check(self):
            self.checks += 1
            if self.checks == 20:  # More than one for each candidate.
                self.cancel()
            super().check()

    with pytest.raises(Stopped):
        generate(GeneratorOptions(width=8, height=8), Impatient())
