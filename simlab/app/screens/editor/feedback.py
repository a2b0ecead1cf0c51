"""What the editor finds out about the version being drawn."""

from functools import cached_property, partial

from simlab.app.session.analysis import Analysis
from simlab.app.session.background import JobSlot, modest_context, stoppable_job
from simlab.core.context import SearchContext
from simlab.core.history import History
from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.core.results import Status
from simlab.core.wording import describe_result
from simlab.drawing.renderers import renderer_for
from simlab.drawing.trail.route import Trail
from simlab.labyrinth.level import Labyrinths


class Feedback:
    """The optimum of one version, and then what it takes to reach it."""

    def __init__(self, level: Labyrinths) -> None:
        self.level = level
        self.analysis = Analysis(level)
        self.assessment = ""
        self._assessing: JobSlot[str | None] = JobSlot()

    def update(self) -> bool:
        has_changed = self.analysis.update()
        result = self.analysis.result
        if job := self._assessing.take_finished():
            self.assessment = job.value() or translate("editor.unassessed")
            return True
        is_due = not (self.assessment or self._assessing.is_busy)
        if is_due and result.status is Status.OPTIMAL and result.moves:
            work = partial(_assess, self.level, result.moves)
            self._assessing.start(stoppable_job(work, modest_context()))
        return has_changed

    @property
    def verdict(self) -> str:
        result = self.analysis.result
        is_pending = self.analysis.is_running and not result.is_proved
        return translate("editor.thinking") if is_pending else describe_result(result)

    @cached_property
    def trail(self) -> Trail:
        """The solution's trail. It is cached, so ask only once there is a solution."""
        history = History.of(self.level, self.analysis.result.moves or ())
        return Trail(renderer_for(self.level), history)

    def release(self) -> None:
        self.analysis.pause()
        self._assessing.cancel()


def _assess(level: Labyrinths, solution: tuple[Move, ...], context: SearchContext) -> str:
    from simlab.labyrinth.strategies import assess  # The first frame does without the solver.

    return assess(level, solution, context).describe()
