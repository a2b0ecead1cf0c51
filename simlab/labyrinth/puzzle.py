"""The labyrinths as a puzzle of the shell."""

from collections.abc import Sequence
from dataclasses import replace

from simlab.core.generating import GeneratorForm, GeneratorOptions, GeneratorStyle
from simlab.core.language import Message
from simlab.interface import Puzzle, imported_on_use
from simlab.labyrinth.ascii_art.redrawing import change_characters, change_rows
from simlab.labyrinth.bwinf import beyond_bwinf, has_header, read_bwinf, write_bwinf
from simlab.labyrinth.document import read_document, write_document
from simlab.labyrinth.level import MAX_JUMPS, MAX_MAZES, WALKERS, GoalRule, Labyrinths, State
from simlab.labyrinth.maze import MAX_SIDE, Maze
from simlab.labyrinth.sparse import MAZES, SIDES


def _fits(level: Labyrinths, state: object) -> bool:
    return (
        isinstance(state, State)
        and 0 <= state.jumps <= level.jumps
        and len(state.cells) == len(level.mazes)
        and all(map(Maze.contains, level.mazes, state.cells))
    )


def _at_goal(level: Labyrinths, state: State) -> list[int]:
    return [walker for walker, maze in enumerate(level.mazes) if state.cells[walker] == maze.goal]


def _describe_state(level: Labyrinths, state: State) -> list[Message]:
    messages = []
    for name, maze, cell in zip(WALKERS, level.mazes, state.cells, strict=False):
        key = "check.at_goal" if cell == maze.goal else "check.away"
        messages.append(Message(key, name=name, cell=cell, goal=maze.goal))
    return messages


def _generated_beyond_bwinf(options: GeneratorOptions) -> list[Message]:
    missing = []
    if options.goal_rule != GoalRule.WAIT:
        missing.append(Message("convert.goal_rule"))
    if options.style is GeneratorStyle.SPARSE:
        missing.append(Message("convert.start_and_goal"))
    return missing


_SHARED_CHOICES: dict[str, Sequence[object]] = {
    "pits": (0.0, 0.05, 0.1, 0.2, 0.3, 0.5),
    "needs_fall": (False, True),
    "jumps": range(MAX_JUMPS + 1),
    "goal_rule": tuple(GoalRule),
}
_MAZE_FORM = GeneratorForm(
    defaults=GeneratorOptions(width=8, height=6, goal_rule=GoalRule.WAIT),
    choices={
        "mazes": range(1, MAX_MAZES + 1),
        "loops": (0.0, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0),
        **_SHARED_CHOICES,
    },
    largest_side=MAX_SIDE,
    beyond_text=_generated_beyond_bwinf,
)
_SPARSE_FORM = GeneratorForm(
    defaults=GeneratorOptions(
        width=4, height=4, style=GeneratorStyle.SPARSE, pits=0.3, goal_rule=GoalRule.MOVE
    ),
    choices={"mazes": MAZES, **_SHARED_CHOICES},
    largest_side=SIDES[-1],
    beyond_text=_generated_beyond_bwinf,
)

LABYRINTHS = Puzzle(
    claims_text=has_header,
    document_key="mazes",
    redraws=(change_characters, change_rows),
    has_search_options=True,
    read_text=read_bwinf,
    write_text=write_bwinf,
    beyond_text=beyond_bwinf,
    read_document=read_document,
    write_document=write_document,
    with_rules=lambda level, rules: replace(level, **rules),
    fits=_fits,
    describe_state=_describe_state,
    # Under the competition's rules every step can be walked back, and a fall leads to the start.
    has_dead_ends=lambda level: bool(level.jumps) or level.goal_rule is GoalRule.MOVE,
    at_goal=_at_goal,
    graph=imported_on_use("simlab.labyrinth.graph", "state_graph"),
    solve=imported_on_use("simlab.labyrinth.search.solver", "solve"),
    warm_up=imported_on_use("simlab.labyrinth.search.solver", "warm_up"),
    generate=imported_on_use("simlab.labyrinth.generator", "generate"),
    rate=imported_on_use("simlab.labyrinth.rating", "describe"),
    generator_forms={GeneratorStyle.MAZE: _MAZE_FORM, GeneratorStyle.SPARSE: _SPARSE_FORM},
)
