"""The generator of winding mazes, and its dialog."""

import json
import zlib
from dataclasses import replace

import pytest
from oracle import shortest
from support import run

import simlab
from simlab.core.context import SearchContext
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.labyrinth.generator import generate
from simlab.labyrinth.rating import Rating, describe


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
    "options",
    [
        "--size 0x3",
        "--size 5000",
        "--mazes 9",
        "--pits 2",
        "--mazes 1 --needs-fall",
        "--size 50 --goal-rule move",
        "--style sparse --loops 0.1",
        "--style sparse --puzzle rally",
        "--puzzle rally --jumps 1",
    ],
)
def test_an_impossible_options_gets_a_message(tmp_path, options):
    done = run("generate", *options.split(), "-o", tmp_path / "a.yaml")
    assert (done.returncode, "Traceback" in done.stderr, list(tmp_path.iterdir())) == (2, False, [])


@pytest.mark.parametrize(
    ("seed", "difficulty", "needs_fall", "mazes", "checksum"),
    [
        (0, "easy", False, 2, 213833815),
        (1, "medium", False, 3, 1461520537),
        (2, "hard", False, 2, 473756561),
        (3, "medium", False, 2, 3812957217),
        (4, "hard", True, 2, 1647585190),
        (5, "medium", False, 8, 2637480024),
    ],
)
def test_a_seed_keeps_the_level_of_version_1_1(seed, difficulty, needs_fall, mazes, checksum):
    chosen = {"difficulty": Difficulty(difficulty), "needs_fall": needs_fall, "mazes": mazes}
    level = generate(GeneratorOptions(width=6, height=5, seed=seed, **chosen), SearchContext())
    assert zlib.crc32(str(level).encode()) == checksum


@pytest.mark.parametrize("needs_fall", [False, True])
@pytest.mark.parametrize(("jumps", "goal_rule"), [(0, "move"), (1, "wait"), (1, "move")])
def test_other_rules_give_solvable_levels(jumps, goal_rule, needs_fall):
    chosen = {"jumps": jumps, "goal_rule": goal_rule, "needs_fall": needs_fall}
    level = generate(GeneratorOptions(width=5, height=4, **chosen), SearchContext())
    assert (level.jumps, level.goal_rule) == (jumps, goal_rule)
    assert shortest(level)[0]
    assert not needs_fall or shortest(level, falls=False)[0] != shortest(level)[0]


@pytest.mark.parametrize("options", ["--goal-rule move", "--style sparse --goal-rule wait"])
def test_text_that_cannot_hold_the_level_is_refused_before_the_search(tmp_path, options):
    done = run("generate", *options.split(), "--size", 900, "-o", tmp_path / "a.txt")
    assert (done.returncode, "a.txt" in done.stderr, list(tmp_path.iterdir())) == (2, True, [])


def test_text_holds_jumps(tmp_path):
    run("generate", "--jumps", 2, "-o", tmp_path / "a.txt")
    assert simlab.load(tmp_path / "a.txt").jumps == 2


def test_options_stored_by_version_1_1_are_read_whole(user, home):
    options = {"width": 5, "height": 4, "difficulty": "hard", "seed": 0, "mazes": 3, "loops": 0.2}
    options |= {"pits": 0.5, "needs_fall": True, "teleporters": 0, "batteries": 0}
    (home / "preferences").mkdir()
    record = {"format": 1, "options": options, "level": ""}
    (home / "preferences" / "generator-labyrinth.json").write_text(json.dumps(record))
    user.start().press("ctrl+g")
    assert "Width 5 Height 4 Difficulty Hard" in user.text
    assert "Mazes 3 Walls removed 20% Pits 50% Needs a fall Yes Jumps 0" in user.text


def test_the_window_makes_the_terminals_sparse_level_and_remembers_the_style(user, tmp_path):
    run("generate", "--style", "sparse", "--seed", 7, "-o", tmp_path / "a.yaml")
    user.start().press("ctrl+g")
    user.click("style:forward")
    user.click("seed")
    user.press("ctrl+a")
    user.type("7")
    user.press("return")
    user.until("Sparse, medium 4 × 4, seed 7")
    assert user.game.level == simlab.load(tmp_path / "a.yaml")
    user.press("ctrl+g")
    assert "Style Sparse" in user.text
    assert "Walls removed" not in user.text


def test_the_generator_remembers_and_next_makes_another(user):
    user.start().press("ctrl+g")
    user.click("width:forward")
    user.click("generate")
    user.until("Medium 9 × 6")
    first = user.game.level
    user.start().press("n")
    user.until(lambda: user.screen == "Play" and user.game.level != first)
    assert "Medium 9 × 6" in user.text


@pytest.mark.parametrize(
    ("size", "chosen", "checksum"),
    [
        ((4, 3), {"goal_rule": "move"}, 1327486910),
        ((5, 4), {"jumps": 1, "needs_fall": True}, 2238937926),
        ((4, 4), {"mazes": 5, "jumps": 1}, 1261431900),
        ((11, 10), {"mazes": 4, "difficulty": Difficulty.HARD}, 2030058421),
        ((101, 100), {"mazes": 1}, 1536292217),
        ((5, 4), {"seed": 3, "loops": 0.3, "pits": 0.3, "difficulty": Difficulty.HARD}, 937219558),
    ],
)
def test_a_seed_keeps_its_level_under_other_rules_and_at_any_size(size, chosen, checksum):
    level = generate(GeneratorOptions(width=size[0], height=size[1], **chosen), SearchContext())
    assert zlib.crc32(str(level).encode()) == checksum


@pytest.mark.parametrize(
    ("side", "chosen", "words"),
    [
        (0, {}, "0 × 0"),
        (3, {"mazes": 9}, "1 to 8 mazes"),
        (32, {"goal_rule": "move"}, "cannot be proved solvable"),
        (27, {"needs_fall": True, "jumps": 1}, "cannot be proved that a fall"),
        (101, {"needs_fall": True, "mazes": 1}, "cannot be proved that a fall"),
        (2, {"needs_fall": True, "mazes": 1}, "No level that needs a fall"),
    ],
)
def test_a_refusal_says_why(monkeypatch, side, chosen, words):
    monkeypatch.setattr("simlab.labyrinth.generator._TRIES", 3)
    with pytest.raises(simlab.LevelError, match=words):
        generate(GeneratorOptions(width=side, height=side, **chosen), SearchContext())


def test_conflict_and_failing_greed_raise_the_score():
    assert (Rating(10, 7, False).score, Rating(10, 7, True).score) == (16, 20)


@pytest.mark.parametrize(("goal_rule", "greed"), [("wait", "there"), ("move", "stuck")])
def test_a_rating_in_words(goal_rule, greed):
    level = simlab.parse("+-+-+-+  +-+-+-+\n|S   G|  |G   S|\n+-+-+-+  +-+-+-+")
    words = str(describe(replace(level, goal_rule=goal_rule), 4, SearchContext()))
    assert words == f"Optimum 4, longest single route 2; always moving closer gets {greed}."
