"""What the window and the command line need from a puzzle."""

import importlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from simlab.core.context import SearchContext
from simlab.core.generating import GeneratorForm, GeneratorOptions, GeneratorStyle
from simlab.core.language import Message
from simlab.core.level import Level, State
from simlab.core.moves import Move
from simlab.core.results import Options, Result
from simlab.formats.graphviz import Graph
from simlab.formats.rows import Redraw
from simlab.formats.yamlfile import Node

Kind = TypeVar("Kind", bound=Level)


@dataclass(frozen=True, kw_only=True)
class Puzzle(Generic[Kind]):
    """One puzzle's readers, writers, solver and generator."""

    claims_text: Callable[[str], bool]
    """Whether a text in the competition's style looks like this puzzle's, even a broken one."""
    read_text: Callable[[str], Kind]
    write_text: Callable[[Kind], str]
    beyond_text: Callable[[Kind], list[Message]]
    """The rules of a level that the competition's text format cannot hold."""
    document_key: str
    """The key that marks this puzzle's YAML, which otherwise needs a `puzzle` key."""
    read_document: Callable[[Node], Kind]
    write_document: Callable[[Kind], str]
    redraws: Sequence[Redraw] = ()
    """Ways to change a drawing in its writer's style, the gentlest first."""
    has_search_options: bool
    """Whether its solver has several algorithms, and can count."""
    with_rules: Callable[[Kind, dict[str, Any]], Kind]
    """The level with some rules changed, by name."""
    fits: Callable[[Kind, object], bool]
    """Whether something is a state of this level. The compiled searches check no bounds."""
    describe_state: Callable[[Kind, State], list[Message]]
    """A state in words, for moves that do not solve the level."""
    graph: Callable[[Kind, Sequence[Move]], Graph]
    """A level's graph with a solution marked. Raises LevelError at once if it is too large."""
    solve: Callable[[Kind, State, Options, SearchContext], Result]
    warm_up: Callable[[SearchContext], None]
    generate: Callable[[GeneratorOptions, SearchContext], Kind]
    rate: Callable[[Kind, int, SearchContext], Message]
    """How hard a level is, given its optimum."""
    generator_forms: dict[GeneratorStyle, GeneratorForm]
    """A form for each style that it offers, and always one for the default style."""
    lengths_differ: Callable[[Kind], bool] = lambda level: True
    """Whether solutions of a level can differ in length, so that "the best" means something."""
    has_dead_ends: Callable[[Kind], bool] = lambda level: False
    """Whether the window should watch for moves that make a solvable level unsolvable."""
    at_goal: Callable[[Kind, State], list[int]] = lambda level, state: []
    """The boards whose walker stands on the goal."""
    suggest: Callable[[GeneratorOptions], GeneratorOptions] = lambda options: options
    """The options that the window proposes for a size."""


def imported_on_use(module: str, function: str) -> Callable[..., Any]:
    """A function whose module is imported at its first call, so that the window opens first."""
    return lambda *arguments: getattr(importlib.import_module(module), function)(*arguments)
