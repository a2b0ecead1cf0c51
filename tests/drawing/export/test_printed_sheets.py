"""Where things stand on the pages of a worksheet. Lengths are millimetres."""

from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest
from ink import pdf_pages, rows_of
from pytest import approx
from support import generated

import simlab
from simlab.core.language import Text, use_language
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.worksheet import as_pdf

LEFT, RIGHT, MIDDLE = 11, 199, 105
PRINTABLE = (9, 9, 201, 288)
COIN = 20


def item(level, keys="RD", title="Level", verdict="The verdict."):
    level = simlab.load(level) if isinstance(level, str) else level
    return ExportItem(level, title, [simlab.Move(key) for key in keys], verdict)


def room(size, mazes=2, **words):
    level = generated(1, size, mazes=mazes)
    return replace(level, **{name: Text.plain(text) for name, text in words.items()})


WORDY = " ".join(f"word{number}" for number in range(300))
SETS = {
    "one": lambda: [item("brakes", "DRDRURDD")],
    "course": lambda: [item(name) for name in ("brakes", "two-fences", "face-to-face", "no-rest")],
    "flat": lambda: [item(room((4, 1))) for _ in range(5)],
    "tiny": lambda: [item(room((1, 2))), item(room((2, 1), mazes=1))],
    "wide": lambda: [item(room((9, 2))), item(room((20, 3)))],
    "tall": lambda: [item(room((3, 25)), "RDLU" * 8)],
    "many": lambda: [item(room((4, 4), mazes=6)), item(room((5, 9), mazes=4), "RL" * 50)],
    "unequal": lambda: [item("small-and-large")],
    "wordy": lambda: [item(room((4, 14), note=WORDY, hint=WORDY), "RL" * 50, WORDY), item("swap")],
}


class Task:
    """The part of a page from one rule down to the next."""

    def __init__(self, page, rule, bottom):
        self.page, self.top, self.bottom = page, rule.y, bottom
        self.sheet = page.band(rule.y + 0.1, bottom - 0.1)
        self.title = self.sheet.texts[0]
        self.boards = self.sheet.boards
        self.below = self.sheet.band(max(board.bottom for board in self.boards) + 0.1, bottom)
        self.boxes = self.below.frames


def rules_on(page):
    return [ink for ink in page.strokes if ink.height == 0 and ink.width > RIGHT - LEFT - 1]


def tasks_on(page):
    rules = rules_on(page)
    bottoms = [*(rule.y for rule in rules[1:]), page.texts[-1].top]
    return [Task(page, rule, bottom) for rule, bottom in zip(rules, bottoms, strict=True)]


class Worksheet:
    """The printed pages of some levels."""

    def __init__(self, items):
        self.items = items
        self.pages = pdf_pages(as_pdf(items, has_answers=True))
        self.task_pages = [
            p for p in self.pages if p.texts[0].words == self.pages[0].texts[0].words
        ]
        self.answer_pages = self.pages[len(self.task_pages) :]
        self.tasks = [task for page in self.task_pages for task in tasks_on(page)]
        self.answers = [task for page in self.answer_pages for task in tasks_on(page)]

    def each(self):
        return zip(self.items * 2, self.tasks + self.answers, strict=True)


@cache
def printed(name, language="en"):
    use_language(language)
    try:
        return Worksheet(SETS[name]())
    finally:
        use_language("en")


@pytest.fixture(params=[*((name, "en") for name in SETS), ("course", "de")], ids="-".join)
def worksheet(request):
    return printed(*request.param)


def cell_of(task, item):
    return task.boards[0].width / item.renderer.boards[0][0]


def test_all_is_inside_the_margins_and_nothing_lies_over_anything(worksheet):
    for page in worksheet.pages:
        assert all(ink.is_in(PRINTABLE) for ink in page.inks)
        boxes = [box for task in tasks_on(page) for box in task.boxes]
        page.assert_apart(*rules_on(page), *boxes)
        assert all(rule.left == approx(LEFT, abs=0.01) for rule in rules_on(page))


def test_each_task_is_whole_on_one_page_under_its_number(worksheet):
    for tasks in (worksheet.tasks, worksheet.answers):
        numbers = [task.title.words.partition(".")[0] for task in tasks]
        assert numbers == [str(number + 1) for number in range(len(worksheet.items))]
    for page in worksheet.pages:
        head = page.band(0, rules_on(page)[0].y - 0.1)
        assert not head.boards
        in_tasks = sum(len(task.sheet.inks) + 1 for task in tasks_on(page))
        assert len(head.inks) + in_tasks + 1 == len(page.inks)  # The last is the page's number.


def test_boards_have_square_cells_of_one_size_under_their_names(worksheet):
    for item, task in worksheet.each():
        cell = cell_of(task, item)
        assert 2 < cell < 32.01
        sizes = zip(task.boards, item.renderer.boards, strict=True)
        for index, (board, (columns, rows)) in enumerate(sizes):
            assert (board.width, board.height) == approx((columns * cell, rows * cell), abs=0.05)
            assert board.is_in((LEFT, 0, RIGHT, 297), -board.size / 2)
            (name,) = task.sheet.within(
                (board.x - 15, board.top - 10, board.x + 15, board.top)
            ).texts[-1:]
            assert name.x == approx(board.x, abs=0.05)
            assert name.bottom < board.top - board.size / 2
            assert name.words == item.renderer.name(index)
            assert len(task.sheet.within(board.box).fills) > 3  # The floor and the figures.


def test_boards_stand_centred_and_clear_of_each_other(worksheet):
    for _, task in worksheet.each():
        rows = rows_of(task.boards)
        assert (rows[0][0].x + rows[0][-1].x) / 2 == approx(MIDDLE, abs=0.05)
        for one, other in pairwise(rows[0]):
            assert other.left - one.right > 6
        for upper, lower in pairwise(rows):
            assert lower[0].x == approx(upper[0].x, abs=0.05)


def test_a_task_reads_from_its_title_down_to_its_boxes_without_a_hole(worksheet):
    for _, task in worksheet.each():
        above = task.sheet.band(task.top, task.boards[0].top).texts
        lines = [text for text in above if text.left == approx(LEFT, abs=0.01)]
        assert lines[0] is task.title
        assert len(above) - len(lines) == len(rows_of(task.boards)[0])
        assert all(0 < lower.top - upper.bottom < 4 for upper, lower in pairwise(lines))
        assert 1 < task.title.top - task.top < 8
        is_even = len({round(board.height) for board in task.boards}) == 1
        assert task.sheet.widest_gap() < 9 or not is_even  # Each gets the room of the tallest.
        assert 2 < task.boxes[0].top - max(board.bottom for board in task.boards) < 6


def test_boxes_are_squares_in_rows_from_the_left_margin(worksheet):
    for _, task in worksheet.each():
        assert all((box.width, box.height) == approx((8.5, 8.5), abs=1) for box in task.boxes)
        rows = rows_of(task.boxes)
        assert len(rows) <= 4
        assert all(row[0].left == approx(LEFT, abs=0.01) for row in rows)
        assert all(RIGHT - 9 < row[-1].right <= RIGHT for row in rows[:-1])


@pytest.mark.parametrize(("moves", "rows"), [(0, 1), (11, 1), (14, 2), (30, 3), (200, 4)])
def test_a_task_has_whole_rows_of_empty_boxes_with_some_to_spare(moves, rows):
    (task,) = tasks_on(pdf_pages(as_pdf([item("brakes", "U" * moves)], has_answers=False))[0])
    assert [len(row) for row in rows_of(task.boxes)] == [22] * rows
    assert not task.below.arrows


def test_an_answer_has_each_key_in_the_middle_of_its_box(worksheet):
    for item, task in zip(worksheet.items, worksheet.answers, strict=True):
        keys, arrows = "".join(item.history.moves), task.below.arrows
        assert "".join(letter for _, letter in arrows) == (keys if len(keys) <= 88 else keys[:84])
        for (shaft, _), box in zip(arrows, task.boxes, strict=True):
            assert (shaft.x, shaft.y) == approx((box.x, box.y), abs=0.05)


def test_the_keys_that_do_not_fit_are_counted_after_the_last_box():
    task = printed("many").answers[1]
    remark, last = task.below.text("and 16 more"), task.boxes[-1]
    assert 0 < remark.left - last.right < 5
    assert remark.y == approx(last.y, abs=1)


def test_each_label_has_its_line_to_write_on():
    page, (task,) = printed("one").task_pages[0], printed("one").tasks
    lines = [ink for ink in page.strokes if ink.height == 0 and ink not in rules_on(page)]
    for words in ("Name:", "Date:", "Number of moves:"):
        label = page.text(words)
        (line,) = (
            ink for ink in lines if 0 < ink.left - label.right < 4 and abs(ink.y - label.bottom) < 1
        )
        assert line.left + 15 < line.right < RIGHT + 0.01
        page.assert_apart(line)
    for words in ("Write your arrows", "Number of moves:"):
        assert 0 < page.text(words).top - task.boxes[-1].bottom < 5


def test_tasks_and_answers_number_their_pages_apart():
    worksheet = printed("course")
    for pages in (worksheet.task_pages, worksheet.answer_pages):
        for index, page in enumerate(pages, 1):
            footer = page.text("Page ")
            assert footer.words == f"Page {index} of {len(pages)}"
            assert (footer.right, footer.y) == approx((RIGHT, 286), abs=1)
    assert [page.texts[0].words for page in worksheet.answer_pages] == ["Answers"]


@pytest.mark.parametrize("name", ["one", "flat", "tiny"])
def test_cells_take_a_coin_wherever_the_page_allows(name):
    worksheet = printed(name)
    assert min(map(cell_of, worksheet.tasks, worksheet.items)) > COIN - 0.01


def test_wide_boards_are_stacked_if_that_makes_their_cells_larger():
    worksheet = printed("wide")
    assert [len(rows_of(task.boards)) for task in worksheet.tasks] == [2, 2]
    assert cell_of(worksheet.tasks[0], worksheet.items[0]) > COIN - 0.01
    assert worksheet.tasks[1].boards[0].width > 0.98 * (RIGHT - LEFT)


@pytest.mark.parametrize("name", ["tall", "wordy"])
def test_a_board_that_is_too_tall_for_coins_fills_its_page(name):
    task = printed(name).tasks[0]
    assert 2 < task.bottom - max(ink.bottom for ink in task.sheet.inks) < 12


def test_boards_side_by_side_grow_to_the_width_of_the_page():
    first, last = Worksheet([item(room((4, 6)))]).tasks[0].boards
    assert last.right - first.left > 0.95 * (RIGHT - LEFT)
    assert last.left - first.right < 14


def test_tasks_take_the_fewest_pages_and_share_them_evenly():
    worksheet = printed("flat")
    assert [len(tasks_on(page)) for page in worksheet.task_pages] == [3, 2]
    assert len(worksheet.answer_pages) == 1


def test_spare_room_goes_between_the_tasks_and_not_all_to_the_foot():
    first, second = printed("tiny").answers
    assert 12 < second.top - first.boxes[-1].bottom < 22
    assert first.title.top - first.top > 4


def test_a_common_rule_is_said_once_a_page_and_another_with_its_task():
    worksheet = printed("course")
    plain, with_jumps = (item.renderer.rules() for item in worksheet.items[:2])
    common, jumps = plain[0], next(rule for rule in with_jumps if rule not in plain)
    for page in worksheet.task_pages:
        assert page.words.count(str(common)) == 1
        assert str(common) in page.band(0, rules_on(page)[0].y).words
    has_rule = [str(jumps) in task.sheet.words for task in worksheet.tasks[:2]]
    assert has_rule == [False, True]


def test_long_words_are_cut_short():
    for task in (printed("wordy").tasks[0], printed("wordy").answers[0]):
        assert [text.words[-1] for text in task.sheet.texts[:6]].count("…") == 2


def test_only_a_worksheet_with_jumps_says_how_to_write_one():
    assert ["“JR”" in printed(name).pages[0].words for name in ("one", "course")] == [False, True]
