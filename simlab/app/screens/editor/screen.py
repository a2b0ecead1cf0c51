"""The editor's screen."""

from functools import partial

from pygame import FRect

from simlab.app.board.bars import cut_dock, cut_top_bar
from simlab.app.board.board_view import BoardView, Scene
from simlab.app.board.stage import ZOOM_BINDINGS, Stage
from simlab.app.screens.editor.details import Details
from simlab.app.screens.editor.feedback import Feedback
from simlab.app.screens.editor.gestures import spot_at
from simlab.app.screens.editor.maze_editor import MazeEditor
from simlab.app.session.document import Document
from simlab.app.ui.controls import Commands, Drag, DragPhase
from simlab.app.ui.forms import stepper
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import BODY, LARGE, SMALL, Align
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.space import GAP, cut_bottom, cut_left
from simlab.core.language import translate
from simlab.core.level import without_words
from simlab.core.moves import STEPS
from simlab.drawing.labyrinth.shapes import Cursor, WallPreview
from simlab.drawing.renderer import Figure, Moment, centre_of
from simlab.drawing.renderers import renderer_for
from simlab.labyrinth.level import MAX_MAZES, WALKERS, Labyrinths
from simlab.labyrinth.maze import PIT, WALL_RIGHT

_WAYS = {move.name.lower(): move.offset for move in STEPS}
_CURSOR_BINDINGS = {f"cursor_{way}": (way,) for way in _WAYS}
_SIZE_BINDINGS = {f"resize_{way}": (f"alt+{way}",) for way in _WAYS}
_BINDINGS = {
    **_CURSOR_BINDINGS,
    **{f"wall_{way}": (f"shift+{way}",) for way in _WAYS},
    "pit": ("space", "p"),
    "place_start": ("s",),
    "place_goal": ("g",),
    "next_maze": ("page down",),
    "add_maze": ("n", "insert"),
    "remove_maze": ("delete",),
    **_SIZE_BINDINGS,
    "details": ("t",),
    "show_solution": ("return",),
    "undo_edit": ("z", "ctrl+z"),
    "redo_edit": ("y", "ctrl+y", "ctrl+shift+z"),
    "save": ("ctrl+s",),
    "save_as": ("ctrl+shift+s",),
    "try_out": ("e", "escape"),
    "levels": ("l",),
    **ZOOM_BINDINGS,
}


class Editor(Screen):
    """The screen that edits the open document, and shows the optimum of each version."""

    bindings = _BINDINGS
    repeating = frozenset(
        [*_CURSOR_BINDINGS, *_SIZE_BINDINGS, *ZOOM_BINDINGS, "undo_edit", "redo_edit"]
    )
    ignores_stray_enter = True

    def __init__(self, stack: ScreenStack, document: Document) -> None:
        super().__init__(stack)
        self._document = document
        self._edits = document.edits
        self._editor = MazeEditor(document.edits)
        self._level = document.level
        self._feedback = Feedback(self._editor.level)
        self._shows_solution = False
        self.stage = Stage(renderer_for(document.level))

    def window_title(self) -> str:
        return translate("window.title", title=self._document.heading)

    def introduction(self) -> str:
        return translate("help.editor")

    def commands(self) -> Commands:
        editor, edits = self._editor, self._edits
        mazes = len(editor.level.mazes)
        commands: Commands = {
            "pit": editor.toggle_pit,
            "place_start": editor.place_start,
            "place_goal": editor.place_goal,
            "next_maze": partial(editor.select, 1),
            "add_maze": editor.add_maze if mazes < MAX_MAZES else None,
            "remove_maze": editor.remove_maze if mazes > 1 else None,
            "details": lambda: self.stack.push(Details(self.stack, edits, editor.level)),
            "show_solution": self._toggle_solution,
            "undo_edit": partial(edits.step, -1) if edits.peek(-1) else None,
            "redo_edit": partial(edits.step, 1) if edits.peek(1) else None,
        }
        for way, offset in _WAYS.items():
            commands[f"cursor_{way}"] = partial(self._move_cursor, offset)
            commands[f"wall_{way}"] = partial(editor.toggle_wall, offset)
            commands[f"resize_{way}"] = partial(editor.resize, *offset)
        return commands | self.stage.commands()

    def paste(self, level: Labyrinths) -> None:
        self._editor.change(level.mazes[0])
        done = translate("editor.pasted", name=WALKERS[self._editor.board])
        self.stack.toast.show(" ".join([done, *map(str, level.warnings[:2])]))

    def switches(self) -> dict[str, bool]:
        return {"show_solution": self._shows_solution}

    def _toggle_solution(self) -> None:
        self._shows_solution = not self._shows_solution

    def _move_cursor(self, offset: tuple[int, int]) -> None:
        self.stage.is_following = True
        self._editor.move_cursor(offset)

    def _follow_edits(self) -> None:
        if self._level is not self._edits.level:
            before, self._level = self._level, self._edits.level
            is_redrawn = without_words(before) != without_words(self._level)
            if is_redrawn and before.hint and not self._level.hint:
                self.stack.toast.show(translate("editor.hint_removed"))
            self._feedback.release()
            self._feedback = Feedback(self._editor.level)
            renderer = renderer_for(self._level)
            if renderer.boards != self.stage.renderer.boards:
                self.stage = Stage(renderer)
            self.stage.renderer = renderer

    def update(self, seconds: float) -> bool:
        has_changed = self._level is not self._edits.level
        self._follow_edits()
        has_changed |= self._feedback.update()
        has_changed |= self.stage.update(seconds)
        return has_changed

    def release(self) -> None:
        self._feedback.release()

    def _drag(self, drag: Drag) -> None:
        if drag.is_secondary:
            self.stage.drag(drag)
        elif drag.phase in (DragPhase.RELEASE, DragPhase.CANCEL):
            self._editor.lift()
        elif drag.phase is DragPhase.MOVE:
            self._follow_edits()
            self._editor.drag(self.stage.to_board(self._editor.board, drag.position))
        elif (board := self.stage.board_at(drag.position)) is not None:
            self.stage.is_following = False
            self._editor.press(board, self.stage.to_board(board, drag.position))

    def draw(self, frame: Frame) -> None:
        self._follow_edits()
        area = frame.area.copy()
        self._draw_top_bar(frame, cut_top_bar(area))
        tools = cut_dock(frame, area)
        area.inflate_ip(-4 * GAP, 0)
        feedback, problem, theme = self._feedback, self._document.problem, frame.theme
        frame.text(translate("editor.tip"), cut_bottom(area, 24), SMALL, theme.muted, Align.CENTRE)
        frame.text(feedback.assessment, cut_bottom(area, 24), BODY, align=Align.CENTRE)
        colour = theme.bad if feedback.analysis.result.reason or problem else theme.text
        verdict = problem or feedback.verdict
        frame.text(verdict, cut_bottom(area, 28), BODY + 1, colour, Align.CENTRE)
        self.stage.draw(frame, area, partial(self._scene, frame), self._drag)
        self._draw_tools(frame, tools)

    def _scene(self, frame: Frame, view: BoardView) -> Scene:
        editor, pointer, board = self._editor, frame.controls.pointer, view.board
        maze = editor.level.mazes[board]
        figures = self.stage.renderer.figures(board, Moment(self._level.start))
        if self.stage.board_at(pointer) == board and not frame.controls.held:
            (x, y), flag = spot_at(maze, self.stage.to_board(board, pointer))
            if flag != PIT:
                place = (x + 1, y + 0.5) if flag == WALL_RIGHT else (x + 0.5, y + 1)
                figures.insert(0, Figure(WallPreview(flag == WALL_RIGHT), place))
        if board == editor.board:
            figures.append(Figure(Cursor(), centre_of(editor.cursor), is_prominent=True))
        size = f"{maze.width} × {maze.height}"
        length = self._feedback.analysis.result.length
        if self._shows_solution and length:
            layout = self._feedback.trail.layout(board, length, view.camera.cell)
            return Scene(figures, size, layout, length, length)
        return Scene(figures, size)

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        button = partial(self.command_button, frame, row=row)
        button("try_out", icon="play", label=translate("editor.play"), style=ButtonStyle.QUIET)
        self.draw_help_buttons(frame, row)
        button("save", label=translate("answer.save"), style=ButtonStyle.PRIMARY, at_right=True)
        button("save_as", label=translate("command.save_as"), at_right=True)
        self.stage.draw_buttons(frame, row, self)
        frame.text(self._document.heading, row, LARGE, bold=True)

    def _draw_tools(self, frame: Frame, row: FRect) -> None:
        editor = self._editor
        button = partial(self.command_button, frame, row=row)
        self.icon_button(frame, "undo_edit", row, "undo")
        button("redo_edit", icon="redo", style=ButtonStyle.QUIET)
        button("details", label=translate("editor.details"), at_right=True)
        style = ButtonStyle.PRIMARY if self._shows_solution else ButtonStyle.PLAIN
        button("show_solution", icon="route", style=style, at_right=True)
        stepper(frame, "maze", cut_left(row, 124, 4), WALKERS[editor.board], editor.select)
        button("add_maze", icon="plus", gap=4)
        button("remove_maze", icon="bin", gap=2 * GAP)
        width = min((row.width - GAP) / 2, 168)
        words = f"{translate('editor.width')} {editor.maze.width}"
        stepper(frame, "width", cut_left(row, width, GAP), words, partial(editor.resize, dy=0))
        words = f"{translate('editor.height')} {editor.maze.height}"
        stepper(frame, "height", cut_left(row, width), words, partial(editor.resize, 0))
