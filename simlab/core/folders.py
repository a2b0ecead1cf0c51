"""Where the bundled files and the user's own files live."""

import contextlib
import os
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the data folders inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "assets").is_dir() else _PACKAGE.parent

ASSETS = _ROOT / "assets"
LEVELS = _ROOT / "levels"


def user_folder() -> Path:
    home = os.environ.get("SIMLAB_HOME")
    return Path(home) if home else platformdirs.user_data_path("simlab", appauthor=False)


def cache_folder() -> Path:
    if os.environ.get("SIMLAB_HOME"):
        return user_folder() / "cache"
    return platformdirs.user_cache_path("simlab", appauthor=False)


def is_bundled(path: Path) -> bool:
    with contextlib.suppress(OSError):  # Windows cannot resolve paths on every kind of drive.
        path = Path(os.path.realpath(path))
    return path.is_relative_to(LEVELS)
