"""Each lesson's claim is proved on its level, and each can be stepped through."""

import pytest
from oracle import shortest

import simlab
from simlab.labyrinth.lessons import lessons

ONE_KEY, WALLS, WAITING, PITS, SAFE, FALLING = lessons()


def events(lesson, index):
    """For each move of a step, what happens to Anton and to Bea."""
    step, level = lesson.steps[index], lesson.level
    state, found = simlab.replay(level, step.earlier), []
    for move in step.moves:
        found.append(
            " ".join(outcome.event.name.lower() for outcome in level.outcomes(state, move))
        )
        state = level.step(state, move)
    return found


def length(lesson, index):
    moves = lesson.steps[index].earlier + lesson.steps[index].moves
    assert lesson.level.is_solved(simlab.replay(lesson.level, moves))
    return len(moves)


def test_one_key_moves_two():
    assert events(ONE_KEY, 1) + events(ONE_KEY, 2) == ["step step"] * 3


def test_a_wall_holds_one_back():
    assert events(WALLS, 1) + events(WALLS, 2) == ["bump step", "step bump"]
    assert (length(WALLS, -1), shortest(WALLS.level)[0]) == (5, 4)


def test_the_goal_waits():
    assert events(WAITING, 2) == ["wait step"]


def test_a_pit_resets_only_the_one_who_falls():
    assert events(PITS, 2) == ["step fall"]
    assert simlab.replay(PITS.level, PITS.steps[3].earlier).cells == ((2, 0), (0, 0))


def test_a_safe_step_for_anton_drops_bea():
    assert events(SAFE, 2) == ["step fall"]
    assert "fall" not in " ".join(events(SAFE, 3) + events(SAFE, 4))


def test_falling_on_purpose_is_the_shortest_way():
    assert length(FALLING, 1) == shortest(FALLING.level, falls=False)[0] == 13
    assert "fall" not in " ".join(events(FALLING, 1))
    assert length(FALLING, -1) == shortest(FALLING.level)[0] == 10
    assert events(FALLING, 3) == ["step fall"]


@pytest.mark.parametrize(("language", "key"), [("en", "space"), ("de", "page down")])
def test_stepping_through_all_lessons(user, language, key):
    user.start().app.settings.choose("language", language)
    user.press("f5")
    for lesson in lessons():
        for step in lesson.steps:
            user.settle()
            assert dict(step.words.versions)[language] in user.text
            user.assert_tidy()
            is_solved = user.game.history.is_solved
            user.press(key)
        assert is_solved
    assert user.screen == "Play"


def test_the_class_takes_over_and_the_script_goes_on(user):
    user.start().press("f5", "space", "down", "left")
    assert "Space returns" in user.text
    user.press("page up")
    assert user.game.history.moves == ["R"]
    user.press("up", "space")
    assert user.game.history.moves == ["R", "R", "D"]


def test_the_lessons_go_on_where_they_were_left(user):
    user.start().press("f5", "n", "n", "escape", "f5")
    assert "Lesson 3 of 6" in user.text


def test_the_window_title_belongs_to_the_screen_on_top(user):
    user.start().press("f5")
    user.settle()
    assert user.app.window.native.title == "One key moves two - simlab"
