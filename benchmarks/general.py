"""Generated mazes of every kind, the cases with jumps, the limits, and the very first run."""

import csv
import shutil
import time
from functools import partial
from pathlib import Path
from random import Random

import simlab
from benchmarks.measure import LABYRINTHS, build_baseline, row, solve, table, timed, workshop
from simlab.core.jobs import Job
from simlab.core.results import Options
from simlab.labyrinth.carving import random_maze
from simlab.labyrinth.level import Labyrinths
from simlab.puzzles import puzzle_of

KINDS = {"no loops": (0, 0), "loops": (0.05, 0), "pits": (0.02, 0.1), "open floor": (1, 0.25)}


def generate(folder: Path, side: int, kind: str, mazes: int = 2) -> Path:
    random, path = Random(side), folder / f"{side}-{kind}-{mazes}.txt"
    carved = tuple(random_maze(random, (side, side), *KINDS[kind]) for _ in range(mazes))
    simlab.save(Labyrinths(carved), path)
    return path


def first_run(folder: Path) -> None:
    table("With nothing compiled", "Process (s)")
    paths = [LABYRINTHS / f"labyrinthe{index}.txt" for index in (2, 3)]
    for path in [*paths, *(generate(folder, 20, kind) for kind in KINDS)]:
        shutil.rmtree(folder / "cache", ignore_errors=True)
        row(path.stem, f"{solve(path).seconds:.2f}")


def limits(folder: Path) -> None:
    table("With 10 s and 1000 MB", "Length", "Lower bound", "Process (s)", "MB")
    large = generate(folder, 800, "pits")
    cases = {"800 × 800, nothing compiled": large, "800 × 800": large}
    for name, path in (cases | {"eight of 20 × 20": generate(folder, 20, "pits", 8)}).items():
        run = solve(path, "--time-limit", 10, "--memory-limit", 1000)
        (record,), level = run.records, simlab.load(path)
        assert level.is_solved(simlab.replay(level, record["moves"]))
        row(
            name,
            record["length"],
            record["lower_bound"],
            f"{run.seconds:.1f}",
            f"{run.megabytes:.0f}",
        )
        solve(LABYRINTHS / "labyrinthe9.txt")  # Finish compiling.


def growth(folder: Path) -> None:
    baseline = build_baseline(folder)
    table("Mazes", "Side", "Length", "States", "Search (s)", "Process (s)", "MB", "Baseline (s)")
    for kind in KINDS:
        for side in (50, 100, 200):
            path = generate(folder, side, kind)
            run = solve(path)
            (record,), slow = run.records, timed(baseline, path) if side <= 100 else None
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


def jumps() -> None:
    table("File", "Jumps", "Process (s)", "MB", "With --count (s)", "MB")
    with (LABYRINTHS / "expected.tsv").open(encoding="utf-8") as file:
        cases = [case for case in csv.DictReader(file, delimiter="\t") if case["options"]]
    for case in cases:
        options = case["options"].split()
        runs = [solve(LABYRINTHS / case["file"], *options, *more) for more in ([], ["--count"])]
        assert runs[0].records[0]["length"] == int(case["length"])
        cells = (cell for run in runs for cell in (f"{run.seconds:.1f}", f"{run.megabytes:.0f}"))
        row(case["file"], options[1], *cells)


def first_answers() -> None:
    table("File", "Within 2% of the optimum after (s)")
    for index in (4, 5, 6, 8, 9):
        level = simlab.load(LABYRINTHS / f"labyrinthe{index}.txt")
        good = 1.02 * (simlab.solve(level).length or 0)
        job = Job(partial(puzzle_of(level).solve, level, level.start, Options()))
        while (job.context.result.length or 2 * good) > good:
            time.sleep(0.001)
        row(f"labyrinthe{index}", f"{job.context.seconds:.2f}")
        job.wait()


def main() -> None:
    with workshop() as folder:
        first_run(folder)
        limits(folder)
        growth(folder)
        jumps()
        first_answers()


if __name__ == "__main__":
    main()
