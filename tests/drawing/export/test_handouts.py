"""Pictures, animations and worksheets, from the command line and from the window."""

import json
import re
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageSequence
from pypdf import PdfReader
from support import YAML, run

import simlab
from simlab.cli import main
from simlab.drawing.theme import load_theme


@pytest.fixture(autouse=True)
def no_display(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DISPLAY", raising=False)


def has_colour(path, colour):
    with Image.open(path) as image:
        found = (rgb for _, rgb in image.convert("RGB").getcolors(10**6))
        return any(max(abs(a - b) for a, b in zip(rgb, colour, strict=True)) < 6 for rgb in found)


def test_a_picture_has_a_trail_only_if_asked():
    assert run("render", "brakes", "-o", "plain.png").returncode == 0
    assert run("render", "brakes", "-o", "trail.png", "--solution").returncode == 0
    for stop in load_theme("light").trail:
        assert (has_colour("plain.png", stop), has_colour("trail.png", stop)) == (False, True)


def test_a_title_stays_text_in_svg(tmp_path):
    title = '</text><script>alert("&")</script>'
    (tmp_path / "level.yaml").write_text(f"{YAML}title: '{title}'\n")
    run("render", "level.yaml", "-o", "level.svg", "--moves", "DDR")
    for svg in (
        (tmp_path / "level.svg").read_text("utf-8"),
        simlab.load("level.yaml")._repr_svg_(),
    ):
        assert title in ElementTree.fromstring(svg).itertext()


def test_a_long_animation_is_sampled():
    run("render", "old-town", "-o", "short.gif", "--moves", "200D")
    run("render", "first-steps", "-o", "smooth.gif")
    with Image.open("short.gif") as short, Image.open("smooth.gif") as smooth:
        assert short.n_frames <= 160
        assert smooth.n_frames > 3 * 5


def test_a_worksheet_is_vectors_and_text(tmp_path):
    (tmp_path / "odd.yaml").write_text(f"{YAML}title: '<b>Größe</b> (a) \\'\n", encoding="utf-8")
    levels = ("take-the-fall", "odd.yaml", "no-rest", "quartet")
    assert run("render", *levels, "-o", "a.pdf").returncode == 0
    assert run("render", *levels, "-o", "b.pdf", "--no-answers").returncode == 0
    whole, tasks = (PdfReader(name).pages for name in ("a.pdf", "b.pdf"))
    words = " ".join(page.extract_text() for page in tasks)
    assert all(part in words for part in ("Name:", "Date:", "<b>Größe</b> (a) \\", "Nobody waits"))
    assert ("fall" in words, "A fall can" in whole[len(tasks)].extract_text()) == (False, True)
    assert not any(page.images or round(page.mediabox.height) != 842 for page in whole)


def test_a_picture_of_a_solution_shows_its_keys(tmp_path):
    run("render", "old-town", "-o", "a.svg", "--moves", "200D")
    assert "and 24 more" in (tmp_path / "a.svg").read_text()


def test_the_export_dialog_remembers_its_format_and_folder(user, tmp_path):
    (tmp_path / "prints").mkdir()
    user.start("brakes").press("ctrl+p", "right")
    user.click("save")
    user.type(str(tmp_path / "prints" / "first"))
    user.press("return")
    user.until("Saved first.svg")
    user.start("give-way").press("ctrl+p")
    user.click("save")
    user.press("return")
    user.until("Saved give-way.svg in the folder prints")


def test_a_handout_from_the_window(user, tmp_path):
    user.start("brakes").press("ctrl+p", "right")
    user.click("save")
    user.type(str(tmp_path / "mine"))
    user.press("return")
    user.until("Saved mine.svg")
    assert "together 8." in "".join(ElementTree.parse(tmp_path / "mine.svg").getroot().itertext())


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ([], 0, "valid level"),
        (["DRDRURDD"], 0, "That is optimal"),
        (["U U DRDRURDD"], 0, "2 moves more than the optimum of 8"),
        (["DRDRURDDL"], 0, "already solved after move 8"),
        (["@moves.txt"], 0, "That is optimal"),
        (["DR"], 1, "Anton ended at (1, 1)"),
        (["u"], 1, "u is up"),
        (["u", "--notation", "german"], 1, "Anton ended at (0, 1)"),
        (["D JR"], 1, "Move 2 (JR) is not allowed"),
        (["DQ"], 2, "Move 2 cannot be read"),
        (["@absent.txt"], 2, "absent.txt"),
    ],
)
def test_check(tmp_path, arguments, status, words):
    (tmp_path / "moves.txt").write_text("↓ → ↓ →\r\n↑ → ↓ ↓", encoding="utf-16")
    done = run("check", "brakes", *arguments)
    assert done.returncode == status
    assert words in done.stdout + done.stderr


def test_enter_saves_a_worksheet_of_this_level_and_no_other_recent_one(user, tmp_path):
    for name in ("test", "exercise"):
        (tmp_path / f"{name}.yaml").write_text(f"title: The {name}\n{YAML}")
        user.start(tmp_path / f"{name}.yaml")
    user.press("ctrl+p", "left", "left", "return", "return")
    user.until("Saved exercise.pdf")
    words = " ".join(page.extract_text() for page in PdfReader(tmp_path / "exercise.pdf").pages)
    assert "The exercise" in words and "The test" not in words


def test_decomposed_umlauts_are_printed_composed(tmp_path):
    (tmp_path / "a.yaml").write_text(f"title: Gro\u0308ße\n{YAML}", encoding="utf-8")
    run("render", "a.yaml", "-o", "a.pdf", cwd=tmp_path)
    assert "Größe" in PdfReader(tmp_path / "a.pdf").pages[0].extract_text()


@pytest.mark.parametrize("view", ["states", "bfs"])
@pytest.mark.parametrize(
    ("level", "limit", "status"),
    [("brakes", "60", 0), ("closed.txt", "60", 1), ("the-giant", "0.0001", 3)],
)
def test_a_map_claims_only_what_was_proved(tmp_path, view, level, limit, status):
    (tmp_path / "closed.txt").write_text("+---+---+\n| S | G |\n+---+---+")
    done = run("render", level, "--map", view, "--time-limit", limit, "-o", "m.svg", cwd=tmp_path)
    has_legend = "optimal solution" in (tmp_path / "m.svg").read_text("utf-8")
    assert (done.returncode, has_legend) == (status, status == 0)


def test_an_animation_holds_each_level_s_last_frame_and_ends_as_its_picture(tmp_path):
    run("render", "brakes", "first-steps", "-o", tmp_path / "a.gif")
    run("render", "first-steps", "-o", tmp_path / "b.gif")
    with Image.open(tmp_path / "a.gif") as both, Image.open(tmp_path / "b.gif") as one:
        frames = [(f.info["duration"], f.convert("RGB")) for f in ImageSequence.Iterator(both)]
        one.seek(one.n_frames - 1)
        assert frames[-1][1].crop((0, 0, *one.size)).tobytes() == one.convert("RGB").tobytes()
        assert both.info["loop"] == 0
    held = [index for index, (duration, _) in enumerate(frames) if duration == frames[-1][0]]
    assert held == [0, held[1], held[1] + 1, len(frames) - 1]


def test_a_level_plays_as_long_among_others_as_alone(tmp_path):
    def milliseconds(*levels):
        run("render", *levels, "-o", tmp_path / "a.gif")
        with Image.open(tmp_path / "a.gif") as animation:
            return sum(frame.info["duration"] for frame in ImageSequence.Iterator(animation))

    assert milliseconds(*["give-way"] * 3) == 3 * milliseconds("give-way")


def words_in(path):
    return " ".join(page.extract_text() for page in PdfReader(path).pages)


def save_as(user, path):
    user.click("save")
    user.type(str(path))
    user.press("return")
    user.until(f"Saved {path.name}")


def test_the_levels_beside_the_open_one_are_handed_out_as_saved(user, tmp_path):
    for number, name in enumerate(("take-the-fall", "brakes")):
        simlab.save(simlab.load(name), tmp_path / f"{number}.yaml")
    user.start(tmp_path / "0.yaml").press("g", "ctrl+p", "left", "left")
    assert "marked against the saved level" in user.text
    user.press("down", "right")
    assert "The whole course" in user.text and "The pupils get the saved one" in user.text
    user.assert_tidy()
    save_as(user, tmp_path / "a.pdf")
    words = words_in(tmp_path / "a.pdf")
    assert "Brakes" in words and "together 10" in words


@pytest.mark.parametrize(
    ("name", "start"), [("g.pdf", b"%PDF"), ("g.PNG", b"\x89PNG"), ("g.html", b"<!doctype")]
)
def test_a_typed_ending_chooses_the_format(user, tmp_path, name, start):
    user.start("brakes").press("ctrl+p", "left")
    assert "DOT" in user.text
    save_as(user, tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_page_without_answers_has_no_optimum(user, tmp_path):
    run("render", "brakes", "-o", tmp_path / "a.html")
    run("render", "brakes", "--no-answers", "-o", tmp_path / "b.html")
    user.start("brakes").press("ctrl+p", "left", "left", "left", "down", "down", "right")
    save_as(user, tmp_path / "c.html")
    pages = [(tmp_path / f"{name}.html").read_text("utf-8") for name in "abc"]
    assert ['"optimum":8' in page for page in pages] == [True, False, False]


@pytest.mark.parametrize("language", ["en", "de"])
def test_pupils_see_no_seed_and_may_answer_by_the_title(tmp_path, monkeypatch, language):
    monkeypatch.setenv("LANGUAGE", language)
    run("generate", "--size", "3x2", "--seed", "90817", "-o", "z.yaml", cwd=tmp_path)
    for name in ("a.html", "a.svg", "a.pdf"):
        run("render", "z.yaml", "-o", name, cwd=tmp_path)
    texts = [(tmp_path / name).read_text("utf-8") for name in ("a.html", "a.svg")]
    assert not any("90817" in text for text in [*texts, words_in(tmp_path / "a.pdf")])
    moves = "".join(simlab.solve(simlab.load(tmp_path / "z.yaml")).moves)
    (tmp_path / "Eva.txt").write_text(f"1. Mittel 3 × 2: {moves}", "utf-8")
    simlab.save(simlab.load("brakes"), tmp_path / "b.yaml")
    done = run("check", ".", "@Eva.txt", "--json", cwd=tmp_path)
    assert done.stdout.index('"missing"') < done.stdout.index('"optimal"')


def test_levels_of_one_title_are_told_apart_in_any_order(tmp_path):
    for name, seed in (("a", 4), ("b", 5)):
        run("generate", "--size", "4x3", "--seed", seed, "-o", f"{name}.yaml", cwd=tmp_path)
    run("render", ".", "-o", "page.html", cwd=tmp_path)
    titles = map(json.loads, re.findall(r'"title":(".*?")', (tmp_path / "page.html").read_text()))
    answers = ("".join(simlab.solve(simlab.load(tmp_path / f"{n}.yaml")).moves) for n in "ab")
    lines = map("{}. {}: {}".format, "12", titles, answers)
    (tmp_path / "Eva.txt").write_text("\n".join(lines), "utf-8")
    (tmp_path / "a.yaml").rename(tmp_path / "c.yaml")
    done = run("check", ".", "@Eva.txt", "--json", cwd=tmp_path)
    assert done.stdout.count('"status": "optimal"') == 2


@pytest.mark.parametrize(("name", "has_jumps"), [("two-fences", True), ("brakes", False)])
def test_a_worksheet_with_jumps_says_how_to_write_one(tmp_path, name, has_jumps):
    run("render", name, "-o", tmp_path / "a.pdf")
    assert ("“JR”" in words_in(tmp_path / "a.pdf")) == has_jumps


@pytest.mark.parametrize(
    ("options", "named"),
    [
        ("-o a.png", ["迷宫"]),
        ("-o a.gif", ["迷宫"]),
        ("-o a.png --map", ["迷宫"]),
        ("brakes -o a.pdf", ["迷宫", "متاهة", "Wait 🙂"]),
        ("-o a.pdf --no-answers", ["迷宫", "متاهة"]),
        ("-o a.svg", []),
        ("-o a.svg --map", []),
        ("-o a.html", []),
        ("-o a.dot", []),
    ],
)
def test_one_warning_names_the_texts_that_the_font_cannot_draw(tmp_path, capsys, options, named):
    words = "title: 迷宫\nnote: متاهة\nhint: Wait 🙂\n"
    (tmp_path / "a.yaml").write_text(words + YAML, encoding="utf-8")
    assert main(["render", "a.yaml", *options.split()]) == 0
    warnings = capsys.readouterr().err
    assert len(warnings.splitlines()) == min(len(named), 1)
    assert re.findall("“(.*?)”", warnings) == named


def test_what_the_font_has_gets_no_warning(tmp_path, capsys):
    words = 'title: "Лабиринт → Ağrı, Mu\\u0308ller"\nnote: "a\\tb\\nc\\u00add\\u202fe"\n'
    (tmp_path / "a.yaml").write_text(words + YAML, encoding="utf-8")
    assert main(["render", "a.yaml", "run-it-down", "-o", "a.pdf"]) == 0
    assert capsys.readouterr().err == ""


def test_the_saved_notice_names_the_text_that_the_font_cannot_draw(user, tmp_path):
    (tmp_path / "a.yaml").write_text(f"title: Maze 迷宫\n{YAML}", encoding="utf-8")
    user.start(str(tmp_path / "a.yaml")).press("ctrl+p")
    user.click("save")
    user.type(str(tmp_path / "mine"))
    user.press("return")
    user.until("Saved mine.png")
    assert "boxes in “Maze 迷宫”" in user.app.stack.toast.words
