"""Ordering files, and writing them so that a crash leaves either the old content or the new."""

import errno
import os
import re
import shutil
from pathlib import Path


def natural_key(name: str) -> str:
    """Sorts numbers by their value: 2 before 10."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(12), name.lower())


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
