"""Each rule has a motion of its own: a slide, a hop, a bump, a fall and a rest."""

import math

from simlab.core.moves import Cell, Move
from simlab.drawing.canvas import Point, between, on_arch, on_hop
from simlab.drawing.labyrinth.shapes import Flash, Mood, Walker
from simlab.drawing.renderer import Figure, centre_of, ease, rounded_scale
from simlab.labyrinth.level import Event, Outcome

PACES = {Event.STEP: 1, Event.WAIT: 1, Event.BUMP: 1.5, Event.FALL: 5.5}
"""How many times as long as a plain step each event takes to show."""
HOP_PACE = 2
_SINKING = 0.4
"""The share of a fall that is spent in the pit, before the flight back."""


def walker_in_motion(
    index: int, cell: Cell, move: Move, outcome: Outcome, elapsed: float
) -> list[Figure]:
    """A moving walker. `elapsed` counts plain steps, so a longer motion does not slow it."""
    here = centre_of(cell)
    ahead = (here[0] + move.offset[0], here[1] + move.offset[1])
    if outcome.event is Event.WAIT:
        breath = 1 - 0.08 * math.sin(math.pi * min(elapsed, 1))
        return [_figure(Walker(index, Mood.RESTING), here, breath)]
    if outcome.event is Event.BUMP:
        return _bump(index, here, ahead, move, min(elapsed / PACES[Event.BUMP], 1))
    travel = HOP_PACE if move.is_jump else 1
    if outcome.event is Event.FALL and elapsed > travel:
        share = (elapsed - travel) / (PACES[Event.FALL] - travel)
        return [_fall(index, ahead, centre_of(outcome.end), share)]
    share = min(elapsed / travel, 1)
    way = on_hop if move.is_jump else between
    lift = math.sin(math.pi * share) if move.is_jump else 0
    return [_figure(Walker(index, gaze=move.offset), way(here, ahead, ease(share)), 1 + 0.3 * lift)]


def _bump(index: int, here: Point, ahead: Point, move: Move, share: float) -> list[Figure]:
    lean = math.sin(math.pi * share**0.6)
    mood = Mood.HURT if 0.15 < share < 0.9 else Mood.AWAKE
    walker = _figure(Walker(index, mood, move.offset), between(here, ahead, 0.13 * lean))
    flash = Figure(Flash(is_upright=move.offset[0] != 0), between(here, ahead, 0.5))
    return [flash, walker] if share < 1 else [walker]


def _fall(index: int, pit: Point, start: Point, share: float) -> Figure:
    walker = Walker(index, Mood.STARTLED)
    if share < _SINKING:
        depth = ease(share / _SINKING)
        return _figure(walker, (pit[0], pit[1] + 0.1 * depth), 1 - 0.9 * depth)
    flight = ease((share - _SINKING) / (1 - _SINKING))
    return _figure(walker, on_arch(pit, start, flight), 0.35 + 0.65 * flight)


def _figure(walker: Walker, centre: Point, scale: float = 1) -> Figure:
    return Figure(walker, centre, rounded_scale(scale), is_prominent=True)
