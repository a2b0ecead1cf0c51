"""A program written for what simlab 1.2.0 added. It must run unchanged on every later version."""

import json
import subprocess
import sys
import zlib
from pathlib import Path

import simlab


def command(line):
    words = [sys.executable, "-m", "simlab", *line.split()]
    done = subprocess.run(words, capture_output=True, text=True)
    return done.returncode, done.stdout


level = simlab.load("take-the-fall")
for moves in ("D3 R U R U D R D", "dreimal runter, R U R U D R D", "Name: Lu\nDDDRURUDRD"):
    assert level.is_solved(simlab.replay(level, moves)), moves
try:
    simlab.solve(level, algorithm="guessing")
except simlab.SimlabError:
    pass
else:
    raise AssertionError("An unknown algorithm is refused.")
for name, optimum in {"so-near": 14, "trapdoor": 7, "rendezvous": 17}.items():
    assert simlab.solve(simlab.load(name)).length == optimum

Path("course").mkdir()
simlab.save(simlab.load("brakes"), "course/1.yaml")
simlab.save(level, "course/2.yaml")
Path("class.csv").write_text("Name;Task 1;Task 2\nAda;DRDRURDD;UDDDRURUDRD\nBo;RR;\n")
status, output = command("check course @class.csv --json")
records = [json.loads(line) for line in output.splitlines()]
assert status == 1
assert [(r["pupil"], Path(r["level"]).name, r["status"], r["length"]) for r in records] == [
    ("Ada", "1.yaml", "optimal", 8),
    ("Ada", "2.yaml", "solved", 11),
    ("Bo", "1.yaml", "unsolved", 2),
    ("Bo", "2.yaml", "missing", None),
]
assert command("check course")[0] == 0

assert command("generate --style sparse --goal-rule wait --jumps 1 --seed 7 -o rooms.yaml")[0] == 0
boards = [line for line in Path("rooms.yaml").read_text("utf-8").splitlines() if "|" in line]
checksum = zlib.crc32("".join(boards).encode())
assert checksum == 1184470205  # A seed keeps its level.
assert command("render course -o play.html")[0] == 0
assert Path("play.html").read_text("utf-8").startswith("<!doctype html>")
print("all as it was")
