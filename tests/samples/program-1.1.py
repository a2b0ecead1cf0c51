"""A program written for what simlab 1.1.0 added. It must run unchanged on every later version."""

import csv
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
assert isinstance(str(level.hint), str) and level._repr_svg_().lstrip().startswith("<")
assert simlab.parse(str(level)).start == level.start
for moves in ("Züge: 10, DDDRURUDRD", "3 x runter, rechts, hoch, rechts, hoch, runter, R, D"):
    assert level.is_solved(simlab.replay(level, moves)), moves
assert simlab.replay(level, "2(RD)") == simlab.replay(level, "R -> D -> R -> D")
assert simlab.solve(simlab.parse("#####\n#S.G#\n#####")).length == 2

Path("answers").mkdir()
for name, text in {"a": "DUDRDRURDD", "b": "DRDRURDD", "c": "RR", "d": "0 1 2"}.items():
    Path("answers", f"{name}.txt").write_text(text)
status, output = command("check brakes @answers --json -o marks.csv")
records = [json.loads(line) for line in output.splitlines()]
assert status == 2 and all("remark" in record for record in records)
assert [(Path(r["answer"]).name, r["status"], r["length"], r["optimum"]) for r in records] == [
    ("b.txt", "optimal", 8, 8),
    ("a.txt", "solved", 10, 8),
    ("c.txt", "unsolved", 2, 8),
    ("d.txt", "unreadable", None, 8),
]
rows = list(csv.reader(Path("marks.csv").read_text("utf-8-sig").splitlines(), delimiter=";"))
assert [row[:4] for row in rows[:2]] == [
    ["Answer", "Status", "Length", "Optimum"],
    ["b.txt", "optimal", "8", "8"],
]
assert command("check brakes @answers/a.txt @answers/c.txt")[0] == 1

Path("course").mkdir()
assert command("generate --size 6x5 --seed 7 --needs-fall -o course/1.txt")[0] == 0
assert command("generate --puzzle rally --size 8 --batteries 5 --seed 7 -o course/2.txt")[0] == 0
checksums = [zlib.crc32(Path(f"course/{n}.txt").read_text().encode()) for n in (1, 2)]
assert checksums == [286507657, 78662125]  # A seed keeps its level.
assert len(command("solve course --json")[1].splitlines()) == 2
assert command("render course --no-answers -o sheet.pdf")[0] == 0
assert command("render brakes --map race -o race.png")[0] == 0
assert command("render brakes -o graph.dot")[0] == 0
assert Path("graph.dot").read_text("utf-8").startswith("digraph")
print("all as it was")
