"""Block grids, as school exercises write them."""

import json
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import levels
from support import SAMPLES, TEXT, expected_rows, run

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


@pytest.mark.parametrize("row", expected_rows(SAMPLES / "grids"))
def test_shared_grids(row):
    level, (length, *remark) = simlab.load(SAMPLES / "grids" / row["file"]), row["expect"].split()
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


AWKWARD = SAMPLES / "grids" / "awkward"


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("row", expected_rows(AWKWARD))
def test_awkward_grids(row, newline):
    text = (AWKWARD / row["file"]).read_text(encoding="utf-8").replace("\n", newline)
    length, *warning = row["expect"].split()
    if length == "error":
        with pytest.raises(simlab.LevelError, match=r"line 2.*row column.*S and"):
            simlab.parse(text)
    else:
        level = simlab.parse(text)
        assert (simlab.solve(level).length, bool(level.warnings)) == (int(length), bool(warning))


CORRIDORS = ["#####", "#S# #", "     ", "# # #", "     ", "     ", "###G#", "#####"]


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("wall", "#X*█")
def test_blank_rows_are_rows_in_any_layout(wall, layout):
    grid = "\n".join(LAYOUTS[layout](spelt(wall + " ", CORRIDORS))) + "\n"
    maze = simlab.parse("\n".join(CORRIDORS).replace(" ", ".")).mazes[0]
    assert simlab.parse(grid).mazes == (maze,)
    assert simlab.parse(f"{grid}{' ' * 20}\n{grid}").mazes == (maze, maze)
    assert simlab.parse("mazes:\n  - |\n    " + grid.replace("\n", "\n    ")).mazes == (maze,)


@pytest.mark.parametrize(
    ("text", "length", "words"),
    [
        ("#####\n#S  #\n### #\n\n# ###\n#G  #\n#####", 8, ""),
        ("#####\n#S#G#\n\n# # #\n#####", 4, ""),
        ("#####\n#S  #\n\n#   #\n\n#  G#\n#####", 6, ""),
        ("S## \n    \n ##G", 5, ""),
        ("     \nS###G\n ### ", 6, "edge"),
        ("S## \n### \nG## \n    ", None, "edge"),
        ("S#G\n # \n   \n", 6, "edge"),
        ("S  \n## \nG  ", 6, "edge"),
        ("  S\n ##\n  G", 6, "edge"),
        ("4 5\n**** \n*S   \n**** \n*G   ", 8, "edge"),
        ("S# #\n\n # #\n\n   G", 5, "Empty lines"),
        ("S\t\t\n#\t#\t\nE\t\t", 6, "edge"),
        ("\t\tS\n\t#\t#\n\t\tE", 6, "edge"),
        ("#####\n#S..#\n#--.#\n#E..#\n#####", 2, "-"),
        ("S...\n.O..\n...G", 5, ""),
        ("S 1 1\n1 1 1\n1 1 G", 4, "“1” was read as floor"),
        ("xxxx\nxsxx\nxxxx", 3, "“x” was read as floor"),
        ("****\n*  *\n  **\n* **", 2, "“*” was read as a wall"),
    ],
)
def test_floor_is_never_lost(text, length, words):
    level = simlab.parse(text)
    said = " ".join(map(str, level.warnings))
    assert simlab.solve(level).length == length
    assert words in said
    assert bool(words) == bool(said)


def test_closed_grids_stay_apart_across_a_row_of_blanks():
    box = "#####\n#   #\n#####\n"
    assert len(simlab.parse(f"{box}     \n{box}").mazes) == 2


@pytest.mark.parametrize("alphabet", ["#.", "10", "* "])
@pytest.mark.parametrize("layout", ["plain", "blanks"])
@pytest.mark.parametrize(
    "form",
    [
        "7 6\n1 1\n5 4\n{}",
        "6 7\n0 1\n1 0\n{}",
        "6\n7\n1\n1\n4\n5\n{}",
        "7,6\n1,1\n5,4\n\n{}",
        "7 6 1 1 5 4\n{}",
        "7 6\n1 1 5 4\n{}",
        "1 1\n5 4\n{}",
        "7 6\n{}\n1 1\n5 4",
        "7 6\nStart: (1, 1)\nZiel: (5, 4)\n{}",
    ],
)
def test_ends_as_numbers_are_refused_for_that(form, layout, alphabet):
    rows = spelt(alphabet, [row.replace("S", ".").replace("G", ".") for row in ROWS])
    with pytest.raises(simlab.LevelError, match="row column"):
        simlab.parse(form.format("\n".join(LAYOUTS[layout](rows))))


@pytest.mark.parametrize("text", ["4 4\n2 2\n3 3\nabcd\nefgh", "4 2\n?!?!\n!??!"])
def test_an_unknown_grid_is_not_refused_for_its_wall_flags(text):
    with pytest.raises(simlab.LevelError, match="no grid was found"):
        simlab.parse(text)


@pytest.mark.parametrize(
    "heading", ["Mazes:", "mazes: two", "Board:", "Mazes:\n------", "Hi, mazes:"]
)
@pytest.mark.parametrize("text", ["\n".join(ROWS), str(MAZE), TEXT, "[[0,0,0],[1,1,0]]"])
def test_a_heading_is_no_yaml(heading, text):
    assert simlab.parse(f"{heading}\n{text}").mazes == simlab.parse(text).mazes


def test_yaml_without_its_list_does_not_lose_its_rules():
    with pytest.raises(simlab.LevelError):
        simlab.parse(f"rules: {{jumps: 1}}\nmazes:\n{MAZE}")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("XXXXX\nXS XG\nXXXXX", "“X” was read as a wall."),
        ("#####\n#S#.#\n#####", "It was put in row 2, column 4."),
        ("+-+-+\n| | |\n+-+-+", "from row 1, column 1 to row 1, column 2."),
    ],
)
def test_no_solution_repeats_what_was_assumed(text, words, tmp_path):
    assert words in str(simlab.solve(simlab.parse(text)).reason)
    path = tmp_path / "maze.txt"
    path.write_text(text, encoding="utf-8")
    for command in (["solve"], ["check"], ["render", "--solution", "-o", tmp_path / "maze.svg"]):
        done = run(*command, path)
        lines = (done.stdout + done.stderr).splitlines()
        assert any("No solution" in line and words in line for line in lines)


def test_no_solution_leaves_out_what_it_does_not_rest_on():
    level = simlab.parse("XXXX\nXS G\nXXXX\n\n#####\n#S#G#\n#####")
    assert str(simlab.solve(level).reason) == "Bea is cut off from the goal."
    level = simlab.parse("######\n#S#..#\n######")
    moved = replace(level, mazes=(replace(level.mazes[0], goal=(3, 1)),))
    assert str(simlab.solve(moved).reason) == "Anton is cut off from the goal."


def test_the_window_repeats_what_was_assumed(user):
    user.start()
    user.paste("XXXXXXX\nX  X  X\nXXXXXXX")
    user.settle()
    user.tick(30)
    assert "No solution: Anton is cut off from the goal. “X” was read as a wall." in user.text
    user.assert_tidy()
