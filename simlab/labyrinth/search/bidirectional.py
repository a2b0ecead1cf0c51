"""Bidirectional breadth-first search: it finds a shortest solution, or proves that there is none.

A *state* says where every walker stands, and each move leads from one state to another. So the
states form one large graph, and a solution is a route in it from the start to the goal.

Two *waves* spread over that graph, a layer at a time. Layer f of the forward wave holds the states
that take exactly f moves to reach from the start. Layer b of the backward wave holds those that are
exactly b moves from the goal. A wave's newest layer is its *frontier*. The waves *meet* when a
state lies in both, and the way through that state is a solution of f + b moves.

Why the answer is shortest: let the waves have depths f and b. Any solution of at most f + b moves
passes a state that is at most f moves from the start and at most b from the goal, and so lies in
both waves. As long as they have not met, there is no such solution. One more layer allows just one
more move, so the first meeting is on a shortest solution. If a wave runs out of new states before
they meet, there is no solution at all.

Two things make it fast:

- Pruning. `solver` usually knows a solution already, and asks only for a shorter one: of at most
  `longest` moves. A wave drops each state that cannot reach the other's frontier in time, going by
  the lower bounds in `bounds`. That never drops a state of such a solution, so the argument above
  still holds. If the waves do not meet, the known solution is the shortest.
- Rounds. In one round the waves grow by many layers, each on its own thread. They may grow into
  each other, so afterwards the new layers are searched for the first meeting.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from simlab.core.jobs import side_by_side
from simlab.labyrinth.search.bounds import NO_HORIZON, horizon_of, lowest_bound
from simlab.labyrinth.search.routes import route_through
from simlab.labyrinth.search.seen import Seen
from simlab.labyrinth.search.wave import Wave
from simlab.native import Bytes, Int32s

UNLIMITED = NO_HORIZON.depth
# Work is the number of states that a wave generates in a round.
_LEAST_WORK = 16
_MOST_WORK = 2_500_000
"""Rounds stay short, so that each wave is pruned by a recent frontier of the other."""
_WORK_PER_FRONTIER_STATE = 64
"""Each round begins by summing up the frontiers, which must not outweigh the round itself."""
_WORTH_A_THREAD = 20_000


@dataclass(frozen=True)
class Meeting:
    """The layer in which the two waves meet."""

    states: Int32s
    """Every state that a shortest solution is in after `forward_depth` moves."""
    forward_depth: int
    backward_depth: int


class BidirectionalSearch:
    """A search for a solution of at most `longest` moves, which may be lowered between rounds."""

    def __init__(self, forward: Wave, backward: Wave, longest: int, *, keeps_layers: bool) -> None:
        self.forward = forward
        self.backward = backward
        self.longest = longest
        self.meeting: Meeting | None = None
        self.lower_bound = 1
        """No solution is shorter than this."""
        self._keeps_layers = keeps_layers
        self._run = forward.network.run

    @property
    def states(self) -> int:
        return self.forward.states + self.backward.states

    @property
    def is_over(self) -> bool:
        return self.meeting is not None or self.lower_bound > self.longest

    def round(self, waves: tuple[Wave, ...], layers: int = UNLIMITED) -> None:
        """Let these waves grow for a moment, by at most so many layers, and see if they meet."""
        forward, backward = self.forward, self.backward
        if not self._keeps_layers:
            forward.forget()
            backward.forget()
        old_depths = forward.depth, backward.depth
        bounds = self._grow(waves, layers)
        if (forward.depth, backward.depth) != old_depths:
            self.meeting = self._find_meeting(*old_depths)
        if self.meeting is None:
            proved = max(self.lower_bound, forward.depth + backward.depth + 1, *bounds)
            # Solutions beyond `longest` were pruned, so nothing is known about them.
            self.lower_bound = min(proved, self.longest + 1)

    def _grow(self, waves: tuple[Wave, ...], layers: int) -> list[int]:
        """Advance each wave towards where the other stands now. Returns their lower bounds."""
        work = self._work()
        gap = self.longest - self.forward.depth - self.backward.depth
        tasks = []
        for wave in waves:
            other = self.backward if wave is self.forward else self.forward
            share = gap
            if len(waves) == 2:  # Each may close half of the gap.
                share = (gap + 1) // 2 if wave.is_forward else gap // 2
            depth = wave.depth + min(layers, share)
            tasks.append(partial(self._advance, wave, depth, work, other.frontier, other.depth))
        if self._run.is_compiled and work > _WORTH_A_THREAD:
            return side_by_side(tasks)
        return [task() for task in tasks]

    def _work(self) -> int:
        """The work of the next round, which grows with the search."""
        wanted = max(self.states // 2, self.forward.network.nodes // 2, _LEAST_WORK)
        frontiers = len(self.forward.frontier) + len(self.backward.frontier)
        allowed = max(self._run.slice(_MOST_WORK), _WORK_PER_FRONTIER_STATE * frontiers)
        return min(wanted, allowed)

    def _advance(self, wave: Wave, depth: int, work: int, target: Int32s, target_depth: int) -> int:
        """Grow a wave up to `depth`, towards the `target` layer of the other wave.

        Returns a lower bound that holds unless the waves have met.
        """
        horizon = NO_HORIZON  # What pruning needs to know about the other wave's frontier.
        if wave.is_pruned:
            horizon = horizon_of(self._run, wave.bounds, target, self.longest - target_depth)
        wave.advance(depth, work, horizon)
        if len(wave.frontier) == 0:  # The wave has died out.
            return UNLIMITED + 1
        if not (wave.is_pruned and wave.is_forward):
            return 0
        # One move lowers a state's bound by one at most.
        least_gap = lowest_bound(self._run, wave.bounds, wave.frontier) - horizon.highest
        return wave.depth + least_gap + target_depth

    def _find_meeting(self, old_forward_depth: int, old_backward_depth: int) -> Meeting | None:
        """The waves had not met at these depths. If they have now, find the shortest way across."""
        forward, backward = self.forward, self.backward
        # A solution within the new depths crosses one of these two layers inside the other wave.
        may_have_met = (
            backward.seen.holds(forward.frontier).any()
            or forward.seen.holds(backward.layer(old_backward_depth)).any()
        )
        if not may_have_met:
            return None
        first = forward.depth if forward.has_arrived else old_forward_depth
        for forward_depth, forward_layer in forward.layers(first, forward.depth):
            shared_states = forward_layer[backward.seen.holds(forward_layer)]
            if len(shared_states) == 0:
                continue
            shared = Seen(forward.network, is_sparse=True)
            shared.add(shared_states)
            for backward_depth, layer in backward.layers(old_backward_depth, backward.depth):
                is_shared = shared.holds(layer)
                if is_shared.any() and forward_depth + backward_depth <= self.longest:
                    return Meeting(layer[is_shared], forward_depth, backward_depth)
        return None

    def route(self, meeting: Meeting) -> Bytes:
        """The moves from the start to a state of the meeting, and from there to the goal."""
        state = meeting.states[0]
        halves = [
            partial(route_through, self.forward, state, meeting.forward_depth),
            partial(route_through, self.backward, state, meeting.backward_depth),
        ]
        return np.concatenate(side_by_side(halves))
