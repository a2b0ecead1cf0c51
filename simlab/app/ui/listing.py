"""The file system as the picker shows it."""

import contextlib
import mimetypes
import os
import stat
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

import platformdirs

from simlab.core.files import natural_key

_MOST_ITEMS = 2000
_MOUNT_FOLDERS = ("/media/", "/run/media/", "/mnt/", "/Volumes/")
_MEDIA = ("image/", "audio/", "video/", "application/pdf")


class Item(NamedTuple):
    """One line of the picker's list."""

    path: Path
    is_folder: bool

    @property
    def could_hold_levels(self) -> bool:
        """Levels go by content, so only what is surely something else is ruled out."""
        kind = mimetypes.guess_type(self.path.name)[0] or ""
        return self.is_folder or not kind.startswith(_MEDIA)


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # Unlike Path.is_dir, this never raises.


def list_folder(folder: Path) -> list[Item]:
    """List folders, then ordinary files, in natural order and without hidden ones."""
    with os.scandir(folder) as entries:
        paths = [Path(entry.path) for entry in entries if not _is_hidden(entry)]
    items = [Item(path, is_folder(path)) for path in paths]
    items = [item for item in items if item.is_folder or os.path.isfile(item.path)]
    return sorted(items, key=_order)[:_MOST_ITEMS]


def _is_hidden(entry: os.DirEntry[str]) -> bool:
    if sys.platform == "win32":
        attributes = entry.stat(follow_symlinks=False).st_file_attributes
        return bool(attributes & stat.FILE_ATTRIBUTE_HIDDEN)
    return entry.name.startswith(".")


def list_drives() -> list[Item]:
    """Drive letters on Windows; elsewhere the root, and where sticks and shares are mounted."""
    import psutil

    mounts = {partition.mountpoint for partition in psutil.disk_partitions(all=True)}
    if sys.platform != "win32":
        mounts = {"/", *(mount for mount in mounts if mount.startswith(_MOUNT_FOLDERS))}
    return [Item(Path(mount), is_folder=True) for mount in sorted(mounts)]


def _order(item: Item) -> tuple[bool, str]:
    return not item.is_folder, natural_key(item.path.name)


@cache
def places() -> dict[str, Path]:
    found = {
        "home": Path.home(),
        "documents": platformdirs.user_documents_path(),
        "desktop": platformdirs.user_desktop_path(),
        "downloads": platformdirs.user_downloads_path(),
    }
    with contextlib.suppress(OSError):
        if Path.cwd() not in found.values():
            found["here"] = Path.cwd()
    return {name: folder for name, folder in found.items() if is_folder(folder)}


def default_folder() -> Path:
    return places().get("documents") or next(iter(places().values()), Path())


def path_in(text: str) -> Path | None:
    """The existing file or folder that a pasted line names, as a path or a file URL."""
    name = text.strip().strip('"')
    if name.startswith("file://"):
        from urllib.request import url2pathname

        name = url2pathname(name.removeprefix("file://"))
    return Path(name) if os.path.isabs(name) and os.path.exists(name) else None
