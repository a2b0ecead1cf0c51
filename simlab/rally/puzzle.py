"""Stromrallye as a puzzle of the shell."""

from typing import Any

from simlab.core.errors import LevelError
from simlab.core.generating import GeneratorForm, GeneratorOptions, GeneratorStyle
from simlab.core.language import Message
from simlab.interface import Puzzle, imported_on_use
from simlab.rally.bwinf import looks_like_rally, read_bwinf, write_bwinf
from simlab.rally.document import read_document, write_document
from simlab.rally.generator import BATTERY_CHOICES, generate, suggest
from simlab.rally.level import MAX_CHARGE, MAX_SIDE, Rally, State


def _with_rules(level: Rally, rules: dict[str, Any]) -> Rally:
    if rules:
        raise LevelError(Message("rally.no_rules"))
    return level


def _fits(level: Rally, state: object) -> bool:
    return (
        isinstance(state, State)
        and level.contains(state.robot)
        and len(state.charges) == len(level.batteries)
        and all(0 <= charge <= MAX_CHARGE for charge in (state.charge, *state.charges))
    )


def _describe_state(level: Rally, state: State) -> list[Message]:
    """Where charge is left. Cells count from 1, as in the competition's files."""
    x, y = state.robot
    messages = [Message("rally.robot_at", cell=(x + 1, y + 1), charge=state.charge)]
    for (x, y), charge in zip(level.batteries, state.charges, strict=True):
        if charge:
            messages.append(Message("rally.battery_at", cell=(x + 1, y + 1), charge=charge))
    return messages


RALLY = Puzzle(
    claims_text=looks_like_rally,
    read_text=read_bwinf,
    write_text=write_bwinf,
    beyond_text=lambda _: [],
    document_key="board",
    read_document=read_document,
    write_document=write_document,
    has_search_options=False,
    with_rules=_with_rules,
    fits=_fits,
    describe_state=_describe_state,
    graph=imported_on_use("simlab.rally.graph", "walk_graph"),
    solve=imported_on_use("simlab.rally.search.solver", "solve"),
    warm_up=imported_on_use("simlab.rally.search.solver", "warm_up"),
    generate=generate,
    rate=lambda level, moves, _: Message("rally.rating", n=len(level.batteries), moves=moves),
    generator_forms={
        GeneratorStyle.MAZE: GeneratorForm(
            defaults=GeneratorOptions(width=6, height=6),
            choices={"batteries": BATTERY_CHOICES, "teleporters": range(4)},
            largest_side=MAX_SIDE,
        )
    },
    suggest=suggest,
    lengths_differ=lambda level: bool(level.teleporters),
)
