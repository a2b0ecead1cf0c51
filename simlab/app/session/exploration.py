"""Looking at a level's state map: one state, one search, or a race of all."""

from simlab.app.session.background import JobSlot, in_background, modest_context, stoppable_job
from simlab.core.context import SearchContext
from simlab.core.results import Options
from simlab.labyrinth.level import Labyrinths, State
from simlab.labyrinth.recording import SEARCHES, Recording, winners_of
from simlab.labyrinth.search.solver import build_tables, solve
from simlab.labyrinth.state_map import Route, Square, StateMap
from simlab.labyrinth.waiting import Queue, queue_at

STATES = "states"
RACE = "race"
_SEARCH_SECONDS = 15
_SEARCH_MEGABYTES = 1000
_PLAYING_SECONDS = 12
"""The longest that a search takes to play."""
# A small search plays no faster than this, so that each state can be followed.
_STATES_A_SECOND = 4
_STATES_A_SECOND_IN_A_LEG = 2
_PROGRESS_SECONDS = 0.1
"""How often the picture is renewed while a job runs."""
_RACE_STEPS = 60
"""How many key presses lead through a large race."""
_QUICK_RACE_SECONDS = 2
"""A race that is recorded within this time is not shown live, which would give the winner away."""
_WIDE_FIELD = 30
"""The ratio of the most states to the fewest, above which a race's clock starts slowly."""
_SLOW_START_EXPONENT = 3


class Exploration:
    """What is on show, and at which time. Searches are recorded one by one, as they are wanted."""

    def __init__(self, level: Labyrinths, state: State, pair: tuple[int, int] = (0, 1)) -> None:
        self.level = level
        self.pair = pair if len(level.mazes) > 1 else (0, 0)
        self.view = STATES
        """STATES, RACE or the name of a search."""
        self.state = state
        """The state that the cursor is on."""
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
        self._work.start(stoppable_job(self._prepare, modest_context()))
        self._seconds_since_progress = 0.0
        self._seconds_in_view = 0.0
        self._queue: tuple[tuple[Recording, int], Queue] | None = None
        """The last queue, after the recording and the time that it belongs to."""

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
        """Whether the view shows the optimum, at once or at the end of a search."""
        is_hidden = self.hides_optimum and self.view == STATES
        return self.optimum is not None and not is_hidden

    def time_of(self, recording: Recording) -> float:
        """How many of its states are on show. A search that is being recorded is seen live."""
        is_quick_race = self.view == RACE and self._seconds_in_view <= _QUICK_RACE_SECONDS
        is_live = not (self.is_recorded or is_quick_race or self._leg)
        return recording.states if is_live else min(self.time, recording.states)

    def has_finished(self, recording: Recording) -> bool:
        return self.is_recorded and self.time >= recording.states

    @property
    def names(self) -> list[str]:
        """The searches that the view shows."""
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
        finished = [recording for recording in self.shown if recording.result is not None]
        return len(finished) == len(self.names)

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
    def _exponent(self) -> int:
        """The exponent from the timeline's share to the time. Early finishers get a slow start."""
        fewest = min((recording.states for recording in self.shown), default=0)
        return _SLOW_START_EXPONENT if self.end > _WIDE_FIELD * fewest else 1

    @property
    def share(self) -> float:
        """How much of the timeline has passed, from 0 to 1."""
        return self._share_at(self.time)

    def _share_at(self, time: float) -> float:
        return float(min(time / max(self.end, 1), 1) ** (1 / self._exponent))

    def go_to(self, share: float) -> None:
        self.time = self.end * min(max(share, 0), 1) ** self._exponent
        self.is_playing = False

    def show(self, view: str) -> None:
        self.view = view
        self.time = 0
        self.is_playing = view != STATES
        self._seconds_in_view = 0
        self._leg = None
        for name, recording in list(self.recordings.items()):
            if recording.result is None and name not in self.names:  # It would hold up the others.
                self.release()
                del self.recordings[name]

    def run_between(self, since: int, until: int) -> None:
        """Play from one number of visited states to another, and wait there."""
        self._leg = since, until
        self.time = since
        self.is_playing = since < until

    def toggle(self) -> None:
        if self.is_over:
            self.time = 0
        self.is_playing = not self.is_playing

    def step(self, steps: int) -> None:
        """Go on (1) or back (-1): by a state in a small search, and otherwise by a layer."""
        self.is_playing = False
        now = int(self.time)
        if all(recording.is_small for recording in self.shown):
            self.time = min(max(now + steps, 0), self.end)
        elif self.view == RACE:
            self.go_to(self.share + steps / _RACE_STEPS)
        else:
            times = [0, *(mark.states for mark in self.shown[0].marks), self.end]
            if steps > 0:
                self.time = min((time for time in times if time > now), default=now)
            else:
                self.time = max((time for time in times if time < now), default=now)

    def point_at(self, square: Square) -> None:
        if self.map:
            x = min(max(square[0], 0), self.map.columns.size - 1)
            y = min(max(square[1], 0), self.map.rows.size - 1)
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
        """The state that a small search visited last, and those that wait."""
        recording = self.recordings.get(self.view)
        time = int(self.time)
        if not (recording and recording.is_small and 0 < time <= len(recording.visits)):
            return None
        if not self._queue or self._queue[0] != (recording, time):
            self._queue = (recording, time), queue_at(recording, time)
        return self._queue[1]

    def update(self, seconds: float) -> bool:
        """True if the picture has changed."""
        self._seconds_in_view += seconds
        was_running = self.is_playing and self.is_recorded
        has_progressed = self._follow_work(seconds)
        self.map = self._prepared
        self._record_next()
        if self.is_playing and self.is_recorded:
            self._play(seconds)
        return was_running or has_progressed

    def _follow_work(self, seconds: float) -> bool:
        """True when the job has ended, or its progress is due to be shown."""
        self._seconds_since_progress += seconds
        if job := self._work.take_finished():
            job.value()  # An unexpected error must reach the window.
        elif not self.is_busy or self._seconds_since_progress <= _PROGRESS_SECONDS:
            return False
        self._seconds_since_progress = 0
        return True

    def _record_next(self) -> None:
        wanted = ["bfs", *self.names] if self.compares_layers else self.names
        missing = [name for name in wanted if name not in self.recordings]
        if self.map and missing and not self.is_busy:
            recording = Recording(self.map, missing[-1])
            self.recordings[recording.name] = recording
            context = SearchContext(_SEARCH_SECONDS, _SEARCH_MEGABYTES)
            self._work.start(in_background(recording.run, context))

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
