"""The YAML format of a labyrinth level."""

from simlab.core.errors import LevelWarning
from simlab.core.language import Text
from simlab.formats.decoding import FORMS
from simlab.formats.yamlfile import HEAD_KEYS, Node, dump_document, literal_block
from simlab.labyrinth.ascii_art.finding import read_drawings
from simlab.labyrinth.level import MAX_JUMPS, MAX_MAZES, GoalRule, Labyrinths
from simlab.labyrinth.maze import Maze


def read_document(root: Node) -> Labyrinths:
    warnings: list[LevelWarning] = []
    fields = root.fields((*HEAD_KEYS, "rules", "mazes"), warnings)
    rules = fields.get("rules").fields(("goal", "jumps"), warnings)
    mazes = fields.require("mazes")
    nodes = [mazes] if mazes.style == "|" else mazes.items()
    drawn = [maze for node in nodes for maze in _read_mazes(node, warnings)]
    if not 1 <= len(drawn) <= MAX_MAZES:
        raise mazes.error("maze.bad_count", found=len(drawn), limit=MAX_MAZES)
    return Labyrinths(
        tuple(drawn),
        jumps=rules.get("jumps", "0").integer(0, MAX_JUMPS),
        goal_rule=GoalRule(rules.get("goal", GoalRule.WAIT).choice(list(GoalRule))),
        title=fields.get("title").text(),
        note=fields.get("note").text(),
        hint=fields.get("hint").text(),
        warnings=tuple(warnings),
    )


def _read_mazes(node: Node, warnings: list[LevelWarning]) -> list[Maze]:
    found = read_drawings(node.string(), node.line)
    if not found.mazes:
        raise node.error("drawing.empty", forms=FORMS)
    warnings += found.warnings
    return found.mazes


def read_bare_drawings(text: str) -> Labyrinths:
    found = read_drawings(text)
    title = Text.plain(found.title)
    return Labyrinths(tuple(found.mazes), title=title, warnings=tuple(found.warnings))


def write_document(level: Labyrinths) -> str:
    rules: dict[str, object] = {}
    if level.jumps:
        rules["jumps"] = level.jumps
    if level.goal_rule is not GoalRule.WAIT:
        rules["goal"] = level.goal_rule.value
    fields = {"rules": rules} if rules else {}
    head = dump_document(level.title, level.note, level.hint, **fields)
    drawings = (f"  - {literal_block(str(maze), 4)}" for maze in level.mazes)
    return f"{head}mazes:\n{''.join(drawings)}"
