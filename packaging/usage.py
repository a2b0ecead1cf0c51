"""Which of the files that PyInstaller finds are used. As a program, it records what is loaded."""

import ast
import contextlib
import importlib
import json
import os
import posixpath
import sys
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from pathlib import Path, PurePosixPath

from tour import commands

PACKAGE = Path(__file__).resolve().parent.parent / "simlab"
_COMPILER = ["simlab.native.build", "simlab.native.compiler", "simlab.native.jit"]
_PYGAME_PARTS = "imageext mixer mixer_music sndarray surfarray pixelarray"
LEFT_OUT = [
    *("simlab.__main__", *_COMPILER, "numba", "llvmlite", "filelock"),
    *(f"pygame.{name}" for name in _PYGAME_PARTS.split()),
    *("tkinter", "ssl", "_hashlib", "_decimal", "_uuid", "readline", "curses", "multiprocessing"),
    *("setuptools", "pkg_resources", "IPython", "pytest", "pygments", "markdown_it", "defusedxml"),
    *("PIL._avif", "PIL._imagingft", "PIL._imagingcms", "PIL._webp", "charset_normalizer"),
]
"""The compiler, and what the libraries import only if it is there, or for what we never ask."""
Need = tuple[str, str | None]
"""A library as a file names it, and its path if PyInstaller has found it."""


def own_modules() -> dict[str, Path]:
    """Commands and solvers are imported by name, so PyInstaller has to be told."""
    found = {}
    for path in sorted(PACKAGE.rglob("*.py")):
        parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
        found[".".join(parts).removesuffix(".__init__")] = path
    return {name: path for name, path in found.items() if name not in LEFT_OUT}


def with_libraries(
    used: Iterable[str], offered: Iterable[str], needs: Callable[[str], Iterable[Need]]
) -> set[str]:
    """The used files, and those of the offered libraries that they need, however indirectly.

    Packages ship libraries of the same name, so a name counts only where no path is on offer.
    """
    by_path, by_name = defaultdict(list), defaultdict(list)
    for path in offered:
        by_path[os.path.realpath(path)].append(path)
        by_name[Path(path).name.lower()].append(path)
    kept: set[str] = set()
    waiting = list(used)
    while waiting:
        if (path := waiting.pop()) not in kept:
            kept.add(path)
            for name, found in needs(path):
                exact = by_path[os.path.realpath(found)] if found else []
                waiting += exact or by_name[Path(name).name.lower()]
    return kept


def links_to(files: Iterable[str], links: Mapping[str, str]) -> dict[str, str]:
    """Those of PyInstaller's links that lead to these files of the bundle, each with its target.

    On macOS every library is loaded from the top folder, which has one link for each name. If that
    leads to a library that was left out, it is turned to a namesake that stays.
    """
    paths = sorted(map(PurePosixPath, files))
    present = {str(place) for path in paths for place in (path, *path.parents)}
    namesakes = {path.name: str(path) for path in paths}
    kept = {}
    for name, target in links.items():
        if _followed(name, links) in present:
            kept[name] = target
        elif name in namesakes:
            kept[name] = namesakes[name]
    return kept


def _followed(name: str, links: Mapping[str, str]) -> str:
    """Where a path in the bundle ends up. A framework's links lead through other links."""
    path = ""
    for part in name.split("/"):
        folder, path = path, posixpath.normpath(posixpath.join(path, part))
        if path in links:
            path = _followed(posixpath.join(folder, links[path]), links)
    return path


def _imports_in(path: Path) -> Iterator[str]:
    """Also those inside functions, which a tour may not reach."""
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield node.module


def _loaded_files() -> set[str]:
    """After importing all that simlab names, running every command and opening the window."""
    opened: set[str] = set()

    def note(event: str, values: tuple[object, ...]) -> None:
        if event == "open":
            opened.add(str(values[0]))

    sys.addaudithook(note)
    sys.modules.update(dict.fromkeys(LEFT_OUT))  # type: ignore[arg-type]
    for name, path in own_modules().items():
        for module in (name, *_imports_in(path)):
            if module not in LEFT_OUT:
                importlib.import_module(module)
    from simlab.app.app import App
    from simlab.cli import main

    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        os.environ.update(SIMLAB_HOME=folder, SDL_VIDEODRIVER="dummy")
        for words in commands(Path(folder)):
            if main(words):
                raise SystemExit(f"simlab {' '.join(words)} failed.")
        app = App()
        app.navigator.start(None, {})
        app.tick(0)
        app.close()
    modules = (getattr(module, "__file__", None) for module in list(sys.modules.values()))
    return {os.path.realpath(path) for path in [*opened, *modules] if isinstance(path, str)}


if __name__ == "__main__":
    Path(sys.argv[1]).write_text(json.dumps(sorted(_loaded_files())))
