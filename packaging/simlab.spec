# PyInstaller's recipe. build.py runs it, once the kernels and the icon are in its work folder.
import json
import os
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files

root, work = Path(SPECPATH).parent, Path(os.environ["SIMLAB_WORK"])
compiler = ["simlab.core.native.build", "simlab.core.native.compiler", "numba", "filelock"]
unused = ["tkinter", "ssl", "_hashlib", "readline", "curses", "setuptools", "pkg_resources"]
unused += ["PIL._avif", "PIL._imagingft", "PIL._imagingcms", "PIL._webp", "IPython", "pytest"]
# Commands and solvers are imported by name.
modules = {
    ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
    for path in (root / "simlab").rglob("*.py")
}
analysis = Analysis(
    [str(root / "packaging" / "start.py")],
    pathex=[str(root)],
    hiddenimports=sorted(modules - {"simlab.__main__", *compiler}),
    excludes=compiler + unused,
    datas=[
        (str(root / "assets"), "assets"),
        (str(root / "levels"), "levels"),
        (str(work / "kernels" / "*.bin"), "assets/kernels"),
        *collect_data_files("font_source_sans_pro", includes=["files/*.ttf"]),
    ],
)
files = analysis.binaries + analysis.datas
if sys.platform == "linux":
    # A USB stick cannot hold links, and the libraries do without these.
    files = [entry for entry in files if entry[2] != "SYMLINK"]
    # Every desktop has these, and older copies would break its graphics drivers.
    desktops = ("libstdc++.", "libgcc_s.", "libX11.", "libXau.", "libXdmcp.", "libbsd.", "libmd.")
    files = [entry for entry in files if not entry[0].startswith(desktops)]
sources = [source for _, source, _ in [*files, *analysis.pure] if source]
(work / "sources.json").write_text(json.dumps(sources))

code = PYZ(analysis.pure)
consoles = {"simlab": False, "console": True} if sys.platform == "win32" else {"simlab": True}
icon = str(work / "simlab.ico") if sys.platform == "win32" else None
programs = [
    EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=has_console, icon=icon)
    for name, has_console in consoles.items()
]
COLLECT(*programs, files, name="simlab")
