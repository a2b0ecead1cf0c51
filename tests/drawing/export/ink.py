"""What a PDF or an SVG file puts where, read from the file itself. The y axis points down."""

import io
import re
from dataclasses import dataclass, field
from itertools import combinations, pairwise
from xml.etree import ElementTree

from pypdf import PdfReader
from reportlab.lib.units import mm

from simlab.drawing.fonts import font

ASCENT, DESCENT = 0.7, 0.2
"""How far letters reach above and below the baseline, as shares of the font size."""


@dataclass
class Ink:
    """One filled shape, stroked path or line of text."""

    kind: str
    lines: list[list[tuple[float, float]]]
    colour: tuple[int, ...]
    size: float = 0
    """The width of a stroke, or the size of a font."""
    words: str = ""
    is_round: bool = field(default=False, compare=False)

    def __post_init__(self):
        self.points = [point for line in self.lines for point in line]
        xs, ys = zip(*self.points, strict=True)
        self.left, self.top, self.right, self.bottom = min(xs), min(ys), max(xs), max(ys)
        self.box = self.left, self.top, self.right, self.bottom
        self.width, self.height = self.right - self.left, self.bottom - self.top
        self.x, self.y = (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def overlaps(self, other):
        is_beside = self.right <= other.left + 0.01 or other.right <= self.left + 0.01
        is_apart = self.bottom <= other.top + 0.01 or other.bottom <= self.top + 0.01
        return not (is_beside or is_apart)

    def is_in(self, box, slack=0.01):
        left, top, right, bottom = box
        is_across = left - slack <= self.left and self.right <= right + slack
        return is_across and top - slack <= self.top and self.bottom <= bottom + slack


def _text(words, left, baseline, width, size, colour):
    corners = [(left, baseline - ASCENT * size), (left + width, baseline + DESCENT * size)]
    return Ink("text", [corners], colour, size, words)


class Sheet:
    """A page or a picture."""

    def __init__(self, width, height, inks):
        self.width, self.height, self.inks = width, height, inks
        self.texts = [ink for ink in inks if ink.kind == "text"]
        self.strokes = [ink for ink in inks if ink.kind == "stroke"]
        self.fills = [ink for ink in inks if ink.kind == "fill"]
        self.words = " ".join(text.words for text in self.texts)

    def within(self, box, slack=0.01):
        return Sheet(self.width, self.height, [ink for ink in self.inks if ink.is_in(box, slack)])

    def band(self, top, bottom):
        return self.within((0, top, self.width, bottom))

    def text(self, beginning):
        (found,) = (text for text in self.texts if text.words.startswith(beginning))
        return found

    @property
    def boards(self):
        """The boards' borders, each of which is drawn as its four sides."""

        def is_border(ink):
            left, top, right, bottom = ink.box
            a, b, c, d = (left, top), (right, top), (left, bottom), (right, bottom)
            return sorted(map(sorted, ink.lines)) == sorted([[a, b], [c, d], [a, c], [b, d]])

        return list(filter(is_border, self.strokes))

    @property
    def frames(self):
        """The rectangles that are drawn in one closed stroke."""
        closed = (ink for ink in self.strokes if len(ink.points) == 5)
        return [ink for ink in closed if ink.points[0] == ink.points[-1]]

    @property
    def arrows(self):
        """Each arrow's shaft, with the letter of its direction."""
        found = []
        for shaft, head in pairwise(self.strokes):
            if (len(shaft.points), len(head.points)) == (2, 3) and head.points[1] in shaft.points:
                x, y = head.points[1]
                is_level = shaft.width > shaft.height
                found.append((shaft, "LR"[x > shaft.x] if is_level else "UD"[y > shaft.y]))
        return found

    def assert_apart(self, *others):
        """No text, board or other thing lies over another. Texts on a board belong to it."""
        boards = self.boards
        loose = [text for text in self.texts if not any(text.is_in(b.box) for b in boards)]
        for one, other in combinations([*loose, *boards, *others], 2):
            assert not one.overlaps(other), (one, other)

    def widest_gap(self):
        """The height of the tallest empty band between the things on the sheet."""
        inks = sorted(self.inks, key=lambda ink: ink.top)
        gap, reached = 0, inks[0].bottom
        for ink in inks:
            gap, reached = max(gap, ink.top - reached), max(reached, ink.bottom)
        return gap


def rows_of(inks):
    """Things in reading order, grouped where they stand side by side."""
    rows = []
    for ink in inks:
        if rows and ink.top < rows[-1][0].bottom - 0.01 and ink.left > rows[-1][-1].left:
            rows[-1].append(ink)
        else:
            assert not rows or ink.top >= rows[-1][0].bottom - 0.01, ink
            rows.append([ink])
    return rows


def pdf_pages(data):
    """A document's pages, in millimetres."""
    return [_pdf_page(page) for page in PdfReader(io.BytesIO(data)).pages]


def _pdf_page(page):
    width, height = page.mediabox.width / mm, page.mediabox.height / mm
    inks, lines, state = [], [], {}

    def point(x, y):
        return x / mm, height - y / mm

    def colour(operator):
        return tuple(round(255 * part) for part in state.get(operator, (0, 0, 0)))

    for operands, operator in page.get_contents().operations:
        state[operator] = operands
        if operator == b"m":
            lines.append([point(*operands)])
        elif operator in (b"l", b"c"):
            lines[-1].append(point(*operands[-2:]))
        elif operator in (b"f", b"f*"):
            inks.append(Ink("fill", lines, colour(b"rg")))
            lines = []
        elif operator == b"S":
            is_round = state.get(b"J") == state.get(b"j") == [1]
            thickness = state.get(b"w", [1])[0] / mm
            inks.append(Ink("stroke", lines, colour(b"RG"), thickness, is_round=is_round))
            lines = []
        elif operator == b"Tj":
            name, size = state[b"Tf"]
            words, ems = _decoded(operands[0].original_bytes, page["/Resources"]["/Font"][name])
            start = point(*state[b"Tm"][-2:])
            inks.append(_text(words, *start, ems * size / mm, size / mm, colour(b"rg")))
    return Sheet(width, height, inks)


def _decoded(codes, face):
    """The words that a font's codes stand for, and their width in ems."""
    pairs = re.findall(r"<(\w\w)> <(\w{4})>", face["/ToUnicode"].get_data().decode())
    letters = {int(code, 16): chr(int(letter, 16)) for code, letter in pairs}
    widths = face["/Widths"]
    return "".join(letters[code] for code in codes), sum(widths[code] for code in codes) / 1000


def svg_sheet(document):
    root = ElementTree.fromstring(document)
    inks = [_svg_ink(element) for element in root]
    return Sheet(float(root.get("width")), float(root.get("height")), inks)


def _svg_ink(element):
    def numbers(*names):
        return [float(element.get(name)) for name in names]

    def points(text):
        return [tuple(map(float, pair.split(","))) for pair in text.split()]

    colour = tuple(bytes.fromhex(element.get("stroke", element.get("fill"))[1:]))
    match element.tag.rpartition("}")[2]:
        case "path":
            lines = [points(part) for part in element.get("d").split("M")[1:]]
            return Ink("stroke", lines, colour, *numbers("stroke-width"))
        case "polygon":
            return Ink("fill", [points(element.get("points"))], colour)
        case "rect":
            x, y, width, height = numbers("x", "y", "width", "height")
            return Ink("fill", [[(x, y), (x + width, y + height)]], colour)
        case "circle":
            x, y, radius = numbers("cx", "cy", "r")
            return Ink("fill", [[(x - radius, y - radius), (x + radius, y + radius)]], colour)
    x, baseline, size = numbers("x", "y", "font-size")
    width = font(200, True).size(element.text)[0] * size / 200
    return _text(element.text, x - width / 2, baseline, width, size, colour)
