"""One line of editable text."""

from dataclasses import dataclass

from simlab.app.ui.clipboard import paste

_LONGEST = 400


@dataclass
class Field:
    """A line of text with a caret."""

    text: str = ""
    caret: int = _LONGEST
    """It may lie beyond the text, which counts as at its end."""
    is_selected: bool = False
    """Whether typing replaces all of it."""
    longest: int = _LONGEST

    def set(self, text: str, *, is_selected: bool = False) -> None:
        self.text = text
        self.caret = len(text)
        self.is_selected = is_selected

    def insert(self, typed: str) -> None:
        if self.is_selected:
            self.set("")
        room = max(self.longest - len(self.text), 0)
        typed = "".join(filter(str.isprintable, typed))[:room]
        self.caret = min(self.caret, len(self.text))
        self.text = self.text[: self.caret] + typed + self.text[self.caret :]
        self.caret += len(typed)

    def edit(self, chord: str) -> bool:
        """Apply an editing key. False if it is none."""
        caret = min(self.caret, len(self.text))
        places = {"left": caret - 1, "right": caret + 1, "home": 0, "end": len(self.text)}
        if chord in places:
            self.caret = max(places[chord], 0)
            self.is_selected = False
        elif chord in ("backspace", "delete") and self.is_selected:
            self.set("")
        elif chord in ("backspace", "delete"):
            gone = caret - 1 if chord == "backspace" else caret
            if gone >= 0:
                self.text = self.text[:gone] + self.text[gone + 1 :]
                self.caret = gone
        elif chord == "ctrl+a":
            self.is_selected = True
        elif chord == "ctrl+v":
            self.insert(paste())
        else:
            return False
        return True
