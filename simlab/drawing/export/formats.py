"""Writing a handout in the format that its file name asks for."""

from collections.abc import Sequence
from pathlib import Path

from simlab.core.files import write_atomically
from simlab.core.puzzle import Level
from simlab.core.results import Result
from simlab.core.wording import describe_result
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.poster import as_gif, as_png, as_svg
from simlab.drawing.theme import Theme, load_theme
from simlab.puzzles import puzzle_of


def _as_dot(items: Sequence[ExportItem], _: Theme) -> bytes:
    graphs = (
        (puzzle_of(item.level).graph(item.level, item.history.moves), item.title) for item in items
    )
    return "".join(graph.as_dot(title) for graph, title in graphs).encode()


_FORMATS = {".png": as_png, ".svg": as_svg, ".gif": as_gif, ".dot": _as_dot}
ENDINGS = (".png", ".svg", ".gif", ".pdf", ".dot")
NEED_MOVES = (".gif", ".pdf", ".dot")
"""These formats show the solution unless they are given other moves."""


def solved_item(level: Level, title: str, result: Result) -> ExportItem:
    return ExportItem(level, title, result.moves or (), describe_result(result))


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
