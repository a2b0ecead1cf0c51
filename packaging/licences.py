"""The licences of everything in the bundle, found by where each of its files came from."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

_HERE = Path(__file__).resolve().parent
_LICENCE = re.compile(r"licen[cs]e|copying|notice|lgpl", re.IGNORECASE)


def copy_licences(sources: list[str], folder: Path) -> None:
    found = [
        ("simlab", _HERE.parent / "LICENSE"),
        ("pygame-ce", _HERE / "pygame-libraries.txt"),
        ("python", _python_licence()),
        *_of_packages(set(map(os.path.realpath, sources))),
        *_of_system_libraries(sources),
    ]
    for name, path in found:
        (folder / name).mkdir(parents=True, exist_ok=True)
        target = folder / name / path.name
        while target.exists():  # A package may hold other people's code, each with a LICENSE.
            path_above = path.parents[target.name.count("--")]
            target = target.with_name(f"{path_above.name}--{target.name}")
        shutil.copyfile(path, target)


def _python_licence() -> Path:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (path := Path(folder, "LICENSE.txt")).is_file():
            return path
    raise SystemExit("This Python has no LICENSE.txt. Build with one from python.org.")


def _of_packages(sources: set[str]) -> Iterator[tuple[str, Path]]:
    for package in metadata.distributions():
        name, files = package.name.lower(), package.files or []
        base = os.path.realpath(str(package.locate_file("")))
        is_inside = any(os.path.normpath(os.path.join(base, file)) in sources for file in files)
        if is_inside or name == "pyinstaller":  # Its loader is in every program.
            texts = [f for f in files if _LICENCE.search(f.name) and ".py" not in f.suffix]
            if not texts:
                raise SystemExit(f"{name} is in the bundle, but comes without a licence.")
            yield from ((name, Path(text.locate())) for text in texts)


def _of_system_libraries(sources: list[str]) -> Iterator[tuple[str, Path]]:
    """On Linux some come along, such as libffi. Only Debian's and Ubuntu's can be traced."""
    libraries = [path for path in sources if re.match(r"(/usr)?/lib(64)?/.*lib[^/]*\.so", path)]
    if libraries and not shutil.which("dpkg"):
        print("Add the licences of these by hand:", *libraries, sep="\n  ", file=sys.stderr)
    elif libraries:
        query = ["dpkg", "--search", *(f"*/{Path(path).name}" for path in libraries)]
        lines = subprocess.run(query, capture_output=True, text=True).stdout.splitlines()
        for name in {re.split("[:, ]", line)[0] for line in lines}:
            if (path := Path("/usr/share/doc", name, "copyright")).is_file():
                yield name, path
