"""The packaged font, which has arrows and umlauts on every system."""

import unicodedata
from bisect import bisect_right
from functools import cache, lru_cache
from pathlib import Path

import font_source_sans_pro
import pygame

from simlab.drawing.colour import Colour

BASELINE = 0.35
"""How far the baseline lies below the middle of a line, as a share of the font size."""
_FOLDER = Path(font_source_sans_pro.font_directory)
# More characters never fit, and measuring them would only take time.
_LONGEST_LINE, LONGEST_TEXT = 400, 4000
_BLANKS = ("Cc", "Cf", "Zl", "Zp", "Zs")


def font_file(is_bold: bool) -> Path:
    return _FOLDER / f"SourceSansPro-{'Semibold' if is_bold else 'Regular'}.ttf"


@lru_cache(maxsize=40)  # Each keeps the glyphs that it has drawn.
def font(pixels: int, is_bold: bool) -> pygame.font.Font:
    pygame.font.init()
    return pygame.font.Font(font_file(is_bold), max(pixels, 1))


def can_draw(words: str) -> bool:
    """Whether the font has all visible characters. Both of its weights have the same."""
    words = unicodedata.normalize("NFC", words[:LONGEST_TEXT])
    visible = {ord(char) for char in words if unicodedata.category(char) not in _BLANKS}
    return words.isascii() or visible <= _character_map()


@cache
def _character_map() -> set[int]:
    from reportlab.pdfbase.ttfonts import TTFontFile  # pygame measures a missing glyph's box.

    return set(TTFontFile(str(font_file(False))).charToGlyph)


def one_line(words: str) -> str:
    """The words made printable, with composed umlauts, since ReportLab does not shape text."""
    words = unicodedata.normalize("NFC", words[:_LONGEST_LINE])
    return "".join(char if char.isprintable() else " " for char in words)


@lru_cache(maxsize=512)
def rendered(words: str, pixels: int, is_bold: bool, colour: Colour) -> pygame.Surface:
    face = font(pixels, is_bold)
    # A line of nothing but combining marks has no width, which the font renderer refuses.
    return face.render(words if face.size(words)[0] else " ", True, colour)


@lru_cache(maxsize=512)
def fitted(words: str, pixels: int, is_bold: bool, width: int) -> tuple[str, int]:
    """The words and size for a line of this width: a little smaller if need be, then cut short."""
    words = one_line(words)
    for size in range(pixels, round(pixels * 0.8) - 1, -1):
        if font(size, is_bold).size(words)[0] <= width:
            return words, size
    while words and font(size, is_bold).size(words + "…")[0] > width:
        words = words[: -1 - len(words) // 40]
    return words.rstrip() + "…", size


@lru_cache(maxsize=256)
def wrapped(words: str, pixels: int, is_bold: bool, width: int) -> tuple[str, ...]:
    face = font(pixels, is_bold)
    lines: list[str] = []
    for paragraph in words[:LONGEST_TEXT].split("\n"):
        lines.append("")
        for word in paragraph.split():
            longer = f"{lines[-1]} {one_line(word)}".lstrip()
            if lines[-1] and face.size(longer)[0] > width:
                lines.append(one_line(word))
            else:
                lines[-1] = longer
            while len(line := lines[-1]) > 1 and face.size(line)[0] > width:
                end = _fitting_characters(line, face, width)
                lines[-1:] = line[:end], line[end:]
    return tuple(lines)


def _fitting_characters(word: str, face: pygame.font.Font, width: int) -> int:
    """Where to break a word that is wider than a line, such as a long path."""
    ends = range(1, len(word))
    return max(bisect_right(ends, width, key=lambda end: face.size(word[:end])[0]), 1)
