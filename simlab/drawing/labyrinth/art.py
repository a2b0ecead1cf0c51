"""A labyrinth level as the shell sees it."""

from simlab.core.language import Message
from simlab.core.monitor import Monitor
from simlab.core.moves import Move
from simlab.drawing.art import Figure, Leg, Moment, Region, Way, centre_of
from simlab.drawing.canvas import Canvas, Shape
from simlab.drawing.labyrinth.board import paint_maze
from simlab.drawing.labyrinth.motion import HOP_PACE, PACES, walker_in_motion
from simlab.drawing.labyrinth.shapes import Goal, Mood, Walker
from simlab.drawing.labyrinth.study import LabyrinthStudy
from simlab.drawing.theme import Theme
from simlab.labyrinth.level import WALKERS, Event, GoalRule, Labyrinths, State
from simlab.labyrinth.survey import survey


class LabyrinthArt:
    overlays = ("routes", "distances", "preview")

    def __init__(self, level: Labyrinths) -> None:
        self._level = level
        self.boards = [(maze.width, maze.height) for maze in level.mazes]

    def paint_board(self, canvas: Canvas, theme: Theme, board: int, region: Region) -> None:
        paint_maze(canvas, theme, self._level.mazes[board], board, region)

    def figures(self, board: int, moment: Moment) -> list[Figure]:
        maze, cell = self._level.mazes[board], moment.state.cells[board]
        goal = Figure(
            Goal(board, not maze.is_pit(maze.goal), cell != maze.goal),
            centre_of(maze.goal),
            1,
            True,
        )
        if moment.move is None:
            rests = cell == maze.goal and self._level.goal_rule is GoalRule.WAIT
            walker = Walker(board, Mood.RESTING if rests else Mood.AWAKE)
            return [goal, Figure(walker, centre_of(cell), 1, True)]
        stride = self._level.stride(board, cell, moment.move)
        elapsed = moment.fraction * self.pace(moment.state, moment.move)
        return [goal, *walker_in_motion(board, cell, moment.move, stride, elapsed)]

    def badge(self, board: int) -> Shape:
        return Walker(board)

    def name(self, board: int) -> str:
        return WALKERS[board]

    def legs(self, state: State, move: Move, after: State) -> list[Leg]:
        legs = []
        for board, (cell, end) in enumerate(zip(state.cells, after.cells, strict=True)):
            ahead = move.applied_to(cell)
            event = Event.STEP if end == ahead else self._level.stride(board, cell, move).event
            if event is not Event.WAIT:
                legs.append(Leg(board, Way.BUMP if event is Event.BUMP else Way.WALK, cell, ahead))
            if event is Event.FALL:
                legs.append(Leg(board, Way.FALL, ahead, end))
        return legs

    def pace(self, state: State, move: Move) -> float:
        slowest = max(PACES[stride.event] for stride in self._level.strides(state, move))
        return max(slowest, HOP_PACE if move.is_jump else 1)

    def caption(self, state: State, move: Move) -> Message | None:
        """The most surprising thing that happened, and to whom."""
        events = [stride.event for stride in self._level.strides(state, move)]
        for event in (Event.FALL, Event.BUMP, Event.WAIT):
            if names := [name for name, e in zip(WALKERS, events, strict=False) if e is event]:
                key, others = f"caption.{event.name.lower()}", ", ".join(names[:-1])
                return Message(key, n=len(names), others=others, name=names[-1])
        return Message("caption.jump" if move.is_jump else "caption.step", n=len(events))

    def trouble(self, state: State) -> None:
        return None

    def prompt(self) -> Message:
        is_waiting = self._level.goal_rule is GoalRule.WAIT
        return Message(
            "caption.prompt" if is_waiting else "caption.prompt_move", n=len(self.boards)
        )

    def supplies(self, state: State) -> Message | None:
        return Message("play.jumps", n=state.jumps) if self._level.jumps else None

    def study(self, state: State, monitor: Monitor) -> LabyrinthStudy:
        return LabyrinthStudy(self._level, survey(self._level, state, monitor))
