"""Each kind of record in the user's folder, without a window."""

import os
from dataclasses import replace

import pytest
from support import YAML, generated

import simlab
from simlab.app.storage.attempts import Attempt, read_attempts, write_attempts
from simlab.app.storage.bookmark import migrate_bookmark, read_bookmark, write_bookmark
from simlab.app.storage.drafts import Draft, find_orphan, new_draft_name, write_draft
from simlab.app.storage.error_log import log_error
from simlab.app.storage.generator_options import read_options, suggested_options, write_options
from simlab.app.storage.progress import Best, Progress, key_of
from simlab.app.storage.recent_levels import (
    add_recent_level,
    read_recent_levels,
    record_name,
    was_generated,
)
from simlab.app.storage.settings import Settings
from simlab.app.storage.store import JsonStore
from simlab.app.storage.watcher import FileWatcher
from simlab.core.campaign import campaign_entries
from simlab.core.folders import LEVELS
from simlab.core.generating import GeneratorStyle
from simlab.core.language import NO_TEXT, current_language, use_language
from simlab.core.moves import Move

LEVEL = simlab.parse(YAML)


@pytest.fixture
def store(home):
    yield JsonStore(home)
    use_language("en")


def test_records_are_grouped_removed_and_dated(store, home):
    for name in ("a/y", "a/x", "b/z"):
        store.write(name, {"value": name})
    assert [(name, record["value"]) for name, record in store.group("a")] == [
        ("a/x",) * 2,
        ("a/y",) * 2,
    ]
    os.utime(home / "a/y.json", (5, 5))
    store.remove("a/x")
    assert (store.read("a/x"), store.modified("a/x"), store.modified("a/y")) == (None, 0, 5)
    assert not store.has_failed


@pytest.mark.parametrize("content", ["{", "[]", '{"format": 2}'])
def test_a_record_goes_on_beside_a_file_that_cannot_be_read(store, home, content):
    (home / "a.json").write_text(content)
    store.write("a", {"value": 1})
    assert ((home / "a.json").read_text(), store.read("a")["value"]) == (content, 1)


def test_what_cannot_be_written_is_kept_until_it_can(store, home):
    (home / "a").touch()
    store.write("a/x", {"value": 1})
    store.write("a/y", {"value": 1})
    store.remove("a/y")
    assert (store.has_failed, list(store.group("a"))) == (True, [("a/x", {"value": 1})])
    (home / "a").unlink()
    store.write("a/x", {"value": 2})
    assert store.read("a/x")["value"] == 2


def test_attempts_come_back_unless_they_are_illegal(store):
    attempts = [Attempt((Move.DOWN,), 1, 0), Attempt((Move.RIGHT,))]
    write_attempts(store, LEVEL, attempts, 1)
    assert read_attempts(store, LEVEL) == (attempts, 1)
    for damaged in ((attempts, 2), ([Attempt((Move("JD"),))], 0)):
        write_attempts(store, LEVEL, *damaged)
        assert read_attempts(store, LEVEL) == ([Attempt()], 0)


def test_a_bookmark_holds_a_name_with_rules_or_a_whole_level(store):
    assert read_bookmark(store) is None
    write_bookmark(store, LEVEL, None, {})
    assert read_bookmark(store) == (LEVEL, None, {})
    write_bookmark(store, LEVEL, "brakes", {"jumps": 2})
    brakes = replace(simlab.load("brakes"), jumps=2, hint=NO_TEXT)
    assert read_bookmark(store) == (brakes, LEVELS / "brakes.yaml", {"jumps": 2})


def test_an_attempt_in_the_bookmark_is_moved_once_and_only_to_a_key(store):
    migrate_bookmark(store)
    for key, letters in ((key_of(LEVEL), "D"), (key_of(LEVEL), "R"), ("x", "R")):
        store.write("bookmark", {"key": key, "moves": letters, "position": 1, "first_helped": None})
        migrate_bookmark(store)
    assert read_attempts(store, LEVEL) == ([Attempt((Move.DOWN,), 1)], 0)
    assert store.read("attempts/x") is None


@pytest.mark.parametrize("path", [None, LEVELS / "mine.yaml"])
def test_a_draft_is_an_orphan_once_its_process_is_gone(store, path):
    draft = Draft(new_draft_name(), LEVEL, path, "# Text")
    write_draft(store, draft)
    assert find_orphan(store) is None
    record = store.read(draft.name)
    pid, birth = record["owner"]
    store.write(draft.name, {**record, "owner": [pid, birth - 9]})  # The number was used again.
    assert find_orphan(store) == draft


def test_errors_are_added_to_a_log_of_limited_size(home, monkeypatch):
    monkeypatch.setenv("SIMLAB_HOME", str(home / "new"))
    path = log_error(ValueError("x" * 300_000 + "first"))
    text = log_error(ValueError("second")).read_text()
    assert (path, text[:3]) == (home / "new" / "errors.log", "xxx")
    assert text.index("first") < text.index("ValueError: second") < 201_000


def test_an_error_that_cannot_be_logged_is_printed(home, monkeypatch, capsys):
    (home / "errors.log").mkdir()
    assert log_error(ValueError("lost")) is None
    assert "ValueError: lost" in capsys.readouterr().err


def test_generator_options_come_back_with_defaults_for_the_missing(store):
    mazes, sparse = (suggested_options("labyrinth", style) for style in GeneratorStyle)
    assert replace(read_options(store, "labyrinth"), seed=0) == replace(mazes, seed=0)
    write_options(store, replace(sparse, width=7), LEVEL)
    assert read_options(store, "labyrinth") == replace(sparse, width=7)
    store.write("preferences/generator-labyrinth", {"options": {"seed": "3", "speed": 1}})
    assert read_options(store, "labyrinth") == replace(mazes, seed=3)


def test_a_recent_level_remembers_that_it_was_generated(store):
    options, other = read_options(store, "labyrinth"), generated(0, (3, 3))
    assert not was_generated(store, LEVEL)
    write_options(store, options, LEVEL)
    add_recent_level(store, LEVEL)
    write_options(store, options, other)
    assert was_generated(store, LEVEL)


def test_the_ten_recent_levels_are_the_played_and_the_newest(store):
    levels = [generated(seed, (4, 4)) for seed in range(12)]
    write_attempts(store, levels[0], [Attempt()], 0)
    for level in (*levels, levels[5]):
        add_recent_level(store, level)
    kept = [record_name(levels[index]) for index in (5, 11, 10, 9, 8, 7, 6, 4, 3, 0)]
    assert [recent.name for recent in read_recent_levels(store)] == kept


def test_only_a_better_result_is_recorded(store, home):
    progress, folder = Progress(store), home / "progress" / key_of(LEVEL)
    store.write(f"progress/{key_of(LEVEL)}/damaged", {"length": "1"})
    assert progress.best(LEVEL) is None
    results = [(3, 1, 1), (9, 0, 0), (2, 1, 0), (5, 0, 0), (7, 0, 0), (5, 0, 1)]
    for length, was_helped, is_optimal in results:
        progress.record(LEVEL, [Move.DOWN] * length, was_helped=was_helped, is_optimal=is_optimal)
    assert progress.best(LEVEL) == Best(False, 5, False, "DDDDD")
    names = {"damaged", "3-helped-optimal", "9", "5", "5-optimal"}
    assert {path.stem for path in folder.iterdir()} == names


@pytest.mark.parametrize(
    ("was_helped", "is_unproved", "optimum", "earns"),
    [
        (False, True, 8, True),
        (False, False, None, True),
        (False, True, 7, False),
        (True, False, 8, False),
    ],
)
def test_a_star_is_for_an_optimum_without_help(was_helped, is_unproved, optimum, earns):
    assert Best(was_helped, 8, is_unproved, "").earns_star(optimum) == earns


def test_progress_along_the_path(store):
    progress, entries = Progress(store), campaign_entries()
    for entry in (entries[0], entries[2]):
        moves = [Move.DOWN] * entries[0].optimum
        progress.record(simlab.load(entry.path), moves, was_helped=False, is_optimal=False)
    assert (progress.first_unsolved(), progress.campaign_stars()) == (entries[1], 1)
    assert not progress.is_campaign_complete()


def test_choices_are_stored_and_unknown_ones_passed_over(store):
    settings = Settings(store)
    assert (settings.is_still, current_language()) == (False, "en")
    for name, value in (("motion", "reduced"), ("language", "de"), ("sound", "loud")):
        settings.choose(name, value)
    assert (settings.is_still, current_language()) == (True, "de")
    use_language("en")
    again = Settings(store)
    assert (again.is_still, again.values["sound"], current_language()) == (True, "on", "de")
    assert again.get("motion", False) is False


def test_an_aid_is_switched_on_and_off(store):
    settings = Settings(store)
    for aid in "aba":
        settings.toggle(aid)
    assert settings.aids == {"b"}


def test_the_recent_files_are_the_last_ten_that_exist(store, tmp_path):
    settings, paths = Settings(store), [tmp_path / str(number) for number in range(12)]
    settings.set("recent", ["", 3])
    settings.add_recent(paths[0])
    assert settings.get("recent", [""]) == [str(paths[0])]
    for path in (*paths, paths[5]):
        path.touch()
        settings.add_recent(path)
    paths[9].unlink()
    assert [int(path.name) for path in settings.recent] == [5, 11, 10, 8, 7, 6, 4, 3, 2]


def test_a_change_is_reported_once_when_it_has_settled(tmp_path):
    (path := tmp_path / "file").touch()
    watcher = FileWatcher(path)
    assert not watcher.has_changed(9)
    path.write_text("new")
    assert [watcher.has_changed(0.2) for _ in range(6)] == [False, False, False, True, False, False]
