"""`simlab render`."""

import argparse
from pathlib import Path

from simlab.answers.checking import review
from simlab.cli.options import (
    add_move_options,
    add_output,
    level_names,
    load_level,
    moves_of,
    solve_level,
    writing,
)
from simlab.cli.terminal import Exit, exit_of, unless_cancelled, wait_with_progress, warn
from simlab.core.context import SearchContext
from simlab.core.errors import SimlabError
from simlab.core.jobs import Job
from simlab.core.language import Message, translate
from simlab.core.level import Level
from simlab.core.results import Result, Status
from simlab.core.wording import describe_result
from simlab.drawing.export.formats import (
    ENDINGS,
    NEED_MOVES,
    check_fit,
    font_warning,
    played_item,
    solved_item,
    write_export,
)
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.map_picture import MAP_ENDINGS, MapPicture
from simlab.drawing.theme import THEMES, load_theme
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.recording import SEARCHES, Recording
from simlab.labyrinth.search.solver import build_tables
from simlab.labyrinth.state_map import StateMap
from simlab.puzzles.lessons import MAP_VIEWS
from simlab.puzzles.writing import check_ending


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("levels", nargs="+", metavar="LEVEL", help=translate("cli.level"))
    add_output(parser, "OUT.{png,svg,gif,html,pdf,dot}")
    trail = parser.add_mutually_exclusive_group()
    trail.add_argument("--solution", action="store_true", help=translate("cli.solution"))
    trail.add_argument("--moves", metavar="MOVES|@FILE", help=translate("cli.moves"))
    trail.add_argument(
        "--map", nargs="?", const="states", choices=MAP_VIEWS, help=translate("cli.map")
    )
    parser.add_argument("--no-answers", action="store_true", help=translate("cli.no_answers"))
    parser.add_argument("--theme", choices=THEMES, default=THEMES[0], help=translate("cli.theme"))
    add_move_options(parser)


def run(arguments: argparse.Namespace) -> int:
    path = arguments.output
    check_ending(path, ENDINGS)
    names = level_names(arguments.levels)
    levels = [(name, load_level(name, arguments)) for name in names]
    if arguments.map:
        return _render_map(levels, arguments)
    wants_trail = arguments.solution or arguments.moves is not None
    if wants_trail and path.suffix.lower() == ".html":
        raise SimlabError(Message("page.no_trail"))
    for name, level in levels:
        check_fit(path, level, _title(name, level))
    items = []
    status = Exit.DONE
    for name, level in levels:
        title = _title(name, level)
        if arguments.moves is not None:
            moves = moves_of(arguments.moves, level, arguments.notation)
            items.append(played_item(level, title, moves))
            if refusal := review(level, moves).refusal:
                warn(f"{name}: {refusal}")
        elif arguments.solution or path.suffix.lower() in NEED_MOVES:
            result = unless_cancelled(solve_level(name, level, arguments))
            status = max(status, _warn_unless_done(name, result))
            items.append(solved_item(level, title, result))
        else:
            items.append(ExportItem(level, title))
    with writing(path, names):
        warning = write_export(path, items, arguments.theme, has_answers=not arguments.no_answers)
    if warning:
        warn(warning)
    return status


def _title(name: str, level: Level) -> str:
    return str(level.title) or Path(name).name


def _render_map(levels: list[tuple[str, Level]], arguments: argparse.Namespace) -> Exit:
    check_ending(arguments.output, MAP_ENDINGS)
    (name, level), *others = levels
    if others or not isinstance(level, Labyrinths):
        raise SimlabError(Message("cli.one_labyrinth"))
    tables = build_tables(level, level.start, SearchContext())
    second_walker = 1 if len(level.mazes) > 1 else 0
    state_map = StateMap(tables, (0, second_walker))
    recordings = [Recording(state_map, s) for s in SEARCHES if arguments.map in (s, "race")]
    results = []
    for recording in recordings:
        context = SearchContext(arguments.time_limit, arguments.memory_limit)
        wait_with_progress(name, Job(recording.run, context))
        unless_cancelled(context.result)
        results.append(recording.result or context.result)
    optimum = None
    if not recordings:
        result = unless_cancelled(solve_level(name, level, arguments))
        if result.status is Status.OPTIMAL:
            optimum = state_map.route_of(result.moves or ())
        results.append(result)
    picture = MapPicture(_title(name, level), state_map, optimum, None, recordings)
    with writing(arguments.output, [name]):
        picture.write(arguments.output, load_theme(arguments.theme))
    if warning := font_warning(arguments.output, [picture.title]):
        warn(warning)
    return _warn_unless_done(name, max(results, key=exit_of))


def _warn_unless_done(name: str, result: Result) -> Exit:
    status = exit_of(result)
    if status is not Exit.DONE:
        warn(f"{name}: {describe_result(result)}")
    return status
