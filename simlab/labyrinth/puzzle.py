"""The labyrinths as a puzzle of the shell. The solver is imported only when it is needed."""

from dataclasses import replace

from simlab.core.monitor import Monitor
from simlab.core.puzzle import Puzzle
from simlab.core.results import Options, Result
from simlab.labyrinth.bwinf import beyond_bwinf, read_bwinf, write_bwinf
from simlab.labyrinth.document import read_document, write_document
from simlab.labyrinth.level import Labyrinths, State


def _solve(level: Labyrinths, state: State, options: Options, monitor: Monitor) -> Result:
    from simlab.labyrinth.search.solver import solve

    return solve(level, state, options, monitor)


def _warm_up(monitor: Monitor) -> None:
    from simlab.labyrinth.search.solver import warm_up

    warm_up(monitor)


LABYRINTHS = Puzzle(
    read_text=read_bwinf,
    write_text=write_bwinf,
    beyond_text=beyond_bwinf,
    read_document=read_document,
    write_document=write_document,
    with_rules=lambda level, rules: replace(level, **rules),
    solve=_solve,
    warm_up=_warm_up,
)
