"""Block grids: what is solid, and where the start and the goal are. A solid cell is walled in."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from itertools import pairwise

import numpy as np

from simlab.core.errors import LevelWarning
from simlab.core.moves import Cell
from simlab.labyrinth.ascii_art.picture import Characters, Mask, Picture, among
from simlab.labyrinth.ascii_art.symbols import end_letters, marked_maze, nearest, places
from simlab.labyrinth.maze import WALL_BELOW, WALL_RIGHT, Maze, check_size

SOLID = "#█▓▒■⬛"
_OBSTACLES = "XxWw%*@"
_FLOOR = " .·░□⬜_-"
_DRAWN_FLOOR = _FLOOR.strip() + "0"
_CORNERS = np.ix_([0, -1], [0, -1])
_CLOSED = 0.7  # The share of a border that is wall; the smallest has two gaps in eight cells.


def is_digits(grid: Picture) -> bool:
    """Whether a grid is mostly 0 and 1, as the competition's formats are too."""
    text = "".join(grid.rows).replace(" ", "")
    is_mostly = 2 * (text.count("0") + text.count("1")) > len(text)
    return is_mostly and "0" in text and set(SOLID).isdisjoint(text)


def is_grid(grid: Picture) -> bool:
    return bool(_room_floor(grid) or _solid(grid))


def has_blank_floor(signs: Iterable[str]) -> bool:
    return set(_DRAWN_FLOOR).isdisjoint(signs)


def is_open(grid: Picture) -> bool:
    """Whether the floor is blank and has no wall round it, so that blanks beside it are floor."""
    solid = _solid(grid)
    is_wall = among(grid.characters, solid)
    is_walled = _is_framed(is_wall) and is_wall[_CORNERS].all()
    has_walls = bool(solid) and not _room_floor(grid)
    return has_walls and not is_walled and has_blank_floor("".join(grid.rows))


def _room_floor(grid: Picture) -> str:
    """The character of a room that has nothing else but a few marks. Walls need a floor."""
    counts = Counter(grid.characters.astype("<u4").tobytes().decode("utf-32-le"))
    floor = max(counts, key=counts.__getitem__)
    marks = counts.keys() - {floor} - set("O" if floor in _FLOOR else "")
    no_marks = _FLOOR + _OBSTACLES + "01Oo"
    are_marks = all(counts[mark] == 1 and mark not in no_marks for mark in marks)
    if not (marks and are_marks and counts[floor] > len(marks)) or counts.keys() & SOLID:
        return ""
    is_room = all(marks & set(letters) for letters in end_letters(marks))
    return floor if floor != " " and (is_room or _solid(grid) == floor) else ""


def _solid(grid: Picture) -> str:
    """The characters that look like walls."""
    counts = Counter("".join(grid.rows))
    if counts.keys() & SOLID:
        return SOLID
    if min(grid.characters.shape) < 2:
        return ""
    material = chr(np.bincount(grid.characters[_border(grid.characters)]).argmax())
    is_wall = among(grid.characters, material)
    if material not in _FLOOR and _is_framed(is_wall) and not is_wall.all():
        return material
    if is_digits(grid):
        return "1"
    obstacle = max(_OBSTACLES, key=counts.__getitem__)
    others = set(counts) - {obstacle}
    is_marked = others.intersection("".join(end_letters(others)).upper())
    is_plain = others and others <= set(_FLOOR) and min(grid.characters.shape) > 2
    return obstacle if counts[obstacle] and (is_marked or is_plain) else ""


def read_grid(grid: Picture, warnings: list[LevelWarning]) -> Maze:
    _check_rows(grid, warnings)
    if floor := _room_floor(grid):
        if floor not in _FLOOR:
            warnings.append(grid.warning(0, "drawing.room", mark=floor))
        room = Picture([row.replace(floor, " ") for row in grid.rows], grid.lines)
        return _maze(room, SOLID, warnings)
    solid = _solid(grid)
    if solid == "0" and not _is_walled_with_zeros(grid):
        solid = "1"
    if solid != SOLID:
        warnings.append(grid.warning(0, "drawing.solid", mark=solid))
    return _maze(grid, solid, warnings)


def _check_rows(grid: Picture, warnings: list[LevelWarning]) -> None:
    """Object to short rows, unless blanks are floor and may have been trimmed from their ends."""
    lengths = np.array([len(row) for row in grid.rows])
    odd = int(np.abs(lengths - np.median(lengths)).argmax())
    short = (lengths < lengths.max()).sum()
    has_blanks = any(" " in row or not row for row in grid.rows)
    has_hole = any(re.search(r"(?<![A-Z]) (?![A-Z])", row) for row in grid.rows)
    if is_digits(grid) and (short or has_hole):
        raise grid.error(odd, "drawing.digit_row")
    has_left_wall = (grid.characters[:, 0] == grid.characters[0, 0]).mean() >= _CLOSED
    if short and (not has_blanks or (has_left_wall and short > 2)):
        warnings.append(grid.warning(odd, "drawing.ragged"))
    is_blank = grid.characters == ord(" ")
    if is_blank[[0, -1]].all(axis=1).any() or is_blank[:, [0, -1]].all(axis=0).any():
        warnings.append(grid.warning(0, "drawing.margin"))
    if grid.lines[-1] - grid.lines[0] >= len(grid.lines) and is_open(grid):
        warnings.append(grid.warning(0, "drawing.empty_lines"))


def _is_walled_with_zeros(grid: Picture) -> bool:
    """Whether a border of zeros is a wall, not open floor: it is closed or has a way through."""
    is_gap = _border(grid.characters) & ~among(grid.characters, "0")
    if not is_gap.any():
        return True
    if is_gap.sum() > 2 or is_gap[_CORNERS].any():
        return False
    maze = _maze(grid, "0", [])
    has_both_ends = any(map(str.isalpha, "".join(grid.rows))) or is_gap.sum() == 2
    return has_both_ends and nearest(maze, {maze.goal}) is not None


def _maze(grid: Picture, solid: str, warnings: list[LevelWarning]) -> Maze:
    is_floor_mixed = len(set(_FLOOR.strip()).intersection("".join(grid.rows))) > 1
    floor = " .·" if is_floor_mixed else _FLOOR  # Beside dots, a dash may be a wall: it is named.
    floor += "1" if solid == "0" else "0"
    is_solid = among(grid.characters, solid)
    cells = np.where(among(grid.characters, solid + floor), np.uint32(ord(" ")), grid.characters)
    if _is_doubled(is_solid, cells):
        is_solid = is_solid[:, ::2]
        cells = np.maximum(cells[:, ::2], cells[:, 1::2])
    check_size(cells.shape[1], len(cells), grid.lines[0])
    has_floor = solid == SOLID or among(grid.characters, floor.replace(solid, "")).any()
    pits = "O" if has_floor else ""  # Without any other floor, O is the floor.
    is_free = ~is_solid & ~among(cells, pits)
    if not is_free.any():
        raise grid.error(0, "drawing.all_solid")
    walls = np.where(is_solid, WALL_RIGHT | WALL_BELOW, 0).astype(np.uint8)
    walls[:, :-1][is_solid[:, 1:]] |= WALL_RIGHT
    walls[:-1][is_solid[1:]] |= WALL_BELOW
    used = set(map(chr, np.unique(cells)))
    starts, goals = (among(cells, letters) for letters in end_letters(used))
    gaps = _gaps(is_free, starts | goals) if _is_framed(is_solid) else np.zeros_like(is_free)
    start, goal = _ends(is_free, gaps, starts, goals)
    line_of = grid.lines.__getitem__
    maze = marked_maze(walls, cells[..., None], (start, goal), line_of, warnings, pits)
    _, row = maze.goal if starts.any() else maze.start
    warnings += [LevelWarning(assumption, line_of(row)) for assumption in maze.assumptions]
    return maze


def _ends(is_free: Mask, gaps: Mask, starts: Mask, goals: Mask) -> tuple[Cell, Cell]:
    """The start and the goal for want of marks: the gaps, else the first and last free cell."""
    free = places(is_free & ~starts & ~goals) or places(is_free)
    ways = places(gaps)
    if not ways:
        return free[0], free[-1]
    is_one_gap = all(math.dist(*pair) == 1 for pair in pairwise(ways))
    if starts.any() or goals.any() or not is_one_gap:
        return ways[0], ways[-1]
    return (free[0], free[-1]) if free[-1] in ways else (ways[0], free[-1])


def _gaps(is_free: Mask, is_marked: Mask) -> Mask:
    """The free cells of the border, but for those at or beside a mark: they belong to it."""
    marks = np.pad(is_marked, 1)
    is_beside = marks[:-2, 1:-1] | marks[2:, 1:-1] | marks[1:-1, :-2] | marks[1:-1, 2:]
    return is_free & _border(is_free) & ~is_marked & ~is_beside


def _is_doubled(is_solid: Mask, cells: Characters) -> bool:
    """Whether all walls, the border's too, come in pairs, and no pair holds two marks."""
    if cells.shape[1] % 2 or len(cells) < 4 or not _is_framed(is_solid):
        return False
    left, right = cells[:, ::2], cells[:, 1::2]
    is_one_mark = (left == right) | (np.minimum(left, right) == ord(" "))
    return bool(is_one_mark.all() and (is_solid[:, ::2] == is_solid[:, 1::2]).all())


def _border(cells: Characters | Mask) -> Mask:
    is_border = np.ones(cells.shape, np.bool_)
    is_border[1:-1, 1:-1] = False
    return is_border


def _is_framed(is_wall: Mask) -> bool:
    return min(is_wall.shape) > 2 and bool(is_wall[_border(is_wall)].mean() >= _CLOSED)
