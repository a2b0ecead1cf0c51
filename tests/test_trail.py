"""The trail as it is seen, in the window and in exports."""

import io
from xml.etree import ElementTree

import numpy as np
import pygame
import pytest
from PIL import Image
from support import DATA, generated, needs_data

import simlab
from simlab.drawing.colour import from_hex, gradient
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.poster import as_gif, as_png, as_svg
from simlab.drawing.raster import Raster
from simlab.drawing.renderers import renderer_for
from simlab.drawing.theme import THEMES, load_theme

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


def test_an_svg_has_the_trail_s_colours_in_order_over_dark_outlines():
    def inks(moves):
        svg = ElementTree.fromstring(as_svg([ExportItem(level, "", moves)], LIGHT))
        return [from_hex(path.get("stroke")) for path in svg.findall(".//{*}path")]

    level = simlab.parse("+---+---+---+\n| S       G |\n+---+---+---+")
    legend = 100  # Its shades are painted first.
    trail = [ink for ink in inks([simlab.Move.RIGHT] * 2)[legend:] if ink not in inks([])]
    shades = gradient(LIGHT.trail)
    colours = [ink for ink in trail if ink in shades]
    assert len(colours) > 10
    assert colours == sorted(colours, key=shades.index)
    assert trail[len(colours) : 2 * len(colours)] == colours
    assert all(sum(dark) < 0.75 * sum(ink) for dark, ink in zip(trail, colours, strict=False))


@pytest.mark.parametrize("is_watched", [False, True])
def test_the_trail_never_covers_a_pit(user, is_watched):
    def pit():
        steps = np.linspace(-0.24, 0.24, 25)
        return [seen(user, 0, 1.5 + x, 0.5 + y).tolist() for x in steps for y in steps]

    user.start("the-ledge").settle()
    before = pit()
    user.play("RRRR")
    user.settle()
    user.game.playback.is_playing = is_watched
    finish_drawing(user)
    assert pit() == before


def test_a_fall_passes_beneath_the_pits_on_its_way():
    def painted(keys):
        surface = pygame.Surface((40 * maze.width, 40 * maze.height), pygame.SRCALPHA)
        item = ExportItem(level, "", [simlab.Move(key) for key in keys])
        view = Raster(surface).at(0, 0, 40)
        item.paint_strokes(item.trail.strokes[:1], [view], [view], LIGHT)
        return pygame.surfarray.array_alpha(surface) > 0

    level = simlab.load("the-ledge")
    maze = level.mazes[0]
    is_painted = painted("DDRRR")
    assert is_painted.sum() > painted("DDRR").sum()
    for x, y in filter(maze.is_pit, np.ndindex(maze.width, maze.height)):
        assert not is_painted[40 * x + 10 : 40 * x + 30, 40 * y + 10 : 40 * y + 30].any()


def test_by_hand_only_the_last_moves_leave_a_trail_and_it_fades(user):
    user.start("the-ledge").settle()
    user.play("RRRR")
    user.settle()
    strengths = [np.abs(seen(user, 1, x, 0.5) - LIGHT.floor).sum() for x in (1.2, 2.2, 3.2)]
    assert 0 < strengths[0] < strengths[1] < strengths[2]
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
