"""Some modules' compiled kernels: from the cache if they are there, else from a child process.

Compiling in a child keeps the window smooth, and can be abandoned at any moment.
"""

import atexit
import contextlib
import ctypes
import marshal
import os
import subprocess
import sys
import tempfile
import threading
import zlib
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import IO

from simlab.core.files import write_atomically
from simlab.core.folders import cache_folder

EntryPoint = Callable[[bytes], int]
_SIGNATURE = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.c_char_p)
_HERE = Path(__file__).parent


class Library:
    def __init__(self, package: str, modules: tuple[str, ...], *, is_urgent: bool) -> None:
        self._is_urgent = is_urgent
        self.entry_points: dict[str, EntryPoint] = {}
        self._package = package
        self.modules = [f"{package}.{module}" for module in modules]
        self._lock = threading.Lock()
        self._build: tuple[subprocess.Popen[bytes], IO[bytes]] | None = None
        with contextlib.suppress(OSError):
            # Finding the path loads LLVM, which a first run need not wait for.
            content = self._path.read_bytes() if cache_folder().is_dir() else b""
            if content[:4] == _checksum(content[4:]):
                self._link(content[4:])

    @cached_property
    def _path(self) -> Path:
        from simlab.core.native.linker import host

        folder = Path(next(iter(sys.modules[self._package].__path__)))
        sources = sorted([*folder.glob("*.py"), *_HERE.glob("*.py")])
        content = b"".join([host().encode(), *(path.read_bytes() for path in sources)])
        return cache_folder() / f"{self.modules[0]}-{_checksum(content).hex()}-{len(content)}.bin"

    def build(self) -> None:
        """Start compiling, or collect the result if it is ready."""
        with self._lock:
            if self.entry_points:
                return
            try:
                self._build = self._build or self._start()
            except OSError:
                self._compile_here()
                return
            child, output = self._build
            if child.poll() == 0:
                output.seek(0)
                self._store(code := output.read())
                self._link(code)
            elif child.returncode is not None:
                self._compile_here()

    def _start(self) -> tuple["subprocess.Popen[bytes]", IO[bytes]]:
        output = tempfile.TemporaryFile()  # noqa: SIM115 - it lives as long as the child
        child = subprocess.Popen(
            [sys.executable, "-P", "-m", "simlab.core.native.compiler", *self.modules],
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=subprocess.DEVNULL,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path), "NUMBA_OPT": "0"},
            start_new_session=True,  # Ctrl-C is for the parent to handle.
        )
        if not self._is_urgent and sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, child.pid, 19)
        atexit.register(_abandon, child, output)
        return child, output

    def _store(self, code: bytes) -> None:
        with contextlib.suppress(OSError):  # Without a cache, the next run compiles again.
            self._path.parent.mkdir(parents=True, exist_ok=True)
            write_atomically(self._path, _checksum(code) + code)

    def _link(self, code: bytes) -> None:
        from simlab.core.native.linker import link

        self._adopt(*link(marshal.loads(code)))

    def _compile_here(self) -> None:
        from simlab.core.native.compiler import compile_kernels

        functions = compile_kernels(self.modules)
        self._adopt({name: function.address for name, function in functions.items()}, functions)

    def _adopt(self, addresses: dict[str, int], owner: object) -> None:
        self._owner = owner
        self.entry_points = {name: _SIGNATURE(address) for name, address in addresses.items()}


def _abandon(child: "subprocess.Popen[bytes]", output: IO[bytes]) -> None:
    child.kill()
    child.wait()
    output.close()


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4)


_libraries: dict[str, list[Library]] = {}
_opening = threading.Lock()


def libraries_of(package: str) -> list[Library]:
    """One library for each of the package's `KERNEL_GROUPS`, so that they compile side by side."""
    with _opening:
        if package not in _libraries:
            groups = sys.modules[package].KERNEL_GROUPS
            _libraries[package] = [
                Library(package, modules, is_urgent=modules is groups[0]) for modules in groups
            ]
        return _libraries[package]
