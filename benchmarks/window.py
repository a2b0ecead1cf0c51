"""Start-up, frame times and idle load in a real window. It needs a 1920 × 1080 display."""

import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
import psutil
import pygame

from benchmarks.levels import examples
from benchmarks.measure import ROOT, compile_kernels, row, scratch_folder, table, timed
from simlab.app.app import App
from simlab.app.screens.play.screen import Play
from simlab.app.screens.search import MapScreen
from simlab.app.session.background import favour_frames, return_freed_memory
from simlab.app.session.game import Game

_FRAME = 1 / 60
_FRAME_BUDGET_MS = 16
_IDLE_MS = 5000
_QUIT_AT_FIRST_FRAME = f"""
import os, sys
sys.path.insert(0, {str(ROOT)!r})
from simlab.cli import main
from simlab.app.app import App
App.run = lambda app: (app.tick(0), os._exit(0))
main(sys.argv[1:])
"""


def press(app: App, *keys: str) -> None:
    for name in keys:
        key = pygame.key.key_code(name)
        pygame.event.post(pygame.Event(pygame.KEYDOWN, key=key, mod=0))
        pygame.event.post(pygame.Event(pygame.KEYUP, key=key, mod=0))


def frames(app: App, goes_on: Callable[[], object]) -> list[float]:
    """The milliseconds of work in each frame, at 60 frames a second."""
    times: list[float] = []
    last = time.perf_counter()
    while not times or goes_on():
        began = time.perf_counter()
        app.tick(began - last)
        last = began
        times.append(1000 * (time.perf_counter() - began))
        time.sleep(max(began + _FRAME - time.perf_counter(), 0.001))
    return times


def open_game(app: App, path: Path, **rules: object) -> Game:
    app.navigator.start(str(path), rules)
    assert isinstance(app.stack.top, Play)
    game = app.stack.top.game
    game.watch(())  # The level may remember an attempt.
    game.analysis.pause()  # Or else Enter would find the answer waiting.
    press(app, "escape")  # An Enter straight after the previous level's Enter would be ignored.
    while app.tick(0) or game.overlays is None:
        time.sleep(_FRAME)
    return game


def while_solving(app: App, path: Path, repeats: int, **rules: object) -> list[float]:
    times = []
    for _ in range(repeats):
        game = open_game(app, path, **rules)
        press(app, "return")
        times += frames(app, partial(getattr, game, "search"))
        assert game.history.moves
    return times


def while_playing_back(app: App, path: Path, keys: str) -> list[float]:
    game = open_game(app, path)
    press(app, "return")
    frames(app, lambda: game.search)
    assert game.playback.is_playing
    press(app, *keys)
    return frames(app, lambda: game.playback.is_playing)


def on_the_map(app: App, path: Path) -> tuple[list[float], list[float]]:
    """While the race is recorded, and while it plays."""
    open_game(app, path)
    press(app, "v", "3")
    app.tick(0)
    assert isinstance(app.stack.top, MapScreen)
    race = app.stack.top.exploration
    return frames(app, lambda: not race.is_recorded), frames(app, lambda: race.is_playing)


def report(activity: str, times: list[float]) -> None:
    middle, high = np.percentile(times, [50, 99])
    share = np.mean(np.array(times) < _FRAME_BUDGET_MS)
    megabytes = psutil.Process().memory_info().rss / 1e6
    row(activity, len(times), f"{middle:.1f}", f"{high:.1f}", f"{share:.1%}", f"{megabytes:.0f}")


def cancel_seconds(app: App, path: Path) -> float:
    game = open_game(app, path, jumps=3)
    press(app, "return")
    frames(app, lambda: game.search and game.search.context.seconds < 0.5)
    job = game.search
    assert job
    began = time.perf_counter()
    press(app, "escape")
    app.tick(0)
    job.wait()
    return time.perf_counter() - began


def idle_load(app: App, path: Path) -> float:
    open_game(app, path)
    began, used = time.perf_counter(), time.process_time()
    pygame.time.set_timer(pygame.QUIT, _IDLE_MS, loops=1)
    app.run()
    return (time.process_time() - used) / (time.perf_counter() - began)


def main() -> None:
    with scratch_folder() as folder:
        files = examples(folder)
        compile_kernels()
        for level in ("first-steps", files[6]):
            run = timed(sys.executable, "-c", _QUIT_AT_FIRST_FRAME, level)
            print(f"First frame of {Path(level).stem}: {run.seconds:.2f} s")
        favour_frames()
        return_freed_memory()
        app = App((1920, 1080))
        table("Activity", "Frames", "Median (ms)", "99th percentile (ms)", "Under 16 ms", "MB")
        report(f"solving {files[5].stem}, 20 times", while_solving(app, files[5], 20))
        report("solving it with 3 jumps", while_solving(app, files[5], 1, jumps=3))
        report(f"playing {files[4].stem} at top speed", while_playing_back(app, files[4], "22"))
        report(f"playing {files[6].stem}", while_playing_back(app, files[6], "2"))
        report("playing it zoomed", while_playing_back(app, files[6], "2++++++"))
        recording, racing = on_the_map(app, files[6])
        report("recording its race on the state map", recording)
        report("playing that race", racing)
        print(f"\nEsc to the end of the search: {1000 * cancel_seconds(app, files[5]):.0f} ms")
        print(f"Idle: {idle_load(app, files[2]):.1%} of one core")
        app.close()


if __name__ == "__main__":
    main()
