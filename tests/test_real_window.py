"""The app as its own process in a real X window, driven from outside."""

import os
import shutil
import subprocess
import time

import pytest
from support import MAIN

import simlab

pytestmark = pytest.mark.skipif(
    not (shutil.which("Xvfb") and shutil.which("xdotool")), reason="needs Xvfb and xdotool"
)
KEYS = {"U": "Up", "D": "Down", "L": "Left", "R": "Right"}


@pytest.fixture
def display(monkeypatch):
    reader, writer = os.pipe()
    command = ["Xvfb", "-displayfd", str(writer), "-screen", "0", "1280x800x24", "-noreset"]
    with subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL) as server:
        os.close(writer)
        with os.fdopen(reader) as announcement:
            monkeypatch.setenv("DISPLAY", f":{announcement.readline().strip()}")
        monkeypatch.setenv("SDL_VIDEODRIVER", "x11")
        yield
        server.terminate()


def xdotool(*arguments):
    done = subprocess.run(["xdotool", *arguments], capture_output=True, text=True, timeout=30)
    return done.stdout.strip()


def window_titled(process, words):
    for _ in range(600):
        for window in xdotool("search", "--onlyvisible", "--pid", str(process.pid)).split():
            if words in xdotool("getwindowname", window):
                return window
        time.sleep(0.05)
    pytest.fail(f"no window is titled {words!r}")


def test_play_one_level_and_solve_another(display):
    app = subprocess.Popen(MAIN, stderr=subprocess.PIPE, stdout=subprocess.PIPE)
    try:
        xdotool("windowfocus", "--sync", window_titled(app, "First steps"))
        xdotool("key", *(KEYS[move] for move in simlab.solve(simlab.load("first-steps")).moves))
        window_titled(app, "First steps (solved)")
        xdotool("key", "n")
        window_titled(app, "Brakes")
        xdotool("key", "Return")
        window_titled(app, "Brakes (solved)")
        xdotool("key", "ctrl+q")
        assert app.communicate(timeout=30) == (b"", b"")
        assert app.returncode == 0
    finally:
        app.kill()
