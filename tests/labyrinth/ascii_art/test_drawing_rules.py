"""The smallest drawing that shows each rule of the readers, and what is promised for it."""

from dataclasses import dataclass, field
from typing import NamedTuple

import pytest

from simlab.core.errors import LevelError
from simlab.labyrinth.ascii_art.finding import has_drawing, read_drawings

CELL = "+-+\n| |\n+-+\n"


def spelt(maze):
    """A maze's flags as rows of digits (1 wall right, 2 wall below, 4 pit), its start and goal."""
    rows = "/".join("".join(map(str, row)) for row in maze.grid.tolist())
    return "{} {},{}>{},{}".format(rows, *maze.start, *maze.goal)


class Reading(NamedTuple):
    mazes: str | None
    """None if the text was refused."""
    lines: set[int]
    """The lines that the warnings, or the error, name."""


def reading(text):
    try:
        found = read_drawings(text)
    except LevelError as error:
        return Reading(None, {error.line})
    return Reading("; ".join(map(spelt, found.mazes)), {warning.line for warning in found.warnings})


@dataclass
class Clear:
    """A drawing that must be read, with warnings about just these lines."""

    mazes: str
    warns: list[int] = field(default_factory=list)

    def check(self, found):
        assert found == (self.mazes, set(self.warns))


@dataclass
class Unusual:
    """A drawing that is read rightly or refused, but never read wrongly."""

    mazes: str
    or_else: str | None = None
    warns: bool = False

    def check(self, found):
        assert found.mazes in (self.mazes, self.or_else, None)
        assert found.lines or not self.warns


class Doubtful:
    """A text that people would read in different ways. It must not pass without a word."""

    def check(self, found):
        assert found.lines


@dataclass
class Mistake:
    """A drawing that must be refused, with the line to mend."""

    line: int

    def check(self, found):
        assert found == (None, {self.line})


@pytest.mark.parametrize(
    ("text", "promise"),
    [
        # Letters in the border.
        ("+S+-+\n|   |\n+-+G+", Clear("00 0,0>1,0")),
        ("+-+-+\nG   S\n+-+-+", Clear("00 1,0>0,0")),
        # Openings count only with a letter.
        ("+ +-+\n|    \n+-+-+", Clear("00 0,0>1,0")),
        ("+-+-+\n    |\n+-+ +", Clear("00 0,0>1,0")),
        ("+-+ +\n|    \n+-+-+", Clear("00 0,0>1,0", warns=[1])),
        ("+ +-+\n    |\n+-+-+", Clear("00 0,0>1,0", warns=[1])),
        ("+-+ +\n|S   \n+-+-+", Clear("00 0,0>1,0")),
        ("+-+ +\n|   |\n+-+-+", Clear("00 0,0>1,0")),
        # Marks in cells and in the place of walls.
        ("+-+-+\n|E S|\n+-+-+", Clear("00 1,0>0,0")),
        ("+-+-+-+-+\n|S  |G G|\n+-+-+-+-+", Clear("0100 0,0>2,0", warns=[2])),
        ("+-+-+\n|0 G|\n+-+-+", Clear("40 0,0>1,0")),
        ("+-+-+\n|0 1|\n+-+-+", Clear("00 0,0>1,0", warns=[2])),
        ("+-+-+-+-+\n|a b c E|\n+-+-+-+-+", Clear("0000 0,0>3,0", warns=[2])),
        ("+-+-+\n| > |\n+-+-+", Unusual("00 0,0>1,0", warns=True)),
        ("+---+\n| . |\n+---+", Clear("0 0,0>0,0")),
        ("+-+-+-+-+-+\n|G O S   G|\n+-+-+-+-+-+", Clear("04000 2,0>4,0", warns=[2])),
        ("+-+-+-+\n|G|S|G|\n+-+-+-+", Clear("110 1,0>0,0", warns=[2])),
        # The width and the height of a cell.
        ("+ - + - +\n|   |   |\n+ - + - +", Clear("10 0,0>1,0")),
        ("+-------+\n|   |   |\n+-------+", Unusual("10 0,0>1,0")),
        ("+--+-+\n|    |\n+--+-+", Unusual("00 0,0>1,0")),
        ("+-----+\n|     |\n+     +\n|     |\n+-----+", Clear("0/0 0,0>0,1")),
        ("o-o-o\n|o| |\no-o-o", Unusual("50 0,0>1,0")),
        ("+---+\n|   |\n+---+", Clear("0 0,0>0,0")),
        ("+---+\n| | |\n+---+", Unusual("10 0,0>1,0")),
        ("+-----+\n| |   |\n+-----+", Unusual("100 0,0>2,0", or_else="10 0,0>1,0")),
        ("+---+-+\n|     |\n+---+-+", Unusual("000 0,0>2,0", or_else="00 0,0>1,0")),
        ("+--------+\n|        |\n+--------+", Unusual("0 0,0>0,0")),
        (
            "+-+\n| |\n| |\n| |\n+ +\n| |\n| |\n| |\n+-+",
            Unusual("0/0/0/0 0,0>0,3", or_else="0/0 0,0>0,1"),
        ),
        ("+-----+\n|\n|\n|\n+     +\n|\n|\n|\n+-----+", Unusual("0/0 0,0>0,1", warns=True)),
        ("+-+\n| |\n| |\n+ +\n| |\n| |\n+-+", Clear("0/0 0,0>0,1")),
        # Where a drawing ends.
        ("+-+\n\n+ +\n| |\n+-+", Doubtful()),
        ("+-+\n| |\n+-+\n+-+\n| |\n+-+", Clear("0 0,0>0,0; 0 0,0>0,0")),
        ("+-+\n| |\n+-+\n\n+-+", Doubtful()),
        ("+-+\n| |\n+ +\n\n+-+\n| |\n+-+", Doubtful()),
        ("+-+\n| |\n+ +\nThe end\nof it", Unusual("0 0,0>0,0", warns=True)),
        ("+-+\n| |\n+ +\n S\n+-+", Unusual("0/0 0,1>0,1")),
        ("+-+\n| |\n+ +\n?", Unusual("0 0,0>0,0", warns=True)),
        ("+-+\n| |\n+-+\n?\n?", Clear("0 0,0>0,0", warns=[4])),
        ("+-+\n| |\n# a comment\n+ +\n| |\n+-+", Clear("0/0 0,0>0,1")),
        (".-.\n| |\n.-.\n\n*-*\n| |\n*-*", Clear("0 0,0>0,0; 0 0,0>0,0")),
        # Side by side, or beside words.
        ("+ +\n| |\n+-+", Clear("0 0,0>0,0")),
        ("+ +  +-+\n| |  | |\n+-+  +-+", Clear("0 0,0>0,0; 0 0,0>0,0")),
        ("+ - +   3 3\n|   |\n+ - +", Clear("0 0,0>0,0", warns=[1])),
        ("1 +-+\n  | |\n  +-+", Unusual("0 0,0>0,0")),
        ("+-+ +-+\n|     |\n+-+ +-+", Doubtful()),
        ("o-o\to-o\n| |\t| |\no-o\to-o", Clear("0 0,0>0,0; 0 0,0>0,0")),
        ("  +-+\n  | |\n  +-+\n1 | |\n  +-+", Unusual("2/0 0,0>0,1")),
        # Mistakes.
        ("+-+\n+>+", Mistake(line=2)),
        ("+-+\n| |\n| |\n+-+", Unusual("0 0,0>0,0")),
        ("+-+\n| |\n+ +\n| |", Mistake(line=4)),
        ("+-+\n|\t|\n+-+", Mistake(line=2)),
        ("+-+\n| ||\n+-+", Mistake(line=2)),
        ("+-+\nx |\n+-+", Mistake(line=2)),
        ("+---+\n|  ||\n+---+", Mistake(line=2)),
        ("+-+\n| |\n+-+\n| |\nx-+", Mistake(line=5)),
        ("+-+--\n|   |\n+-+-+", Mistake(line=1)),
        ("+--+\n|  |\n+- +", Mistake(line=3)),
        ("+-+\n| |\n|\n+ +\n| |\n| |\n+-+", Mistake(line=3)),
        ("+-+-+\n|S S|\n+-+-+", Mistake(line=2)),
    ],
)
def test_drawings_with_posts(text, promise):
    promise.check(reading(text))


@pytest.mark.parametrize(
    ("text", "promise"),
    [
        (" __\n|  |\n|  |\n|  |\n|  |\n|  |", Unusual("0/0/0/0/0 0,0>0,4")),
        (" __\n|  |\n|__|\n|  |\n|__|\n|  |", Unusual("0/2/0/2/0 0,0>0,4")),
        ("┌─┐\n│ │\n└─┘\n┌─┐\n│ │\n└─┘", Clear("0 0,0>0,0; 0 0,0>0,0")),
        ("┌─┐\n│ │\n└─┘\n│ │\n└─┘", Unusual("2/0 0,0>0,1")),
        ("┌─┐\n│ │\n┌─┐\n│ │\n└─┘", Unusual("2/0 0,0>0,1")),
        ("┌───────┐\n│       │\n└───────┘", Unusual("00 0,0>1,0")),
        ("┌───┐\n│   │\n└─ ─┘", Unusual("00 0,0>1,0")),
        ("┌──┐\n│  │\n│  │\n├──┤\n│  │\n│  │\n└──┘", Clear("2/0 0,0>0,1")),
        ("┌─┬─┐\n├─┘ │\n└─x─┘", Unusual("30/00 0,0>1,1", warns=True)),
        ("┌─>┐\n│  │\n└──┘", Mistake(line=1)),
        ("┌─┐\n│ │\n└─┘\nAnton", Clear("0 0,0>0,0")),
        (" _\n|O|", Clear("4 0,0>0,0")),
        (" _\n| 0", Mistake(line=1)),
        (" _______\n|_______|", Unusual("00 0,0>1,0")),
        (" _     _\n| |   | |\n|_|   |_|", Clear("0/0 0,0>0,1; 0/0 0,0>0,1")),
        (" __\n|  |\n|__|\n|  |\n|__|", Unusual("2/0 0,0>0,1", or_else="0/2/0/0 0,0>0,3")),
        (" __\n|__|\n|  |\n|  |\n|__|", Clear("2/0/0/0 0,0>0,3")),
        (" __\n|  |\n|  |\n|__|", Clear("0/0/0 0,0>0,2")),
        (" __\n|__|\n>__|", Unusual("2/0 0,0>0,1", warns=True)),
    ],
)
def test_line_characters_and_underscores(text, promise):
    promise.check(reading(text))


@pytest.mark.parametrize(
    ("text", "promise"),
    [
        # What is solid.
        ("111\n100\n111", Clear("332/322/110 1,1>2,1", warns=[1, 2])),
        ("%%%\n%2.\n%%%", Clear("332/322/110 1,1>2,1", warns=[1, 2])),
        ("#00\n010", Doubtful()),
        ("%%%\n%SG", Unusual("000/000 1,1>2,1", warns=True)),
        ("SX\n.G", Clear("12/00 0,0>1,1", warns=[1])),
        (".X\n..", Doubtful()),
        ("X.\nXs", Doubtful()),
        ("SG\n..", Doubtful()),
        ("%B%\n%%%\nA%%", Doubtful()),
        ("11A\nB11\n111", Doubtful()),
        ("1111\n1111\n1111", Doubtful()),
        ("1SG\n111", Unusual("000/000 1,0>2,0", warns=True)),
        ("1111\n#111", Doubtful()),
        ("10\n21", Doubtful()),
        ("S1\n0G", Doubtful()),
        ("...\n.S.\n...", Doubtful()),
        ("##\n##", Mistake(line=1)),
        # A border of zeros.
        ("00000\nS111G\n01110\n00100", Clear("02220/13330/13330/01100 0,1>4,1", warns=[1])),
        ("S100\n0110\n0110\n0000", Unusual("1320/1330/1330/0000 0,0>3,3", warns=True)),
        ("000\n010\n000", Doubtful()),
        ("000\n111\n000", Doubtful()),
        ("000\n011\n000", Doubtful()),
        ("000\nS1G\n000", Unusual("332/222/110 0,1>2,1", warns=True)),
        ("000\nS10\n000", Doubtful()),
        ("000\n011\nS00", Doubtful()),
        ("000\n101\n000", Doubtful()),
        ("00000\nS101G\n00000", Clear("02020/13130/00000 0,1>4,1", warns=[1])),
        ("010\n111\n000", Doubtful()),
        # O is a pit, unless there is no other floor.
        ("S#\nOG", Clear("12/40 0,0>1,1")),
        ("XXXXX\nXSOGX\nXXXXX", Clear("33332/32232/11110 1,1>3,1", warns=[1, 2])),
        ("XXXXXX\nXSO.GX\nXXXXXX", Clear("333332/326232/111110 1,1>4,1", warns=[1])),
        ("O#\n..", Unusual("52/00 0,1>1,1", warns=True)),
        # Gaps in the border.
        ("####\n#.S#\n####", Clear("3332/3232/1110 2,1>1,1", warns=[2])),
        ("####\n#S.#\n####", Clear("3332/3232/1110 1,1>2,1", warns=[2])),
        ("####\n#.G#\n#..#\n##.#", Clear("3332/3012/3212/1110 2,3>2,1", warns=[4])),
        (
            "#####\n....#\n#.###\n#...#\n#####",
            Clear("33332/20232/31332/32232/11110 0,1>3,3", warns=[2]),
        ),
        ("#.#.#\n#...#\n#####", Clear("31312/32232/11110 1,0>3,0", warns=[1])),
        ("####\n...#\n####", Clear("3332/2232/1110 0,1>2,1", warns=[2])),
        ("####\n#...\n####", Clear("3332/3222/1110 1,1>3,1", warns=[2])),
        ("##..#\n#...#\n#####", Clear("33012/32232/11110 2,0>3,1", warns=[1])),
        ("#.###\n#...#\n###.#", Clear("31332/32212/11110 1,0>3,2", warns=[1])),
        ("####\n#.S.\n####", Clear("3332/3222/1110 2,1>3,1", warns=[2])),
        ("#.###\n#..G#\n#####", Clear("31332/32232/11110 1,0>3,1", warns=[1])),
        ("#S.##\n#...#\n#####", Clear("30132/32232/11110 1,0>3,1", warns=[2])),
        ("##..#\n#...#\n#S..#\n#####", Clear("33012/30012/32232/11110 1,2>3,0", warns=[1])),
        ("##..#\n#...#\n#G..#\n#####", Clear("33012/30012/32232/11110 2,0>1,2", warns=[1])),
        # Cells of two characters.
        ("######\n##S ##\n######", Unusual("333332/332332/111110 2,1>3,1", warns=True)),
        ("######\n##S ##\n##GG##\n######", Clear("332/312/332/110 1,1>1,2")),
        ("######\n##SG##\n##  ##\n######", Unusual("333332/330132/332332/111110 2,1>3,1")),
        ("######\n##SG##\n######", Unusual("333332/332332/111110 2,1>3,1")),
        ("######\n#S  ##\n##G ##\n######", Unusual("333332/320132/332332/111110 1,1>2,2")),
        ("##SS\n..##\n....\n..GG", Mistake(line=1)),
        ("🧱🧱🧱\n🧱G 🧱\n🧱  S ", Clear("332/312/100 2,2>1,1", warns=[1])),
        ("🧱🧱🧱\n🧱G🧱\n🧱  S", Unusual("332/312/100 2,2>1,1", warns=True)),
        # Short rows.
        ("00001 0\n0000100", Mistake(line=1)),
        ("S..#\n#.\n#..G", Unusual("2012/3000/1000 0,0>3,2", warns=True)),
        ("SG\n011", Mistake(line=1)),
        ("S 1\n00G", Unusual("012/000 0,0>2,1", warns=True)),
        ("####\n#S G\n###", Clear("3332/3220/1110 1,1>3,1")),
        ("####\n#S\n# \n#G \n# #", Unusual("3332/3000/3000/3020/1110 1,1>1,3", warns=True)),
        ("S ##\n#\n.\n G", Unusual("2132/3000/0000/0000 0,0>1,3")),
        # Numbers and words round a grid.
        ("3\nS10\n00G", Clear("130/000 0,0>2,1", warns=[2])),
        ("4\nS10\n00G", Mistake(line=1)),
        ("S10\n00G\n3 1", Mistake(line=3)),
        ("S10\n00G\n\n0, 1, x", Mistake(line=4)),
        ("S10\n00G\n\n?", Clear("130/000 0,0>2,1", warns=[1, 4])),
        ("4 3 2\nS#.\n..G", Unusual("130/000 0,0>2,1", warns=True)),
        ("3\nS#\n.G", Unusual("12/00 0,0>1,1", warns=True)),
        ("2 1 1\nS#.\n..G", Doubtful()),
        ("12\nS#\n.G", Doubtful()),
        ("1 S#\n2 .G", Doubtful()),
        ("1 XG\n2 XX\n3 XS", Doubtful()),
        ("S#\n\n\n.G", Unusual("12/00 0,0>1,1")),
        ("S#.  remark\n..G", Clear("130/000 0,0>2,1")),
        ("S#.\n.:G  remark", Doubtful()),
        ("S#.\n###  remark\n..G", Unusual("332/332/000 0,0>2,2")),
        ("S#.\n..Gremark", Doubtful()),
        ("S#\n.G\nx = 1", Clear("12/00 0,0>1,1", warns=[3])),
        ("S#\n.G\nto be done", Clear("12/00 0,0>1,1")),
        ("S#\n.G\n+-+\n| |\n+-+", Unusual("12/00 0,0>1,1; 0 0,0>0,0")),
        ("S#.\n#─#\n#─G", Doubtful()),
        # Several grids.
        ("X|X|X|X\nX|S| |X\nX|X|G|X", Clear("3332/3212/1110 1,1>2,2", warns=[1])),
        ("5 S#\n6 ..\n7 .G", Doubtful()),
        ("S#. S#. S#.\n..G ..G ..G", Clear("130/000 0,0>2,1; 130/000 0,0>2,1; 130/000 0,0>2,1")),
        (
            '[["S", "#"], [".", "G"]], [["S", "#"], ["#", "G"]]',
            Clear("12/00 0,0>1,1; 32/10 0,0>1,1"),
        ),
        ('a = ["S#", \n".G"]\nb = ["S#",\n"#G"]', Clear("12/00 0,0>1,1; 32/10 0,0>1,1")),
        ("S#. S#.\n..G ..G", Clear("130/000 0,0>2,1; 130/000 0,0>2,1")),
        ("S# S#\n.G .G", Unusual("12/00 0,0>1,1; 12/00 0,0>1,1")),
        ("### ###\n#S   G#\n### ###", Clear("3331332/3220232/1111110 1,1>5,1")),
        ("S#.  S#.\n..G  ..G", Clear("130/000 0,0>2,1; 130/000 0,0>2,1")),
        ("S # .   S # .\n. . G   . . G", Clear("130/000 0,0>2,1; 130/000 0,0>2,1")),
        ("S,#,.\tS,#,.\n.,.,G\t.,.,G", Clear("130/000 0,0>2,1; 130/000 0,0>2,1")),
        ("|S|#|\n|.|G|", Clear("12/00 0,0>1,1")),
    ],
)
def test_block_grids(text, promise):
    promise.check(reading(text))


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
