"""What may go into the bundle, and its kernels. The build tries the bundle itself."""

import importlib.metadata
import json
import shutil
import subprocess
import sys
from pathlib import Path

import pygame.base
import pytest
from support import FORBID_EXECUTABLE_MEMORY, ROOT, SAMPLES, generated

import simlab

AS_IN_THE_BUNDLE = """
import json, pathlib, sys
sys.frozen, sys.modules["llvmlite"] = True, None
import simlab.native.linked
simlab.native.linked.ASSETS = pathlib.Path(sys.argv[1])
from simlab.cli import main
main(["solve", "--json", sys.argv[2]])
"""


@pytest.fixture
def packaging(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "packaging")
    return importlib.import_module


def bundle_of(folder, *names):
    for name in names:
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text("")
    return folder


def test_each_file_gets_its_licence_and_the_lgpl_its_source(packaging, tmp_path):
    files = {"_internal/base.so": pygame.base.__file__, "_internal/a.yaml": ROOT / "main.py"}
    packaging("licences").add_licences(bundle_of(tmp_path, *files), files, [])
    index = (tmp_path / "licences" / "README.txt").read_text()
    assert "_internal/a.yaml: simlab\n_internal/base.so: pygame-ce" in index
    assert f"pypi.org/project/pygame-ce/{pygame.__version__}" in index
    assert "LESSER GENERAL" in (tmp_path / "licences" / "pygame-ce" / "LGPL.txt").read_text()


def test_a_file_without_a_user_or_a_licence_fails_the_build(packaging, tmp_path):
    licences, bundle = packaging("licences"), bundle_of(tmp_path, "stray.ttf")
    with pytest.raises(SystemExit, match="nothing uses it"):
        licences.add_licences(bundle, {}, [])
    with pytest.raises(SystemExit, match="origin is unknown"):
        licences.add_licences(bundle, {"stray.ttf": bundle / "stray.ttf"}, [])


def test_a_package_s_licence_does_not_cover_the_libraries_in_it(packaging):
    licences = packaging("licences")
    files = [Path(file.locate()) for file in importlib.metadata.files("pygame-ce")]
    with pytest.raises(SystemExit, match="does not know it"):
        licences.parts_of(next(file for file in files if "SDL2_mixer" in file.name))
    fonts = licences.parts_of(next(file for file in files if "SDL2_ttf" in file.name))
    assert {part.name for part in fonts} == {"sdl", "pillow"}


def test_a_library_without_a_known_path_is_found_by_its_name(packaging):
    needs = {
        "a/font.so": [("TTF.dll", None), ("libc", "/lib/libc")],
        "b/ttf.dll": [("z.dll", "elsewhere/z.dll")],
        "b/z.dll": [("ttf.dll", None)],
    }
    offered = ["b/ttf.dll", "b/z.dll", "b/codec.dll"]
    assert packaging("usage").with_libraries(["a/font.so"], offered, needs.get) == set(needs)


def mac_wheels():
    """Each library of the real wheels, with what it needs as PyInstaller's `get_imports` says."""
    rows = map(str.split, (SAMPLES / "mac_libraries.txt").read_text().splitlines())
    return {
        path: [(f"@loader_path/{name}", f"{path.split('/')[0]}/.dylibs/{name}") for name in names]
        for path, *names in rows
        if path != "#"
    }


@pytest.mark.parametrize("first", ["PIL", "pygame"])
def test_on_a_mac_each_needed_library_is_linked_from_the_top_folder(packaging, first):
    usage, needs = packaging("usage"), mac_wheels()
    offered = sorted(needs, key=lambda path: not path.startswith(first))
    links = {}
    for path in offered:  # PyInstaller links to each dependency, and keeps the first of a name.
        for _, library in needs[path]:
            links.setdefault(Path(library).name, library)
    modules = ("PIL/_imaging.", "pygame/base.", "pygame/font.", "pygame/display.")
    used = [path for path in offered if path.startswith(modules)]
    kept = usage.with_libraries(used, offered, needs.get)
    links = usage.links_to(kept, links)
    needed = {library for path in kept for _, library in needs[path]}
    assert kept == {*used, *needed}
    assert set(links) == {Path(library).name for library in needed}
    assert set(links.values()) <= kept
    assert links["libjpeg.62.4.0.dylib"].startswith("PIL/")
    assert links["libfreetype.6.dylib"].startswith("pygame/")
    assert links["libz.1.3.1.zlib-ng.dylib"].startswith(first)


def test_a_framework_keeps_the_links_that_lead_somewhere(packaging):
    links = {
        "Python": "Python.framework/Versions/3.12/Python",
        "Python.framework/Python": "Versions/Current/Python",
        "Python.framework/Resources": "Versions/Current/Resources",
        "Python.framework/Versions/Current": "3.12",
    }
    files = [links["Python"], "Python.framework/Versions/3.12/Resources/Info.plist"]
    unused = {"Python.framework/Helpers": "Versions/Current/Helpers", "libssl": "lib/libssl"}
    assert packaging("usage").links_to(files, links | unused) == links


@pytest.mark.skipif(sys.platform == "win32", reason="needs links")
@pytest.mark.parametrize("target", ["pygame/libz.dylib", sys.executable], ids=["gone", "outside"])
def test_a_link_without_a_target_in_the_bundle_fails_the_build(packaging, tmp_path, target):
    check_links, bundle = packaging("build").check_links, bundle_of(tmp_path, "PIL/libz.dylib")
    (bundle / "good.dylib").symlink_to("PIL/libz.dylib")
    check_links(bundle)
    (bundle / "libz.dylib").symlink_to(target)
    with pytest.raises(SystemExit, match=r"libz\.dylib is a link to"):
        check_links(bundle)


@pytest.mark.skipif(sys.platform != "linux" or not shutil.which("cc"), reason="needs Linux and cc")
def test_linked_kernels_need_neither_llvm_nor_executable_memory(packaging, tmp_path):
    packaging("kernels").link_kernels(tmp_path)
    simlab.save(level := generated(1, (56, 56), pits=0.1), tmp_path / "large.txt")
    code = FORBID_EXECUTABLE_MEMORY + AS_IN_THE_BUNDLE
    command = [sys.executable, "-c", code, tmp_path, tmp_path / "large.txt"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert json.loads(done.stdout)["length"] == simlab.solve(level).length
    assert "slow" not in done.stderr
