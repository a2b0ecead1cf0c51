"""Choosing a file to open, or a place to save one."""

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Literal

from pygame import FRect

from simlab.app.ui.controls import Commands, Control
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.field import Field
from simlab.app.ui.forms import chooser, text_field
from simlab.app.ui.frame import ButtonStyle, Frame, Scroll
from simlab.app.ui.listing import Item, is_folder, list_drives, list_folder, places
from simlab.app.ui.new_folder import NewFolder
from simlab.app.ui.painter import SMALL, Align
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_left, cut_right, cut_top
from simlab.core.errors import describe_cause
from simlab.core.language import translate
from simlab.drawing.icons import Icon

_ROW = 34
_SIDEBAR = 168
_BINDINGS = {
    "back": ("escape",),
    "parent": ("backspace", "alt+up"),
    "new_folder": ("ctrl+shift+n",),
    "whole_folder": ("ctrl+return",),
}
Place = Path | Literal["recent", "drives"]


class Picker(Dialog):
    """A file dialog, which hands the chosen file, or a whole folder, to `choose`."""

    bindings = _BINDINGS

    def __init__(
        self,
        stack: ScreenStack,
        folder: Path | None,
        choose: Callable[[Path], object],
        name: str = "",
        endings: tuple[str, ...] = (),
        recent: Sequence[Path] = (),
        title: str = "",
    ) -> None:
        """The picker saves if it has `endings`, and begins at `recent` if it has no folder."""
        super().__init__(stack)
        self._choose = choose
        self._endings = endings
        self._is_saving = bool(endings)
        self._recent = recent
        self._title = title or translate("picker.save_title" if endings else "picker.open_title")
        self._name = Field(name, is_selected=True)
        self._suggestion = name
        self._show(folder or "recent")

    def commands(self) -> Commands:
        folder = self._folder
        if folder is None:
            return {**super().commands(), "parent": None, "new_folder": None}
        return {
            **super().commands(),
            "parent": partial(self._show, "drives" if folder == folder.parent else folder.parent),
            "whole_folder": None if self._is_saving else partial(self._choose, folder),
            "new_folder": lambda: self.stack.push(NewFolder(self.stack, folder, self._show)),
        }

    @property
    def _folder(self) -> Path | None:
        return self._place if isinstance(self._place, Path) else None

    def _list(self, place: Place) -> list[Item]:
        if place == "recent":
            return [Item(path, is_folder=False) for path in self._recent]
        return list_drives() if place == "drives" else list_folder(place)

    def _show(self, place: Place) -> None:
        self._place = place
        self._scroll = Scroll()
        self._problem = ""
        try:
            self._items = self._list(place)
        except OSError as error:
            self._items = []
            self._problem = translate("picker.unreadable", cause=describe_cause(error))
        if not self._is_saving:
            self._items = [item for item in self._items if item.could_hold_levels]
        wants_name = self._is_saving and self._folder
        self.focus = "name" if wants_name or not self._items else f"item:{self._items[0].path}"
        if self.stack.top is self:
            self.stack.controls.set_focus(self.focus)

    def _pick(self, item: Item) -> None:
        if item.is_folder:
            self._show(item.path)
        elif self._is_saving:
            self._name.set(item.path.name)
            self.stack.controls.set_focus("name")
        else:
            self._choose(item.path)

    def _submit(self) -> None:
        typed = self._name.text.strip().strip('"')
        if not typed:
            if self._folder and not self._is_saving:
                self._choose(self._folder)
            return
        path = (self._folder or Path()) / os.path.expanduser(typed)
        if self._place == "drives" and not path.drive and not path.is_absolute():
            self.stack.toast.show(translate("picker.choose_drive"))
            return
        path = Path(os.path.abspath(path))
        if is_folder(path):
            self._name.set(self._suggestion, is_selected=True)
            self._show(path)
        elif self._is_saving and path.suffix.lower() not in self._endings:
            self._choose(path.with_name(path.name + self._endings[0]))
        else:
            self._choose(path)

    def _set_ending(self, ending: str) -> None:
        self._name.set(self._name.text.removesuffix(self._ending) + ending)

    @property
    def _ending(self) -> str:
        return next((e for e in self._endings if self._name.text.endswith(e)), self._endings[0])

    def draw(self, frame: Frame) -> None:
        area = self.open_card(frame, self._title, 860, 480)
        row = cut_bottom(area, CONTROL, 2 * GAP)
        self._draw_places(frame, cut_left(area, _SIDEBAR, 2 * GAP))
        self._draw_folder(frame, area)
        frame.text(translate("picker.name"), cut_left(row, _SIDEBAR, 2 * GAP), align=Align.RIGHT)
        button = cut_right(row, 120, GAP)
        formats = cut_right(row, 128, GAP) if self._is_saving else None
        text_field(frame, "name", row, self._name, self._submit)
        if formats:
            chooser(frame, "ending", formats, self._endings, self._ending, self._set_ending)
        label = translate("answer.save" if self._is_saving else "answer.open")
        frame.button("submit", button, self._submit, label, style=ButtonStyle.PRIMARY)

    def _draw_places(self, frame: Frame, area: FRect) -> None:
        offered: dict[str, Place] = {"recent": "recent", **places(), "drives": "drives"}
        if self._is_saving:
            del offered["recent"]
        for name, place in offered.items():
            style = ButtonStyle.PLAIN if place == self._place else ButtonStyle.QUIET
            action = partial(self._show, place)
            label = translate(f"picker.{name}")
            frame.button(f"place:{name}", cut_top(area, 36, 4), action, label, style=style)

    def _draw_folder(self, frame: Frame, area: FRect) -> None:
        heading = cut_top(area, CONTROL, 4)
        self.command_button(frame, "parent", heading, "parent")
        if self._folder:
            name = "new_folder" if self._is_saving else "whole_folder"
            label = translate(f"command.{name}")
            self.command_button(frame, name, heading, label=label, at_right=True)
        where = str(self._folder or translate(f"picker.{self._place}"))
        while len(where) > 1 and frame.width_of(where, bold=True) > heading.width:
            where = "…" + where[2:]
        frame.text(where, heading, bold=True)
        if not self._items:
            emptiness = translate("picker.empty" if self._folder else "picker.no_recent")
            words = self._problem or emptiness
            frame.paragraph(words, area, colour=frame.theme.muted, align=Align.CENTRE)
        with frame.scrolling(area, len(self._items) * _ROW + GAP, self._scroll) as content:
            cut_top(content, 4)
            for item in self._items:
                self._draw_item(frame, cut_top(content, _ROW), item)

    def _draw_item(self, frame: Frame, row: FRect, item: Item) -> None:
        frame.background(Control(f"item:{item.path}", row, partial(self._pick, item)), None, 6)
        if frame.is_visible(row):
            theme = frame.theme
            row = row.inflate(-2 * GAP, 0)
            icon = Icon("folder", theme.gold) if item.is_folder else Icon("file", theme.muted)
            frame.shape(icon, cut_left(row, 28, 4).center, 20)
            if self._place == "recent":
                folder = item.path.parent.name
                frame.text(folder, cut_right(row, 180), SMALL, theme.muted, Align.RIGHT)
            frame.text(str(item.path) if self._place == "drives" else item.path.name, row)
