import os
import shutil
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from simlab.core.context import SearchContext
from simlab.core.language import use_language
from simlab.puzzles import PUZZLES

os.environ.update(
    SDL_VIDEODRIVER="dummy",
    SDL_AUDIODRIVER="dummy",
    PYGAME_HIDE_SUPPORT_PROMPT="1",
    LANGUAGE="en",
    PYTHONUTF8="1",
)
settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


def pytest_configure(config):
    """Compile the kernels once, into a home folder that all workers and later runs share."""
    os.environ["SIMLAB_HOME"] = str(config.rootpath / ".kernel_cache")
    for puzzle in PUZZLES.values():
        puzzle.warm_up(SearchContext())


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """A new user's folder, with compiled kernels in it."""
    folder = tmp_path_factory.mktemp("home")
    shutil.copytree(Path(os.environ["SIMLAB_HOME"], "cache"), folder / "cache")
    monkeypatch.setenv("SIMLAB_HOME", str(folder))
    return folder


@pytest.fixture
def user():
    from driver import User

    user = User()
    yield user
    user.leave()
    use_language("en")


@pytest.fixture(autouse=True)
def digit_limit():
    """`simlab solve` lifts Python's limit on digits, which must not reach the next test."""
    limit = sys.get_int_max_str_digits()
    yield
    sys.set_int_max_str_digits(limit)
