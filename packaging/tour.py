"""Uses every command of a bundle, and opens its window: `python packaging/tour.py ARCHIVE`."""

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from pathlib import Path

_WINDOW_SECONDS = 8
_DOCUMENT = "<document><p><t>DDDRURUDRD</t></p></document>"


def commands(folder: Path) -> Iterator[list[str]]:
    """Each must succeed in `folder`. The first level is too large to do without machine code."""
    with zipfile.ZipFile(folder / "answer.docx", "w", zipfile.ZIP_DEFLATED) as answer:
        answer.writestr("word/document.xml", _DOCUMENT)
    lines = [
        "generate --size 56x56 --seed 1 -o large.txt",
        "solve large.txt --count",
        "solve large.txt --algorithm astar",
        "generate --style sparse --seed 1 -o sparse.yaml",
        "generate --puzzle rally --seed 1 -o rally.yaml",
        "solve rally.yaml",
        "convert large.txt -o large.yaml",
        "levels",
        "check take-the-fall @answer.docx -o marks.csv",
        "render brakes --map race -o map.png",
        *(f"render brakes -o out.{kind}" for kind in ("png", "svg", "gif", "html", "pdf", "dot")),
    ]
    yield from map(str.split, lines)


def try_bundle(bundle: Path, **variables: str) -> None:
    """A warning is a failure too: that is how a solver without its kernels shows."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        environment = os.environ | variables | {"SIMLAB_HOME": str(folder / "home")}
        console = bundle / ("simlab.com" if sys.platform == "win32" else "simlab")
        for words in commands(folder):
            done = subprocess.run(
                [console, *words], cwd=folder, env=environment, capture_output=True, check=False
            )
            if done.returncode or done.stderr:
                raise SystemExit(f"simlab {' '.join(words)} failed: {done.stderr!r}")
        program = bundle / ("simlab.exe" if sys.platform == "win32" else "simlab")
        with subprocess.Popen([program, "large.txt"], cwd=folder, env=environment) as window:
            try:
                status = window.wait(_WINDOW_SECONDS)
            except subprocess.TimeoutExpired:
                window.kill()
            else:
                raise SystemExit(f"The window ended by itself, with status {status}.")
        if (log := folder / "home" / "errors.log").exists():
            raise SystemExit(log.read_text(encoding="utf-8"))
        if not (folder / "home" / "bookmark.json").exists():
            raise SystemExit("The window did not open its level.")


def main() -> None:
    (archive,) = sys.argv[1:]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        shutil.unpack_archive(archive, folder)
        try_bundle(Path(folder, "simlab"))
    print(f"{archive} works.")


if __name__ == "__main__":
    main()
