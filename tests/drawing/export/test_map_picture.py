"""Where things stand in a picture of the state map, and what its captions claim."""

from dataclasses import replace
from functools import cache

import pytest
from exact import map_of, recorded
from ink import rows_of, svg_sheet
from PIL import Image
from pytest import approx

import simlab
from simlab.core.language import translate
from simlab.drawing.export.map_picture import MapPicture
from simlab.drawing.theme import load_theme
from simlab.labyrinth.recording import SEARCHES, Recording

THEME = load_theme("light")
LEVEL = simlab.load("brakes")


@cache
def searches(*names, level=LEVEL):
    return MapPicture("The title", map_of(level), recordings=[recorded(level, n) for n in names])


def with_routes(optimum=None, own=None):
    bare = searches()

    def route(keys):
        return None if keys is None else bare.state_map.route_of(list(map(simlab.Move, keys)))

    return replace(bare, optimum=route(optimum), own_route=route(own))


@pytest.fixture
def drawn(tmp_path):
    def drawn(picture):
        picture.write(tmp_path / "map.svg", THEME)
        return svg_sheet((tmp_path / "map.svg").read_bytes())

    return drawn


def maps_on(sheet):
    return [frame for frame in sheet.frames if frame.width > 100]


def legend_of(sheet):
    """The entries' swatches, by their words."""
    below = sheet.band(maps_on(sheet)[-1].bottom + 5, sheet.height)
    words = below.texts[len(below.texts) - len(below.fills) :]
    return {text.words: (swatch, text) for swatch, text in zip(below.fills, words, strict=True)}


def has_route(sheet, colour):
    return any(ink.colour == colour for ink in sheet.within(maps_on(sheet)[0].box).strokes)


@pytest.mark.parametrize("names", [(), ("bfs",), ("pruned",), ("bfs", "pruned"), tuple(SEARCHES)])
def test_a_picture_is_tidy(drawn, names):
    sheet = drawn(searches(*names) if names else with_routes("DRDRURDD", "DD"))
    background, *inks = sheet.inks
    assert (background.box, background.colour) == (
        (0, 0, sheet.width, sheet.height),
        THEME.background,
    )
    assert all(ink.is_in((8, 8, sheet.width - 8, sheet.height - 8)) for ink in inks)
    assert sheet.band(1, sheet.height).widest_gap() < 60
    assert sheet.height - max(ink.bottom for ink in inks) < 30
    maps, legend = maps_on(sheet), legend_of(sheet).values()
    sheet.assert_apart(*maps, *(swatch for swatch, _ in legend))
    title, first_row = sheet.text("The title"), rows_of(maps)[0]
    assert (title.x, title.y) == approx((sheet.width / 2, 32), abs=4)
    assert (len(maps), len(first_row)) == (max(len(names), 1), min(len(maps), 3))
    assert (first_row[0].x + first_row[-1].x) / 2 == approx(sheet.width / 2)
    for index, frame in enumerate(maps):
        assert frame.width == approx(frame.height)
        assert "Anton" in sheet.within((frame.left, frame.top - 60, frame.right, frame.top)).words
        assert THEME.text in [ink.colour for ink in sheet.within(frame.box).fills]  # The ends.
        if names:
            caption = sheet.text(translate(f"search.{names[index]}") + ":")
            assert caption.x == approx(frame.x)
            assert 8 < caption.top - frame.bottom < 30
    for swatch, text in legend:
        assert 2 < text.left - swatch.right < 16
        assert text.y == approx(swatch.y, abs=3)
    rows = rows_of([swatch for swatch, _ in legend])
    assert all(row[0].left == maps[0].left for row in rows)
    assert all(sheet.width - row[-1].left < 2.5 * 224 for row in rows[:-1])


@pytest.mark.parametrize("optimum", [None, "DRDRURDD"])
@pytest.mark.parametrize("own", [None, "", "DD"])
def test_the_legend_names_just_the_routes_that_are_drawn(drawn, optimum, own):
    sheet = drawn(with_routes(optimum, own))
    for key, route, colour in (("optimum", optimum, THEME.trail[-1]), ("own", own, THEME.text)):
        assert (translate(f"map.legend_{key}") in legend_of(sheet)) == bool(route)
        assert has_route(sheet, colour) == bool(route)


def test_only_a_race_that_is_over_has_a_winner_and_a_solution(drawn):
    race, fewest = searches("bfs", "astar"), translate("map.fewest")
    sheet = drawn(race)
    (winner,) = (text for text in sheet.texts if fewest in text.words)
    assert (winner.colour, winner.x) == (THEME.good, approx(maps_on(sheet)[1].x))
    assert has_route(sheet, THEME.trail[-1])
    assert translate("map.legend_optimum") in legend_of(sheet)
    early = drawn(replace(race, time=3))
    assert early.words.count(": 3 states") == 2
    assert fewest not in early.words
    assert not has_route(early, THEME.trail[-1])
    assert fewest not in drawn(searches("astar")).words


def test_a_search_without_a_solution_says_so(drawn):
    closed = simlab.parse("+---+---+\n| S | G |\n+---+---+")
    words = drawn(searches("bfs", level=closed)).words
    assert translate("map.no_solution") in words
    assert translate("map.legend_optimum") not in words


def test_the_png_is_the_same_picture_in_pixels(drawn, tmp_path):
    sheet = drawn(searches("bfs"))
    searches("bfs").write(tmp_path / "map.png", THEME)
    with Image.open(tmp_path / "map.png") as image:
        assert image.size == approx((1.5 * sheet.width, 1.5 * sheet.height), abs=1)
        for swatch, _ in legend_of(sheet).values():
            assert image.getpixel((1.5 * swatch.x, 1.5 * swatch.y)) == swatch.colour


def test_a_search_that_still_runs_claims_no_outcome(drawn):
    bare = searches()
    words = drawn(replace(bare, recordings=[Recording(bare.state_map, "bfs")])).words
    assert ": 0 states" in words
    assert translate("map.no_solution") not in words
