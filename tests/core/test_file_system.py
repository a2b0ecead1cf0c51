"""Listing folders, writing files safely, and the words for what goes wrong."""

import errno
import os
import sys

import pytest

import simlab
from simlab.core.errors import describe_cause, excerpt
from simlab.core.files import files_in, folders_in, write_atomically
from simlab.core.folders import LEVELS, cache_folder, is_bundled, user_folder
from simlab.core.language import Message


def test_a_listing_is_in_natural_order_and_without_leftovers(tmp_path):
    for name in ("B1", "a10", "a2", ".hidden", "~$lock", "backup~", "Thumbs.db"):
        (tmp_path / name).touch()
    for name in ("sub", "__MACOSX"):
        (tmp_path / name).mkdir()
    assert [path.name for path in files_in(tmp_path)] == ["a2", "a10", "B1"]
    assert folders_in(tmp_path) == [tmp_path / "sub"]
    with pytest.raises(simlab.LevelError, match=r"absent: .* does not exist"):
        files_in(tmp_path / "absent")


@pytest.mark.skipif(sys.platform == "win32", reason="needs links and POSIX modes")
def test_writing_goes_through_a_link_and_keeps_the_mode(tmp_path):
    write_atomically(path := tmp_path / "a", b"old")
    path.chmod(0o640)
    (link := tmp_path / "link").symlink_to(path)
    write_atomically(link, b"new")
    assert (path.read_bytes(), path.stat().st_mode & 0o777) == (b"new", 0o640)
    assert link.is_symlink()


def test_a_full_drive_leaves_the_old_file_alone(tmp_path, monkeypatch):
    (path := tmp_path / "a").write_bytes(b"old")

    def fail(descriptor):
        assert os.fstat(descriptor).st_size == len(b"newer")
        raise OSError(errno.ENOSPC, "full")

    monkeypatch.setattr(os, "fsync", fail)
    with pytest.raises(OSError, match="full"):
        write_atomically(path, b"newer")
    assert (list(tmp_path.iterdir()), path.read_bytes()) == ([path], b"old")


def test_a_folder_or_a_protected_file_is_not_replaced(tmp_path, monkeypatch):
    with pytest.raises(IsADirectoryError) as caught:
        write_atomically(tmp_path, b"")
    assert (caught.value.filename, caught.value.filename2) == (str(tmp_path), None)
    (tmp_path / "a").touch()
    monkeypatch.setattr(os, "access", lambda *_: False)  # The superuser may write anything.
    with pytest.raises(PermissionError):
        write_atomically(tmp_path / "a", b"")


def test_simlab_home_moves_the_users_folders(home, monkeypatch):
    assert (user_folder(), cache_folder()) == (home, home / "cache")
    monkeypatch.delenv("SIMLAB_HOME")
    assert "simlab" in user_folder().parts and "simlab" in cache_folder().parts
    assert (is_bundled(LEVELS / "new.yaml"), is_bundled(LEVELS / ".." / "a")) == (True, False)


@pytest.mark.parametrize(
    ("error", "words"),
    [
        (OSError(errno.ENOSPC, "No space"), "the drive is full"),
        (OSError(errno.EIO, "Bad disk"), "Bad disk"),
        (OSError("Odd"), "Odd"),
    ],
)
def test_causes(error, words):
    assert str(describe_cause(error)) == words


@pytest.mark.parametrize(
    ("line", "source", "place"),
    [(None, "", ""), (3, "", "line 3: "), (None, "a", "a: "), (12345, "a", "a, line 12345: ")],
)
def test_an_error_names_what_it_knows_of_its_place(line, source, place):
    error = simlab.LevelError(message := Message("result.stopped_time"), line, source)
    assert (str(error), error.args) == (f"{place}Time ran out.", (message,))


def test_an_excerpt_is_short_and_printable():
    assert [excerpt(text, 3) for text in (" a\x1bb ", "abcd")] == ["a b", "abc…"]
