"""A restless pupil: random keys, clicks, drags, resizes and drops, across all screens."""

import gc
import os
from random import Random

import pygame
import pytest
from support import TEXT, YAML, generated

import simlab
from simlab.app.session.game import Game
from simlab.app.storage.attempts import read_attempts
from simlab.app.storage.progress import key_of
from simlab.app.ui import listing, picker
from simlab.app.ui.question import Question

# For a thorough run: RESTLESS_EVENTS=20000 pytest tests/app/test_restless.py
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


def change_from_outside(path, random):
    if random.random() < 0.2:
        path.unlink(missing_ok=True)
    else:
        path.write_text(random.choice([TEXT, YAML, TEXT[:30]]) + f"# {random.random()}\n")


def fidget(user, random, files):
    app, roll = user.app, random.random()
    width, height = app.window.surface.get_size()
    points = [(random.uniform(-9, width + 9), random.uniform(-9, height + 9)) for _ in range(4)]
    if roll < 0.08:
        strike_any_key(user, random)
    elif roll < 0.38:
        chords = random.choice(list(app.stack.bindings_of(app.stack.top).values()))
        chord = random.choice(chords).replace("@", "")
        if chord not in ("f11", "alt+return"):
            user.hold(chord) if random.random() < 0.05 else user.press(chord)
    elif roll < 0.6:
        user.press(random.choice(COMMON_KEYS))
    elif roll < 0.78 and app.stack.controls.all:
        user.drag([user.spot(random.choice(app.stack.controls.all).name, random.random())])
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
    elif roll < 0.982:
        user.drop(random.choice(files))
    elif roll < 0.988 and (path := user.document.own_path):
        for _ in range(random.randint(1, 3)):
            change_from_outside(path, random)
            user.tick(0.3)
            user.tick(0.3)
    else:
        app.window.native.size = (random.randint(300, 1500), random.randint(200, 900))
        user.post(pygame.WINDOWSIZECHANGED)
    if app.is_running:
        user.tick(random.choice([0, 0.016, 0.1]))


class Bookkeeper:
    """Checks after every event that the work from before it can still be got back."""

    def __init__(self, user, monkeypatch):
        self.user = user
        self.attempts = {}
        self.answers = []
        answer, undo = Question.close_and, Game.undo

        def note_answer(question, action):
            self.answers += [name for name, known in question._answers.items() if known is action]
            answer(question, action)

        def note_undo(game):
            self.attempts.pop(key_of(game.level), None)  # What is undone may be given up.
            undo(game)

        monkeypatch.setattr(Question, "close_and", note_answer)
        monkeypatch.setattr(Game, "undo", note_undo)

    def before(self):
        document = self.document = self.user.document
        self.level, self.was_unsaved = document.level, document.is_unsaved
        self.was_dragging = self.user.app.stack.controls.held
        self.answers.clear()
        if self.user.screen == "Play":
            history = self.user.game.history
            if history.position and not history.was_helped:
                self.attempts[key_of(history.level)] = (
                    history.level,
                    history.moves[: history.position],
                )

    def after(self):
        document, app = self.user.document, self.user.app
        if document is self.document and app.is_running:
            assert self.level in document.edits.versions or self.was_dragging
        elif self.was_unsaved and "discard" not in self.answers:
            assert key_of(simlab.load(self.document.path)) == key_of(self.document.level)
        history = document.attempt
        for key, (level, moves) in self.attempts.items():
            known = read_attempts(app.store, level)[0]
            if key_of(history.level) == key:
                known = [*history.earlier, history.current, *history.later]
            is_kept = any(list(attempt.moves[: len(moves)]) == moves for attempt in known)
            assert is_kept or len(known) > 20


@pytest.mark.parametrize("seed", range(4))
def test_nothing_breaks_leaks_or_is_lost(user, files, seed, monkeypatch):
    random, visited = Random(seed), set()
    bookkeeper = Bookkeeper(user.start(), monkeypatch)
    for _ in range(EVENTS):
        bookkeeper.before()
        fidget(user, random, files)
        bookkeeper.after()
        if not user.app.is_running:
            user.start()
        visited.add(user.screen)
    assert len(visited) >= 6
    user.leave()  # This also fails if a thread is left.
    gc.collect()
    assert sum(isinstance(thing, Game) for thing in gc.get_objects()) == 0


@pytest.mark.parametrize("seed", range(6))
def test_no_change_from_outside_is_overwritten_unseen(user, tmp_path, seed):
    """Edits, saves and undos, while another program keeps writing the file."""
    random, path = Random(seed), tmp_path / "shared.yaml"
    versions = [YAML, YAML + "title: Theirs\n", YAML.replace("| O     |", "| O   O |"), "mazes: ["]
    path.write_text(YAML)
    user.start(path).press("e", "down")
    questions = 0
    for step in range(80):
        roll = random.random()
        if roll < 0.35:
            version = random.choice(versions)
            for again in range(random.randint(1, 3)):
                path.write_text(f"# Change {step}.{again}\n{version}")
                for _ in range(random.choice([0, 3, 3])):
                    user.tick(0.3)
        elif roll < 0.7:
            user.press(random.choice(["space", "space", "z"]))
        else:
            before = path.read_text()
            user.press("ctrl+s")
            if user.screen == "Question":
                questions += 1
                assert path.read_text() == before
                offered = [control.name for control in user.app.stack.controls.all]
                answers = [name for name in ("take_other", "replace", "cancel") if name in offered]
                user.click(random.choice(answers))
                if user.screen == "Question":
                    user.click("save")
            else:
                assert simlab.parse(before) in user.document.edits.versions
                assert before.splitlines()[0] in path.read_text()
                assert simlab.load(path) == user.document.level
    assert questions
