"""The smallest drawing that shows each rule of the readers, with exactly what is read."""

import pytest

from simlab.core.errors import LevelError
from simlab.labyrinth.ascii_art.finding import has_drawing, read_drawings

CELL = "+-+\n| |\n+-+\n"


def spelt(maze):
    """A maze's flags as rows of digits (1 wall right, 2 wall below, 4 pit), its start and goal."""
    rows = "/".join("".join(map(str, row)) for row in maze.grid.tolist())
    return "{} {},{}>{},{}".format(rows, *maze.start, *maze.goal)


def reading(text):
    """The mazes of a text and its warnings, or else its error, each remark with its line."""

    def remark(item):
        return f"{item.message.key.partition('.')[2]}@{item.line}"

    try:
        found = read_drawings(text)
    except LevelError as error:
        return f"error {remark(error)}"
    return "; ".join([*map(spelt, found.mazes), *map(remark, found.warnings)])


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # Letters in the border.
        ("+S+-+\n|   |\n+-+G+", "00 0,0>1,0"),
        ("+-+-+\nG   S\n+-+-+", "00 1,0>0,0"),
        # Openings count only with a letter.
        ("+ +-+\n|    \n+-+-+", "00 0,0>1,0"),
        ("+-+-+\n    |\n+-+ +", "00 0,0>1,0"),
        ("+-+ +\n|    \n+-+-+", "00 0,0>1,0; openings@1"),
        ("+ +-+\n    |\n+-+-+", "00 0,0>1,0; openings@1"),
        ("+-+ +\n|S   \n+-+-+", "00 0,0>1,0"),
        ("+-+ +\n|   |\n+-+-+", "00 0,0>1,0"),
        # Marks in cells and in the place of walls.
        ("+-+-+\n|E S|\n+-+-+", "00 1,0>0,0"),
        ("+-+-+-+-+\n|S  |G G|\n+-+-+-+-+", "0100 0,0>2,0; goals@2"),
        ("+-+-+\n|0 G|\n+-+-+", "40 0,0>1,0"),
        ("+-+-+\n|0 1|\n+-+-+", "00 0,0>1,0; other_marks@2"),
        ("+-+-+-+-+\n|a b c E|\n+-+-+-+-+", "0000 0,0>3,0; other_marks@2"),
        ("+-+-+\n| > |\n+-+-+", "00 0,0>1,0; marks_in_walls@2"),
        ("+---+\n| . |\n+---+", "0 0,0>0,0"),
        ("+-+-+-+-+-+\n|G O S   G|\n+-+-+-+-+-+", "04000 2,0>4,0; goals@2"),
        ("+-+-+-+\n|G|S|G|\n+-+-+-+", "110 1,0>0,0; goals@2"),
        # The width and the height of a cell.
        ("+ - + - +\n|   |   |\n+ - + - +", "10 0,0>1,0"),
        ("+-------+\n|   |   |\n+-------+", "10 0,0>1,0"),
        ("+--+-+\n|    |\n+--+-+", "error top_row@1"),
        ("+-----+\n|     |\n+     +\n|     |\n+-----+", "0/0 0,0>0,1"),
        ("o-o-o\n|o| |\no-o-o", "50 0,0>1,0"),
        ("+---+\n|   |\n+---+", "0 0,0>0,0"),
        ("+---+\n| | |\n+---+", "error cell_row@2"),
        ("+-----+\n| |   |\n+-----+", "100 0,0>2,0"),
        ("+---+-+\n|     |\n+---+-+", "000 0,0>2,0"),
        ("+--------+\n|        |\n+--------+", "error top_row@1"),
        ("+-+\n| |\n| |\n| |\n+ +\n| |\n| |\n| |\n+-+", "0/0/0/0 0,0>0,3"),
        ("+-----+\n|\n|\n|\n+     +\n|\n|\n|\n+-----+", "0/0 0,0>0,1; openings@1"),
        ("+-+\n| |\n| |\n+ +\n| |\n| |\n+-+", "0/0 0,0>0,1"),
        # Where a drawing ends.
        ("+-+\n\n+ +\n| |\n+-+", "0/0 0,0>0,1; openings@1"),
        ("+-+\n| |\n+-+\n+-+\n| |\n+-+", "0 0,0>0,0; 0 0,0>0,0"),
        ("+-+\n| |\n+-+\n\n+-+", "2/0 0,0>0,1; openings@1"),
        ("+-+\n| |\n+ +\n\n+-+\n| |\n+-+", "0/2/0 0,0>0,2; openings@1"),
        ("+-+\n| |\n+ +\nThe end\nof it", "0 0,0>0,0; passed_over@5"),
        ("+-+\n| |\n+ +\n S\n+-+", "0/0 0,1>0,1"),
        ("+-+\n| |\n+ +\n?", "0 0,0>0,0; passed_over@4"),
        ("+-+\n| |\n+-+\n?\n?", "0 0,0>0,0; passed_over@4"),
        ("+-+\n| |\n# a comment\n+ +\n| |\n+-+", "0/0 0,0>0,1"),
        (".-.\n| |\n.-.\n\n*-*\n| |\n*-*", "0 0,0>0,0; 0 0,0>0,0"),
        # Side by side, or beside words.
        ("+ +\n| |\n+-+", "0 0,0>0,0"),
        ("+ +  +-+\n| |  | |\n+-+  +-+", "0 0,0>0,0; 0 0,0>0,0"),
        ("+ - +   3 3\n|   |\n+ - +", "0 0,0>0,0; passed_over@1"),
        ("1 +-+\n  | |\n  +-+", "0 0,0>0,0"),
        ("+-+ +-+\n|     |\n+-+ +-+", "000 0,0>2,0; openings@1"),
        ("o-o\to-o\n| |\t| |\no-o\to-o", "0 0,0>0,0; 0 0,0>0,0"),
        ("  +-+\n  | |\n  +-+\n1 | |\n  +-+", "2/0 0,0>0,1"),
        # Mistakes.
        ("+-+\n+>+", "error alternate@2"),
        ("+-+\n| |\n| |\n+-+", "error alternate@3"),
        ("+-+\n| |\n+ +\n| |", "error alternate@4"),
        ("+-+\n|\t|\n+-+", "error tab@2"),
        ("+-+\n| ||\n+-+", "error too_long@2"),
        ("+-+\nx |\n+-+", "error cell_row@2"),
        ("+---+\n|  ||\n+---+", "error cell_row@2"),
        ("+-+\n| |\n+-+\n| |\nx-+", "error wall_row@5"),
        ("+-+--\n|   |\n+-+-+", "error top_row@1"),
        ("+--+\n|  |\n+- +", "error wall_row@3"),
        ("+-+\n| |\n|\n+ +\n| |\n| |\n+-+", "error cell_row@3"),
        ("+-+-+\n|S S|\n+-+-+", "error twice@2"),
    ],
)
def test_drawings_with_posts(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (" __\n|  |\n|  |\n|  |\n|  |\n|  |", "0/0/0/0/0 0,0>0,4"),
        (" __\n|  |\n|__|\n|  |\n|__|\n|  |", "0/2/0/2/0 0,0>0,4"),
        ("┌─┐\n│ │\n└─┘\n┌─┐\n│ │\n└─┘", "0 0,0>0,0; 0 0,0>0,0"),
        ("┌─┐\n│ │\n└─┘\n│ │\n└─┘", "2/0 0,0>0,1"),
        ("┌─┐\n│ │\n┌─┐\n│ │\n└─┘", "2/0 0,0>0,1"),
        ("┌───────┐\n│       │\n└───────┘", "00 0,0>1,0"),
        ("┌───┐\n│   │\n└─ ─┘", "00 0,0>1,0"),
        ("┌──┐\n│  │\n│  │\n├──┤\n│  │\n│  │\n└──┘", "2/0 0,0>0,1"),
        ("┌─┬─┐\n├─┘ │\n└─x─┘", "30/00 0,0>1,1; marks_in_walls@1"),
        ("┌─>┐\n│  │\n└──┘", "error irregular@1"),
        ("┌─┐\n│ │\n└─┘\nAnton", "0 0,0>0,0"),
        (" _\n|O|", "4 0,0>0,0"),
        (" _\n| 0", "error irregular@1"),
        (" _______\n|_______|", "00 0,0>1,0"),
        (" _     _\n| |   | |\n|_|   |_|", "0/0 0,0>0,1; 0/0 0,0>0,1"),
        (" __\n|  |\n|__|\n|  |\n|__|", "2/0 0,0>0,1"),
        (" __\n|__|\n|  |\n|  |\n|__|", "2/0/0/0 0,0>0,3"),
        (" __\n|  |\n|  |\n|__|", "0/0/0 0,0>0,2"),
        (" __\n|__|\n>__|", "2/0 0,0>0,1; marks_in_walls@3"),
    ],
)
def test_line_characters_and_underscores(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        # What is solid.
        ("111\n100\n111", "332/322/110 1,1>2,1; solid@1; no_ends@2"),
        ("%%%\n%2.\n%%%", "332/322/110 1,1>2,1; solid@1; other_marks@2; no_ends@2"),
        ("#00\n010", "300/000 1,0>2,1; other_marks@2; no_ends@1"),
        ("%%%\n%SG", "000/000 1,1>2,1; room@1"),
        ("SX\n.G", "12/00 0,0>1,1; solid@1"),
        (".X\n..", "passed_over@1"),
        ("X.\nXs", "passed_over@1"),
        ("SG\n..", "passed_over@1"),
        ("%B%\n%%%\nA%%", "000/000/000 0,2>1,0; room@1"),
        ("11A\nB11\n111", "000/000/000 2,0>0,1; room@1"),
        ("1111\n1111\n1111", "passed_over@1"),
        ("1SG\n111", "000/000 1,0>2,0; room@1"),
        ("1111\n#111", "2000/1000 0,0>3,1; other_marks@1; no_ends@1"),
        ("10\n21", "32/10 1,0>0,1; solid@1; other_marks@2; no_ends@1"),
        ("S1\n0G", "passed_over@1"),
        ("...\n.S.\n...", "passed_over@1"),
        ("##\n##", "error all_solid@1"),
        # A border of zeros.
        ("00000\nS111G\n01110\n00100", "02220/13330/13330/01100 0,1>4,1; solid@1"),
        ("S100\n0110\n0110\n0000", "1320/1330/1330/0000 0,0>3,3; solid@1; no_goal@4"),
        ("000\n010\n000", "332/332/110 1,1>1,1; solid@1; no_ends@2"),
        ("000\n111\n000", "332/222/110 0,1>2,1; solid@1; no_ends@2"),
        ("000\n011\n000", "022/132/000 0,0>2,2; solid@1; no_ends@1"),
        ("000\nS1G\n000", "332/222/110 0,1>2,1; solid@1"),
        ("000\nS10\n000", "332/232/110 0,1>1,1; solid@1; no_goal@2"),
        ("000\n011\nS00", "022/132/000 0,2>2,2; solid@1; no_goal@3"),
        ("000\n101\n000", "202/312/000 0,0>2,2; solid@1; no_ends@1"),
        ("00000\nS101G\n00000", "02020/13130/00000 0,1>4,1; solid@1"),
        ("010\n111\n000", "332/332/000 0,0>2,2; solid@1; no_ends@1"),
        # O is a pit, unless there is no other floor.
        ("S#\nOG", "12/40 0,0>1,1"),
        ("XXXXX\nXSOGX\nXXXXX", "33332/32232/11110 1,1>3,1; solid@1; other_marks@2"),
        ("XXXXXX\nXSO.GX\nXXXXXX", "333332/326232/111110 1,1>4,1; solid@1"),
        ("O#\n..", "52/00 0,1>1,1; no_ends@2"),
        # Gaps in the border.
        ("####\n#.S#\n####", "3332/3232/1110 2,1>1,1; no_goal@2"),
        ("####\n#S.#\n####", "3332/3232/1110 1,1>2,1; no_goal@2"),
        ("####\n#.G#\n#..#\n##.#", "3332/3012/3212/1110 2,3>2,1; no_start@4"),
        ("#####\n....#\n#.###\n#...#\n#####", "33332/20232/31332/32232/11110 0,1>3,3; no_ends@2"),
        ("#.#.#\n#...#\n#####", "31312/32232/11110 1,0>3,0; no_ends@1"),
        ("####\n...#\n####", "3332/2232/1110 0,1>2,1; no_ends@2"),
        ("####\n#...\n####", "3332/3222/1110 1,1>3,1; no_ends@2"),
        ("##..#\n#...#\n#####", "33012/32232/11110 2,0>3,1; no_ends@1"),
        ("#.###\n#...#\n###.#", "31332/32212/11110 1,0>3,2; no_ends@1"),
        ("####\n#.S.\n####", "3332/3222/1110 2,1>3,1; no_goal@2"),
        ("#.###\n#..G#\n#####", "31332/32232/11110 1,0>3,1; no_start@1"),
        ("#S.##\n#...#\n#####", "30132/32232/11110 1,0>3,1; no_goal@2"),
        ("##..#\n#...#\n#S..#\n#####", "33012/30012/32232/11110 1,2>3,0; no_goal@1"),
        ("##..#\n#...#\n#G..#\n#####", "33012/30012/32232/11110 2,0>1,2; no_start@1"),
        # Cells of two characters.
        ("######\n##S ##\n######", "333332/332332/111110 2,1>3,1; no_goal@2"),
        ("######\n##S ##\n##GG##\n######", "332/312/332/110 1,1>1,2"),
        ("######\n##SG##\n##  ##\n######", "333332/330132/332332/111110 2,1>3,1"),
        ("######\n##SG##\n######", "333332/332332/111110 2,1>3,1"),
        ("######\n#S  ##\n##G ##\n######", "333332/320132/332332/111110 1,1>2,2"),
        ("##SS\n..##\n....\n..GG", "error twice@1"),
        ("🧱🧱🧱\n🧱G 🧱\n🧱  S ", "332/312/100 2,2>1,1; solid@1"),
        ("🧱🧱🧱\n🧱G🧱\n🧱  S", "332/312/100 2,2>1,1; solid@1"),
        # Short rows.
        ("00001 0\n0000100", "error digit_row@1"),
        ("S..#\n#.\n#..G", "2012/3000/1000 0,0>3,2; ragged@2"),
        ("SG\n011", "error digit_row@1"),
        ("S 1\n00G", "012/000 0,0>2,1; solid@1"),
        ("####\n#S G\n###", "3332/3220/1110 1,1>3,1"),
        ("####\n#S\n# \n#G \n# #", "3332/3000/3000/3020/1110 1,1>1,3; ragged@1"),
        ("S ##\n#\n.\n G", "2132/3000/0000/0000 0,0>1,3"),
        # Numbers and words round a grid.
        ("3\nS10\n00G", "130/000 0,0>2,1; solid@2"),
        ("4\nS10\n00G", "error stray_numbers@1"),
        ("S10\n00G\n3 1", "error stray_numbers@3"),
        ("S10\n00G\n\n0, 1, x", "error stray_numbers@4"),
        ("S10\n00G\n\n?", "130/000 0,0>2,1; solid@1; passed_over@4"),
        ("4 3 2\nS#.\n..G", "130/000 0,0>2,1; passed_over@1"),
        ("3\nS#\n.G", "12/00 0,0>1,1; passed_over@1"),
        ("2 1 1\nS#.\n..G", "02000/13000/00000 0,1>2,2; other_marks@1"),
        ("12\nS#\n.G", "02/12/00 0,1>1,2; other_marks@1"),
        ("1 S#\n2 .G", "0012/0000 2,0>3,1; other_marks@1"),
        ("1 XG\n2 XX\n3 XS", "00/00/00 1,2>1,0; room@1"),
        ("S#\n\n\n.G", "12/00 0,0>1,1"),
        ("S#.  remark\n..G", "130/000 0,0>2,1"),
        ("S#.\n.:G  remark", "passed_over@1"),
        ("S#.\n###  remark\n..G", "332/332/000 0,0>2,2"),
        ("S#.\n..Gremark", "passed_over@1"),
        ("S#\n.G\nx = 1", "12/00 0,0>1,1; passed_over@3"),
        ("S#\n.G\nto be done", "12/00 0,0>1,1"),
        ("S#\n.G\n+-+\n| |\n+-+", "12/00 0,0>1,1; 0 0,0>0,0"),
        ("S#.\n#─#\n#─G", "332/312/100 0,0>2,2; other_marks@2"),
        # Several grids.
        ("X|X|X|X\nX|S| |X\nX|X|G|X", "3332/3212/1110 1,1>2,2; solid@1"),
        ("5 S#\n6 ..\n7 .G", "0012/0000/0000 2,0>3,2; other_marks@1"),
        ("S#. S#. S#.\n..G ..G ..G", "130/000 0,0>2,1; 130/000 0,0>2,1; 130/000 0,0>2,1"),
        ('[["S", "#"], [".", "G"]], [["S", "#"], ["#", "G"]]', "12/00 0,0>1,1; 32/10 0,0>1,1"),
        ('a = ["S#", \n".G"]\nb = ["S#",\n"#G"]', "12/00 0,0>1,1; 32/10 0,0>1,1"),
        ("S#. S#.\n..G ..G", "130/000 0,0>2,1; 130/000 0,0>2,1"),
        ("S# S#\n.G .G", "error twice@1"),
        ("### ###\n#S   G#\n### ###", "3331332/3220232/1111110 1,1>5,1"),
        ("S#.  S#.\n..G  ..G", "130/000 0,0>2,1; 130/000 0,0>2,1"),
        ("S # .   S # .\n. . G   . . G", "130/000 0,0>2,1; 130/000 0,0>2,1"),
        ("S,#,.\tS,#,.\n.,.,G\t.,.,G", "130/000 0,0>2,1; 130/000 0,0>2,1"),
        ("|S|#|\n|.|G|", "12/00 0,0>1,1"),
    ],
)
def test_block_grids(text, expected):
    assert reading(text) == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("+-+-+\n|   |\n+-+x+", "near cell 2,"),
        ("+-+-+\n| x |\n+-+-+", "at cell 2,"),
        ("S#.\n...", "put in row 2, column 3."),
        ("##.\n..G", "put in row 1, column 3."),
        ("#..\n...", "from row 1, column 2 to row 2, column 3."),
        ("SG#\nG.G", "There are 3 goals"),
        ("#" * 1001 + "\nSG", "found 1001 × 2"),
        ("+-" * 1001 + "+\n|\n+", "found 1001 × 1"),
        (f"{CELL}\n" * 9, "found > 8"),
    ],
    ids=lambda value: value[:20],
)
def test_a_remark_names_its_place_or_size(text, words):
    try:
        remarks = read_drawings(text).warnings
    except LevelError as error:
        remarks = [error]
    assert words in str(remarks[-1])


@pytest.mark.parametrize(
    ("text", "title"),
    [
        (f"Maze 1:\n{CELL}", "Maze 1"),
        (f"Maze 1:\n{CELL}\n{CELL}", ""),
        (f"Twins\nby Ada\n{CELL}\n{CELL}", "Twins"),
        (f"{CELL}\nThe end", ""),
        (f"# A comment\nRoom 3 of 4\n{CELL}", ""),
    ],
)
def test_the_title_is_the_first_heading_unless_it_names_one_of_several(text, title):
    assert read_drawings(text).title == title


@pytest.mark.parametrize(
    ("text", "is_drawing", "is_digits"),
    [
        (CELL, True, False),
        ("S#\n.G", True, False),
        ("01\n00", True, True),
        ("+---+\n|000|\n|000|\n+   +\n|000|\n|000|\n+   +", True, False),
        ("Dear class", False, False),
    ],
)
def test_grids_of_digits_are_told_from_other_drawings(text, is_drawing, is_digits):
    assert has_drawing(text) == is_drawing
    assert has_drawing(text, of_digits=False) == (is_drawing and not is_digits)
    assert read_drawings(text).has_digit_grid == is_digits
