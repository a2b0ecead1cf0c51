"""A guided lesson. The class may take over at any moment, and the clicker returns to the script."""

from functools import partial

from pygame import FRect

from simlab.answers.notation import Reading
from simlab.app.board.bars import cut_dock, cut_top_bar
from simlab.app.board.game_screen import MOVE_BINDINGS, STEP_BINDINGS, GameScreen
from simlab.app.board.map_view import MapView
from simlab.app.board.scenes import scene_of
from simlab.app.board.timeline import draw_move_strip
from simlab.app.screens.lesson.comparison import Routes
from simlab.app.session.answers import play_answer
from simlab.app.session.attempts import AttemptHistory
from simlab.app.session.exploration import RACE, STATES, Exploration
from simlab.app.session.lessons import LessonCursor
from simlab.app.session.level_sets import ShownLevel
from simlab.app.session.narration import caption_of
from simlab.app.storage.settings import Settings
from simlab.app.ui.controls import Action, Commands
from simlab.app.ui.forms import stepper
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import BODY, LARGE, Align
from simlab.app.ui.screen import BLANK_KEYS, ScreenStack
from simlab.app.ui.space import GAP, centred, cut_bottom, cut_left, cut_right
from simlab.core.history import History
from simlab.core.language import translate
from simlab.core.moves import Move
from simlab.drawing.trail.route import Trail
from simlab.labyrinth.level import Labyrinths

_SLOWEST_SPEED = 0.5
"""Steps play at half the usual speed, for a class to follow, but no slower than this."""
_MOST_DOTS = 12
"""A lesson of more steps shows its progress as a number."""
_BINDINGS = {
    "next_step": ("space", "page down", "return"),
    "previous_step": ("page up", "backspace"),
    "next_lesson": ("n",),
    **MOVE_BINDINGS,
    "undo": ("z", "ctrl+z"),
    "restart": ("r",),
    "export": ("ctrl+p",),
    "back": ("escape",),
    **BLANK_KEYS,
}


class LessonScreen(GameScreen):
    """The steps of one level. For another level it makes way for a new screen."""

    bindings = _BINDINGS
    repeating = frozenset(STEP_BINDINGS)

    def __init__(
        self, stack: ScreenStack, settings: Settings, cursor: LessonCursor, finish: Action
    ) -> None:
        super().__init__(stack, settings, AttemptHistory(cursor.step.level))
        self.cursor = cursor
        self._finish = finish
        self._map: MapView | None = None
        self._show_step(is_animated=False)

    def window_title(self) -> str:
        return translate("window.title", title=self.cursor.lesson.title)

    def introduction(self) -> str:
        return translate("help.lesson")

    def commands(self) -> Commands:
        position, is_first = self.game.history.position, self.cursor.is_first
        commands: Commands = {
            "next_step": partial(self._move, 1),
            "previous_step": partial(self._move, -1) if self._has_strayed or not is_first else None,
            "next_lesson": partial(self._turn, 1) if len(self.cursor.paths) > 1 else None,
            "back": self.dismiss,
        }
        if self._can_take_over:
            commands |= super().commands()
            commands["undo"] = partial(self._go_back, position - 1) if position else None
            commands["restart"] = partial(self._go_back, 0) if position else None
        return commands

    @property
    def shown(self) -> ShownLevel:
        moves = self.game.history.moves[: self.game.history.position]
        return ShownLevel(self.game.level, str(self.cursor.lesson.title), moves)

    @property
    def exploration(self) -> Exploration | None:
        return self._map.exploration if self._map else None

    @property
    def _is_on_a_leg(self) -> bool:
        return bool(self.cursor.step.leg and self.exploration and self.exploration.is_playing)

    @property
    def _can_take_over(self) -> bool:
        return self.cursor.step.map_view in ("", STATES) and not self._routes

    def play(self, move: Move) -> None:
        self._has_strayed = True
        super().play(move)

    def try_answer(self, reading: Reading) -> str:
        """Play an answer and return the verdict. The optimum is for the lesson to reveal."""
        if not self._can_take_over:
            return translate("lesson.no_moves_here")
        self._has_strayed = True
        return play_answer(self.game, reading, names_optimum=False)

    def _go_back(self, position: int) -> None:
        self._has_strayed = True
        self.game.go_to(position)

    def _move(self, steps: int) -> None:
        skips_to_its_end = steps > 0 and self._is_on_a_leg  # The end is what the step is about.
        if self._has_strayed or skips_to_its_end:
            self._show_step(is_animated=False)
        elif steps > 0 and self.cursor.is_last:
            self.dismiss()
            self._finish()
        else:
            self.cursor.move(steps)
            self._follow_cursor(is_animated=steps > 0)

    def _turn(self, lessons: int) -> None:
        self.cursor.go_to(self.cursor.number + lessons)
        self._follow_cursor(is_animated=False)

    def _follow_cursor(self, *, is_animated: bool) -> None:
        screen = self
        if self.cursor.step.level is not self.game.level:
            screen = LessonScreen(self.stack, self.settings, self.cursor, self._finish)
            screen.focus = self.stack.controls.focus
            self.stack.replace_base(screen)
        screen._show_step(is_animated=is_animated)

    def _show_step(self, *, is_animated: bool) -> None:
        step, history, playback = self.cursor.step, self.game.history, self.game.playback
        self._has_strayed = False
        self.game.bump = None
        history.seek(0)
        history.load(step.earlier + step.moves, is_helped=False)
        history.seek(len(step.earlier) if is_animated else len(history))
        playback.play_to_end()
        playback.speed = max(_SLOWEST_SPEED, playback.speed / 2)
        planned = History.of(step.level, self.cursor.planned_moves)
        self._planned_trail = Trail(self.game.renderer, planned)
        self._routes = Routes(step.level, (step.beside, history.moves[:])) if step.beside else None
        self._mapped: object = None
        """The state last handed to the map, where the pointer may have chosen another since."""
        if step.map_view and isinstance(step.level, Labyrinths):
            self._map = self._map or MapView(Exploration(step.level, history.state))
            self._show_search(self._map.exploration, is_animated=is_animated)

    def _show_search(self, exploration: Exploration, *, is_animated: bool) -> None:
        step = self.cursor.step
        exploration.hides_optimum = True
        exploration.racers, exploration.playing_seconds = step.searches, step.seconds
        exploration.show(step.map_view)
        if step.leg:
            since, until = step.leg
            exploration.run_between(since if is_animated else until, until)

    def update(self, seconds: float) -> bool:
        if self.stack.top is self and self.cursor.reload(seconds):
            self._follow_cursor(is_animated=False)
            return True
        has_changed = super().update(seconds)
        if self.exploration:
            has_changed |= self.exploration.update(seconds)
        return has_changed

    def release(self) -> None:
        super().release()
        if self.exploration:
            self.exploration.release()

    def draw(self, frame: Frame) -> None:
        area = frame.area.copy()
        step = self.cursor.step
        self._draw_top_bar(frame, cut_top_bar(area))
        self._draw_dock(frame, cut_dock(frame, area))
        area.inflate_ip(-4 * GAP, 0)
        colour = frame.theme.bad if self.cursor.problem else frame.theme.text
        frame.paragraph(self._words(), cut_bottom(area, 72), LARGE + 3, colour, Align.CENTRE)
        if self._routes:
            self._routes.draw(frame, area)
        elif self._map and step.map_view:
            self._draw_map(frame, area, self._map)
        else:
            aids = {"preview"} if step.shows_preview else set()
            trail = self.game.trail if self._has_strayed else self._planned_trail
            scenes = partial(scene_of, self.game, self.settings, aids, trail=trail)
            self.stage.draw(frame, area, scenes, self.swipes.drag)

    def _words(self) -> str:
        if self._has_strayed:
            caption, _ = caption_of(self.game)
            return translate("lesson.your_turn", caption=caption)
        if self._is_on_a_leg and self.cursor.step.map_view != RACE:
            return ""  # The step's words speak of where the search stops.
        return self.cursor.problem or str(self.cursor.step.words)

    def _draw_map(self, frame: Frame, area: FRect, view: MapView) -> None:
        history, exploration = self.game.history, view.exploration
        if self._mapped != history.state:
            self._mapped = history.state
            exploration.state = history.state
        moves = history.moves[: history.position]
        view.draw(frame, area, exploration.map.route_of(moves) if exploration.map else None)

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        self.draw_corner_buttons(frame, row)
        cursor = self.cursor
        if len(cursor.paths) > 1:
            words = translate("lesson.number", index=cursor.number + 1, count=len(cursor.paths))
            stepper(frame, "lesson", cut_right(row, 200, GAP), words, self._turn)
        self._draw_progress(frame, row)
        frame.text(str(cursor.lesson.title), row, LARGE, bold=True)

    def _draw_progress(self, frame: Frame, row: FRect) -> None:
        theme, current = frame.theme, self.cursor.index
        steps = len(self.cursor.lesson.steps)
        if steps > _MOST_DOTS:
            frame.text(f"{current + 1} / {steps}", cut_right(row, 72), colour=theme.muted)
            return
        for index in reversed(range(steps)):
            size = 12 if index == current else 7
            colour = theme.accent if index <= current else theme.outline
            frame.panel(centred(cut_right(row, 16), size, size), colour)

    def _draw_dock(self, frame: Frame, row: FRect) -> None:
        button = partial(self.command_button, frame, row=row)
        if self._has_strayed:
            label = translate("lesson.return")
        else:
            label = translate("lesson.finish" if self.cursor.is_last else "lesson.next")
        button("next_step", icon="forward", label=label, style=ButtonStyle.PRIMARY, at_right=True)
        button("previous_step", icon="back", at_right=True)
        if self._can_take_over:
            self.draw_pad(frame, row)
            for name in ("restart", "undo"):
                self.icon_button(frame, name, row, icon=name)
            count = translate("play.moves", n=self.game.history.position)
            frame.text(count, cut_left(row, 88).move(GAP, 0), BODY, frame.theme.muted)
            draw_move_strip(frame, row, self.game, self._go_back)
        elif (exploration := self.exploration) and not self._routes:
            count = translate("map.states", n=int(min(exploration.time, exploration.end)))
            frame.text(count, row.move(GAP, 0), LARGE, bold=True)
