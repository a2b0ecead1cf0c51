"""Making a picture, an animation or a worksheet from the window."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from simlab.app.background import attempt, modest_context
from simlab.app.game.source import Source
from simlab.app.screen import Dialog
from simlab.app.screens.saving import ask_and_write
from simlab.app.ui.forms import ROW, chooser, labelled
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_right
from simlab.core.campaign import chapters
from simlab.core.checking import review
from simlab.core.context import SearchContext
from simlab.core.errors import LevelError, describe_cause
from simlab.core.jobs import Job
from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.core.results import Options
from simlab.drawing.export.formats import ENDINGS, NEED_MOVES, solved_item, write_export
from simlab.drawing.export.item import ExportItem
from simlab.puzzles import puzzle_of

if TYPE_CHECKING:
    from simlab.app.shell import App


class Handout(Dialog):
    def __init__(self, app: "App", source: Source, moves: list[Move]) -> None:
        super().__init__(app)
        self.focus = "format"
        self._source, self._moves = source, moves
        self._chosen = {"format": "png", "trail": "solution", "levels": "this"}
        self._writing: tuple[Path, Job[bool | None]] | None = None

    def _options(self) -> dict[str, list[str]]:
        is_worksheet, needs_moves = (
            self._chosen["format"] == "pdf",
            f".{self._chosen['format']}" in NEED_MOVES,
        )
        several = "chapter" if self._source.entry else "recent"
        return {
            "format": [ending[1:] for ending in ENDINGS],
            "trail": [
                "solution",
                *["mine"] * bool(self._moves and not is_worksheet),
                *["none"] * (not needs_moves),
            ],
            "levels": [several, "this"] if is_worksheet else ["this"],
        }

    def _choose(self, name: str, value: str) -> None:
        self._chosen[name] = value
        for other, options in self._options().items():
            if self._chosen[other] not in options or (name, other) == ("format", "levels"):
                self._chosen[other] = options[0]

    def _ask_where(self) -> None:
        ask_and_write(
            self.app,
            self._source.path,
            self._source.title,
            (f".{self._chosen['format']}",),
            self._begin,
        )

    def _begin(self, path: Path) -> None:
        if self._chosen["levels"] == "chapter":
            paths = [
                e.path for c in chapters() if self._source.entry in c.entries for e in c.entries
            ]
        else:
            paths = self.app.preferences.recent if self._chosen["levels"] == "recent" else []
        self._writing = (path, attempt(partial(self._write, path, paths, self._chosen["trail"])))

    def _write(self, path: Path, others: list[Path], trail: str, context: SearchContext) -> bool:
        sources = [self._source] if self._source.path not in others else []
        sources += [Source.open(other) for other in others]
        items = [self._item(source, trail, context) for source in sources]
        context.check()
        write_export(path, items, self.app.look.values["theme"])
        return True

    def _item(self, source: Source, trail: str, context: SearchContext) -> ExportItem:
        level = source.level
        if trail == "none":
            return ExportItem(level, source.title)
        if trail == "mine":
            return ExportItem(
                level, source.title, self._moves, review(level, self._moves).describe()
            )
        result = puzzle_of(level).solve(level, level.start, Options(), modest_context(context))
        return solved_item(level, source.title, result)

    def update(self, seconds: float) -> bool:
        if not (self._writing and self._writing[1].is_done):
            return False
        (path, job), self._writing = self._writing, None
        try:
            is_written = job.value()
        except LevelError as error:
            self.app.navigator.tell(translate("save.failed"), str(error))
        except OSError as error:
            self.app.navigator.tell(
                translate("save.failed"),
                translate("file.unwritable", name=path.name, cause=describe_cause(error)),
            )
        else:
            self.app.toast.show(
                translate("save.done", name=path.name, folder=path.parent.name or path.parent)
                if is_written
                else translate("result.stopped_memory")
            )
            self.dismiss()
        return True

    def release(self) -> None:
        if self._writing:
            self._writing[1].cancel()

    def draw(self, frame: Frame) -> None:
        area = self.open_card(frame, translate("command.handout"), 600, 3 * ROW + CONTROL + GAP)
        for name, options in self._options().items():
            place = labelled(frame, area, translate(f"handout.{name}"), 0.25)
            chooser(
                frame, name, place, options, self._chosen[name], partial(self._choose, name), _words
            )
        row, action = cut_bottom(area, CONTROL), None if self._writing else self._ask_where
        frame.button(
            "save", cut_right(row, 176), action, translate("command.save_as"), style=Style.PRIMARY
        )
        frame.text(
            translate("handout.working") if self._writing else "", row, colour=frame.theme.muted
        )


def _words(option: str) -> str:
    return translate(f"handout.{option}")
