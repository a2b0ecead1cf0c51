"""The app as its own process in a real X window, driven from outside."""

import os
import shutil
import subprocess
import time
from contextlib import contextmanager

import pytest
from support import MAIN

import simlab

pytestmark = pytest.mark.skipif(
    not all(map(shutil.which, ["Xvfb", "xdotool", "setxkbmap"])),
    reason="needs Xvfb, xdotool and setxkbmap",
)
KEYS = {"U": "Up", "D": "Down", "L": "Left", "R": "Right"}
# X key codes, which stand for places. xdotool would take 9, which is Esc, for the digit.
EVERY_KEY = [str(code) for code in range(10, 256)]
LOCKS = ["66", "77"]
LEAVING_A_FIELD = ["23", "36", "95", "104", "111", "116", "80", "88"]
PLACE = {"w": "25", "e": "26", "t": "28", "a": "38", "s": "39", "d": "40", "z": "52", "n": "57"}


@pytest.fixture
def desktop():
    return "1280x800"


@pytest.fixture
def display(monkeypatch, desktop, tmp_path):
    reader, writer = os.pipe()
    command = ["Xvfb", "-displayfd", str(writer), "-screen", "0", f"{desktop}x24", "-noreset"]
    with subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL) as server:
        os.close(writer)
        with os.fdopen(reader) as announcement:
            monkeypatch.setenv("DISPLAY", f":{announcement.readline().strip()}")
        for name, value in {
            "SDL_VIDEODRIVER": "x11",
            "HOME": tmp_path,
            "LC_ALL": "C.UTF-8",
        }.items():
            monkeypatch.setenv(name, str(value))
        monkeypatch.chdir(tmp_path)
        yield
        server.terminate()


def xdotool(*arguments):
    done = subprocess.run(["xdotool", *arguments], capture_output=True, text=True, timeout=60)
    return done.stdout.strip()


def use_layout(name):
    xdotool("key", "shift")  # The first faked key brings a keyboard with a layout of its own.
    subprocess.run(["setxkbmap", name], check=True)


def window_titled(process, words):
    for _ in range(600):
        assert process.poll() is None, process.communicate()
        for window in xdotool("search", "--onlyvisible", "--pid", str(process.pid)).split():
            if words in xdotool("getwindowname", window):
                return window
        time.sleep(0.05)
    pytest.fail(f"no window is titled {words!r}")


@contextmanager
def running(*arguments):
    """The app with the keyboard's focus. It must end in silence."""
    app = subprocess.Popen([*MAIN, *arguments], stderr=subprocess.PIPE, stdout=subprocess.PIPE)
    try:
        xdotool("windowfocus", "--sync", window_titled(app, " - simlab"))
        yield app
        app.terminate()  # SDL takes this as closing the window.
        assert app.communicate(timeout=30) == (b"", b"")
        assert app.returncode == 0
    finally:
        app.kill()


def test_play_one_level_and_solve_another(display):
    with running() as app:
        xdotool("key", *(KEYS[move] for move in simlab.solve(simlab.load("first-steps")).moves))
        window_titled(app, "First steps (solved)")
        xdotool("key", "n")
        window_titled(app, "Brakes")
        xdotool("key", "Return")
        window_titled(app, "Brakes (solved)")


@pytest.mark.parametrize(
    ("layout", "codes", "title"),
    [
        ("us", "shift+42 27 32 39", "Gros"),
        ("de", "shift+42 27 32 47 20 21 26", "Groößé"),
        ("fr", "shift+42 27 11 18 34 26", "Gréçê"),
        ("ru", "shift+42 27 32 47", "Пкщж"),
    ],
)
def test_every_key_is_harmless_and_letters_can_be_typed(display, home, layout, codes, title):
    use_layout(layout)
    keys = [code for code in EVERY_KEY if code not in LOCKS] + LOCKS * 2
    with running("brakes") as app:
        xdotool("key", "--delay", "4", *(key for code in keys for key in (code, "Escape")))
        xdotool("key", f"ctrl+{PLACE['n']}")
        window_titled(app, "Untitled")
        xdotool("key", PLACE["t"])
        xdotool("key", "--delay", "4", *(code for code in keys if code not in LEAVING_A_FIELD))
        xdotool("key", "End", "ctrl+" + ("24" if layout == "fr" else PLACE["a"]), "BackSpace")
        xdotool("key", "--delay", "40", *codes.split(), "Return")
        window_titled(app, f"{title} (not saved)")
        xdotool("key", f"ctrl+{PLACE['s']}", "Return")
        window_titled(app, f"{title} - simlab")
    assert not (home / "errors.log").exists()


def test_on_azerty_zqsd_moves_and_w_undoes(display):
    use_layout("fr")
    places = {"U": PLACE["w"], "L": PLACE["a"], "D": PLACE["s"], "R": PLACE["d"]}
    with running("brakes") as app:
        xdotool("key", *map(places.get, simlab.solve(simlab.load("brakes")).moves))
        window_titled(app, "Brakes (solved)")
        xdotool("key", "Escape", PLACE["z"])
        window_titled(app, "Brakes - simlab")


def test_the_help_shows_the_letters_of_the_layout(display, user):
    use_layout("fr")
    user.start().press("f1")
    assert "←↑↓→ ZQSD Move" in user.text
    assert "W Ctrl+Z Undo" in user.text


@pytest.mark.parametrize(
    ("desktop", "size", "scale"),
    [
        ("1024x768", (1024, 614), 1),
        ("1920x1080", (1536, 864), 1.2),
        ("3840x2160", (3072, 1728), 2.4),
    ],
)
def test_the_first_window_follows_the_desktop(display, user, size, scale):
    window = user.start(size=None).app.window
    assert (window.native.size, window.scale) == (size, pytest.approx(scale))


@pytest.mark.skipif(not shutil.which("openbox"), reason="needs openbox")
def test_the_window_comes_back_where_it_was_under_a_window_manager(display):
    places = []
    with subprocess.Popen(["openbox"], stderr=subprocess.DEVNULL) as manager:
        while not xdotool("get_num_desktops"):
            assert manager.poll() is None
        for launch in range(3):
            with running() as app:
                window = window_titled(app, " - simlab")
                if not launch:
                    xdotool("windowmove", "--sync", window, "60", "40")
                places.append(xdotool("getwindowgeometry", window).partition("\n")[2])
        manager.terminate()
    assert len(set(places)) == 1
