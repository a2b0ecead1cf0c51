"""What each command prints, writes and returns, called in this process."""

import errno
import io
import json
import os
import re
import sys
import threading
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest
from support import BEST, TEXT, YAML

import simlab
from simlab.cli import main, terminal
from simlab.core.context import SearchContext, Stopped
from simlab.core.folders import LEVELS
from simlab.core.jobs import Job
from simlab.core.results import Options, Result, Status, Stop
from simlab.puzzles import PUZZLES

TIMED_OUT = Result(stopped_by=Stop.TIME)
CANCELLED = Result(stopped_by=Stop.CANCELLED)


@pytest.fixture
def puzzle(monkeypatch):
    """Replace some of the labyrinths' functions."""

    def puzzle(**functions):
        monkeypatch.setitem(PUZZLES, "labyrinth", replace(PUZZLES["labyrinth"], **functions))

    return puzzle


def raising(error):
    def fail(*_):
        raise error

    return fail


@pytest.mark.parametrize(
    ("line", "status", "out", "err"),
    [
        ("--version", 0, f"simlab {simlab.__version__}", ""),
        ("--help", 0, "  levels    List the bundled", ""),
        ("levels --help", 0, "usage: simlab levels", ""),
        ("solve brakes", 0, f" s)\n{BEST}\n", ""),
        ("solve odd.txt", 0, "odd.txt: 6 moves, proved", "warning: odd.txt, line 16"),
        ("solve good.txt closed.txt", 1, "closed.txt: No solution", ""),
        ("solve absent closed.txt", 2, "closed.txt: No solution", "error: absent: There is no"),
        ("solve closed.txt --jumps 9", 0, "JR", ""),
        ("solve brakes --time-limit 9,5 --memory-limit 500 --count", 0, "only optimal", ""),
        ("solve rally.txt", 0, "3 moves", ""),
        ("solve rally.txt --count", 0, "3 moves", "do not apply"),
        ("check good.txt", 0, "good.txt is a valid level.\n6 moves, proved shortest.\n", ""),
        ("check closed.txt", 1, "No solution", ""),
        ("check course", 0, "3.yaml is a valid lesson of 1 step", "colour"),
        ("check brakes D R D R U R D D", 0, "solve the level.\nThat is optimal.\n", ""),
        ("check brakes @best.txt", 0, "That is optimal.", ""),
        ("check brakes DR", 1, "not solved.\nAnton ended at (1, 1)", ""),
        ("check brakes sdsdwdss --notation wasd", 0, "optimal", ""),
        ("check brakes sdsdwdss", 0, "optimal", "Use --notation"),
        (f"check brakes Moves: 9, {BEST}", 0, "optimal", "states a length of 9"),
        ("check brakes DRDRUR D2 (easy)", 0, "optimal", "note: The moves are from"),
        ("convert brakes -o a.txt", 0, "", "no place for a title, note or hint"),
        ("convert good.txt remark.yaml -o a.yaml", 0, "", "of remark.yaml: “Mine”"),
        ("convert good.txt jump.yaml -o a.yaml", 0, "", "jump.yaml has other rules"),
        ("convert good.txt good.txt -o a.yaml", 0, "", ""),
        ("render closed.txt -o a.svg --solution", 1, "", "closed.txt: No solution"),
        ("render closed.txt -o a.dot", 1, "", "closed.txt: No solution"),
        ("render closed.txt -o a.svg", 0, "", ""),
        ("render closed.txt -o a.svg --map", 1, "", "closed.txt: No solution"),
        ("render closed.txt -o a.svg --map bfs", 1, "", "closed.txt: No solution"),
        ("render brakes -o a.svg --moves DJR", 0, "", "brakes: Move 2 (JR) is not allowed"),
        ("render brakes -o a.html", 0, "", ""),
        ("render one.txt -o a.svg --map --jumps 1 --time-limit 9", 0, "", ""),
    ],
)
def test_what_a_command_says(cli, line, status, out, err):
    Path("jump.yaml").write_text(YAML + "rules: {jumps: 1}\n")
    done = cli(line)
    assert (done.status, bool(done.out), bool(done.err)) == (status, bool(out), bool(err))
    assert out in done.out and err in done.err


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("Slove good.txt", "did you mean “simlab solve"),
        ("good.txt --json", "did you mean “simlab solve"),
        ("absent", "absent: There is no such file"),
        ("solve", "required: LEVEL"),
        *((f"solve brakes --time-limit {n}", "above 0") for n in ("0", "inf", "soon")),
        ("solve brakes --jumps 10", "invalid choice"),
        ("solve rally.txt --jumps 1", "error: rally.txt: "),
        ("solve class", "class: This is a folder"),
        ("check absent", "absent: There is no such file"),
        ("check brakes best.txt", "write @best.txt"),
        ("check brakes --json", "need answers as @FILE"),
        ("check brakes @best.txt DR -o a.csv", "need answers as @FILE"),
        ("check brakes @best.txt -o a.txt", "must end in one of .csv"),
        ("check brakes @list.csv -o list.csv", "is the file being read"),
        ("check good.txt @good.t?t", "No answer files"),
        ("check course @absent", "absent: There is no such file"),
        ("convert good.txt -o good.txt", "is the file being read"),
        ("convert good.txt -o absent/a.txt", "cannot be written: the folder does not exist"),
        ("convert good.txt rally.txt -o a.txt", "Only labyrinths"),
        ("convert rally.txt good.txt -o a.txt", "Only labyrinths"),
        ("convert good.txt --goal-rule move -o a.txt", "cannot hold the goal rule"),
        ("render brakes -o a.txt", "must end in"),
        ("render brakes -o a.pdf --map", "must end in one of .png, .svg."),
        ("render brakes good.txt -o a.svg --map", "exactly one level"),
        ("render rally.txt -o a.svg --map", "exactly one level"),
        ("render brakes -o a.html --solution", "shows no moves"),
        ("render brakes -o a.html --moves D", "shows no moves"),
        ("generate -o a.yaml --size big", "expected a size"),
        ("generate -o a.yaml --pits 1.5", "from 0 to 1"),
        ("generate -o a.yaml --puzzle rally --style maze", "--style does not apply to this puzzle"),
        ("generate -o a.yaml --teleporters 1", "--teleporters does not apply to this puzzle"),
        ("generate -o a.yaml --style sparse --loops 0", "--loops does not apply to this style"),
        ("generate -o a.doc", "must end in"),
        ("generate -o a.txt --goal-rule move", "cannot hold the goal rule"),
    ],
)
def test_bad_input_is_refused_before_any_work(cli, puzzle, line, words):
    puzzle(generate=raising(AssertionError))
    done = cli(line)
    assert (done.status, done.out, list(Path().glob("a.*"))) == (2, "", [])
    assert words in done.err


def test_a_bundled_level_is_never_the_output(cli, monkeypatch):
    monkeypatch.setattr("simlab.core.folders.LEVELS", Path("course").resolve())
    assert "never changed" in cli("convert good.txt -o course/1.txt").err


def test_messages_follow_the_system_and_fit_any_code_page(cli, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "de")
    monkeypatch.setattr(sys, "stdout", io.TextIOWrapper(written := io.BytesIO(), "ascii"))
    assert cli("check brakes DR").status == 1
    assert b"2 Z?gen" in written.getvalue()


@pytest.mark.parametrize(
    ("line", "level", "rules"),
    [
        ("", None, {}),
        ("solved --jumps 0", "solved", {"jumps": 0}),
        ("brakes --goal-rule move", "brakes", {"goal_rule": "move"}),
    ],
)
def test_the_window_gets_the_level_and_the_rules_even_of_a_broken_file(
    cli, monkeypatch, line, level, rules
):
    Path("solved").write_text("broken")
    calls = []
    launch = SimpleNamespace(launch=lambda *arguments: calls.append(arguments[:2]))
    monkeypatch.setitem(sys.modules, "simlab.app.launch", launch)
    assert (cli(line).status, calls) == (0, [(level, rules)])


def test_ctrl_c_and_a_closed_pipe_have_their_statuses(cli, monkeypatch):
    def status_after(error):
        monkeypatch.setattr("simlab.cli.solve.run", raising(error))
        monkeypatch.setattr(sys, "stdout", SimpleNamespace(flush=lambda: None, fileno=lambda: 1))
        monkeypatch.setattr(sys, "stderr", None)
        silenced = []
        with monkeypatch.context() as patch:
            patch.setattr(
                os, "dup2", lambda null, stream: (os.close(null), silenced.append(stream))
            )
            return main(["solve", "brakes"]), silenced

    assert status_after(KeyboardInterrupt) == (130, [])
    assert status_after(OSError(errno.EPIPE, "")) == (141, [1])
    with pytest.raises(PermissionError):
        status_after(OSError(errno.EACCES, ""))


def test_levels_lists_the_path_and_the_extras(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "200")
    rows = [re.split(r"\s{2,}", line.strip()) for line in cli("levels").lines]
    assert rows[0] == ["Name", "Title", "Chapter", "Optimum"]
    assert rows[2] == ["brakes", "Brakes", "Walls as brakes", "8"]
    assert rows[-1][2].startswith("Extra: ")
    assert len(rows) == 1 + len(list(LEVELS.glob("*.yaml")))


def test_solve_prints_json_for_patterns_and_folders(cli):
    done = cli("solve --json cl*.txt course brakes")
    closed, *others, brakes = map(json.loads, done.lines)
    assert [Path(record["level"]).name for record in others] == ["1.txt", "2.txt"]
    assert (closed["moves"], closed["lower_bound"], "Bea" in closed["reason"]) == (None, None, True)
    assert brakes | {"states": 0, "seconds": 0} == {
        "level": "brakes",
        "status": "optimal",
        "length": 8,
        "moves": BEST,
        "lower_bound": 8,
        "states": 0,
        "seconds": 0,
        "warnings": [],
    }


@pytest.mark.parametrize(
    ("flags", "options"),
    [
        ("", Options()),
        ("--algorithm bfs --count", Options(algorithm="bfs", count=True)),
        ("--heuristic manhattan", Options(algorithm="astar", heuristic="manhattan")),
    ],
)
def test_solve_hands_its_options_to_the_search(cli, puzzle, flags, options):
    asked = []
    puzzle(solve=lambda level, state, given, context: asked.append(given) or TIMED_OUT)
    done = cli(f"solve brakes --json {flags}")
    record = json.loads(done.out)
    assert (done.status, asked, record["stopped_by"]) == (3, [options], "time")
    assert ("count" in record) == options.count


@pytest.mark.parametrize(("digits", "is_repeated"), [(15, False), (16, True), (5000, True)])
def test_a_rounded_count_is_also_given_exactly(cli, puzzle, digits, is_repeated):
    sys.set_int_max_str_digits(sys.int_info.default_max_str_digits)
    puzzle(solve=lambda *_: Result(status=Status.OPTIMAL, moves=(), count=10 ** (digits - 1)))
    exact = ["Exactly: 1" + "0" * (digits - 1)] if is_repeated else []
    assert cli("solve brakes --count").lines[1:] == exact


@pytest.mark.parametrize(
    ("flags", "at_once"), [("", 2), ("--count", 1), ("--time-limit 9", 1), ("--memory-limit 9", 1)]
)
def test_two_plain_searches_run_at_once(cli, puzzle, flags, at_once):
    started, gate, seen = [], threading.Event(), []

    def solve(*_):
        started.append(None)
        gate.wait(5)
        return TIMED_OUT

    def wait(name, job, meanwhile):
        meanwhile()
        seen.append(sum(thread.name == "simlab-job" for thread in set(threading.enumerate()) - old))
        gate.set()
        return job.value()

    old = set(threading.enumerate())
    puzzle(solve=solve)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("simlab.cli.batch.wait_with_progress", wait)
        assert len(cli(f"solve brakes brakes brakes {flags}").lines) == len(started) == 3
    assert seen[0] == at_once


def test_ctrl_c_also_cancels_the_search_that_ran_ahead(cli, puzzle):
    contexts, both = [], threading.Barrier(2, timeout=5)

    def solve(level, state, options, context):
        if not level.title:
            contexts.append(context)
        both.wait()
        return CANCELLED

    puzzle(solve=solve)
    done = cli("solve brakes good.txt")
    assert (done.status, len(done.lines)) == (130, 1)
    with pytest.raises(Stopped):
        contexts[0].check()


@pytest.mark.parametrize(
    ("line", "after_time_out", "lines_when_cancelled"),
    [
        ("check course", 3, 2),
        (f"check brakes {BEST}", 0, 2),
        ("check brakes @best.txt -o a.csv", 0, 0),
        ("render brakes --solution -o a.svg", 3, 0),
        ("render brakes --map -o a.svg", 3, 0),
    ],
)
def test_ctrl_c_ends_a_command_and_a_limit_does_not(
    cli, puzzle, line, after_time_out, lines_when_cancelled
):
    puzzle(solve=lambda *_: CANCELLED)
    done = cli(line)
    assert (done.status, len(done.lines), list(Path().glob("a.*"))) == (
        130,
        lines_when_cancelled,
        [],
    )
    puzzle(solve=lambda *_: TIMED_OUT)
    assert cli(line).status == after_time_out
    assert bool(list(Path().glob("a.*"))) == ("-o" in line)


@pytest.mark.parametrize(
    ("line", "why", "status", "words"),
    [
        ("check brakes", Stop.CANCELLED, 130, ""),
        ("check brakes", Stop.TIME, 0, "too large to tell"),
        ("generate -o a.yaml", Stop.CANCELLED, 130, ""),
        ("generate -o a.yaml", Stop.MEMORY, 2, "Memory ran out"),
    ],
)
def test_stopping_the_work_round_a_search(cli, puzzle, monkeypatch, line, why, status, words):
    puzzle(generate=raising(Stopped(why)))
    monkeypatch.setattr("simlab.labyrinth.strategies.assess", raising(Stopped(why)))
    done = cli(line)
    assert (done.status, words in done.out + done.err) == (status, True)


@pytest.mark.parametrize(("why", "status"), [(Stop.CANCELLED, 130), (Stop.TIME, 3)])
def test_stopping_a_search_on_the_map(cli, monkeypatch, why, status):
    monkeypatch.setattr(
        "simlab.labyrinth.recording.Recording.run",
        lambda _, context: context.report(stopped_by=why),
    )
    assert cli("render brakes --map bfs -o a.svg").status == status


def test_only_a_proved_solution_of_labyrinths_is_assessed(cli, puzzle):
    assert [len(cli(f"check {n}").lines) for n in ("brakes", "rally.txt", "home.txt")] == [3, 2, 2]
    assert "fall" in cli("check take-the-fall").lines[2]
    puzzle(solve=lambda *_: replace(TIMED_OUT, status=Status.SOLVED, moves=tuple(BEST)))
    assert len(cli("check brakes").lines) == 2


@pytest.mark.parametrize(
    ("answers", "status", "rows"),
    [
        ("@short.txt @best.txt", 1, ["best.txt optimal 8 8", "short.txt unsolved 2 8"]),
        ("@b?st.txt", 0, ["best.txt optimal 8 8"]),
        ("@best.txt -o a.csv", 0, ["best.txt optimal 8 8"]),
        ("@list.csv", 1, ["Ann optimal 8 8", "Ben unsolved 2 8"]),
        ("@best.txt @absent", 2, ["best.txt optimal 8 8", "absent unreadable 8 There"]),
    ],
)
def test_several_answers_make_a_table(cli, answers, status, rows):
    done = cli(f"check brakes {answers}")
    assert [" ".join(line.split()[:4]) for line in done.lines] == [
        "Answer Status Length Optimum",
        *rows,
    ]
    assert done.status == status


def test_one_answer_as_json(cli):
    assert json.loads(cli("check brakes @best.txt --json").out) == {
        "answer": "best.txt",
        "status": "optimal",
        "length": 8,
        "optimum": 8,
        "remark": "",
        "pupil": "best",
        "level": "brakes",
    }


def test_a_course_makes_a_grid(cli):
    done = cli("check course @class @lost.txt")
    assert done.status == 2
    assert done.lines[:-1] == [
        "Name     1. First    2. Second   solved  optimal",
        "Ann      optimal 1   solved 2         2        1",
        "Ben      unsolved    missing          0        0",
        "lost     unreadable  unreadable       0        0",
        "solved   1           1",
        "optimal  1           0",
    ]
    assert done.lines[-1].startswith("lost (1, 2): No answer to this task")
    for answers in ("@course", "@course/*.txt", "@course/Dana.txt"):
        done = cli(f"check course {answers}")
        assert (done.status, done.lines[1].split()[0]) == (0, "Dana")
    assert cli("check brakes @class").lines[0].startswith("Answer")


def test_joining_names_all_that_each_file_loses(cli):
    Path("1.yaml").write_text(f"title: Same\nauthor: Ann\ncolour: red\n{YAML}")
    words = "title: Same\nnote: Look\nhint: Wait\nauthor: Ben\ncolour: blue\n"
    Path("2.yaml").write_text(f"# One\n# Two\n{words}{YAML}")
    done = cli("convert 1.yaml 2.yaml course/1.txt -o a.yaml")
    assert [line for line in done.err.splitlines() if "Left out" in line] == [
        "warning: Left out of 2.yaml: the note “Look”, the hint “Wait”, “author”, “colour”, "
        "“One”, “Two”.",
        "warning: Left out of course/1.txt: the title “First”.",
    ]


def test_convert_joins_mazes(cli):
    assert cli("convert good.txt remark.yaml --jumps 2 -o a.yaml").status == 0
    level = simlab.load("a.yaml")
    assert (level.mazes, level.jumps) == (simlab.parse(TEXT).mazes * 2, 2)


@pytest.mark.parametrize(
    ("flags", "present", "absent"),
    [
        ("brakes", "Brakes", "8 moves"),
        ("good.txt --theme dark", "good.txt", "6 moves"),
        ("brakes --solution", "together 8.", "After"),
        ("brakes --moves sd --notation wasd", "After 2 moves", "8 moves"),
        ("brakes --map bfs", "Breadth-first", "Bidirectional"),
        ("brakes --map race", "Bidirectional", "After"),
    ],
)
def test_render_draws_what_is_asked_for(cli, flags, present, absent):
    assert cli(f"render {flags} -o a.svg").status == 0
    picture = Path("a.svg").read_text("utf-8")
    assert present in picture and absent not in picture


def test_the_bare_map_shows_only_a_proved_optimum(cli, puzzle, monkeypatch):
    pictures = []
    monkeypatch.setattr(
        "simlab.cli.render.MapPicture.write", lambda self, *_: pictures.append(self)
    )
    cli("render brakes --map -o a.svg")
    cli("render closed.txt --map -o a.svg")
    assert ("".join(pictures[0].optimum.moves), pictures[1].optimum) == (BEST, None)


def test_a_worksheet_can_do_without_its_answers(cli, monkeypatch):
    calls = []
    monkeypatch.setattr(
        "simlab.cli.render.write_export", lambda *_, **options: calls.append(options)
    )
    cli("render brakes -o a.pdf")
    cli("render brakes -o a.pdf --no-answers")
    assert calls == [{"has_answers": True}, {"has_answers": False}]


@pytest.mark.parametrize(
    ("flags", "fields"),
    [
        ("", {"width": 8, "height": 6, "difficulty": "medium", "mazes": 2, "needs_fall": False}),
        ("--size 5 --seed 0 --difficulty hard", {"height": 5, "seed": 0, "difficulty": "hard"}),
        ("--size 5x3 --mazes 3 --loops ,5", {"width": 5, "height": 3, "mazes": 3, "loops": 0.5}),
        ("--style sparse --pits 1 --needs-fall", {"width": 4, "pits": 1, "needs_fall": True}),
    ],
)
def test_generate_hands_its_options_to_the_generator(cli, puzzle, flags, fields):
    asked = []
    puzzle(generate=lambda options, _: asked.append(options) or simlab.load("brakes"))
    assert cli(f"generate -o a.yaml {flags}").lines[0] == "a.yaml: Brakes"
    assert {name: getattr(asked[0], name) for name in fields} == fields
    assert simlab.load("a.yaml") == simlab.load("brakes")


def test_generate_rates_the_level_as_far_as_time_allows(cli, puzzle):
    done = cli("generate --puzzle rally --size 5 --batteries 3 --seed 1 -o a.txt")
    assert (done.lines[0], "3 batteries" in done.lines[1]) == ("a.txt: Medium 5 × 5, seed 1", True)
    puzzle(generate=lambda *_: simlab.load("brakes"), rate=raising(Stopped(Stop.TIME)))
    assert cli("generate -o a.txt").lines[1:] == ["8 moves, proved shortest."]
    puzzle(solve=lambda *_: TIMED_OUT, rate=raising(AssertionError))
    assert cli("generate -o a.txt").lines[1].endswith("Time ran out.")


def waiting_job(context):
    gate = threading.Event()
    return Job(lambda _: gate.wait(5), context), gate


@pytest.mark.parametrize(
    ("is_terminal", "quiet_seconds", "is_shown"),
    [(True, 0, True), (True, 99, False), (False, 0, False)],
)
def test_a_long_search_shows_progress_in_a_terminal(
    monkeypatch, capsys, is_terminal, quiet_seconds, is_shown
):
    monkeypatch.setattr(terminal, "_QUIET_SECONDS", quiet_seconds)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    for name, value in {"FORCE_COLOR": "1", "TERM": "xterm", "COLUMNS": "120"}.items():
        monkeypatch.setenv(name, value)
    job, gate = waiting_job(SearchContext())
    polls = iter([lambda: None, lambda: None, gate.set])
    assert terminal.wait_with_progress("[red]a", job, lambda: next(polls, gate.set)()) is True
    assert bool(re.search(r"\[red\]a.*0 states", capsys.readouterr().err)) == is_shown


def test_ctrl_c_cancels_a_search_and_keeps_its_answer():
    def search(context):
        while context.seconds < 5 and not context.result.stopped_by:
            context.unless_stopped(context.check)
        return context.result.stopped_by

    assert terminal.wait_with_progress("", Job(search), raising(KeyboardInterrupt)) == "cancelled"


def test_slowness_is_reported_once_and_compiling_at_the_end(capsys):
    context, said = SearchContext(), []
    context.is_slow = context.is_compiling = True
    terminal._warn_of_slowness.cache_clear()
    job, gate = waiting_job(context)

    def meanwhile():
        said.append(capsys.readouterr().err)
        if len(said) == 2:
            gate.set()

    terminal.wait_with_progress("", job, meanwhile)
    assert "much slower" in said[1]
    assert capsys.readouterr().err.startswith("note: The solver is being compiled")
    terminal._warn_of_slowness.cache_clear()
    terminal.wait_with_progress("", job)
    assert "much slower" in capsys.readouterr().err


def test_users_text_cannot_steer_the_terminal(cli):
    assert cli("solve", "a\x1bb").err.startswith("error: a b: ")
