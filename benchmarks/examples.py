"""Ten levels in one process, against the C++ baseline."""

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

_REPEATS = 5


def main() -> None:
    with scratch_folder() as folder:
        files = examples(folder)
        compile_kernels()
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
        length = record["length"] or "none"
        states = f"{record['states']:,}"
        row(file.stem, length, states, f"{record['seconds']:.2f}", f"{slow.seconds:.2f}")
    total = sum(run.seconds for run in baseline)
    row("whole process", "", "", f"{median.seconds:.2f}", f"{total:.1f}")
    print(f"\n{total / median.seconds:.0f} times the baseline, peak {median.megabytes:.0f} MB")
    print("All runs:", *(f"{run.seconds:.2f}" for run in runs))


if __name__ == "__main__":
    main()
