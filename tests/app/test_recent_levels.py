"""Generated and pasted levels can be opened again from the level list."""

import json

import pytest
from support import TEXT, YAML, generated

from simlab.labyrinth.document import write_document


def cards(user):
    return [c.name for c in user.app.stack.controls.all if "recent-levels/" in c.name]


def generate_by(user, key):
    before = user.document
    user.press(*key)
    user.until(lambda: user.document is not before)
    user.tick()
    return user.game.level


@pytest.mark.parametrize("beside", ["first-steps", "swap"])
def test_a_generated_level_reopens_with_its_attempt_and_leads_to_another(user, beside):
    first = generate_by(user.start(beside), ["ctrl+g", "return"])
    user.play("RD" if beside == "first-steps" else "RL")
    moves = list(user.game.history.moves)
    second = generate_by(user, "n")
    user.start().press("l")
    assert user.app.stack.top.focus == cards(user)[0]
    user.until(lambda: user.text.count("Not solved yet") == 2)
    user.assert_tidy()
    user.click(cards(user)[1])
    assert (user.game.level, user.game.history.moves) == (first, moves)
    assert generate_by(user, "n") not in (first, second)


def test_a_pasted_level_is_listed_once_and_n_leads_to_the_list(user):
    user.start().paste(TEXT)
    user.play("D")
    user.paste(write_document(generated(0, (4, 4))))
    user.paste(YAML)  # The first one again, in the other format.
    user.start().press("l")
    assert len(cards(user)) == 2
    user.click(cards(user)[0])
    assert user.game.history.position == 1
    user.press("n")
    assert user.screen == "LevelList"


def test_only_the_newest_are_kept(user, home):
    texts = [write_document(generated(seed, (4, 4))) for seed in range(12)]
    user.start()
    for text in texts:
        user.paste(text)
    records = [json.loads(path.read_text()) for path in (home / "recent-levels").iterdir()]
    assert {(r["format"], r["text"]) for r in records} == {(1, text) for text in texts[2:]}


def test_a_damaged_record_gets_a_message(user, home):
    (home / "recent-levels").mkdir()
    (home / "recent-levels/a.json").write_text('{"format": 1, "serial": 1, "text": "mazes: 3"}')
    (home / "recent-levels/b.json").write_text('{"format": 1, "serial": null}')
    user.start().press("l")
    (card,) = cards(user)
    user.click(card)
    assert user.screen == "Question"


def test_a_played_level_outlasts_unplayed_ones(user):
    user.start().paste(TEXT)
    user.play("D")
    for seed in range(11):
        user.paste(write_document(generated(seed, (4, 4))))
    user.press("l")
    user.click(cards(user)[-1])
    assert user.game.history.moves == ["D"]
