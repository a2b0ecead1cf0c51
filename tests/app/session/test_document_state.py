"""A document without a window: its edits, its file, its attempts and what is stored of it."""

from dataclasses import replace

import pytest
from support import TEXT, YAML

import simlab
from simlab.app.session.autosave import Autosave
from simlab.app.session.document import Document
from simlab.app.session.edits import EditHistory
from simlab.app.storage.attempts import Attempt, read_attempts, write_attempts
from simlab.app.storage.store import JsonStore
from simlab.core.folders import LEVELS
from simlab.core.language import Text
from simlab.core.moves import Move

LEVEL = simlab.parse(YAML)
OTHER = YAML.replace("| O     |", "|       |")
"""The same level with a pit less."""
COMMENTED = "# Mine\n" + YAML
PICTURE = b"\x89PNG\r\n\x1a\n" + bytes(20)
"""It cannot even be read as text."""


@pytest.fixture
def store(home):
    return JsonStore(home)


@pytest.fixture
def path(tmp_path):
    (tmp_path / "mine.yaml").write_bytes(YAML.encode())
    return tmp_path / "mine.yaml"


@pytest.fixture
def document(store, path):
    return Document(store, simlab.load(path), path)


def edit(document, jumps=1):
    document.edits.change(replace(document.level, jumps=jumps))


def play(document, letters):
    for letter in letters:
        document.attempt.play(Move(letter))


def jumps_of(edits):
    return [version.jumps for version in edits.versions]


def test_a_gesture_is_one_edit_and_a_new_edit_ends_the_redoing():
    edits = EditHistory(LEVEL)
    for jumps in (0, 1, 2):
        edits.change(replace(LEVEL, jumps=jumps), since=LEVEL)
    edits.change(replace(LEVEL, jumps=3))
    assert (jumps_of(edits), edits.peek(1), edits.peek(-2), edits.peek(-3)) == (
        [0, 2, 3],
        None,
        LEVEL,
        None,
    )
    edits.step(-2)
    edits.change(replace(LEVEL, jumps=4))
    edits.change(replace(LEVEL, jumps=4))
    assert jumps_of(edits) == [0, 4]


@pytest.mark.parametrize(("limit", "value"), [("_MOST_VERSIONS", 2), ("_MOST_CELLS", 24)])
def test_the_oldest_versions_are_forgotten(monkeypatch, limit, value):
    monkeypatch.setattr(f"simlab.app.session.edits.{limit}", value)
    edits = EditHistory(LEVEL)
    for jumps in (1, 2, 3):
        edits.change(replace(LEVEL, jumps=jumps))
    assert (jumps_of(edits), edits.level.jumps) == ([2, 3], 3)


def test_the_title_and_the_heading(store, document):
    assert (document.heading, Document(store, LEVEL).title) == ("mine.yaml", "Untitled level")
    document.edits.change(replace(LEVEL, title=Text.plain("Mine")))
    document.variant = simlab.parse(OTHER)
    assert (document.title, document.shown) == ("Mine, without pits", document.variant)
    assert document.heading != document.title


def test_a_bundled_level_has_an_entry_and_no_file_of_its_own(store, document, path):
    bundled = Document(store, simlab.load("brakes"), LEVELS / "brakes.yaml")
    assert (bundled.entry.name, bundled.own_path, bundled.can_save_in_place) == (
        "brakes",
        None,
        False,
    )
    assert (document.entry, document.own_path) == (None, path)
    bundled.look_for_file()
    assert not (bundled.has_file_changed(9) or bundled.is_unsaved)


@pytest.mark.parametrize(
    ("name", "text", "rules", "can"),
    [
        ("a.yaml", YAML, None, True),
        ("a.txt", TEXT, None, True),
        ("a.txt", YAML, None, False),
        ("a.yaml", YAML, {"jumps": 1}, False),
        ("a.TXT", "", None, True),
        ("a.dat", "", None, False),
    ],
)
def test_saving_in_place_converts_nothing_and_adds_no_rules(
    store, tmp_path, name, text, rules, can
):
    document = Document(store, replace(LEVEL, origin=text), tmp_path / name, rules)
    assert document.can_save_in_place == can
    assert document.draft.path == (None if rules else tmp_path / name)


@pytest.mark.parametrize(
    ("content", "has_conflict"),
    [(YAML.encode(), False), (None, False), (OTHER.encode(), True), (b"", True), (PICTURE, True)],
    ids=["same", "gone", "other", "empty", "picture"],
)
def test_anything_but_the_known_text_is_a_conflict(document, path, content, has_conflict):
    path.unlink()
    if content is not None:
        path.write_bytes(content)
    assert document.has_conflict() == has_conflict


@pytest.mark.parametrize(
    "content",
    [b"mazes: 3", PICTURE, (LEVELS / "swap.yaml").read_bytes()],
    ids=["broken", "picture", "other puzzle"],
)
def test_an_unreadable_file_is_a_problem_and_stays_a_conflict(document, path, content):
    path.write_bytes(content)
    assert document.read_file().level is None
    assert (document.reload(), document.level, document.is_unsaved) == (None, LEVEL, False)
    assert document.problem.startswith("mine.yaml")
    assert document.has_conflict()


@pytest.mark.parametrize(
    ("is_edited", "text", "over_edits", "told", "jumps", "has_conflict"),
    [
        (False, YAML, False, None, 0, False),
        (False, COMMENTED, False, None, 0, False),
        (False, OTHER, False, "open.reloaded", 0, False),
        (False, None, False, "open.deleted", 0, False),
        (True, COMMENTED, False, None, 1, False),
        (True, YAML + "rules: {jumps: 1}\n", False, None, 1, False),
        (True, OTHER, False, "open.diverged", 1, True),
        (True, OTHER, True, "open.reloaded", 0, False),
        (True, COMMENTED, True, "open.reloaded", 0, False),
    ],
    ids=lambda value: str(value)[:13],
)
def test_a_change_on_disk(document, path, is_edited, text, over_edits, told, jumps, has_conflict):
    if is_edited:
        edit(document)
    document.variant = LEVEL
    path.write_bytes(text.encode()) if text else path.unlink()
    message = document.reload(over_edits=over_edits)
    assert (message and message.key, document.level.jumps) == (told, jumps)
    assert document.has_conflict() == has_conflict
    assert document.is_unsaved == (not text or document.level != simlab.parse(text))
    assert document.level.origin == (YAML if has_conflict or not text else text)
    is_reloaded = told == "open.reloaded"
    assert (document.reloaded is document.level, document.variant is None) == (is_reloaded,) * 2


def test_edits_that_arrive_at_what_is_on_disk_are_not_unsaved(document, path):
    edit(document)
    path.write_bytes(OTHER.encode())
    document.reload()
    document.edits.change(simlab.parse(OTHER))
    assert not document.is_unsaved


def test_a_comment_reaches_only_the_versions_of_its_own_text(document, path):
    for text in (OTHER, "# Mine\n" + OTHER):
        path.write_bytes(text.encode())
        document.reload()
    assert [version.origin for version in document.edits.versions] == [YAML, text]
    assert document.reloaded is document.level
    document.edits.step(-1)
    assert (len(document.encode(path)[1]), document.encode(path.with_stem("new"))[1]) == (1, ())


def test_an_agreed_loss_is_not_asked_about_again(store, path):
    document = Document(store, simlab.parse(COMMENTED), path, {"jumps": 0})
    target = path.with_suffix(".txt")
    text, warnings = document.encode(target)
    document.write(target, text)
    assert (len(warnings), document.encode(target), target.read_text()) == (1, (text, ()), text)
    assert (document.path, document.rules, document.has_conflict()) == (target, {}, False)


def test_a_warning_about_the_format_is_given_in_place_too(store, tmp_path):
    document = Document(store, simlab.parse(TEXT), tmp_path / "a.txt")
    document.edits.change(replace(document.level, note=Text.plain("Note")))
    assert [warning.key for warning in document.encode(document.path)[1]] == ["convert.no_words"]


def test_saving_the_same_text_leaves_the_file_alone(document, path):
    inode = path.stat().st_ino
    document.write(path, YAML)
    assert path.stat().st_ino == inode


def test_a_deleted_file_is_noticed(document, path):
    document.look_for_file()
    assert not (document.is_unsaved or document.has_file_changed(9))
    path.unlink()
    document.look_for_file()
    assert (document.is_unsaved, document.problem) == (True, "")
    assert [document.has_file_changed(9), document.has_file_changed(9)] == [False, True]


def test_a_recovered_draft_is_unsaved_and_knows_what_it_began_from(store, document, path):
    edit(document)
    recovered = Document.recover(store, document.draft)
    assert (recovered.draft, recovered.is_unsaved) == (document.draft, True)
    assert (recovered.reload(), recovered.level.jumps) == (None, 1)


def test_each_version_keeps_its_own_attempt(document):
    play(document, "DR")
    edit(document)
    assert document.attempt.moves == []
    document.edits.step(-1)
    assert document.attempt.moves == ["D", "R"]


def test_attempts_are_written_only_when_they_change(store, document, monkeypatch):
    written = []
    monkeypatch.setattr(store, "write", lambda name, record: written.append(record))
    for letters in ("", "D", ""):
        document.attempt.seek(9)
        play(document, letters)
        document.store_attempts()
    assert len(written) == 1


@pytest.mark.parametrize(
    ("position", "helped", "then"), [(2, 1, ("D", 0)), (3, 1, ("DRR", 3)), (2, None, ("DRR", 2))]
)
def test_coming_back_shows_no_help_that_was_not_seen(store, document, position, helped, then):
    write_attempts(store, LEVEL, [Attempt(tuple(map(Move, "DRR")), position, helped)], 0)
    assert ("".join(document.attempt.moves), document.attempt.position) == then


def test_the_test_run_is_carried_over_an_edit_once(document):
    play(document, "DR")
    for jumps in (1, 2):
        document.begin_editing()
        edit(document, jumps)
    document.finish_editing()
    assert document.attempt.current == (("D", "R"), 2, None)
    edit(document, 3)
    document.finish_editing()
    assert document.attempt.moves == []


def test_no_test_run_leaves_the_edited_level_its_attempt(store, document):
    attempt = Attempt((Move.DOWN,), 1)
    write_attempts(store, replace(LEVEL, jumps=1), [attempt], 0)
    document.begin_editing()
    edit(document)
    document.finish_editing()
    assert document.attempt.current == attempt


def test_editing_leaves_the_variant_and_changes_no_attempt_by_itself(document):
    play(document, "DR")
    document.attempt.seek(1)
    document.begin_editing()
    document.attempt.seek(2)
    document.variant = simlab.parse(OTHER)
    document.begin_editing()
    document.finish_editing()
    assert (document.variant, document.attempt.position) == (None, 2)


def test_a_draft_is_stored_for_as_long_as_there_are_unsaved_edits(store, document):
    autosave = Autosave(store, document)

    def has_draft():
        autosave.update(0, is_busy=True)
        return store.read(document.draft_name) is not None

    edit(document)
    assert has_draft()
    document.edits.step(-1)
    assert not has_draft()
    edit(document, 2)
    autosave.flush()
    assert "jumps: 2" in store.read(document.draft_name)["text"]
    edit(document, 3)
    autosave.discard_draft()
    assert not has_draft()


def test_attempts_are_stored_at_intervals_while_the_window_is_idle(store, document):
    autosave, stored = Autosave(store, document), []
    for seconds, is_busy in ((1, False), (2, True), (0, False), (1, False), (2, False)):
        play(document, "D")
        autosave.update(seconds, is_busy=is_busy)
        stored.append(read_attempts(store, LEVEL)[0][0].position)
    play(document, "D")
    autosave.flush()
    assert [*stored, read_attempts(store, LEVEL)[0][0].position] == [0, 0, 3, 3, 5, 6]


def test_the_bookmark_is_written_when_the_path_changes(store, path):
    document = Document(store, LEVEL)
    autosave = Autosave(store, document)

    def written():
        store.remove("bookmark")
        autosave.update(9, is_busy=False)
        return (store.read("bookmark") or {}).get("level", "nothing")

    assert [written(), written()] == [None, "nothing"]
    document.write(path, YAML)
    assert [written(), written()] == [str(path), "nothing"]
    Autosave(store, Document(store, LEVEL, LEVELS / "brakes.yaml")).flush()
    assert store.read("bookmark")["level"] == "brakes"
