"""A class's marks: pupils by levels."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from pygame import FRect

from simlab.answers import tables
from simlab.answers.marking import Grade, Mark, Table, Task
from simlab.answers.notation import Reading
from simlab.app.screens.marks.settling import Settling
from simlab.app.session.background import JobSlot, stoppable_job
from simlab.app.session.level_sets import Source
from simlab.app.session.marking import Marked, Marking
from simlab.app.storage.corrections import Correction, with_corrections
from simlab.app.storage.store import JsonStore
from simlab.app.ui.controls import Action, Control, Controls
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.forms import chooser
from simlab.app.ui.frame import Frame, Scroll
from simlab.app.ui.painter import BODY, SMALL, Align
from simlab.app.ui.save_dialog import announce_saved, ask_and_write
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, columns, cut_bottom, cut_left, cut_right, cut_top
from simlab.core.errors import SimlabError
from simlab.core.files import write_atomically
from simlab.core.language import translate
from simlab.drawing.colour import Colour, mix
from simlab.drawing.icons import Icon
from simlab.drawing.theme import Theme

_ROW = 34
_FEWEST_ROWS, _MOST_ROWS = 3, 16
"""How many rows the dialog has room for. More of them scroll."""
_REMARK = 48
_NAME, _TOTAL = 176, 64
_WORDY_CELL, _NUMBERED_CELL = 120, 56
"""How wide a cell must be to hold its status in words, and to hold its length."""
_SHARES = (0.25, 0.13, 0.08, 0.1, 0.44)
"""The widths of a single level's columns: pupil, status, length, optimum and remark."""
_ALIGNS = (Align.LEFT, Align.LEFT, Align.RIGHT, Align.RIGHT, Align.LEFT)
_ICONS = {
    Grade.OPTIMAL: "star",
    Grade.SOLVED: "check",
    Grade.UNSOLVED: "close",
    Grade.UNREADABLE: "help",
}


class Place(NamedTuple):
    """Where the table opens. Without a set of levels, the likeliest is taken."""

    levels: str | None = None
    control: str = "answer:0"


class Choice(NamedTuple):
    """An answer to replay, and the table's place to come back to."""

    pupil: str
    task: Task
    source: Source
    reading: Reading
    place: Place


class Marks(Dialog):
    """A table whose cells hand their moves to `replay`. For one level, a row is one cell."""

    def __init__(
        self,
        stack: ScreenStack,
        store: JsonStore,
        marking: Marking,
        place: Place,
        replay: Callable[[Choice], object],
        pick_other: Action,
    ) -> None:
        super().__init__(stack)
        self._store, self._marking = store, marking
        self._replay, self._pick_other = replay, pick_other
        self._control = place.control
        self._set = place.levels or "this"
        self._problem = self._notice = ""
        self._as_read: Table | None = None
        self._table: Table | None = None
        """The table as it was read, with the teacher's corrections."""
        self._working: JobSlot[Marked | None] = JobSlot()
        self._working.start(stoppable_job(partial(marking.run, place.levels)))
        self._scroll = Scroll()
        self._remarks: dict[str, str] = {}

    def _choose_set(self, name: str) -> None:
        self._set = name
        self._table = None
        self._control = "levels"
        self._working.start(stoppable_job(partial(self._marking.run, name)))

    def update(self, seconds: float) -> bool:
        if not (job := self._working.take_finished()):
            return False
        self._problem = translate("marks.none")
        try:
            if marked := job.value():
                self._set, outcome = marked
                if isinstance(outcome, SimlabError):
                    raise outcome
                self._as_read = outcome
                self._table = with_corrections(self._store, outcome)
                differs = self._marking.differs_from_screen(self._set, outcome)
                self._notice = translate("marks.saved_level") if differs else ""
        except SimlabError as error:
            self._problem = translate("marks.nothing_marked", cause=str(error))
        if self.stack.top is self:
            self.stack.controls.set_focus(self._control)
        return True

    def _select(self, index: int, column: int) -> None:
        """Replay a cell's moves, or let the teacher settle it if they could not be read."""
        assert self._as_read
        row, task = self._as_read.rows[index], self._as_read.tasks[column]
        mark = row.marks[column]
        if mark.grade is not Grade.UNREADABLE:
            self._replay_cell(index, column)
            return
        correction, as_read = Correction(self._store, row, mark, task), self._as_read

        def settle(typed: str, replays: bool) -> None:
            correction.write(typed)
            self._table = with_corrections(self._store, as_read)
            if replays:
                self._replay_cell(index, column)

        heading = f"{tables.name_of(row, as_read)}, {task.title}"
        self.stack.controls.set_focus(_control_of(index, column))
        self.stack.push(Settling(self.stack, heading, task, mark, correction.read(), settle))

    def _replay_cell(self, index: int, column: int) -> None:
        assert self._table
        row, place = self._table.rows[index], Place(self._set, _control_of(index, column))
        if reading := row.marks[column].reading:
            pupil, task = tables.name_of(row, self._table), self._table.tasks[column]
            choice = Choice(pupil, task, self._marking.sets[self._set][column], reading, place)
            self.close_and(partial(self._replay, choice))
        else:
            self.stack.toast.show(self._remarks[place.control])

    def release(self) -> None:
        self._working.cancel()

    def _save(self, table: Table) -> None:
        def write(path: Path) -> None:
            write_atomically(path, tables.as_csv(table))
            announce_saved(self.stack, path)

        source = self._marking.path  # The table goes beside it, not among the answers.
        name = source.name if source.is_dir() else f"{source.stem} {translate('marks.file')}"
        ask_and_write(self.stack, source.parent / f"{name}.csv", "", (".csv",), write)

    def draw(self, frame: Frame) -> None:
        table = self._table if self._table and self._table.rows else None
        is_grid = bool(table and len(table.tasks) > 1)
        pupils = len(table.rows) if table else 0
        rows = 1 + min(max(pupils, _FEWEST_ROWS), _MOST_ROWS)  # The first is for the headings.
        rows += bool(self._notice)
        if is_grid:
            rows += 2  # These are for the totals.
        if self._set == "this":
            title = translate("marks.title", title=self._marking.shown.title)
        else:
            title = translate("marks.title_of_class", name=self._marking.path.name)
        area = self.open_card(frame, title, 1100, rows * _ROW + _REMARK + CONTROL + 4 * GAP)
        self._draw_buttons(frame, cut_bottom(area, CONTROL, GAP), table)
        remark = cut_bottom(area, _REMARK)
        self._remarks = {}
        if not table:
            words = translate("marks.working") if self._working.is_busy else self._problem
            frame.paragraph(words, area, colour=frame.theme.muted, align=Align.CENTRE)
            return
        if self._notice:
            frame.text(self._notice, cut_top(area, _ROW), SMALL, frame.theme.bad)
        if is_grid:
            self._draw_grid(frame, area, table)
        else:
            self._draw_details(frame, area, table)
        frame.paragraph(self._remark(frame.controls), remark, SMALL)

    def _remark(self, controls: Controls) -> str:
        """The remark on the cell under the pointer, or else on the focused one."""
        for name in (*(control.name for control in controls.under_pointer()), controls.focus):
            if name in self._remarks:
                return self._remarks[name]
        return translate("marks.tip")

    def _draw_buttons(self, frame: Frame, row: FRect, table: Table | None) -> None:
        save = partial(self._save, table) if table else None
        other = partial(self.close_and, self._pick_other)
        for name, action in {"save": save, "other_folder": other}.items():
            label = translate(f"marks.{name}")
            frame.button(name, cut_right(row, frame.button_width(label), GAP), action, label)
        label = translate("handout.levels")
        frame.text(label, cut_left(row, frame.width_of(label), GAP))
        place = cut_left(row, min(row.width, 360))
        sets = list(self._marking.sets)
        chooser(frame, "levels", place, sets, self._set, self._choose_set, _set_name)

    def _add_cell(self, frame: Frame, place: FRect, index: int, column: int) -> None:
        assert self._table
        row, name = self._table.rows[index], _control_of(index, column)
        mark = row.marks[column]
        pupil = tables.name_of(row, self._table)
        where = pupil if len(row.marks) == 1 else f"{pupil}, {self._table.tasks[column].title}"
        self._remarks[name] = f"{where}: {mark.remark or tables.summary_of(mark)}"
        frame.background(Control(name, place, partial(self._select, index, column)), None, 6)

    def _draw_details(self, frame: Frame, area: FRect, table: Table) -> None:
        theme = frame.theme
        headings = tables.detail_headings()
        _draw_line(frame, cut_top(area, _ROW), headings, [theme.muted] * len(headings))
        with frame.scrolling(area, len(table.rows) * _ROW + GAP, self._scroll) as content:
            cut_top(content, 4)
            for index, row in enumerate(table.rows):
                place = cut_top(content, _ROW)
                self._add_cell(frame, place, index, 0)
                cells = [tables.name_of(row, table), *tables.details_of(row, table)]
                status = _colour_of(row.marks[0], theme)
                colours = [theme.text, status, theme.text, theme.text, theme.muted]
                _draw_line(frame, place, cells, colours)

    def _draw_grid(self, frame: Frame, area: FRect, table: Table) -> None:
        theme = frame.theme
        count = len(table.tasks)
        places = _grid_places(cut_top(area, _ROW), count)
        headings = tables.task_headings(table)
        if places[1].width < _WORDY_CELL:
            headings = [str(number) for number in range(1, count + 1)]
        _draw_words(frame, places, [translate("marks.pupil"), *headings, *tables.total_headings()])
        for totals in reversed(tables.total_rows(table)):
            _draw_words(frame, _grid_places(cut_bottom(area, _ROW - GAP), count), totals)
        frame.panel(cut_bottom(area, 1, 4), theme.outline, 0)
        with frame.scrolling(area, len(table.rows) * _ROW + GAP, self._scroll) as content:
            cut_top(content, 4)
            for index, row in enumerate(table.rows):
                name, *places = _grid_places(cut_top(content, _ROW), count)
                frame.text(tables.name_of(row, table), name)
                for column, mark in enumerate(row.marks):
                    self._add_cell(frame, places[column].inflate(-6, -6), index, column)
                    _draw_mark(frame, places[column], mark)
                for total, place in zip(tables.totals_of(row.marks), places[count:], strict=True):
                    frame.text(total, place, align=Align.CENTRE, bold=True)


def _control_of(index: int, column: int) -> str:
    return f"answer:{index}:{column}" if column else f"answer:{index}"


def _set_name(name: str) -> str:
    return translate(f"handout.{name}")


def _colour_of(mark: Mark, theme: Theme) -> Colour:
    colours = {Grade.OPTIMAL: theme.good, Grade.SOLVED: theme.text, Grade.MISSING: theme.muted}
    return colours.get(mark.grade, theme.bad)


def _grid_places(row: FRect, tasks: int) -> list[FRect]:
    """A row's places for the name, each task, and the two totals."""
    name = cut_left(row, _NAME, GAP)
    totals = cut_right(row, 2 * _TOTAL)
    return [name, *columns(row, tasks, 0), *columns(totals, 2, 0)]


def _draw_words(frame: Frame, places: Sequence[FRect], words: Sequence[str]) -> None:
    for index, (text, place) in enumerate(zip(words, places, strict=False)):
        frame.text(text, place, SMALL, frame.theme.muted, Align.CENTRE if index else Align.LEFT)


def _draw_mark(frame: Frame, place: FRect, mark: Mark) -> None:
    """Draw an icon, and as many words as fit."""
    if not frame.is_visible(place):
        return
    colour = _colour_of(mark, frame.theme)
    inner = place.inflate(-6, -6)
    if mark.is_corrected:
        frame.shape(Icon("edit", frame.theme.accent), cut_right(inner, 16).center, 14)
    if mark.grade is Grade.MISSING:
        words = tables.status_of(mark) if place.width >= _WORDY_CELL else "–"
        frame.text(words, inner, BODY, colour, Align.CENTRE)
        return
    frame.panel(inner, mix(frame.theme.panel, colour, 0.1), 5)
    words = tables.summary_of(replace(mark, is_corrected=False))  # The pencil says that.
    if place.width < _WORDY_CELL:
        words = str(mark.length or "") if mark.solves and place.width >= _NUMBERED_CELL else ""
    width = min(frame.width_of(words) + 20 if words else 16, inner.width)
    inner = inner.inflate(width - inner.width, 0)
    frame.shape(Icon(_ICONS[mark.grade], colour), cut_left(inner, min(16, width), 4).center, 15)
    frame.text(words, inner, BODY, colour)


def _draw_line(frame: Frame, row: FRect, cells: list[str], colours: list[Colour]) -> None:
    row = row.inflate(-2 * GAP, 0)
    width = row.width
    for words, share, align, colour in zip(cells, _SHARES, _ALIGNS, colours, strict=True):
        frame.text(words, cut_left(row, width * share - 2 * GAP, 2 * GAP), BODY, colour, align)
