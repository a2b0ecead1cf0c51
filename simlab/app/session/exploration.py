"""Looking at a level's state map: one state, one search, or a race of all."""

from functools import partial

from simlab.app.session.background import JobSlot, attempt, in_background, modest_context
from simlab.core.context import SearchContext
from simlab.core.results import Options
from simlab.labyrinth.level import Labyrinths, State
from simlab.labyrinth.recording import SEARCHES, Recording, winners_of
from simlab.labyrinth.search.solver import build_tables, solve
from simlab.labyrinth.state_map import Route, Square, StateMap
from simlab.labyrinth.waiting import Queue, Queues

STATES, RACE = "states", "race"
_SEARCH_SECONDS, _SEARCH_MEGABYTES = 15, 1000
_PLAYING_SECONDS = 12
_STATES_A_SECOND, _STATES_A_SECOND_IN_A_LEG = 4, 2
_PROGRESS_SECONDS = 0.1
_RACE_STEPS = 60
_QUICK_RACE_SECONDS = 2
_WIDE_FIELD = 30


class Exploration:
    """What is on show, and at which time. Searches are recorded one by one, as they are wanted."""

    def __init__(self, level: Labyrinths, state: State, pair: tuple[int, int] = (0, 1)) -> None:
        self.level, self.pair = level, (pair if len(level.mazes) > 1 else (0, 0))
        self.view = STATES
        """STATES, RACE or the name of a search."""
        self.state = state
        """The one that the cursor is on."""
        self.map: StateMap | None = None
        self._prepared: StateMap | None = None
        """The job's map, which is taken over between two frames."""
        self.optimum: Route | None = None
        self.racers = tuple(SEARCHES)
        self.hides_optimum = False
        self.recordings: dict[str, Recording] = {}
        self.time = 0.0
        self.is_playing = False
        self.playing_seconds: float = _PLAYING_SECONDS
        self._leg: tuple[int, int] | None = None
        """The times between which it plays, if it is to stop on the way."""
        self._work: JobSlot[None] = JobSlot()
        self._work.start(attempt(self._prepare, modest_context()))
        self._waited = self._age = 0.0
        self._queue: tuple[object, Queue] | None = None

    def _prepare(self, context: SearchContext) -> None:
        self._prepared = StateMap(build_tables(self.level, self.level.start, context), self.pair)
        result = solve(self.level, self.level.start, Options(), context.child(_SEARCH_SECONDS))
        if result.is_proved and result.moves:
            self.optimum = self._prepared.route_of(result.moves)

    @property
    def is_busy(self) -> bool:
        return self._work.is_busy

    @property
    def has_optimum(self) -> bool:
        """Whether the view shows it, at once or at the end of a search."""
        return bool(self.optimum) and not (self.hides_optimum and self.view == STATES)

    def time_of(self, recording: Recording) -> float:
        """A search that is being recorded is seen live, but a quick race gives nothing away."""
        is_live = not self.is_recorded and (self.view != RACE or self._age > _QUICK_RACE_SECONDS)
        return recording.states if is_live and not self._leg else min(self.time, recording.states)

    def has_finished(self, recording: Recording) -> bool:
        return self.is_recorded and self.time >= recording.states

    @property
    def names(self) -> list[str]:
        if self.view == STATES:
            return []
        return list(self.racers) if self.view == RACE else [self.view]

    @property
    def compares_layers(self) -> bool:
        """Whether two waves are few enough for their layers to be set beside a single wave's."""
        recording = self.recordings.get(self.view)
        return bool(self.view == "bidirectional" and recording and recording.is_small)

    @property
    def shown(self) -> list[Recording]:
        return [self.recordings[name] for name in self.names if name in self.recordings]

    @property
    def is_recorded(self) -> bool:
        return sum(recording.result is not None for recording in self.shown) == len(self.names)

    @property
    def end(self) -> int:
        return max((recording.states for recording in self.shown), default=0)

    @property
    def is_over(self) -> bool:
        return self.is_recorded and self.time >= self.end

    @property
    def winners(self) -> list[Recording]:
        return winners_of(self.shown) if self.is_recorded else []

    @property
    def _curve(self) -> int:
        """Where some finish very early, the clock starts slowly."""
        fewest = min((recording.states for recording in self.shown), default=0)
        return 3 if self.end > _WIDE_FIELD * fewest else 1

    @property
    def share(self) -> float:
        return self._share_at(self.time)

    def _share_at(self, time: float) -> float:
        return float(min(time / max(self.end, 1), 1) ** (1 / self._curve))

    def go_to(self, share: float) -> None:
        self.time, self.is_playing = self.end * min(max(share, 0), 1) ** self._curve, False

    def show(self, view: str) -> None:
        self.view, self.time, self.is_playing = view, 0, view != STATES
        self._age, self._leg = 0, None
        for name, recording in list(self.recordings.items()):
            if recording.result is None and name not in self.names:  # It would hold up the others.
                self.release()
                del self.recordings[name]

    def run_between(self, since: int, until: int) -> None:
        """Play from one number of visited states to another, and wait there."""
        self.time, self._leg, self.is_playing = since, (since, until), since < until

    def toggle(self) -> None:
        self.time = 0 if self.is_over else self.time
        self.is_playing = not self.is_playing

    def step(self, steps: int) -> None:
        """One state in a small search, and otherwise to the end of a layer."""
        now, self.is_playing = int(self.time), False
        if all(recording.is_small for recording in self.shown):
            self.time = min(max(now + steps, 0), self.end)
        elif self.view == RACE:
            self.go_to(self.share + steps / _RACE_STEPS)
        else:
            times = [0, *(mark.states for mark in self.shown[0].marks), self.end]
            onward = [time for time in times[::steps] if (time - now) * steps > 0]
            self.time = onward[0] if onward else now

    def point_at(self, square: Square) -> None:
        if self.map:
            axes = (self.map.columns, self.map.rows)
            x, y = (min(max(rank, 0), a.size - 1) for rank, a in zip(square, axes, strict=True))
            self.state = self.map.state_at((x, y), self.state)

    def follow_search(self) -> None:
        """Put the walkers on the state visited last, and in the end where the search ended."""
        recording = self.recordings.get(self.view)
        if recording and self.is_over and recording.route:
            depth = recording.meeting_depth
            self.point_at(recording.route.squares[-1 if depth is None else depth])
        elif recording and self.queue:
            self.state = recording.map.state_of_nodes(self.queue.current.nodes)

    @property
    def queue(self) -> Queue | None:
        """Of a small search: the state visited last, and those that wait."""
        recording, time = self.recordings.get(self.view), int(self.time)
        if not (recording and recording.is_small and 0 < time <= len(recording.visits)):
            return None
        if not self._queue or self._queue[0] != (recording, time):
            self._queue = (recording, time), Queues(recording).at(time)
        return self._queue[1]

    def update(self, seconds: float) -> bool:
        self._waited += seconds
        self._age += seconds
        has_changed = self.is_playing and self.is_recorded
        if job := self._work.take_finished():
            job.value()  # An unexpected error must reach the window.
        if job or (self._work.is_busy and self._waited > _PROGRESS_SECONDS):
            has_changed, self._waited = True, 0
        self.map = self._prepared
        wanted = ["bfs", *self.names] if self.compares_layers else self.names
        missing = [name for name in reversed(wanted) if name not in self.recordings]
        if self.map and missing and not self._work.is_busy:
            recording = self.recordings[missing[0]] = Recording(self.map, missing[0])
            context = SearchContext(_SEARCH_SECONDS, _SEARCH_MEGABYTES)
            self._work.start(in_background(partial(Recording.run, recording), context))
        if self.is_playing and self.is_recorded:
            self._play(seconds)
        return has_changed

    def _play(self, seconds: float) -> None:
        since, until = (min(time, self.end) for time in self._leg or (0, self.end))
        pace = _STATES_A_SECOND_IN_A_LEG if self._leg else _STATES_A_SECOND
        duration = min(self.playing_seconds, (until - since + 1) / pace)
        distance = self._share_at(until) - self._share_at(since)
        self.go_to(self.share + distance * seconds / duration)
        self.time = min(self.time, until)
        self.is_playing = self.time < until

    def release(self) -> None:
        self._work.cancel()
