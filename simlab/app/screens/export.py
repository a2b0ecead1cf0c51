"""Making a picture, an animation, a worksheet or a page for tablets from the window."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from pygame import FRect

from simlab.app.session.background import JobSlot, modest_context, stoppable_job
from simlab.app.session.course import Course
from simlab.app.session.document import title_of
from simlab.app.session.level_sets import ShownLevel, Source, level_sets
from simlab.app.storage.settings import Settings
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.forms import ROW, chooser, labelled
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.save_dialog import announce_saved, ask_and_write, try_writing
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_right
from simlab.core.context import SearchContext
from simlab.core.errors import SimlabError
from simlab.core.jobs import Job
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.core.results import Options
from simlab.core.titles import without_seed
from simlab.drawing.export.formats import (
    ENDINGS,
    HANDOUTS,
    NEED_MOVES,
    check_fit,
    played_item,
    solved_item,
    write_export,
)
from simlab.drawing.export.item import ExportItem
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import load


class Export(Dialog):
    """A form that exports the level on screen, or a set of levels, in the background."""

    def __init__(
        self, stack: ScreenStack, settings: Settings, shown: ShownLevel, course: Course
    ) -> None:
        super().__init__(stack)
        self.focus = "format"
        self._settings, self._shown = settings, shown
        self._level_sets = level_sets(shown.path, course)
        self._chosen = {"format": "png", "trail": "solution", "levels": "this", "answers": ""}
        self._writing: JobSlot[str | None] = JobSlot()
        self._target = Path()
        self._choose("format", settings.get("export_format", "png"))

    def choose(self, ending: str, levels: str) -> None:
        self._choose("format", ending)
        self._choose("levels", levels)

    @property
    def _ending(self) -> str:
        return f".{self._chosen['format']}"

    def _options(self) -> dict[str, list[str]]:
        """The rows of the form for the chosen format, each with what it offers."""
        formats = [ending.removeprefix(".") for ending in ENDINGS]
        if self._ending in HANDOUTS:
            answers = ["with_answers" if self._ending == ".pdf" else "with_optimum", "no_answers"]
            return {"format": formats, "levels": list(self._level_sets), "answers": answers}
        trails = ["solution"]
        if self._shown.moves:
            trails.append("mine")
        if self._ending not in NEED_MOVES:
            trails.append("none")
        return {"format": formats, "trail": trails}

    def _choose(self, name: str, value: str) -> None:
        self._chosen[name] = value
        if name == "format":
            self._chosen["trail"] = "solution"
            self._chosen["levels"] = self._options().get("levels", ["this"])[0]
        self._keep_to_options()

    def _keep_to_options(self) -> None:
        for row, options in self._options().items():
            if self._chosen[row] not in options:
                self._chosen[row] = options[0]

    def _ask_where(self) -> None:
        near, title = self._shown.path, without_seed(self._shown.title)
        if self._chosen["levels"] == "plan":
            is_page = self._chosen["format"] == "html"
            near = None
            title = translate("page.plan" if is_page else "export.worksheet")
        elif self._chosen["levels"] == "course":
            first = self._level_sets["course"][0]
            assert first
            title = first.parent.name
            near = first.with_name(f"{title}.yaml")
        folder = Path(last) if (last := self._settings.get("export_folder", "")) else None
        endings = tuple(dict.fromkeys([self._ending, *ENDINGS]))
        ask_and_write(self.stack, near, title, endings, self._begin, folder)

    def _begin(self, path: Path) -> None:
        """The name's ending decides the format. The other choices hold as far as it allows."""
        if self._ending in HANDOUTS and self._chosen["answers"] == "no_answers":
            self._chosen["trail"] = "none"
        self._chosen["format"] = path.suffix.lower().removeprefix(".")
        self._keep_to_options()
        self._settings.set("export_format", self._chosen["format"])
        self._settings.set("export_folder", str(path.parent))
        sources = self._level_sets[self._chosen["levels"]]
        self._target = path
        self._writing.start(stoppable_job(partial(self._write, path, sources)))

    def _write(self, path: Path, sources: Sequence[Source], context: SearchContext) -> str:
        levels = [self._titled_level(source) for source in sources]
        for level, title in levels:
            check_fit(path, level, title)
        items = [self._item(level, title, context) for level, title in levels]
        context.check()
        has_answers = self._chosen["answers"] != "no_answers"
        return write_export(path, items, self._settings.values["theme"], has_answers=has_answers)

    def _titled_level(self, source: Source) -> tuple[Level, str]:
        if source is None:
            return self._shown.level, self._shown.title
        level = load(source)
        return level, title_of(level, source)

    def _item(self, level: Level, title: str, context: SearchContext) -> ExportItem:
        trail = "solution" if self._ending in HANDOUTS else self._chosen["trail"]
        if trail == "none":
            return ExportItem(level, title)
        if trail == "mine":
            return played_item(level, title, self._shown.moves)
        result = puzzle_of(level).solve(level, level.start, Options(), modest_context(context))
        return solved_item(level, title, result)

    def update(self, seconds: float) -> bool:
        if not (job := self._writing.take_finished()):
            return False
        try_writing(self.stack, partial(self._finish, job), self._target)
        return True

    def _finish(self, job: Job[str | None], path: Path) -> None:
        if (warning := job.value()) is None:
            raise SimlabError(Message("result.stopped_memory"))
        announce_saved(self.stack, path, warning)
        self.dismiss()

    def release(self) -> None:
        self._writing.cancel()

    def draw(self, frame: Frame) -> None:
        area = self.open_card(frame, translate("command.export"), 600, 3 * ROW + CONTROL + GAP)
        action = None if self._writing.is_busy else self._ask_where
        for name, options in self._options().items():
            place = labelled(frame, area, translate(f"handout.{name}"), 0.25)
            choose = partial(self._choose, name)
            chooser(frame, name, place, options, self._chosen[name], choose, _words, action)
        row = cut_bottom(area, CONTROL)
        label = translate("command.save_as")
        frame.button("save", cut_right(row, 176, GAP), action, label, style=ButtonStyle.PRIMARY)
        if self._writing.is_busy:
            frame.text(translate("handout.working"), row, colour=frame.theme.muted)
        elif not self._shown.is_as_saved:
            self._draw_caveat(frame, row)

    def _draw_caveat(self, frame: Frame, row: FRect) -> None:
        """Answers are marked against the saved levels, so say what the pupils will get."""
        sources = self._level_sets[self._chosen["levels"]]
        if self._ending in HANDOUTS and not {None, self._shown.path}.isdisjoint(sources):
            key = "handout.as_shown" if None in sources else "handout.as_saved"
            frame.paragraph(translate(key), row, SMALL, frame.theme.bad)


def _words(option: str) -> str:
    return translate(f"handout.{option}")
