"""The YAML format of labyrinths, and what else the puzzle offers the shell."""

from dataclasses import replace

import pytest

import simlab
from simlab.core.generating import GeneratorStyle
from simlab.labyrinth import graph
from simlab.labyrinth.ascii_art.redrawing import change_characters, change_rows
from simlab.labyrinth.document import write_document
from simlab.labyrinth.level import State
from simlab.labyrinth.puzzle import LABYRINTHS

DRAWING = "    +---+---+\n    | S   G |\n    +---+---+\n"
MAZES = f"mazes:\n  - |\n{DRAWING}"
LEVEL = simlab.parse(MAZES)


@pytest.mark.parametrize("rules", ["", "rules:\n  jumps: 2\n", "rules:\n  goal: move\n"])
def test_only_unusual_rules_are_written(rules):
    assert write_document(simlab.parse(rules + MAZES)) == f"format: 1\n{rules}{MAZES}"


def test_mazes_may_be_one_block_whose_warnings_are_kept():
    level = simlab.parse(f"mazes: |\n{DRAWING.replace('S', '?')}")
    assert (level, [warning.line for warning in level.warnings]) == (LEVEL, [3])


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("mazes: []", "line 1: Expected 1 to 8 mazes, but found 0"),
        ("mazes:\n  - soon", "line 2: Expected the drawing of a maze"),
    ],
)
def test_a_document_without_a_maze_is_refused(text, words):
    with pytest.raises(simlab.LevelError, match=words):
        simlab.parse(text)


OLD = ["+---+---+", "| S   G |", "+---+---+"]
NEW = ["+---+---+", "| S | G |", "+---+---+"]


@pytest.mark.parametrize(
    ("written", "by_characters", "by_rows"),
    [
        ("o-o-o/|   |/o-o-o", "o-o-o/| | |/o-o-o", "o-o-o/|S|G|/o-o-o"),
        ("+---+---+/  A   B |/+---+---+", "+---+---+/  A | B |/+---+---+", "/".join(NEW)),
        ("+-------/|       |/+-------+", "+-------/|   |   |/+-------+", "/".join(NEW)),
        ("x-x-x/|   |/x-x-x", "x-x-x/|   |/x-x-x", "/".join(NEW)),
    ],
)
def test_a_drawing_is_changed_in_its_own_style(written, by_characters, by_rows):
    assert change_characters(written.split("/"), OLD, NEW) == by_characters.split("/")
    assert change_rows(written.split("/"), OLD, NEW) == by_rows.split("/")


def test_a_state_is_described_walker_by_walker():
    pair = replace(LEVEL, mazes=LEVEL.mazes * 2)
    assert list(map(str, LABYRINTHS.describe_state(pair, State(((1, 0), (0, 0)))))) == [
        "Anton is on the goal.",
        "Bea ended at (0, 0); the goal is at (1, 0).",
    ]


@pytest.mark.parametrize(
    ("style", "keys"), [("maze", []), ("sparse", ["convert.goal_rule", "convert.start_and_goal"])]
)
def test_what_text_cannot_hold_is_known_before_generating(style, keys):
    form = LABYRINTHS.generator_forms[GeneratorStyle(style)]
    assert [message.key for message in form.beyond_text(form.defaults)] == keys


def test_the_graph_has_an_edge_for_each_key_that_changes_something():
    plain = graph.state_graph(LEVEL, [simlab.Move.RIGHT])
    assert (plain.labels, plain.edges) == (["Anton 0,0", "Anton 1,0"], {(0, 1): "R"})
    assert (plain.goals, plain.route) == ({1}, [0, 1])
    jumping = graph.state_graph(replace(LEVEL, jumps=1), [])
    assert jumping.labels[:3] == [
        "Anton 0,0\n1 jump left",
        "Anton 1,0\n1 jump left",
        "Anton 0,0\n0 jumps left",
    ]
    assert (jumping.edges[0, 2], jumping.goals, jumping.route) == ("JU JD JL", {1, 3}, [])


def test_a_graph_has_a_limit(monkeypatch):
    monkeypatch.setattr(graph, "MAX_STATES", 2)
    assert len(graph.state_graph(LEVEL, []).labels) == 2
    with pytest.raises(simlab.LevelError, match="2"):
        graph.state_graph(replace(LEVEL, jumps=1), [])
