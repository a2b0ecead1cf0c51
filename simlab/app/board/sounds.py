"""Quiet sounds, made of sine waves. Without an audio device there is silence."""

import time
from functools import cache

import numpy as np

from simlab.app.ui.speaker import RATE, Samples, open_speaker
from simlab.drawing.renderer import Cue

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
            if speaker := _speaker():
                speaker.play(samples_of(cue))


_speaker = cache(open_speaker)


@cache
def samples_of(cue: Cue) -> Samples:
    total = np.zeros(round(RATE * max(start + length for start, length, *_ in _NOTES[cue])) + 2)
    for start, length, first, last, loudness in _NOTES[cue]:
        share = np.linspace(0, 1, round(RATE * length))
        phase = np.cumsum(first + (last - first) * share) * 2 * np.pi / RATE
        envelope = np.minimum(share * length / 0.005, 1) * (1 - share) ** 2
        total[round(RATE * start) :][: len(share)] += loudness * envelope * np.sin(phase)
    return (total * 32767).astype(np.int16)
