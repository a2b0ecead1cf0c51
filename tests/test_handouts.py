import re
from xml.etree import ElementTree

import pytest
from PIL import Image
from support import YAML, run

import simlab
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


def test_a_worksheet_is_a4_with_separate_answers(tmp_path):
    assert run("render", "brakes", "give-way", "no-rest", "quartet", "-o", "a.pdf").returncode == 0
    pages = re.findall(rb"/MediaBox \[ 0 0 (\d+)\S* (\d+)", (tmp_path / "a.pdf").read_bytes())
    assert pages == [(b"595", b"841")] * 4


def test_a_handout_from_the_window(user, tmp_path):
    user.start("brakes").press("ctrl+p", "right")
    user.click("save")
    user.type(str(tmp_path / "mine"))
    user.press("return")
    user.until("Saved mine.svg")
    assert (
        "8 moves, proved shortest." in ElementTree.parse(tmp_path / "mine.svg").getroot().itertext()
    )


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
