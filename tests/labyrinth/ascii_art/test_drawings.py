"""Mazes in the forms that people have them in."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import mazes
from support import SAMPLES, TEXT, expected_rows, run

import simlab
from simlab.labyrinth.maze import Maze

SMALL = "+---+---+\n|       |\n+---+   +\n|       |\n+---+---+\n"
GRID = "#####\n#S..#\n###.#\n#E..#\n#####\n"
JOINTS = " ╵╶└╷│┌├╴┘─┴┐┤┬┼"


@pytest.mark.parametrize("row", expected_rows(SAMPLES / "mazes"))
def test_shared_mazes(row):
    path, (length, *warning) = SAMPLES / "mazes" / row["file"], row["expect"].split()
    if length == "error":
        with pytest.raises(simlab.LevelError, match=r"no known form.*block grids"):
            simlab.load(path)
    else:
        level = simlab.load(path)
        assert simlab.solve(level).length == int(length)
        is_assumed = row["what"].startswith("no marks")
        assert bool(level.warnings) == (bool(warning) or is_assumed)


def with_lines(rows):
    def joint(x, y):
        around = ((x, y - 1, "|"), (x + 1, y, "-"), (x, y + 1, "|"), (x - 1, y, "-"))
        arms = [0 <= b < len(rows) and rows[b][a : a + 1] == stroke for a, b, stroke in around]
        return JOINTS[sum(arm << bit for bit, arm in enumerate(arms))]

    strokes = {"-": "─", "|": "│"}
    return [
        "".join(joint(x, y) if c == "+" else strokes.get(c, c) for x, c in enumerate(row))
        for y, row in enumerate(rows)
    ]


STYLES = {
    "plain": lambda rows: rows,
    "micromouse": lambda rows: [row.replace("+", "o") for row in rows],
    "dots": lambda rows: [row.replace("+", ".") for row in rows],
    "padded": lambda rows: [row.replace("---", " - ") for row in rows],
    "lines": with_lines,
}


@settings(max_examples=300)
@given(st.lists(mazes(6), min_size=1, max_size=3), st.sampled_from(list(STYLES)), st.data())
def test_drawings_in_any_style_and_arrangement(originals, style, data):
    drawings = [STYLES[style](str(maze).split("\n")) for maze in originals]
    if gap := data.draw(st.sampled_from([0, 0, 1, 3, 6])):
        height = max(map(len, drawings))
        padded = [rows + [" " * len(rows[0])] * (height - len(rows)) for rows in drawings]
        rows = [(" " * gap).join(parts) for parts in zip(*padded, strict=True)]
    else:
        between = data.draw(st.sampled_from([[""], ["", "Maze 2:"], ["# next"], ["", ""]]))
        rows = [row for drawing in drawings for row in between + drawing]
    if data.draw(st.booleans()):
        rows = ["mazes:", "  - |", *(f"    {row}".rstrip() for row in rows)]
    line_end = data.draw(st.sampled_from(["\n", "\r\n", " \n"]))
    level = simlab.parse(line_end.join(rows))
    # Line characters without a joint do not show how many cells lie between two walls.
    is_vague = style == "lines" and any(len(set(maze.flags)) < 3 for maze in originals)
    assert level.mazes == tuple(originals) or is_vague


@pytest.mark.parametrize(
    "text",
    [
        "+-+-+\n|   |\n+-+ +\n|   |\n+-+-+",
        "+-------+\n|       |\n+---+   |\n|       |\n+-------+",
        "+--+--+\n|     |\n|     |\n+--+  +\n|     |\n|     |\n+--+--+",
        "+ S +---+\n|       |\n+---+   +\n|       E\n+---+---+",
        "+---+---+\n| A     |\n+---+   +\n|     B |\n+---+---+",
        "╔═══════╗\n║       ║\n╠════   ║\n║       ║\n╚═══════╝",
        "┌───┐\n├─╴ │\n└───┘",
        " ___\n|_  |\n|___|",
        "2 2\n" + SMALL,
        SMALL.replace("\n", "\n\n"),
    ],
)
def test_other_usual_drawings(text):
    assert simlab.parse(text).mazes == simlab.parse(SMALL).mazes


@pytest.mark.parametrize("gap", ["\n", "\nSecond floor\n", None])
@pytest.mark.parametrize("solid", "#█")
def test_block_grids(gap, solid):
    beside = "".join(f"{row}  {row}\n" for row in GRID.split())
    level = simlab.parse((GRID + gap + GRID if gap else beside).replace("#", solid))
    assert (len(level.mazes), simlab.solve(level).length, level.warnings) == (2, 6, ())


def test_a_block_is_drawn_solid(user):
    user.start().paste(GRID)
    theme, surface = user.app.settings.theme, user.app.frame.surface
    assert surface.get_at(user.at(0, 1.5, 2.5))[:3] == theme.wall
    assert surface.get_at(user.at(0, 3.5, 2.5))[:3] == theme.floor


def test_a_banner_above_a_competition_text_is_no_grid():
    assert simlab.parse("#####\n#   #\n#####\n" + TEXT) == simlab.parse(TEXT)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0", "picture"),
        (b"<svg/>", "picture"),
        (b"Dear class,\n5\n", "no known form"),
        (b"7 4 9 5\n3 8 2 6\n", "no known form"),
    ],
)
def test_other_files_are_told_the_forms(tmp_path, content, words):
    (tmp_path / "maze").write_bytes(content)
    with pytest.raises(simlab.LevelError, match=f"{words}.*wall drawings"):
        simlab.load(tmp_path / "maze")


def test_convert_joins_mazes(tmp_path):
    (tmp_path / "a.txt").write_text(SMALL)
    (tmp_path / "b.txt").write_text(GRID)
    assert run("convert", "a.txt", "b.txt", "-o", "c.yaml", cwd=tmp_path).returncode == 0
    joined = simlab.parse(SMALL).mazes + simlab.parse(GRID).mazes
    assert simlab.load(tmp_path / "c.yaml").mazes == joined


def test_a_pasted_maze_replaces_the_selected_one(user):
    user.start().press("ctrl+n", "page down")
    user.paste(SMALL)
    empty = Maze.from_grid(np.zeros((4, 5), np.uint8))
    assert user.document.level.mazes == (empty, *simlab.parse(SMALL).mazes)


@pytest.mark.parametrize(
    "text", ["#####\n#Soo#\n###o#\n#Exo#\n#####", "+---+   +\n|       |\n+   +---+"]
)
def test_what_is_not_taken_as_drawn_gets_a_warning(text):
    level = simlab.parse(text)
    assert (len(level.warnings), simlab.solve(level).status) == (1, "optimal")


def test_rows_from_a_program_and_tabs_between_drawings():
    assert simlab.parse("".join(f'  "{row}",\n' for row in GRID.split())) == simlab.parse(GRID)
    assert len(simlab.parse("".join(f"{r}\t{r}\n" for r in SMALL.splitlines())).mazes) == 2
