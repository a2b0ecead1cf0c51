"""A Stromrallye board as the shell sees it."""

import math

from simlab.core.context import SearchContext
from simlab.core.language import Message, translate
from simlab.core.moves import Cell, Move
from simlab.drawing.canvas import Canvas, Point, Shape, between
from simlab.drawing.rally.overlays import RallyOverlays
from simlab.drawing.rally.shapes import Battery, CheeringRobot, Robot, StarredBattery, Teleporter
from simlab.drawing.renderer import (
    Cue,
    Figure,
    Moment,
    Region,
    Renderer,
    Segment,
    SegmentKind,
    Way,
    centre_of,
    ease,
    rounded_scale,
)
from simlab.drawing.still import paint_border, paint_floor
from simlab.drawing.theme import Theme
from simlab.rally.level import Rally, State

_SWAP_PACE = 3
_LEAP_PACE = 2
_LARGEST_SPARSE_SIDE = 50


class RallyRenderer(Renderer):
    """The look of a Stromrallye level."""

    overlay_names = ("reach",)
    is_pictured_at_end = False  # By then the batteries are empty.

    def __init__(self, level: Rally) -> None:
        self._level = level
        self.boards = [(level.width, level.height)]
        around = [(dx, dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy]
        beside = {(x + dx, y + dy) for x, y in level.batteries for dx, dy in around}
        # Only batteries without a neighbour can be drawn larger than their cells.
        is_small = max(level.width, level.height) <= _LARGEST_SPARSE_SIDE
        self._is_sparse = is_small and beside.isdisjoint(level.batteries)

    def paint_board(self, canvas: Canvas, theme: Theme, board: int, region: Region) -> None:
        left, top, right, bottom = region
        paint_floor(canvas, theme, region)
        for pair, ends in enumerate(self._level.teleporters):
            for x, y in ends:
                if left <= x < right and top <= y < bottom:
                    Teleporter(pair).paint(canvas.at(*centre_of((x, y))), theme)
        paint_border(canvas, theme, self.boards[0], region, max(0.08, canvas.pixel))

    def figures(self, board: int, moment: Moment, way: Way | None = None) -> list[Figure]:
        state, move, fraction = moment
        if self._level.is_solved(state):
            cells = (cell for cell in self._level.batteries if cell != state.robot)
            stars = [self._lying_in(StarredBattery(), cell) for cell in cells]
            return [*stars, Figure(CheeringRobot(), centre_of(state.robot), is_prominent=True)]
        lying = dict(zip(self._level.batteries, state.charges, strict=True))
        if move is None:
            robot = _standing(state, lying.pop(state.robot, None))
        else:
            elapsed = fraction * self.pace(state, move)
            stepping_time = 0 if move is Move.TELEPORT else 1
            entered = move.applied_to(state.robot)
            if stepping_time and elapsed <= stepping_time:
                centre = between(centre_of(state.robot), centre_of(entered), ease(elapsed))
                robot = [_robot(state.charge, centre)]
            elif entered in lying:
                share = (elapsed - stepping_time) / (_SWAP_PACE - stepping_time)
                robot = _swap(centre_of(entered), state.charge - 1, lying.pop(entered), share)
            else:
                share = (elapsed - stepping_time) / _LEAP_PACE
                robot = [_leap(centre_of(entered), self._level.step(state, move), share)]
        return [*(self._lying_in(Battery(charge), cell) for cell, charge in lying.items()), *robot]

    def _lying_in(self, battery: Shape, cell: Cell) -> Figure:
        return Figure(battery, centre_of(cell), is_prominent=self._is_sparse)

    def badge(self, board: int) -> Shape:
        return Robot(None)

    def name(self, board: int) -> str:
        return translate("rally.name")

    def segments(self, state: State, move: Move, after: State) -> list[Segment]:
        entered = move.applied_to(state.robot)
        pace = self.pace(state, move)
        segments = [
            Segment(0, SegmentKind.WALK, state.robot, entered),
            Segment(0, SegmentKind.LEAP, entered, after.robot, (pace - _LEAP_PACE, pace)),
        ]
        return [segment for segment in segments if segment.start != segment.end]

    def pace(self, state: State, move: Move) -> float:
        entered = move.applied_to(state.robot)
        if move is Move.TELEPORT:
            return _LEAP_PACE
        if entered in self._level.partners and state.charge > 1:
            return 1 + _LEAP_PACE
        return _SWAP_PACE if entered in self._level.battery_at else 1

    def caption(self, state: State, move: Move) -> Message:
        after = self._level.step(state, move)
        if after.robot in self._level.battery_at:
            return Message("rally.swap", left=state.charge - 1, taken=after.charge)
        has_leapt = after.robot != move.applied_to(state.robot)
        return Message("rally.leap" if has_leapt else "rally.step", n=after.charge)

    def dead_end(self, state: State) -> Message | None:
        is_stranded = not state.charge and any(state.charges)
        return Message("rally.stranded", n=state.charged_batteries) if is_stranded else None

    def prompt(self) -> Message:
        return Message("rally.prompt")

    def rules(self) -> list[Message]:
        teleporters = [Message("rules.teleporters")] if self._level.teleporters else []
        return [Message("rules.rally"), *teleporters]

    def cue(self, state: State, move: Move) -> Cue:
        after = self._level.step(state, move)
        if self.dead_end(after):
            return Cue.FALL
        return Cue.ARRIVAL if after.robot in self._level.battery_at else Cue.STEP

    def overlays(self, state: State, context: SearchContext) -> RallyOverlays:
        return RallyOverlays(self._level)


def _robot(charge: int | None, centre: Point, scale: float = 1) -> Figure:
    return Figure(Robot(charge), centre, rounded_scale(scale), is_prominent=True)


def _standing(state: State, underneath: int | None) -> list[Figure]:
    """The robot at rest. A battery underneath peeps out, so that its charge shows."""
    x, y = centre_of(state.robot)
    if underneath is None:
        return [_robot(state.charge, (x, y))]
    return [
        _robot(state.charge, (x - 0.06, y - 0.05), 0.85),
        Figure(Battery(underneath), (x + 0.36, y + 0.3), 0.45),
    ]


def _swap(centre: Point, given: int, taken: int, share: float) -> list[Figure]:
    """The two batteries circle each other between the robot's belly and the floor."""
    x, y = centre
    share = ease(share)
    belly, floor = (x - 0.06, y + 0.06), (x + 0.36, y + 0.3)
    bulge = 0.32 * math.sin(math.pi * share)
    out_x, out_y = between(belly, floor, share)
    in_x, in_y = between(floor, belly, share)
    size = rounded_scale(0.45 + bulge / 2)
    return [
        _robot(None, (x - 0.06, y - 0.05), 0.85),
        Figure(Battery(given), (out_x + bulge, out_y - bulge), size),
        Figure(Battery(taken), (in_x - bulge, in_y + bulge), size),
    ]


def _leap(pad: Point, after: State, share: float) -> Figure:
    """The robot shrinks away on one teleporter, and grows again on the other."""
    centre = pad if share < 0.5 else centre_of(after.robot)
    return _robot(after.charge, centre, abs(2 * share - 1))
