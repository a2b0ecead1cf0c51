"""Playing a level by keys, mouse and finger, and watching its solution."""

import pygame
import pytest
from support import DATA, HALL, TEXT, generated, needs_data

import simlab


@pytest.fixture
def hard(tmp_path):
    """A level whose proof takes longer than any test."""
    simlab.save(generated(1, (20, 20), mazes=8), tmp_path / "hard.yaml")
    return tmp_path / "hard.yaml"


def test_play_to_the_win_and_on_to_the_next_level(user):
    user.start().until("best possible 5")
    assert "One arrow key moves everyone" in user.text
    user.play(simlab.solve(user.game.level).moves)
    user.until("Perfect!")
    user.press("return")
    assert "Brakes" in user.text


def test_everything_works_by_mouse(user):
    user.start()
    for name in ("right", "down", "undo", "redo", "undo"):
        user.click(name)
    assert "1 / 2" in user.text
    user.click("solve")
    user.until("Alone they need")
    user.click("timeline", 0)
    assert "Moves 0" in user.text
    user.click("levels")
    user.click("level:brakes")
    assert "Bumping" in user.text


def test_keys_are_never_dropped_and_wasd_goes_by_place(user):
    user.start().paste(HALL)
    for _ in range(20):
        user.post(pygame.KEYUP, key=user.hold("left"))
    user.hold("z", scancode=pygame.KSCAN_W)
    user.tick()
    assert "".join(user.game.history.moves) == "L" * 20 + "U"


def test_a_held_key_repeats_until_it_is_let_go(user):
    user.start().paste(HALL)
    key = user.hold("left")
    user.until("Moves 4")
    user.post(pygame.KEYUP, key=key)
    for _ in range(10):
        user.tick(0.1)
    assert "Moves 4" in user.text


@pytest.mark.parametrize(
    ("moves", "caption"),
    [("R", "A wall holds Bea back"), ("DR", "Bea fell"), ("DDRRRU", "Bea waits")],
)
def test_each_rule_has_a_caption(user, tmp_path, moves, caption):
    (tmp_path / "level.txt").write_text(TEXT)
    user.start(tmp_path / "level.txt").play(moves)
    assert caption in user.text


def test_taking_over_keeps_the_earlier_moves(user):
    user.start("tightrope").play("RD")
    user.press("return")
    user.until(lambda: user.game.history.position == 5)
    watched = user.game.history.moves[:5]
    user.play("U")
    assert user.game.history.moves == [*watched, "U"]
    assert watched[:2] == ["R", "D"]
    assert not user.game.playback.is_playing


def test_pause_step_and_speed(user):
    user.start("tightrope").press("return")
    user.until("3 / 18")
    user.press("space", "y", "y", "z", "2")
    user.settle()
    assert "4 / 18" in user.text
    assert "2×" in user.text


def test_a_first_solution_plays_while_the_proof_runs_and_escape_stops_it(user, hard):
    user.start(hard).press("return")
    user.until("Not yet proved shortest")
    assert user.game.playback.is_playing
    job = user.game.search
    user.press("escape")
    assert "cancelled" in user.text
    assert "not yet proved shortest" in user.text
    assert job.value().stopped_by == "cancelled"


def test_a_result_for_an_earlier_position_is_never_shown(user, hard):
    user.start(hard).press("return")
    job = user.game.search
    user.play("D")
    job.wait()
    user.tick()
    assert user.game.history.moves == ["D"]


def test_changing_level_ends_the_search(user, hard, tmp_path):
    user.start(hard).press("return")
    job = user.game.search
    (tmp_path / "level.txt").write_text(TEXT)
    user.drop(tmp_path / "level.txt")
    assert job.value().stopped_by == "cancelled"
    user.settle()
    assert user.game.history.moves == []


def test_a_malformed_file_leaves_the_game_as_it_is(user, tmp_path):
    (tmp_path / "bad.txt").write_text(TEXT.replace("2 0", "9 9"))
    user.start().play("RD")
    user.drop(tmp_path / "bad.txt")
    assert "bad.txt, line 8" in user.text
    user.press("return")
    assert "Moves 2" in user.text


@needs_data
def test_an_unsolvable_level_shades_what_the_walker_can_reach(user):
    user.start(DATA / "labyrinths" / "labyrinthe7.txt").settle()
    user.press("return")
    assert "Bea is cut off" in user.text
    anton, bea = (view.camera for view in user.app.stack.top.stage.views)
    surface, floor = user.app.frame.surface, user.app.settings.theme.floor
    assert surface.get_at(bea.to_screen((1.5, 4.5)))[:3] != floor
    assert surface.get_at(bea.to_screen((27.5, 4.5)))[:3] == floor
    assert surface.get_at(anton.to_screen((1.5, 1.5)))[:3] == floor


def test_a_large_maze_zooms_in_and_follows(user):
    user.start("the-giant")
    camera = user.app.stack.top.stage.views[0].camera
    fitted = camera.cell
    user.play("U")
    assert camera.cell >= 20 > fitted
    user.press("+", "return")
    user.until(lambda: user.game.history.position > 400, 0.1)
    x, y = user.game.history.state.cells[0]
    assert camera.slot.collidepoint(camera.to_screen((x + 0.5, y + 0.5)))
    user.press("0")
    assert camera.cell == fitted


def test_help_lists_the_real_bindings_and_runs_them(user):
    user.start().press("?")
    assert "Show the solution from here" in user.text
    user.click("levels")
    assert user.screen == "LevelList"


def test_nothing_is_drawn_when_nothing_happens(user):
    user.start().settle()
    assert not any(user.tick() for _ in range(10))


@pytest.mark.parametrize("level", ["take-the-fall", "the-giant"])
def test_an_animated_frame_equals_one_drawn_from_scratch(user, level):
    user.start(level).settle()
    user.press("return")
    user.until(lambda: user.game.story.is_complete, 0)  # Else arrivals appear between the frames.
    for _ in range(12):
        for _ in range(9):
            user.tick(0.03)
        animated = pygame.image.tobytes(user.app.frame.surface, "RGB")
        user.post(pygame.WINDOWEXPOSED)
        user.tick(0)
        is_same = pygame.image.tobytes(user.app.frame.surface, "RGB") == animated
        assert is_same


def test_jumps_by_key_and_by_mouse_with_the_budget_on_screen(user):
    user.start("over-the-wall", jumps=2)
    assert "2 jumps left" in user.text
    user.press("shift+right")
    user.click("jump")
    user.click("down")
    assert user.game.history.moves == ["JR", "JD"]
    user.press("shift+right")
    assert "No jumps are left" in user.text


@pytest.mark.parametrize("level", ["class-trip", "no-rest", "small-and-large", "over-the-wall"])
def test_each_variant_is_solved_and_counted_in_the_window(user, level):
    user.start(level).press("return")
    user.until("Alone they need")
    user.until("optimal solution")
    user.assert_tidy()


def test_a_tip_goes_away_once_its_button_is_clicked(user):
    user.start().settle()
    above = user.spot("up")[0], user.spot("up")[1] - 32
    user.post(pygame.MOUSEMOTION, pos=user.spot("up"))
    user.tick()
    assert user.app.frame.surface.get_at(above)[:3] == user.app.settings.theme.text
    user.click("up")
    assert user.app.frame.surface.get_at(above)[:3] != user.app.settings.theme.text


def test_a_key_that_moves_nobody_bumps_but_does_not_count(user):
    user.start("over-the-wall").settle()
    resting = pygame.image.tobytes(user.app.frame.surface.subsurface(0, 90, 1024, 300), "RGB")
    user.play(["JU", "U"])
    user.tick(0.05)
    bumping = pygame.image.tobytes(user.app.frame.surface.subsurface(0, 90, 1024, 300), "RGB")
    assert (user.game.history.moves, resting == bumping) == ([], False)
    assert "Walls hold Anton and Bea back" in user.text
    assert "1 jump left" in user.text


def test_restarting_puts_the_solution_away(user):
    user.start("brakes").settle()
    user.press("down", "return")
    user.until(lambda: user.game.history.position > 2)
    user.press("escape", "r")
    assert (user.game.history.moves, user.game.shows_whole_trail) == (["D"], False)
    assert user.start().game.history.moves == ["D"]
    user.play("DRDRURDD")
    user.until("Perfect!")
    assert "help" not in user.text


def test_quitting_puts_a_half_watched_solution_away(user):
    user.start("brakes").settle()
    user.press("down", "return")
    user.until(lambda: user.game.history.position > 2)
    assert user.start().game.history.moves == ["D"]


@pytest.mark.parametrize("panel", [["l"], ["ctrl+g"], ["l", "right"], ["e", "t"]], ids=str)
def test_an_enter_too_many_shows_no_solution(user, panel):
    user.start("brakes").press(*panel, "return")
    user.until(lambda: user.screen in ("Play", "Editor"))
    for _ in range(4):
        user.press("return")
        user.tick(0.4)
        assert not user.app.stack.top.switches().get("show_solution")
    if user.screen == "Play":
        assert not user.game.request
        user.tick(1.1)
        user.press("return")
        assert user.game.request


def test_the_figures_of_a_search_are_those_of_the_route_on_show(user, hard):
    user.start(hard).press("return")
    user.until("Not yet proved shortest")
    job, length = user.game.search, len(user.game.history)
    job.context.report(moves=job.context.result.moves[:-1])
    user.tick()
    assert f"this route has {length} moves" in user.text
    assert str(length - 1) not in user.text


def test_playing_forward_shows_no_timeline_and_no_empty_words(user):
    user.start("take-the-fall")
    assert "One arrow key" not in user.text
    user.play("D")
    assert not user.app.stack.controls.named("timeline")
    user.press("z")
    assert user.app.stack.controls.named("timeline")


@pytest.mark.parametrize("language", ["en", "de"])
def test_the_help_fits_a_laptop(user, language):
    # The window that a screen of 1366 x 768 gets.
    user.start("over-the-wall", (1093, 614)).app.settings.choose("language", language)
    user.press("?")
    assert not user.app.stack.controls.named("scroll_bar")
    assert not user.app.stack.controls.named("marks")


@pytest.mark.parametrize(("level", "has_best"), [("swap", False), ("beam-me-over", True)])
def test_stromrallye_has_a_best_only_with_teleporters(user, level, has_best):
    user.start(level).settle()
    assert ("best possible" in user.text) == has_best
    user.play(simlab.solve(user.game.level).moves)
    user.until(lambda: user.screen == "Win")
    assert ("fewer" in user.text) == has_best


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


def test_a_special_rule_stays_visible_and_is_in_the_help(user):
    user.start("no-rest").play("DR")
    assert "Chequered tile: nobody waits" in user.text
    user.press("f1")
    assert ("same moment" in user.text, "waits there" in user.text) == (True, False)
