"""A user at the app: real events go in, and the text on screen comes out."""

import threading
import time
from itertools import combinations

import pygame

from simlab.app.app import App
from simlab.app.board.game_screen import GameScreen
from simlab.core.language import translate

MODIFIERS = {"ctrl": pygame.KMOD_LCTRL, "shift": pygame.KMOD_LSHIFT, "alt": pygame.KMOD_LALT}
ARROWS = {"U": "up", "D": "down", "L": "left", "R": "right"}
FRAME = 1 / 60


class User:
    app = None

    def start(self, level=None, size=(1024, 600), **rules):
        self.leave()
        self.app = App(size)
        self.app.navigator.start(level and str(level), rules)
        self.tick()
        return self

    def leave(self):
        if self.app:
            self.app.close()
            self.app = None
        for thread in threading.enumerate():
            if thread.name == "simlab-job":
                thread.join(30)
                assert not thread.is_alive()

    @property
    def game(self):
        return next(s.game for s in reversed(self.app.stack.screens) if isinstance(s, GameScreen))

    @property
    def document(self):
        return self.app.navigator.document

    @property
    def screen(self):
        return type(self.app.stack.top).__name__

    @property
    def text(self):
        return " ".join(words for words, _ in self.app.frame.texts)

    def post(self, kind, **fields):
        pygame.event.post(pygame.Event(kind, **fields))

    def tick(self, seconds=FRAME):
        return self.app.tick(seconds)

    def hold(self, chord, **fields):
        *modifiers, name = chord.split("+") if len(chord) > 1 else [chord]
        key = pygame.key.key_code(name)
        scancode = getattr(pygame, f"KSCAN_{name.upper()}", 0)
        mod = sum(MODIFIERS[modifier] for modifier in modifiers)
        event = {"key": key, "scancode": scancode, "mod": mod, "unicode": name * (len(name) == 1)}
        self.post(pygame.KEYDOWN, **event | fields)
        return key

    def press(self, *chords):
        for chord in chords:
            self.post(pygame.KEYUP, key=self.hold(chord))
            self.tick()

    def play(self, moves):
        self.press(*("shift+" * (len(m) > 1) + ARROWS.get(m[-1], m.lower()) for m in moves))

    def type(self, text):
        self.post(pygame.TEXTINPUT, text=text)
        self.tick()

    def spot(self, name, across=0.5):
        control = self.app.stack.controls.named(name)
        assert control, f"{name} is not among {[c.name for c in self.app.stack.controls.all]}"
        box = self.app.frame.pixels(control.area)
        return box.left + across * (box.width - 1), box.centery

    def click(self, name, across=0.5):
        self.tick()
        self.drag([self.spot(name, across)])

    def drag(self, points, button=1):
        self.post(pygame.MOUSEBUTTONDOWN, pos=points[0], button=button)
        for point in points[1:]:
            self.post(pygame.MOUSEMOTION, pos=point)
        self.post(pygame.MOUSEBUTTONUP, pos=points[-1], button=button)
        self.tick()

    def at(self, board, x, y):
        """The pixel of a point of a board, given in cells."""
        return self.app.stack.top.stage.views[board].camera.to_screen((x, y))

    def paste(self, text):
        pygame.scrap.put_text(text)
        self.press("ctrl+v")

    def drop(self, path):
        self.post(pygame.DROPFILE, file=str(path))
        self.tick()

    def until(self, condition, seconds=0.05):
        """Let time pass until a condition holds, or until these words are on screen."""
        holds = (lambda: condition in self.text) if isinstance(condition, str) else condition
        deadline = time.monotonic() + 60
        while not holds():
            assert time.monotonic() < deadline, self.text
            self.tick(seconds)
            time.sleep(0.001)

    def settle(self):
        def is_busy(game):
            is_asking = translate("hint.thinking") in self.text
            is_thinking = game.search or game.analysis.is_running or is_asking
            return is_thinking or game.playback.is_moving or game.overlays is None

        self.tick()
        self.until(lambda: not is_busy(self.game))
        self.tick()

    def assert_tidy(self):
        """No text is cut short, leaves the window or lies over other text."""
        texts = [(words, box) for words, box in self.app.frame.texts if box.height]
        window = self.app.frame.surface.get_rect()
        for words, box in texts:
            assert window.contains(box), words
            assert not words.endswith("…") or words.endswith(" …"), words
        for (one, box), (other, other_box) in combinations(texts, 2):
            assert not box.inflate(0, -box.height // 3).colliderect(other_box), (one, other)
