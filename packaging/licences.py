"""The licence of each file in the bundle, found by where it came from. A gap ends the build."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

_HERE = Path(__file__).resolve().parent
_TABLE = tomllib.loads((_HERE / "licences.toml").read_text(encoding="utf-8"))
_LICENCE = re.compile(r"licen[cs]e|copying|notice|lgpl", re.IGNORECASE)
_PROGRAMS = ("simlab", "simlab.exe", "simlab.com")


class Uncovered(SystemExit):
    """A file that may not be passed on."""

    def __init__(self, path: str | Path, why: str) -> None:
        super().__init__(f"{path} is in the bundle, but {why}. See docs/bundle.md.")


@dataclass(frozen=True)
class Part:
    """Somebody's work, with the texts of its licence."""

    name: str
    texts: tuple[Path, ...]
    version: str = ""


def add_licences(bundle: Path, files: Mapping[str, str], modules: Iterable[str]) -> None:
    """`files` has each file's source, and `modules` the sources of what is inside the programs."""
    inside = {_package("pyinstaller"), _python(), *(_origin(Path(source)) for source in modules)}
    parts: dict[str, set[Part]] = {}
    for path in sorted(bundle.rglob("*")):
        name = path.relative_to(bundle).as_posix()
        if name in _PROGRAMS:
            parts[name] = inside
        elif name in files:
            parts[name] = parts_of(Path(files[name]))
        elif not (path.is_dir() or path.is_symlink()):
            raise Uncovered(name, "nothing uses it")
    everything = set().union(*parts.values())
    for part in everything:
        _copy_texts(part, bundle / "licences" / part.name)
    index = "\n".join(_index(parts, everything))
    (bundle / "licences" / "README.txt").write_text(index + "\n", encoding="utf-8")


def parts_of(source: Path) -> set[Part]:
    """A library inside a package is somebody else's work, so the table has to vouch for it."""
    origin = _origin(source)
    if origin.name == "simlab" or origin.name.startswith("system-") or not _is_library(source):
        return {origin}
    for pattern, row in _TABLE["libraries"].items():
        if re.match(rf"(?:lib)?(?:{pattern})(?![a-z_])", source.name, re.IGNORECASE):
            return {_vouched_for(source, name, phrase) for name, phrase in row}
    raise Uncovered(source, "licences.toml does not know it")


def _is_library(source: Path) -> bool:
    is_module = source.name.endswith(tuple(s for s in EXTENSION_SUFFIXES if s != ".so"))
    return not is_module and bool(re.search(r"\.(so|dll|dylib)\b", source.name, re.IGNORECASE))


def _vouched_for(source: Path, name: str, phrase: str) -> Part:
    if name == "sdl":
        part = Part(name, (_HERE / "notices" / "sdl.txt",))
    else:
        part = _python() if name == "python" else _package(name)
    if not any(phrase in text.read_text("utf-8", "replace") for text in part.texts):
        raise Uncovered(source, f"the licence of {name} no longer says {phrase!r}")
    return part


def _origin(source: Path) -> Part:
    real = Path(os.path.realpath(source))
    if name := _packages_by_file().get(str(real)):
        return _package(name)
    if "site-packages" in real.parts:
        raise Uncovered(source, "no package owns it")
    if real.is_relative_to(_HERE.parent) or real.name.startswith("kernels."):
        return Part("simlab", (_HERE.parent / "LICENSE",))
    if _is_library(real) and (system := _system_package(real)):
        return system
    if real.is_relative_to(os.path.realpath(sys.base_prefix)) or real.name == "base_library.zip":
        return _python()
    raise Uncovered(source, "its origin is unknown")


@cache
def _packages_by_file() -> dict[str, str]:
    found: dict[str, str] = {}
    for package in metadata.distributions():
        name, base = package.name.lower(), os.path.realpath(str(package.locate_file("")))
        found |= {os.path.normpath(os.path.join(base, file)): name for file in package.files or []}
    return found


@cache
def _package(name: str) -> Part:
    package = metadata.distribution(name)
    named = (f for f in package.files or [] if _LICENCE.search(f.name) and ".py" not in f.suffix)
    texts = [f for f in named if "fonts" not in f.parts]  # ReportLab's own fonts stay out.
    if not texts:
        raise Uncovered(name, "it comes without a licence")
    declared = [value for key, value in package.metadata.json.items() if key.startswith("license")]
    if "GPL" in str(declared) and name not in _TABLE["sources"]:
        raise Uncovered(name, "licences.toml does not say where its source is")
    return Part(name, tuple(Path(text.locate()) for text in texts), package.version)


def _python() -> Part:
    for folder in (sysconfig.get_path("stdlib"), sys.base_prefix):
        if (path := Path(folder, "LICENSE.txt")).is_file():
            return Part("python", (path, _HERE / "notices" / "python-parts.txt"))
    raise Uncovered("Python", "this one has no LICENSE.txt")


def _system_package(library: Path) -> Part | None:
    """On Linux some come along, such as libffi. Only Debian's and Ubuntu's can be traced."""
    if not (str(library).startswith(("/usr/lib", "/lib")) and shutil.which("dpkg")):
        return None
    query = ["dpkg", "--search", f"*{str(library).removeprefix('/usr')}"]
    name = subprocess.run(query, capture_output=True, text=True, check=False).stdout.split(":")[0]
    text = Path("/usr/share/doc", name, "copyright")
    return Part(f"system-{name}", (text,)) if text.is_file() else None


def _copy_texts(part: Part, folder: Path) -> None:
    """A package may hold other people's code, each with a LICENSE, so its folders are kept."""
    shared = os.path.commonpath([text.parent for text in part.texts]) if part.version else ""
    for text in part.texts:
        target = folder / (text.relative_to(shared) if shared else text.name)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(text, target)


def _index(parts: Mapping[str, set[Part]], everything: set[Part]) -> Iterator[str]:
    yield _TABLE["introduction"]
    for part in sorted(everything, key=lambda part: part.name):
        if source := _TABLE["sources"].get(part.name):
            yield source.format(version=part.version)
    yield "Each file, and the folders here that hold its licence:\n"
    for name, own in parts.items():
        yield f"{name}: {', '.join(sorted(part.name for part in own))}"
