"""The competition's text format, with the dialects in public use."""

import contextlib
import re

import numpy as np
from numpy.typing import NDArray

from simlab.core.errors import LevelError, LevelWarning
from simlab.core.language import Message, Text
from simlab.formats.decoding import FORMS
from simlab.formats.lines import Line, Lines, integers, title_of
from simlab.labyrinth.level import MAX_JUMPS, MAX_MAZES, WALKERS, GoalRule, Labyrinths
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze, check_size

Size = tuple[int, int]

_USUAL_MAZES = 2
_CLEAN_PITS = re.compile(r"(?:[0-9]{1,4} [0-9]{1,4} ?\n)*+")
_NAMED_JUMPS = re.compile(r"(jumps?|spr(ü|ue)nge)\W*\d|\d\W*(jumps?|spr(ü|ue)nge)", re.IGNORECASE)


def read_bwinf(text: str) -> Labyrinths:
    lines = Lines(text)
    prose = lines.take_prose()
    jumps, size, count = _read_header(lines)
    mazes = [_read_maze(lines, size, WALKERS[0])]
    for name in WALKERS[1:count]:
        last_line = lines.position
        if not lines.peek_data():
            header = f"{size[0]} {size[1]} {len(mazes)}"
            raise LevelError(Message("bwinf.maze_missing", name=name, header=header), last_line)
        mazes.append(_read_later_maze(lines, size, name))
    warnings = [
        LevelWarning(Message("bwinf.jumps_in_title"), line.number)
        for line in lines.passed_over.values()
        if _NAMED_JUMPS.search(line.data)
    ]
    if leftover := lines.peek():
        more = _read_unannounced(lines, size, count)
        message = Message("bwinf.unannounced", n=len(more)) if more else Message("bwinf.leftover")
        warnings.append(LevelWarning(message, leftover.number))
        mazes += more
    title = Text.plain(title_of(prose))
    return Labyrinths(tuple(mazes), jumps=jumps, title=title, warnings=tuple(warnings))


def _read_unannounced(lines: Lines, size: Size, count: int) -> list[Maze]:
    """The rest of the file, if it is nothing but whole mazes."""
    mazes = []
    with contextlib.suppress(LevelError):
        for name in WALKERS[count:]:
            mazes.append(_read_later_maze(lines, size, name))
            if not lines.peek_data():
                return mazes
    return []


def has_header(text: str) -> bool:
    """Whether a text begins as this format does: with a size, after at most a jump budget."""
    lines = Lines(text)
    lines.take_prose()
    for _ in range(2):
        numbers = _numbers(lines.peek_data())
        if len(numbers) != 1:
            return len(numbers) in (2, 3) and 0 not in numbers[:2]
        lines.position += 1
    return False


def _numbers(line: Line | None) -> list[int]:
    """The whole numbers of a line; none if it holds anything else."""
    return (integers(line.data) or []) if line else []


def _read_header(lines: Lines) -> tuple[int, Size, int]:
    """The jump budget, the size and the number of mazes."""
    expected = Message("bwinf.size")
    line = lines.take(expected)
    numbers = _numbers(line)
    jumps = 0
    if len(numbers) == 1:
        jumps = numbers[0]
        if not 0 <= jumps <= MAX_JUMPS:
            raise line.error("bwinf.lone_number", limit=MAX_JUMPS)
        line = lines.take(expected)
        numbers = _numbers(line)
    if len(numbers) not in (2, 3):
        raise line.error("file.expected", expected=expected)
    width, height = numbers[:2]
    count = numbers[2] if len(numbers) == 3 else _USUAL_MAZES
    check_size(width, height, line.number)
    if not 1 <= count <= MAX_MAZES:
        raise line.error("maze.bad_count", found=count, limit=MAX_MAZES)
    return jumps, (width, height), count


def _read_later_maze(lines: Lines, size: Size, name: str) -> Maze:
    """Read a maze that may begin with a size of its own."""
    line = lines.peek_data()
    numbers = _numbers(line)
    if line is None or len(numbers) != 2 or min(numbers) < 1 or line.data.startswith("0"):
        return _read_maze(lines, size, name)
    if size[0] == 3 and _flags(line) == "11":  # A row of two walls; a single cell is "1x1" here.
        return _read_maze(lines, size, name)
    lines.position = line.number
    try:
        check_size(numbers[0], numbers[1], line.number)
        return _read_maze(lines, (numbers[0], numbers[1]), name)
    except LevelError as error:
        message = Message("bwinf.read_as_size", error=error.message, line=line.number, name=name)
        raise LevelError(message, error.line) from None


def _read_maze(lines: Lines, size: Size, name: str) -> Maze:
    width, height = size
    _check_orientation(lines, size)
    right = _read_walls(lines, height, width - 1, "bwinf.right_walls", name)
    below = _read_walls(lines, height - 1, width, "bwinf.lower_walls", name)
    grid = np.zeros((height, width), np.uint8)
    grid[:, :-1] |= right * WALL_RIGHT
    grid[:-1, :] |= below * WALL_BELOW
    pits = _read_pits(lines, size, name)
    grid[pits[:, 1], pits[:, 0]] |= PIT
    return Maze.from_grid(grid)


def _flags(line: Line) -> str:
    """A row of walls with one character for each, even if it is written as "1.0 0.0"."""
    data = re.sub(r"\.0+\b", "", line.data) if "." in line.data else line.data
    return data.replace(" ", "")


def _check_orientation(lines: Lines, size: Size) -> None:
    """Recognise a first block that has exactly the shape of the swapped size."""
    width, height = size
    first = lines.peek_data()
    if first is None or width == 1 or width == height or len(_flags(first)) != height - 1:
        return
    lengths: list[int] = []
    while len(lengths) <= width and (line := lines.peek_data()):
        lengths.append(len(_flags(line)))
        lines.position += 1
    lines.position = first.number - 1
    if lengths == [height - 1] * width + [height]:
        raise first.error("bwinf.swapped", wanted=width - 1, n=height - 1, size=f"{height} {width}")


def _read_walls(lines: Lines, rows: int, columns: int, key: str, name: str) -> NDArray[np.uint8]:
    digits = []
    for row in range(rows if columns else 0):
        expected = Message(key, n=columns, row=row + 1, rows=rows, name=name)
        line = lines.take(expected)
        flags = _flags(line)
        if flags.count("0") + flags.count("1") != len(flags):
            is_first = row == 0 and name == WALKERS[0]
            if is_first and (len(_numbers(line)) == 2 or not re.search(r"\d", flags)):
                raise line.error("bwinf.no_walls", forms=FORMS)
            raise line.error("file.expected", expected=expected)
        if len(flags) != columns:
            raise line.error("bwinf.row_length", expected=expected, n=len(flags))
        digits.append(flags)
    codes = np.frombuffer("".join(digits).encode(), np.uint8)
    return (codes - np.uint8(ord("0"))).reshape(rows, columns)


def _read_pits(lines: Lines, size: Size, name: str) -> NDArray[np.int64]:
    expected = Message("bwinf.pit_count", name=name)
    line = lines.take(expected)
    numbers = _numbers(line)
    is_like_walls = re.match("0[0-9]{2}", line.data)  # A row without blanks, such as "010".
    if len(numbers) != 1 or numbers[0] < 0 or is_like_walls:
        raise line.error("file.expected", expected=expected)
    count = numbers[0]
    # Real files list tens of thousands of pits: take them in one go if all is well.
    block = lines.raw_block(count) + "\n"
    if block.count("\n") == count and _CLEAN_PITS.fullmatch(block):
        pits = np.fromstring(block, np.int64, sep=" ").reshape(-1, 2)
        if (pits < size).all():
            lines.position += count
            return pits
    found = [
        _read_pit(lines, size, Message("bwinf.pit", index=index + 1, count=count, name=name))
        for index in range(count)
    ]
    return np.array(found, np.int64).reshape(-1, 2)


def _read_pit(lines: Lines, size: Size, expected: Message) -> list[int]:
    line = lines.take(expected)
    cell = _numbers(line)
    if len(cell) != 2:
        raise line.error("file.expected", expected=expected)
    if not (0 <= cell[0] < size[0] and 0 <= cell[1] < size[1]):
        raise line.error("bwinf.pit_outside", x=size[0] - 1, y=size[1] - 1)
    return cell


def write_bwinf(level: Labyrinths) -> str:
    first = level.mazes[0]
    rows = [str(level.jumps)] if level.jumps else []
    count = "" if len(level.mazes) == _USUAL_MAZES else f" {len(level.mazes)}"
    is_like_rally = level.jumps and len(first.flags) == 1  # "3", "1 1 1", "0" is also a robot.
    rows.append(f"1x1{count}" if is_like_rally else f"{first.width} {first.height}{count}")
    for maze in level.mazes:
        if (maze.width, maze.height) != (first.width, first.height):
            is_like_walls = first.width == 3 and len(maze.flags) == 1
            rows.append("1x1" if is_like_walls else f"{maze.width} {maze.height}")
        for walls in (maze.grid[:, :-1] & WALL_RIGHT, maze.grid[:-1] & WALL_BELOW):
            rows += [" ".join(row) for row in np.where(walls, "1", "0").tolist()]
        rows.append(str(len(maze.pits)))
        rows += [f"{x} {y}" for x, y in sorted(maze.pits)]
    return "\n".join(rows) + "\n"


def beyond_bwinf(level: Labyrinths) -> list[Message]:
    """The rules of a level that the text format has no way to say."""
    missing = []
    if level.goal_rule is not GoalRule.WAIT:
        missing.append(Message("convert.goal_rule"))
    if any((m.start, m.goal) != ((0, 0), (m.width - 1, m.height - 1)) for m in level.mazes):
        missing.append(Message("convert.start_and_goal"))
    return missing
