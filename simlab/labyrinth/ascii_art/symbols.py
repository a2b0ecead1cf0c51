"""What is written in a maze's cells: the start, the goal, pits, and anything else."""

from collections import deque
from collections.abc import Callable
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from simlab.core.errors import LevelError, LevelWarning
from simlab.core.language import Message
from simlab.core.moves import STEPS, Cell
from simlab.labyrinth.ascii_art.picture import Characters, Mask, among
from simlab.labyrinth.maze import PIT, Maze

_FLOOR = " .·"


def marked_maze(
    walls: NDArray[np.uint8],
    cells: Characters,
    ends: tuple[Cell, Cell],
    line_of: Callable[[int], int],
    warnings: list[LevelWarning],
    pits: str = "Oo0",
) -> Maze:
    """`cells` is indexed [y, x, character]. `ends` are the start and the goal if none is marked."""
    used = set(map(chr, np.flatnonzero(np.bincount(cells.ravel())).tolist()))
    starts, goals = end_letters(used)
    pits = pits.replace("0", "") if used.intersection("123456789") else pits
    is_other = np.logical_not(among(cells, starts + goals + pits + _FLOOR).all(axis=2))

    def cells_with(letters: str) -> Mask:
        return np.logical_and(among(cells, letters).any(axis=2), ~is_other)

    if is_other.any():
        others = " ".join(sorted(used.difference(starts, goals, pits, _FLOOR))[:10])
        line = line_of(int(is_other.any(axis=1).argmax()))
        warnings.append(LevelWarning(Message("drawing.other_marks", marks=others), line))
    start, *more = places(cells_with(starts)) or [ends[0]]
    if more:
        raise LevelError(Message("drawing.twice", letter=starts[0]), line_of(more[0][1]))
    flags = places(cells_with(goals)) or [ends[1]]
    maze = Maze.from_grid(np.where(cells_with(pits), walls | PIT, walls), start, flags[0])
    if len(flags) > 1:
        warnings.append(LevelWarning(Message("drawing.goals", n=len(flags)), line_of(flags[1][1])))
        return replace(maze, goal=nearest(maze, set(flags)) or maze.goal)
    return maze


def end_letters(used: set[str]) -> tuple[str, str]:
    """The letters for the start and the goal. Among many labels, only S and G count."""
    letters = set(filter(str.isalpha, used)) - set("Oo")
    if letters in ({"A", "B"}, {"A", "Z"}):
        return "A", "BZ"
    has_labels = len(letters.difference("SGEZFsgezf")) > 2
    return "Ss", "Gg" if has_labels else "GgEeZzFf"


def places(mask: Mask) -> list[Cell]:
    return [(x, y) for y, x in np.argwhere(mask).tolist()]


def nearest(maze: Maze, goals: set[Cell]) -> Cell | None:
    """The first of these cells that a walker reaches from the start."""
    queue, seen = deque([maze.start]), {maze.start}
    while queue:
        cell = queue.popleft()
        if cell in goals:
            return cell
        for move in STEPS:
            target = move.applied_to(cell)
            if not (maze.blocks(cell, move) or target in seen or maze.is_pit(target)):
                seen.add(target)
                queue.append(target)
    return None
