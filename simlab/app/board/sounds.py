"""Quiet sounds, made of sine waves. Without an audio device there is silence."""

import time
from functools import cache
from typing import NamedTuple

import numpy as np

from simlab.app.ui.speaker import LOUDEST, RATE, Samples, open_speaker
from simlab.drawing.renderer import Cue

_SHORTEST_PAUSE = 0.07
_ATTACK_SECONDS = 0.005
"""A note swells for this long, since a sudden start clicks."""


class _Note(NamedTuple):
    """A tone that glides from one pitch to another as it dies away, in seconds and hertz."""

    start: float
    length: float
    first_pitch: int
    last_pitch: int
    loudness: float


_C_MAJOR = (523, 659, 784, 1047)
_NOTES = {
    Cue.STEP: [_Note(0, 0.05, 520, 480, 0.06)],
    Cue.BUMP: [_Note(0, 0.1, 190, 130, 0.16)],
    Cue.FALL: [_Note(0.1, 0.45, 620, 170, 0.12)],
    Cue.ARRIVAL: [_Note(0, 0.12, 659, 659, 0.09), _Note(0.08, 0.22, 880, 880, 0.09)],
    Cue.WIN: [_Note(0.09 * n, 0.5, pitch, pitch, 0.08) for n, pitch in enumerate(_C_MAJOR)],
}


class Sounds:
    """A player of cues, which skips those that come so close together that they would rattle."""

    def __init__(self) -> None:
        self._last = 0.0

    def play(self, cue: Cue) -> None:
        now = time.perf_counter()
        if cue is Cue.WIN or now - self._last > _SHORTEST_PAUSE:
            self._last = now
            if speaker := _speaker():
                speaker.play(samples_of(cue))


_speaker = cache(open_speaker)


@cache
def samples_of(cue: Cue) -> Samples:
    seconds = max(note.start + note.length for note in _NOTES[cue])
    total = np.zeros(round(RATE * seconds) + 2)  # A note's start and length may both round up.
    for start, length, first, last, loudness in _NOTES[cue]:
        share = np.linspace(0, 1, round(RATE * length))
        phase = np.cumsum(first + (last - first) * share) * 2 * np.pi / RATE
        envelope = np.minimum(share * length / _ATTACK_SECONDS, 1) * (1 - share) ** 2
        offset = round(RATE * start)
        total[offset : offset + len(share)] += loudness * envelope * np.sin(phase)
    return (total * LOUDEST).astype(np.int16)
