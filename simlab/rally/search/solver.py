"""The whole search: a complete one, which decides, beside beams, which only find."""

from collections import deque
from functools import partial
from itertools import count

from simlab.core.context import SearchContext
from simlab.core.jobs import side_by_side
from simlab.core.language import Message
from simlab.core.moves import Move
from simlab.core.results import Options, Result
from simlab.native import Runner
from simlab.rally.level import Rally, State
from simlab.rally.search.beam import Beam
from simlab.rally.search.exhaustive import Exhaustive
from simlab.rally.search.hops import Board

_SMALL_BOARD = 20_000
"""Up to this many cells times batteries, a search starts without waiting for the compiler."""
_HEAD_START = 3
"""The slices that the complete search gets alone. They settle an easy board without threads."""
_BEAM_GROWTH, _WIDEST_BEAM = 25, 2000
_LARGE_BOARD = 40
"""From this many batteries, the complete search has little hope, and gets little time."""
# The fewest moves are searched for move by move, and so only within these limits.
_BATTERIES_FOR_FEWEST_MOVES = 10
_STATES_FOR_FEWEST_MOVES = 20_000
_LENGTH_FOR_FEWEST_MOVES = 200


def solve(level: Rally, state: State, _: Options, context: SearchContext) -> Result:
    context.unless_stopped(partial(_solve, level, state, context))
    if context.result.stopped_by:
        Runner(__package__, context, is_small=True).prepare_next_run()
    return context.result


def warm_up(context: SearchContext) -> None:
    context.unless_stopped(Runner(__package__, context, is_small=False).compile_all)


def _solve(level: Rally, state: State, context: SearchContext) -> None:
    # Every solution uses up all charge: 1 a move, or 2 for stepping through a teleporter.
    total = state.charge + sum(state.charges)
    context.raise_bound((total + 1) // 2 if level.teleporters else total)
    if level.is_solved(state):
        context.offer(())
    elif not state.charge:
        context.refute(Message("rally.is_stranded"))
    elif not level.teleporters and not _colours_fit(level, state):
        context.refute(Message("rally.parity"))
    else:
        is_small = level.width * level.height * (len(level.batteries) + 1) <= _SMALL_BOARD
        board = Board(level, state, Runner(__package__, context, is_small=is_small))
        choices = _search(board, context)
        if choices is None:
            context.refute(Message("rally.exhausted"))
            return
        context.offer(board.spell(choices))
        if not context.result.is_proved and len(level.batteries) < _BATTERIES_FOR_FEWEST_MOVES:
            _find_fewest_moves(level, state, context)


def _colours_fit(level: Rally, state: State) -> bool:
    """Whether the charges can run empty on the right colours of a chessboard.

    A battery's charge fixes the colour on which it runs empty. Every charged cell must receive an
    empty battery, and only the last one may end anywhere.
    """
    lying = zip(level.batteries, state.charges, strict=True)
    charged = [(cell, charge) for cell, charge in lying if charge]
    with_robot = [*charged, (state.robot, state.charge)]
    ending_on_black = sum((x + y + charge) % 2 for (x, y), charge in with_robot)
    lying_on_black = sum((x + y) % 2 for (x, y), _ in charged)
    return ending_on_black - lying_on_black in (0, 1)


def _search(board: Board, context: SearchContext) -> list[int] | None:
    exhaustive = Exhaustive(board)
    for _ in range(_HEAD_START):
        exhaustive.advance()
        context.report(states=exhaustive.states)
        if exhaustive.is_over:
            return exhaustive.solution
    found: list[list[int]] = []
    ended: list[int] = []
    beams = [Beam(board, 0), Beam(board, 1)]

    def is_over() -> bool:
        context.report(states=exhaustive.states + sum(beam.states for beam in beams))
        return bool(ended) or exhaustive.is_over

    def is_exhaustive_due() -> bool:
        states_per_beam_state = 20 if board.hops.batteries < _LARGE_BOARD else 0.2
        return exhaustive.states < states_per_beam_state * beams[0].states

    def try_beams(lane: int) -> None:
        for attempt in count(1):
            # The first lane shares its time with the complete search.
            while lane == 0 and is_exhaustive_due() and not is_over():
                exhaustive.advance()
            if is_over():
                return
            width = min(_BEAM_GROWTH * attempt, _WIDEST_BEAM)
            if choices := beams[lane].search(width, is_over):
                found.append(choices)
                return

    def run_lane(lane: int) -> None:
        try:
            try_beams(lane)
        finally:  # Also after Ctrl-C, which reaches only one thread.
            ended.append(lane)

    lanes = range(2 if board.run.is_compiled else 1)
    side_by_side([partial(run_lane, lane) for lane in lanes])
    return found[0] if found else exhaustive.solution


def _find_fewest_moves(level: Rally, origin: State, context: SearchContext) -> None:
    """With teleporters, solutions differ in length. Settle that on a small board, move by move."""
    routes: dict[State, tuple[Move, ...]] = {origin: ()}
    queue = deque([origin])
    while len(routes) < _STATES_FOR_FEWEST_MOVES:
        state = queue.popleft()
        route = routes[state]
        if len(route) >= _LENGTH_FOR_FEWEST_MOVES:
            return
        context.check()
        context.raise_bound(len(route))
        if level.is_solved(state):
            context.offer(route)
            return
        for move in level.moves:
            if not level.refusal(state, move) and (after := level.step(state, move)) not in routes:
                routes[after] = (*route, move)
                queue.append(after)
