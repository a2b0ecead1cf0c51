"""Each walker's distances, and the pits that cut one off."""

from dataclasses import replace
from random import Random

import numpy as np
import pytest
from oracle import shortest
from support import DATA, needs_data

from simlab.app.board.scenes import scene_of
from simlab.core.context import SearchContext
from simlab.drawing.labyrinth.signs import Ring
from simlab.labyrinth.distances import distance_maps
from simlab.labyrinth.document import write_document
from simlab.labyrinth.editing import with_flag
from simlab.labyrinth.level import Labyrinths, State
from simlab.labyrinth.maze import PIT, WALL_RIGHT, Maze


def rings(user):
    play = user.app.stack.top
    scenes = [scene_of(user.game, play.settings, set(), view) for view in play.stage.views]
    return [[f.centre for f in scene.figures if f.shape == Ring()] for scene in scenes]


def test_exactly_the_pits_whose_filling_opens_a_way():
    random, found = Random(0), 0
    for _ in range(600):
        width, height = random.randint(1, 5), random.randint(1, 4)
        grid = np.array([random.randrange(8) for _ in range(width * height)], np.uint8)
        ends = [(random.randrange(width), random.randrange(height)) for _ in range(2)]
        maze = Maze.from_grid(grid.reshape(height, width), *ends)
        level = Labyrinths((maze,), jumps=random.randrange(3))
        filled = {p: replace(level, mazes=(with_flag(maze, p, PIT, False),)) for p in maze.pits}
        opening = {pit for pit, other in filled.items() if shortest(other)[0] is not None}
        (own,) = distance_maps(level, level.start, SearchContext())
        assert set(own.blocking_pits) == (opening if shortest(level)[0] is None else set())
        found += bool(own.blocking_pits)
    assert found > 50


@needs_data
def test_beas_pit_in_labyrinthe7(user):
    user.start(DATA / "labyrinths" / "labyrinthe7.txt").until("pit at (18, 6), Bea")
    assert rings(user) == [[], [(18.5, 6.5)]]
    user.assert_tidy()


@pytest.mark.parametrize(
    ("grids", "words", "counts"),
    [
        ([[[0, PIT, 0]]], "Without the marked pit at (1, 0), Anton", [1]),
        ([[[0, PIT, 0]] * 2], "any one of the marked pits would open a way for Anton", [2]),
        ([[[0, PIT, 0]]] * 2, "one marked pit each would open a way for Anton and Bea", [1, 1]),
        ([[[0, PIT, PIT, 0]]], "Anton is cut off", [0]),
    ],
)
def test_the_caption_says_what_the_marks_mean(user, grids, words, counts):
    mazes = tuple(Maze.from_grid(np.array(grid, np.uint8)) for grid in grids)
    user.start().paste(write_document(Labyrinths(mazes)))
    user.settle()
    assert words in user.text
    assert ("marked" in user.text) == any(counts)
    assert list(map(len, rings(user))) == counts


def test_distances_are_walked():
    level = Labyrinths((Maze.from_grid(np.array([[0, WALL_RIGHT, 0, 0]], np.uint8)),), jumps=1)
    (own,) = distance_maps(level, level.start, SearchContext())
    assert (own.distance.tolist(), own.reachable.all()) == ([[-1, -1, 1, 0]], True)


def test_pits_are_blamed_only_at_the_start():
    level = Labyrinths((Maze.from_grid(np.array([[0, 0, PIT, 0]], np.uint8)),))
    (own,) = distance_maps(level, level.start, SearchContext())
    assert (own.reachable.tolist(), own.blocking_pits) == ([[True, True, False, False]], [(2, 0)])
    assert distance_maps(level, State(((1, 0),)), SearchContext())[0].blocking_pits == []
