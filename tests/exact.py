"""For the tests of the labyrinth search's parts: true distances, recordings, plain kernels."""

from collections import defaultdict

import numpy as np
from support import corridor

from simlab.core.context import SearchContext
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.recording import Recording
from simlab.labyrinth.search.bounds import lowest_bound
from simlab.labyrinth.search.solver import build_tables
from simlab.labyrinth.search.tables import Tables
from simlab.labyrinth.state_map import StateMap

STALLING = {"wave._LARGEST_PRODUCT": 0, "wave._FIRST_CHUNK": 0}
"""With these constants, the wave from the goal stalls at its first step."""


class Interpreter:
    """A runner that never compiles, so a kernel that reads beyond an array raises an error."""

    is_compiled = is_ready = False

    def __init__(self, package=None, context=None, *, is_small=True):
        self.context = context or SearchContext()
        self.memory = self.context.memory

    def __call__(self, kernel, *arguments):
        self.context.check()
        return kernel(*map(self._plain, arguments))

    def _plain(self, value):
        if isinstance(value, np.ndarray):
            return value.reshape(-1).data
        return type(value)(*map(self._plain, value)) if isinstance(value, tuple) else int(value)

    def slice(self, compiled_work):
        return max(1, compiled_work // 200)

    def need_all(self):
        pass

    def prepare_next_run(self):
        pass


def tables_of(level, start=None):
    return Tables(level, start or level.start, Interpreter())


def tune(monkeypatch, values):
    """Set constants of the search's modules, so that small levels get what is meant for large."""
    for name, value in values.items():
        monkeypatch.setattr(f"simlab.labyrinth.search.{name}", value)


def without_room(tables, monkeypatch):
    """Refuse the search what it only asks for, and still grant what it takes."""
    monkeypatch.setattr(tables.run.memory, "has_room", lambda _: False)
    monkeypatch.setattr(tables.run.memory, "zeros", np.zeros)


def two_corridors(seed, size=(10, 9), **rules):
    return Labyrinths((corridor(seed, *size), corridor(seed + 100, *size)), **rules)


def rows_of(layer):
    return set(map(tuple, layer.tolist()))


def flood(sources, neighbours):
    distance = dict.fromkeys(sources, 0)
    queue = list(distance)
    for state in queue:
        for other in neighbours(state):
            if other not in distance:
                distance[other] = distance[state] + 1
                queue.append(other)
    return distance


class Exact:
    """Every state that can be reached, with its true distances."""

    def __init__(self, level, start=None):
        self.tables = tables = tables_of(level, start)
        self._steps = tables.steps.tolist()
        self.from_origin = flood(rows_of(tables.origin), self.successors)
        self.predecessors = defaultdict(list)
        for state in self.from_origin:
            for other in self.successors(state):
                self.predecessors[other].append(state)
        goals = rows_of(tables.goals) & set(self.from_origin)
        self.to_goal = flood(goals, self.predecessors.__getitem__)
        self.optimum = min(map(self.from_origin.get, goals))

    def successors(self, state):
        return zip(*(self._steps[node] for node in state), strict=True)

    def within(self, longest):
        """The states of all solutions with at most so many moves."""
        return [s for s, left in self.to_goal.items() if self.from_origin[s] + left <= longest]

    def bound(self, bounds, state):
        return lowest_bound(self.tables.run, bounds, np.array([state], np.int32))


def map_of(level):
    return StateMap(build_tables(level, level.start, SearchContext()), (0, len(level.mazes) - 1))


def recorded(level, name, context=None):
    recording = Recording(map_of(level), name)
    recording.run(context or SearchContext())
    return recording
