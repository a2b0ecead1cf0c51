"""A Stromrallye board as the shell sees it."""

import math

from simlab.core.context import SearchContext
from simlab.core.language import Message, translate
from simlab.core.moves import Move
from simlab.drawing.canvas import Canvas, Point, Shape, between
from simlab.drawing.rally.overlays import RallyOverlays
from simlab.drawing.rally.shapes import Battery, CheeringRobot, Robot, StarredBattery, Teleporter
from simlab.drawing.renderer import (
    Cue,
    Figure,
    Moment,
    Region,
    Segment,
    SegmentKind,
    centre_of,
    ease,
)
from simlab.drawing.still import paint_border, paint_floor
from simlab.drawing.theme import Theme
from simlab.rally.level import Rally, State

_SWAP_PACE = 3
_LEAP_PACE = 2


class RallyRenderer:
    overlay_names = ("reach",)

    def __init__(self, level: Rally) -> None:
        self._level = level
        self.boards = [(level.width, level.height)]
        around = [(dx, dy) for dx in (-1, 0, 1) for dy in (-1, 0, 1) if dx or dy]
        beside = {(x + dx, y + dy) for x, y in level.batteries for dx, dy in around}
        # Only batteries without a neighbour can be drawn larger than their cells.
        self._is_sparse = beside.isdisjoint(level.batteries) and max(self.boards[0]) <= 50

    def paint_board(self, canvas: Canvas, theme: Theme, board: int, region: Region) -> None:
        left, top, right, bottom = region
        paint_floor(canvas, theme, region)
        for pair, ends in enumerate(self._level.teleporters):
            for x, y in ends:
                if left <= x < right and top <= y < bottom:
                    Teleporter(pair).paint(canvas.at(*centre_of((x, y))), theme)
        paint_border(canvas, theme, self.boards[0], region, max(0.08, canvas.pixel))

    def figures(self, board: int, moment: Moment) -> list[Figure]:
        level, (state, move, fraction) = self._level, moment
        if level.is_solved(state):
            return self._winning_figures(state)
        lying = dict(zip(level.batteries, state.charges, strict=True))
        robot = [_robot(state.charge, centre_of(state.robot))]
        if move is not None:
            elapsed, entered = fraction * self.pace(state, move), move.applied_to(state.robot)
            after, stepping = level.step(state, move), move is not Move.TELEPORT
            if stepping and elapsed <= 1:
                robot = [
                    _robot(
                        state.charge,
                        between(centre_of(state.robot), centre_of(entered), ease(elapsed)),
                    )
                ]
            elif entered in lying:
                robot = _swap(
                    centre_of(entered),
                    state.charge - 1,
                    lying.pop(entered),
                    (elapsed - 1) / (_SWAP_PACE - 1),
                )
            else:
                robot = [_leap(centre_of(entered), after, (elapsed - stepping) / _LEAP_PACE)]
        elif state.robot in lying:  # The battery underneath peeps out, so that its charge shows.
            x, y = centre_of(state.robot)
            robot = [_robot(state.charge, (x - 0.06, y - 0.05), 0.85)]
            robot.append(Figure(Battery(lying.pop(state.robot)), (x + 0.36, y + 0.3), 0.45))
        return [
            *(Figure(Battery(c), centre_of(cell), 1, self._is_sparse) for cell, c in lying.items()),
            *robot,
        ]

    def _winning_figures(self, state: State) -> list[Figure]:
        cells = (cell for cell in self._level.batteries if cell != state.robot)
        return [
            *(Figure(StarredBattery(), centre_of(cell), 1, self._is_sparse) for cell in cells),
            Figure(CheeringRobot(), centre_of(state.robot), is_prominent=True),
        ]

    def badge(self, board: int) -> Shape:
        return Robot(None)

    def name(self, board: int) -> str:
        return translate("rally.name")

    def segments(self, state: State, move: Move, after: State) -> list[Segment]:
        entered = move.applied_to(state.robot)
        segments = [
            Segment(0, SegmentKind.WALK, state.robot, entered),
            Segment(0, SegmentKind.LEAP, entered, after.robot),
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
        return Message(
            "rally.step" if after.robot == move.applied_to(state.robot) else "rally.leap",
            n=after.charge,
        )

    def dead_end(self, state: State) -> Message | None:
        is_stranded = not state.charge and any(state.charges)
        return Message("rally.stranded", n=sum(map(bool, state.charges))) if is_stranded else None

    def prompt(self) -> Message:
        return Message("rally.prompt")

    def rules(self) -> list[Message]:
        teleporters = [Message("rules.teleporters")] if self._level.teleporters else []
        return [Message("rules.rally"), *teleporters]

    def special_rules(self, state: State) -> list[Message]:
        return []

    def cue(self, state: State, move: Move) -> Cue:
        after = self._level.step(state, move)
        if self.dead_end(after):
            return Cue.FALL
        return Cue.ARRIVAL if after.robot in self._level.battery_at else Cue.STEP

    def overlays(self, state: State, context: SearchContext) -> RallyOverlays:
        return RallyOverlays(self._level)


def _robot(charge: int | None, centre: Point, scale: float = 1) -> Figure:
    return Figure(Robot(charge), centre, round(scale * 20) / 20, is_prominent=True)


def _swap(centre: Point, given: int, taken: int, share: float) -> list[Figure]:
    """The two batteries circle each other between the robot's belly and the floor."""
    (x, y), share = centre, ease(share)
    belly, floor, bulge = (
        (x - 0.06, y + 0.06),
        (x + 0.36, y + 0.3),
        0.32 * math.sin(math.pi * share),
    )
    (out_x, out_y), (in_x, in_y) = between(belly, floor, share), between(floor, belly, share)
    size = round((0.45 + bulge / 2) * 20) / 20
    return [
        _robot(None, (x - 0.06, y - 0.05), 0.85),
        Figure(Battery(given), (out_x + bulge, out_y - bulge), size),
        Figure(Battery(taken), (in_x - bulge, in_y + bulge), size),
    ]


def _leap(pad: Point, after: State, share: float) -> Figure:
    return _robot(after.charge, pad if share < 0.5 else centre_of(after.robot), abs(2 * share - 1))
