"""The command line as a process: its streams, signals and exit statuses."""

import json
import os
import signal
import subprocess
import sys
from functools import partial

import pytest
from support import MAIN, TEXT, generated, run

import simlab

on_posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and terminals")


@pytest.fixture
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "good.txt").write_text(TEXT + "7 7 7\n")
    (tmp_path / "bad.txt").write_text(TEXT.replace("0 0 1\n", "0 0\n", 1))
    (tmp_path / "closed.txt").write_text("2 1\n0\n0\n1\n0\n")
    simlab.save(generated(1, (20, 20), mazes=8), tmp_path / "[red]hard.txt")


def test_json_is_one_object_a_level_and_goes_on_past_a_bad_one(files):
    done = run("solve", "good.txt", "bad.txt", "closed.txt", "--json", "--count")
    good, closed = map(json.loads, done.stdout.splitlines())
    assert (good["level"], good["status"], good["length"]) == (
        "good.txt",
        "optimal",
        len(good["moves"]),
    )
    assert good["lower_bound"] == good["length"]
    assert "line 16" in good["warnings"][0]
    assert (closed["status"], closed["count"]) == ("unsolvable", 0)
    assert "Bea" in closed["reason"]
    assert "bad.txt, line 4" in done.stderr
    assert done.returncode == 2


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ("solve first-steps", 0),
        ("solve closed.txt", 1),
        ("solve closed.txt --jumps 1 --goal-rule move", 0),
        ("solve absent.txt", 2),
        ("solve good.txt --time-limit nan", 2),
        ("solve [red]hard.txt --time-limit 0.5", 3),
        ("solv", 2),
        ("--help", 0),
        ("solve --help", 0),
    ],
)
def test_exit_statuses(files, arguments, status):
    done = run(*arguments.split())
    assert done.returncode == status
    assert "Traceback" not in done.stderr


def test_levels_are_listed():
    assert "mind-the-pit" in run("levels").stdout


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere there is always a display")
def test_without_a_display_the_window_points_to_solve(monkeypatch):
    for name in ("SDL_VIDEODRIVER", "DISPLAY", "WAYLAND_DISPLAY", "XDG_RUNTIME_DIR"):
        monkeypatch.delenv(name, raising=False)
    done = run()
    assert (done.returncode, done.stdout) == (2, "")
    assert "simlab solve" in done.stderr


@on_posix
def test_a_terminal_shows_progress_and_ctrl_c_keeps_the_best(files, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setenv("COLUMNS", "120")
    screen, terminal = os.openpty()
    command = [*MAIN, "solve", "[red]hard.txt", "good.txt", "--json", "--time-limit", "60"]
    # A child inherits an ignored SIGINT, as under nohup or in a shell's background job.
    listen = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)
    process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal, preexec_fn=listen)
    try:
        os.close(terminal)
        shown = b""
        while b"between" not in shown:
            shown += os.read(screen, 4096)
        process.send_signal(signal.SIGINT)
        output = process.communicate(timeout=30)[0]
    finally:
        process.kill()
        os.close(screen)
    assert b"[red]hard.txt" in shown
    assert (process.returncode, json.loads(output)["status"]) == (130, "solved")


def test_convert_round_trips_and_names_what_does_not_fit(files, tmp_path):
    assert run("convert", "good.txt", "-o", "a.yaml").returncode == 0
    assert run("convert", "a.yaml", "-o", "b.txt").returncode == 0
    assert (tmp_path / "b.txt").read_text() == TEXT
    assert "title" in run("convert", "brakes", "-o", "c.txt").stderr
    refused = run("convert", "no-rest", "-o", "d.txt")
    assert (refused.returncode, "goal rule" in refused.stderr) == (2, True)
    assert not (tmp_path / "d.txt").exists()
    for output in ("good.txt", "absent/e.txt", "f.doc"):
        assert run("convert", "good.txt", "-o", output).returncode == 2


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("slove good.txt", "simlab solve"),
        ("good.txt --json", "simlab solve"),
        ("check brakes good.txt", "@good.txt"),
        ("check brakes D R D R U R D D", "That is optimal"),
    ],
)
def test_ordinary_slips_get_a_useful_answer(files, arguments, words):
    done = run(*arguments.split())
    assert words in done.stdout + done.stderr


def test_patterns_are_expanded_in_natural_order(files, tmp_path):
    for name in ("a10.txt", "a2.txt", "[b]1.txt"):
        (tmp_path / name).write_text(TEXT)
    done = run("solve", "--json", "a*.txt", "[b]?.txt", "none*.txt")
    names = [json.loads(line)["level"] for line in done.stdout.splitlines()]
    assert names == ["a2.txt", "a10.txt", "[b]1.txt"]
    assert "none*.txt: There is no such file" in done.stderr


@pytest.mark.parametrize("arguments", ["solve brakes", "levels", "--help", "check brakes R"])
def test_a_closed_pipe_gives_no_traceback(arguments):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*MAIN, *arguments.split()], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert done.stderr == b""
