"""Making a picture, an animation or a worksheet from the window."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from simlab.app.session.background import attempt, modest_context
from simlab.app.session.document import Document, title_of
from simlab.app.storage.settings import Settings
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.forms import ROW, chooser, labelled
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.save_dialog import announce_saved, ask_and_write, try_writing
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_right
from simlab.core.campaign import chapters
from simlab.core.checking import review
from simlab.core.context import SearchContext
from simlab.core.errors import SimlabError
from simlab.core.jobs import Job
from simlab.core.language import Message, translate
from simlab.core.results import Options
from simlab.drawing.export.formats import ENDINGS, NEED_MOVES, solved_item, write_export
from simlab.drawing.export.item import ExportItem
from simlab.puzzles import puzzle_of
from simlab.puzzles.reading import load


class Export(Dialog):
    """Draws the level on screen, alone or among its neighbours, in the background."""

    def __init__(
        self, stack: ScreenStack, settings: Settings, document: Document, course: Sequence[Path]
    ) -> None:
        """`course` holds the levels of the document's folder, if that is the open course."""
        super().__init__(stack)
        self.focus = "format"
        self._settings, self._document, self._course = settings, document, course
        self._moves = document.attempt.moves[: document.attempt.position]
        self._chosen = {"format": "png", "trail": "solution", "levels": "this", "answers": ""}
        self._writing: tuple[Path, Job[bool | None]] | None = None
        self._choose("format", settings.get("export_format", "png"))

    def _options(self) -> dict[str, list[str]]:
        ending, formats = f".{self._chosen['format']}", [ending[1:] for ending in ENDINGS]
        if ending == ".pdf":
            several = "chapter" if self._document.entry else "course" if self._course else "recent"
            return {
                "format": formats,
                "levels": ["this", several] if several == "recent" else [several, "this"],
                "answers": ["with_answers", "no_answers"],
            }
        trails = ["solution", *["mine"] * bool(self._moves), *["none"] * (ending not in NEED_MOVES)]
        return {"format": formats, "trail": trails}

    def _choose(self, name: str, value: str) -> None:
        self._chosen[name] = value
        if name == "format":
            self._chosen |= {"trail": "solution", "levels": "this"}
        for other, options in self._options().items():
            if self._chosen[other] not in options or (name, other) == ("format", "levels"):
                self._chosen[other] = options[0]

    def _ask_where(self) -> None:
        document, endings = self._document, (f".{self._chosen['format']}",)
        folder = Path(last) if (last := self._settings.get("export_folder", "")) else None
        ask_and_write(self.stack, document.path, document.title, endings, self._begin, folder)

    def _paths(self) -> list[Path | None]:
        """The files to draw. The open one stands for the level on screen."""
        document = self._document
        paths: list[Path | None] = []
        if self._chosen["levels"] == "chapter":
            chapter = next(chapter for chapter in chapters() if document.entry in chapter.entries)
            paths += [entry.path for entry in chapter.entries]
        elif self._chosen["levels"] == "recent":
            paths += self._settings.recent
        elif self._chosen["levels"] == "course":
            paths += self._course
        return paths if document.path in paths else [document.path, *paths]

    def _begin(self, path: Path) -> None:
        self._settings.set("export_format", self._chosen["format"])
        self._settings.set("export_folder", str(path.parent))
        self._writing = (path, attempt(partial(self._write, path, self._paths())))

    def _write(self, path: Path, sources: list[Path | None], context: SearchContext) -> bool:
        items = [self._item(source, context) for source in sources]
        context.check()
        has_answers = self._chosen["answers"] != "no_answers"
        write_export(path, items, self._settings.values["theme"], has_answers=has_answers)
        return True

    def _item(self, source: Path | None, context: SearchContext) -> ExportItem:
        level, title = self._document.shown, self._document.title
        if source and source != self._document.path:
            level = load(source)
            title = title_of(level, source)
        if self._chosen["trail"] == "none":
            return ExportItem(level, title)
        if self._chosen["trail"] == "mine":
            return ExportItem(level, title, self._moves, review(level, self._moves).describe())
        result = puzzle_of(level).solve(level, level.start, Options(), modest_context(context))
        return solved_item(level, title, result)

    def update(self, seconds: float) -> bool:
        if not (self._writing and self._writing[1].is_done):
            return False
        (path, job), self._writing = self._writing, None
        try_writing(self.stack, partial(self._finish, job), path)
        return True

    def _finish(self, job: Job[bool | None], path: Path) -> None:
        if not job.value():
            raise SimlabError(Message("result.stopped_memory"))
        announce_saved(self.stack, path)
        self.dismiss()

    def release(self) -> None:
        if self._writing:
            self._writing[1].cancel()

    def draw(self, frame: Frame) -> None:
        area = self.open_card(frame, translate("command.export"), 600, 3 * ROW + CONTROL + GAP)
        action = None if self._writing else self._ask_where
        for name, options in self._options().items():
            place = labelled(frame, area, translate(f"handout.{name}"), 0.25)
            choose = partial(self._choose, name)
            chooser(frame, name, place, options, self._chosen[name], choose, _words, action)
        row = cut_bottom(area, CONTROL)
        frame.button(
            "save", cut_right(row, 176), action, translate("command.save_as"), style=Style.PRIMARY
        )
        frame.text(
            translate("handout.working") if self._writing else "", row, colour=frame.theme.muted
        )


def _words(option: str) -> str:
    return translate(f"handout.{option}")
