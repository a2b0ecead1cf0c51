"""The log of unexpected errors, for users to send in."""

import contextlib
import platform
import sys
import time
import traceback
from pathlib import Path

from simlab.core.files import write_atomically
from simlab.core.folders import user_folder

_MOST_BYTES = 200_000
"""How much of the earlier entries is kept."""


def log_error(error: BaseException) -> Path | None:
    """Add the traceback to the log. If that cannot be written, it goes to standard error."""
    heading = f"{time.strftime('%Y-%m-%d %H:%M:%S')}, {platform.platform()}, Python {sys.version}"
    entry = "".join([heading, "\n", *traceback.format_exception(error), "\n"])
    path = user_folder() / "errors.log"
    earlier = b""
    with contextlib.suppress(OSError):
        earlier = path.read_bytes()[-_MOST_BYTES:]
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(path, earlier + entry.encode(errors="replace"))
    except OSError:
        print(entry, file=sys.stderr)
        return None
    return path
