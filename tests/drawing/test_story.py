"""The sentence for a finished solution, and the falls and arrivals on the timeline."""

from dataclasses import replace

import numpy as np
import pygame
import pytest
from manual_jobs import BEST, BRAKES, DETOUR, found, moves
from oracle import shortest
from support import DATA, generated, needs_data

import simlab
from simlab.core.context import SearchContext
from simlab.core.history import History
from simlab.core.wording import describe_solution
from simlab.drawing.export.formats import played_item, solved_item
from simlab.drawing.renderers import renderer_for
from simlab.drawing.story import Story
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import Maze


@pytest.mark.parametrize(
    ("alone", "falls", "is_shortest", "words"),
    [
        ([9], {}, True, "The shortest solution takes 9 moves."),
        ([4], {"A": 1}, False, "This solution takes 9 moves, and A falls once."),
        ([4, 4], {}, False, "Alone they need 4 moves each, this solution takes 9."),
        (
            [4, 6, 5],
            {"A": 2, "B": 1},
            True,
            "Alone they need 4, 6 and 5 moves, together 9, A falls twice, and B falls once.",
        ),
        (
            [4, 6, 5, 3],
            {"A": 2, "B": 1, "C": 1},
            True,
            "Alone they need 3 to 6 moves, together 9, and 3 of them fall, 4 times in all.",
        ),
    ],
)
def test_the_sentence_leaves_out_what_does_not_apply(alone, falls, is_shortest, words):
    assert describe_solution(9, alone, falls, is_shortest=is_shortest) == words


@needs_data
def test_the_sentence_of_a_competition_file():
    level = simlab.load(DATA / "labyrinths" / "labyrinthe6.txt")
    words = "Alone they need 776 and 1076 moves, together 1844, and Bea falls 288 times."
    assert solved_item(level, "", simlab.solve(level)).verdict.startswith(words)


@pytest.mark.parametrize("goal_rule", ["wait", "move"])
@pytest.mark.parametrize("jumps", [0, 2])
def test_alone_each_has_all_the_jumps(jumps, goal_rule):
    level = generated(3, (5, 5), jumps=jumps, goal_rule=goal_rule)
    alone = [shortest(replace(level, mazes=(maze,)))[0] for maze in level.mazes]
    assert renderer_for(level).overlays(level.start, SearchContext()).alone() == alone


def test_an_export_claims_only_what_is_proved():
    unproved = solved_item(BRAKES, "", found(DETOUR)).verdict
    assert "this solution takes 10. It is not yet proved shortest" in unproved
    assert played_item(BRAKES, "", moves(BEST)).verdict.endswith("this solution takes 8.")
    assert "not solved" in played_item(BRAKES, "", moves("D")).verdict


@pytest.mark.parametrize(
    ("goal_rule", "letters", "arrivals"),
    [
        ("wait", "RLRR", [(1, 0), (4, 1)]),
        ("move", "RLRR", [(3, 0), (4, 1)]),
        ("move", "RL", []),
    ],
)
def test_an_arrival_is_the_last_one(goal_rule, letters, arrivals):
    mazes = (Maze.from_grid(np.zeros((1, width), np.uint8)) for width in (2, 3))
    level = Labyrinths(tuple(mazes), goal_rule=goal_rule)
    story = Story(renderer_for(level), History.of(level, moves(letters)))
    story.update(9)
    assert story.arrivals() == arrivals


def test_the_window_tells_a_solution_once_and_marks_it_on_the_timeline(user):
    user.start("take-the-fall").press("return")
    user.until(", and Bea falls once.")
    assert "proved shortest" not in user.text
    frame = user.app.frame
    row = frame.surface.subsurface(frame.pixels(user.app.stack.controls.named("timeline").area))
    anton, bea = (
        pygame.mask.from_threshold(row, colour, (9, 9, 9)) for colour in frame.theme.walkers[:2]
    )
    assert 0 < anton.count() < bea.count()
