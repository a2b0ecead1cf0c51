"""What the app makes of a text or a path, and which levels and lessons it goes on to."""

import pytest
from manual_jobs import BEST, BRAKES, DETOUR, game_after, manual_jobs, proved  # noqa: F401
from support import TEXT, YAML

import simlab
from simlab.answers.notation import Reading
from simlab.answers.reading import read_answer
from simlab.app.session.answers import level_or_answer, play_answer
from simlab.app.session.course import Course, gap_in_the_campaign
from simlab.app.session.document import Document
from simlab.app.session.lessons import LessonCursor
from simlab.app.session.level_sets import level_sets
from simlab.app.session.marking import Marking
from simlab.app.session.opening import Opened, recognise
from simlab.app.storage.progress import Progress
from simlab.app.storage.settings import Settings
from simlab.app.storage.store import JsonStore
from simlab.core.campaign import campaign_entries, entries, worksheet_entries
from simlab.core.context import SearchContext, Stopped
from simlab.core.errors import LevelError, MoveError
from simlab.core.folders import LEVELS

LEVEL = simlab.parse(TEXT)
BOTH = f"1: {BEST}\n2: RRDDR\n"
BRAKES_TEXT = (LEVELS / "brakes.yaml").read_text("utf-8")


def lesson(*words):
    return "format: 1\nlevel: brakes\nsteps:\n" + "".join(f"  - say: {word}\n" for word in words)


def fill(folder, files):
    folder.mkdir(exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text, "utf-8")
    return [folder / name for name in files]


@pytest.fixture
def course(home):
    return Course(Settings(JsonStore(home)))


@pytest.mark.parametrize(
    ("text", "current", "kind"),
    [
        ("DDRR", LEVEL, Reading),
        (TEXT, LEVEL, type(LEVEL)),
        (TEXT + "DDRR\n", LEVEL, Reading),
        (TEXT + "DDRR\n", BRAKES, type(LEVEL)),
        (YAML + "note: |\n  DDRR\n", LEVEL, type(LEVEL)),
    ],
    ids=["moves", "level", "printed above", "another level", "document"],
)
def test_a_text_is_a_level_or_an_answer(text, current, kind):
    assert type(level_or_answer(text, "a.txt", current)) is kind


@pytest.mark.parametrize(
    ("text", "error", "key"),
    [
        ("", LevelError, "file.empty"),
        ("hello world", LevelError, "file.unknown_form"),
        (TEXT[:20], LevelError, "bwinf.row_length"),
        ("format: 1\nDRD", LevelError, "yaml.syntax"),
        ("123\n312", LevelError, "file.unknown_form"),
        ("+---+\n| S \nDDR 7", LevelError, "drawing.alternate"),
        ("123", MoveError, "moves.digits"),
        ("D R q ? D\nD R q ? D", MoveError, "moves.unknown"),
    ],
)
def test_the_error_is_that_of_the_likelier_reading(text, error, key):
    with pytest.raises(error) as caught:
        level_or_answer(text, "a.txt", LEVEL)
    assert (caught.value.message.key, caught.value.source) == (key, "a.txt")


@pytest.mark.parametrize(
    ("letters", "is_known", "names_optimum", "played", "is_compared"),
    [
        (DETOUR, True, True, DETOUR, True),
        (DETOUR, True, False, DETOUR, False),
        (BEST + "UU", False, True, BEST, False),
        ("DRD", True, True, "DRD", False),
    ],
)
def test_an_answer_is_played_and_compared(letters, is_known, names_optimum, played, is_compared):
    game, reading = game_after(), read_answer(letters, BRAKES)
    plain = play_answer(game_after(), reading, names_optimum=False)
    if is_known:
        game.analysis.learn(proved(BEST))
    words = play_answer(game, reading, names_optimum=names_optimum)
    assert ("".join(game.history.moves), words != plain) == (played, is_compared)


@pytest.mark.parametrize(
    ("files", "name", "opened"),
    [
        ({}, "", Opened.OTHER_FOLDER),
        ({"a.yaml": YAML}, "", Opened.COURSE),
        ({"ann.txt": BEST}, "", Opened.HAND_INS),
        ({"a.yaml": YAML}, "a.yaml", Opened.LEVEL_OR_ANSWER),
        ({"a.yaml": lesson("A")}, "a.yaml", Opened.LESSON),
        ({"a.csv": f"name,answer\nAnn,{BEST}\nBob,{BEST}\n"}, "a.csv", Opened.HAND_INS),
    ],
)
def test_what_a_path_holds(tmp_path, files, name, opened):
    fill(tmp_path, files)
    assert recognise(tmp_path / name) is opened


def test_a_course_leads_on_past_broken_files(course, tmp_path):
    files = {"1.yaml": YAML, "2.yaml": lesson("A"), "3.yaml": "mazes: 3", "4.txt": TEXT}
    one, two, three, four, five = fill(tmp_path, {**files, "5.yaml": "mazes: 5"})
    assert (course.files(), course.after(one)) == ([], None)
    course.choose(tmp_path)
    assert course.levels() == [one, three, four, five]
    following = [course.after(path) for path in (one, two, four, five)]
    assert following == [(two, None), (four, three), (five, None), None]
    assert course.after(entries()[0].path) == (entries()[1].path, None)


def test_the_solved_end_of_the_path_leads_to_its_first_gap(home):
    progress, (first, *_, last) = Progress(JsonStore(home)), campaign_entries()
    assert gap_in_the_campaign(last.path, progress) is None
    progress.record(simlab.load(last.path), [], was_helped=True, is_optimal=False)
    assert gap_in_the_campaign(last.path, progress) == (first.path, None)
    assert gap_in_the_campaign(first.path, progress) is None


def test_the_likeliest_set_of_levels_comes_first(course, tmp_path):
    def sets(path):
        *found, plan = level_sets(path, course).items()
        assert plan == ("plan", [entry.path for entry in worksheet_entries()])
        return found

    this, chapter = ("this", [None]), [entry.path for entry in entries()[:3]]
    (one,) = fill(tmp_path, {"1.yaml": YAML})
    assert sets(one) == sets(None) == [this]
    (two,) = fill(tmp_path, {"2.yaml": YAML})
    assert sets(one) == [this, ("course", [one, two])]
    assert sets(chapter[1]) == [("chapter", chapter), this]
    course.choose(tmp_path)
    assert sets(one) == [("course", [one, two]), this]
    assert sets(chapter[1]) == [("chapter", chapter), this, ("course", [one, two])]


@pytest.mark.parametrize(
    ("answers", "asked", "chosen", "optima"),
    [("DDD", None, "this", [8]), (BOTH, None, "course", [8, 5]), (BOTH, "this", "this", [8])],
)
def test_hand_ins_are_marked_by_the_set_that_they_solve(
    home, course, tmp_path, answers, asked, chosen, optima
):
    first_steps = (LEVELS / "first-steps.yaml").read_text("utf-8")
    *levels, ann = fill(
        tmp_path, {"1.yaml": BRAKES_TEXT, "2.yaml": first_steps, "ann.txt": answers}
    )
    document = Document(JsonStore(home), simlab.load(levels[0]), levels[0])
    marking = Marking.of(ann, document, course)
    del marking.sets["plan"]
    name, table = marking.run(asked, SearchContext())
    assert (marking.path, name, len(table.rows)) == (tmp_path, chosen, 1)
    assert [task.best.length for task in table.tasks] == optima
    assert str(levels[0]) in [task.name for task in table.tasks]


@pytest.mark.parametrize("name", ["", "all.csv"])
def test_a_whole_class_is_marked_as_chosen_and_can_be_stopped(home, course, tmp_path, name):
    fill(tmp_path, {"all.csv": f"name,answer\nAnn,{BEST}\nBob,{BEST}\n"})
    marking, context = (
        Marking.of(tmp_path / name, Document(JsonStore(home), BRAKES), course),
        SearchContext(),
    )
    assert (marking.path, marking.run("this", context)[1].tasks[0].name) == (
        tmp_path / name,
        "Brakes",
    )
    context.cancel()
    with pytest.raises(Stopped):
        marking.run(None, context)


def test_the_cursor_steps_through_a_row_of_lessons(tmp_path):
    files = {"1.yaml": lesson("A", "B"), "2.yaml": lesson("C"), "3.yaml": lesson("D", "E")}
    cursor, seen = LessonCursor(fill(tmp_path, files)), []
    for steps in (0, 1, 1, 1, 1, -1, -1, -1):
        cursor.move(steps)
        seen.append(str(cursor.step.words))
        assert (cursor.is_first, cursor.is_last) == (seen[-1] == "A", seen[-1] == "E")
    assert ("".join(seen), cursor.problem) == ("ABCDEDCB", "")


def test_the_cursor_follows_a_lesson_that_is_being_written(tmp_path):
    cursor = LessonCursor(fill(tmp_path, {"1.yaml": lesson("A", "B")}))
    cursor.move(1)
    for text, words, problem in ((lesson(), "B", "1.yaml"), (lesson("New"), "New", "")):
        fill(tmp_path, {"1.yaml": text})
        assert [cursor.reload(9), cursor.reload(9)] == [False, True]
        assert (str(cursor.step.words), cursor.problem[:6]) == (words, problem)
