"""The whole search: build the tables, find a good solution, then prove the shortest.

This is the package's entry. It chooses among the algorithms, and reports each better solution and
each higher lower bound to the context as soon as it is known.
"""

from functools import partial
from itertools import zip_longest

from simlab.core.context import SearchContext
from simlab.core.language import Message
from simlab.core.parallel import side_by_side
from simlab.core.results import Algorithm, Options, Result, Stop
from simlab.labyrinth.level import WALKERS, Labyrinths, State
from simlab.labyrinth.search.astar import a_star
from simlab.labyrinth.search.bidirectional import UNLIMITED, BidirectionalSearch
from simlab.labyrinth.search.bounds import lowest_bound, towards_goal, towards_origin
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
_USEFUL_WIDTH = 48
# Neither ranking wins everywhere: the bound does in mazes without loops, the sum of distances with.
_BEAM_WEIGHTS = (4, 0)
_FIRST_RELAXATION = 20_000
_INTERPRETED_BOTH_WAYS = 500


def solve(level: Labyrinths, state: State, options: Options, context: SearchContext) -> Result:
    if level.is_solved(state):
        context.offer(())
    else:
        _solve(level, state, options, context)
    if options.count and context.result.is_proved and not context.result.moves:
        context.report(count=0 if context.result.reason else 1)
    return context.result


def _solve(level: Labyrinths, state: State, options: Options, context: SearchContext) -> None:
    run = _runner(level, state, context)
    if run.is_compiled and not run.is_ready:
        run.start_compiling()
        _offer_first_answer(level, state, context)
    context.attempt(lambda: Search(Tables(level, state, run), options).run())
    run.prepare_next_run()
    if context.result.stopped_by is Stop.TIME:
        _offer_first_answer(level, state, context)


def _offer_first_answer(level: Labyrinths, state: State, context: SearchContext) -> None:
    is_quick = sum(len(maze.flags) for maze in level.mazes) <= MOST_CELLS
    if is_quick and not context.result.moves and (moves := first_answer(level, state)):
        context.offer(moves)
        context.raise_bound(1)


def warm_up(context: SearchContext) -> None:
    """Compile the kernels now, so that no later search has to wait."""
    context.attempt(Runner(__package__, context, is_small=False).compile_all)


def build_tables(level: Labyrinths, state: State, context: SearchContext) -> Tables:
    return Tables(level, state, _runner(level, state, context))


def _runner(level: Labyrinths, state: State, context: SearchContext) -> Runner:
    nodes = sum(len(maze.flags) for maze in level.mazes) * (state.jumps + 1)
    run = Runner(__package__, context, is_small=nodes <= _SMALL_LEVEL)
    if len(level.mazes) != 2:
        run.need_all()
    return run


class Search:
    def __init__(self, tables: Tables, options: Options, observer: Observer | None = None) -> None:
        self._observer = observer
        self._is_one_way = options.algorithm is Algorithm.BFS
        self._observed = [-1, -1]
        """The last layer of each wave that the observer has seen."""
        self._tables = tables
        self._options = options
        self._context = tables.run.context
        self._beam_states = 0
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
        elif options.algorithm is Algorithm.BFS or not options.prune:
            self._flood()
        elif options.count or not self._context.result.is_proved:
            self._prove()
        else:  # The first walk home may have been the proof: then it visited just its own states.
            self._context.report(states=self._beam_states or self._context.result.lower_bound + 1)

    def _guess(self) -> None:
        tables = self._tables
        self._context.raise_bound(int(tables.to_goal[tables.origin].max()))
        self._offer(one_after_another(tables))
        self._ahead, self._behind = side_by_side(
            [partial(towards_goal, tables), partial(towards_origin, tables)]
        )
        self._context.raise_bound(lowest_bound(tables.run, self._ahead, tables.origin))
        affordable = tables.run.slice(_FIRST_BEAM_STATES) // self._context.result.lower_bound
        self._width = max(
            min(max(affordable, _USEFUL_WIDTH), tables.nodes // 32), 2 * tables.walkers
        )
        self._beam_cost = 0
        self._run_beams()

    def _run_beams(self) -> None:
        if self._context.result.is_proved:
            return
        best = self._context.result.length
        longest = best - 1 if best else 4 * self._tables.nodes
        search = partial(beam_search, self._tables, self._ahead, self._width, longest)
        outcomes = side_by_side([partial(search, weight) for weight in _BEAM_WEIGHTS])
        self._beam_cost = sum(wave.states for _, wave in outcomes)
        self._beam_states += self._beam_cost
        for path, wave in outcomes:
            self._offer(path)
            if self._observer and self._options == Options():  # Only there do beams count.
                for depth, layer in wave.layers(0, wave.depth):
                    self._observer.visit(Phase.BEAM, depth, layer)

    def _offer(self, path: Bytes | None) -> None:
        if path is not None:
            self._context.offer(self._tables.spell(path))

    @property
    def _longest(self) -> int:
        """The longest solution still worth finding. Counting needs the known length too."""
        best = self._context.result.length
        return UNLIMITED if best is None else best if self._options.count else best - 1

    def _prove(self) -> None:
        """Run the pruned waves. The longer they take, the more is spent on better bounds."""
        tables = self._tables
        # Counting needs every state, and without a visited set only a known length ends the search.
        may_dominate = self._context.result.moves and not self._options.count
        dominance = dominance_of(tables) if may_dominate else None
        forward = Wave(tables, self._ahead, is_forward=True, dominance=dominance)
        backward = Wave(tables, self._behind, is_forward=False)
        search = BidirectionalSearch(
            forward, backward, self._longest, keeps_layers=self._options.count
        )
        relaxation, is_relaxed = None, False
        patience = 64 if tables.walkers <= 2 else 2
        while not search.is_over:
            # Interpreted, there is no second core to pay for the dearer backward steps.
            is_affordable = tables.run.is_compiled or search.states < _INTERPRETED_BOTH_WAYS
            is_two_way = is_affordable and not (dominance or backward.is_stalled)
            search.round((forward, backward) if is_two_way else (forward,))
            self._report(search, self._beam_states)
            if search.is_over or dominance or search.states < _FIRST_RELAXATION:
                continue
            relaxation = relaxation or Relaxation(tables)
            if not is_relaxed and 0 < relaxation.cost < 16 * search.states:
                is_relaxed = True
                if pairs := relaxation.solve(search.longest):
                    forward.bounds = self._ahead = self._ahead._replace(pairs=pairs)
            elif search.states > patience * max(self._beam_cost, self._width):
                self._width *= 4
                self._run_beams()
                search.longest = self._longest
        self._finish(search)

    def _flood(self) -> None:
        """Plain BFS, or bidirectional BFS that always moves the smaller frontier."""
        forward = Wave(self._tables, self._ahead, is_forward=True, is_pruned=False)
        backward = Wave(self._tables, self._behind, is_forward=False, is_pruned=False)
        search = BidirectionalSearch(forward, backward, UNLIMITED, keeps_layers=self._options.count)
        while not search.is_over:
            is_one_way = self._is_one_way or backward.is_stalled
            wave = forward if is_one_way else min(forward, backward, key=lambda w: len(w.frontier))
            search.round((wave,), layers=1)  # So it visits no more than the textbook says.
            self._report(search, -backward.states if self._is_one_way else 0)
        self._finish(search)

    def _report(self, search: BidirectionalSearch, earlier_states: int) -> None:
        self._context.report(states=earlier_states + search.states)
        if not search.is_over:
            self._context.raise_bound(search.lower_bound)
        if self._observer:
            self._show_new_layers(search, self._observer)

    def _show_new_layers(self, search: BidirectionalSearch, observer: Observer) -> None:
        waves = (search.forward, search.backward)[: 1 if self._is_one_way else 2]
        new = [
            wave.layers(seen + 1, wave.depth)
            for wave, seen in zip(waves, self._observed, strict=False)
        ]
        for pair in zip_longest(*new):
            for phase, layer in zip(Phase, pair, strict=False):
                if layer:
                    observer.visit(phase, *layer)
        self._observed = [wave.depth for wave in waves]

    def _finish(self, search: BidirectionalSearch) -> None:
        for phase, wave in zip(Phase, (search.forward, search.backward), strict=False):
            if self._observer:
                self._observer.visit(phase, wave.depth + 1, wave.unfinished)
        meeting = search.meeting
        path = search.path(meeting) if meeting else None
        self._conclude(path)
        if self._observer and meeting and path is not None:
            self._observer.find(path, meeting.forward_depth if meeting.backward_depth else None)
        if self._options.count and search.meeting:
            self._context.report(count=count_solutions(self._tables, search, search.meeting))

    def _conclude(self, path: Bytes | None) -> None:
        """A complete search has ended: the best solution known is the shortest, if there is one."""
        self._offer(path)
        if (length := self._context.result.length) is not None:
            self._context.raise_bound(length)
        else:
            self._context.refute(Message("unsolvable.together"))


def _cut_off(tables: Tables) -> Message | None:
    """Who cannot reach their goal even alone."""
    stuck = [walker for walker in range(tables.walkers) if not tables.reaches_goal(walker)]
    if not stuck:
        return None
    maze = tables.level.mazes[stuck[0]]
    if len(stuck) == 1 and maze.is_pit(maze.goal) and maze.goal != maze.start:
        return Message("unsolvable.goal_is_pit", name=WALKERS[stuck[0]])
    names = [WALKERS[walker] for walker in stuck]
    return Message("unsolvable.cut_off", n=len(stuck), others=", ".join(names[:-1]), name=names[-1])
