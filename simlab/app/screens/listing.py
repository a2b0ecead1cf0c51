"""The file system as the picker shows it."""

import contextlib
import mimetypes
import os
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

import platformdirs

_MOST_ITEMS = 2000
_MEDIA = ("image/", "audio/", "video/", "application/pdf", "application/zip")


class Item(NamedTuple):
    path: Path
    is_folder: bool

    @property
    def could_hold_levels(self) -> bool:
        """Levels go by content, so only what is surely something else is ruled out."""
        kind = mimetypes.guess_type(self.path.name)[0] or ""
        return self.is_folder or not kind.startswith(_MEDIA)


def is_folder(path: Path) -> bool:
    return os.path.isdir(path)  # Unlike Path.is_dir, this never raises


def list_folder(folder: Path) -> list[Item]:
    """Folders first, and numbers in names by their value. Hidden and special files are left out."""
    with os.scandir(folder) as entries:
        paths = [Path(entry.path) for entry in entries if not entry.name.startswith(".")]
    items = [Item(path, is_folder(path)) for path in paths]
    items = [item for item in items if item.is_folder or os.path.isfile(item.path)]
    return sorted(items, key=_order)[:_MOST_ITEMS]


def _order(item: Item) -> tuple[bool, str]:
    return not item.is_folder, re.sub("[0-9]+", lambda m: m[0].zfill(12), item.path.name.lower())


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
