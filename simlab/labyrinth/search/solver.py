"""The whole search, in three steps.

1. `Tables` works out where each move takes each walker, and how far each one is from the goal.
2. `Search._guess` finds a good solution quickly, which need not be the shortest.
3. `Search._prove` lets `bidirectional` look for a shorter one. Either way, the optimum is known.

Each better solution and each higher lower bound goes to the context as soon as it is known. BFS, A*
and the unpruned waves can take the place of step 3, for comparison.
"""

from collections.abc import Sequence
from functools import partial

from simlab.core.context import SearchContext
from simlab.core.jobs import side_by_side
from simlab.core.language import Message
from simlab.core.results import Algorithm, Options, Result, Status, Stop
from simlab.labyrinth.level import WALKERS, Labyrinths, State
from simlab.labyrinth.maze import Maze
from simlab.labyrinth.search.astar import a_star
from simlab.labyrinth.search.bidirectional import UNLIMITED, BidirectionalSearch
from simlab.labyrinth.search.bounds import Bounds, lowest_bound, towards_goal, towards_origin
from simlab.labyrinth.search.counting import count_solutions
from simlab.labyrinth.search.dominance import dominance_of
from simlab.labyrinth.search.first_answer import MOST_CELLS, first_answer
from simlab.labyrinth.search.guesses import beam_search, one_after_another
from simlab.labyrinth.search.observer import Observer, Phase
from simlab.labyrinth.search.relaxation import Relaxation
from simlab.labyrinth.search.tables import Tables
from simlab.labyrinth.search.wave import Wave
from simlab.native import Bytes, Runner

_SMALL_LEVEL = 6000
"""Up to this many nodes, a search starts without waiting for the compiler."""
_FIRST_BEAM_STATES = 200_000
"""About how many states each of the first beams may visit, so that a good answer comes at once."""
_USEFUL_WIDTH = 48
"""A beam is this wide even where the solution is too long to afford it."""
_NODES_PER_WIDTH = 32
"""A small level's beam is narrower, or it would visit more states than the proof."""
_BEAM_WEIGHTS = (4, 0)
"""Neither ranking wins everywhere: the bound does without loops, the sum of distances with."""
_BEAM_DEPTH_PER_NODE = 4
"""While no solution is known, this says where a beam gives up."""
_WIDENING = 4
_PATIENCE_WITH_TWO = 64
"""The beams are widened once the waves have visited this many times their states."""
_PATIENCE_WITH_MORE = 2
_FIRST_STRENGTHENING = 20_000
"""A proof of fewer states than this gets neither a relaxation nor wider beams."""
_RELAXATION_COST_PER_STATE = 16
"""The relaxation is solved once its cost is below this many times the states visited."""
_INTERPRETED_BOTH_WAYS = 500
"""Interpreted, no second core pays for the dearer backward steps; they end at this many states."""


def solve(level: Labyrinths, state: State, options: Options, context: SearchContext) -> Result:
    """Search from a state, until the answer is proved or the context stops it."""
    if level.is_solved(state):
        context.offer(())
        if options.count:
            context.report(count=1)
        return context.result
    run = _runner(level, state, context)
    if run.is_compiled and not run.is_ready:  # The search will have to wait for the compiler.
        run.start_compiling()
        _offer_first_answer(level, state, context)
    context.unless_stopped(lambda: Search(Tables(level, state, run), options).run())
    run.prepare_next_run()
    if context.result.stopped_by is Stop.TIME:
        _offer_first_answer(level, state, context)
    if options.count and context.result.status is Status.UNSOLVABLE:
        context.report(count=0)
    return context.result


class Search:
    """One run of one algorithm on a level's tables."""

    _goal_bounds: Bounds
    _origin_bounds: Bounds

    def __init__(self, tables: Tables, options: Options, observer: Observer | None = None) -> None:
        self._tables = tables
        self._options = options
        self._context = tables.run.context
        self._observer = observer
        self._is_one_way = options.algorithm is Algorithm.BFS
        self._next_to_show = {Phase.FORWARD: 0, Phase.BACKWARD: 0}
        """The first layer of each wave that the observer has not seen."""
        self._beam_width = 0
        self._all_beam_states = 0
        self._last_beam_states = 0
        self._relaxation: Relaxation | None = None
        self._is_relaxed = False
        if options.count or options.algorithm is Algorithm.ASTAR:
            tables.run.need_all()

    def run(self) -> None:
        if reason := _cut_off(self._tables):
            self._context.refute(reason)
            return
        self._guess()
        options = self._options
        if options.algorithm is Algorithm.ASTAR:
            self._conclude(a_star(self._tables, options.heuristic, self._observer))
            if options.count and self._context.result.moves:
                self._prove()
        elif self._is_one_way or not options.prune:
            self._search_unpruned()
        elif options.count or not self._context.result.is_proved:
            self._prove()
        else:  # The guess was the proof. Without a beam, it visited just its own route.
            route_states = self._context.result.lower_bound + 1
            self._context.report(states=self._all_beam_states or route_states)

    def _guess(self) -> None:
        """Find a lower bound and a good solution, the quickest ways first."""
        tables = self._tables
        self._context.raise_bound(tables.longest_route)
        self._offer(one_after_another(tables))
        self._goal_bounds, self._origin_bounds = side_by_side(
            [partial(towards_goal, tables), partial(towards_origin, tables)]
        )
        self._context.raise_bound(lowest_bound(tables.run, self._goal_bounds, tables.origin))
        self._beam_width = self._first_beam_width()
        self._run_beams()

    def _first_beam_width(self) -> int:
        tables = self._tables
        affordable = tables.run.slice(_FIRST_BEAM_STATES) // self._context.result.lower_bound
        wanted = max(affordable, _USEFUL_WIDTH)
        widest = tables.nodes // _NODES_PER_WIDTH
        narrowest = 2 * tables.walkers
        return max(min(wanted, widest), narrowest)

    def _run_beams(self) -> None:
        """Look for a better solution with waves that keep only their most promising states."""
        if self._context.result.is_proved:
            return
        best = self._context.result.length
        longest = best - 1 if best else _BEAM_DEPTH_PER_NODE * self._tables.nodes
        search = partial(beam_search, self._tables, self._goal_bounds, self._beam_width, longest)
        outcomes = side_by_side([partial(search, weight) for weight in _BEAM_WEIGHTS])
        self._last_beam_states = sum(wave.states for _, wave in outcomes)
        self._all_beam_states += self._last_beam_states
        for route, wave in outcomes:
            self._offer(route)
            if self._observer and self._options == Options():  # Only there do beams count.
                for depth, layer in wave.layers(0, wave.depth):
                    self._observer.visit(Phase.BEAM, depth, layer)

    def _offer(self, route: Bytes | None) -> None:
        if route is not None:
            self._context.offer(self._tables.spell(route))

    @property
    def _longest(self) -> int:
        """The longest solution still worth finding. Counting needs the known length too."""
        best = self._context.result.length
        if best is None:
            return UNLIMITED
        return best if self._options.count else best - 1

    def _prove(self) -> None:
        """Run the pruned waves. The longer they take, the more is spent on better bounds."""
        tables = self._tables
        # Counting needs every state, and without a visited set only a known length ends the search.
        may_dominate = self._context.result.moves and not self._options.count
        dominance = dominance_of(tables) if may_dominate else None
        forward = Wave(tables, self._goal_bounds, is_forward=True, dominance=dominance)
        backward = Wave(tables, self._origin_bounds, is_forward=False)
        search = BidirectionalSearch(
            forward, backward, self._longest, keeps_layers=self._options.count
        )
        while not search.is_over:
            can_afford_both = tables.run.is_compiled or search.states < _INTERPRETED_BOTH_WAYS
            if can_afford_both and not dominance and not backward.is_stalled:
                search.round((forward, backward))
            else:
                search.round((forward,))
            self._report(search, self._all_beam_states + search.states)
            if not search.is_over and not dominance and search.states >= _FIRST_STRENGTHENING:
                self._strengthen(search)
        self._finish(search)

    def _strengthen(self, search: BidirectionalSearch) -> None:
        """Solve the relaxation or widen the beams, if the proof so far has cost enough."""
        if self._relaxation is None:
            self._relaxation = Relaxation(self._tables)
        is_affordable = 0 < self._relaxation.cost < _RELAXATION_COST_PER_STATE * search.states
        patience = _PATIENCE_WITH_TWO if self._tables.walkers <= 2 else _PATIENCE_WITH_MORE
        if is_affordable and not self._is_relaxed:
            self._is_relaxed = True
            if pairs := self._relaxation.solve(search.longest):
                self._goal_bounds = self._goal_bounds._replace(pairs=pairs)
                search.forward.bounds = self._goal_bounds
        elif search.states > patience * max(self._last_beam_states, self._beam_width):
            self._beam_width *= _WIDENING
            self._run_beams()
            search.longest = self._longest

    def _search_unpruned(self) -> None:
        """Run plain BFS, or bidirectional BFS that always moves the smaller frontier."""
        forward = Wave(self._tables, self._goal_bounds, is_forward=True, is_pruned=False)
        backward = Wave(self._tables, self._origin_bounds, is_forward=False, is_pruned=False)
        search = BidirectionalSearch(forward, backward, UNLIMITED, keeps_layers=self._options.count)
        while not search.is_over:
            wave = forward
            may_go_back = not self._is_one_way and not backward.is_stalled
            if may_go_back and len(backward.frontier) < len(forward.frontier):
                wave = backward
            search.round((wave,), layers=1)  # So it visits no more than the textbook says.
            self._report(search, forward.states if self._is_one_way else search.states)
        self._finish(search)

    def _report(self, search: BidirectionalSearch, states: int) -> None:
        self._context.report(states=states)
        if not search.is_over:
            self._context.raise_bound(search.lower_bound)
        if self._observer:
            self._show_new_layers(search, self._observer)

    def _show_new_layers(self, search: BidirectionalSearch, observer: Observer) -> None:
        """Show a layer of each wave in turn, since they grew side by side."""
        waves = {Phase.FORWARD: search.forward}
        if not self._is_one_way:
            waves[Phase.BACKWARD] = search.backward
        depths = self._next_to_show
        while due := [phase for phase, wave in waves.items() if depths[phase] <= wave.depth]:
            for phase in due:
                observer.visit(phase, depths[phase], waves[phase].layer(depths[phase]))
                depths[phase] += 1

    def _finish(self, search: BidirectionalSearch) -> None:
        if self._observer:
            for phase, wave in ((Phase.FORWARD, search.forward), (Phase.BACKWARD, search.backward)):
                self._observer.visit(phase, wave.depth + 1, wave.unfinished)
        meeting = search.meeting
        if meeting is None:
            self._conclude(None)
            return
        route = search.route(meeting)
        self._conclude(route)
        if self._observer:
            self._observer.find(route, meeting.forward_depth if meeting.backward_depth else None)
        if self._options.count:
            self._context.report(count=count_solutions(self._tables, search, meeting))

    def _conclude(self, route: Bytes | None) -> None:
        """A complete search has ended: the best solution known is the shortest, if there is one."""
        self._offer(route)
        length = self._context.result.length
        if length is not None:
            self._context.raise_bound(length)
        else:
            reason = Message("unsolvable.together")
            self._context.refute(_with_assumptions(reason, self._tables.level.mazes))


def _offer_first_answer(level: Labyrinths, state: State, context: SearchContext) -> None:
    cells = sum(len(maze.flags) for maze in level.mazes)
    if context.result.moves or cells > MOST_CELLS:
        return
    if moves := first_answer(level, state):
        context.offer(moves)
        context.raise_bound(1)


def warm_up(context: SearchContext) -> None:
    """Compile the kernels now, so that no later search has to wait."""
    context.unless_stopped(Runner(__package__, context, is_small=False).compile_all)


def build_tables(level: Labyrinths, state: State, context: SearchContext) -> Tables:
    return Tables(level, state, _runner(level, state, context))


def _runner(level: Labyrinths, state: State, context: SearchContext) -> Runner:
    nodes = sum(len(maze.flags) for maze in level.mazes) * (state.jumps + 1)
    run = Runner(__package__, context, is_small=nodes <= _SMALL_LEVEL)
    if len(level.mazes) != 2:
        run.need_all()
    return run


def _cut_off(tables: Tables) -> Message | None:
    """The reason why a level is unsolvable, if a walker cannot reach the goal even alone."""
    stuck = [walker for walker in range(tables.walkers) if not tables.reaches_goal(walker)]
    if not stuck:
        return None
    mazes = [tables.level.mazes[walker] for walker in stuck]
    maze = mazes[0]
    if len(stuck) == 1 and maze.is_pit(maze.goal) and maze.goal != maze.start:
        return _with_assumptions(Message("unsolvable.goal_is_pit", name=WALKERS[stuck[0]]), mazes)
    names = [WALKERS[walker] for walker in stuck]
    others = ", ".join(names[:-1])
    reason = Message("unsolvable.cut_off", n=len(stuck), others=others, name=names[-1])
    return _with_assumptions(reason, mazes)


def _with_assumptions(reason: Message, mazes: Sequence[Maze]) -> Message:
    for assumption in dict.fromkeys(each for maze in mazes for each in maze.assumptions):
        reason = Message("unsolvable.assuming", reason=reason, assumption=assumption)
    return reason
