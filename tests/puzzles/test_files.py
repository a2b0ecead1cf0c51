"""Reading levels in any format and encoding, and what errors and warnings say."""

from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import levels
from support import SAMPLES, TEXT, YAML, expected_rows

import simlab
from simlab.core.language import Text
from simlab.labyrinth.maze import Maze
from simlab.puzzles import PUZZLES
from simlab.puzzles.recognising import Format, format_of
from simlab.puzzles.remarks import loss_warnings
from simlab.puzzles.writing import encode, is_format_of

LEVEL = simlab.parse(TEXT)


def load(tmp_path, content):
    path = tmp_path / "level.dat"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return simlab.load(path)


def test_both_formats_describe_the_same_level():
    assert simlab.parse(YAML) == LEVEL
    assert LEVEL.mazes[0].pits == {(2, 0)}


@pytest.mark.parametrize("row", expected_rows(SAMPLES / "awkward"))
def test_awkward_files(row):
    path, (expected, *warning) = SAMPLES / "awkward" / row["file"], row["expect"].split()
    if expected.startswith("error"):
        with pytest.raises(simlab.LevelError, match=row["file"]) as caught:
            simlab.load(path)
        assert expected in ("error", f"error:{caught.value.line}")
    else:
        level = simlab.load(path)
        assert str(simlab.solve(level).length).lower() == expected
        assert [f"warning:{w.line}" for w in level.warnings] == warning


@pytest.mark.parametrize("text", [TEXT, YAML], ids=["text", "yaml"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", " \t\n", "\n\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(tmp_path, text, line_end, encoding):
    assert load(tmp_path, f"# Größe\n{text}".replace("\n", line_end).encode(encoding)) == LEVEL


@pytest.mark.parametrize(
    "text",
    [
        *(TEXT.replace(" ", separator) for separator in ("\t", ",", ";", ", ", "\xa0", '","')),
        "sep=;\n" + TEXT.replace(" ", ";").replace("\n", ";;\n"),
        TEXT.replace("4 3", "4 × 3 // size"),
        TEXT.replace("1\n2 0", "Pits:\n1\n(2|0)\nMaze 2"),
        TEXT.replace("0 1 0\n", "010\n"),
        TEXT.replace("0 0 1\n", "0.0 0.0 1.0\n"),
        TEXT.replace("2 0\n", "2 0\n4 3\n"),
        YAML.replace("mazes", "Mazes").replace("format", "FORMAT"),
        YAML.replace("    ", "\t", 1).replace("\n    ", "\n\t"),
        YAML.replace("S", "s").replace("G", " ").replace(" O", " o"),
        YAML.replace(" |\n    +", "\n    +").replace("  -\n", "  - |\n"),
        YAML.removeprefix("format: 1\n"),
        f"---\n{YAML}...\n",
        YAML.replace("G |\n", "G |  # home\n    # a line\n"),
        f"```yaml\n{YAML}```",
        f"```\n{TEXT}```\n",
    ],
)
def test_ordinary_variations_give_the_same_level(text):
    level = simlab.parse(text)
    assert (level, level.warnings) == (LEVEL, ())


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("", 1, "no text"),
        (TEXT.replace("4 3", "3 4"), 2, "swapped"),
        (TEXT.replace("4 3", "4 3 9"), 1, "1 to 8 mazes"),
        (TEXT.replace("4 3", "4 1001"), 1, "1000"),
        (TEXT.replace("0 0 1\n", "0 O 1\n", 1), 4, "0 O 1"),
        (TEXT.replace("0 0 1\n", "NaN 0 1\n", 1), 4, "NaN 0 1"),
        (TEXT.replace("2 0", "-1 0"), 8, "counted from 0"),
        (TEXT.replace("1\n2 0", "2\n2 0"), 9, "pit 2 of 2"),
        (TEXT.replace("2 0", "2 0\n3 2"), 10, "number of pits above it is too small"),
        (TEXT.replace("1\n2 0", "9" * 17 + "\n2 0"), 9, "pit 2 of"),
        (YAML.replace("format: 1", "format: 2"), 1, "newer version"),
        (YAML.replace("mazes", "mazse"), 2, "Did you mean “mazes”"),
        (YAML + "format: 1\n", 19, "twice"),
        (YAML + "title: &a x\nnote: *a\n", 20, "alias"),
        (YAML + "note: " + "[" * 50 + "]" * 50, 19, "deeply"),
        (YAML + "note: " + "[" * 5000, 19, "YAML|deeply"),
        (YAML + "title: a: b\n", 19, "quotes"),
        (YAML + "rules: {jumps: 10}\n", 19, "0 to 9"),
        (YAML.replace("| S     |", "| S    |"), 5, "aligned"),
        (YAML.replace("| O  ", "# O  "), 5, "aligned"),
        (YAML.replace("| O  ", "| S  "), 5, "second S"),
        (YAML.replace("    +   +   +---+   +\n", ""), 6, "row missing"),
    ],
)
def test_errors_name_the_line_and_the_cause(text, line, words):
    with pytest.raises(simlab.LevelError, match=words) as caught:
        simlab.parse(text, source="mine.txt")
    assert str(caught.value).startswith(f"mine.txt, line {line}: ")


def test_an_unknown_key_warns_with_the_nearest():
    (warning,) = simlab.parse(YAML + "rules:\n  jump: 2\n").warnings
    assert str(warning) == "line 20: Unknown key “jump”. Did you mean “jumps”?"


def test_yaml_values_keep_their_spelling():
    assert [str(simlab.parse(f"{YAML}title: {t}").title) for t in ("no", "010")] == ["no", "010"]


def test_unreadable_paths(tmp_path):
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(33 * 2**20)
    for name, words in [("huge", "32 MB"), ("absent", "no such file"), (".", "folder")]:
        with pytest.raises(simlab.LevelError, match=words):
            simlab.load(tmp_path / name)


@settings(max_examples=1500)
@given(st.sampled_from([TEXT, YAML + "title: {en: a}\nrules: {jumps: 1}\n"]), st.data())
def test_a_mutated_file_is_a_level_or_a_level_error(tmp_path_factory, text, data):
    content = bytearray(text.encode())
    pieces = st.binary(max_size=3) | st.text("019 -+|\n\t:[{&*!#SG²", max_size=4).map(str.encode)
    for _ in range(data.draw(st.integers(1, 4))):
        at = data.draw(st.integers(0, len(content)))
        content[at : at + data.draw(st.sampled_from([0, 1, 2, 22]))] = data.draw(pieces)
    try:
        level = load(tmp_path_factory.getbasetemp(), bytes(content))
    except simlab.LevelError as error:
        assert "level.dat" in str(error)
    else:
        assert level.step(level.start, simlab.Move.DOWN)


@settings(max_examples=300)
@given(levels(), st.text(st.characters(categories=["L", "N", "P", "S"]), max_size=12))
def test_round_trips(tmp_path_factory, level, title):
    folder = tmp_path_factory.getbasetemp()
    titled = replace(level, title=Text.plain(title))
    simlab.save(titled, folder / "level.yaml")
    assert simlab.load(folder / "level.yaml") == titled
    mazes = tuple(Maze.from_grid(maze.grid) for maze in level.mazes)
    plain = replace(level, mazes=mazes, goal_rule="wait")
    simlab.save(plain, folder / "level.txt")
    assert simlab.load(folder / "level.txt") == plain


@pytest.mark.parametrize(("place", "line"), [("", 1), ("4 3\n", 2)])
def test_a_jump_budget_in_words_is_not_dropped_silently(place, line):
    text = TEXT.replace(place, f"{place}Jumps: 2\n", 1)
    assert [warning.line for warning in simlab.parse(text).warnings] == [line]


RALLY = "3\n1,1,2\n1\n2,2,2\n"


@pytest.mark.parametrize(
    ("text", "kind", "found"),
    [
        (TEXT, "labyrinth", Format.COMPETITION),
        (RALLY, "rally", Format.COMPETITION),
        (
            TEXT + "".join(f"# {line}\n" for line in YAML.splitlines()[3:10]),
            "labyrinth",
            Format.COMPETITION,
        ),
        (f"# 4 3\n{YAML}", "labyrinth", Format.DOCUMENT),
        ("2 1\n+---+---+\n| S   G |\n+---+---+\n", "labyrinth", Format.DRAWING),
        ("1 1 1\n1 0 1\n1 1 1\n", "labyrinth", Format.DRAWING),
        ("1 1 1 1 1\n1 0 0 0 1\n1 1 1 0 1\n1 0 0 0 1\n1 1 1 1 1\n", "labyrinth", Format.DRAWING),
    ],
)
def test_the_format_is_told_from_the_content(text, kind, found):
    level = simlab.parse(text)
    assert (level.kind, level.origin, format_of(text)) == (kind, text, found)


def test_only_a_closer_look_tells_a_grid_under_its_size_from_the_competitions_text():
    text = "5 3\n1 1 1 1 1\n0 0 0 0 0\n1 1 1 1 1\n"
    assert format_of(text, at_a_glance=True) is Format.COMPETITION
    assert format_of(text) is Format.DRAWING
    assert len(simlab.parse(text).mazes) == 1


def test_another_puzzle_gets_a_text_only_if_it_fits_perfectly(monkeypatch):
    monkeypatch.setitem(PUZZLES, "rally", replace(PUZZLES["rally"], claims_text=lambda _: True))
    assert simlab.parse(TEXT) == LEVEL
    with pytest.raises(simlab.LevelError, match="line 2: Expected x from 1"):
        simlab.parse(TEXT + "7 7 7\n")


def test_yaml_names_its_puzzle_or_implies_it(tmp_path):
    simlab.save(rally := simlab.parse(RALLY), tmp_path / "a.yaml")
    text = (tmp_path / "a.yaml").read_text()
    assert simlab.parse(text) == simlab.parse(text.replace("puzzle: rally\n", "")) == rally
    with pytest.raises(simlab.LevelError, match="board"):
        simlab.parse(f"puzzle: rally\n{YAML}")


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("\n\n  Dear class,\nhello", "a, line 3: This text is in no known form: “Dear class,”."),
        ("\n" * 150 + "Hi\n", "a, line 151: This text is in no known form: “Hi”."),
        ("level: brakes\nsteps:\n- say: Hi", "a: This is a lesson"),
        ("steps:\n- say: Hi", "a, line 1: This text is in no known form"),
        ("level: brakes", "a, line 1: This text is in no known form"),
    ],
    ids=range(5),
)
def test_a_text_that_is_no_level_is_named_for_what_it_is(text, start):
    with pytest.raises(simlab.LevelError) as caught:
        simlab.parse(text, source="a")
    assert str(caught.value).startswith(start)


def test_a_file_comes_before_a_bundled_level_of_its_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "brakes").write_text(TEXT + "7 7 7\n")
    level = simlab.load("brakes")
    assert (level, str(level.warnings[0])[:16]) == (LEVEL, "brakes, line 16:")
    with pytest.raises(simlab.LevelError, match=r"^absent: There is no such"):
        simlab.load("absent")


@pytest.mark.parametrize(
    ("old", "new", "lost"),
    [
        (f"# a\n{YAML}", f"{YAML}# a\n", None),
        (f"author: Me\ncolour: red\n# a\n{YAML}", TEXT, "“author”, “colour”, “a”"),
        (f"author:\n# a\n# b\n# c\n# d\n{YAML}", YAML, "“a”, “b”, “c”, …"),
        (f"My title\n{TEXT}// end", YAML, "“end”"),
        ("sep=;\n" + TEXT.replace("1\n2 0", "Pits:\n1\n2 0"), TEXT, "“Pits:”"),
        ("Anton\n+---+---+\n| S   G |  # easy one\n+---+---+\n", YAML, "“easy one”"),
        (TEXT, YAML, None),
    ],
    ids=range(7),
)
def test_a_warning_names_the_remarks_that_are_lost(old, new, lost):
    assert [warning.values["what"] for warning in loss_warnings(old, new)] == (
        [lost] if lost else []
    )


@pytest.mark.parametrize(
    ("origin", "title", "name", "keeps_text_layout", "expected", "warnings"),
    [
        (f"# a\n{YAML}", "", "a.YML", False, f"# a\n{YAML}", []),
        (f"# a\n{YAML}".replace("\n", "\r\n"), "", "a.yaml", False, None, []),
        (f"# a\n{YAML}", "", "a.txt", True, TEXT, ["not_kept"]),
        (f"{TEXT}# a\n", "", "a.txt", False, TEXT, ["not_kept"]),
        (f"{TEXT}# a\n", "", "a.txt", True, None, []),
        (f"Mine\n{TEXT}", "Mine", "a.txt", True, None, []),
        (f"{TEXT}# a\n", "New", "a.txt", True, None, ["no_words"]),
        (f"{YAML}note: a\n", "", "a.txt", False, TEXT, ["no_words"]),
        (f"{YAML}hint: a\n", "", "a.txt", False, TEXT, ["no_words"]),
        (f"{YAML}title: Old\n", "New", "a.yaml", False, f"{YAML}title: New\n", []),
    ],
    ids=range(10),
)
def test_saving_keeps_the_origin_where_it_can(
    origin, title, name, keeps_text_layout, expected, warnings
):
    level = replace(simlab.parse(origin), title=Text.plain(title))
    text, found = encode(level, Path(name), keeps_text_layout=keeps_text_layout)
    assert text == (expected or origin)
    assert [warning.key for warning in found] == [f"convert.{key}" for key in warnings]


def test_a_changed_text_file_keeps_its_comments():
    changed = TEXT.replace("2 0\n", "3 0\n")
    level = replace(simlab.parse(changed), origin=f"{TEXT}# a\n")
    assert encode(level, Path("a.txt"), keeps_text_layout=True) == (f"{changed}# a\n", ())


def test_an_ending_names_one_format():
    pairs = [("a.txt", TEXT), ("a.yml", YAML), ("a.csv", TEXT), ("a.txt", YAML), ("a.yml", TEXT)]
    assert [is_format_of(Path(name), text) for name, text in pairs] == [True] * 2 + [False] * 3


def test_nothing_is_saved_that_could_not_be_read_again(tmp_path, monkeypatch):
    monkeypatch.setattr("simlab.puzzles.writing.MAX_FILE_BYTES", len(TEXT))
    for name, words in [("a.yaml", "larger than the limit"), ("a.doc", "must end in")]:
        with pytest.raises(simlab.LevelError, match=words):
            simlab.save(LEVEL, tmp_path / name)
    simlab.save(LEVEL, tmp_path / "a.txt")
    assert [path.name for path in tmp_path.iterdir()] == ["a.txt"]
