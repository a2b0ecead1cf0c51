"""A restless pupil: random keys, clicks, drags, resizes and drops, across all screens."""

import gc
import os
from random import Random

import pygame
import pytest
from support import TEXT, YAML, generated

import simlab
from simlab.app.game.game import Game
from simlab.app.screens import listing, picker

# For a thorough run: RESTLESS_EVENTS=20000 pytest tests/test_restless.py
EVENTS = int(os.environ.get("RESTLESS_EVENTS", "700"))
COMMON_KEYS = ["return", "escape", "tab", "space", "left", "right", "up", "down", "backspace"]
ALL_KEYS = [key for name, key in vars(pygame).items() if name.startswith("K_")]
PASTES = ["RRDD", "3JR t", "", "???", TEXT, YAML[:90], "3\n1,1,4\n1\n3,3,2\n"]


@pytest.fixture
def files(tmp_path, monkeypatch):
    """Files to drop. The pupil can reach no other folder, so nothing real is read or written."""
    monkeypatch.setattr(listing, "places", lambda: {"home": tmp_path})
    monkeypatch.setattr(picker, "places", listing.places)
    monkeypatch.setattr("simlab.app.navigator.places", listing.places)
    show = picker.Picker._show
    monkeypatch.setattr(
        picker.Picker, "_show", lambda self, at: show(self, at if at == "recent" else tmp_path)
    )
    monkeypatch.chdir(tmp_path)
    simlab.save(generated(1, (12, 12), mazes=8, jumps=1), tmp_path / "hard.yaml")
    simlab.save(generated(2, (70, 50), pits=0.1), tmp_path / "large.txt")
    (tmp_path / "broken.txt").write_text(TEXT[:30])
    (tmp_path / "closed.txt").write_text("2 1\n0\n0\n1\n0\n")
    (tmp_path / "tiny.txt").write_text("1 1\n0\n0\n")
    (tmp_path / "rally.txt").write_text("4\n1,1,5\n2\n3,1,2\nT2,2,4,4\n")
    return [*sorted(tmp_path.iterdir()), tmp_path, tmp_path / "absent"]


def strike_any_key(user, random):
    key = random.choice([*ALL_KEYS, *map(ord, "äöüßéçж´€\0"), 1 << 30 | random.randrange(512)])
    modifiers = random.choice([0, 0, pygame.KMOD_NUM, random.getrandbits(16)])
    symbol = chr(key) if 32 < key < 1 << 16 else ""
    user.post(
        pygame.KEYDOWN, key=key, scancode=random.randrange(290), mod=modifiers, unicode=symbol
    )
    user.post(pygame.KEYUP, key=key)


def fidget(user, random, files):
    app, roll = user.app, random.random()
    width, height = app.window.surface.get_size()
    points = [(random.uniform(-9, width + 9), random.uniform(-9, height + 9)) for _ in range(4)]
    if roll < 0.08:
        strike_any_key(user, random)
    elif roll < 0.38:
        chords = random.choice(list(app.bindings_of(app.top).values()))
        chord = random.choice(chords).replace("@", "")
        if chord not in ("f11", "alt+return"):
            user.hold(chord) if random.random() < 0.05 else user.press(chord)
    elif roll < 0.6:
        user.press(random.choice(COMMON_KEYS))
    elif roll < 0.78 and app.controls.all:
        user.drag([user.spot(random.choice(app.controls.all).name, random.random())])
    elif roll < 0.86:
        user.drag(points, random.choice([1, 1, 2, 3]))
    elif roll < 0.89:
        kind = random.choice([pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP, pygame.MOUSEMOTION])
        user.post(kind, pos=points[0], button=1)
    elif roll < 0.93:
        user.post(pygame.MOUSEMOTION, pos=points[0])
        user.post(pygame.MOUSEWHEEL, y=random.choice([-3, -1, 1, 4]))
    elif roll < 0.95:
        user.type(random.choice(["a", "7", "ß<&", "\u0301", "🙂", "x" * 300]))
    elif roll < 0.965:
        user.paste(random.choice(PASTES))
    elif roll < 0.985:
        user.drop(random.choice(files))
    else:
        app.window.native.size = (random.randint(300, 1500), random.randint(200, 900))
        user.post(pygame.WINDOWSIZECHANGED)
    if app.is_running:
        user.tick(random.choice([0, 0.016, 0.1]))


@pytest.mark.parametrize("seed", range(4))
def test_nothing_breaks_or_leaks(user, files, seed):
    random, visited = Random(seed), set()
    user.start()
    for _ in range(EVENTS):
        fidget(user, random, files)
        if not user.app.is_running:
            user.start()
        visited.add(user.screen)
    assert len(visited) >= 6
    user.leave()  # This also fails if a thread is left.
    gc.collect()
    assert sum(isinstance(thing, Game) for thing in gc.get_objects()) == 0
