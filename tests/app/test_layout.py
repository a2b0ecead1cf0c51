"""No text on any screen is cut short, leaves the window or lies over other text."""

import shutil

import pytest
from support import generated

import simlab
from simlab.core.campaign import entries

ROOMS = [
    ((1024, 600), "de", "large"),
    ((1024, 600), "en", "normal"),
    ((1366, 768), "de", "normal"),
    ((1920, 1080), "en", "large"),
]
TOURS = [
    ("Help", ["?"]),
    ("Tools", ["m"]),
    ("LevelList", ["l"]),
    ("Editor", ["e"]),
    ("Help", ["e", "?"]),
    ("Details", ["e", "t"]),
    ("Generator", ["ctrl+g"]),
    ("Export", ["ctrl+p"]),
    ("MapScreen", ["v"]),
    ("MapScreen", ["v", "2", "up", "up", "right"]),
    ("MapScreen", ["v", "3"]),
    ("LessonScreen", ["f5"]),
    ("NewFolder", ["ctrl+s", "ctrl+shift+n"]),
    ("Play", ["h"]),
    ("Play", ["h", "h"]),
    ("Play", ["k", "g"]),
    ("Play", ["return", "end"]),
    ("Question", ["e", "down", "space", "ctrl+q"]),
]


def enter(user, level, size, language, text):
    user.start(level, size)
    user.app.settings.choose("language", language)
    user.app.settings.choose("text", text)
    user.press("home")


@pytest.mark.parametrize(("size", "language", "text"), ROOMS)
@pytest.mark.parametrize("level", ["photo-finish", "quartet"])
def test_every_screen(user, home, level, size, language, text):
    for screen, keys in TOURS:
        enter(user, level, size, language, text)
        user.settle()
        for key in keys:
            user.press(key)
            for _ in range(3):
                user.tick()
            while user.screen == "MapScreen" and user.app.stack.top.exploration.is_busy:
                user.tick(0.2)
        assert user.screen == screen
        user.assert_tidy()
        user.leave()
        for folder in ("drafts", "attempts"):
            shutil.rmtree(home / folder, ignore_errors=True)


@pytest.mark.parametrize(("size", "language", "text"), ROOMS[:2])
def test_every_bundled_level_and_its_win_panel(user, size, language, text):
    for entry in entries():
        enter(user, entry.name, size, language, text)
        user.settle()
        user.assert_tidy()
        for _ in range(2 if user.game.level.hint else 0):  # As the caption, and then below it.
            user.press("h")
            user.assert_tidy()
        if entry.optimum < 14:
            user.play(simlab.solve(user.game.level).moves)
            user.until(lambda: user.screen == "Win")
            user.assert_tidy()


def test_a_long_title_is_shortened_rather_than_spilled(user, tmp_path):
    simlab.save(generated(1, (10, 50)), path := tmp_path / ("long " * 40 + ".txt"))
    user.start(path).settle()
    (title, box), (score, other) = (
        t for t in user.app.frame.texts if "long" in t[0] or "Moves" in t[0]
    )
    assert title.endswith("…")
    assert "best possible" in score
    assert box.right <= other.left


@pytest.mark.parametrize("size", [(1024, 600), (1920, 1080)])
@pytest.mark.parametrize("key", ["ctrl+o", "ctrl+p", "f1", "m", "ctrl+g"])
def test_a_toast_leaves_a_dialogs_title_free(user, size, key):
    user.start(size=size).press(key)
    title, box = user.app.frame.texts[0]
    user.app.stack.toast.show("A long notice. " * 12)
    user.tick()
    notice = [place for words, place in user.app.frame.texts if "notice" in words]
    assert notice and box.inflate(0, 16).collidelist(notice) < 0, title
