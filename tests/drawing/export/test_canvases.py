"""The PDF and the SVG canvas put each shape where a painter means it."""

import io
from xml.etree import ElementTree

import numpy as np
import pytest
from ink import pdf_pages, svg_sheet
from pypdf import PdfReader
from pytest import approx

from simlab.drawing.export.pdf import Pdf, lines_of, width_of
from simlab.drawing.export.svg import Svg

RED = (200, 10, 30)


@pytest.fixture(params=["pdf", "svg"])
def painted(request):
    """Paint on a view with its origin at (20, 30) and units of 2, and read the file."""

    def painted(shape, *arguments):
        canvas = Pdf("") if request.param == "pdf" else Svg(210, 297)
        getattr(canvas.at(20, 30, 2), shape)(*arguments, RED)
        if request.param == "svg":
            return svg_sheet(canvas.document()).inks
        canvas.end_page()
        return pdf_pages(canvas.document())[0].inks

    return painted


@pytest.mark.parametrize(
    ("shape", "arguments", "box"),
    [
        ("rect", [(1, 2, 10, 5)], (22, 34, 42, 44)),
        ("circle", [(10, 20), 3], (34, 64, 46, 76)),
        ("polygon", [[(1, 1), (9, 2), (4, 7)]], (22, 32, 38, 44)),
    ],
)
def test_a_filled_shape(painted, shape, arguments, box):
    (ink,) = painted(shape, *arguments)
    assert (ink.kind, ink.colour) == ("fill", RED)
    assert ink.box == approx(box, abs=0.01)


@pytest.mark.parametrize(
    ("shape", "points", "lines"),
    [
        ("line", [(1, 2), (5, 2), (5, 9)], [[(22, 34), (30, 34), (30, 48)]]),
        (
            "bars",
            np.array([(0, 1, 4, 1), (2, 0, 2, 3)]),
            [[(20, 32), (28, 32)], [(24, 30), (24, 36)]],
        ),
    ],
)
def test_a_stroke(painted, shape, points, lines):
    (ink,) = painted(shape, points, 0.75)
    assert (ink.kind, ink.colour, ink.size) == ("stroke", RED, approx(1.5, abs=0.01))
    assert np.array(ink.lines) == approx(np.array(lines), abs=0.01)


def test_no_bars_leave_no_ink(painted):
    assert painted("bars", np.zeros((0, 4)), 1) == []


def test_a_text_is_centred_on_its_point(painted):
    (ink,) = painted("text", "Größe <&>", (40, 50), 5)
    assert (ink.words, ink.colour, ink.size) == ("Größe <&>", RED, approx(10, abs=0.01))
    assert (ink.x, ink.y) == (approx(100, abs=0.1), approx(130, abs=1.5))


def test_a_pdf_has_a_title_a4_pages_and_round_strokes():
    pdf = Pdf("Two\nlines")
    for _ in range(2):
        pdf.line([(0, 0), (1, 1)], 1, RED)
        pdf.end_page()
    data = pdf.document()
    about = PdfReader(io.BytesIO(data)).metadata
    assert (about.title, about.creator) == ("Two lines", "simlab")
    first, second = pdf_pages(data)
    assert (first.width, first.height) == approx((210, 297), abs=0.01)
    assert first.inks[0].is_round and second.inks[0].is_round


def test_an_svg_group_holds_what_is_painted_meanwhile():
    svg = Svg(10, 10)
    with svg.group("walker", (1, 2)):
        svg.circle((0, 0), 1, RED)
    svg.circle((0, 0), 1, RED)
    group, _ = ElementTree.fromstring(svg.document())
    assert (len(group), group.get("class")) == (1, "walker")
    assert group.get("transform") == "translate(1.00 2.00)"


@pytest.mark.parametrize("most", [1, 2, 3, 4, 9])
def test_words_are_wrapped_and_cut_short_only_if_they_must_be(most):
    Pdf("")  # It registers the fonts.
    words = " ".join(f"word{number}" for number in range(10, 26))
    lines = lines_of(words, 4, 60, most)
    assert len(lines) == min(most, 4)
    assert all(50 < width_of(line, 4) <= 60 for line in lines)
    assert words.startswith(" ".join(lines).removesuffix("…"))
    assert lines[-1].endswith("…") == (most < 4)
