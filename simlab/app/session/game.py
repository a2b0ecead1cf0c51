"""One level in play: its history, its playback, and the solver's part in them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from simlab.app.session.analysis import Analysis
from simlab.app.session.attempts import AttemptHistory
from simlab.app.session.background import JobSlot, start_search, stoppable_job
from simlab.app.session.hints import Hints
from simlab.core.context import SearchContext
from simlab.core.errors import MoveError
from simlab.core.jobs import Job
from simlab.core.language import Message
from simlab.core.moves import Move
from simlab.core.playback import STEP_SECONDS, Playback
from simlab.core.results import Options, Result
from simlab.drawing.renderer import Cue, Moment, Overlays, SegmentKind, moment_at
from simlab.drawing.renderers import renderer_for
from simlab.drawing.story import Story
from simlab.drawing.trail.route import Trail
from simlab.puzzles import puzzle_of

_FIRST_LOOK_SECONDS = 0.35
"""A search that takes longer than this has its best solution so far played."""
_SHORTEST_GRADIENT = 12
"""The fewest moves over which the trail's colours run while a level is unsolved."""
_AUDIBLE_SPEED = 1
"""Faster playback is silent."""


@dataclass
class Request:
    """The player's wish to see the solution from one position."""

    position: int
    result: Result | None = None
    """The answer, or the provisional one that is in the history while the search runs."""


class Game:
    """What the player and the solver do to one attempt."""

    def __init__(self, history: AttemptHistory, on_move: Callable[[Cue], None]) -> None:
        self._on_move = on_move
        self._announced = history.position
        level = history.level
        self.level = level
        self.renderer = renderer_for(level)
        self.history = history
        self.playback = Playback(self.history, self._pace)
        self.analysis = Analysis(level)
        self.has_optimum = puzzle_of(level).lengths_differ(level)
        """Whether one solution can be better than another."""
        self._has_dead_ends = puzzle_of(level).has_dead_ends(level)
        self.hints = Hints(level)
        self.story = Story(self.renderer, history)
        self.wants_hint = False
        """Whether the player has asked for the next move."""
        self.has_read_hint = False
        """Whether the level's written hint has been given. That does not count as help."""
        self.is_reading_hint = False
        """Whether the written hint has only just been given."""
        self.is_tracking = False
        """Whether the player is told if the optimum is still within reach."""
        self._is_reviewing = False
        """Whether the moves are being watched or scrubbed through, rather than made."""
        self._shown_from: int | None = None
        """The position from which the moves were loaded to be watched, if they were."""
        self.request: Request | None = None
        self._solving: JobSlot[Result] = JobSlot()
        self.notice: Message | MoveError | None = None
        """Something to tell the player, or why their key was refused, until the next move."""
        self.bump: Moment | None = None
        """The last key, if it moved nobody. It is shown, but is no part of the history."""
        self.overlays: Overlays | None = None
        self._finding_overlays: JobSlot[Overlays | None] = JobSlot()
        self._has_asked_for_overlays = False
        self._trail = Trail(self.renderer, self.history)

    def _pace(self, index: int) -> float:
        return self.renderer.pace(self.history.state_at(index), self.history.moves[index])

    @property
    def trail(self) -> Trail:
        if self._trail.revision != self.history.revision:
            self._trail = Trail(self.renderer, self.history)
        return self._trail

    @property
    def shows_whole_trail(self) -> bool:
        """Whether all moves leave a trail. In play only the last do, to keep the board clear."""
        return self._is_reviewing or self.playback.is_playing or self.history.is_solved

    @property
    def gradient_length(self) -> int:
        """The moves over which the gradient runs. It grows in leaps, so that colours hold still."""
        length = len(self.history)
        if self._shows_solution:
            return length
        if self.history.is_solved:
            return max(length, 1)
        gradient_length = max(self.analysis.result.length or 0, _SHORTEST_GRADIENT)
        while gradient_length < length:
            gradient_length += gradient_length // 2
        return gradient_length

    @property
    def _shows_solution(self) -> bool:
        return bool(self.request and self.request.result and self.request.result.moves)

    @property
    def search(self) -> Job[Result] | None:
        return self._solving.job

    @property
    def hint(self) -> Move | None:
        advice = self.hints.advice(self.history.state) if self.wants_hint else None
        return advice.moves[0] if advice and advice.moves else None

    @property
    def is_lost(self) -> bool:
        """Whether the moves so far are proved to have made the level unsolvable."""
        return self._is_watched_for_dead_ends and self.history.state in self.hints.dead_ends

    @property
    def _is_watched_for_dead_ends(self) -> bool:
        return self._has_dead_ends and bool(self.history.position and self.analysis.result.moves)

    def ask_for_hint(self) -> None:
        """Give the written hint first, if there is one, and from then on the next move."""
        self.pause()
        if self.level.hint and not self.has_read_hint:
            self.has_read_hint = True
            self.is_reading_hint = True
        else:
            self.wants_hint = True

    def play(self, move: Move) -> None:
        if self.history.is_solved:
            return
        state = self.history.state
        try:
            segments = self.renderer.segments(state, move, self.level.step(state, move))
        except MoveError as error:
            self.notice = error
            return
        if all(segment.kind is SegmentKind.BUMP for segment in segments):
            self._bump(move)
            return
        self.history.play(move, is_helped=bool(self.hint) or self.is_tracking)
        if self.history.is_solved:
            self.analysis.offer(self.history.moves[: self.history.position])
        if state in self.hints.dead_ends:
            self.hints.dead_ends.add(self.history.state)
        self._shown_from = None
        self._drop_request()
        self._clear_messages()
        self._is_reviewing = False
        self.playback.show_last_move()

    def _clear_messages(self) -> None:
        self.notice = None
        self.bump = None
        self.wants_hint = False
        self.is_reading_hint = False

    def _bump(self, move: Move) -> None:
        self.playback.go_to(self.history.position)
        self.bump = Moment(self.history.state, move)
        self.notice = None
        self.is_reading_hint = False
        self._on_move(Cue.BUMP)

    @property
    def moment(self) -> Moment:
        """What the picture shows."""
        if self.bump and self.bump.fraction < 1:
            return self.bump
        return moment_at(self.history, self.playback.shown)

    def pause(self) -> None:
        self._pause_at(self.history.position)

    def go_to(self, position: int) -> None:
        if position < self.history.position:
            self.history.remember()
        self._is_reviewing = True
        self._pause_at(position)

    def restart(self) -> None:
        self._is_reviewing = False
        self._switch_attempt(self.history.restart)

    def toggle_playback(self) -> None:
        if self.history.position == len(self.history) and not self.playback.is_playing:
            self.go_to(0)
        self._is_reviewing = True
        self.bump = None
        self.is_reading_hint = False
        self.playback.toggle()

    def undo(self) -> None:
        """Take back one move, or all the moves on show if an own attempt lies behind them."""
        history, shown_from = self.history, self._shown_from
        if shown_from and history.position > shown_from:
            self._switch_attempt(partial(history.restore_branch, shown_from))
        elif shown_from == 0 and history.has_own_earlier:
            self._switch_attempt(history.restore_own)
        elif history.position:
            self.step_back()
        else:
            self._switch_attempt(history.restore_earlier)

    def leave_dead_end(self) -> None:
        while self.is_lost:
            self.step_back()

    def step_back(self) -> None:
        self._pause_at(self.history.position - 1)

    def redo(self) -> None:
        if self.history.position < len(self.history):
            self._pause_at(self.history.position + 1)
        else:
            self._switch_attempt(self.history.restore_later)

    def _switch_attempt(self, restore: Callable[[], None]) -> None:
        self._drop_request()
        self._shown_from = None
        restore()
        self.pause()

    def _pause_at(self, position: int) -> None:
        self._clear_messages()
        self.playback.go_to(position)
        if not self._shows_solution:
            self._drop_request()

    def watch(self, moves: Sequence[Move], *, is_helped: bool = True) -> None:
        """Play somebody's legal moves from the start."""
        self._drop_request()
        self.history.remember()
        self._pause_at(0)
        self._load(moves, is_helped=is_helped)
        self.playback.play_to_end()

    def _load(self, moves: Sequence[Move], *, is_helped: bool) -> None:
        self.history.load(moves, is_helped=is_helped)
        self._shown_from = self.history.position
        self._is_reviewing = True

    def show_next_fall(self) -> None:
        index = self.story.fall_after(self.history.position)
        if index is None:
            self.notice = Message("play.no_falls")
        else:
            self.go_to(index + 1)
            self.playback.show_last_move()

    def solve(self) -> None:
        self._drop_request()
        self.pause()
        if self.history.position < len(self.history):
            self.history.remember(len(self.history))
        self.request = Request(self.history.position)
        if self.history.state == self.level.start and self.analysis.result.is_proved:
            self._show(self.request, self.analysis.result)
        else:
            self.analysis.pause()
            self._solving.start(
                start_search(self.level, self.history.state, Options(), SearchContext())
            )

    def cancel(self) -> None:
        """Stop searching. If a solution is on show, the best so far takes its place."""
        if self.request and self.search:
            found = self.search.context.result
            self._stop_search()
            self.notice = Message("result.stopped_cancelled")
            if self.request.result is None:
                self.request = None
            else:
                self._show_best(self.request, found)

    def _drop_request(self) -> None:
        self._stop_search()
        self.request = None

    def _stop_search(self) -> None:
        if self.search:
            self._solving.cancel()
            self.analysis.resume()

    def update(self, seconds: float) -> bool:
        """True if the picture has changed."""
        has_changed = self.playback.is_moving or self.search is not None
        was_playing = self.playback.is_playing
        self.playback.update(seconds)
        if was_playing and not self.playback.is_playing:
            self.notice = None
        has_changed |= self._update_bump(seconds)
        self._announce()
        if self.request:
            self._follow_search(self.request)
        has_changed |= self.analysis.update(must_yield=self.playback.is_blurred)
        needs_advice = self.wants_hint or self.is_tracking or self._is_watched_for_dead_ends
        needs_advice &= not (self.playback.is_playing or self.search)
        has_changed |= self.hints.update(self.history.state if needs_advice else None)
        has_changed |= self.story.update()
        has_changed |= self._update_overlays()
        return has_changed

    def _update_bump(self, seconds: float) -> bool:
        if not self.bump or self.bump.fraction >= 1:
            return False
        state, move, fraction = self.bump
        assert move
        duration = STEP_SECONDS * self.renderer.pace(state, move)
        self.bump = Moment(state, move, fraction + seconds / duration)
        return True

    def _announce(self) -> None:
        """The one place where a move is announced, whether a key or the playback made it."""
        history, playback = self.history, self.playback
        is_next = history.position == self._announced + 1
        is_too_fast = playback.is_playing and playback.speed > _AUDIBLE_SPEED
        self._announced = history.position
        if is_next and not is_too_fast:
            index = history.position - 1
            self._on_move(self.renderer.cue(history.state_at(index), history.moves[index]))

    def _follow_search(self, request: Request) -> None:
        if job := self._solving.take_finished():
            self.analysis.resume()
            self._show_best(request, job.value())
        elif self.search and not request.result:  # One route holds still until the search ends.
            context = self.search.context
            if context.result.moves and context.seconds > _FIRST_LOOK_SECONDS:
                self._show_best(request, context.result)

    def _show_best(self, request: Request, found: Result) -> None:
        """Show what a search has found, unless an earlier one found a shorter solution."""
        best = found
        if self.history.state_at(request.position) == self.level.start:
            self.analysis.learn(found)
            if found.moves and self.analysis.result.length != found.length:
                best = self.analysis.result
        elif found.moves:
            self.analysis.offer([*self.history.moves[: request.position], *found.moves])
        self._show(request, best)

    def _show(self, request: Request, result: Result) -> None:
        earlier = request.result
        request.result = result
        if not result.moves or (earlier and earlier.moves == result.moves):
            return
        position = self.history.position
        self.history.seek(request.position)
        self._load(result.moves, is_helped=True)
        self.bump = None
        if earlier is None:
            self.playback.play_to_end()
            return
        # A shorter solution takes the place of the one on show, at the same moment in time.
        self.history.seek(position)
        self.playback.shown = self.history.position

    def _update_overlays(self) -> bool:
        if not self._has_asked_for_overlays:
            self._has_asked_for_overlays = True
            work = partial(self.renderer.overlays, self.level.start)
            self._finding_overlays.start(stoppable_job(work))
        elif job := self._finding_overlays.take_finished():
            self.overlays = job.value()
            return True
        return False

    def release(self) -> None:
        self._drop_request()
        self.analysis.pause()
        self.hints.update(None)
        self._finding_overlays.cancel()
