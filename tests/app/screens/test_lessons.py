"""Each lesson's claim is proved on its level, and each can be stepped through."""

import pytest
from exact import recorded
from oracle import shortest

import simlab
from simlab.labyrinth.search.observer import Phase
from simlab.puzzles.lessons import bundled_lessons, load_lesson

LESSONS = list(map(load_lesson, bundled_lessons()))
ONE_KEY, WALLS, WAITING, PITS, SAFE, FALLING, PAIRS, WAVES, STAR, RACE = LESSONS


def events(lesson, index):
    """For each move of a step, what happens to Anton and to Bea."""
    step, level = lesson.steps[index], lesson.steps[0].level
    state, found = simlab.replay(level, step.earlier), []
    for move in step.moves:
        found.append(
            " ".join(outcome.event.name.lower() for outcome in level.outcomes(state, move))
        )
        state = level.step(state, move)
    return found


def length(lesson, index):
    moves = lesson.steps[index].earlier + lesson.steps[index].moves
    assert lesson.steps[0].level.is_solved(simlab.replay(lesson.steps[0].level, moves))
    return len(moves)


def test_one_key_moves_two():
    assert events(ONE_KEY, 1) + events(ONE_KEY, 2) == ["step step"] * 3


def test_a_wall_holds_one_back():
    assert events(WALLS, 1) + events(WALLS, 2) == ["bump step", "step bump"]
    assert (length(WALLS, 3), length(WALLS, -1), shortest(WALLS.steps[0].level)[0]) == (5, 4, 4)


def test_the_goal_waits():
    assert events(WAITING, 2) == ["wait step"]


def test_a_pit_resets_only_the_one_who_falls():
    assert events(PITS, 2) == ["step fall"]
    assert simlab.replay(PITS.steps[0].level, PITS.steps[3].earlier).cells == ((2, 0), (0, 0))


def test_a_safe_step_for_anton_drops_bea():
    assert [step.shows_preview for step in SAFE.steps[1:3]] == [False, True]
    assert events(SAFE, 3) == ["step fall"]
    assert SAFE.steps[4].earlier == SAFE.steps[3].earlier
    assert "fall" not in " ".join(events(SAFE, 5) + events(SAFE, 6))


def test_falling_on_purpose_is_the_shortest_way():
    level, careful = FALLING.steps[0].level, FALLING.steps[4]
    assert length(FALLING, 4) == shortest(level, falls=False)[0] == 13
    assert not any("fall" in " ".join(events(FALLING, index)) for index in (2, 3, 4))
    assert length(FALLING, -1) == shortest(level)[0] == 10
    assert events(FALLING, 6) == ["step fall"]
    assert FALLING.steps[-1].beside == careful.earlier + careful.moves
    assert max(len(step.moves) for step in FALLING.steps) <= 5


def test_the_map_lessons_tell_the_truth():
    assert (events(PAIRS, 3), length(PAIRS, 4)) == (["step fall"], 4)
    for step in (*PAIRS.steps, *WAVES.steps, *STAR.steps):
        if step.leg and step.leg[1] > 10**9:
            states = recorded(step.level, step.map_view).states
            assert all(f" {states}" in words for _, words in step.words.versions)
    waves = recorded(WAVES.steps[0].level, "bidirectional")
    near = WAVES.steps[-2].leg[1]
    assert [max(waves.layer_sizes(p, near)) for p in (Phase.FORWARD, Phase.BACKWARD)] == [9, 8]
    assert (waves.meeting_depth, len(waves.route.moves)) == (10, 18)


def test_the_race_is_among_known_searches_and_each_leg_ends_at_a_finish():
    bet, first, second, _ = RACE.steps[1:]
    met = {step.map_view for lesson in (PAIRS, WAVES, STAR) for step in lesson.steps}
    assert set(bet.searches) == met - {"", "states"}
    counts = {name: recorded(bet.level, name).states for name in bet.searches}
    assert sorted(counts, key=counts.get) == ["astar", "bidirectional", "manhattan", "bfs"]
    assert (first.leg[1], second.leg[1]) == (counts["astar"], counts["bidirectional"])


def at_rest(user):
    """Let the search of a step run until it waits."""
    exploration = user.app.stack.top.exploration
    user.until(lambda: exploration.is_recorded and not exploration.is_busy)
    user.until(lambda: not exploration.is_playing, 0.5)
    user.tick()
    user.until(lambda: not exploration.is_busy)
    user.press("left shift")


def test_the_clicker_steps_a_search_and_the_queue_stays(user):
    user.start(size=(1024, 768)).press("f5", *"n" * 6, *["page down"] * 5)
    at_rest(user)
    user.press("page down")
    assert "first in the queue" not in user.text
    user.press("page down")
    assert "first in the queue" in user.text
    assert "2 states" in user.text and "Queue: 2 (3 | 3) 1 move (2 | 1) 2 moves" in user.text
    user.press("page up")
    assert "1 state " in user.text
    user.press(*["page down"] * 9)
    at_rest(user)
    assert "17 states" in user.text and "Queue: 4" in user.text


def test_two_waves_show_their_layers_beside_the_single_one(user):
    user.start(size=(1024, 768)).press("f5", *"n" * 8, "page up")
    at_rest(user)
    assert "395 411 = 2863 two waves" in user.text and "= 707" in user.text
    user.assert_tidy()


def test_the_bet_names_the_racers_and_gives_nothing_away(user):
    user.start().press("f5", *"n" * 9, "page down")
    for _ in range(8):
        user.tick(0.5)
    at_rest(user)
    assert "Breadth-first search 0 states Bidirectional BFS 0 states" in user.text
    assert "pruned" not in user.text


def test_a_search_without_until_runs_by_itself_as_released(user, tmp_path):
    (tmp_path / "a.yaml").write_text("level: tightrope\nsteps:\n  - {map: race, say: Go}\n")
    user.start(tmp_path / "a.yaml")
    at_rest(user)
    assert "pruned" in user.text and "247 states" in user.text


@pytest.mark.parametrize(("language", "tool"), [("en", "mouse"), ("de", "clicker")])
def test_the_whole_plan_by_mouse_or_clicker_alone(user, language, tool):
    user.start(size=(1024, 768)).app.settings.choose("language", language)
    if tool == "mouse":
        user.click("tools")
        user.click("lessons")
    else:
        user.press("f5")
    for lesson in LESSONS:
        for step in lesson.steps:
            user.settle()
            if step.leg:
                at_rest(user)
            assert dict(step.words.versions)[language] in user.text
            user.assert_tidy()
            user.click("next_step") if tool == "mouse" else user.press("page down")
    assert user.screen == "Play"


def test_the_class_takes_over_and_space_returns_to_the_question(user):
    user.start().press("f5", *"nnnn", *["space"] * 4, "left", "down")
    assert (user.game.history.moves, "Space returns" in user.text) == (["R", "L", "D"], True)
    user.press("space")
    assert (user.game.history.moves, "be avoided?" in user.text) == (["R"], True)
    assert user.app.stack.controls.named("move:0")


def test_the_lessons_go_on_where_they_were_left(user):
    user.start().press("f5", "n", "n", "escape", "f5")
    assert "Lesson 3 of 10" in user.text


def test_the_window_title_belongs_to_the_screen_on_top(user):
    user.start().press("f5")
    user.settle()
    assert user.app.window.native.title == "One key moves two - simlab"
