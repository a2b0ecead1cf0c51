"""Some modules' compiled kernels: from the cache if they are there, else from a child process.

Compiling in a child keeps the window smooth, and a fault there cannot reach the program.
"""

import atexit
import contextlib
import ctypes
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from pathlib import Path

from simlab.core.folders import cache_folder
from simlab.native.cache import checksum, lock_of, read_code
from simlab.native.declarations import kernels_in, symbol_of
from simlab.native.linked import linked_addresses

EntryPoint = Callable[[bytes], int]
_SIGNATURE = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.c_char_p)
_HERE = Path(__file__).parent
_LOWEST_PRIORITY = 19


class Library:
    """One group of a package's kernels."""

    def __init__(self, package: str, modules: tuple[str, ...]) -> None:
        self.modules = [f"{package}.{module}" for module in modules]
        self.entry_points: dict[str, EntryPoint] = {}
        self.has_failed = False
        """Whether there will be no machine code, so that the kernels must be interpreted."""
        self._package = package
        self._lock = threading.Lock()
        self._child: subprocess.Popen[bytes] | None = None
        with self._failing_safely():
            if getattr(sys, "frozen", False):  # The bundle has its kernels, and no compiler.
                self._enter(linked_addresses(self.modules))
            elif os.path.isdir(cache_folder()):  # Finding the name loads LLVM, which takes time.
                self._load(cache_folder() / self._name)

    @contextlib.contextmanager
    def _failing_safely(self) -> Iterator[None]:
        try:
            yield
        except (ImportError, OSError):  # No LLVM, no executable memory, or no child process.
            self.has_failed = True

    @cached_property
    def _name(self) -> str:
        return f"{self.modules[0]}-{_fingerprint(self._package)}.bin"

    def build(self, *, is_urgent: bool) -> None:
        """Start compiling, or collect the result if it is ready."""
        with self._lock, self._failing_safely():
            if self.entry_points or self.has_failed:
                return
            if self._child is None and not _is_locked(self._path):
                self._child = self._start(is_urgent)
            if self._child and self._child.poll() is not None:
                self._load(self._path)
                self.has_failed = not self.entry_points

    @cached_property
    def _path(self) -> Path:
        return _writable_path(self._name)

    def _start(self, is_urgent: bool) -> "subprocess.Popen[bytes]":
        environment = {"PYTHONPATH": os.pathsep.join(sys.path), "OPENBLAS_NUM_THREADS": "1"}
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NO_WINDOW
            if not is_urgent:
                flags |= subprocess.IDLE_PRIORITY_CLASS
        child = subprocess.Popen(
            [sys.executable, "-P", "-m", "simlab.native.build", self._path, *self.modules],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=os.environ | environment,
            creationflags=flags,
            start_new_session=True,  # It outlives Ctrl-C, and a run that a limit ends.
        )
        if not is_urgent and sys.platform != "win32":
            with contextlib.suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, child.pid, _LOWEST_PRIORITY)
        threading.Thread(target=child.wait, daemon=True).start()  # Leave no zombie.
        return child

    def _load(self, path: Path) -> None:
        from simlab.native.jit import check_linking, link

        check_linking()
        if code := read_code(path):
            try:
                addresses, self._engine = link(code)
                self._enter(addresses)
            except (KeyError, RuntimeError, TypeError, ctypes.ArgumentError):
                path.unlink()

    def _enter(self, addresses: dict[str, int]) -> None:
        symbols = map(symbol_of, kernels_in(self.modules))
        self.entry_points = {symbol: _SIGNATURE(addresses[symbol]) for symbol in symbols}


@cache
def _fingerprint(package: str) -> str:
    """A digest of all that the machine code depends on: the sources, LLVM and the processor."""
    from simlab.native.jit import check_linking, host

    check_linking()
    folder = Path(next(iter(sys.modules[package].__path__)))
    sources = sorted([*folder.glob("*.py"), *_HERE.glob("*.py")])
    content = b"".join([host().encode(), *(path.read_bytes() for path in sources)])
    return f"{checksum(content).hex()}-{len(content)}"


def _writable_path(name: str) -> Path:
    """A path for a file in the cache, or else in a folder for this run alone."""
    path = cache_folder() / name
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=path.parent).close()
        if not (path.is_dir() or lock_of(path).is_dir()):
            return path
    folder = tempfile.mkdtemp(prefix="simlab-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder, name)


def _is_locked(path: Path) -> bool:
    """Whether the child of an earlier run is at work, behind which another would only queue."""
    if not lock_of(path).exists():
        return False
    from filelock import FileLock, Timeout

    try:
        with FileLock(lock_of(path), timeout=0):
            return False
    except Timeout:
        return True


_libraries: dict[str, list[Library]] = {}
_opening = threading.Lock()


def libraries_of(package: str) -> list[Library]:
    """One library for each of the package's `KERNEL_GROUPS`, so that they compile side by side."""
    with _opening:
        if package not in _libraries:
            _libraries[package] = [
                Library(package, group) for group in sys.modules[package].KERNEL_GROUPS
            ]
        return _libraries[package]
