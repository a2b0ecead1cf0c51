"""The edits that the keyboard and the mouse can make to a level of labyrinths."""

from dataclasses import replace

from simlab.app.screens.editor.gestures import Gesture, Spot, cell_at, wall_beside
from simlab.app.session.edits import EditHistory
from simlab.core.moves import Cell
from simlab.drawing.canvas import Point
from simlab.labyrinth.editing import empty_maze, has_flag, resized, with_flag, with_maze
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.maze import MAX_SIDE, PIT, Maze


class MazeEditor:
    """The selected maze, the cursor, and the gesture under way."""

    def __init__(self, edits: EditHistory) -> None:
        self._edits = edits
        self._board = 0
        self._cursor: Cell = (0, 0)
        self._gesture: tuple[Gesture, Labyrinths] | None = None
        self._before_resizing: dict[int, Maze] = {}

    @property
    def level(self) -> Labyrinths:
        assert isinstance(self._edits.level, Labyrinths)
        return self._edits.level

    @property
    def board(self) -> int:
        return min(self._board, len(self.level.mazes) - 1)

    @property
    def maze(self) -> Maze:
        return self.level.mazes[self.board]

    @property
    def cursor(self) -> Cell:
        return cell_at(self.maze, self._cursor)

    def change(self, maze: Maze, since: Labyrinths | None = None) -> None:
        self._edits.change(with_maze(self.level, self.board, maze), since=since)

    def select(self, steps: int) -> None:
        self._board = (self.board + steps) % len(self.level.mazes)

    def move_cursor(self, offset: Cell) -> None:
        self._cursor = (self.cursor[0] + offset[0], self.cursor[1] + offset[1])

    def _toggle(self, spot: Spot) -> None:
        self.change(with_flag(self.maze, *spot, not has_flag(self.maze, *spot)))

    def toggle_wall(self, offset: Cell) -> None:
        self._toggle(wall_beside(self.cursor, offset))

    def toggle_pit(self) -> None:
        self._toggle(Spot(self.cursor, PIT))

    def place_start(self) -> None:
        self.change(replace(self.maze, start=self.cursor))

    def place_goal(self) -> None:
        self.change(replace(self.maze, goal=self.cursor))

    def resize(self, dx: int, dy: int) -> None:
        """Resize the maze. What was cut off comes back, unless there was another edit since."""
        maze = self.maze
        whole = self._before_resizing.get(self.board, maze)
        if resized(whole, maze.width, maze.height) != maze:
            whole = maze
        self._before_resizing[self.board] = whole
        width = min(max(maze.width + dx, 1), MAX_SIDE)
        height = min(max(maze.height + dy, 1), MAX_SIDE)
        self.change(resized(whole, width, height))

    def add_maze(self) -> None:
        mazes = (*self.level.mazes, empty_maze(self.maze.width, self.maze.height))
        self._edits.change(replace(self.level, mazes=mazes))
        self._board = len(mazes) - 1

    def remove_maze(self) -> None:
        mazes = self.level.mazes
        self._edits.change(replace(self.level, mazes=mazes[: self.board] + mazes[self.board + 1 :]))

    def press(self, board: int, point: Point) -> None:
        self._board = board
        self._cursor = cell_at(self.maze, point)
        gesture = Gesture(self.maze, point)
        self._gesture = (gesture, self.level)
        self.change(gesture.maze)

    def drag(self, point: Point) -> None:
        if self._gesture:
            gesture, since = self._gesture
            gesture.move_to(point)
            self.change(gesture.maze, since)

    def lift(self) -> None:
        self._gesture = None
