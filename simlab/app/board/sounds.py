"""Quiet sounds, made of sine waves. Without an audio device there is silence."""

import contextlib
import ctypes
import os
import sys
import time
from collections.abc import Iterator
from functools import cache

import numpy as np
import pygame

from simlab.drawing.renderer import Cue

_RATE = 22050
_SHORTEST_PAUSE = 0.07
# Each note is its beginning and length in seconds, its first and last pitch, and its loudness.
_NOTES: dict[Cue, list[tuple[float, float, int, int, float]]] = {
    Cue.STEP: [(0, 0.05, 520, 480, 0.06)],
    Cue.BUMP: [(0, 0.1, 190, 130, 0.16)],
    Cue.FALL: [(0.1, 0.45, 620, 170, 0.12)],
    Cue.ARRIVAL: [(0, 0.12, 659, 659, 0.09), (0.08, 0.22, 880, 880, 0.09)],
    Cue.WIN: [(0.09 * n, 0.5, pitch, pitch, 0.08) for n, pitch in enumerate((523, 659, 784, 1047))],
}


class Sounds:
    """Plays cues, but never so close together that they rattle."""

    def __init__(self) -> None:
        self._last = 0.0

    def play(self, cue: Cue) -> None:
        now = time.perf_counter()
        if cue is Cue.WIN or now - self._last > _SHORTEST_PAUSE:
            self._last = now
            if sound := _sounds().get(cue):
                sound.play()


@cache
def _sounds() -> "dict[Cue, pygame.mixer.Sound]":
    # Without a device, Windows' driver holds up the window for eight seconds before it gives up.
    if sys.platform == "win32" and not ctypes.windll.winmm.waveOutGetNumDevs():
        return {}
    try:
        with _silenced_errors():
            pygame.mixer.init(_RATE, -16, 1, 512, allowedchanges=0)
    except (pygame.error, NotImplementedError):
        return {}
    return {cue: pygame.mixer.Sound(buffer=samples_of(cue)) for cue in Cue}


def samples_of(cue: Cue) -> bytes:
    total = np.zeros(round(_RATE * max(start + length for start, length, *_ in _NOTES[cue])) + 2)
    for start, length, first, last, loudness in _NOTES[cue]:
        share = np.linspace(0, 1, round(_RATE * length))
        phase = np.cumsum(first + (last - first) * share) * 2 * np.pi / _RATE
        envelope = np.minimum(share * length / 0.005, 1) * (1 - share) ** 2
        total[round(_RATE * start) :][: len(share)] += loudness * envelope * np.sin(phase)
    return (total * 32767).astype(np.int16).tobytes()


@contextlib.contextmanager
def _silenced_errors() -> Iterator[None]:
    """Without a sound card, ALSA prints a screenful of complaints."""
    with contextlib.ExitStack() as cleanup:
        with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:
            original = os.dup(2)
            cleanup.callback(os.close, original)
            cleanup.callback(os.dup2, original, 2)
            os.dup2(nowhere.fileno(), 2)
        yield
