"""Saving keeps what a file holds beside its level, or asks first."""

import errno
from dataclasses import replace
from textwrap import indent

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from oracle import levels
from support import TEXT, YAML

import simlab
from simlab.cli import main
from simlab.core.language import Text

ADD_A_PIT = ("e", "down", "space")
THEIRS = YAML.replace("| O     |", "| O   O |")
HEAD = "format: 1\nauthor: Frau\u00a0Müller  # by\u00a0hand\nschool: x\ntitle: Klasse\u00a07b\n"
ONE, TWO = (f"{maze}\n" for maze in simlab.parse(YAML).mazes)
ONE = ONE.replace("\n", "  # in maze\n", 1)
SIDE_BY_SIDE = "".join(
    f"{row}     {row}\n" for row in str(simlab.parse(YAML).mazes[0]).splitlines()
).replace("\n", "  # in maze\n", 1)
MAZES = {
    "list": f"mazes:\n  - |\n{indent(ONE, '    ')}  - |\n{indent(TWO, '    ')}",
    "one block": "mazes: |\n" + indent(f"\n{ONE}\nSecond\n{TWO}", "  "),
    "side by side": "mazes: |\n" + indent(SIDE_BY_SIDE, "  "),
    "shared item": "mazes:\n- |\n" + indent(f"{ONE}\n{TWO}", "  "),
    "dash alone": f"mazes:\n  -\n    |\n{indent(ONE, ' ' * 6)}  -\n    |\n{indent(TWO, ' ' * 6)}",
    "anchors": f"mazes: &m\n- &a |-\n{indent(ONE, '  ')}- !!str\n  |\n{indent(TWO, '  ')}",
}
RULES = [
    "rules: &r  # first\n  jumps: 1  # second\n",
    "rules:  # first\n  # second\n  jumps: 1\n  goal: move\n",
    "note: |\n  # No comment\nrules:\n  jumps: 1\n  # first\n  # second\n",
    "rules: &r {  # first\n  jumps: 1,  # second\n  goal: move}\n",
    "rules: ~  # first\n# second\n",
    "hint:\n  en: a  # first\n  de: |  # second\n    b\n",
]


@pytest.fixture
def path(tmp_path):
    (tmp_path / "mine.yaml").write_text(YAML)
    return tmp_path / "mine.yaml"


def save_elsewhere(user, path, content):
    path.write_bytes(content.encode())
    for _ in range(3):
        user.tick(0.3)


@pytest.mark.parametrize("layout", MAZES)
@settings(max_examples=40)
@given(levels(), st.sampled_from(RULES), st.sampled_from(["\n", "\r\n"]), st.integers(0, 2))
def test_any_layout_keeps_its_keys_and_comments(tmp_path_factory, layout, other, rules, end, keep):
    level = simlab.parse((HEAD + rules + MAZES[layout]).replace("\n", end))
    mazes = (level.mazes[:keep] + other.mazes)[:8]
    changes = {"jumps": other.jumps, "goal_rule": other.goal_rule, "hint": Text.plain("x" * keep)}
    level = replace(level, mazes=mazes, **changes)
    path = tmp_path_factory.getbasetemp() / "layout.yaml"
    assert (simlab.save(level, path), simlab.load(path)) == ((), level)
    text = path.read_bytes().decode()
    assert text.startswith(HEAD.replace("\n", end))
    assert all(comment in text for comment in ("# first", "# second", "# in maze"))


@pytest.mark.parametrize("layout", ["list", "one block", "dash alone", "anchors"])
def test_one_pit_changes_one_character(user, path, layout):
    text = HEAD + RULES[0] + MAZES[layout]
    path.write_bytes(text.encode())
    user.start(path).press(*ADD_A_PIT, "ctrl+s")
    pairs = zip(text, path.read_text("utf-8"), strict=True)
    assert [(old, new) for old, new in pairs if old != new] == [(" ", "O")]


def test_a_changed_line_keeps_the_no_break_space_in_its_comment(path):
    text = "\ufeffrules: {jumps: 1}  # für\u00a07b\n" + YAML
    simlab.save(replace(simlab.parse(text), jumps=2), path)
    assert path.read_text("utf-8") == text.replace("jumps: 1", "jumps: 2")


@pytest.mark.parametrize("null", ["~", "null"])
def test_null_means_empty_unless_it_is_quoted(path, null):
    level = simlab.parse(f"title: {null}\nrules: {null}\n{YAML}")
    assert level == simlab.parse(YAML)
    simlab.save(replace(level, title=Text.plain(null)), path)
    assert str(simlab.load(path).title) == null


@pytest.mark.parametrize(
    ("text", "name", "lost"),
    [
        (f"author: Eva\n{YAML}", "a.txt", "author"),
        (f"rules: {{speed: 1}}\n{YAML}", "a.txt", "speed"),
        (f"{YAML}# For 7b\n", "a.txt", "For 7b"),
        (YAML.replace("- |\n", "- |\n    Anton\n", 1), "a.txt", "Anton"),
        (f"# For 7b\n{TEXT}", "a.yaml", "For 7b"),
        (f"# For 7b\n{TEXT}", "a.txt", "For 7b"),
    ],
)
def test_save_names_what_is_not_kept(tmp_path, text, name, lost):
    (warning,) = simlab.save(simlab.parse(text), tmp_path / name)
    assert f"“{lost}”" in str(warning)


def test_a_file_may_end_with_an_empty_block(path):
    level = replace(simlab.parse(f"{YAML}note: |"), jumps=1)
    assert (simlab.save(level, path), simlab.load(path)) == ((), level)


def test_the_window_asks_once_before_a_comment_goes(user, tmp_path):
    (tmp_path / "mine.txt").write_text(f"# For 7b\n{TEXT}")
    user.start(tmp_path / "mine.txt").press("ctrl+shift+s")
    user.type(str(tmp_path / "new.yaml"))
    user.press("return")
    assert "For 7b" in user.text
    assert not (tmp_path / "new.yaml").exists()
    user.click("save")
    user.press(*ADD_A_PIT, "ctrl+s")
    assert simlab.load(tmp_path / "new.yaml") == user.document.level


def test_a_new_title_costs_a_text_file_no_comment(user, tmp_path):
    (path := tmp_path / "mine.txt").write_text(f"# For 7b\n{TEXT}")
    user.start(path).press(*ADD_A_PIT, "t")
    user.type("Mine")
    user.press("escape", "ctrl+s")
    user.click("save")
    assert path.read_text().startswith("# For 7b")
    assert (0, 1) in simlab.load(path).mazes[0].pits


def test_a_file_saved_twice_elsewhere_is_still_a_conflict(user, path):
    user.start(path).press(*ADD_A_PIT)
    mine = user.document.level
    save_elsewhere(user, path, THEIRS)
    save_elsewhere(user, path, THEIRS + "# Again\n")
    user.press("ctrl+s")
    user.assert_tidy()
    user.click("take_other")
    assert path.read_text() == THEIRS + "# Again\n"
    assert (user.document.level, user.document.is_unsaved) == (simlab.parse(THEIRS), False)
    user.press("z", "ctrl+s")
    assert (user.document.level, "“Again”" in user.text) == (mine, True)


def test_a_change_during_a_question_is_not_overwritten(user, path):
    user.start(path).press("e")
    save_elsewhere(user, path, THEIRS + "# Theirs\n")
    user.press("z", "ctrl+s")
    save_elsewhere(user, path, THEIRS + "title: Later\n")
    user.click("save")
    assert ("changed elsewhere" in user.text, "Later" in path.read_text()) == (True, True)


@pytest.mark.parametrize("content", [b"mazes: [", b"", b"%PDF-1.4", b"3\n1,1,4\n1\n3,3,2\n"])
@pytest.mark.parametrize("keys", [ADD_A_PIT, ()])
def test_an_unreadable_file_is_not_overwritten_without_a_question(user, path, content, keys):
    user.start(path).press(*keys)
    save_elsewhere(user, path, content.decode())
    user.press("ctrl+s")
    assert "can no longer be read" in user.text
    assert not user.app.stack.controls.named("take_other")
    user.press("return")
    assert path.read_bytes() == content
    assert simlab.load(path.with_name("mine (2).yaml")) == user.document.level


def test_a_failed_save_offers_save_as(user, path, monkeypatch):
    def refuse(*_):
        raise OSError(errno.EACCES, "Permission denied")

    user.start(path).press(*ADD_A_PIT, "ctrl+q")
    with monkeypatch.context() as patch:
        patch.setattr("simlab.app.session.document.write_atomically", refuse)
        user.click("save")
    user.click("save_as")
    user.type(str(path.with_name("other.yaml")))
    user.press("return")
    assert (0, 1) in simlab.load(path.with_name("other.yaml")).mazes[0].pits
    assert not user.app.is_running


def test_joining_levels_names_the_comments_that_stay_behind(path, capsys):
    (second := path.with_name("second.yaml")).write_text(f"{YAML}# For 7b\n")
    assert main(["convert", str(path), str(second), "-o", str(path.with_name("both.yaml"))]) == 0
    assert "For 7b" in capsys.readouterr().err
