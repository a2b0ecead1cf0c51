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

from licences import add_licences
from tour import try_bundle

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
_MOST_BYTES = 45 * 10**6
_ICON_SIZE = 256


def draw_icon(path: Path) -> None:
    import pygame
    from PIL import Image

    from simlab.drawing.app_icon import app_icon

    surface = app_icon(_ICON_SIZE)
    Image.frombytes("RGBA", surface.get_size(), pygame.image.tobytes(surface, "RGBA")).save(path)


def freeze(work: Path) -> Path:
    recording = [sys.executable, HERE / "usage.py", work / "loaded.json"]
    if (done := subprocess.run(list(map(str, recording)), capture_output=True)).returncode:
        raise SystemExit(done.stderr.decode(errors="replace"))
    options = ["--distpath", work / "dist", "--workpath", work / "build", "--log-level", "WARN"]
    command = [sys.executable, "-m", "PyInstaller", *options, HERE / "simlab.spec"]
    subprocess.run(list(map(str, command)), env=os.environ | {"SIMLAB_WORK": str(work)}, check=True)
    bundle = work / "dist" / "simlab"
    if sys.platform == "win32":  # A typed `simlab` finds the .com first, a double click the .exe.
        (bundle / "console.exe").rename(bundle / "simlab.com")
    return bundle


def check_links(bundle: Path) -> None:
    for path in bundle.rglob("*"):
        if path.is_symlink() and not (path.exists() and bundle.resolve() in path.resolve().parents):
            name = path.relative_to(bundle)
            raise SystemExit(f"{name} is a link to {path.readlink()}, which is not in the bundle.")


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
        with tarfile.open(archive, "w:xz") as tar:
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
    sys.path.insert(0, str(ROOT))
    os.environ["PYTHONPATH"] = str(ROOT)
    from kernels import link_kernels

    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        link_kernels(work)
        draw_icon(work / "simlab.ico")
        bundle = freeze(work)
        check_links(bundle)
        add_licences(bundle, **json.loads((work / "sources.json").read_text()))
        shutil.copyfile(HERE / "README.txt", bundle / "README.txt")
        try_bundle(bundle, SDL_VIDEODRIVER="dummy")
        archive = pack(bundle)
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")


if __name__ == "__main__":
    main()
