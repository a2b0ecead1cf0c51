"""The budget for a search's arrays."""

import gc
from types import SimpleNamespace

import numpy as np
import psutil
import pytest

from simlab.core import memory
from simlab.core.memory import MemoryBudget, left_in_control_groups

MB = 10**6


@pytest.mark.parametrize(("limit", "room"), [(30, 10), (300, 100), (1000, 800)])
def test_a_limit_leaves_room_for_the_rest_of_the_program(limit, room):
    budget = MemoryBudget(limit)
    assert (budget.has_room(room * MB), budget.has_room(room * MB + 1)) == (True, False)


def test_an_array_counts_for_as_long_as_it_lives():
    budget = MemoryBudget(3)
    array = budget.zeros(75_000, np.int64)
    assert (budget.has_room(400_000), budget.has_room(400_001)) == (True, False)
    with pytest.raises(MemoryError):
        budget.zeros(75_000, np.int64)
    del array
    assert budget.has_room(MB)


def test_a_grown_array_keeps_its_items_and_their_type():
    grown = MemoryBudget(3).grown(np.array([4, 5], np.int32), 3)
    assert (grown.tolist(), grown.dtype) == ([4, 5, 0], np.int32)


@pytest.mark.parametrize(
    ("free", "in_groups", "room"),
    [(90, [], 50 * MB), (900, [90 * MB], 50 * MB), (0, [], 10 * MB - 1)],
)
def test_searches_without_a_limit_share_most_of_what_is_free(monkeypatch, free, in_groups, room):
    monkeypatch.setattr(psutil, "virtual_memory", lambda: SimpleNamespace(available=free * MB))
    monkeypatch.setattr(memory, "left_in_control_groups", lambda: in_groups)
    gc.collect()
    monkeypatch.setattr(MemoryBudget, "_used_by_all", 0)  # Earlier tests may still hold arrays.
    budget = MemoryBudget(None)
    held = MemoryBudget(None).zeros(10 * MB, np.uint8)
    assert (budget.has_room(room), budget.has_room(room + 1)) == (True, False)
    del held


@pytest.mark.parametrize(
    ("membership", "files", "left"),
    [
        (
            "0::/school/pupil",
            {
                "school/pupil/memory.max": "max",
                "school/memory.max": "900",
                "school/memory.current": "500",
                "school/memory.stat": "active_file 7\ninactive_file 100",
            },
            500,
        ),
        (
            "5:cpu:/other\n4:memory:/docker/1",
            {"memory/memory.limit_in_bytes": "800", "memory/memory.usage_in_bytes": "200"},
            600,
        ),
        ("5:cpu:/", {"memory/memory.limit_in_bytes": "800"}, None),
        ("0::/", {"memory.max": "max"}, None),
    ],
    ids=["nested", "version 1", "another controller", "no limit"],
)
def test_the_memory_budget_sees_control_groups(tmp_path, membership, files, left):
    files = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (files | {"proc/self/cgroup": membership}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text + "\n")
    assert min(left_in_control_groups(tmp_path), default=None) == left
