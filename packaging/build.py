"""Writes one archive to dist/ that runs on this kind of system without Python."""

import json
import os
import platform
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

from licences import copy_licences

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

_MOST_BYTES = 100 * 10**6
_ICON_SIZE = 256


def compile_kernels(folder: Path) -> None:
    """For any processor of this architecture. Each group takes a process of its own."""
    from simlab.labyrinth import search as labyrinth
    from simlab.rally import search as rally

    folder.mkdir()
    for package in (labyrinth, rally):
        for group in package.KERNEL_GROUPS:
            modules = [f"{package.__name__}.{module}" for module in group]
            command = ["-m", "simlab.core.native.build", "--portable", folder / f"{modules[0]}.bin"]
            subprocess.run([sys.executable, *map(str, command), *modules], cwd=ROOT, check=True)


def draw_icon(path: Path) -> None:
    import pygame
    from PIL import Image

    from simlab.drawing.app_icon import app_icon

    surface = app_icon(_ICON_SIZE)
    Image.frombytes("RGBA", surface.get_size(), pygame.image.tobytes(surface, "RGBA")).save(path)


def freeze(work: Path) -> Path:
    options = ["--distpath", work / "dist", "--workpath", work / "build", "--log-level", "WARN"]
    command = [sys.executable, "-m", "PyInstaller", *options, ROOT / "packaging" / "simlab.spec"]
    subprocess.run(list(map(str, command)), env=os.environ | {"SIMLAB_WORK": str(work)}, check=True)
    bundle = work / "dist" / "simlab"
    if sys.platform == "win32":  # A typed `simlab` finds the .com first, a double click the .exe.
        (bundle / "console.exe").rename(bundle / "simlab.com")
    return bundle


def pack(bundle: Path) -> Path:
    from simlab import __version__

    system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
    name = f"simlab-{__version__}-{system}-{platform.machine().lower()}"
    if sys.platform == "win32":
        archive = Path(
            shutil.make_archive(str(bundle.parent / name), "zip", bundle.parent, "simlab")
        )
    else:
        archive = bundle.parent / f"{name}.tar.xz"
        with tarfile.open(archive, "w:xz", preset=1) as tar:  # Higher ones take minutes.
            tar.add(bundle, "simlab", filter=_without_owner)
    if archive.stat().st_size > _MOST_BYTES:
        raise SystemExit(f"{archive.name} has grown to {archive.stat().st_size / 1e6:.0f} MB.")
    (ROOT / "dist").mkdir(exist_ok=True)
    partial = shutil.copyfile(archive, ROOT / "dist" / f"{archive.name}.part")
    return partial.replace(ROOT / "dist" / archive.name)


def _without_owner(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        compile_kernels(work / "kernels")
        draw_icon(work / "simlab.ico")
        bundle = freeze(work)
        copy_licences(json.loads((work / "sources.json").read_text()), bundle / "licences")
        shutil.copyfile(ROOT / "packaging" / "README.txt", bundle / "README.txt")
        archive = pack(bundle)
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
