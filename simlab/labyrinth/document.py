"""The YAML format of a labyrinth level."""

from simlab.core.errors import LevelWarning
from simlab.core.yamlfile import HEAD_KEYS, Node, dump_document, literal_block
from simlab.labyrinth.ascii_art import read_drawing
from simlab.labyrinth.level import MAX_JUMPS, MAX_MAZES, GoalRule, Labyrinths


def read_document(root: Node) -> Labyrinths:
    warnings: list[LevelWarning] = []
    fields = root.fields((*HEAD_KEYS, "rules", "mazes"), warnings)
    rules = fields.get("rules").fields(("goal", "jumps"), warnings)
    mazes = fields.require("mazes")
    drawings = mazes.items()
    if not 1 <= len(drawings) <= MAX_MAZES:
        raise mazes.error("maze.bad_count", found=len(drawings), limit=MAX_MAZES)
    return Labyrinths(
        tuple(read_drawing(drawing.string(), drawing.line) for drawing in drawings),
        jumps=rules.get("jumps", "0").integer(0, MAX_JUMPS),
        goal_rule=GoalRule(rules.get("goal", GoalRule.WAIT).choice(list(GoalRule))),
        title=fields.get("title").text(),
        note=fields.get("note").text(),
        warnings=tuple(warnings),
    )


def write_document(level: Labyrinths) -> str:
    rules: dict[str, object] = {}
    if level.jumps:
        rules["jumps"] = level.jumps
    if level.goal_rule is not GoalRule.WAIT:
        rules["goal"] = level.goal_rule.value
    head = dump_document(level.title, level.note, **({"rules": rules} if rules else {}))
    drawings = (f"  - {literal_block(str(maze), 4)}" for maze in level.mazes)
    return f"{head}mazes:\n{''.join(drawings)}"
