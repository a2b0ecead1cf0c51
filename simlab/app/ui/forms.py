"""The rows of a form: a label on the left, and on the right a value to change."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TypeVar

from pygame import FRect

from simlab.app.ui.controls import Action, Control, Drag
from simlab.app.ui.field import Field
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import Align
from simlab.app.ui.space import CONTROL, GAP, centred, cut_left, cut_right, cut_top
from simlab.core.language import translate
from simlab.drawing.colour import mix
from simlab.drawing.icons import Icon

Value = TypeVar("Value")
_MOST_SHOWN = 300
"""The characters of a field that are measured."""
ROW = CONTROL + GAP


def labelled(frame: Frame, area: FRect, label: str, share: float = 0.45) -> FRect:
    """Cut a row off the top of an area and label it. Returns the place of its value."""
    row = cut_top(area, CONTROL, GAP)
    frame.text(label, cut_left(row, row.width * share, GAP))
    return row


def stepper(
    frame: Frame,
    name: str,
    area: FRect,
    words: str,
    change: Callable[[int], object],
    submit: Action | None = None,
) -> None:
    """A value between two arrows. With the focus, the left and right keys change it."""
    control = Control(name, area, partial(change, 1), adjust=change, submit=submit)
    frame.background(control, frame.theme.button)
    area = area.copy()
    for step, icon, cut in ((-1, "back", cut_left), (1, "forward", cut_right)):
        place = cut(area, 32)
        frame.add(Control(f"{name}:{icon}", place, partial(change, step), takes_focus=False))
        frame.shape(Icon(icon, frame.theme.text), place.center, 16)
    frame.text(words, area, align=Align.CENTRE, bold=True)


def chooser(
    frame: Frame,
    name: str,
    area: FRect,
    options: Sequence[Value],
    current: Value,
    choose: Callable[[Value], object],
    words: Callable[[Value], str] = str,
    submit: Action | None = None,
) -> None:
    """A stepper through options. Numbers stop at their ends, and words go round."""
    index = options.index(current) if current in options else 0

    def change(step: int) -> None:
        if type(current) in (int, float):
            choose(options[min(max(index + step, 0), len(options) - 1)])
        else:
            choose(options[(index + step) % len(options)])

    stepper(frame, name, area, words(current), change, submit)


def yes_or_no(value: object) -> str:
    return translate("answer.yes" if value else "answer.no")


def text_field(frame: Frame, name: str, area: FRect, field: Field, submit: Action) -> None:
    theme = frame.theme
    has_focus = frame.controls.focus == name

    def click(_: Drag) -> None:
        frame.controls.focus = name
        field.is_selected = False

    frame.background(Control(name, area, submit, drag=click, field=field), theme.outline, 8)
    inset = 2 * max(1, 1 / frame.scale)  # The border is at least a pixel wide.
    frame.panel(area.inflate(-inset, -inset), theme.floor, 7)
    room = centred(area, area.width - 3 * GAP, 24)
    # A long text scrolls, so that the caret stays in view.
    first = max(min(field.caret, len(field.text)) - _MOST_SHOWN, 0)
    while frame.width_of(field.text[first : field.caret]) > room.width:
        first += 1
    shown = field.text[first : first + _MOST_SHOWN]
    while frame.width_of(shown) > room.width + 1:
        shown = shown[:-1]
    if has_focus and field.is_selected:
        selection = room.move_to(width=frame.width_of(shown))
        frame.panel(selection, mix(theme.floor, theme.accent, 0.3), 2)
    frame.text(shown, room)
    if has_focus:
        caret_x = room.left + frame.width_of(field.text[first : field.caret])
        frame.panel(FRect(caret_x - 2, room.top, 2, room.height), theme.accent, 0)
