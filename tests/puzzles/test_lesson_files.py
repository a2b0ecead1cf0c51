"""Reading a lesson's file."""

import pytest
from support import TEXT, YAML

import simlab
from simlab.core.moves import spell
from simlab.puzzles.lessons import load_lesson


@pytest.fixture
def read(tmp_path):
    def read(*steps, head="level: brakes"):
        listed = "".join(f"\n- {{say: Hi, {step}}}" for step in steps) or " []"
        (tmp_path / "mine.yaml").write_text(f"{head}\nsteps:{listed}\n")
        return load_lesson(tmp_path / "mine.yaml")

    (tmp_path / "rally.txt").write_text("3\n1,1,2\n1\n2,2,2\n")
    return read


def test_each_step_begins_where_the_last_ended(read):
    steps = read(
        *("moves: DR", "moves: DD", "back: 1, moves: U", "restart: yes, moves: L", ""),
        *("level: give-way, moves: R", ""),
    ).steps
    assert [f"{spell(step.earlier)}+{spell(step.moves)}" for step in steps] == [
        *("+DR", "DR+DD", "DRD+U", "+L", "L+", "+R", "R+")
    ]
    assert [str(step.level.title) for step in steps[4:]] == ["Brakes", "Give way", "Give way"]


def test_a_step_has_defaults(read):
    plain, full = read(
        "", "preview: yes, beside: RD, map: race, seconds: 9, searches: [astar, bfs, astar]"
    ).steps
    assert [(s.shows_preview, spell(s.beside), s.map_view, s.seconds) for s in (plain, full)] == [
        (False, "", "", 5),
        (True, "RD", "race", 9),
    ]
    assert (len(plain.searches), full.searches) == (5, ("astar", "bfs"))


def test_a_search_goes_on_while_the_level_and_the_map_stay(read):
    legs = [
        ("map: bfs", None),
        ("map: bfs, until: 3", (0, 3)),
        ("map: bfs, until: 7", (3, 7)),
        ("map: bfs, until: 5", (5, 5)),
        ("map: bfs", (5, 10**15)),
        ("map: bfs, until: 4", (0, 4)),
        ("map: astar, until: 6", (0, 6)),
        ("map: astar, until: 8, level: give-way", (0, 8)),
    ]
    steps = read(*(step for step, _ in legs)).steps
    assert [step.leg for step in steps] == [leg for _, leg in legs]


def test_the_title_defaults_to_the_files_name(read):
    assert str(read("").title) == "mine"
    assert str(read("", head="title: Walls\nlevel: brakes").title) == "Walls"


def test_a_level_is_drawn_in_place_or_lies_beside_and_warnings_name_their_file(read, tmp_path):
    drawn = "level:" + "".join(f"\n  {line}" for line in YAML.splitlines())
    assert read("", head=drawn).steps[0].level == simlab.parse(TEXT)
    (tmp_path / "brakes").write_text(TEXT + "7 7 7\n")
    lesson = read("colour: red")
    assert lesson.steps[0].level == simlab.parse(TEXT)
    assert [(warning.source, warning.line) for warning in lesson.warnings] == [
        (str(tmp_path / "brakes"), 16),
        (str(tmp_path / "mine.yaml"), 3),
    ]


@pytest.mark.parametrize(
    ("steps", "place", "words"),
    [
        ([], "mine.yaml, line 2", "at least one step"),
        (["level: absent"], "mine.yaml, line 3", "neither a file"),
        (["level: mine.yaml"], "mine.yaml", "is a lesson"),
        (["level: broken.txt"], "broken.txt, line 2", "Expected"),
        (["level: rally.txt, map: bfs"], "mine.yaml, line 3", "Only labyrinths"),
        (["level: rally.txt, moves: RL", "moves: R"], "mine.yaml, line 4", "Move 3"),
        (["beside: JD"], "mine.yaml, line 3", "Move 1"),
        (["moves: D", "back: 2"], "mine.yaml, line 4", "0 to 1"),
        (["map: states, until: 1"], "mine.yaml, line 3", "needs a search"),
        ([f"map: bfs, until: {10**15}"], "mine.yaml, line 3", "0 to"),
    ],
)
def test_an_error_names_its_file_and_line(read, tmp_path, steps, place, words):
    (tmp_path / "broken.txt").write_text("3 3\n0 1 1\n")
    with pytest.raises(simlab.LevelError, match=words) as caught:
        read(*steps)
    assert str(caught.value).startswith(f"{tmp_path / place}: ")
