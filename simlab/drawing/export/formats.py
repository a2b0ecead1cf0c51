"""Writing a handout in the format that its file name asks for."""

from collections.abc import Sequence
from pathlib import Path

from simlab.core.files import write_atomically
from simlab.core.level import Level
from simlab.core.results import Result, Status
from simlab.core.wording import describe_result
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.page import as_html, playable
from simlab.drawing.export.poster import as_gif, as_png, as_svg
from simlab.drawing.theme import Theme, load_theme
from simlab.puzzles import puzzle_of


def _as_dot(items: Sequence[ExportItem], _: Theme) -> bytes:
    graphs = (
        (puzzle_of(item.level).graph(item.level, item.history.moves), item.title) for item in items
    )
    return "".join(graph.as_dot(title) for graph, title in graphs).encode()


_FORMATS = {".png": as_png, ".svg": as_svg, ".gif": as_gif, ".html": as_html, ".dot": _as_dot}
ENDINGS = (".png", ".svg", ".gif", ".html", ".pdf", ".dot")
NEED_MOVES = (".gif", ".html", ".pdf", ".dot")
"""These formats need the solution unless they are given other moves. A page keeps its length."""


def check_fit(path: Path, level: Level, title: str) -> None:
    """Refuse a level that the format cannot hold, before any time goes into searching it."""
    if path.suffix.lower() == ".dot":
        puzzle_of(level).graph(level, ())
    elif path.suffix.lower() == ".html":
        playable(level, title)


def solved_item(level: Level, title: str, result: Result) -> ExportItem:
    moves = result.moves or ()
    optimum = len(moves) if result.status is Status.OPTIMAL else None
    return ExportItem(level, title, moves, describe_result(result), optimum)


def write_export(
    path: Path, items: Sequence[ExportItem], theme: str = "light", *, has_answers: bool = True
) -> None:
    if path.suffix.lower() == ".pdf":
        from simlab.drawing.export.worksheet import as_pdf  # Only this needs ReportLab.

        write_atomically(path, as_pdf(items, has_answers=has_answers))
    else:
        write_atomically(path, _FORMATS[path.suffix.lower()](items, load_theme(theme)))


def notebook_svg(level: Level) -> str:
    return as_svg([ExportItem(level, str(level.title))], load_theme("light")).decode()
