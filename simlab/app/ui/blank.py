"""The blank screen of a presentation."""

from simlab.app.ui.frame import Frame
from simlab.app.ui.screen import Screen
from simlab.core.language import translate

_BLACK = (0, 0, 0)


class Blank(Screen):
    """A black screen, so that the class looks at the teacher. Any key or button ends it."""

    def window_title(self) -> str:
        return translate("window.blank")

    def draw(self, frame: Frame) -> None:
        frame.clear(frame.area, _BLACK)
