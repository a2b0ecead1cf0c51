"""Compiling, caching and calling kernels, shown on a package of two tiny ones."""

import gc
import marshal
import os
import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest
from filelock import FileLock

from simlab.core.context import SearchContext, Stopped
from simlab.core.results import Stop
from simlab.native import build, library, runner
from simlab.native.cache import checksum, lock_of, read_code, write_code
from simlab.native.declarations import symbol_of
from simlab.native.library import Library, libraries_of
from simlab.native.runner import Runner

SOURCE = """
from typing import NamedTuple
from simlab.native import Bytes, Int64s, count_bits, inline, kernel

class Pair(NamedTuple):
    items: Bytes
    index: int

@inline
def doubled(value: int) -> int:
    return 2 * value

@kernel
def mix(pair: Pair, out: Int64s, bits: int) -> int:
    out[1] = doubled(pair.items[pair.index])
    return count_bits(bits)

@kernel
def seven(unused: int) -> int:
    return 7
"""


def run_build(*arguments):
    """The compiler's process, in this one."""
    exits = []
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "argv", ["build", *map(str, arguments)])
        patch.setattr(os, "environ", {**os.environ, "NUMBA_DISABLE_JIT": "1"})
        patch.setattr(os, "_exit", exits.append)
        patch.setattr(gc, "disable", lambda: None)
        build.main()
    assert exits == [0]


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    folder = tmp_path_factory.mktemp("native")
    (folder / "toy").mkdir()
    (folder / "toy" / "__init__.py").write_text("KERNEL_GROUPS = (('sums',),)")
    (folder / "toy" / "sums.py").write_text(SOURCE)
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(folder)
        run_build(folder / "toy.bin", "toy.sums")
    return SimpleNamespace(**vars(sys.modules["toy.sums"]), path=folder / "toy.bin")


@pytest.fixture
def children(monkeypatch):
    """Stand-ins for the compiler's processes, which end when they are given a `status`."""
    started = []

    def start(command, **_):
        child = SimpleNamespace(path=command[4], status=None, pid=len(started), priority=0)
        child.poll = child.wait = lambda: child.status
        started.append(child)
        return child

    def set_priority(_, pid, priority):
        started[pid].priority = priority

    monkeypatch.setattr(subprocess, "Popen", start)
    monkeypatch.setattr(os, "setpriority", set_priority, raising=False)
    monkeypatch.setattr(library, "_libraries", {})
    return started


def built(toy, children, code):
    part = Library("toy", ("sums",))
    part.build(is_urgent=True)
    write_code(children[-1].path, code)
    children[-1].status = 0
    part.build(is_urgent=True)
    return part


@pytest.mark.parametrize("is_compiled", [True, False])
def test_a_kernel_means_the_same_compiled_and_interpreted(toy, children, is_compiled):
    if is_compiled:
        built(toy, children, read_code(toy.path))
    run, out = Runner("toy", SearchContext(), is_small=True), np.zeros(2, np.int64)
    pair = toy.Pair(np.array([1, 200], np.uint8), 1)
    assert (run.is_ready, run(toy.mix, pair, out, np.int64(0b1011))) == (is_compiled, 3)
    assert (out.tolist(), run(toy.seven, 0)) == ([0, 400], 7)
    assert run.memory is run.context.memory
    assert libraries_of("toy") is libraries_of("toy")


def test_code_that_is_there_is_not_compiled_again(toy):
    before = toy.path.stat().st_ino
    run_build(toy.path, "toy.absent")
    assert toy.path.stat().st_ino == before


@pytest.mark.parametrize("content", [marshal.dumps({}), marshal.dumps({"a": 1}), b"?", b""])
def test_a_file_of_another_shape_is_a_miss(tmp_path, content):
    (tmp_path / "a").write_bytes(checksum(content) + content)
    assert read_code(tmp_path / "a") is None


def test_a_changed_byte_is_a_miss(tmp_path):
    write_code(path := tmp_path / "a", {"symbol": b"code"})
    assert read_code(path) == {"symbol": b"code"}
    path.write_bytes(path.read_bytes().replace(b"code", b"coda"))
    assert read_code(path) is None


@pytest.mark.skipif(sys.platform == "win32", reason="the priority is a flag there")
@pytest.mark.parametrize(("is_urgent", "priority"), [(True, 0), (False, 19)])
def test_one_child_compiles_and_its_failure_is_final(toy, children, is_urgent, priority):
    part = Library("toy", ("sums",))
    for _ in range(2):
        part.build(is_urgent=is_urgent)
    assert ([child.priority for child in children], part.has_failed) == ([priority], False)
    children[0].status = 1
    part.build(is_urgent=is_urgent)
    write_code(children[0].path, read_code(toy.path))
    part.build(is_urgent=is_urgent)
    assert (part.has_failed, part.entry_points) == (True, {})


def test_the_next_run_finds_the_code_in_the_cache(toy, children, home):
    first = built(toy, children, read_code(toy.path))
    second = Library("toy", ("sums",))
    second.build(is_urgent=True)
    assert list(first.entry_points) == list(second.entry_points) == list(read_code(toy.path))
    assert (first.has_failed, [child.path.parent for child in children]) == (
        False,
        [home / "cache"],
    )


@pytest.mark.parametrize("damage", ["no object code", "another symbol", "a kernel less"])
def test_code_that_does_not_link_is_deleted(toy, children, damage):
    code = read_code(toy.path)
    machine_code = code.pop("toy__sums__seven")
    if damage == "no object code":
        code["toy__sums__seven"] = b"text"
    elif damage == "another symbol":
        code["absent"] = machine_code
    assert built(toy, children, code).has_failed
    assert not children[0].path.exists()


def test_no_child_starts_while_an_earlier_one_holds_the_lock(toy, children):
    Library("toy", ("sums",)).build(is_urgent=True)
    part = Library("toy", ("sums",))
    with FileLock(lock_of(children[0].path)):
        part.build(is_urgent=True)
    assert len(children) == 1
    lock_of(children[0].path).touch()
    part.build(is_urgent=True)
    assert len(children) == 2


@pytest.mark.parametrize("suffix", [".bin", ".lock"])
def test_a_folder_in_the_way_moves_the_code_elsewhere(toy, children, tmp_path, monkeypatch, suffix):
    monkeypatch.setenv("SIMLAB_HOME", str(tmp_path / "new"))
    Library("toy", ("sums",)).build(is_urgent=True)
    assert children[0].path.parent == tmp_path / "new" / "cache"
    children[0].path.with_suffix(suffix).mkdir()
    assert built(toy, children, read_code(toy.path)).entry_points
    assert not children[1].path.is_relative_to(tmp_path)


def test_without_executable_memory_a_library_has_failed(toy, monkeypatch):
    def forbid():
        raise PermissionError

    assert not Library("toy", ("sums",)).has_failed
    monkeypatch.setattr("llvmlite.binding.check_jit_execution", forbid)
    assert Library("toy", ("sums",)).has_failed


def test_a_bundle_without_its_library_has_failed(toy, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    assert Library("toy", ("sums",)).has_failed


def interpreted():
    return 1


class FakeLibrary:
    """A library that is done at the third `build`. Its one kernel returns 2."""

    def __init__(self, module, context):
        self.modules, self.context = [module], context
        self.entry_points, self.has_failed, self.will_fail = {}, False, False
        self.urgencies, self.was_awaited = [], False

    def build(self, *, is_urgent):
        self.urgencies.append(is_urgent)
        self.was_awaited |= self.context.is_compiling
        if len(self.urgencies) >= 3:
            self.has_failed = self.will_fail
            self.entry_points = {} if self.will_fail else {symbol_of(interpreted): lambda _: 2}


@pytest.fixture
def fake(monkeypatch):
    context = SearchContext()
    parts = [FakeLibrary(module, context) for module in (__name__, "usual", "rare")]
    fake = SimpleNamespace(context=context, parts=parts, now=100)
    clock = SimpleNamespace(perf_counter=lambda: fake.now, sleep=lambda _: None)
    monkeypatch.setattr(runner, "libraries_of", lambda _: parts)
    monkeypatch.setattr(runner, "time", clock)
    return fake


@pytest.mark.parametrize(("fails", "answer", "work"), [(False, 2, 1000), (True, 1, 5)])
def test_a_large_search_waits_for_the_compiler(fake, fails, answer, work):
    fake.parts[0].will_fail = fails
    run = Runner("", fake.context, is_small=False)
    assert (run.is_compiled, run.is_ready) == (True, False)
    assert (run(interpreted), run.slice(1000)) == (answer, work)
    assert (fake.context.is_slow, fake.context.is_compiling) == (fails, False)
    assert [(set(part.urgencies), part.was_awaited) for part in fake.parts] == [
        *(({True, False}, True), ({True}, True), (set(), False))
    ]


@pytest.mark.parametrize(("fails", "last"), [(False, 2), (True, 1)])
def test_a_small_search_is_interpreted_until_it_proves_long(fake, fails, last):
    fake.parts[0].will_fail = fails
    run = Runner("", fake.context, is_small=True)
    assert (run(interpreted), run.slice(100), fake.parts[0].urgencies) == (1, 1, [])
    fake.now += 2
    assert [run(interpreted) for _ in range(4)] == [1, 1, last, last]
    assert (fake.context.is_slow, run.is_compiled) == (fails, not fails)
    assert len(fake.parts[0].urgencies) == (4 if fails else 3)


def test_the_rare_kernels_are_compiled_on_request_and_without_hurry(fake):
    run = Runner("", fake.context, is_small=True)
    run.need_all()
    run.start_compiling()
    assert [part.urgencies for part in fake.parts] == [[True], [True], [False]]
    Runner("", fake.context, is_small=True).compile_all()
    assert run.is_ready


def test_a_cancelled_search_neither_runs_nor_waits(fake):
    fake.context.cancel()
    run = Runner("", fake.context, is_small=True)
    for call in (lambda: run(interpreted), run.compile_all):
        with pytest.raises(Stopped):
            call()


@pytest.mark.parametrize("fails", [False, True])
def test_a_search_that_ran_out_of_time_compiles_for_the_next(fake, fails):
    fake.parts[0].will_fail = fails
    run, said = Runner("", fake.context, is_small=True), []
    for stop in (Stop.MEMORY, Stop.TIME, Stop.TIME, Stop.TIME):
        fake.context.report(stopped_by=stop)
        run.prepare_next_run()
        said.append(fake.context.is_compiling)
    assert said == [False, True, True, False]
