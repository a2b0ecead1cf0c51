"""What the app keeps in the user's folder survives restarts, damage and a second window."""

import pytest

import simlab
from simlab.app.storage.progress import Progress
from simlab.app.storage.store import JsonStore


def win(user, detour=""):
    user.play([*detour, *simlab.solve(user.game.level).moves])
    user.settle()


def stored(home):
    return {path: path.read_bytes() for path in home.rglob("*.json")}


def test_the_app_resumes_where_it_was_left(user):
    user.start("over-the-wall", jumps=3).play(["R", "JD", "R"])
    user.press("z")
    user.start()
    assert "Over the wall" in user.text
    assert (user.game.history.moves, user.game.history.position) == (["R", "JD", "R"], 2)
    assert "2 jumps left" in user.text


def test_results_follow_the_content_and_help_is_marked(user, tmp_path):
    user.start("brakes").press("return")
    user.until("Alone they need")
    user.press("z", "down")
    simlab.save(user.game.level, tmp_path / "copy.txt")
    assert "Your best: 8 moves, with help" in user.start(tmp_path / "copy.txt").text
    win(user, "DU")
    user.start("brakes").press("l")
    user.until("10, best is 8")


@pytest.mark.parametrize(
    "content",
    [b"", b'{"format": 1, "mo', b"[]", b'{"format": 2}', b"\xff\x00", b"[" * 99999],
    ids=lambda content: repr(content[:16]),
)
def test_damaged_and_newer_files_are_kept(user, home, content):
    win(user.start("brakes"))
    user.leave()
    for path in stored(home):
        path.write_bytes(content)
    damaged = stored(home)
    win(user.start("brakes"))
    assert "Your best: 8" in user.start("brakes").text
    assert damaged.items() <= stored(home).items()


@pytest.mark.parametrize(
    "record", ['"level": 3', '"rules": {"speed": 1}', '"key": "../x", "moves": 5']
)
def test_a_bookmark_that_makes_no_sense_is_passed_over(user, home, record):
    user.start("brakes").leave()
    path = home / "bookmark.json"
    path.write_text(f"{path.read_text()[:-1]}, {record}}}")
    assert "Moves 0" in user.start().text


def test_a_folder_that_cannot_be_written_is_said_once_and_play_goes_on(user, home, monkeypatch):
    (home / "file").touch()
    monkeypatch.setenv("SIMLAB_HOME", str(home / "file" / "below"))
    win(user.start("brakes"))
    assert "cannot be written" in user.text
    user.press("r")
    assert "Your best: 8" in user.text


def test_two_windows_lose_no_result(home):
    level = simlab.load("brakes")
    first, second = Progress(JsonStore(home)), Progress(JsonStore(home))
    for progress, detour in ((first, 4), (second, 0), (first, 2)):
        moves = [simlab.Move.UP] * detour + list(simlab.solve(level).moves)
        progress.record(level, moves, was_helped=False, is_optimal=not detour)
    assert first.best(level).length == second.best(level).length == 8


def test_a_write_that_is_cut_short_leaves_the_old_record(home, monkeypatch):
    JsonStore(home).write("record", {"value": 1})

    def die(_):
        raise KeyboardInterrupt

    monkeypatch.setattr("os.fsync", die)
    with pytest.raises(KeyboardInterrupt):
        JsonStore(home).write("record", {"value": 2})
    assert JsonStore(home).read("record")["value"] == 1


def test_help_is_not_forgotten_over_a_restart(user):
    user.start("brakes").press("h", "h")
    user.until("Hint: Move")
    user.play([user.game.hint])
    user.start().play(simlab.solve(user.game.level, start=user.game.history.state).moves)
    user.until("You had help")


def test_the_window_comes_back_as_it_was_left(user):
    user.start(size=(900, 555)).press("f11")
    assert user.start(size=None).app.window.is_full_screen
    user.press("f11")
    assert user.start(size=None).app.window.native.size == (900, 555)
