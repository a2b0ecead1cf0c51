# PyInstaller's recipe. build.py runs it, once its work folder holds the kernels, the icon and the
# list of the files that simlab loads.
import json
import os
import sys
from pathlib import Path

from PyInstaller.depend.bindepend import get_imports

sys.path.insert(0, SPECPATH)
from usage import LEFT_OUT, links_to, own_modules, with_libraries

from simlab.native.linked import FILE_NAME
from simlab.drawing.fonts import font_file

root, work = Path(SPECPATH).parent, Path(os.environ["SIMLAB_WORK"])
analysis = Analysis(
    [str(root / "packaging" / "start.py")],
    pathex=[str(root)],
    hiddenimports=list(own_modules()),
    excludes=LEFT_OUT,
    binaries=[(str(work / FILE_NAME), "assets")],
    datas=[
        (str(root / "assets"), "assets"),
        (str(root / "levels"), "levels"),
        *((str(font_file(is_bold)), "font_source_sans_pro/files") for is_bold in (False, True)),
    ],
)
entries = analysis.binaries + analysis.datas
links = {name: target for name, target, kind in entries if kind == "SYMLINK"}
files = [entry for entry in entries if entry[2] != "SYMLINK"]
# Every desktop has these. On Linux, older copies would break its graphics drivers.
desktops = ("libstdc++.", "libgcc_s.", "libX11.", "ucrtbase.", "api-ms-win-")
files = [entry for entry in files if not entry[0].startswith(desktops)]

loaded = set(json.loads((work / "loaded.json").read_text()))
ours = ("assets", "levels", "base_library.zip")
interpreter = ("libpython3.", f"python3{sys.version_info.minor}.dll", "Python")
used = [
    source
    for name, source, _ in files
    if name.startswith(ours + interpreter) or os.path.realpath(source) in loaded
]
binaries = [source for _, source, kind in files if kind != "DATA"]
kept = with_libraries(used, binaries, lambda path: get_imports(path) if path in binaries else [])
# On Windows, pygame's hook adds a second copy of each library at the top, which is never loaded.
deepest = {entry[1]: entry for entry in sorted(files, key=lambda entry: len(entry[0]))}
files = [entry for source, entry in deepest.items() if source in kept]
sources = {f"_internal/{Path(name).as_posix()}": source for name, source, _ in files}
modules = [source for _, source, _ in [*analysis.pure, *analysis.scripts] if os.path.isfile(source)]
(work / "sources.json").write_text(json.dumps({"files": sources, "modules": modules}))
if sys.platform == "darwin":  # A USB stick cannot hold links, and only macOS needs them.
    kept_links = links_to([name for name, _, _ in files], links)
    files += [(name, target, "SYMLINK") for name, target in kept_links.items()]

code = PYZ(analysis.pure)
consoles = {"simlab": False, "console": True} if sys.platform == "win32" else {"simlab": True}
icon = str(work / "simlab.ico") if sys.platform == "win32" else None
programs = [
    EXE(code, analysis.scripts, exclude_binaries=True, name=name, console=has_console, icon=icon)
    for name, has_console in consoles.items()
]
COLLECT(*programs, files, name="simlab")
