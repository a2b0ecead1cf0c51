"""What scripts read: one line a record, in the form that the releases gave it."""

import json
import re
from pathlib import Path

import pytest
from support import BEST, YAML

from simlab.core.campaign import chapters

BREAKS = "one\ntwo\r\nthree\u2028four\x85five\vsix"


@pytest.fixture(params=["en", "de"])
def language(request, monkeypatch):
    monkeypatch.setenv("LANGUAGE", request.param)
    monkeypatch.setenv("COLUMNS", "40")


def cells(line):
    return re.split(" {2,}", line)


def test_each_level_is_one_line_of_four_columns(cli, language):
    heading, *rows = map(cells, cli("levels").lines)
    entries = [entry for chapter in chapters() for entry in chapter.entries]
    assert [(row[0], row[-1]) for row in rows] == [(e.name, str(e.optimum)) for e in entries]
    assert {len(row) for row in [heading, *rows]} == {4}


def test_line_breaks_in_titles_names_and_answers_stay_in_their_record(cli, language):
    Path("broken").mkdir()
    for name in "ab":
        Path(f"broken/{name}.yaml").write_text(f"title: {json.dumps(BREAKS)}\n{YAML}")
    form = f'Name;Answer\n"Ann\nLee";"{BREAKS}"\nBen;DR\n'
    Path("form.csv").write_text(form, encoding="utf-8")
    assert len(cli("solve broken --json").lines) == 2
    assert len(cli("solve broken").lines) == 4
    assert len(cli("check brakes @form.csv").lines) == 3
    assert len([*map(json.loads, cli("check broken @form.csv --json").lines)]) == 4
    heading, *rest = cli("check broken @class").lines
    assert heading.count("six") == 2
    assert [line.split()[0] for line in rest[:2]] == ["Ann", "Ben"]


@pytest.mark.parametrize(
    ("line", "status", "beginnings"),
    [
        ("levels", 0, ["Name ", "first-steps        First steps "]),
        (
            "solve brakes closed.txt",
            1,
            ["brakes: 8 moves, proved", BEST, "closed.txt: No solution"],
        ),
        ("check brakes", 0, ["brakes is a valid level.", "8 moves, proved shortest."]),
        ("check brakes @best.txt", 0, ["The 8 moves solve the level.", "That is optimal."]),
        ("check brakes DD", 1, ["After 2 moves", "Anton ended at (0, 1)", "Bea ended at (0, 1)"]),
        (
            "check brakes @lost.txt @short.txt @best.txt",
            2,
            [
                "Answer     Status      Length  Optimum  Remark",
                "best.txt   optimal          8        8",
                "short.txt  unsolved         2        8  After 2 moves",
                "lost.txt   unreadable                8  ",
            ],
        ),
        (
            "check brakes @best.txt --json",
            0,
            ['{"answer": "best.txt", "status": "optimal", "length": 8, "optimum": 8, "remark": ""'],
        ),
        (
            "solve brakes --json",
            0,
            [f'{{"level": "brakes", "status": "optimal", "length": 8, "moves": "{BEST}", "lower_'],
        ),
        ("generate --size 4 --seed 7 -o a.yaml", 0, ["a.yaml: Medium 4 × 4, seed 7", "Optimum 12"]),
    ],
)
def test_lines_begin_as_in_every_release(cli, line, status, beginnings):
    done = cli(line)
    pairs = zip(done.lines, beginnings, strict=False)
    assert [found[: len(wanted)] for found, wanted in pairs] == beginnings
    assert done.status == status
