"""Labyrinth levels as one web page that plays offline. Its script knows no rule, only a table."""

import base64
import hashlib
import json
import re
from collections.abc import Sequence
from dataclasses import fields
from html import escape
from string import Template

from simlab.core.errors import SimlabError, excerpt
from simlab.core.folders import ASSETS
from simlab.core.language import Message, catalogue, current_language, translate
from simlab.core.level import Level
from simlab.core.moves import STEPS, Cell
from simlab.core.playback import STEP_SECONDS
from simlab.drawing.canvas import Shape
from simlab.drawing.colour import Colour, to_hex
from simlab.drawing.export.item import ExportItem
from simlab.drawing.export.svg import Svg
from simlab.drawing.icons import Icon
from simlab.drawing.labyrinth.motion import HOP_PACE, PACES
from simlab.drawing.labyrinth.shapes import Flash, Goal, Mood, Walker
from simlab.drawing.renderer import MARGIN, centre_of
from simlab.drawing.theme import Theme
from simlab.labyrinth.level import GoalRule, Labyrinths

# Within these limits, a tablet shows all mazes at once with walkers that can be told apart.
MOST_SIDE, MOST_CELLS = 30, 1800
_CELL = 48
"""SVG units to a cell: about its pixels on a tablet, which decide how much detail is drawn."""
_MODULES = ("levels.js", "memory.js", "boards.js", "swipes.js", "script.js")  # Joined in order.
_LABELS = {
    "noscript": "page.noscript",
    "levels": "play.levels",
    "undo": "page.undo",
    "restart": "command.restart",
    "jump": "play.jump",
    "up": "command.up",
    "down": "command.down",
    "left": "command.left",
    "right": "command.right",
    "next": "page.next",
    "hand_in": "page.hand_in",
    "advice": "page.advice",
    "name": "export.name",
    "copy": "page.copy",
    "save": "page.save",
    "back": "page.back",
    "clear": "page.clear",
}
_SCRIPT_WORDS = (
    "play.moves",
    "play.jumps",
    "play.jumps_used",
    "play.best_optimal",
    "play.your_best",
    "win.solved",
    "win.perfect",
    "win.optimal",
    "page.copied",
    "page.copy_by_hand",
    "page.name_first",
    "page.not_stored",
    "page.clear_question",
)


def playable(level: Level, title: str) -> Labyrinths:
    """The level, if a page can hold it. Otherwise a SimlabError says why not."""
    if not isinstance(level, Labyrinths):
        raise SimlabError(Message("page.only_labyrinths", title=excerpt(title)))
    longest_side = max(max(maze.width, maze.height) for maze in level.mazes)
    cells = sum(maze.width * maze.height for maze in level.mazes)
    if longest_side > MOST_SIDE or cells > MOST_CELLS:
        raise SimlabError(
            Message("page.too_large", title=excerpt(title), side=MOST_SIDE, cells=MOST_CELLS)
        )
    return level


def as_html(items: Sequence[ExportItem], theme: Theme) -> bytes:
    templates = catalogue(current_language())
    data = {
        "levels": [_level(item, theme, is_first=item is items[0]) for item in items],
        "words": {key: templates[key] for key in _SCRIPT_WORDS},
        "offsets": {move: move.offset for move in STEPS},
        "paces": {event.name: pace for event, pace in PACES.items()} | {"HOP": HOP_PACE},
        "stepMilliseconds": round(1000 * STEP_SECONDS),
        "cellUnits": _CELL,
    }
    style = _colour_properties(theme) + _asset("style.css")
    script = re.sub(r"(?m)^import [^;]+;\n", "", "".join(map(_asset, _MODULES)))
    page = Template(_asset("template.html")).substitute(
        {name: escape(translate(key)) for name, key in _LABELS.items()} | _icons(theme),
        language=current_language(),
        style=style,
        style_hash=_hash(style),
        script=script,
        script_hash=_hash(script),
        # Without a "<", no title can end the script element that holds the data.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
    )
    return page.encode()


def _asset(name: str) -> str:
    return (ASSETS / "page" / name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    return base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def _colour_properties(theme: Theme) -> str:
    """The theme's single colours as CSS variables."""
    colours = {
        field.name: getattr(theme, field.name) for field in fields(theme) if field.type == Colour
    }
    properties = (f"--{name}:{to_hex(colour)};" for name, colour in colours.items())
    return f":root{{{''.join(properties)}}}\n"


def _icons(theme: Theme) -> dict[str, str]:
    icons = {}
    for name in ("undo", "restart", "star", "check", *STEPS):
        svg = Svg(_CELL, _CELL)
        icon = Icon(name, theme.gold if name == "star" else theme.text)
        icon.paint(svg.at(_CELL / 2, _CELL / 2, _CELL), theme)
        icons[f"icon_{name}"] = svg.document()
    return icons


def _level(item: ExportItem, theme: Theme, *, is_first: bool) -> dict[str, object]:
    level = playable(item.level, item.title)
    mazes = [_maze(level, walker) for walker in range(len(level.mazes))]
    basic_rule, *other_rules = map(str, item.renderer.rules())
    rules = [basic_rule, *other_rules] if is_first else other_rules  # Room is scarce on a phone.
    note = str(level.note)
    return {
        "key": _hash(json.dumps([mazes, level.jumps])),
        "title": item.title,
        "note": note,
        "rules": " ".join(rule for rule in rules if rule not in note),
        "optimum": item.optimum,
        "jumps": level.jumps,
        "mazes": [
            maze | {"name": item.renderer.name(walker), "svg": _board(item, level, walker, theme)}
            for walker, maze in enumerate(mazes)
        ],
    }


def _maze(level: Labyrinths, walker: int) -> dict[str, object]:
    """A maze with its move table. Cells are numbered row by row."""
    maze = level.mazes[walker]
    cells = [(x, y) for y in range(maze.height) for x in range(maze.width)]

    def index(cell: Cell) -> int:
        return cell[1] * maze.width + cell[0]

    table = {}
    for move in level.moves:
        outcomes = (level.outcome(walker, cell, move) for cell in cells)
        table[move] = [(event.name, index(end)) for event, end in outcomes]
    return {
        "width": maze.width,
        "height": maze.height,
        "start": index(maze.start),
        "goal": index(maze.goal),
        "table": table,
    }


def _board(item: ExportItem, level: Labyrinths, walker: int, theme: Theme) -> str:
    """A maze's picture. The script moves and shows its groups by their classes."""
    maze = level.mazes[walker]
    svg = Svg((maze.width + 2 * MARGIN) * _CELL, (maze.height + 2 * MARGIN) * _CELL)
    view = svg.at(MARGIN * _CELL, MARGIN * _CELL, _CELL)
    item.renderer.paint_board(view, theme, walker, (0, 0, maze.width, maze.height))
    for name, is_taken in (("taken", True), ("vacant", False)):
        goal = Goal(walker, level.goal_rule is GoalRule.WAIT, maze.is_pit(maze.goal), is_taken)
        with svg.group(name):
            goal.paint(view.at(*centre_of(maze.goal)), theme)

    def paint_at_origin(name: str, shape: Shape) -> None:
        with svg.group(name):
            shape.paint(svg.at(0, 0, _CELL), theme)

    with svg.group("figures", view.to_device(centre_of((0, 0)))):
        paint_at_origin("flash upright", Flash(is_upright=True))
        paint_at_origin("flash level", Flash(is_upright=False))
        with svg.group("walker"):
            for mood in Mood:
                paint_at_origin(mood.name.lower(), Walker(walker, mood))
    return svg.document()
