"""What pupils and teachers find on the pages of a worksheet."""

import io

import pytest
from pypdf import PdfReader

import simlab
from simlab.drawing.colour import gradient
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.worksheet import as_pdf
from simlab.drawing.icons import Icon
from simlab.drawing.labyrinth.renderer import LabyrinthRenderer
from simlab.drawing.theme import load_theme


def pages(name, keys, count=1):
    item = ExportItem(simlab.load(name), name, [simlab.Move(key) for key in keys], "The verdict.")
    return PdfReader(io.BytesIO(as_pdf([item] * count, has_answers=True))).pages


def trail_shades(page):
    """The shades of the trail's gradient in which something on the page is stroked."""
    operations = page.get_contents().operations
    inks = {tuple(round(255 * part) for part in rgb) for rgb, name in operations if name == b"RG"}
    return inks.intersection(gradient(load_theme("paper").trail))


@pytest.mark.parametrize(
    ("name", "keys", "other_keys"), [("brakes", "DRDRURDD", "RRRLLLUD"), ("swap", "RRD", "DDR")]
)
def test_only_the_answer_shows_the_solution(name, keys, other_keys):
    task, answer = pages(name, keys)
    other_task, other_answer = pages(name, other_keys)
    assert task.get_contents().get_data() == other_task.get_contents().get_data()
    assert answer.get_contents().get_data() != other_answer.get_contents().get_data()
    assert len(trail_shades(answer) - trail_shades(task)) > 10
    assert "The verdict." in answer.extract_text()
    assert "The verdict." not in task.extract_text()


def test_only_the_task_has_blanks_to_fill_in():
    task, answer = (page.extract_text() for page in pages("brakes", "DRDRURDD"))
    for words in ("Name:", "Date:", "Number of moves:", "Write your arrows"):
        assert words in task
        assert words not in answer


@pytest.mark.parametrize(
    ("keys", "shown", "remark"), [("DRUL" * 22, 88, None), ("DRUL" * 25, 84, "and 16 more")]
)
def test_an_answer_has_its_keys_in_order_as_far_as_they_fit(monkeypatch, keys, shown, remark):
    painted = []
    monkeypatch.setattr(Icon, "paint", lambda icon, *_: painted.append(icon.name))
    words = pages("old-town", keys)[-1].extract_text()
    assert "".join(painted) == keys[:shown]
    assert remark in words if remark else " more" not in words


def test_a_task_has_cells_that_take_a_coin(monkeypatch):
    millimetres = []
    monkeypatch.setattr(
        LabyrinthRenderer, "paint_board", lambda _, canvas, *rest: millimetres.append(canvas.scale)
    )
    pages("brakes", "DRDRURDD", count=3)
    assert len(millimetres) == 12
    assert all(20 <= cell <= 32 for cell in millimetres[:6])
