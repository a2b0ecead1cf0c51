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

END_LETTERS = "SGEZFsgezf"
"""The letters that may mark a start or a goal."""
_PITS = "Oo0"
_FLOOR = " .·"
_MOST_NAMED_MARKS = 10


def marked_maze(
    walls: NDArray[np.uint8],
    cells: Characters,
    ends: tuple[Cell, Cell],
    line_of: Callable[[int], int],
    warnings: list[LevelWarning],
    pits: str = _PITS,
) -> Maze:
    """The maze with these walls, and with what the characters in its cells say.

    `cells` is indexed [y, x, character]. `ends` are the start and the goal if none is marked.
    """
    used = set(map(chr, np.flatnonzero(np.bincount(cells.ravel())).tolist()))
    starts, goals = end_letters(used)
    if used.intersection("123456789"):  # Among other digits, 0 is a number.
        pits = pits.replace("0", "")
    is_other = np.logical_not(among(cells, starts + goals + pits + _FLOOR).all(axis=2))

    def cells_with(letters: str) -> Mask:
        return np.logical_and(among(cells, letters).any(axis=2), ~is_other)

    if is_other.any():
        others = " ".join(sorted(used.difference(starts, goals, pits, _FLOOR))[:_MOST_NAMED_MARKS])
        line = line_of(int(is_other.any(axis=1).argmax()))
        warnings.append(LevelWarning(Message("drawing.other_marks", marks=others), line))
    start, *more = places(cells_with(starts)) or [ends[0]]
    if more:
        raise LevelError(Message("drawing.twice", letter=starts[0]), line_of(more[0][1]))
    goal, *more = places(cells_with(goals)) or [ends[1]]
    maze = Maze.from_grid(np.where(cells_with(pits), walls | PIT, walls), start, goal)
    if more:
        message = Message("drawing.goals", n=1 + len(more))
        warnings.append(LevelWarning(message, line_of(more[0][1])))
        maze = replace(maze, goal=nearest(maze, {goal, *more}) or goal)
    has_start, has_goal = (bool(cells_with(letters).any()) for letters in (starts, goals))
    if has_start and has_goal:
        return maze
    key = "no_goal" if has_start else "no_start" if has_goal else "no_ends"
    x, y = maze.goal if has_start else maze.start
    goal_x, goal_y = maze.goal
    place = {"x": x + 1, "y": y + 1, "goal_x": goal_x + 1, "goal_y": goal_y + 1}
    return maze.assuming(Message(f"drawing.{key}", **place))


def end_letters(used: set[str]) -> tuple[str, str]:
    """The letters for the start and the goal. Among many labels, only S and G count."""
    letters = set(filter(str.isalpha, used)) - set(_PITS)
    if letters in ({"A", "B"}, {"A", "Z"}):
        return "A", "BZ"
    has_labels = len(letters.difference(END_LETTERS)) > 2
    return "Ss", "Gg" if has_labels else "GgEeZzFf"


def places(mask: Mask) -> list[Cell]:
    return [(x, y) for y, x in np.argwhere(mask).tolist()]


def nearest(maze: Maze, goals: set[Cell]) -> Cell | None:
    """The first of these cells that a walker reaches from the start."""
    queue = deque([maze.start])
    seen = {maze.start}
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
