"""Writing a handout in the format that its file name asks for."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from pathlib import Path

from simlab.answers.checking import review
from simlab.core.context import SearchContext
from simlab.core.files import write_atomically
from simlab.core.language import translate
from simlab.core.level import Level
from simlab.core.moves import Move
from simlab.core.results import Result, Status
from simlab.core.titles import code_of
from simlab.core.wording import describe_proof, describe_result
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.page import as_html, playable
from simlab.drawing.export.poster import as_gif, as_png, as_svg
from simlab.drawing.fonts import can_draw
from simlab.drawing.story import Story
from simlab.drawing.theme import Theme, load_theme
from simlab.puzzles import puzzle_of
from simlab.puzzles.remarks import quoted


def _as_dot(items: Sequence[ExportItem], _: Theme) -> bytes:
    graphs = (
        (puzzle_of(item.level).graph(item.level, item.history.moves), item.title) for item in items
    )
    return "".join(graph.as_dot(title) for graph, title in graphs).encode()


_FORMATS = {".png": as_png, ".svg": as_svg, ".gif": as_gif, ".html": as_html, ".dot": _as_dot}
ENDINGS = (".png", ".svg", ".gif", ".html", ".pdf", ".dot")
HANDOUTS = (".html", ".pdf")
"""These formats set tasks for pupils."""
NEED_MOVES = (*HANDOUTS, ".gif", ".dot")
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
    item = ExportItem(level, title, moves, describe_result(result), optimum)
    if moves and (sentence := _sentence(item)):
        item.verdict = f"{sentence} {describe_proof(result)}".strip()
    return item


def played_item(level: Level, title: str, moves: Sequence[Move]) -> ExportItem:
    """Somebody's moves, as far as the rules allow them."""
    outcome = review(level, moves)
    item = ExportItem(level, title, moves[: outcome.played], outcome.describe())
    if outcome.solved_after == len(moves):
        item.verdict = _sentence(item) or item.verdict
    return item


def _sentence(item: ExportItem) -> str:
    """What happens in a solution. Empty in a puzzle without walkers, or if memory runs out."""
    context = SearchContext()
    overlays = context.unless_stopped(partial(item.renderer.overlays, item.level.start, context))
    alone = overlays.alone() if overlays else []
    if not alone:
        return ""
    story = Story(item.renderer, item.history)
    story.update(float("inf"))
    return story.sentence(len(item.history), alone, is_shortest=item.optimum is not None)


def write_export(
    path: Path, items: Sequence[ExportItem], theme: str = "light", *, has_answers: bool = True
) -> str:
    """Returns the font's warning, if there is one."""
    ending = path.suffix.lower()
    if ending in HANDOUTS:
        _tell_namesakes_apart(items)
    if ending == ".html" and not has_answers:
        items = [ExportItem(item.level, item.title) for item in items]
    texts = [item.title for item in items]
    if ending == ".pdf":
        from simlab.drawing.export.worksheet import as_pdf  # Only this needs ReportLab.

        write_atomically(path, as_pdf(items, has_answers=has_answers))
        texts += [str(item.level.note) for item in items]
        texts += [str(item.level.hint) for item in items if has_answers]
    else:
        write_atomically(path, _FORMATS[ending](items, load_theme(theme)))
    return font_warning(path, texts)


def font_warning(path: Path, texts: Sequence[str]) -> str:
    """Names the texts that come out with boxes. The other formats leave fonts to their viewer."""
    is_drawn = path.suffix.lower() in (".png", ".gif", ".pdf")
    spoilt = [text for text in dict.fromkeys(texts) if is_drawn and not can_draw(text)]
    return translate("export.boxes", texts=quoted(spoilt)) if spoilt else ""


def _tell_namesakes_apart(items: Sequence[ExportItem]) -> None:
    counts = Counter(item.title for item in items)
    for item in items:
        if counts[item.title] > 1:
            item.title += code_of(item.level)


def notebook_svg(level: Level) -> str:
    return as_svg([ExportItem(level, str(level.title))], load_theme("light")).decode()
