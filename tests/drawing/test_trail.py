"""The trail as it is seen, in the window and in exports."""

import io
import math
import os
from dataclasses import replace
from itertools import combinations, count, pairwise
from random import Random
from xml.etree import ElementTree

import numpy as np
import pygame
import pytest
from PIL import Image, ImageFilter
from support import DATA, generated, needs_data

import simlab
from simlab.drawing.colour import from_hex, gradient
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.poster import as_gif, as_png, as_svg
from simlab.drawing.raster import Raster
from simlab.drawing.renderers import renderer_for
from simlab.drawing.theme import THEMES, load_theme
from simlab.labyrinth.level import Event
from simlab.labyrinth.maze import Maze

LIGHT = load_theme("light")


def competition_file(number):
    return DATA / "labyrinths" / f"labyrinthe{number}.txt"


def rest(user):
    user.until(lambda: not user.tick())


def watch(user, level, size=(1366, 768)):
    """Up to the last move but one, where no panel covers the boards."""
    user.start(level, size).settle()
    user.press("return")
    user.until(lambda: not user.game.search)
    user.game.go_to(len(user.game.history) - 1)
    user.game.playback.is_playing = True
    user.tick(0)


def seen(user, board, x, y):
    place = [int(value) for value in user.at(board, x, y)]
    return np.array(user.app.frame.surface.get_at(place)[:3])


def finish_drawing(user):
    for _ in range(30):
        user.post(pygame.WINDOWEXPOSED)
        user.tick(0)


def is_near(colour, other, tolerance=24):
    return np.abs(np.subtract(colour, other, dtype=int)).max() <= tolerance


@needs_data
@pytest.mark.parametrize(("number", "theme"), [*((9, theme) for theme in THEMES), (4, "light")])
def test_every_move_of_a_large_solution_shows_in_its_colour(user, monkeypatch, number, theme):
    theme = load_theme(theme)
    monkeypatch.setattr("simlab.app.storage.settings.Settings.theme", theme)
    watch(user, competition_file(number))
    finish_drawing(user)
    history = user.game.history
    for board, maze in enumerate(history.level.mazes):
        last_visits = {history.state_at(i).cells[board]: i for i in range(len(history))}
        hidden = [
            (x, y)
            for (x, y), index in last_visits.items()
            if max(maze.goal[0] - x, maze.goal[1] - y) > 6  # The walker stands there.
            and not is_near(
                seen(user, board, x + 0.5, y + 0.5), theme.time_colour(index / len(history))
            )
        ]
        assert len(last_visits) > 400
        assert not hidden


@needs_data
def test_a_trail_that_fills_the_maze_still_shows_each_wall(user):
    watch(user, competition_file(4))
    finish_drawing(user)
    maze = user.game.level.mazes[0]
    for y in range(10, 90):
        for x in range(10, 90):
            if maze.blocks((x, y), simlab.Move.RIGHT):
                beside = max(seen(user, 0, x + step, y + 0.5).sum() for step in (0.5, 1.5))
                assert seen(user, 0, x + 1, y + 0.5).sum() < 0.75 * beside


@pytest.mark.parametrize("export", [as_png, as_gif])
def test_a_picture_has_an_outlined_trail_over_faint_walls(export):
    level = generated(1, (150, 150))
    item = ExportItem(level, "", simlab.solve(level).moves)
    with Image.open(io.BytesIO(export([item], LIGHT))) as image:
        image.seek(image.n_frames - 1)
        pixels = np.array(image.convert("RGB"), int)
    height, width, _ = pixels.shape
    boards = pixels[height // 6 : height // 2, width // 10 : 4 * width // 10]
    is_grey = np.ptp(boards, axis=2) < 20
    assert np.percentile(boards[is_grey], 2) > 150
    assert (boards[~is_grey].max(axis=1) < 130).mean() > 0.1
    assert (np.ptp(boards[~is_grey], axis=1) > 100).mean() > 0.3


def test_an_svg_has_the_trail_s_colours_in_order_each_over_a_dark_outline():
    def inks(moves):
        svg = ElementTree.fromstring(as_svg([ExportItem(level, "", moves)], LIGHT))
        return [from_hex(path.get("stroke")) for path in svg.findall(".//{*}path")]

    level = simlab.parse("+---+---+---+\n| S       G |\n+---+---+---+")
    legend = 100  # Its shades are painted first.
    trail = inks([simlab.Move.RIGHT] * 2)[legend:]
    shades = gradient(LIGHT.trail)
    pieces = [(dark, ink) for dark, ink in pairwise(trail) if ink in shades]
    colours = [ink for _, ink in pieces]
    assert len(colours) > 10
    assert colours == sorted(colours, key=shades.index)
    assert all(sum(dark) < 0.75 * sum(ink) for dark, ink in pieces)


CELL = 200


def still(level, moves, board=0):
    """One board of an export, as pixels indexed [x, y]."""
    item = ExportItem(level, "", moves)
    surfaces = [pygame.Surface((CELL * w, CELL * h)) for w, h in item.renderer.boards]
    views = [Raster(surface, 2).at(0, 0, CELL / 2) for surface in surfaces]
    item.paint_boards(views, LIGHT)
    item.paint_game(views, LIGHT)
    return pygame.surfarray.array3d(surfaces[board]).astype(int)


def keys(letters):
    return [simlab.Move(letter) for letter in letters]


def pixels_in(picture, colours, centre, reach):
    (left, top), (right, bottom) = (
        np.maximum(np.multiply(np.add(centre, np.multiply(reach, sign)), CELL), 0).astype(int)
        for sign in (-1, 1)
    )
    part = picture[left:right, top:bottom, None]
    return int((part == np.array(colours)).all(axis=-1).any(axis=-1).sum())


def random_game(seed):
    random = Random(seed)
    level = generated(
        seed,
        (random.randint(2, 4), random.randint(2, 4)),
        mazes=1,
        loops=random.random(),
        pits=random.choice([0, 0.5, 0.9]),
        jumps=random.choice([0, 0, 3]),
        goal_rule=random.choice(["wait", "move"]),
    )
    state, moves = level.start, []
    for _ in range(random.randint(5, 20)):
        moves.append(random.choice(level.moves if state.jumps else level.moves[:4]))
        state = level.step(state, moves[-1])
    return level, moves


@pytest.mark.parametrize("seed", range(int(os.environ.get("TRAIL_GAMES", 120))))
def test_no_step_bump_or_fall_is_wholly_covered(seed):
    level, moves = random_game(seed)
    picture = still(level, moves)
    state, bumped = level.start, set()
    for index, move in enumerate(moves):
        event, _ = level.outcome(0, state.cells[0], move)
        middle, way = np.add(state.cells[0], 0.5), np.array(move.offset)
        shades = [LIGHT.time_colour((index + share) / len(moves)) for share in (0.4, 0.5, 0.6)]
        if event is Event.BUMP:
            reach = np.where(way, 0.04, 0.5)
            is_counted = move.offset in bumped
            assert is_counted or pixels_in(picture, shades, middle + 0.4 * way, reach) > 8, index
            bumped.add(move.offset)
        elif event is not Event.WAIT:
            times = (index + np.linspace(0.2, 0.8, 30)) / len(moves)
            shades = list(map(LIGHT.time_colour, times))
            assert pixels_in(picture, shades, middle + way / 2, np.where(way, 0.3, 0.5)) > 40, index
            bumped.clear()
        if event is Event.FALL:
            assert pixels_in(picture, LIGHT.walkers[:1], middle + way, (0.37, 0.37)) > 40, index
        state = level.step(state, move)


HALL = simlab.parse(
    "+---+---+---+---+\n| S           O |\n+   +   +   +   +\n|             G |\n+---+---+---+---+"
)


def texts_in_svg(level, letters):
    svg = ElementTree.fromstring(as_svg([ExportItem(level, "", keys(letters))], LIGHT))
    texts = svg.findall(".//{*}text")
    return {(t.get("x"), t.get("y")): t.text for t in texts if t.text.startswith("×")}


@pytest.mark.parametrize(
    ("letters", "counts"),
    [("UU", ["×2"]), ("ULULU", ["×2", "×3"]), ("URLU", []), ("RRRRRRRRR", ["×3"]), ("RRR", [])],
)
def test_a_repeated_bump_or_fall_carries_its_count(letters, counts):
    assert sorted(texts_in_svg(HALL, letters).values()) == counts


def test_counts_keep_apart():
    places = [tuple(map(float, place)) for place in texts_in_svg(HALL, "UULLRUULUULL")]
    assert len(places) == 5
    assert min(math.dist(*pair) for pair in combinations(places, 2)) > 20


def test_going_to_and_fro_makes_a_serpentine():
    picture = still(HALL, keys("RLRLD"))
    rows = []
    for index in range(4):
        shades = [LIGHT.time_colour((index + share) / 5) for share in np.linspace(0.2, 0.8, 40)]
        is_own = (picture[CELL - 20, :CELL, None] == shades).all(axis=-1).any(axis=-1)
        rows.append(np.flatnonzero(is_own).mean())
    assert rows in (sorted(rows), sorted(rows, reverse=True))
    assert np.mean(rows) == pytest.approx(CELL / 2, abs=2)


def test_lanes_in_one_place_leave_the_rest_of_the_row_alone():
    level = simlab.parse("S....\n.....\n#...G")
    picture = still(level, keys("RLRDRRURD"))
    is_inked = np.ptp(picture[4 * CELL - 30, :CELL], axis=1) > 60
    assert np.flatnonzero(is_inked).mean() == pytest.approx(CELL / 2, abs=2)


def test_a_fall_runs_into_the_pit_and_its_arrow_bows_clear_of_the_trail():
    picture = still(HALL, keys("RRRD"))
    assert pixels_in(picture, gradient(LIGHT.trail), (3.35, 0.5), (0.1, 0.3)) > 300
    assert pixels_in(picture, LIGHT.walkers[:1], (2, 0.5), (0.7, 0.15)) == 0
    assert pixels_in(picture, LIGHT.walkers[:1], (2, 1), (0.7, 1)) > 300


def test_a_start_that_is_a_pit_is_drawn():
    maze = HALL.mazes[0]
    level = replace(HALL, mazes=(Maze.from_grid(maze.grid, (3, 0), maze.goal),))
    assert pixels_in(still(level, keys("LRL")), gradient(LIGHT.trail), (3, 0.5), (0.1, 0.5))


def test_in_a_picture_the_walker_stands_where_the_trail_ends_and_the_flag_lies_under_it():
    picture = still(replace(HALL, goal_rule="move"), keys("DRRRL"))
    assert pixels_in(picture, LIGHT.walkers[:1], (0.5, 0.5), (0.25, 0.25)) == 0
    assert pixels_in(picture, LIGHT.walkers[:1], (2.5, 1.5), (0.25, 0.25)) > 2000
    assert pixels_in(picture, gradient(LIGHT.trail), (3.4, 1.4), (0.05, 0.03)) > 200


@pytest.mark.parametrize("level", ["changing-places", "take-the-fall", "shared-ticket"])
def test_in_playback_the_walkers_keep_to_the_trail_and_nothing_shifts(user, level):
    def trail_pixels():
        pixels = pygame.surfarray.array3d(user.app.frame.surface.subsurface(view.camera.frame))
        return (pixels.astype(int) @ [1, 256, 256**2])[::3, ::3]

    user.start(level).settle()
    user.press("return", "end")
    user.settle()
    view = user.app.stack.top.stage.views[1]
    whole = trail_pixels()
    shades = np.array(gradient(LIGHT.trail)) @ [1, 256, 256**2]
    is_near_trail = Image.fromarray(np.abs(whole - 0xFBFEFF) > 0).convert("L")
    is_near_trail = np.array(is_near_trail.filter(ImageFilter.MaxFilter(3))) > 0
    user.press("space")
    while user.game.playback.is_playing:
        user.tick(0.07)
        assert is_near_trail[np.isin(trail_pixels(), shades)].all()
        moment = user.game.moment
        if moment.move and user.game.renderer.pace(moment.state, moment.move) == 1:
            x, y = np.subtract(view.camera.to_screen(view.focus), view.camera.frame.topleft) / 3
            assert is_near_trail[round(x), round(y)]
    assert (trail_pixels() == whole).all()


def test_a_new_board_is_whole_in_its_first_frame_however_slow_the_machine(user, monkeypatch):
    monkeypatch.setattr("time.perf_counter", count(step=1).__next__)
    user.start("the-citadel", (1920, 1080))
    for board, maze in enumerate(user.game.level.mazes):
        for x, y in np.ndindex(maze.width, maze.height):
            assert not is_near(seen(user, board, x + 0.15, y + 0.5), LIGHT.background, 0)


def test_by_hand_only_the_last_moves_leave_a_trail_and_it_fades(user):
    user.start("the-ledge").settle()
    user.play("RRRR")
    user.settle()
    across = np.linspace(0.35, 0.65, 60)
    widths = [sum(np.ptp(seen(user, 1, x, y)) > 20 for y in across) for x in (1.2, 2.2, 3.2)]
    assert 0 < widths[0] < widths[1] < widths[2]
    user.play("LRLR")
    user.settle()
    assert is_near(seen(user, 1, 2.2, 0.5), LIGHT.floor, 0)


def test_a_fading_frame_equals_one_drawn_from_scratch(user):
    user.start("the-ledge").settle()
    for move in "RDDRRRLU":
        user.play(move)
        for _ in range(3):
            user.tick(0.04)
            animated = pygame.image.tobytes(user.app.frame.surface, "RGB")
            user.post(pygame.WINDOWEXPOSED)
            user.tick(0)
            is_same = pygame.image.tobytes(user.app.frame.surface, "RGB") == animated
            assert is_same


def test_a_jump_leaves_an_arc_and_keeps_its_caption(user):
    user.start("over-the-wall").settle()
    user.press("shift+right")
    user.settle()
    assert is_near(seen(user, 0, 0.93, 0.5), LIGHT.floor)
    assert not is_near(seen(user, 0, 0.93, 0.22), LIGHT.floor)
    assert "Everyone jumps" in user.text


def test_a_plain_step_has_no_caption():
    level = simlab.load("over-the-wall")
    assert renderer_for(level).caption(level.start, simlab.Move.RIGHT) is None
