"""Starting with no compiled kernels, or with broken ones."""

import json
import shutil

import pytest
from support import generated, run

import simlab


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


def test_a_damaged_cache_is_rebuilt(home):
    damaged = next((home / "cache").glob("*.tables-*"))
    damaged.write_bytes(damaged.read_bytes()[:1000])
    assert solve("the-giant")["status"] == "optimal"
    assert damaged.stat().st_size > 1000


def test_a_cache_that_cannot_be_written_is_done_without(home, tmp_path):
    shutil.rmtree(home / "cache")
    (home / "cache").write_text("in the way")
    simlab.save(generated(1, (60, 60)), tmp_path / "large.txt")
    assert solve(tmp_path / "large.txt")["status"] == "optimal"
