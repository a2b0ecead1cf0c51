"""Timing whole processes. This needs a POSIX system."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
SIMLAB = [sys.executable, ROOT / "main.py"]
# A child inherits its parent's peak memory, so a tiny process in between does the measuring.
_WATCH = """
import os, sys, time
began = time.perf_counter()
usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)[2]
print(time.perf_counter() - began, usage.ru_maxrss)
"""
_COMPILE = """
from simlab.core.context import SearchContext
from simlab.puzzles import PUZZLES
for puzzle in PUZZLES.values():
    puzzle.warm_up(SearchContext())
"""


@dataclass(frozen=True)
class Run:
    """The time, peak memory and output of one process."""

    seconds: float
    megabytes: float
    output: str

    @property
    def records(self) -> list[dict[str, Any]]:
        return [json.loads(line) for line in self.output.splitlines()]


def timed(*command: object) -> Run:
    watched = [sys.executable, "-S", "-c", _WATCH, *map(str, command)]
    *output, last = subprocess.run(watched, stdout=subprocess.PIPE, text=True).stdout.splitlines()
    seconds, peak = map(float, last.split())
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return Run(seconds, peak * bytes_per_unit / 1e6, "\n".join(output))


def solve(*arguments: object) -> Run:
    return timed(*SIMLAB, "solve", "--json", *arguments)


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """A temporary folder, which is also a new user's home."""
    with tempfile.TemporaryDirectory() as folder:
        os.environ["SIMLAB_HOME"] = folder
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        yield Path(folder)


def compile_kernels() -> None:
    """Compile in a child, and wait for it, so that no compiler runs beside a measurement."""
    subprocess.run([sys.executable, "-c", _COMPILE], cwd=ROOT, check=True)


def build_baseline(folder: Path) -> Path:
    program = folder / "baseline_bfs"
    source = ROOT / "benchmarks" / "baseline_bfs.cpp"
    subprocess.run(["g++", "-O2", "-std=c++17", "-o", program, source], check=True)
    return program


def table(*headings: str) -> None:
    print()
    row(*headings)
    row(*["---"] * len(headings))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
