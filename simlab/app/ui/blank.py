"""The blank screen of a presentation."""

from simlab.app.ui.frame import Frame
from simlab.app.ui.screen import Screen
from simlab.core.language import translate

_BLACK = (0, 0, 0)


class Blank(Screen):
    """Black until any key or button is pressed, so that the class looks at the teacher."""

    def window_title(self) -> str:
        return translate("window.blank")

    def draw(self, frame: Frame) -> None:
        frame.clear(frame.area, _BLACK)
