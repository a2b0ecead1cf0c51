"""The Name line of a hand-in. It is known to be a name, whatever letters it is made of."""

import re
import unicodedata

from simlab.answers.tokens import DIRECTIONS

_WORD = r"(?:(?![udlr]{5}|\B[wasd]{5})[^\W\d_])++(?:['’-][^\W\d_]{2,}+)*+\.?(?!:)"
_SPELT_OUT = r"\w[ ,;>→-]++\w\b"
_NO_FURTHER_NAME = (
    r"(?-i:[UDLR]{2,}|[udlr]{3,}|[oulr]{5,}|[wasd]{5,}|"
    rf"{_SPELT_OUT}|{'|'.join(DIRECTIONS)})\b|(?:aufgabe|task|level|klasse|class)\b"
)
_NAME_LINE = re.compile(
    rf"^[^\w\n]*+name *+[:\t][ \t_*]*+(?!{_SPELT_OUT})"
    rf"({_WORD}(?:,? (?!{_NO_FURTHER_NAME}){_WORD}){{0,5}})",
    re.IGNORECASE | re.MULTILINE,
)
"""The name ends where moves or a task begin, since a form may have joined the lines."""
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def words_of(text: str) -> tuple[str, ...]:
    """The words of a name or a title, in a form that can be compared."""
    plain = unicodedata.normalize("NFC", text).casefold().translate(_UMLAUTS)
    return tuple(re.findall(r"[^\W_]+", plain))


def names_in(text: str) -> list[str]:
    """The different names that follow "Name:"."""
    return list({words_of(name): name.rstrip("_*") for name in _NAME_LINE.findall(text)}.values())


def without_names(text: str) -> str:
    """The text with blanks for "Name: Eva", so that all else keeps its place."""
    return _NAME_LINE.sub(lambda match: " " * len(match[0]), text)
