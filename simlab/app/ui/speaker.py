"""Playing plain samples through SDL itself, since pygame's mixer brings a dozen codecs along.

The samples are queued. A callback in Python would stutter, and could deadlock on closing.
"""

import contextlib
import ctypes
import os
import sys
from collections.abc import Iterator

import numpy as np
import pygame.base
from numpy.typing import NDArray

Samples = NDArray[np.int16]
RATE = 22050
LOUDEST = 32767
_SDL_INIT_AUDIO, _AUDIO_S16LSB = 0x10, 0x8010
_BUFFER_SAMPLES = 512  # 23 ms, which nobody hears as a delay.


class _AudioSpec(ctypes.Structure):
    """SDL_AudioSpec of SDL 2."""

    _fields_ = (
        ("freq", ctypes.c_int),
        ("format", ctypes.c_uint16),
        ("channels", ctypes.c_uint8),
        ("silence", ctypes.c_uint8),
        ("samples", ctypes.c_uint16),
        ("padding", ctypes.c_uint16),
        ("size", ctypes.c_uint32),
        ("callback", ctypes.c_void_p),
        ("userdata", ctypes.c_void_p),
    )


class Speaker:
    """An open audio device."""

    def __init__(self, sdl: ctypes.CDLL, device: int) -> None:
        self._sdl, self._device = sdl, device
        self._queued: Samples = np.zeros(0, np.int16)

    def play(self, samples: Samples) -> None:
        """Play samples at once, mixed with whatever has not been heard yet."""
        unheard = self._sdl.SDL_GetQueuedAudioSize(self._device) // samples.itemsize
        self._sdl.SDL_ClearQueuedAudio(self._device)
        mix = np.zeros(max(len(samples), unheard), np.int32)
        mix[:unheard] += self._queued[len(self._queued) - unheard :]
        mix[: len(samples)] += samples
        self._queued = mix.clip(-LOUDEST, LOUDEST).astype(np.int16)
        self._sdl.SDL_QueueAudio(self._device, self._queued.tobytes(), self._queued.nbytes)


def open_speaker() -> Speaker | None:
    """Open the default audio device, if there is one."""
    if _windows_lacks_a_device():
        return None
    with contextlib.suppress(OSError, AttributeError), _silenced_errors():
        # pygame has loaded SDL. Windows finds it by name, the others through a module that uses it.
        sdl = ctypes.CDLL("SDL2.dll" if os.name == "nt" else pygame.base.__file__)
        if sdl.SDL_InitSubSystem(_SDL_INIT_AUDIO) == 0:
            wanted = _AudioSpec(RATE, _AUDIO_S16LSB, channels=1, samples=_BUFFER_SAMPLES)
            if device := sdl.SDL_OpenAudioDevice(None, 0, ctypes.byref(wanted), None, 0):
                sdl.SDL_PauseAudioDevice(device, 0)
                return Speaker(sdl, device)
    return None


def _windows_lacks_a_device() -> bool:
    """Ask Windows first, since SDL's driver takes eight seconds to find that out."""
    if sys.platform == "win32" and "SDL_AUDIODRIVER" not in os.environ:
        return not ctypes.windll.winmm.waveOutGetNumDevs()
    return False


@contextlib.contextmanager
def _silenced_errors() -> Iterator[None]:
    """Discard standard error, where ALSA complains at length if there is no sound card."""
    with contextlib.ExitStack() as cleanup:
        with contextlib.suppress(OSError), open(os.devnull, "wb") as nowhere:
            original = os.dup(2)
            cleanup.callback(os.close, original)
            cleanup.callback(os.dup2, original, 2)
            os.dup2(nowhere.fileno(), 2)
        yield
