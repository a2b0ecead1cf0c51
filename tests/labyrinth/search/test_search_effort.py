"""How a search gets to its answer: the states it visits, and what it reports on the way.

Most faults in the pruning leave the answer right and only cost states, so the figures here are
exact. They do not depend on the machine. After a deliberate change to the search, renew them, and
see with `python -m benchmarks.tricks` that it pays.
"""

from itertools import pairwise

import pytest
from exact import STALLING, Exact, Interpreter, tune, two_corridors
from oracle import shortest
from support import generated

import simlab
from simlab.core.context import SearchContext
from simlab.core.results import Algorithm, Heuristic, Options
from simlab.labyrinth.search import solver
from simlab.labyrinth.search.observer import Phase

OPTIONS = {
    "pruned": Options(),
    "count": Options(count=True),
    "unpruned": Options(prune=False),
    "bfs": Options(algorithm=Algorithm.BFS),
    "astar": Options(algorithm=Algorithm.ASTAR),
    "manhattan": Options(algorithm=Algorithm.ASTAR, heuristic=Heuristic.MANHATTAN),
    "astar count": Options(algorithm=Algorithm.ASTAR, count=True),
}
LARGE = {
    "tree": lambda: generated(1, (70, 70)),
    "loops": lambda: generated(2, (90, 90), loops=0.06),
    "pits": lambda: generated(3, (50, 50), loops=0.02, pits=0.1),
    "floor": lambda: generated(4, (60, 60), loops=1, pits=0.25),
    "corridors": lambda: two_corridors(5, (24, 22)),
    "jumps": lambda: generated(6, (25, 25), jumps=2),
    "move": lambda: generated(7, (25, 25), goal_rule="move"),
    "three": lambda: generated(8, (14, 14), mazes=3, loops=0.05),
    "five": lambda: generated(9, (7, 7), mazes=5, pits=0.05),
    "medium": lambda: generated(10, (20, 20), pits=0.05),
}
SMALL = {
    "tree": lambda: generated(1, (13, 12)),
    "loops": lambda: generated(2, (12, 12), loops=0.08),
    "pits": lambda: generated(3, (9, 8), loops=0.1, pits=0.15),
    "corridors": lambda: two_corridors(5),
    "jumps": lambda: generated(6, (7, 6), jumps=2),
    "move": lambda: generated(7, (7, 6), goal_rule="move"),
    "three": lambda: generated(8, (6, 5), mazes=3, loops=0.05),
    "alone": lambda: generated(9, (7, 7), mazes=1),
    "tiny": lambda: generated(11, (4, 3)),
}
AS_IF_LARGE = {
    "solver._FIRST_STRENGTHENING": 100,
    "solver._PATIENCE_WITH_TWO": 1,
    "solver._PATIENCE_WITH_MORE": 0.5,
    "relaxation._WORTHWHILE_SHRINKING": 1,
    "dominance._FEWEST_NODES": 0,
    "wave._WORTH_FORGETTING": 0,
    "wave._FIRST_CHUNK": 8,
    "counting._SLICE": 3,
}


class Progress(SearchContext):
    """A context that keeps every result that it has held."""

    def __init__(self, **limits):
        super().__init__(**limits)
        self.results = []

    def report(self, **changes):
        super().report(**changes)
        self.results.append(self.result)

    def distinct(self, name):
        return list(dict.fromkeys(filter(None, (getattr(r, name) for r in self.results))))


def effort(level, options):
    """The states, each better length, the first lower bound, and the sum of all lower bounds."""
    progress = Progress()
    result = solver.solve(level, level.start, options, progress)
    assert result.status == "optimal"
    assert level.is_solved(simlab.replay(level, result.moves))
    bounds = progress.distinct("lower_bound")
    return result.states, progress.distinct("length"), bounds[0], sum(bounds)


@pytest.mark.parametrize(
    ("name", "method", "expected"),
    [
        ("tree", "pruned", (398019, [889, 638], 474, 2963)),
        ("loops", "pruned", (2688402, [496, 339], 264, 7073)),
        ("pits", "pruned", (142578, [525, 377], 302, 2106)),
        ("floor", "pruned", (90831, [234, 139, 136], 118, 1008)),
        ("corridors", "pruned", (95768, [959, 767], 527, 10191)),
        ("jumps", "pruned", (38216, [187, 88], 68, 826)),
        ("move", "pruned", (13346, [210, 152], 112, 1005)),
        ("three", "pruned", (75443, [110, 70, 68, 66], 46, 348)),
        ("five", "pruned", (583528, [104, 87, 63, 58, 55], 30, 447)),
        ("corridors", "count", (147259, [959, 767], 527, 8655)),
        ("medium", "count", (5592, [150, 115], 78, 850)),
        ("medium", "unpruned", (13943, [150, 115], 78, 1077)),
        ("medium", "bfs", (18522, [150, 115], 78, 1077)),
        ("medium", "astar", (7091, [150, 115], 78, 411)),
        ("medium", "manhattan", (17088, [150, 115], 78, 411)),
    ],
)
def test_the_effort_in_machine_code(name, method, expected):
    assert effort(LARGE[name](), OPTIONS[method]) == expected


@pytest.fixture
def interpreted(monkeypatch):
    monkeypatch.setattr(solver, "Runner", Interpreter)


@pytest.mark.parametrize(
    ("name", "method", "expected"),
    [
        ("tree", "pruned", (1383, [95, 72], 59, 202)),
        ("loops", "pruned", (2088, [83, 61], 54, 341)),
        ("pits", "pruned", (324, [40, 28, 27], 21, 123)),
        ("corridors", "pruned", (2638, [165, 130], 89, 475)),
        ("jumps", "pruned", (182, [42, 12], 11, 23)),
        ("move", "pruned", (313, [37, 31], 21, 111)),
        ("three", "pruned", (1035, [20, 19, 17], 13, 59)),
        ("alone", "pruned", (29, [28], 28, 28)),
        ("tiny", "pruned", (78, [13, 11], 9, 20)),
        ("loops", "count", (6207, [83, 61], 54, 341)),
        ("corridors", "count", (1855, [165, 130], 89, 346)),
        ("pits", "unpruned", (906, [40, 28, 27], 21, 123)),
        ("pits", "bfs", (2417, [40, 28, 27], 21, 123)),
        ("pits", "astar", (198, [40, 28, 27], 21, 72)),
        ("three", "astar", (139, [20, 19, 17], 13, 46)),
        ("jumps", "astar", (14, [42, 12], 11, 23)),
        ("move", "manhattan", (869, [37, 31], 21, 81)),
        ("pits", "astar count", (350, [40, 28, 27], 21, 72)),
    ],
)
def test_the_effort_in_the_interpreter(name, method, expected, interpreted, monkeypatch):
    tune(monkeypatch, AS_IF_LARGE)
    assert effort(SMALL[name](), OPTIONS[method]) == expected


@pytest.mark.parametrize("name", ["pits", "jumps", "three", "alone"])
def test_the_interpreter_counts_as_the_oracle_does(name, interpreted, monkeypatch):
    tune(monkeypatch, AS_IF_LARGE)
    result = simlab.solve(SMALL[name](), count=True)
    assert (result.length, result.count) == shortest(SMALL[name]())


@pytest.mark.parametrize("method", ["pruned", "unpruned"])
def test_the_forward_wave_goes_on_alone_once_the_other_stalls(method, monkeypatch):
    tune(monkeypatch, STALLING)
    level = SMALL["loops"]()
    assert effort(level, OPTIONS[method])[1][-1] == shortest(level)[0]


class Watcher:
    """An observer that keeps all that it is told."""

    def __init__(self, level, options):
        self.visits, self.found = [], None
        context = SearchContext()
        self.tables = solver.build_tables(level, level.start, context)
        solver.Search(self.tables, options, self).run()
        self.result = context.result

    def visit(self, phase, depth, states):
        self.visits += [(phase, depth, state) for state in map(tuple, states.tolist())]

    def find(self, path, meeting_depth):
        self.found = self.tables.spell(path), meeting_depth


@pytest.mark.parametrize(
    ("name", "method", "phases", "meeting_depth"),
    [
        ("loops", "pruned", [758, 566, 1062], None),
        ("pits", "count", [107, 80, 0], 17),
        ("pits", "unpruned", [418, 488, 0], 12),
        ("pits", "bfs", [2417, 0, 0], None),
        ("pits", "astar", [198, 0, 0], None),
    ],
)
def test_an_observer_is_told_each_visit_and_the_path(name, method, phases, meeting_depth):
    level = SMALL[name]()
    exact, watcher = Exact(level), Watcher(level, OPTIONS[method])
    counts = [sum(visit[0] is phase for visit in watcher.visits) for phase in Phase]
    path, met_at = watcher.found or (watcher.result.moves, None)
    assert (counts, met_at) == (phases, meeting_depth)
    assert len(path) == exact.optimum
    assert level.is_solved(simlab.replay(level, path))
    assert (watcher.found is None) == (method == "pruned")  # There a beam's path was the best.
    if method != "count":  # Its beams count, but are not shown.
        assert len(watcher.visits) == watcher.result.states


def test_an_observer_sees_both_waves_with_their_true_depths():
    level = SMALL["pits"]()
    exact, visits = Exact(level), Watcher(level, OPTIONS["unpruned"]).visits
    assert [visit[0] for visit in visits if visit[1] == 0] == [Phase.FORWARD, Phase.BACKWARD]
    for phase, distance in ((Phase.FORWARD, exact.from_origin), (Phase.BACKWARD, exact.to_goal)):
        wave = [(depth, state) for own, depth, state in visits if own is phase]
        assert all(distance.get(state, depth) == depth for depth, state in wave)
        assert all(a[0] <= b[0] for a, b in pairwise(wave))


def test_a_star_is_seen_to_close_each_state_once_by_rising_total():
    level = SMALL["pits"]()
    exact, visits = Exact(level), Watcher(level, OPTIONS["astar"]).visits
    states = [state for _, _, state in visits]
    totals = [exact.from_origin[s] + exact.tables.to_goal[list(s)].max() for s in states]
    assert totals == sorted(totals)
    assert len(set(states)) == len(states)
    assert all(total <= depth for total, (_, depth, _) in zip(totals, visits, strict=True))
    assert visits[-1][1] == exact.optimum


class Compiler(Interpreter):
    """A runner that says what it is told to about its machine code, and notes what it is asked."""

    def start_compiling(self):
        self.asked.append("start")

    def need_all(self):
        self.asked.append("all")

    def prepare_next_run(self):
        self.asked.append("next")


def asking(monkeypatch, **state):
    asked = []
    monkeypatch.setattr(solver, "Runner", type("Runner", (Compiler,), {"asked": asked, **state}))
    return asked


@pytest.mark.parametrize(
    ("name", "method", "state", "expected"),
    [
        ("tiny", "pruned", {}, ["next"]),
        ("tiny", "bfs", {"is_compiled": True, "is_ready": True}, ["next"]),
        ("tiny", "pruned", {"is_compiled": True}, ["start", "next"]),
        ("tiny", "count", {}, ["all", "next"]),
        ("tiny", "astar", {}, ["all", "next"]),
        ("alone", "pruned", {}, ["all", "next"]),
    ],
)
def test_a_search_asks_only_for_the_kernels_it_needs(name, method, state, expected, monkeypatch):
    asked = asking(monkeypatch, **state)
    effort(SMALL[name](), OPTIONS[method])
    assert asked == expected


@pytest.mark.parametrize(("jumps", "is_small"), [(0, True), (1, False)])
def test_a_level_of_up_to_6000_nodes_does_not_wait_for_the_compiler(jumps, is_small, monkeypatch):
    promised = []

    def runner(package, context, *, is_small):
        promised.append(is_small)
        return Interpreter(package, context)

    monkeypatch.setattr(solver, "Runner", runner)
    level = generated(0, (60, 50), jumps=jumps)
    solver.solve(level, level.start, Options(), SearchContext(time_limit=-1))
    assert promised == [is_small]


@pytest.mark.parametrize(
    ("stop", "must_wait", "most_cells", "has_answer"),
    [
        ("time", False, 24, True),
        ("time", False, 23, False),
        ("cancelled", False, 24, False),
        ("cancelled", True, 24, True),
    ],
)
def test_an_answer_without_kernels_comes_before_a_wait_or_when_time_is_up(
    stop, must_wait, most_cells, has_answer, monkeypatch
):
    asking(monkeypatch, is_compiled=must_wait)
    monkeypatch.setattr(solver, "MOST_CELLS", most_cells)
    level, context = SMALL["tiny"](), SearchContext(time_limit=-1)
    if stop == "cancelled":
        context.cancel()
    result = solver.solve(level, level.start, Options(), context)
    assert result.stopped_by == stop
    assert (result.status, result.lower_bound) == (("solved", 1) if has_answer else ("unknown", 0))
