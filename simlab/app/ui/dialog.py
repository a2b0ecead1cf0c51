"""A card over the dimmed window."""

from pygame import FRect

from simlab.app.ui.controls import Action, Control, Drag, DragPhase
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import HEADING
from simlab.app.ui.screen import Screen
from simlab.app.ui.space import CONTROL, GAP, centred, cut_right, cut_top

CARD_PADDING = 24
"""The room to the left, to the right and below a card's content."""
_ABOVE_HEADING = 16


class Dialog(Screen):
    """A screen over another. It hands its result to a callback."""

    is_overlay = True
    has_shortcuts = False

    def close_and(self, action: Action) -> None:
        self.dismiss()
        action()

    def open_card(self, frame: Frame, title: str, width: float, height: float) -> FRect:
        """Draw a titled card over the dimmed window. `height` is that of the area returned."""
        frame.dim()
        frame.add(Control("outside", frame.area, drag=self._click_outside))
        room = frame.area.inflate(-3 * GAP, -3 * GAP)
        card_height = _ABOVE_HEADING + CONTROL + 2 * GAP + height + CARD_PADDING
        card = centred(room, min(width, room.width), min(card_height, room.height))
        frame.card(card)
        frame.add(Control("card", card, drag=lambda _: None))
        content = FRect(
            card.left + CARD_PADDING,
            card.top + _ABOVE_HEADING,
            card.width - 2 * CARD_PADDING,
            card.height - _ABOVE_HEADING - CARD_PADDING,
        )
        heading = cut_top(content, CONTROL, 2 * GAP)
        corner = cut_right(heading, CONTROL).move(GAP, 0)
        frame.button("close", corner, self.dismiss, icon="close", style=ButtonStyle.QUIET)
        frame.text(title, heading, HEADING, bold=True)
        return content

    def _click_outside(self, drag: Drag) -> None:
        if drag.phase is DragPhase.PRESS:
            self.dismiss()
