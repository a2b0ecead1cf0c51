"""Watching a search from outside, as the state map does. An ordinary search has no observer."""

from enum import IntEnum
from typing import Protocol

from simlab.native import Bytes, Int32s


class Phase(IntEnum):
    """The part of a search that visits a state."""

    FORWARD = 0
    BACKWARD = 1
    BEAM = 2


class Observer(Protocol):
    """A listener that is told the states that count as visited, in their order."""

    def visit(self, phase: Phase, depth: int, states: Int32s) -> None:
        """Take the next states. For A*, `depth` is the moves so far plus the estimate."""

    def find(self, route: Bytes, meeting_depth: int | None) -> None:
        """Take the search's own shortest route, and where two waves met on it."""
