"""What makes playing and watching feel like a game."""

import colorsys
from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from oracle import levels, shortest
from strategies import greedily, taking_turns
from support import generated, run

import simlab
from simlab.core.context import SearchContext
from simlab.drawing.colour import to_oklab
from simlab.drawing.theme import THEMES, load_theme
from simlab.labyrinth.strategies import assess


@pytest.mark.parametrize("name", THEMES)
def test_the_gradient_is_even_and_has_no_purple_or_red(name):
    shades = [load_theme(name).time_colour(step / 17) for step in range(18)]
    hues = [360 * colorsys.rgb_to_hsv(*shade)[0] for shade in shades]
    assert all(15 < hue < 235 for hue in hues)
    steps = [np.linalg.norm(to_oklab(a) - to_oklab(b)) for a, b in pairwise(shades)]
    assert max(steps) < 1.1 * np.median(steps)


def test_a_large_maze_gets_500_pixels_and_a_minimap(user):
    user.start(size=(1366, 768)).paste(str(generated(1, (250, 250))))
    camera = user.app.stack.top.stage.views[0].camera
    assert camera.cell * 250 >= 500
    assert not any(map(user.app.stack.controls.named, ("timeline", "faster", "minimap:0")))
    user.play("D")
    user.click("minimap:0", 0.9)
    assert camera.region[0] > 150


def test_a_swipe_or_a_tap_beside_a_walker_moves(user):
    user.start("first-steps")
    x, y = user.at(1, 1.5, 1.5)
    user.drag([(x, y), (x + 40, y - 20), (x + 80, y - 20)])
    user.settle()
    for point in ((2.5, 2.5), (1.5, 0.5), (0.6, 0.6)):
        user.drag([user.at(0, *point)])
    assert user.game.history.moves == ["R", "L"]


def test_the_win_leaves_the_boards_in_sight_and_leads_to_the_lost_move(user):
    user.start("brakes").play("DRDL")
    user.play(simlab.solve(user.game.level, start=user.game.history.state).moves)
    user.until("lost at move 4")
    card = user.app.frame.pixels(user.app.stack.controls.named("card").area)
    assert card.collidelist([view.camera.frame for view in user.app.stack.base.stage.views]) < 0
    user.click("lost")
    assert (user.screen, user.game.history.position) == ("Play", 3)


def test_enter_after_a_win_spoils_nothing(user):
    user.start().play(simlab.solve(user.game.level).moves)
    user.until("Perfect!")
    user.press(*["return"] * 5)
    assert (str(user.game.level.title), user.game.history.moves) == ("Brakes", [])


def test_watching_is_not_solving(user):
    user.start("brakes").press("return")
    user.until("Solved!")
    assert "Your best" not in user.start("brakes").text


def test_a_special_rule_stays_visible_and_is_in_the_help(user):
    user.start("no-rest").play("DR")
    assert "Nobody waits" in user.text
    user.press("f1")
    assert ("same moment" in user.text, "waits there" in user.text) == (True, False)


def test_the_generator_remembers_and_next_makes_another(user):
    user.start().press("ctrl+g")
    user.click("width:forward")
    user.click("generate")
    user.until("Medium 9 × 6")
    first = user.game.level
    user.start().press("n")
    user.until(lambda: user.screen == "Play" and user.game.level != first)
    assert "Medium 9 × 6" in user.text


def test_chapters_show_their_totals(user):
    user.start().play(simlab.solve(user.game.level).moves)
    user.start().press("l")
    user.until("1 / 3 1 of 3 solved Walls as brakes")


def test_the_editor_tells_what_a_level_takes_and_can_show_it(user):
    user.start("first-steps").press("e")
    user.until("No fall is needed.")
    user.start("take-the-fall").press("e")
    user.until("The optimum needs a fall.")
    plain = user.app.frame.surface.get_at(user.at(0, 0.5, 1.2))
    user.press("return")
    assert user.app.frame.surface.get_at(user.at(0, 0.5, 1.2)) != plain


@settings(max_examples=150)
@given(levels())
def test_the_assessment_agrees_with_the_oracle(level):
    if solution := simlab.solve(level).moves:
        found = assess(level, solution, SearchContext())
        assert found.needs_fall == (shortest(level, falls=False)[0] != len(solution))
        if not level.jumps:
            assert found.turns_are_optimal == (taking_turns(level) == len(solution))
            assert found.greed_is_optimal == (greedily(level) == len(solution))


@pytest.mark.parametrize("seed", range(3))
def test_batteries_are_spread_over_the_board(tmp_path, seed):
    options = f"--puzzle rally --size 30 --difficulty hard --batteries 25 --seed {seed}"
    assert run("generate", *options.split(), "-o", tmp_path / "a.txt").returncode == 0
    cells = simlab.load(tmp_path / "a.txt").batteries
    assert len(cells) == 25
    assert len({(x // 10, y // 10) for x, y in cells}) >= 8
    assert min(max(abs(a[0] - b[0]), abs(a[1] - b[1])) for a, b in combinations(cells, 2)) > 1
