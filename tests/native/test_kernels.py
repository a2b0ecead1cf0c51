"""Starting with no compiled kernels, with broken ones, or where none can be had."""

import json
import marshal
import os
import shutil
import sys
import time
import zlib

import pytest
from filelock import FileLock
from support import FORBID_EXECUTABLE_MEMORY, generated, run

import simlab


@pytest.fixture
def large(tmp_path):
    """Just too large to start without the compiler."""
    simlab.save(generated(1, (56, 56), pits=0.1), tmp_path / "large.txt")
    return tmp_path / "large.txt"


@pytest.fixture
def customise(tmp_path, monkeypatch):
    """Have some code run at the start of every Python process."""

    def customise(code):
        (tmp_path / "sitecustomize.py").write_text(code)
        monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)

    return customise


def kernels(home):
    return sorted((home / "cache").glob("*.labyrinth.*.bin"))


def wait_until(condition):
    patience = time.monotonic() + 100
    while not condition():
        assert time.monotonic() < patience
        time.sleep(0.1)


def table_kernels(home):
    """The newest, since the cache may also hold the code of earlier sources."""
    return max((home / "cache").glob("*.tables-*.bin"), key=os.path.getmtime)


def solve(*arguments):
    done = run("solve", "--json", *arguments)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize("algorithm", ["bidirectional", "bfs", "astar"])
def test_a_small_level_needs_no_compiler(home, algorithm):
    shutil.rmtree(home / "cache")
    result = solve("tightrope", "--count", "--algorithm", algorithm)
    assert (result["length"], result["count"]) == (18, 2)
    assert not (home / "cache").exists()


def with_checksum(content):
    return zlib.crc32(content).to_bytes(4) + content


@pytest.mark.parametrize(
    "damage",
    [
        lambda good: good[:1000],
        lambda good: with_checksum(b"Welcome to the school network!\n" + good[4:]),
        lambda good: with_checksum(marshal.dumps({"symbol": b"no object file"})),
        lambda good: with_checksum(marshal.dumps(dict([marshal.loads(good[4:]).popitem()]))),
    ],
    ids=["cut off", "a stray line", "no machine code", "kernels missing"],
)
def test_a_cache_that_does_not_load_is_rebuilt(home, large, damage):
    good = table_kernels(home).read_bytes()
    table_kernels(home).write_bytes(damage(good))
    assert solve("tightrope")["length"] == 18
    assert solve(large)["status"] == "optimal"
    assert len(table_kernels(home).read_bytes()) == pytest.approx(len(good), rel=0.1)


@pytest.mark.parametrize("obstacle", ["file", "folder"])
def test_a_cache_that_cannot_be_written_is_done_without(home, large, obstacle):
    if obstacle == "file":
        shutil.rmtree(home / "cache")
        (home / "cache").write_text("in the way")
    else:
        (path := table_kernels(home)).unlink()
        path.mkdir()
    done = run("solve", large)
    assert "proved shortest" in done.stdout and not done.stderr


def test_noise_and_numba_settings_do_not_reach_the_compiler(home, large, customise, monkeypatch):
    table_kernels(home).unlink()
    customise("print('Welcome to the school network!')")
    monkeypatch.setenv("NUMBA_DISABLE_JIT", "1")
    done = run("solve", large)
    assert "proved shortest" in done.stdout and not done.stderr
    assert table_kernels(home).exists()


@pytest.mark.parametrize("missing", ["numba", "llvmlite"])
def test_without_a_compiler_the_interpreter_answers(home, large, customise, missing):
    expected = solve(large)["length"]
    shutil.rmtree(home / "cache")
    customise(f"import sys; sys.modules[{missing!r}] = None")
    done = run("solve", "--json", large)
    assert (done.returncode, json.loads(done.stdout)["length"]) == (0, expected)
    assert "slow" in done.stderr and "Traceback" not in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="it takes a call that only Linux has")
def test_without_executable_memory_a_warm_cache_is_left_alone(home, large, customise):
    customise(FORBID_EXECUTABLE_MEMORY)
    before, done = kernels(home), run("solve", large)
    if "not supported" in done.stderr:
        pytest.skip("this kernel cannot forbid executable memory")
    assert "proved shortest" in done.stdout and "slow" in done.stderr
    assert kernels(home) == before


def test_a_short_run_gives_a_solution_and_ends_up_compiled(home, large):
    shutil.rmtree(home / "cache")
    done = run("solve", "--json", "--time-limit", 0.001, large)
    level = simlab.load(large)
    assert level.is_solved(simlab.replay(level, json.loads(done.stdout)["moves"]))
    assert "being compiled" in done.stderr
    wait_until(lambda: len(kernels(home)) == 2)


def test_so_does_a_short_run_of_the_other_puzzle(home, tmp_path):
    for path in (home / "cache").glob("*.rally.*.bin"):
        path.unlink()
    (tmp_path / "rally.txt").write_text("4\n1,1,2\n2\n2,2,2\n3,3,2\n")
    assert run("solve", "--time-limit", 1e-6, tmp_path / "rally.txt").returncode == 3
    wait_until(lambda: len(list((home / "cache").glob("*.rally.*.bin"))) == 2)


def test_no_second_compiler_queues_behind_the_first(home, large, customise):
    (path := table_kernels(home)).unlink()
    customise(f"import sys; open({str(home / 'log')!r}, 'a').write(str(sys.orig_argv))")
    with FileLock(path.with_suffix(".lock")):
        assert run("solve", "--time-limit", 0.5, large).returncode == 3
    assert "native.build" not in (home / "log").read_text()
