"""What `simlab check` costs on oversized hand-ins: ten times the input should cost ten times."""

import argparse
import zipfile
from collections.abc import Callable
from pathlib import Path

from benchmarks.measure import SIMLAB, Run, compile_kernels, row, scratch_folder, table, timed

_LEVEL = """format: 1
title: Room number {number}
mazes:
  - |
    +---+---+
    | S   G |
    +---+---+
"""
_TASKS = 3
_REPEATS = 3
_REPEAT_BELOW_SECONDS = 2
_FAR_TOO_MANY = 4_000_000
_NOISE_SECONDS = 0.05
_NOISE_MEGABYTES = 2


def write_course(folder: Path, tasks: int) -> None:
    for number in range(1, tasks + 1):
        (folder / "course" / f"{number}.yaml").write_text(_LEVEL.format(number=number))


def blank_lines(folder: Path, n: int) -> None:
    (folder / "class" / "Eva.txt").write_text("1. R" + "\n" * n + "2. R")


def unclosed_tags(folder: Path, n: int) -> None:
    page = f"<p>1. R<s>{'<b>' * n}{'</i>' * n}</s><p>2. R"
    (folder / "class" / "Eva.html").write_text(page)


def large_count(folder: Path, n: int) -> None:
    (folder / "class" / "Eva.txt").write_text(f"1. {n}R")


def empty_paragraphs(folder: Path, n: int) -> None:
    body = "<w:p/>" * n + "<w:p><w:r><w:t>1. R</w:t></w:r></w:p>"
    with zipfile.ZipFile(folder / "class" / "Eva.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", f'<w:document xmlns:w="w">{body}</w:document>')


def huge_cell(folder: Path, n: int) -> None:
    (folder / "class" / "list.csv").write_text(f"Name;Task 1\nEva;{'R' * n}\nIda;R\n")


def many_titles(folder: Path, n: int) -> None:
    write_course(folder, n)
    lines = (f"Room number {number}: R\n" for number in range(1, n + 1))
    (folder / "class" / "Eva.txt").write_text("".join(lines))


Case = Callable[[Path, int], None]
CASES: dict[str, tuple[Case, int]] = {
    "blank lines in a sheet": (blank_lines, 40_000),
    "unclosed tags in struck-out HTML": (unclosed_tags, 20_000),
    "the count in `1. 4800000R`": (large_count, 480_000),
    "empty paragraphs in Word": (empty_paragraphs, 30_000),
    "letters in one CSV cell": (huge_cell, 100_000),
    "titles of a course": (many_titles, 30),
}
PAST_THE_LIMIT = (blank_lines, unclosed_tags, empty_paragraphs, huge_cell)


def mark(folder: Path, case: Case, n: int) -> Run:
    """The quickest of some runs on a class with that hand-in and an ordinary one."""
    for name in ("course", "class"):
        (folder / name).mkdir(parents=True)
    write_course(folder, _TASKS)
    (folder / "class" / "Tom.txt").write_text("1. R")
    case(folder, n)
    command = [*SIMLAB, "check", "--json", folder / "course", f"@{folder / 'class'}"]
    runs = [timed(*command)]
    while len(runs) < _REPEATS and runs[0].seconds < _REPEAT_BELOW_SECONDS:
        runs.append(timed(*command))
    run = min(runs, key=lambda run: run.seconds)
    if ("Tom", "optimal") not in {(record["pupil"], record["status"]) for record in run.records}:
        raise SystemExit(f"The rest of the class was not marked beside {case.__name__}.")
    return run


def growth(base: float, small: float, large: float, noise: float) -> str:
    """The ratio of the costs beyond the base. A cost too small to measure counts as `noise`."""
    return f"{max(large - base, noise) / max(small - base, noise):.1f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scale", type=float, default=1, help="multiply each n by this")
    scale = parser.parse_args().scale
    with scratch_folder() as folder:
        compile_kernels()
        base = mark(folder / "base", blank_lines, 1)
        print(f"An ordinary class takes {base.seconds:.2f} s and {base.megabytes:.0f} MB.")
        table("n counts the", "n", "At 10 n (s)", "Time ratio", "At 10 n (MB)", "Memory ratio")
        for index, (name, (case, size)) in enumerate(CASES.items()):
            n = max(1, round(size * scale))
            small, large = (mark(folder / f"{index}-{own}", case, own) for own in (n, 10 * n))
            time = growth(base.seconds, small.seconds, large.seconds, _NOISE_SECONDS)
            memory = growth(base.megabytes, small.megabytes, large.megabytes, _NOISE_MEGABYTES)
            row(name, f"{n:,}", f"{large.seconds:.2f}", time, f"{large.megabytes:.0f}", memory)
        table(f"With n = {_FAR_TOO_MANY:,}", "Time, by an ordinary class's", "Memory, likewise")
        for name, (case, _) in CASES.items():
            if case in PAST_THE_LIMIT:
                run = mark(folder / case.__name__, case, _FAR_TOO_MANY)
                ratios = (run.seconds / base.seconds, run.megabytes / base.megabytes)
                row(name, *(f"{ratio:.1f}" for ratio in ratios))


if __name__ == "__main__":
    main()
