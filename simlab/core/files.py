"""Listing files, and writing them so that a crash leaves either the old content or the new."""

import errno
import os
import re
import shutil
from pathlib import Path

from simlab.core.errors import LevelError, describe_cause
from simlab.core.language import Message


def natural_key(name: str) -> str:
    """A sort key that ignores case and orders numbers by their value: 2 before 10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(12), name.lower())


def is_users_own(name: str) -> bool:
    """Whether a file is neither hidden nor one that the system or an editor leaves."""
    is_left_over = name.startswith((".", "~")) or name.endswith("~")
    return not is_left_over and name.lower() not in ("thumbs.db", "desktop.ini", "__macosx")


def files_in(folder: Path) -> list[Path]:
    return list(filter(os.path.isfile, _listing(folder)))


def folders_in(folder: Path) -> list[Path]:
    return list(filter(os.path.isdir, _listing(folder)))


def _listing(folder: Path) -> list[Path]:
    try:
        paths = [path for path in folder.iterdir() if is_users_own(path.name)]
    except OSError as error:
        message = Message("picker.unreadable", cause=describe_cause(error))
        raise LevelError(message, source=str(folder)) from None
    return sorted(paths, key=lambda path: natural_key(path.name))


def write_atomically(path: Path, content: bytes) -> None:
    path = Path(os.path.realpath(path))  # Write through a link, not over it.
    exists = path.exists()
    # A rename would replace a write-protected file or a device without complaint.
    if exists and not (path.is_file() and os.access(path, os.W_OK)):
        code = errno.EISDIR if path.is_dir() else errno.EACCES
        raise OSError(code, os.strerror(code), str(path))
    scratch = path.with_name(f".simlab-{os.urandom(6).hex()}.tmp")
    try:
        with scratch.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        if exists:
            shutil.copymode(path, scratch)
        scratch.replace(path)
    except BaseException:
        if os.path.lexists(scratch):
            scratch.unlink()
        raise
