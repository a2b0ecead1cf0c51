import pytest
from oracle import shortest
from support import run

import simlab
from simlab.core.context import SearchContext
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.labyrinth.generator import generate


@pytest.mark.parametrize("mazes", [1, 2, 3, 8])
@pytest.mark.parametrize(("width", "height"), [(1, 1), (1, 5), (4, 3)])
@pytest.mark.parametrize(("loops", "pits"), [(0, 0), (1, 1), (0.2, 0.3)])
def test_always_solvable(mazes, width, height, loops, pits):
    level = generate(
        GeneratorOptions(width=width, height=height, mazes=mazes, loops=loops, pits=pits),
        SearchContext(),
    )
    assert len(level.mazes) == mazes
    assert simlab.solve(level, time_limit=2).moves is not None


def test_difficulty_rises():
    def total(difficulty):
        all_options = (
            GeneratorOptions(width=7, height=6, seed=s, difficulty=difficulty) for s in range(4)
        )
        return sum(shortest(generate(options, SearchContext()))[0] for options in all_options)

    easy, medium, hard = map(total, Difficulty)
    assert easy < medium < hard


@pytest.mark.parametrize("seed", range(5))
def test_a_fall_is_necessary_when_asked_for(seed):
    level = generate(
        GeneratorOptions(width=6, height=5, seed=seed, needs_fall=True), SearchContext()
    )
    careful = shortest(level, falls=False)[0]
    assert careful is None or careful > shortest(level)[0]


def test_the_same_seed_gives_the_same_level_in_the_window_and_the_terminal(user, tmp_path):
    done = run(
        "generate", "--size", "9x6", "--difficulty", "hard", "--seed", 7, "-o", tmp_path / "a.yaml"
    )
    assert "longest single route" in done.stdout
    user.start().press("ctrl+g")
    user.click("width:forward")
    user.click("difficulty:forward")
    user.click("seed")
    user.press("ctrl+a")
    user.type("7")
    user.press("return")
    user.until("Hard 9 × 6, seed 7")
    assert user.game.level == simlab.load(tmp_path / "a.yaml")


@pytest.mark.parametrize(
    "options", ["--size 0x3", "--size 5000", "--mazes 9", "--pits 2", "--mazes 1 --needs-fall"]
)
def test_an_impossible_options_gets_a_message(tmp_path, options):
    done = run("generate", *options.split(), "-o", tmp_path / "a.yaml")
    assert (done.returncode, "Traceback" in done.stderr, list(tmp_path.iterdir())) == (2, False, [])
