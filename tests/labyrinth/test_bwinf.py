"""The competition's text format: its dialects, its errors, and the writer."""

from dataclasses import replace

import pytest
from support import TEXT

from simlab.core.errors import LevelError
from simlab.labyrinth.bwinf import beyond_bwinf, has_header, read_bwinf, write_bwinf
from simlab.labyrinth.editing import empty_maze
from simlab.labyrinth.level import Labyrinths


def lines(text):
    return text.replace("/", "\n")


def test_a_plain_text_is_written_as_it_was_read():
    assert write_bwinf(read_bwinf(TEXT)) == TEXT


@pytest.mark.parametrize(
    ("sizes", "jumps", "text"),
    [
        ([(1, 1)], 0, "1 1 1//0/"),
        ([(1, 1)], 3, "3/1x1 1//0/"),
        ([(2, 1)], 3, "3/2 1 1/0/0/"),
        ([(2, 1), (1, 1)], 0, "2 1/0/0/1 1//0/"),
        ([(3, 1), (1, 1)], 0, "3 1/0 0/0/1x1//0/"),
        ([(3, 1), (2, 1)], 0, "3 1/0 0/0/2 1/0/0/"),
        ([(2, 1)] * 3, 0, "2 1 3/0/0/0/0/0/0/"),
    ],
)
def test_dialects(sizes, jumps, text):
    level = Labyrinths(tuple(empty_maze(*size) for size in sizes), jumps=jumps)
    assert write_bwinf(level) == lines(text)
    assert read_bwinf(lines(text)) == level


@pytest.mark.parametrize(
    ("text", "flags", "warnings"),
    [
        ("3 1/0 0/0/1 1/0", [[0, 0, 0], [1, 1, 0]], []),
        ("3 1/0 0/0/1 0/0", [[0, 0, 0], [1, 0, 0]], []),
        ("3 1 1/1.0 0.0/2/(2|0)/(1|0)", [[1, 4, 4]], []),
        ("1 2 1/1/1/0 1", [[2, 4]], []),
        ("1 1 1/0/0/1/0 0", [[0], [0], [4]], [("bwinf.unannounced", 3)]),
        ("1 1 1/0/0/1", [[0]], [("bwinf.leftover", 3)]),
        ("Cave/2 jumps/1 1 1/0", [[0]], [("bwinf.jumps_in_title", 2)]),
    ],
)
def test_what_is_read(text, flags, warnings):
    level = read_bwinf(lines(text))
    assert [list(maze.flags) for maze in level.mazes] == flags
    assert [(warning.message.key, warning.line) for warning in level.warnings] == warnings


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1/x", "line 2: Expected the width and the height, such as"),
        ("10/1 1", "line 1: .*a jump budget from 0 to 9"),
        ("0 1", "line 1: .*found 0 × 1"),
        ("2 2 0", "line 1: Expected 1 to 8 mazes"),
        ("1 1/0", "line 2: Bea’s maze is missing.*“1 1 1”"),
        ("1 1/0/1 1001", "line 3: .*1 × 1001. Line 3 was read as the size of Bea’s"),
        ("1 1/0/01 1", "line 3: Expected the number of pits in Bea’s"),
        ("2 1", "line 1: .*the file ends here"),
        ("1 2/0/0/1 0", "line 4: Expected 1 wall flag .* horizontal walls in Bea’s"),
        ("2 3/0/2", "line 3: .*row 2 of 3 of the vertical walls in Anton’s"),
        ("2 3/0 0/0 0/0 0 0", "line 2: Expected 1 wall flags .* found 2.*“3 2”"),
        ("2 3/0 0/0 0/0 0 0/0", "line 2: .*swapped"),
        ("2 3/0 0/0 0/0 0", "line 2: .*one too many"),
        ("1 1/-1", "line 2: Expected the number of pits"),
        ("1 1/0 0", "line 2: Expected the number of pits"),
        ("1 1/010", "line 2: Expected the number of pits"),
        ("1 1/2/0 0", "line 3: Expected pit 2 of 2"),
        ("1 1/1/0", "line 3: Expected pit 1 of 1"),
        ("2 1/0/1/2 0", "line 4: .*x from 0 to 1 and y from 0 to 0"),
        ("2 1/0/1/0 1", "line 4: .*x from 0 to 1 and y from 0 to 0"),
    ],
)
def test_errors(text, words):
    with pytest.raises(LevelError, match=words):
        read_bwinf(lines(text))


def test_a_header_is_a_size_after_at_most_a_jump_budget():
    texts = ["4 3", "Room 3 of 4/2/4 3 1", "2/2/4 3", "4 0", "4 3 2 1", "2", "4 x"]
    assert [text for text in texts if has_header(lines(text))] == texts[:2]


@pytest.mark.parametrize(
    ("ends", "goal_rule", "keys"),
    [
        ({}, "wait", []),
        ({}, "move", ["convert.goal_rule"]),
        ({"start": (1, 0)}, "wait", ["convert.start_and_goal"]),
        ({"goal": (1, 0)}, "wait", ["convert.start_and_goal"]),
    ],
)
def test_what_the_format_cannot_hold(ends, goal_rule, keys):
    level = Labyrinths((empty_maze(1, 1), replace(empty_maze(3, 2), **ends)), goal_rule=goal_rule)
    assert [message.key for message in beyond_bwinf(level)] == keys
