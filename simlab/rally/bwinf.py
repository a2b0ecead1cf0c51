"""The competition's text format, and its public extension."""

import contextlib
import re
from dataclasses import replace

from simlab.core.errors import LevelError, LevelWarning
from simlab.core.language import Message, Text
from simlab.core.moves import Cell
from simlab.formats.lines import Line, Lines, integers, title_of
from simlab.rally.builder import Builder
from simlab.rally.level import Rally

_LABEL = re.compile(r"\d+ +\d+ *:")
_WALLS = re.compile("[01 ]+")
_END = re.compile(r"-+|labels:?", re.IGNORECASE)


def _unlabelled(line: Line) -> str:
    return line.data.partition(":")[0]


def _numbers(line: Line, count: int, expected: Message, prefix: str = "") -> list[int]:
    numbers = integers(_unlabelled(line).lstrip(prefix))
    if numbers is None or len(numbers) != count:
        raise line.error("file.expected", expected=expected)
    return numbers


def looks_like_rally(text: str) -> bool:
    """Whether a text begins with a size, a robot and a count, rather than with rows of walls."""
    lines = Lines(text)
    lines.take_prose()
    head = ["", "", ""]
    with contextlib.suppress(LevelError):
        for index in range(3):
            head[index] = _unlabelled(lines.take(Message("rally.size")))
    first, second, third = head
    size, robot, count = (integers(data) or [] for data in head)
    states_origin = re.search(r"\d *= *\d", first)
    if states_origin or third == "*":
        return True
    is_robot = len(robot) == 3 and "x" not in second
    if len(size) == 1 and third and not _WALLS.fullmatch(third):
        return is_robot or len(count) == 1
    return is_robot and len(size) < 3 and len(count) == 1


def read_bwinf(text: str) -> Rally:
    lines = Lines(text)
    title = Text.plain(title_of(lines.take_prose()))
    builder = _read_size(lines.take(Message("rally.size")))
    robot = lines.take(Message("rally.robot"))
    x, y, charge = _numbers(robot, 3, Message("rally.robot"))
    builder.add_robot(x, y, charge, robot.number)
    count = lines.take(Message("rally.count"))
    stated = None if count.data == "*" else _numbers(count, 1, Message("rally.count"))[0]
    found = _read_entries(lines, builder, stated or 0)
    warnings = []
    if stated is not None and found < stated:
        raise count.error("rally.too_few", stated=stated, found=found)
    if stated is not None and found > stated:
        warnings.append(
            LevelWarning(Message("rally.miscounted", stated=stated, found=found), count.number)
        )
    if leftover := _first_leftover(lines):
        warnings.append(LevelWarning(Message("rally.leftover"), leftover.number))
    return replace(builder.build(robot.number), title=title, warnings=tuple(warnings))


def _read_size(line: Line) -> Builder:
    size, equals_sign, after = _unlabelled(line).partition("=")
    sides = integers(size) or []
    origin = (integers(after) or []) if equals_sign else [1]
    if len(sides) not in (1, 2) or len(origin) != 1:
        raise line.error("file.expected", expected=Message("rally.size"))
    return Builder(sides[0], sides[-1], line.number, origin[0])


def _read_entries(lines: Lines, builder: Builder, stated: int) -> int:
    """Add the batteries and teleporters, and count them."""
    found = 0
    while (line := lines.peek()) and not _END.fullmatch(line.data):
        is_heading = line.is_heading and not any(map(str.isdigit, line.data))
        if found >= stated and line.data[:2].isalpha() and not is_heading:
            break  # Prose after a complete board.
        lines.position += 1
        if is_heading:
            continue
        if line.data[0] in "Tt":
            x, y, other_x, other_y = _numbers(line, 4, Message("rally.teleporter"), "Tt")
            builder.add_teleporter((x, y), (other_x, other_y), line.number)
        else:
            x, y, charge = _numbers(line, 3, Message("rally.battery"))
            builder.add_battery(x, y, charge, line.number)
        found += 1
    return found


def _first_leftover(lines: Lines) -> Line | None:
    """After the list there may only be labels, which say nothing about the puzzle."""
    while (line := lines.peek()) and (_END.fullmatch(line.data) or _LABEL.match(line.data)):
        lines.position += 1
    return line


def write_bwinf(level: Rally) -> str:
    def spell(*cells: Cell) -> str:
        return ",".join(f"{x + 1},{y + 1}" for x, y in cells)

    start = level.start
    entries = [
        f"{spell(cell)},{charge}"
        for cell, charge in zip(level.batteries, start.charges, strict=True)
    ]
    entries += [f"T{spell(*pair)}" for pair in level.teleporters]
    size = str(level.width) if level.width == level.height else f"{level.width},{level.height}"
    return "\n".join(
        [size, f"{spell(start.robot)},{start.charge}", str(len(entries)), *entries, ""]
    )
