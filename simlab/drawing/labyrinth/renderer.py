"""A labyrinth level as the shell sees it."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from simlab.core.context import SearchContext
from simlab.core.language import Message
from simlab.core.moves import Move
from simlab.drawing.canvas import Canvas, Shape
from simlab.drawing.labyrinth.board import paint_maze, walled_in
from simlab.drawing.labyrinth.motion import FLIGHT, HOP_PACE, PACES, figure, walker_in_motion
from simlab.drawing.labyrinth.overlays import LabyrinthOverlays
from simlab.drawing.labyrinth.shapes import Goal, Mood, Walker
from simlab.drawing.polyline import Polyline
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
)
from simlab.drawing.theme import Theme
from simlab.labyrinth.distances import distance_maps
from simlab.labyrinth.level import WALKERS, Event, GoalRule, Labyrinths, Outcome, State
from simlab.labyrinth.maze import PIT


class LabyrinthRenderer(Renderer):
    """The look of a labyrinth level: one board for each walker."""

    overlay_names = ("routes", "distances", "preview")
    is_pictured_at_end = True

    def __init__(self, level: Labyrinths) -> None:
        self._level = level
        self._holds = level.goal_rule is GoalRule.WAIT
        self.boards = [(maze.width, maze.height) for maze in level.mazes]

    @cached_property
    def _solid(self) -> list[NDArray[np.bool_]]:
        """Each maze's cells that are drawn as blocks: none if a jump could land in one."""
        if self._level.jumps:
            return [np.zeros(maze.grid.shape, np.bool_) for maze in self._level.mazes]
        return [walled_in(maze) for maze in self._level.mazes]

    def paint_board(self, canvas: Canvas, theme: Theme, board: int, region: Region) -> None:
        paint_maze(canvas, theme, self._level.mazes[board], board, region, self._solid[board])

    def figures(self, board: int, moment: Moment, way: Way | None = None) -> list[Figure]:
        maze, cell = self._level.mazes[board], moment.state.cells[board]
        tile = Goal(board, self._holds, maze.is_pit(maze.goal), is_taken=cell == maze.goal)
        goal = Figure(tile, centre_of(maze.goal), is_prominent=True, is_on_floor=True)
        if way is None:
            middle = Polyline([complex(*centre_of(cell))])
            way = Way(middle, middle)
        if moment.move is None:
            walker = Walker(board, Mood.RESTING if tile.is_taken and tile.holds else Mood.AWAKE)
            return [goal, figure(walker, way.walk.point(0), way.size)]
        event = self._level.outcome(board, cell, moment.move).event
        elapsed = moment.fraction * self.pace(moment.state, moment.move)
        return [goal, *walker_in_motion(board, moment.move, event, way, elapsed)]

    def badge(self, board: int) -> Shape:
        return Walker(board)

    def name(self, board: int) -> str:
        return WALKERS[board]

    def segments(self, state: State, move: Move, after: State) -> list[Segment]:
        segments = []
        for board, (cell, end) in enumerate(zip(state.cells, after.cells, strict=True)):
            ahead = move.applied_to(cell)
            event = Event.STEP if end == ahead else self._level.outcome(board, cell, move).event
            if event is Event.BUMP:
                segments.append(Segment(board, SegmentKind.BUMP, cell, ahead))
            elif event is not Event.WAIT:
                kind, pace = (SegmentKind.HOP, HOP_PACE) if move.is_jump else (SegmentKind.WALK, 1)
                segments.append(Segment(board, kind, cell, ahead, (0, pace)))
            if event is Event.FALL:
                segments.append(Segment(board, SegmentKind.FALL, ahead, end, FLIGHT))
        return segments

    def pace(self, state: State, move: Move) -> float:
        slowest = max(PACES[outcome.event] for outcome in self._level.outcomes(state, move))
        return max(slowest, HOP_PACE if move.is_jump else 1)

    def caption(self, state: State, move: Move) -> Message | None:
        """The most surprising thing that happened, and to whom. A plain step needs no words."""
        events = [outcome.event for outcome in self._level.outcomes(state, move)]
        for event in (Event.FALL, Event.BUMP, Event.WAIT):
            if names := [name for name, e in zip(WALKERS, events, strict=False) if e is event]:
                key = f"caption.{event.name.lower()}"
                others = ", ".join(names[:-1])
                return Message(key, n=len(names), others=others, name=names[-1])
        return Message("caption.jump", n=len(events)) if move.is_jump else None

    def prompt(self) -> Message:
        if not self._holds:
            return Message("caption.prompt_move", n=len(self.boards))
        key = "caption.prompt_jump" if self._level.jumps else "caption.prompt"
        return Message(key, n=len(self.boards))

    def rules(self) -> list[Message]:
        level = self._level
        rules = [Message("rules.keys", n=len(level.mazes))]
        if any((maze.grid & PIT).any() for maze in level.mazes):
            rules.append(Message("rules.pits"))
        if len(level.mazes) > 1:
            rules.append(Message(f"rules.{level.goal_rule}"))
        if level.jumps:
            rules.append(Message("rules.jumps", n=level.jumps))
        return rules

    def special_rules(self, state: State) -> list[Message]:
        rules = [] if self._holds else [Message("play.nobody_waits")]
        jumps = Message("play.jumps" if state.jumps else "play.jumps_used", n=state.jumps)
        return [*rules, jumps] if self._level.jumps else rules

    def cue(self, state: State, move: Move) -> Cue:
        outcomes = self._level.outcomes(state, move)
        events = {outcome.event for outcome in outcomes}
        if Event.FALL in events:
            return Cue.FALL
        goals = (Outcome(Event.STEP, maze.goal) for maze in self._level.mazes)
        if any(outcome == goal for outcome, goal in zip(outcomes, goals, strict=True)):
            return Cue.ARRIVAL
        return Cue.BUMP if Event.BUMP in events else Cue.STEP

    def overlays(self, state: State, context: SearchContext) -> LabyrinthOverlays:
        return LabyrinthOverlays(self._level, distance_maps(self._level, state, context))
