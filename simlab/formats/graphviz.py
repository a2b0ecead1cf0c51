"""A level as a graph, and that graph in Graphviz's language."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

_MARKED = 'color="#0b7a3b", penwidth=3'
_START = 'style="rounded,filled", fillcolor="#dde6f7"'
_GOAL = "peripheries=2"
_LONGEST_LABEL = 400


@dataclass
class Graph:
    """A directed graph with labels. Nodes go by their index, and the first is the start."""

    labels: list[str] = field(default_factory=list)
    edges: dict[tuple[int, int], str] = field(default_factory=dict)
    goals: set[int] = field(default_factory=set)
    route: Sequence[int] = ()
    """The nodes that a solution passes."""

    def as_dot(self, title: str) -> str:
        lines = [
            "digraph {",
            f"  label={_quoted(title)}",
            "  labelloc=t",
            "  node [shape=box, style=rounded]",
        ]
        passed, taken = set(self.route), set(pairwise(self.route))
        for node, label in enumerate(self.labels):
            looks = [f"label={_quoted(label)}"]
            if node == 0:
                looks.append(_START)
            if node in self.goals:
                looks.append(_GOAL)
            if node in passed:
                looks.append(_MARKED)
            lines.append(f"  {node} [{', '.join(looks)}]")
        for (tail, head), label in self.edges.items():
            looks = [f"label={_quoted(label)}"]
            if (tail, head) in taken:
                looks.append(_MARKED)
            lines.append(f"  {tail} -> {head} [{', '.join(looks)}]")
        return "\n".join([*lines, "}\n"])


def _quoted(words: str) -> str:
    """In a label, Graphviz also gives a meaning to backslashes and to entities such as &lt;."""
    words = words[:_LONGEST_LABEL]
    printable = "".join(char if char.isprintable() or char == "\n" else " " for char in words)
    escapes = {"\\": "\\\\", '"': '\\"', "&": "&amp;", "\n": "\\n"}
    return f'"{printable.translate(str.maketrans(escapes))}"'
