"""The editor's screen."""

from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from simlab.app.editor.details import Details
from simlab.app.editor.draft import Draft
from simlab.app.editor.gestures import spot_at
from simlab.app.editor.pencil import Pencil
from simlab.app.game.analysis import Analysis
from simlab.app.game.source import Source
from simlab.app.screen import Screen
from simlab.app.screens.game_screen import cut_dock, cut_top_bar
from simlab.app.stage.board_view import Scene
from simlab.app.stage.stage import ZOOM_BINDINGS, Stage
from simlab.app.ui.controls import Commands, Control, Drag, Phase
from simlab.app.ui.forms import stepper
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import BODY, LARGE, SMALL, Align
from simlab.app.ui.space import GAP, cut_bottom, cut_left
from simlab.core.language import translate
from simlab.core.moves import STEPS
from simlab.core.wording import describe_result
from simlab.drawing.labyrinth.shapes import Cursor, WallPreview
from simlab.drawing.renderer import Figure, Moment, centre_of
from simlab.drawing.renderers import renderer_for
from simlab.labyrinth.level import MAX_MAZES, WALKERS
from simlab.labyrinth.maze import PIT, WALL_RIGHT

if TYPE_CHECKING:
    from simlab.app.shell import App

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
    "undo_edit": ("ctrl+z", "z", "backspace"),
    "redo_edit": ("ctrl+y", "y", "ctrl+shift+z"),
    "save": ("ctrl+s",),
    "save_as": ("ctrl+shift+s",),
    "try_out": ("e", "escape"),
    "levels": ("l",),
    **ZOOM_BINDINGS,
}


class Editor(Screen):
    bindings = _BINDINGS
    repeating = frozenset(
        [*_CURSOR_BINDINGS, *_SIZE_BINDINGS, *ZOOM_BINDINGS, "undo_edit", "redo_edit"]
    )

    def __init__(self, app: "App", draft: Draft) -> None:
        super().__init__(app)
        self._draft = draft
        self._pencil = Pencil(draft)
        self._level = draft.level
        self._analysis = Analysis(draft.level)
        self.stage = Stage(renderer_for(draft.level))

    @property
    def _title(self) -> str:
        title = Source(self._level, self._draft.path).title
        return translate("editor.unsaved", title=title) if self._draft.is_changed else title

    def window_title(self) -> str:
        return translate("window.title", title=self._title)

    def introduction(self) -> str:
        return translate("help.editor")

    def commands(self) -> Commands:
        pencil, draft, keeper = self._pencil, self._draft, self.app.keeper
        mazes = len(pencil.level.mazes)
        commands: Commands = {
            "pit": pencil.toggle_pit,
            "place_start": pencil.place_start,
            "place_goal": pencil.place_goal,
            "next_maze": partial(pencil.select, 1),
            "add_maze": pencil.add_maze if mazes < MAX_MAZES else None,
            "remove_maze": pencil.remove_maze if mazes > 1 else None,
            "details": lambda: self.app.push(Details(self.app, draft, pencil.level)),
            "undo_edit": partial(draft.step, -1) if draft.can_step(-1) else None,
            "redo_edit": partial(draft.step, 1) if draft.can_step(1) else None,
            "save": keeper.save,
            "save_as": partial(keeper.save, elsewhere=True),
            "levels": self.app.navigator.browse,
            "try_out": self.app.navigator.try_out,
        }
        for way, offset in _WAYS.items():
            commands[f"cursor_{way}"] = partial(self._move_cursor, offset)
            commands[f"wall_{way}"] = partial(pencil.toggle_wall, offset)
            commands[f"resize_{way}"] = partial(pencil.resize, *offset)
        return commands | self.stage.commands()

    def _move_cursor(self, offset: tuple[int, int]) -> None:
        self.stage.is_following = True
        self._pencil.move_cursor(offset)

    def _follow_draft(self) -> None:
        if self._level is not self._draft.level:
            self._level = self._draft.level
            self._analysis.pause()
            self._analysis = Analysis(self._level)
            renderer = renderer_for(self._level)
            if renderer.boards != self.stage.renderer.boards:
                self.stage = Stage(renderer)
            self.stage.renderer = renderer

    def update(self, seconds: float) -> bool:
        has_changed = self._level is not self._draft.level
        self._follow_draft()
        return has_changed | self._analysis.update() | self.stage.update(seconds)

    def release(self) -> None:
        self._analysis.pause()

    def _drag(self, drag: Drag) -> None:
        if drag.is_secondary:
            self.stage.drag(drag)
        elif drag.phase is Phase.RELEASE:
            self._pencil.lift()
        elif drag.phase is Phase.MOVE:
            self._follow_draft()
            self._pencil.drag(self.stage.to_board(self._pencil.board, drag.position))
        elif (board := self.stage.board_at(drag.position)) is not None:
            self.stage.is_following = False
            self._pencil.press(board, self.stage.to_board(board, drag.position))

    def draw(self, frame: Frame) -> None:
        self._follow_draft()
        area = frame.area.copy()
        self._draw_top_bar(frame, cut_top_bar(area))
        (tools,) = cut_dock(frame, area, 1)
        area.inflate_ip(-4 * GAP, 0)
        frame.text(
            translate("editor.tip"), cut_bottom(area, 28), SMALL, frame.theme.muted, Align.CENTRE
        )
        result = self._analysis.result
        is_pending = self._analysis.is_running and not result.is_proved
        verdict = translate("editor.thinking") if is_pending else describe_result(result)
        colour = frame.theme.bad if result.reason else frame.theme.text
        frame.text(verdict, cut_bottom(area, 28), BODY + 1, colour, Align.CENTRE)
        self.stage.draw(
            frame, area, [self._scene(frame, board) for board in range(len(self.stage.views))]
        )
        frame.add(Control("canvas", area, drag=self._drag))
        self._draw_tools(frame, tools)

    def _scene(self, frame: Frame, board: int) -> Scene:
        pencil, pointer = self._pencil, frame.controls.pointer
        maze = pencil.level.mazes[board]
        figures = self.stage.renderer.figures(board, Moment(self._level.start))
        if self.stage.board_at(pointer) == board and not frame.controls.held:
            (x, y), flag = spot_at(maze, self.stage.to_board(board, pointer))
            if flag != PIT:
                place = (x + 1, y + 0.5) if flag == WALL_RIGHT else (x + 0.5, y + 1)
                figures.insert(0, Figure(WallPreview(flag == WALL_RIGHT), place))
        if board == pencil.board:
            figures.append(Figure(Cursor(), centre_of(pencil.cursor), 1, True))
        return Scene(figures, f"{maze.width} × {maze.height}")

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        button = partial(self.command_button, frame, row=row)
        button("try_out", icon="play", label=translate("editor.play"), style=Style.QUIET)
        self.draw_help_buttons(frame, row)
        button("save", label=translate("answer.save"), style=Style.PRIMARY, at_right=True)
        button("save_as", label=translate("command.save_as"), at_right=True)
        self.stage.draw_buttons(frame, row, self)
        frame.text(self._title, row, LARGE, bold=True)

    def _draw_tools(self, frame: Frame, row: FRect) -> None:
        pencil, button = self._pencil, partial(self.command_button, frame, row=row)
        button("undo_edit", icon="undo", style=Style.QUIET, gap=0)
        button("redo_edit", icon="redo", style=Style.QUIET)
        button("details", label=translate("editor.details"), at_right=True)
        stepper(frame, "maze", cut_left(row, 124, 4), WALKERS[pencil.board], pencil.select)
        button("add_maze", icon="plus", gap=4)
        button("remove_maze", icon="bin", gap=2 * GAP)
        width = min((row.width - GAP) / 2, 168)
        words = f"{translate('editor.width')} {pencil.maze.width}"
        stepper(
            frame, "width", cut_left(row, width, GAP), words, lambda step: pencil.resize(step, 0)
        )
        words = f"{translate('editor.height')} {pencil.maze.height}"
        stepper(frame, "height", cut_left(row, width), words, lambda step: pencil.resize(0, step))
