"""What the game sounds like, and that it reaches the audio device."""

import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest
from support import ROOT

from simlab.app.board import sounds
from simlab.app.ui import speaker
from simlab.drawing.renderer import Cue

PLAY = """
import time
from simlab.app.ui.speaker import open_speaker
import numpy as np
speaker = open_speaker()
print(speaker is not None)
if speaker:
    speaker.play(np.full(11025, 1000, np.int16))
    speaker.play(np.full(1024, 500, np.int16))
    time.sleep(1.5)
"""


@pytest.fixture
def heard(monkeypatch):
    """The cues whose samples reach the speaker."""
    cues = []

    class Listener:
        def play(self, samples):
            cues.extend(cue for cue in Cue if np.array_equal(samples, sounds.samples_of(cue)))

    monkeypatch.setattr(sounds, "_speaker", Listener)
    monkeypatch.setattr(sounds, "_SHORTEST_PAUSE", -1)
    return cues


def test_each_event_has_its_sound_unless_they_are_off(user, heard):
    user.start("take-the-fall").play("DDDRURUDRD")
    user.until("Perfect!")
    assert (set(heard), heard[1], heard[-1]) == (set(Cue), Cue.FALL, Cue.WIN)
    heard.clear()
    user.press("r", "m")
    user.click("sound")
    user.press("escape", "down")
    assert heard == []


def test_a_step_and_a_bump_are_told_apart(user, heard, tmp_path):
    (tmp_path / "hall.txt").write_text("#######\n#S...G#\n#######")
    user.start(tmp_path / "hall.txt").play("R")
    user.settle()
    user.play("U")
    user.settle()
    assert heard == [Cue.STEP, Cue.BUMP]
    step, bump = (np.abs(np.fft.rfft(sounds.samples_of(cue), 22050)).argmax() for cue in heard)
    assert bump < 250 < step


def test_fast_playback_is_silent(user, heard):
    user.start("the-giant").settle()
    user.press("return")
    user.until("Alone they need")
    assert len(heard) < 3


def test_sounds_are_quiet():
    peaks = [np.abs(sounds.samples_of(cue)).max() for cue in Cue]
    assert min(peaks) > 500 and max(peaks) < 8000


def play_on(driver, monkeypatch):
    monkeypatch.setenv("SDL_AUDIODRIVER", driver)
    done = subprocess.run([sys.executable, "-c", PLAY], cwd=ROOT, capture_output=True, text=True)
    return done.returncode, done.stdout.strip(), done.stderr


def test_sounds_are_mixed_and_reach_the_device(tmp_path, monkeypatch):
    monkeypatch.setenv("SDL_DISKAUDIOFILE", str(tmp_path / "heard.raw"))
    assert play_on("disk", monkeypatch)[:2] == (0, "True")
    samples = np.fromfile(tmp_path / "heard.raw", np.int16)
    assert (samples == 1500).sum() == 1024 and (samples == 1000).sum() > 5000


def test_no_device_is_no_error(monkeypatch):
    assert play_on("none-such", monkeypatch) == (0, "False", "")


def test_windows_is_not_asked_for_a_device_that_it_lacks(monkeypatch):
    winmm = SimpleNamespace(waveOutGetNumDevs=lambda: 0)
    monkeypatch.delenv("SDL_AUDIODRIVER")
    monkeypatch.setattr(speaker, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr(speaker, "ctypes", SimpleNamespace(windll=SimpleNamespace(winmm=winmm)))
    monkeypatch.setattr(speaker.ctypes, "CDLL", lambda _: pytest.fail("asked"), raising=False)
    assert speaker.open_speaker() is None
