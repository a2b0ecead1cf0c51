"""The algorithms one after another on the same level, with their effort as bars."""

from pygame import FRect

from simlab.app.session.background import start_search
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import GAP, centred, columns, cut_bottom, cut_left, cut_right, cut_top
from simlab.core.context import SearchContext
from simlab.core.jobs import Job
from simlab.core.language import number, translate
from simlab.core.puzzle import Level
from simlab.core.results import Algorithm, Heuristic, Options, Result
from simlab.core.wording import describe_result

_SECONDS, _MEGABYTES = 10, 1500
_ROW = 44
# Run from the quickest to the slowest, so that there is something to see at once.
_RUNNERS = {
    "pruned": Options(),
    "astar_distance": Options(algorithm=Algorithm.ASTAR),
    "astar_manhattan": Options(algorithm=Algorithm.ASTAR, heuristic=Heuristic.MANHATTAN),
    "textbook": Options(prune=False),
    "bfs": Options(algorithm=Algorithm.BFS),
}


class Compare(Dialog):
    def __init__(self, stack: ScreenStack, level: Level) -> None:
        super().__init__(stack)
        self.focus = "close"
        self._level = level
        self._jobs: dict[str, Job[Result]] = {}
        self._is_finished = False

    def update(self, seconds: float) -> bool:
        if self._is_finished:
            return False
        if all(job.is_done for job in self._jobs.values()):
            name = next((name for name in _RUNNERS if name not in self._jobs), None)
            self._is_finished = name is None
            if name:
                context = SearchContext(_SECONDS, _MEGABYTES)
                self._jobs[name] = start_search(
                    self._level, self._level.start, _RUNNERS[name], context
                )
        return True

    def release(self) -> None:
        for job in self._jobs.values():
            job.cancel()

    def draw(self, frame: Frame) -> None:
        area = self.open_card(
            frame, translate("command.compare"), 920, 28 + len(_RUNNERS) * _ROW + 64
        )
        frame.paragraph(self._summary(), cut_bottom(area, 56), colour=frame.theme.muted)
        names, (left, right) = cut_left(area, 216, GAP), columns(area, 2, 3 * GAP)
        cut_top(names, 28)
        for name in reversed(_RUNNERS):
            frame.text(translate(f"compare.{name}"), cut_top(names, _ROW), bold=name == "pruned")
        states = {name: job.context.result.states for name, job in self._jobs.items()}
        times = {
            name: job.value().seconds if job.is_done else job.context.seconds
            for name, job in self._jobs.items()
        }
        self._draw_bars(
            frame, left, "states", {name: (value, number(value)) for name, value in states.items()}
        )
        self._draw_bars(
            frame,
            right,
            "time",
            {name: (s, translate("compare.ms", ms=round(1000 * s))) for name, s in times.items()},
        )

    def _summary(self) -> str:
        results = [job.value() for job in self._jobs.values() if job.is_done]
        if not self._is_finished:
            return translate("compare.running")
        stopped = (
            translate("compare.stopped", seconds=_SECONDS)
            if any(r.stopped_by for r in results)
            else ""
        )
        return f"{describe_result(results[0])} {stopped}"

    def _draw_bars(
        self, frame: Frame, area: FRect, heading: str, values: dict[str, tuple[float, str]]
    ) -> None:
        theme = frame.theme
        frame.text(
            translate(f"compare.{heading}"), cut_top(area, 28), SMALL, theme.muted, bold=True
        )
        largest = max((value for value, _ in values.values()), default=0) or 1
        for name in reversed(_RUNNERS):
            row = cut_top(area, _ROW)
            label, track = cut_right(row, 108, GAP), centred(row, row.width, 20)
            frame.panel(track, theme.background, 4)
            if name in values:
                (value, words), job = values[name], self._jobs[name]
                bar = track.move_to(width=max(track.width * value / largest, 3))
                frame.panel(bar, theme.good if name == "pruned" else theme.accent, 4)
                is_short = not job.is_done or job.value().stopped_by
                frame.text(f"> {words}" if is_short else words, label)
