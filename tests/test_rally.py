import os
import threading
from collections import deque
from itertools import combinations
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import DATA, TEXT, expected_rows, run

import simlab
from benchmarks import check_rally
from simlab.core.context import SearchContext
from simlab.core.generating import Difficulty, GeneratorOptions
from simlab.drawing.renderer import Moment
from simlab.rally.generator import generate
from simlab.rally.search import solver

BOARD = "4\n1,1,5\n3\n3,1,2\n1,4,0\nT2,2,4,4\n"
GRID = "puzzle: rally\nboard: |\n  R5 . 2 .\n  . T1 . .\n  . . . .\n  0 . . T1\n"
# For a thorough run: RALLY_BOARDS=20000 pytest tests/test_rally.py
RANDOM_BOARDS = int(os.environ.get("RALLY_BOARDS", "1600"))


def random_board(random):
    width, height = random.randint(1, 4), random.randint(2, 4)
    cells = [(x, y) for x in range(width) for y in range(height)]
    random.shuffle(cells)
    robot, pads = cells.pop(), {}
    while len(cells) > 1 and random.random() < 0.3:
        here, there = cells.pop(), cells.pop()
        pads |= {here: there, there: here}
    batteries = {
        cell: random.choice([0, 0, 1, 1, 2, 3, 4, 6]) for cell in cells[: random.randint(0, 7)]
    }
    while sum(map(bool, batteries.values())) > 4:
        batteries[random.choice(list(batteries))] = 0
    return (width, height), robot, random.randint(0, 7), batteries, pads


def as_text(size, robot, charge, batteries, pads):
    rows = [(*size,), (*robot, charge), "*", *((*cell, c) for cell, c in batteries.items())]
    lines = [",".join(map(str, row)) for row in rows]
    lines += [f"T{a[0]},{a[1]},{b[0]},{b[1]}" for a, b in pads.items() if a < b]
    return "\n".join([lines[0] + "=0", *lines[1:]])


def brute_force(size, robot, charge, batteries, pads):
    """The fewest key presses, by trying every one; None if there is no solution."""
    queue, seen = deque([(robot, charge, batteries, 0)]), set()
    while queue:
        (x, y), charge, lying, length = queue.popleft()
        if not charge and not any(lying.values()):
            return length
        if not charge or (key := (x, y, charge, *lying.values())) in seen:
            continue
        seen.add(key)
        if (x, y) in pads:
            queue.append((pads[x, y], charge - 1, lying, length + 1))
        for cell in ((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)):
            if cell in lying:
                queue.append((cell, lying[cell], lying | {cell: charge - 1}, length + 1))
            elif cell in pads and charge > 1:
                queue.append((pads[cell], charge - 2, lying, length + 1))
            elif 0 <= cell[0] < size[0] and 0 <= cell[1] < size[1]:
                queue.append((cell, charge - 1, lying, length + 1))
    return None


@pytest.mark.parametrize("share", range(4))
def test_random_boards_agree_with_brute_force(share, monkeypatch):
    if share % 2:  # Leave the verdict and the moves to the search over hops alone.
        monkeypatch.setattr(solver, "_colours_fit", lambda *_: True)
        monkeypatch.setattr(solver, "_STATES_FOR_FEWEST_MOVES", 0)
    random, solvable = Random(share), 0
    for _ in range(RANDOM_BOARDS // 4):
        board = random_board(random)
        level, fewest = simlab.parse(as_text(*board)), brute_force(*board)
        result = simlab.solve(level)
        assert (result.status == "unsolvable") == (fewest is None), as_text(*board)
        if fewest is not None:
            solvable += 1
            assert level.is_solved(simlab.replay(level, result.moves))
            assert result.lower_bound <= fewest <= result.length
            midway = simlab.replay(level, result.moves[: random.randint(0, result.length)])
            rest = simlab.solve(level, start=midway).moves
            assert level.is_solved(simlab.replay(level, rest, start=midway))
    assert solvable > RANDOM_BOARDS // 40


@pytest.mark.parametrize("row", expected_rows("rally"))
def test_real_boards(row):
    path = DATA / "rally" / row["file"]
    level = simlab.load(path)
    assert [warning.line for warning in level.warnings] == [3] * ("warning" in row["verdict"])
    result = simlab.solve(level)
    assert (result.status == "unsolvable") == row["verdict"].startswith("unsolvable")
    if result.moves:
        check_rally.replay(check_rally.parse(path.read_text("utf-8-sig")), "".join(result.moves))


def test_a_stopped_search_claims_nothing():
    rows = (
        f"{x},{y},{2 + 2 * (x * y % 3)}" for x in range(1, 41) for y in range(1, 41) if x + y > 2
    )
    result = simlab.solve(simlab.parse("\n".join(["40", "1,1,4", "*", *rows])), time_limit=0.05)
    assert (result.status, result.stopped_by) == ("unknown", "time")


@pytest.mark.parametrize(
    "text",
    [
        GRID,
        GRID.lower().replace("puzzle: rally\n", ""),
        BOARD.replace(",", ";").replace("\n", ";;\r\n"),
        BOARD.replace(",", " "),
        "# Hello\n4,4=0\n0,0,5:home, sweet\n*\nt 3,3,1,1\n0,3,0\n\n2,0,2\n-\nLABELS\n1,2:x\n-\n",
    ],
)
def test_every_spelling_gives_the_same_board(text):
    level = simlab.parse(text)
    assert (level, level.warnings) == (simlab.parse(BOARD), ())


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        (BOARD.replace("1,1,5", "0,1,5"), 2, "counts from 1"),
        (BOARD.replace("1,1,5", "1,1"), 2, "the robot"),
        (BOARD.replace("\n3\n", "\n"), 3, "number of batteries"),
        (BOARD.replace("\n3\n", "\n4\n"), 3, "cut off"),
        (BOARD.replace("1,4,0", "3,1,0"), 5, "already used in line 4"),
        (BOARD.replace("1,4,0", "1,4,-1"), 5, "0 to 9999"),
        (BOARD.replace("2,2,4,4", "2,2,4"), 6, "teleporters"),
        ("90000\n1,1,1\n0", 1, "300"),
        (GRID.replace("0 . . T1", "0 . . ."), 4, "T1 twice"),
        (GRID.replace(". . . .", ". . ."), 5, "4 cells"),
        (GRID.replace("R5", "5"), 3, "one robot"),
    ],
)
def test_errors_name_the_line_and_the_cause(text, line, words):
    with pytest.raises(simlab.LevelError, match=words) as caught:
        simlab.parse(text)
    assert caught.value.line == line


@pytest.mark.parametrize("start", ["3\n", "3\n1 4 1\n0\n0\n0\n0\n", ""])
def test_labyrinths_are_still_labyrinths(start):
    assert simlab.parse(start if len(start) > 2 else start + TEXT).kind == "labyrinth"


@settings(max_examples=600)
@given(st.sampled_from([BOARD, GRID]), st.data())
def test_a_mutated_board_is_a_level_or_a_level_error(text, data):
    for _ in range(data.draw(st.integers(1, 3))):
        at = data.draw(st.integers(0, len(text)))
        piece = data.draw(st.text("0159,T*=-:#R. \n²x", max_size=3))
        text = text[:at] + piece + text[at + data.draw(st.integers(0, 7)) :]
    try:
        level = simlab.parse(text)
    except simlab.LevelError as error:
        assert str(error)
    else:
        assert str(level)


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


def test_the_commands(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert (
        run(
            "generate", "--puzzle", "rally", "--teleporters", 1, "--seed", 3, "-o", "a.txt"
        ).returncode
        == 0
    )
    moves = run("solve", "a.txt").stdout.split()[-1]
    assert run("check", "a.txt", moves).returncode == 0
    assert "The robot ended" in run("check", "a.txt", moves[:-1]).stdout
    for command, output in [("convert", "a.yaml"), ("render", "a.gif"), ("render", "a.pdf")]:
        assert run(command, "a.txt", "-o", output).returncode == 0
    assert "do not apply" in run("solve", "a.txt", "--jumps", 1).stderr


def test_playing_swapping_teleporting_and_getting_stranded(user):
    user.start().paste(BOARD)
    user.press("p")
    user.play("RD")
    assert "teleporter: the charge is now 2" in user.text
    user.press("t")
    assert user.game.history.state.robot == (1, 1)
    user.play("U")
    assert "Stranded!" in user.text
    user.press("r")
    user.play("RR")
    assert "left 3 behind and took 2" in user.text


def test_hints_the_solver_and_progress_work_as_for_labyrinths(user):
    user.start("swap").press("h")
    user.until("Hint: ")
    user.press("return")
    user.until("Solved!")
    user.press("z")
    user.play([user.game.history.moves[-1]])
    user.start("swap").press("l")
    user.until("Solved with help")


def test_batteries_after_the_end_of_the_list_give_a_warning():
    assert [w.line for w in simlab.parse(BOARD + "-\n1,2:a label\n1,2,2:left\n").warnings] == [9]


def test_an_interrupt_of_one_lane_ends_both(monkeypatch):
    def attempt(beam, width, is_needless):
        if threading.current_thread() is caller:
            raise KeyboardInterrupt

    caller = threading.current_thread()
    monkeypatch.setattr(solver.Beam, "attempt", attempt)
    monkeypatch.setattr(solver.Exhaustive, "advance", lambda _: None)
    with pytest.raises(KeyboardInterrupt):
        simlab.solve(simlab.load("power-grid"))


def test_a_win_does_not_look_like_running_out_of_charge(user):
    def shapes():
        figures = user.game.renderer.figures(0, Moment(user.game.history.state))
        return {type(figure.shape).__name__ for figure in figures}

    user.start().paste("puzzle: rally\nboard: |\n  R1 1 1 .\n")
    user.play("RRR")
    assert shapes() == {"CheeringRobot", "StarredBattery"}
    user.press("escape", "z")
    assert shapes() == {"Robot", "Battery"}


@pytest.mark.parametrize("seed", range(3))
def test_batteries_are_spread_over_the_board(tmp_path, seed):
    options = f"--puzzle rally --size 30 --difficulty hard --batteries 25 --seed {seed}"
    assert run("generate", *options.split(), "-o", tmp_path / "a.txt").returncode == 0
    cells = simlab.load(tmp_path / "a.txt").batteries
    assert len(cells) == 25
    assert len({(x // 10, y // 10) for x, y in cells}) >= 8
    assert min(max(abs(a[0] - b[0]), abs(a[1] - b[1])) for a, b in combinations(cells, 2)) > 1
