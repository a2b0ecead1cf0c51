"""How a search gets to its answer: the states it visits, and what it reports on the way.

Most faults in the pruning leave the answer right and only cost states. So each pruning must save
states, and each search has a ceiling of about twice what it needs. States do not depend on the
machine. `python -m benchmarks.tricks` shows whether a change pays in time.
"""

from itertools import pairwise

import pytest
from exact import STALLING, Exact, Interpreter, tune, two_corridors
from oracle import shortest
from support import generated

import simlab
from benchmarks.tricks import WITHOUT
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


def solved(level, method="pruned"):
    """The result of a search, all of whose claims on the way were true."""
    progress = Progress()
    result = solver.solve(level, level.start, OPTIONS[method], progress)
    assert result.status == "optimal"
    assert level.is_solved(simlab.replay(level, result.moves))
    lengths, bounds = progress.distinct("length"), progress.distinct("lower_bound")
    assert lengths == sorted(lengths, reverse=True)
    assert bounds == sorted(bounds)
    assert bounds[-1] == result.length
    return result


@pytest.mark.parametrize(
    ("name", "method", "optimum", "most_states"),
    [
        ("tree", "pruned", 638, 800_000),
        ("loops", "pruned", 339, 4_500_000),
        ("pits", "pruned", 377, 250_000),
        ("floor", "pruned", 136, 180_000),
        ("corridors", "pruned", 767, 200_000),
        ("jumps", "pruned", 88, 80_000),
        ("move", "pruned", 152, 25_000),
        ("three", "pruned", 66, 150_000),
        ("five", "pruned", 55, 1_200_000),
        ("corridors", "count", 767, 300_000),
        ("medium", "count", 115, 11_000),
    ],
)
def test_a_search_in_machine_code_stays_below_its_ceiling(name, method, optimum, most_states):
    result = solved(LARGE[name](), method)
    assert result.length == optimum
    assert 0 < result.states < most_states


@pytest.mark.parametrize(
    ("trick", "name"),
    [
        ("The supersequence", "medium"),
        ("The supersequence", "move"),
        ("The outline", "three"),
        ("The other wave as a bound", "loops"),
        ("Dominance", "corridors"),
        ("The beams", "jumps"),
        ("The beams", "floor"),
    ],
)
def test_each_pruning_saves_states_and_keeps_the_optimum(trick, name, monkeypatch):
    level = LARGE[name]()
    with_it = solved(level)
    tune(monkeypatch, WITHOUT[trick])
    without_it = solved(level)
    assert with_it.length == without_it.length
    assert with_it.states < 0.85 * without_it.states


@pytest.mark.parametrize(
    ("better", "worse"),
    [
        ("pruned", "unpruned"),
        ("count", "unpruned"),
        ("unpruned", "bfs"),
        ("astar", "manhattan"),
        ("manhattan", "bfs"),
    ],
)
def test_a_better_method_visits_fewer_states(better, worse):
    one, other = (solved(LARGE["medium"](), method) for method in (better, worse))
    assert one.length == other.length
    assert one.states < other.states


@pytest.mark.parametrize("method", ["pruned", "unpruned", "bfs"])
def test_an_answer_comes_first_and_then_the_bound_rises_in_steps(method):
    level, progress = LARGE["medium"](), Progress()
    optimum = solver.solve(level, level.start, OPTIONS[method], progress).length
    early = [result for result in progress.results if not result.states][-1]
    assert early.length <= 1.1 * optimum
    assert early.lower_bound >= 0.7 * optimum
    assert len(progress.distinct("lower_bound")) > 3


@pytest.fixture
def interpreted(monkeypatch):
    monkeypatch.setattr(solver, "Runner", Interpreter)


@pytest.mark.parametrize(
    ("name", "method", "most_states"),
    [
        ("tree", "pruned", 2800),
        ("loops", "pruned", 4200),
        ("pits", "pruned", 650),
        ("corridors", "pruned", 5300),
        ("jumps", "pruned", 400),
        ("move", "pruned", 650),
        ("three", "pruned", 2100),
        ("alone", "pruned", 50),
        ("tiny", "pruned", 160),
        ("loops", "count", 12_000),
        ("corridors", "count", 3700),
        ("pits", "unpruned", 1800),
        ("pits", "bfs", 4800),
        ("pits", "astar", 400),
        ("three", "astar", 300),
        ("jumps", "astar", 40),
        ("move", "manhattan", 1700),
        ("pits", "astar count", 700),
    ],
)
def test_an_interpreted_search_stays_below_its_ceiling(
    name, method, most_states, interpreted, monkeypatch
):
    tune(monkeypatch, AS_IF_LARGE)
    level = SMALL[name]()
    result = solved(level, method)
    assert result.length == shortest(level)[0]
    assert 0 < result.states < most_states


@pytest.mark.parametrize("name", ["pits", "jumps", "three", "alone"])
def test_the_interpreter_counts_as_the_oracle_does(name, interpreted, monkeypatch):
    tune(monkeypatch, AS_IF_LARGE)
    result = simlab.solve(SMALL[name](), count=True)
    assert (result.length, result.count) == shortest(SMALL[name]())


@pytest.mark.parametrize("method", ["pruned", "unpruned"])
def test_the_forward_wave_goes_on_alone_once_the_other_stalls(method, monkeypatch):
    tune(monkeypatch, STALLING)
    level = SMALL["loops"]()
    assert solved(level, method).length == shortest(level)[0]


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
    ("name", "method", "phases"),
    [
        ("loops", "pruned", set(Phase)),
        ("pits", "count", {Phase.FORWARD, Phase.BACKWARD}),
        ("pits", "unpruned", {Phase.FORWARD, Phase.BACKWARD}),
        ("pits", "bfs", {Phase.FORWARD}),
        ("pits", "astar", {Phase.FORWARD}),
    ],
)
def test_an_observer_is_told_each_visit_and_the_path(name, method, phases):
    level = SMALL[name]()
    exact, watcher = Exact(level), Watcher(level, OPTIONS[method])
    assert {phase for phase, _, _ in watcher.visits} == phases
    assert watcher.found or method == "pruned"  # There a beam's path may be the best.
    path, met_at = watcher.found or (watcher.result.moves, None)
    if watcher.found and Phase.BACKWARD in phases:
        forward = [depth for phase, depth, _ in watcher.visits if phase is Phase.FORWARD]
        assert 0 < met_at <= max(forward) < len(path)
    else:
        assert met_at is None
    assert len(path) == exact.optimum
    assert level.is_solved(simlab.replay(level, path))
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
    solved(SMALL[name](), method)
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
