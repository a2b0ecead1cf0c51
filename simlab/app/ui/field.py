"""One line of editable text."""

from dataclasses import dataclass

from simlab.app.ui.clipboard import paste

_LONGEST = 400


@dataclass
class Field:
    text: str = ""
    caret: int = _LONGEST
    is_selected: bool = False
    """Whether typing replaces all of it."""

    def set(self, text: str, *, is_selected: bool = False) -> None:
        self.text, self.caret, self.is_selected = text, len(text), is_selected

    def insert(self, typed: str) -> None:
        if self.is_selected:
            self.set("")
        typed = "".join(filter(str.isprintable, typed))[: max(_LONGEST - len(self.text), 0)]
        self.caret = min(self.caret, len(self.text))
        self.text = self.text[: self.caret] + typed + self.text[self.caret :]
        self.caret += len(typed)

    def edit(self, chord: str) -> bool:
        """Apply an editing key. False if it is none."""
        caret = min(self.caret, len(self.text))
        places = {"left": caret - 1, "right": caret + 1, "home": 0, "end": len(self.text)}
        if chord in places:
            self.caret, self.is_selected = max(places[chord], 0), False
        elif chord in ("backspace", "delete") and self.is_selected:
            self.set("")
        elif chord in ("backspace", "delete"):
            gone = caret - (chord == "backspace")
            if gone >= 0:
                self.text, self.caret = self.text[:gone] + self.text[gone + 1 :], gone
        elif chord == "ctrl+a":
            self.is_selected = True
        elif chord == "ctrl+v":
            self.insert(paste())
        else:
            return False
        return True
