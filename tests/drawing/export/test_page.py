"""The page for tablets, played in Chromium."""

import json
import re
import shutil
import sys
from dataclasses import replace
from pathlib import Path
from random import Random

import numpy as np
import pytest
from playwright.sync_api import expect, sync_playwright
from support import SAMPLES, YAML, run

import simlab
from simlab.answers.hand_ins import hand_ins_at
from simlab.answers.marking import Task, mark_all
from simlab.core.language import Text
from simlab.drawing.export.formats import solved_item, write_export
from simlab.drawing.export.item import ExportItem
from simlab.labyrinth.level import Event, Labyrinths
from simlab.labyrinth.maze import PIT, WALL_BELOW, WALL_RIGHT, Maze

SAMPLE = SAMPLES / "page-1.2"
KEYS = {"U": "ArrowUp", "D": "ArrowDown", "L": "ArrowLeft", "R": "ArrowRight"}
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
# The cell under the middle of each walker, as the pupil sees it.
SHOWN_CELLS = """widths => [...document.querySelectorAll("figure")].map((figure, index) => {
    const walker = figure.querySelector(".walker");
    for (const motion of walker.getAnimations()) motion.finish();
    const body = walker.getBoundingClientRect();
    const floor = figure.querySelector("rect").getBoundingClientRect();
    const cell = floor.width / widths[index];
    return [body.x + body.width / 2 - floor.x, body.y + body.height / 2 - floor.y]
        .map(distance => Math.floor(distance / cell));
})"""


def room(width, height, **rules):
    return Labyrinths((Maze.from_grid(np.zeros((height, width), np.uint8)),), **rules)


def random_level(random, count, **rules):
    def maze():
        width, height = random.randint(3, 5), random.randint(2, 4)
        flags = random.choices([0, WALL_RIGHT, WALL_BELOW, PIT], [5, 2, 2, 2], k=width * height)
        grid = np.array(flags, np.uint8).reshape(height, width)
        start, goal = random.sample([(x, y) for x in range(width) for y in range(height)], 2)
        grid[start[::-1]] = grid[goal[::-1]] = 0
        return Maze.from_grid(grid, start, goal)

    return Labyrinths(tuple(maze() for _ in range(count)), **rules)


def press(page, moves):
    for move in moves:
        page.keyboard.press(f"Shift+{KEYS[move[1]]}" if len(move) == 2 else KEYS[move])


def sheet(page):
    """The hand-in, without the letters that tell levels of one title apart."""
    return re.sub(r" \([A-Z]{3}\)", "", page.locator("textarea").input_value())


def answers(page):
    return [line.rpartition(": ")[2] for line in sheet(page).splitlines()[1:]]


def moves_made(page):
    return int(page.inner_text("#counts").split()[1])


def storage(page):
    return page.evaluate("({...localStorage})")


def delete_all(page):
    page.once("dialog", lambda dialog: dialog.accept())
    page.click("#clear")


def touch(session, kind, *fingers):
    points = [{"id": finger, "x": x, "y": y} for finger, x, y in fingers]
    session.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})


def swipe(session, x, y, dx, dy):
    touch(session, "Start", (0, x, y))
    for step in range(1, 5):
        touch(session, "Move", (0, x + dx * step / 4, y + dy * step / 4))
    touch(session, "End")


def middle(page, selector):
    box = page.locator(selector).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def data_of(path):
    text = path.read_text("utf-8").partition('id="data">')[2]
    return json.loads(text.partition("</script>")[0])


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium")
    if sys.platform == "win32" or not program:
        pytest.skip("needs chromium on the path, and is not run on Windows")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)


@pytest.fixture
def page(browser):
    """A tab that fails the test on an error, a breach of its policy, or any request but its own."""
    context = browser.new_context(has_touch=True, viewport={"width": 820, "height": 1180})
    page, faults, requests = context.new_page(), [], set()
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: faults.append(message.text))
    page.on("request", lambda request: requests.add(request.url))
    yield page
    assert not faults
    assert requests == {page.url}
    context.close()


@pytest.fixture
def show(page, tmp_path):
    def show(*levels, is_solved=True):
        items = [
            solved_item(level, str(level.title) or "Room", simlab.solve(level))
            if is_solved
            else ExportItem(level, str(level.title) or "Room")
            for level in levels
        ]
        write_export(tmp_path / "play.html", items)
        page.goto((tmp_path / "play.html").as_uri())

    return show


@pytest.mark.parametrize("goal_rule", ["wait", "move"])
@pytest.mark.parametrize("jumps", [0, 3])
def test_keys_end_where_a_replay_ends(page, show, goal_rule, jumps):
    random = Random(f"{goal_rule} {jumps}")
    levels = [random_level(random, n, goal_rule=goal_rule, jumps=jumps) for n in (1, 2, 3, 8)]
    show(*levels, is_solved=False)
    events = set()
    for index, level in enumerate(levels):
        page.locator("nav button").nth(index).click()
        counted = []
        for count, move in enumerate(random.choices([*KEYS, *level.moves, "JR"], k=30), 1):
            press(page, [move])
            state = simlab.replay(level, counted)
            is_allowed = state.jumps or len(move) == 1
            if is_allowed and not level.is_solved(state):
                happened = {event for event, _ in level.outcomes(state, simlab.Move(move))}
                events |= happened
                if happened & {Event.STEP, Event.FALL}:
                    counted.append(simlab.Move(move))
            if count % 10 == 0:
                cells = page.evaluate(SHOWN_CELLS, [maze.width for maze in level.mazes])
                assert tuple(map(tuple, cells)) == simlab.replay(level, counted).cells
        assert page.inner_text("#counts").split()[:2] == ["Moves", str(len(counted))]
        answer = "".join(counted) if level.is_solved(simlab.replay(level, counted)) else "-"
        assert answers(page)[index] == answer
    assert events == set(Event) - ({Event.WAIT} if goal_rule == "move" else set())


def test_a_key_just_as_a_motion_ends_leaves_the_walker_on_the_right_cell(page, show):
    show(room(4, 4))
    page.evaluate("""async () => {
        for (const key of ["ArrowRight", "ArrowDown"]) {
            for (const motion of document.getAnimations()) motion.finish();
            document.dispatchEvent(new KeyboardEvent("keydown", {key}));
        }
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    }""")
    assert page.evaluate(SHOWN_CELLS, [4]) == [[1, 1]]


def test_the_best_answer_and_the_name_outlast_a_reload_and_a_new_order(page, show):
    show(room(3, 1), room(2, 2))
    press(page, "RLRR")
    assert answers(page) == ["RLRR", "-"]
    assert not page.is_visible("#star")
    press(page, "L")
    page.click("#undo")
    page.keyboard.press("z")
    assert page.inner_text("#counts") == "Moves 2 · best possible 2"
    press(page, "RR")
    page.click("#restart")
    press(page, "URR")
    assert page.is_visible("#star")
    page.keyboard.press("r")
    press(page, "RLRR")
    page.locator("input").press_sequentially("Zora Ruß")
    page.reload()
    assert answers(page) == ["RR", "-"]
    show(room(2, 2), room(3, 1, title=Text.plain("New\n name")), room(4, 1))
    assert sheet(page) == "Name: Zora Ruß\n1. Room: -\n2. New name: RR\n3. Room: -"
    delete_all(page)
    page.reload()
    assert sheet(page) == "Name:\n1. Room: -\n2. New name: -\n3. Room: -"


def test_a_damaged_stored_answer_is_not_believed(page, show):
    show(room(3, 1))
    press(page, "RR")
    keys = list(storage(page))
    for damaged, moves in (("R", 1), ("JRR", 0), ("JR|R", 0), ("{}", 0), ("R?R", 0)):
        values = json.dumps(dict.fromkeys(keys, damaged))
        page.add_init_script(f"Object.assign(localStorage, {values})")
        page.reload()
        assert (answers(page), moves_made(page)) == (["-"], moves)


def test_touch_plays_and_hands_in_without_storage(page, show):
    page.add_init_script("Object.defineProperty(window, 'localStorage', {get() { throw 1 }})")
    show(room(3, 2, jumps=1), is_solved=False)
    swipe(page.context.new_cdp_session(page), 300, 500, 100, 0)
    for button in ("#jump", "#D", "#R"):
        page.click(button)
    assert page.is_visible("#win") and not page.is_visible("#star")
    assert "does not keep" in page.inner_text("#notice")
    page.click("#save")
    assert page.inner_text("#notice") == "Enter your name first."
    page.fill("input", "Eva M/ü")
    with page.expect_download() as saving:
        page.click("#save")
    assert saving.value.suggested_filename == "Eva M_ü.txt"
    assert Path(saving.value.path()).read_text("utf-8") == "Name: Eva M/ü\n1. Room: RJDR\n"
    page.click("#copy")
    assert page.inner_text("#notice") == "Copied."


def test_titles_and_notes_stay_text(page, show):
    words = "</script><!--<script><img src=x onerror=alert(1)> $style &amp; \"'</textarea>"
    show(room(2, 2, title=Text.plain(words), note=Text.plain(words)))
    assert page.text_content("h1") == f"1. {words}"
    assert page.text_content("#note") == words
    assert page.locator("img").count() == 0
    assert page.locator("textarea").count() == 1


def test_everything_fits_on_phones_and_tablets(page, show):
    long = Text.plain("Many words. " * 60)
    show(random_level(Random(1), 8, jumps=1, title=long, note=long), is_solved=False)
    for width, height in ((320, 568), (568, 320), (820, 1180), (1180, 820)):
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_function(
            """() => [...document.querySelectorAll("figure, #controls button, #text, h1")]
                .map(element => element.getBoundingClientRect())
                .every((a, index, all) => a.left >= 0 && a.right <= innerWidth && a.height > 15
                    && a.bottom <= innerHeight && all.slice(index + 1).every(b =>
                        Math.min(a.right, b.right) - Math.max(a.left, b.left) < 1
                        || Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) < 1))""",
            timeout=5000,
        )


def test_a_page_holds_the_optimum_but_no_solution_and_no_hint(tmp_path):
    level = replace(simlab.load("brakes"), hint=Text.plain("A secret"))
    result = simlab.solve(level)
    unproved = replace(result, status=simlab.Status.SOLVED)
    write_export(tmp_path / "a.html", [solved_item(level, "", r) for r in (result, unproved)])
    assert [level["optimum"] for level in data_of(tmp_path / "a.html")["levels"]] == [8, None]
    text = (tmp_path / "a.html").read_text("utf-8")
    assert "".join(result.moves) not in text and "A secret" not in text


def test_a_course_is_small_and_in_the_language_of_the_export(tmp_path, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "de")
    assert run("render", SAMPLES / "class" / "course", "-o", tmp_path / "a.html").returncode == 0
    assert (tmp_path / "a.html").stat().st_size < 300_000
    assert "<noscript><p>In dieser Vorschau" in (tmp_path / "a.html").read_text("utf-8")
    assert len(data_of(tmp_path / "a.html")["levels"]) == 3


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (["brakes", "power-grid"], "plays only labyrinths"),
        (["the-giant"], "too large for a tablet"),
        (["brakes", "--solution"], "shows no moves"),
    ],
)
def test_a_refusal_gives_its_reason(tmp_path, arguments, reason):
    done = run("render", *arguments, "-o", tmp_path / "a.html")
    assert done.returncode == 2 and reason in done.stderr
    assert not (tmp_path / "a.html").exists()


def test_the_dialog_exports_a_folder_in_its_order(user, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in "ab":
        (tmp_path / f"{name}.yaml").write_text(f"title: Level {name}\n{YAML}")
    user.start(tmp_path).press("return")
    user.press("ctrl+p", "left", "left", "left", "return")
    user.type(str(tmp_path / "play"))
    user.press("return")
    user.until("Saved play.html")
    titles = [level["title"] for level in data_of(tmp_path / "play.html")["levels"]]
    assert titles == ["Level a", "Level b"]


def test_a_chapter_goes_from_the_dialog_through_a_browser_to_the_table(user, page, tmp_path):
    user.start("brakes").press("ctrl+p", "left", "left", "left", "return")
    user.type(str(tmp_path / "play"))
    user.press("return")
    user.until("Saved play.html")
    page.goto((tmp_path / "play.html").as_uri())
    for index, moves in enumerate(["RRDDR", "DUDRDRURDD"]):
        page.locator("nav button").nth(index).click()
        press(page, moves)
    page.locator("#to-hand-in").click()
    page.locator("#name").fill("Zoë Müller")
    with page.expect_download() as download:
        page.locator("#save").click()
    download.value.save_as(tmp_path / "class" / download.value.suggested_filename)
    user.drop(tmp_path / "class")
    user.until("Zoë Müller optimal 5 solved 10 missing 2 1")


def test_the_hand_in_holds_what_another_tab_has_solved(page, show):
    show(simlab.load("first-steps"))
    other = page.context.new_page()
    other.goto(page.url)
    press(other, "RRDDR")
    expect(page.locator("#sheet")).to_have_value("Name:\n1. First steps: RRDDR")


def test_undo_takes_back_a_restart_even_after_a_reload(page, show):
    show(room(5, 1), room(4, 4, jumps=1))
    press(page, "R")
    page.locator("nav button").nth(1).click()
    press(page, ["D", "JR", "D"])
    page.click("#restart")
    page.keyboard.press("r")
    press(page, ["JD"])
    page.reload()
    assert page.inner_text("h1").startswith("2. Room")
    counts = [moves_made(page)]
    while page.is_enabled("#undo"):
        page.click("#undo")
        counts.append(moves_made(page))
    assert counts == [1, 0, 3, 2, 1, 0]
    page.locator("nav button").nth(0).click()
    assert page.evaluate(SHOWN_CELLS, [5]) == [[1, 0]]


def test_the_work_is_written_back_when_another_page_clears_the_storage(page, show):
    show(room(3, 1), room(4, 4))
    press(page, "RR")
    page.click("#next")
    press(page, "DD")
    page.fill("#name", "Eva")
    before = storage(page)
    (site := Path(page.url.removeprefix("file://")).with_name("site.html")).write_text("")
    other = page.context.new_page()
    other.goto(site.as_uri())
    other.evaluate("localStorage.clear()")
    other.wait_for_function("count => localStorage.length === count", arg=len(before))
    assert storage(other) == before
    page.reload()
    assert (sheet(page), moves_made(page)) == ("Name: Eva\n1. Room: RR\n2. Room: -", 2)


def test_delete_all_reaches_other_tabs_and_spares_other_levels(page, show):
    show(room(2, 1))
    press(page, "R")
    show(room(3, 1))
    press(page, "RLRR")
    page.fill("#name", "Eva")
    other = page.context.new_page()
    other.goto(page.url)
    other.click("#restart")
    press(other, "RR")
    expect(page.locator("#sheet")).to_have_value("Name: Eva\n1. Room: RR")
    delete_all(page)
    expect(other.locator("#sheet")).to_have_value("Name:\n1. Room: -")
    for tab in (other, page):
        tab.reload()
        assert sheet(tab) == "Name:\n1. Room: -" and tab.is_disabled("#undo")
    show(room(2, 1))
    assert answers(page) == ["R"]


def test_what_release_1_2_stored_and_handed_in_still_counts(page, show):
    page.add_init_script(f"Object.assign(localStorage, {(SAMPLE / 'storage.json').read_text()})")
    levels = [simlab.load(path) for path in sorted((SAMPLE / "course").iterdir())]
    show(*levels)
    name, *lines = (SAMPLE / "Eva Muster.txt").read_text().splitlines()
    assert sheet(page).startswith(f"{name}\n")
    assert answers(page) == [line[3:] or "-" for line in lines]
    tasks = [Task("", level, simlab.solve(level)) for level in levels]
    (row,) = mark_all(tasks, hand_ins_at(SAMPLE / "Eva Muster.txt")).rows
    assert [mark.grade for mark in row.marks] == ["optimal", "missing", "solved"]


@pytest.mark.parametrize("size", [(390, 844), (1180, 820)])
def test_a_swipe_beside_the_boards_moves_and_does_not_scroll(page, show, size):
    page.set_viewport_size({"width": size[0], "height": size[1]})
    show(room(3, 9))
    press(page, "DDDDDD")
    session = page.context.new_cdp_session(page)
    places = [middle(page, "#rules"), (3, 400), middle(page, "h1"), (size[0] / 2, size[1] - 3)]
    for count, place in enumerate(places, 7):
        swipe(session, *place, 0, -60)
        assert (moves_made(page), page.evaluate("scrollY")) == (count, 0)
    page.tap("#to-hand-in")
    expect(page.locator("#save")).to_be_in_viewport()


def test_a_second_finger_does_not_disturb_a_swipe(page, show):
    show(room(3, 3))
    session = page.context.new_cdp_session(page)
    touch(session, "Start", (0, 300, 500))
    touch(session, "Start", (0, 300, 500), (1, 600, 400))
    touch(session, "Move", (0, 400, 500), (1, 600, 600))
    touch(session, "End", (1, 600, 600))
    touch(session, "End")
    assert page.evaluate(SHOWN_CELLS, [3]) == [[1, 0]]


def test_a_tap_straight_after_a_swipe_counts(page, show):
    show(room(6, 6))
    session = page.context.new_cdp_session(page)
    down = middle(page, "#D")
    for _ in range(4):
        swipe(session, 100, 500, 600, 0)
        touch(session, "Start", (0, *down))
        touch(session, "End")
    expect(page.locator("#counts")).to_contain_text("Moves 8 ")


def test_a_course_is_handed_out_reloaded_reordered_and_marked(user, page, tmp_path):
    (course := tmp_path / "course").mkdir()
    levels = [simlab.load(name) for name in ("first-steps", "brakes", "give-way")]
    for number, level in enumerate(levels, 1):
        simlab.save(level, course / f"{number}.yaml")
    user.start(course).press("return")
    user.press("ctrl+p", "left", "left", "left", "return")
    user.type(str(tmp_path / "play"))
    user.press("return")
    user.until("Saved play.html")
    page.goto((tmp_path / "play.html").as_uri())
    press(page, "RRDDR")
    page.click("#next")
    press(page, "DUDRD")
    page.reload()
    press(page, "RURDD")
    page.fill("#name", "Zoë Müller")
    with page.expect_download() as download:
        page.click("#save")
    download.value.save_as(tmp_path / "class" / download.value.suggested_filename)
    (course / "1.yaml").rename(course / "4.yaml")
    user.drop(tmp_path / "class")
    user.until("Zoë Müller solved 10 missing optimal 5")
