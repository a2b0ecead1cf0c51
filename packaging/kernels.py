"""Compiling all kernels for the plainest processor, and linking them into one shared library."""

import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from simlab.labyrinth import search as labyrinth
from simlab.native.cache import read_code
from simlab.native.linked import FILE_NAME
from simlab.rally import search as rally

_C_FUNCTIONS = ("memset", "memcpy", "memmove")
"""LLVM turns some loops into calls of these."""


def link_kernels(work: Path) -> Path:
    """No start-up code goes in, so the library holds nothing but simlab's own."""
    objects, library = list(_object_files(work)), work / FILE_NAME
    if sys.platform == "win32":  # Windows comes without a linker.
        zig = [sys.executable, "-m", "ziglang"]
        (work / "c.def").write_text("\n".join(["LIBRARY ucrtbase.dll", "EXPORTS", *_C_FUNCTIONS]))
        _run(*zig, "dlltool", "-m", "i386:x86-64", "-d", work / "c.def", "-l", work / "c.lib")
        _run(*zig, "lld-link", "/dll", "/noentry", f"/out:{library}", *objects, work / "c.lib")
    else:
        _run("cc", "-shared", "-nostartfiles", "-o", library, *objects)
    return library


def _object_files(work: Path) -> Iterator[Path]:
    for package in (labyrinth, rally):
        for group in package.KERNEL_GROUPS:  # Each takes a process of its own.
            modules = [f"{package.__name__}.{module}" for module in group]
            path = work / f"{modules[0]}.bin"
            _run(sys.executable, "-m", "simlab.native.build", "--for-bundle", path, *modules)
            for symbol, code in (read_code(path) or {}).items():
                (work / f"{symbol}.o").write_bytes(code)
                yield work / f"{symbol}.o"


def _run(*command: str | Path) -> None:
    subprocess.run(command, check=True)
