"""A level's written hint comes first, and then the next move."""

import pytest

import simlab
from simlab.core.campaign import entries
from simlab.core.language import LANGUAGES

SMALL_CELLS = 100


def test_every_small_labyrinth_has_a_short_hint_in_both_languages():
    levels = {entry.name: simlab.load(entry.path) for entry in entries()}
    for name, level in levels.items():
        if level.kind == "labyrinth" and all(m.width * m.height < SMALL_CELLS for m in level.mazes):
            versions = dict(level.hint.versions)
            assert tuple(versions) == LANGUAGES, name
            assert max(map(len, versions.values())) <= 115, name


@pytest.mark.parametrize("ask", [lambda user: user.press("h"), lambda user: user.click("hint")])
def test_the_idea_comes_first_and_then_the_keys(user, ask):
    idea = str(user.start("brakes").game.level.hint)
    assert idea not in user.text
    ask(user)
    user.settle()
    assert idea in user.text
    assert (user.game.hint, "Hint: Move" in user.text) == (None, False)
    ask(user)
    user.until("Hint: Move")
    assert user.game.hint == simlab.solve(user.game.level).moves[0]


def test_the_idea_stays_in_sight_and_is_no_help(user):
    level = user.start("brakes").game.level
    first, *rest = simlab.solve(level).moves
    user.press("h")
    user.play([first])
    assert str(level.hint) in user.text
    user.play(rest)
    user.until("Perfect!")
    assert not user.game.history.was_helped


def test_a_level_without_a_written_hint_gives_the_key_at_once(user, tmp_path):
    simlab.save(simlab.load("brakes"), path := tmp_path / "plain.txt")
    user.start(path).press("h")
    user.until("Hint: Move")
    assert user.game.hint


def test_a_hint_about_pits_is_not_given_without_them(user):
    user.start("take-the-fall").press("g", "h")
    user.settle()
    assert user.game.hint
    assert "fall" not in user.text
