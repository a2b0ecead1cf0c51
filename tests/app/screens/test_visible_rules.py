"""The goal rule, and a level's place on the path, can be seen."""

import pygame
import pytest
from support import run

import simlab
from simlab.core.campaign import campaign_entries, chapters, extra_entries


def corners_of_goal(user):
    """How light the first goal's top corners are."""
    x, y = user.document.level.mazes[0].goal
    spots = (user.at(0, x + across, y + 0.16) for across in (0.16, 0.84))
    return [user.app.frame.surface.get_at(tuple(map(int, spot))).grayscale().r for spot in spots]


@pytest.mark.parametrize(("rule", "is_chequered"), [("wait", False), ("move", True)])
def test_a_goal_that_does_not_hold_is_chequered_even_under_its_walker(user, rule, is_chequered):
    user.start("face-to-face", goal_rule=rule).settle()
    for moves in ("", "L"):
        user.play(moves)
        user.settle()
        left, right = corners_of_goal(user)
        assert (abs(left - right) > 80) == is_chequered
    assert user.game.history.state.cells[0] == simlab.load("face-to-face").mazes[0].goal


@pytest.mark.parametrize("rule", ["wait", "move"])
def test_the_distance_shows_only_where_the_goal_waits(user, rule):
    user.start("brakes", goal_rule=rule).settle()
    assert ("from goal" in user.text) == (rule == "wait")


def test_the_page_names_the_tile_and_no_flag(tmp_path):
    run("render", "in-step", "-o", str(tmp_path / "page.html"))
    page = (tmp_path / "page.html").read_text("utf-8")
    assert ("chequered tile" in page, "flag" in page) == (True, False)


def test_the_path_is_numbered_across_its_chapters(user):
    chapter = chapters()[1]
    entry = chapter.entries[0]
    user.start(entry.name).settle()
    title = user.document.title
    numbered = f"{campaign_entries().index(entry) + 1} {title}"
    assert title == str(simlab.load(entry.name).title)
    for _ in ("playing", "list"):
        assert numbered in user.text
        colour = user.app.settings.theme.chapters[1]
        assert pygame.mask.from_threshold(user.app.frame.surface, colour, (1, 1, 1)).count() > 100
        user.press("l")


def test_an_extra_has_no_number(user):
    user.start(extra_entries()[0].name).settle()
    texts = [words for words, _ in user.app.frame.texts]
    assert not any(words.isdigit() for words in texts)
