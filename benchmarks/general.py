"""Generated mazes of every kind, the cases with jumps, the limits, and the very first run."""

import math
import shutil
import statistics
import time
from functools import partial
from pathlib import Path
from random import Random

import simlab
from benchmarks.levels import examples
from benchmarks.measure import (
    build_baseline,
    compile_kernels,
    row,
    scratch_folder,
    solve,
    table,
    timed,
)
from simlab.core.jobs import Job
from simlab.core.results import Options
from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles import puzzle_of

KINDS = {"no loops": (0, 0), "loops": (0.05, 0), "pits": (0.02, 0.1), "open floor": (1, 0.25)}
"""The shares of loops and pits."""
_LARGEST_FOR_BASELINE = 100


def generate(folder: Path, side: int, kind: str, mazes: int = 2) -> Path:
    random = Random(side)
    path = folder / f"{side}-{kind}-{mazes}.txt"
    carved = tuple(random_maze(random, (side, side), *KINDS[kind]) for _ in range(mazes))
    simlab.save(Labyrinths(carved), path)
    return path


def first_run(folder: Path, files: list[Path]) -> None:
    table("File", "Warm (s)", "Nothing compiled (s)", "Ratio", "With --time-limit 0.1 (s)")
    for path in (files[index] for index in (3, 4, 5, 6, 8, 9)):
        times = []
        for options in ([], ["--time-limit", "0.1"]):
            compile_kernels()
            shutil.rmtree(folder / "cache")
            run = solve(path, *options)
            assert run.records[0]["moves"]
            times.append(run.seconds)
        compile_kernels()
        warm = statistics.median(solve(path).seconds for _ in range(3))
        cold, limited = times
        row(path.stem, f"{warm:.2f}", f"{cold:.2f}", f"{cold / warm:.1f}", f"{limited:.2f}")


def limits(folder: Path) -> None:
    table("With 10 s and 1000 MB", "Length", "Lower bound", "Process (s)", "MB")
    for name, side, mazes in (("800 × 800", 800, 2), ("eight of 20 × 20", 20, 8)):
        path = generate(folder, side, "pits", mazes)
        run = solve(path, "--time-limit", 10, "--memory-limit", 1000)
        (record,) = run.records
        level = simlab.load(path)
        assert level.is_solved(simlab.replay(level, record["moves"]))
        row(
            name,
            record["length"],
            record["lower_bound"],
            f"{run.seconds:.1f}",
            f"{run.megabytes:.0f}",
        )


def growth(folder: Path) -> None:
    baseline = build_baseline(folder)
    table("Mazes", "Side", "Length", "States", "Search (s)", "Process (s)", "MB", "Baseline (s)")
    for kind in KINDS:
        for side in (50, 100, 200):
            path = generate(folder, side, kind)
            run = solve(path)
            (record,) = run.records
            slow = timed(baseline, path) if side <= _LARGEST_FOR_BASELINE else None
            assert slow is None or int(slow.output) == record["length"]
            seconds = (f"{record['seconds']:.2f}", f"{run.seconds:.2f}", f"{run.megabytes:.0f}")
            row(
                kind,
                side,
                record["length"],
                f"{record['states']:,}",
                *seconds,
                f"{slow.seconds:.2f}" if slow else "",
            )


def jumps(files: list[Path]) -> None:
    table("File", "Jumps", "Process (s)", "MB", "With --count (s)", "MB")
    for index, count in ((4, 3), (5, 3), (6, 3), (9, 1)):
        runs = [solve(files[index], "--jumps", count, *more) for more in ([], ["--count"])]
        assert runs[0].records[0]["length"] == runs[1].records[0]["length"]
        cells = (cell for run in runs for cell in (f"{run.seconds:.1f}", f"{run.megabytes:.0f}"))
        row(files[index].stem, count, *cells)


def first_answers(files: list[Path]) -> None:
    table("File", "Within 2% of the optimum after (s)")
    for index in (4, 5, 6, 8, 9):
        level = simlab.load(files[index])
        good = 1.02 * (simlab.solve(level).length or 0)
        job = Job(partial(puzzle_of(level).solve, level, level.start, Options()))
        while (job.context.result.length or math.inf) > good:
            time.sleep(0.001)
        row(files[index].stem, f"{job.context.seconds:.2f}")
        job.wait()


def main() -> None:
    with scratch_folder() as folder:
        files = examples(folder)
        first_run(folder, files)
        limits(folder)
        growth(folder)
        jumps(files)
        first_answers(files)


if __name__ == "__main__":
    main()
