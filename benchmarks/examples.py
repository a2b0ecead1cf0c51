"""The ten competition files in one process, against the C++ baseline."""

from benchmarks.measure import LABYRINTHS, build_baseline, row, solve, table, timed, workshop

_REPEATS = 5


def main() -> None:
    files = [LABYRINTHS / f"labyrinthe{index}.txt" for index in range(10)]
    with workshop() as folder:
        small, large = solve(files[3]), solve(files[9])
        print(f"With nothing compiled: {files[3].name} {small.seconds:.2f} s, ", end="")
        print(f"{files[9].name} {large.seconds:.1f} s")
        program = build_baseline(folder)
        baseline, runs = [], []
        for index, file in enumerate(files):  # Interleaved, so that both meet the same load.
            baseline.append(timed(program, file))
            if index >= len(files) - _REPEATS:
                runs.append(solve(*files))
    median = sorted(runs, key=lambda run: run.seconds)[_REPEATS // 2]
    table("File", "Length", "States", "simlab (s)", "Baseline (s)")
    for file, record, slow in zip(files, median.records, baseline, strict=True):
        assert int(slow.output) == (-1 if record["length"] is None else record["length"])
        length, states = record["length"] or "none", f"{record['states']:,}"
        row(file.stem, length, states, f"{record['seconds']:.2f}", f"{slow.seconds:.2f}")
    total = sum(run.seconds for run in baseline)
    row("whole process", "", "", f"{median.seconds:.2f}", f"{total:.1f}")
    print(f"\n{total / median.seconds:.0f} times the baseline, peak {median.megabytes:.0f} MB")
    print("All runs:", *(f"{run.seconds:.2f}" for run in runs))


if __name__ == "__main__":
    main()
