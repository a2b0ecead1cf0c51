"""A level's title, note and rules."""

from dataclasses import replace
from functools import partial
from typing import Any

from simlab.app.session.edits import EditHistory
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.field import Field
from simlab.app.ui.forms import ROW, chooser, labelled, text_field
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_left, cut_right
from simlab.core.language import translate
from simlab.labyrinth.level import MAX_JUMPS, GoalRule, Labyrinths


class Details(Dialog):
    """A form whose changes are kept however it is closed. Undo takes them back."""

    def __init__(self, stack: ScreenStack, edits: EditHistory, level: Labyrinths) -> None:
        super().__init__(stack)
        self.focus = "title"
        self._edits = edits
        self._level = level
        self._title = Field(str(level.title), is_selected=True)
        self._note = Field(str(level.note))
        self._hint = Field(str(level.hint))

    def _set(self, name: str, value: Any) -> None:
        self._level = replace(self._level, **{name: value})

    def release(self) -> None:
        level = self._level
        title = level.title.reworded(self._title.text)
        note = level.note.reworded(self._note.text)
        hint = (level.hint or self._edits.opened.hint).reworded(self._hint.text)
        self._edits.change(replace(level, title=title, note=note, hint=hint))

    def draw(self, frame: Frame) -> None:
        area = self.open_card(frame, translate("command.details"), 680, 5 * ROW + CONTROL + GAP)
        row = partial(labelled, frame, area, share=0.22)
        text_field(frame, "title", row(translate("editor.title")), self._title, self.dismiss)
        text_field(frame, "note", row(translate("editor.note")), self._note, self.dismiss)
        text_field(frame, "hint", row(translate("play.hint")), self._hint, self.dismiss)
        place = row(translate("editor.jumps"))
        change = partial(self._set, "jumps")
        chooser(frame, "jumps", place, range(MAX_JUMPS + 1), self._level.jumps, change)
        place = row(translate("editor.goal_rule"))
        change = partial(self._set, "goal_rule")
        chooser(frame, "goal_rule", place, [*GoalRule], self._level.goal_rule, change, _rule_name)
        buttons = cut_bottom(area, CONTROL)
        if (hint := str(self._edits.opened.hint)) and not self._hint.text:
            label = translate("editor.restore_hint")
            place = cut_left(buttons, frame.button_width(label))
            frame.button("restore_hint", place, partial(self._hint.set, hint), label)
        place = cut_right(buttons, 120)
        frame.button("ok", place, self.dismiss, translate("answer.ok"), style=ButtonStyle.PRIMARY)


def _rule_name(rule: GoalRule) -> str:
    return translate(f"editor.{rule}")
