"""Block grids: what is solid, and where the start and the goal are. A solid cell is walled in."""

import math
import re
from collections import Counter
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
_CLOSED = 0.7  # The share of a border that is wall; the smallest has two gaps in eight cells.


def is_digits(grid: Picture) -> bool:
    """Whether a grid is mostly 0 and 1, as the competition's formats are too."""
    text = "".join(grid.rows).replace(" ", "")
    is_mostly = 2 * (text.count("0") + text.count("1")) > len(text)
    return is_mostly and "0" in text and set(SOLID).isdisjoint(text)


def solid_of(grid: Picture) -> str:
    """The characters that are walls. Without any, this is no grid."""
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
    starts, goals = end_letters(set(counts) - {obstacle})
    is_marked = counts.keys() & (starts + goals).upper()
    return obstacle if counts[obstacle] and is_marked else ""


def read_grid(grid: Picture, warnings: list[LevelWarning]) -> Maze:
    _check_rows(grid, warnings)
    solid = solid_of(grid)
    if solid == "0" and not _is_walled_with_zeros(grid):
        solid = "1"
    is_doubtful = solid == "0" or (solid == "1" and not _has_letters(grid))
    if solid != SOLID and (is_doubtful or not _is_framed(among(grid.characters, solid))):
        warnings.append(grid.warning(0, "drawing.solid", mark=solid))
    return _maze(grid, solid, warnings)


def _check_rows(grid: Picture, warnings: list[LevelWarning]) -> None:
    """Object to short rows, unless blanks are floor and may have been trimmed from their ends."""
    lengths = np.array([len(row) for row in grid.rows])
    odd = int(np.abs(lengths - np.median(lengths)).argmax())
    short = (lengths < lengths.max()).sum()
    has_blanks = any(" " in row for row in grid.rows)
    has_hole = any(re.search(r"(?<![A-Z]) (?![A-Z])", row) for row in grid.rows)
    if is_digits(grid) and (short or has_hole):
        raise grid.error(odd, "drawing.digit_row")
    has_left_wall = (grid.characters[:, 0] == grid.characters[0, 0]).mean() >= _CLOSED
    if short and (not has_blanks or (has_left_wall and short > 2)):
        warnings.append(grid.warning(odd, "drawing.ragged"))


def _is_walled_with_zeros(grid: Picture) -> bool:
    """Whether a border of zeros is a wall, not open floor: it is closed or has a way through."""
    is_gap = _border(grid.characters) & ~among(grid.characters, "0")
    if not is_gap.any():
        return True
    if is_gap.sum() > 2 or is_gap[np.ix_([0, -1], [0, -1])].any():
        return False
    maze = _maze(grid, "0", [])
    has_both_ends = _has_letters(grid) or is_gap.sum() == 2
    return has_both_ends and nearest(maze, {maze.goal}) is not None


def _has_letters(grid: Picture) -> bool:
    return any(sign.isalpha() for row in grid.rows for sign in row)


def _maze(grid: Picture, solid: str, warnings: list[LevelWarning]) -> Maze:
    floor = _FLOOR + ("1" if solid == "0" else "0")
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
    if not (starts.any() and goals.any()):
        warnings.append(_assumed_ends(grid, maze, bool(starts.any()), bool(goals.any())))
    return maze


def _assumed_ends(grid: Picture, maze: Maze, has_start: bool, has_goal: bool) -> LevelWarning:
    """The warning that says where an unmarked start or goal was put."""
    if has_start:
        key = "drawing.no_goal"
    elif has_goal:
        key = "drawing.no_start"
    else:
        key = "drawing.no_ends"
    x, y = maze.goal if has_start else maze.start
    goal_x, goal_y = maze.goal
    return grid.warning(y, key, x=x + 1, y=y + 1, goal_x=goal_x + 1, goal_y=goal_y + 1)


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
