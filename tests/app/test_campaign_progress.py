"""The campaign's path: its totals, its last gap, and the extras after it."""

import pytest

import simlab
from simlab.app.storage.progress import Progress
from simlab.app.storage.store import JsonStore
from simlab.core.campaign import campaign_entries, entries, extra_entries

PATH = campaign_entries()
TOTAL = len(PATH)


def record(home, solved, *, was_helped=False):
    progress = Progress(JsonStore(home))
    for entry in solved:
        level = simlab.load(entry.path)
        progress.record(level, simlab.solve(level).moves, was_helped=was_helped, is_optimal=True)


def win(user, entry):
    user.start(entry.name).press("home")
    user.play(simlab.solve(user.game.level).moves)
    user.until(lambda: user.screen == "Win")
    user.tick()


def test_the_extras_follow_the_path():
    assert extra_entries()
    assert entries() == PATH + extra_entries()


def test_the_list_counts_the_path_alone_wherever_it_is_scrolled(user, home):
    record(home, [*PATH[:2], extra_entries()[0]])
    record(home, PATH[2:3], was_helped=True)
    for entry in (PATH[0], entries()[-1]):
        user.start(entry.name).press("l")
        user.until(f"Your path 2 / {TOTAL} 3 of {TOTAL} solved")
        user.assert_tidy()


@pytest.mark.parametrize("go_on", ["return", "n"])
def test_closing_the_last_gap_is_celebrated_once_and_leads_to_the_extras(user, home, go_on):
    record(home, PATH[:1], was_helped=True)
    record(home, PATH[2:])
    win(user, PATH[1])
    assert f"Path complete! {TOTAL - 1} of {TOTAL} stars" in user.text
    user.assert_tidy()
    user.press(go_on)
    assert (user.screen, user.document.entry) == ("Play", extra_entries()[0])
    win(user, PATH[0])
    assert "Path complete!" not in user.text


def test_the_end_of_the_path_leads_back_to_the_first_gap(user, home):
    record(home, [PATH[0], PATH[2]])
    win(user, PATH[-1])
    assert "Path complete!" not in user.text
    user.click("next_level")
    assert user.document.entry == PATH[1]


def test_skipping_the_last_level_leads_to_the_extras(user):
    user.start(PATH[-1].name).press("n")
    assert user.document.entry == extra_entries()[0]


def test_chapters_show_their_totals(user):
    user.start().play(simlab.solve(user.game.level).moves)
    user.start().press("l")
    user.until("1 / 3 1 of 3 solved Walls as brakes")
