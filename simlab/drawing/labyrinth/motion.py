"""Each rule has a motion of its own: a slide, a hop, a bump, a fall and a rest."""

import math

from simlab.core.moves import Move
from simlab.drawing.canvas import Point
from simlab.drawing.labyrinth.shapes import Flash, Mood, Walker
from simlab.drawing.renderer import Figure, Way, ease, rounded_scale
from simlab.labyrinth.level import Event

PACES = {Event.STEP: 1, Event.WAIT: 1, Event.BUMP: 1.5, Event.FALL: 5.5}
"""How many times as long as a plain step each event takes to show."""
HOP_PACE = 2
FLIGHT = (3, PACES[Event.FALL])
"""When in a fall the walker flies back, counted in plain steps. Until then it sinks."""


def walker_in_motion(
    index: int, move: Move, event: Event, way: Way, elapsed: float
) -> list[Figure]:
    """A moving walker. `elapsed` counts plain steps, so a longer motion does not slow it."""
    if event is Event.WAIT:
        breath = 1 - 0.08 * math.sin(math.pi * min(elapsed, 1))
        return [figure(Walker(index, Mood.RESTING), way.walk.point(0), way.size * breath)]
    if event is Event.BUMP:
        return _bump(index, move, way, min(elapsed / PACES[Event.BUMP], 1))
    travel = HOP_PACE if move.is_jump else 1
    if event is Event.FALL and elapsed > travel:
        return [_fall(index, way, elapsed, travel)]
    share = min(elapsed / travel, 1)
    lift = math.sin(math.pi * share) if move.is_jump else 0
    place = way.walk.point(ease(share))
    return [figure(Walker(index, gaze=move.offset), place, way.size * (1 + 0.3 * lift))]


def _bump(index: int, move: Move, way: Way, share: float) -> list[Figure]:
    (x, y), (dx, dy) = way.walk.point(0), move.offset
    lean = 0.13 * math.sin(math.pi * share**0.6)
    mood = Mood.HURT if 0.15 < share < 0.9 else Mood.AWAKE
    walker = figure(Walker(index, mood, move.offset), (x + lean * dx, y + lean * dy), way.size)
    flash = Figure(Flash(is_upright=dx != 0), (int(x) + 0.5 + dx / 2, int(y) + 0.5 + dy / 2))
    return [flash, walker] if share < 1 else [walker]


def _fall(index: int, way: Way, elapsed: float, entered: float) -> Figure:
    walker = Walker(index, Mood.STARTLED)
    take_off, landing = FLIGHT
    if elapsed < take_off:
        depth = ease((elapsed - entered) / (take_off - entered))
        x, y = way.flight.point(0)
        return figure(walker, (x, y + 0.1 * depth), way.size * (1 - 0.9 * depth))
    flown = ease((elapsed - take_off) / (landing - take_off))
    return figure(walker, way.flight.point(flown), way.size * (0.35 + 0.65 * flown))


def figure(walker: Walker, centre: Point, scale: float) -> Figure:
    return Figure(walker, centre, rounded_scale(scale), is_prominent=True)
