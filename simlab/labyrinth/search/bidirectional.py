"""Bidirectional BFS: two waves that meet on a shortest solution, or rule one out.

`solver` calls it a round at a time. Within a round the waves run on two threads, and each is pruned
by where the other's frontier stood when the round began.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from simlab.core.parallel import side_by_side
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
        self._keeps_layers = keeps_layers
        self.meeting: Meeting | None = None
        self.lower_bound = 1
        self._run = forward.network.run

    @property
    def states(self) -> int:
        return self.forward.states + self.backward.states

    @property
    def is_over(self) -> bool:
        return self.meeting is not None or self.lower_bound > self.longest

    def round(self, waves: tuple[Wave, ...], layers: int = UNLIMITED) -> None:
        """Let these waves go on for a moment, each pruned by where the other stands now."""
        if not self._keeps_layers:
            self.forward.forget()
            self.backward.forget()
        depths = self.forward.depth, self.backward.depth
        work = self._work()
        gap = self.longest - sum(depths)
        tasks = []
        for wave in waves:
            other = self.backward if wave is self.forward else self.forward
            share = gap
            if len(waves) == 2:
                share = gap - gap // 2 if wave.is_forward else gap // 2
            depth = wave.depth + min(layers, share)
            tasks.append(partial(self._advance, wave, depth, work, other.frontier, other.depth))
        uses_threads = self._run.is_compiled and work > _WORTH_A_THREAD
        bounds = side_by_side(tasks) if uses_threads else [task() for task in tasks]
        if depths != (self.forward.depth, self.backward.depth):
            self.meeting = self._find_meeting(*depths)
        if self.meeting is None:
            covered = self.forward.depth + self.backward.depth
            proved = max(self.lower_bound, covered + 1, *bounds)
            # Solutions beyond `longest` were pruned, so nothing is known about them.
            self.lower_bound = min(proved, self.longest + 1)

    def _work(self) -> int:
        """The work of the next round, which grows with the search."""
        wanted = max(self.states // 2, self.forward.network.nodes // 2, _LEAST_WORK)
        frontiers = len(self.forward.frontier) + len(self.backward.frontier)
        allowed = max(self._run.slice(_MOST_WORK), _WORK_PER_FRONTIER_STATE * frontiers)
        return min(wanted, allowed)

    def _advance(self, wave: Wave, depth: int, work: int, opposite: Int32s, behind: int) -> int:
        """Move a wave towards the `opposite` frontier, which has `behind` moves behind it.

        Returns a lower bound that holds unless the waves have met.
        """
        horizon = NO_HORIZON
        if wave.is_pruned:
            horizon = horizon_of(self._run, wave.bounds, opposite, self.longest - behind)
        wave.advance(depth, work, horizon)
        if not len(wave.frontier):
            return UNLIMITED + 1
        if not (wave.is_pruned and wave.is_forward):
            return 0
        ahead = lowest_bound(self._run, wave.bounds, wave.frontier) - horizon.highest
        return wave.depth + ahead + behind

    def _find_meeting(self, forward_from: int, backward_from: int) -> Meeting | None:
        """The waves had not met at these depths. If they have now, find the shortest way across."""
        forward, backward = self.forward, self.backward
        # A solution within the new depths crosses one of these two layers inside the other wave.
        if not (
            backward.seen.holds(forward.frontier).any()
            or forward.seen.holds(backward.layer(backward_from)).any()
        ):
            return None
        first = forward.depth if forward.has_arrived else forward_from
        for depth, layer in forward.layers(first, forward.depth):
            shared = layer[backward.seen.holds(layer)]
            if not len(shared):
                continue
            wanted = Seen(forward.network, is_sparse=True)
            wanted.add(shared)
            for behind, opposite in backward.layers(backward_from, backward.depth):
                met = wanted.holds(opposite)
                if met.any() and depth + behind <= self.longest:
                    return Meeting(opposite[met], depth, behind)
        return None

    def route(self, meeting: Meeting) -> Bytes:
        state = meeting.states[0]
        halves = [
            partial(route_through, self.forward, state, meeting.forward_depth),
            partial(route_through, self.backward, state, meeting.backward_depth),
        ]
        return np.concatenate(side_by_side(halves))
