"""Block grids, as school exercises write them."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import levels
from support import DATA, TEXT, expected_rows

import simlab
from simlab.labyrinth.bwinf import write_bwinf

ROWS = ["#######", "#S..#.#", "###.#.#", "#.....#", "#.###G#", "#######"]
MAZE = simlab.parse("\n".join(ROWS)).mazes[0]
ALPHABETS = ["#.", "# ", "10", "01", "X ", "%.", "* ", "@.", "W.", "█ ", "⬛⬜", "🧱⬜", "🌲🟩"]


def spelt(alphabet, rows=ROWS):
    return [row.translate(str.maketrans("#.", alphabet)) for row in rows]


def joined(separator, before="", after=""):
    return lambda rows: [before + separator.join(row) + after for row in rows]


LAYOUTS = {
    "plain": joined(""),
    "blanks": joined(" "),
    "commas": joined(", "),
    "spreadsheet": joined(";", after=";;"),
    "tabs": joined("\t"),
    "doubled": lambda rows: ["".join(c + (" " if c in "SG" else c) for c in row) for row in rows],
    "python": lambda rows: ["maze = [", *(f"    {list(row)}," for row in rows), "]"],
    "one line": lambda rows: [json.dumps([list(row) for row in rows], ensure_ascii=False)],
    "java": lambda rows: ["int[][] m = {", *joined(",", "  {", "}, // row")(rows), "};"],
    "strings": lambda rows: ["String[] m = {", *joined("", '  "', '",')(rows), "};"],
}


@pytest.mark.parametrize("row", expected_rows("grids"))
def test_shared_grids(row):
    level, (length, *remark) = simlab.load(DATA / "grids" / row["file"]), row["expect"].split()
    assert simlab.solve(level).length == int(length)
    assert remark in ([], ["warning" if level.warnings else "quiet"])


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("alphabet", ALPHABETS)
def test_any_alphabet_in_any_layout_and_surroundings(alphabet, layout):
    grid = "\n".join(LAYOUTS[layout](spelt(alphabet))) + "\n"
    for above in ("", "7 6\n", "6\n7\n", "Aufgabe 1\n---------\n", "a)\n", "Finde den Weg!\n6x7\n"):
        assert simlab.parse(f"{above}{grid}1 = Wand, 0 = Weg\n").mazes == (MAZE,)
    for between in ("\n", "Maze 2\n", "7 6\n"):
        assert simlab.parse(grid + between + grid).mazes == (MAZE, MAZE)
    entry = "  - |\n" + "".join(f"    {row}\n" for row in grid.splitlines())
    assert simlab.parse(f"mazes:\n{entry}{entry}").mazes == (MAZE, MAZE)


@pytest.mark.parametrize("gap", ["   ", "    ", "\t"])
@pytest.mark.parametrize("layout", ["plain", "blanks", "commas"])
@pytest.mark.parametrize("alphabet", ["#.", "X ", "10"])
def test_grids_side_by_side(alphabet, layout, gap):
    text = "\n".join(row + gap + row for row in LAYOUTS[layout](spelt(alphabet)))
    assert simlab.parse(text).mazes == (MAZE, MAZE)


@pytest.mark.parametrize("row", ["#abc..#", "#2.3?.#", "#.....#  <- a corridor"])
def test_no_row_is_dropped(row):
    assert simlab.parse("\n".join([*ROWS[:3], row, *ROWS[4:]])).mazes == (MAZE,)


@pytest.mark.parametrize(
    ("text", "ends", "words"),
    [
        ("11111\n10000\n10111\n10111", ((4, 1), (1, 3)), "from row 2, column 5 to row 4, column 2"),
        ("00000\n11100\n00111\n00000", ((0, 1), (4, 2)), "“0” was read as a wall"),
        ("00000\n01110\n00010\n11010\n00000", ((0, 0), (4, 4)), "“1” was read as a wall"),
        ("#.###\n#...#\n#..S#\n#####", ((3, 2), (1, 0)), "No goal is marked"),
        ("11111\n12031\n11111", ((1, 1), (3, 1)), "2 3"),
        ("S.X\nX..\nX.Z", ((0, 0), (2, 2)), "“X” was read as a wall"),
        ("S..#\n#.\n#..G", ((0, 0), (3, 2)), "length differs"),
        ("+---+---+\n|   >   |\n+---+ v +\n|       |\n+---+---+", ((0, 0), (1, 1)), "> v"),
    ],
)
def test_what_is_assumed_is_said(text, ends, words):
    level = simlab.parse(text)
    assert (level.mazes[0].start, level.mazes[0].goal) == ends
    assert words in " ".join(map(str, level.warnings))


@pytest.mark.parametrize(
    "text",
    [
        "1111\n10001\n1111",
        "NaN,0,0\n1,1,0\n0,0,0",
        "4 4\n1111\n1001\n1111",
        "0 0 1 0\n1 0 0 0\n0 0\n3 1",
    ],
)
def test_digits_that_are_no_rectangle_are_refused(text):
    with pytest.raises(simlab.LevelError) as caught:
        simlab.parse(text)
    assert "cut off" not in str(caught.value)


@settings(max_examples=200)
@given(levels(), st.data())
def test_a_broken_competition_text_is_never_a_grid(level, data):
    rows = write_bwinf(level).splitlines()
    at = data.draw(st.integers(2, len(rows)))
    rest = data.draw(st.sampled_from([[], rows[at + 1 :], ["", "0 1", *rows[at:]]]))
    try:
        broken = simlab.parse("\n".join(rows[:at] + rest))
    except simlab.LevelError:
        return
    assert not any(warning.message.key.startswith("drawing") for warning in broken.warnings)


@pytest.mark.parametrize("fraction", [".", ".0", ".000000e+00"])
def test_numbers_as_numpy_writes_them(fraction):
    text = f"0{fraction} 1{fraction}\n0{fraction} 0{fraction}"
    assert simlab.parse(text) == simlab.parse("0 1\n0 0")


def test_a_text_with_one_whole_maze_is_not_called_cut_off():
    with pytest.raises(simlab.LevelError, match=r"Bea’s maze is missing.*“4 3 1”"):
        simlab.parse(TEXT[: TEXT.index("2 0\n") + 4])


FIRST, SECOND = "0,0,0\n1,1,0\n0,0,0\n0,1,1\n0,0,0\n", "0 1 0 0\n0 0 0 1\n1 1 0 0\n"


@pytest.mark.parametrize("in_editor", [False, True])
def test_two_pasted_grids_play_their_optimum(user, in_editor):
    level = simlab.parse(f"{FIRST}\n{SECOND}")
    user.start()
    if in_editor:
        user.press("ctrl+n")
        user.paste(FIRST)
        user.press("page down")
        user.paste(SECOND)
        user.press("escape")
    else:
        user.paste(f"{FIRST}\n{SECOND}")
    assert user.game.level.mazes == level.mazes
    user.press("return")
    user.until(lambda: level.is_solved(user.game.history.state))
    assert len(user.game.history) == simlab.solve(level).length


@pytest.mark.parametrize(
    "text",
    [
        "  0 1 2 3 4\n0 # # # # #\n1 # S . . #\n2 # # # . #\n3 # G . . #\n4 # # # # #",
        "1 #####\n2 #S..#\n3 ###.#\n4 #G..#\n5 #####",
        "X|X|X|X|X\nX|S| | |X\nX|X|X| |X\nX|G| | |X\nX|X|X|X|X",
    ],
)
def test_numbers_and_bars_are_no_cells(text):
    assert simlab.parse(text).mazes == simlab.parse("#####\n#S..#\n###.#\n#G..#\n#####").mazes


def test_unmarked_ones_are_said_to_be_walls():
    level = simlab.parse("1 1 1 0 1\n0 0 1 0 1\n1 1 1 1 1\n1 0 0 0 0\n1 1 1 1 1")
    assert "read as a wall" in str(level.warnings[0])
