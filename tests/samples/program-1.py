"""A program written for simlab 1.0.0. It must run unchanged on every later version."""

import json
import subprocess
import sys
import zlib
from pathlib import Path

import simlab
from simlab import LevelError, Move, MoveError, Result, SimlabError, Status


def command(*words):
    done = subprocess.run([sys.executable, "-m", "simlab", *words], capture_output=True, text=True)
    return done.returncode, done.stdout


def failure(action):
    try:
        action()
    except SimlabError as error:
        return error


level = simlab.load("take-the-fall")
assert (level.kind, level.warnings, level.moves[0] in Move) == ("labyrinth", (), True)
for options in ({}, {"algorithm": "bfs"}, {"algorithm": "astar", "heuristic": "manhattan"}):
    result = simlab.solve(level, count=True, time_limit=60, memory_limit=500, **options)
    assert isinstance(result, Result) and result.is_proved and result.states > 0
    assert (result.status, result.length, result.lower_bound) == (Status.OPTIMAL, 10, 10)
    assert ("".join(result.moves), result.count) == ("DDDRURUDRD", 1)
    assert (result.reason, result.stopped_by, result.seconds >= 0) == (None, None, True)
state = level.step(simlab.replay(level, "s", notation="wasd"), Move.DOWN)
assert (state.cells, state.jumps) == (((0, 2), (0, 0)), 0)
assert simlab.solve(level, start=state).length == 8
for moves in ("D R U R U D R D", "↓→↑→↑↓→↓", "dr\nURUDRD", list(result.moves[2:])):
    assert level.is_solved(simlab.replay(level, moves, start=state))
assert simlab.replay(level, "3D") == simlab.replay(level, "v,v,v")
for name in ("copy.txt", "copy.yaml"):
    simlab.save(level, name)
    assert simlab.solve(simlab.load(name)).moves == result.moves
rally = simlab.parse("3\n1,1,1\n1\n2,1,2\n", source="rally")
end = simlab.replay(rally, simlab.solve(rally).moves)
assert (end.charge, tuple(end.charges), len(end.robot)) == (0, (0,), 2)
error = failure(lambda: simlab.parse("2 2\n0\n7\n", source="mine"))
assert (type(error), error.source, error.line) == (LevelError, "mine", 3)
assert isinstance(failure(lambda: simlab.replay(level, "JR")), MoveError)

status, output = command("solve", "brakes", "--json", "--count", "--jumps", "1")
record = json.loads(output)
assert {"level", "moves", "lower_bound", "states", "seconds", "warnings", "count"} <= set(record)
assert (status, record["status"], record["length"]) == (0, "optimal", 6)
assert command("check", "brakes", "D R D R U R 2D", "--goal-rule", "wait")[0] == 0
assert command("check", "brakes", "ss", "--notation", "wasd")[0] == 1
assert command("solve", "nothing.txt")[0] == 2
assert command("render", "brakes", "--solution", "--theme", "dark", "-o", "picture.svg")[0] == 0
assert (
    command("generate", "--size", "6x5", "--difficulty", "hard", "--seed", "7", "-o", "7.yaml")[0]
    == 0
)
assert command("convert", "7.yaml", "-o", "7.txt")[0] == 0
assert zlib.crc32(Path("7.txt").read_text().encode()) == 2970204768  # A seed keeps its level.
assert "take-the-fall" in command("levels")[1]
print("all as it was")
