"""Where things stand in a level's picture, and what its animation shows when."""

import io
from functools import cache
from itertools import pairwise

import numpy as np
import pytest
from ink import rows_of, svg_sheet
from PIL import Image, ImageSequence
from pytest import approx
from support import generated

import simlab
from simlab.drawing.export import poster
from simlab.drawing.export.item import ExportItem
from simlab.drawing.theme import load_theme

THEME = load_theme("light")
HALL = "S.......\n.......G\n########"
CROSSING = "#.......\n........\nS...#..G\n........"
SHARES = np.linspace(0, 1, 600).tolist()
WORDY = "A verdict of many words. " * 12


def item(level, keys="", verdict="", title="The title"):
    level = simlab.load(level) if isinstance(level, str) else level
    return ExportItem(level, title, [simlab.Move(key) for key in keys], verdict)


ITEMS = {
    "bare": lambda: item("brakes"),
    "solved": lambda: item("brakes", "DRDRURDD", "The verdict."),
    "no moves": lambda: item("brakes", "", WORDY),
    "two rows": lambda: item(generated(1, (9, 3)), "RDLU" * 10, WORDY, WORDY),
    "full": lambda: item(generated(1, (5, 2)), "UD" * 90),
    "too many": lambda: item(generated(1, (4, 12)), "UD" * 100, "The verdict."),
    "six": lambda: item(generated(1, (3, 3), mazes=6), "R"),
    "wide": lambda: item(generated(1, (30, 3)), "R"),
}


class Picture:
    """A level's SVG file, from its boards down."""

    def __init__(self, item):
        self.item = item
        self.sheet = sheet = svg_sheet(poster.as_svg([item], THEME))
        self.boards = sheet.boards
        self.below = sheet.band(max(board.bottom for board in self.boards) + 1, sheet.height)
        self.keys = self.below.arrows
        self.underlines = self.below.fills


@cache
def drawn(name):
    return Picture(ITEMS[name]())


@pytest.fixture(params=ITEMS)
def picture(request):
    return drawn(request.param)


def test_a_picture_is_tidy_and_no_taller_than_it_needs(picture):
    sheet = picture.sheet
    background, *inks = sheet.inks
    assert (background.box, background.colour) == ((0, 0, 960, sheet.height), THEME.background)
    assert all(ink.is_in((8, 16, 952, sheet.height - 16)) for ink in inks)
    sheet.assert_apart(*(shaft for shaft, _ in picture.keys))
    assert sheet.band(1, sheet.height).widest_gap() < 60
    assert sheet.height - max(ink.bottom for ink in inks) < 70
    title = sheet.texts[0]
    assert picture.item.title.startswith(title.words.removesuffix("…"))
    assert (title.x, title.y) == approx((480, 32), abs=5)


def test_boards_are_whole_and_centred_under_their_names(picture):
    renderer, sheet = picture.item.renderer, picture.sheet
    for index, (board, size) in enumerate(zip(picture.boards, renderer.boards, strict=True)):
        assert board.width / size[0] == approx(board.height / size[1], abs=0.05)
        name = sheet.text(renderer.name(index))
        assert name.x == approx(board.x, abs=0.05)
        assert board.size / 2 < board.top - name.bottom < 45
        assert name.top > sheet.texts[0].bottom + 12
        assert THEME.walkers[index] in [ink.colour for ink in sheet.within(board.box).fills]
    for row in rows_of(picture.boards):
        assert (row[0].x + row[-1].x) / 2 == approx(480, abs=0.05)


@pytest.mark.parametrize(("name", "cell"), [("bare", 100), ("six", 80), ("wide", 29)])
def test_boards_are_as_large_as_the_room_allows(name, cell):
    picture = drawn(name)
    assert picture.boards[0].width / picture.item.renderer.boards[0][0] > 0.95 * cell


def test_keys_stand_in_order_each_over_the_colour_of_its_time(picture):
    moves = "".join(picture.item.history.moves)
    shown = moves if len(moves) <= 180 else moves[:176]
    assert "".join(letter for _, letter in picture.keys) == shown
    for index, ((shaft, _), line) in enumerate(zip(picture.keys, picture.underlines, strict=True)):
        assert (shaft.colour, shaft.x) == (THEME.text, approx(line.x, abs=0.05))
        assert 0 < line.top - shaft.y < 15
        assert line.colour == THEME.time_colour((index + 0.5) / len(moves))
    for row in rows_of(picture.underlines)[:1]:
        assert (row[0].x + row[-1].x) / 2 == approx(480, abs=0.05)


def test_the_keys_that_do_not_fit_are_counted_after_the_last():
    picture = drawn("too many")
    remark, last = picture.sheet.text("and 24 more"), picture.underlines[-1]
    assert 0 < remark.left - last.right < 30
    assert 0 < last.y - remark.y < 15
    assert "more" not in drawn("full").sheet.words


def test_the_legend_runs_from_the_start_to_the_last_move():
    picture = drawn("solved")
    start, end = picture.sheet.text("Start"), picture.sheet.text("Move 8")
    bar = picture.below.band(start.top, start.bottom).strokes
    assert (bar[0].colour, bar[-1].colour) == (THEME.time_colour(0), THEME.time_colour(1))
    assert all(one.right == other.left for one, other in pairwise(bar))
    assert (bar[0].left + bar[-1].right) / 2 == approx(480)
    assert 0 < bar[0].left - start.right < 50 and 0 < end.left - bar[-1].right < 50
    assert start.bottom < picture.keys[0][0].top
    assert "Start" not in drawn("bare").sheet.words


@pytest.mark.parametrize("name", ["solved", "no moves", "two rows"])
def test_the_verdict_is_whole_and_comes_last(name):
    picture = drawn(name)
    top = max(ink.bottom for ink in picture.boards + picture.underlines)
    lines = picture.sheet.band(top, picture.sheet.height).texts
    assert " ".join(line.words for line in lines) == picture.item.verdict.strip()
    assert all((line.x, line.size) == approx((480, 16)) for line in lines)
    assert all(upper.bottom < lower.top for upper, lower in pairwise(lines))


def test_the_trail_lies_over_the_goal_and_under_the_walker():
    picture = Picture(item(simlab.parse(HALL), "RRD"))
    bare = Picture(item(simlab.parse(HALL)))
    inks = picture.sheet.within(picture.boards[0].box).inks
    trail = [i for i, ink in enumerate(inks) if ink.colour in map(THEME.time_colour, SHARES)]
    cell = picture.boards[0].width / 8
    on_goal = [i for i, ink in enumerate(inks) if ink.left > picture.boards[0].right - cell]
    eyes = [i for i, ink in enumerate(inks) if ink.colour == THEME.pupil]
    assert max(on_goal) < min(trail) < max(trail) < max(eyes)
    assert len(inks) > len(bare.sheet.within(bare.boards[0].box).inks)


def pixels(data):
    with Image.open(io.BytesIO(data)) as image:
        return np.asarray(image.convert("RGB"), int)


def is_near(pixel, colour):
    return np.abs(pixel - colour).max() < 24


def test_levels_stand_one_below_the_other_alike_in_svg_and_png():
    pictures = drawn("wide"), drawn("solved")
    items = [picture.item for picture in pictures]
    sheet, png = svg_sheet(poster.as_svg(items, THEME)), pixels(poster.as_png(items, THEME))
    first = pictures[0].sheet.height
    assert sheet.height == first + pictures[1].sheet.height
    assert png.shape[:2] == (2 * sheet.height, 2 * sheet.width)
    tops = [board.top for board in pictures[0].boards]
    tops += [board.top + first for board in pictures[1].boards]
    assert [board.top for board in sheet.boards] == approx(tops, abs=0.02)
    for board in sheet.boards:
        assert is_near(png[int(2 * board.bottom), int(2 * board.x)], THEME.wall)


def frames_of(items):
    with Image.open(io.BytesIO(poster.as_gif(items, THEME))) as animation:
        assert animation.info["loop"] == 0
        frames = ImageSequence.Iterator(animation)
        return [(np.asarray(f.convert("RGB"), np.int16), f.info["duration"]) for f in frames]


def differences(frame, item):
    """Where a frame is unlike the item's picture, in more than the smoothing of edges."""
    png = pixels(poster.as_png([item], THEME))
    still = png.reshape(len(png) // 2, 2, -1, 2, 3).mean(axis=(1, 3))
    is_off = np.abs(frame - still).max(axis=2) > 70
    return is_off[1:, 1:] & is_off[:-1, 1:] & is_off[1:, :-1] & is_off[:-1, :-1]


def keys_made(frame, picture):
    underlines = (frame[int(line.y), int(line.x)] for line in picture.underlines)
    return sum(not is_near(pixel, THEME.background) for pixel in underlines)


@pytest.fixture(scope="module")
def walk():
    picture = Picture(item(simlab.parse(HALL), "RRR"))
    return picture, *zip(*frames_of([picture.item]), strict=True)


def test_an_animation_begins_bare_and_ends_as_the_picture(walk):
    picture, frames, durations = walk
    board = picture.boards[0]
    cell = board.width / 8
    # The picture has the walker at the start and the animation at the end, so leave those out.
    is_different = differences(frames[-1], picture.item)
    for column in (0, 3):
        left = int(board.left + column * cell)
        is_different[int(board.top) : int(board.top + cell), left : int(left + cell)] = False
    assert is_different.sum() < 20
    assert durations[0] == durations[-1] >= 1000
    assert all(40 <= duration <= 100 for duration in durations[1:-1])


def test_the_walker_moves_on_in_each_frame_and_leaves_its_trail(walk):
    picture, frames, _ = walk
    board = picture.boards[0]
    cell = board.width / 8
    places, trails = [], []
    for frame in frames:
        row = frame[int(board.top) : int(board.top + cell), int(board.left) : int(board.x)]
        is_pupil = np.abs(row[10:-10, 10:] - THEME.pupil).max(axis=2) < 24
        places.append((np.nonzero(is_pupil)[1].mean() + 10) / cell)
        trails.append(
            [not is_near(row[int(cell / 2), int(x * cell) + 5], THEME.floor) for x in (1, 2, 3)]
        )
    assert len(frames) > 10
    assert all(one < other for one, other in pairwise(places[1:-1]))
    assert (places[0], places[-1]) == approx((0.5, 3.5), abs=0.2)
    assert (trails[0], trails[-1]) == ([False] * 3, [True] * 3)
    assert not any(trail[2] for trail, place in zip(trails, places, strict=True) if place < 2.3)
    made = [keys_made(frame, picture) for frame in frames]
    assert made == sorted(made)
    assert set(made) == {0, 1, 2, 3}


def test_a_long_animation_turns_the_page_of_keys(monkeypatch):
    monkeypatch.setattr(poster, "_MOST_FRAMES", 5)
    picture = Picture(item(generated(1, (30, 2), mazes=1), "U" * 250))
    frames = [frame for frame, _ in frames_of([picture.item])]
    # At the moves 0, 62, 125 and 187, with 176 keys a page; then the first page again.
    assert [keys_made(frame, picture) for frame in frames] == [0, 62, 125, 11, 176]
    left, top, right, bottom = map(int, picture.sheet.text("and 74 more").box)
    has_remark = [not is_near(f[top:bottom, left:right], THEME.background) for f in frames]
    assert has_remark == [True, True, True, False, True]


def test_a_frame_stores_only_what_has_changed(walk):
    picture, frames, _ = walk
    one_frame = poster.as_gif([item(simlab.parse(HALL))], THEME)
    assert len(poster.as_gif([picture.item], THEME)) < len(frames) * len(one_frame) / 3


def test_an_animation_stacks_a_crossing_trail_as_the_picture_does(monkeypatch):
    monkeypatch.setattr(poster, "_MOST_FRAMES", 2)
    picture = Picture(item(simlab.parse(CROSSING), "RRRRULULDDDRULLLRRRLLL"))
    last, _ = frames_of([picture.item])[-1]
    assert differences(last, picture.item).sum() < 20


def test_levels_share_the_frames_and_the_height_of_an_animation(monkeypatch):
    low, high = item(simlab.parse(HALL), "RR"), item(simlab.parse(HALL), "", WORDY * 2)
    monkeypatch.setattr(poster, "_FRAMES_OF_ALL_LEVELS", 6)
    frames = frames_of([low, high])
    assert len(frames) == 3 + 1
    assert frames[1][1] > 150  # With fewer frames, each lasts longer.
    assert len(frames[0][0]) == Picture(high).sheet.height > Picture(low).sheet.height
    assert is_near(frames[0][0][-1, 0], THEME.background)
