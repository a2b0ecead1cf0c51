"""A class's answers to the open level, best first."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from pygame import FRect

from simlab.app.session.background import attempt, modest_context
from simlab.app.session.document import Document
from simlab.app.ui.controls import Action, Control
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.frame import Frame, Scroll
from simlab.app.ui.painter import BODY, SMALL, Align
from simlab.app.ui.save_dialog import announce_saved, ask_and_write
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_left, cut_right, cut_top
from simlab.core.context import SearchContext
from simlab.core.files import write_atomically
from simlab.core.language import translate
from simlab.core.marking import COLUMNS, Grade, Mark, as_csv, mark_all
from simlab.core.notation import Reading
from simlab.core.puzzle import Level
from simlab.core.results import Options
from simlab.drawing.colour import Colour
from simlab.puzzles import puzzle_of

_ROW = 34
_REMARK = 48
_SHARES = (0.25, 0.13, 0.08, 0.1, 0.44)
_ALIGNS = (Align.LEFT, Align.LEFT, Align.RIGHT, Align.RIGHT, Align.LEFT)


class Marks(Dialog):
    """A table whose rows hand their moves to `replay`."""

    def __init__(
        self,
        stack: ScreenStack,
        document: Document,
        paths: Sequence[Path],
        replay: Callable[[Path, Reading], object],
        pick_folder: Action,
        current: Path | None,
    ) -> None:
        super().__init__(stack)
        self._title = translate("marks.title", title=document.title)
        self._paths, self._replay, self._pick_folder = paths, replay, pick_folder
        self._job = attempt(partial(_mark, document.shown, paths))
        self._marks: list[Mark] | None = None
        self._scroll = Scroll()
        self._current = current

    def update(self, seconds: float) -> bool:
        if self._marks is not None or not self._job.is_done:
            return False
        self._marks = self._job.value() or []
        if self.stack.top is self:
            rows = {mark.path: index for index, mark in enumerate(self._marks)}
            self.stack.controls.set_focus(f"answer:{rows.get(self._current or Path(), 0)}")
        return True

    def release(self) -> None:
        self._job.cancel()

    def _choose(self, action: Action) -> None:
        self.dismiss()
        action()

    def _save(self) -> None:
        def write(path: Path) -> None:
            write_atomically(path, as_csv(self._marks or []))
            announce_saved(self.stack, path)

        folder = self._paths[0].parent  # The table goes beside it, not among the answers.
        ask_and_write(self.stack, folder.parent / f"{folder.name}.csv", "", (".csv",), write)

    def draw(self, frame: Frame) -> None:
        height = min(max(len(self._paths), 3), 16) * _ROW + _ROW + _REMARK + CONTROL + 4 * GAP
        area, theme = self.open_card(frame, self._title, 1100, height), frame.theme
        row = cut_bottom(area, CONTROL, 2 * GAP)
        actions = {"save": self._save if self._marks else None}
        for name, action in {
            **actions,
            "other_folder": partial(self._choose, self._pick_folder),
        }.items():
            label = translate(f"marks.{name}")
            frame.button(name, cut_right(row, frame.button_width(label), GAP), action, label)
        tip = "working" if self._marks is None else "tip" if self._marks else "none"
        frame.text(translate(f"marks.{tip}"), row, colour=theme.muted)
        remark = cut_bottom(area, _REMARK)
        headings = [translate(f"marks.{column}") for column in COLUMNS]
        self._draw_cells(frame, cut_top(area, _ROW), headings, theme.muted)
        with frame.scrolling(area, len(self._marks or ()) * _ROW + GAP, self._scroll) as content:
            cut_top(content, 4)
            for index, mark in enumerate(self._marks or ()):
                self._draw_mark(frame, cut_top(content, _ROW), index, mark)
        self._draw_remark(frame, remark)

    def _draw_remark(self, frame: Frame, area: FRect) -> None:
        """In full, for the row that is pointed at or has the focus."""
        marks = {f"answer:{index}": mark for index, mark in enumerate(self._marks or ())}
        names = [control.name for control in frame.controls.under_pointer()]
        mark = next((marks[name] for name in (*names, frame.controls.focus) if name in marks), None)
        if mark and mark.remark:
            cut_top(area, GAP)
            frame.paragraph(f"{mark.path.name}: {mark.remark}", area, SMALL)

    def _draw_mark(self, frame: Frame, row: FRect, index: int, mark: Mark) -> None:
        action = partial(self.stack.toast.show, mark.remark)
        if mark.reading:
            action = partial(self._choose, partial(self._replay, mark.path, mark.reading))
        frame.background(Control(f"answer:{index}", row, action), None, 6)
        colours = {Grade.OPTIMAL: frame.theme.good, Grade.SOLVED: frame.theme.text}
        if frame.is_visible(row):
            self._draw_cells(
                frame, row, mark.cells(mark.path.name), colours.get(mark.grade, frame.theme.bad)
            )

    def _draw_cells(self, frame: Frame, row: FRect, cells: list[str], status: Colour) -> None:
        row, theme = row.inflate(-2 * GAP, 0), frame.theme
        width, is_heading = row.width, status == theme.muted
        colours = (
            [status] * 5
            if is_heading
            else [theme.text, status, theme.text, theme.text, theme.muted]
        )
        for words, share, align, colour in zip(cells, _SHARES, _ALIGNS, colours, strict=True):
            place = cut_left(row, width * share - 2 * GAP, 2 * GAP)
            frame.text(words, place, SMALL if colour == theme.muted else BODY, colour, align)


def _mark(level: Level, paths: Sequence[Path], context: SearchContext) -> list[Mark]:
    best = puzzle_of(level).solve(level, level.start, Options(), modest_context(context))
    return mark_all(level, paths, best)
