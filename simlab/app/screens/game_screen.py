"""What playing a level and taking a lesson share: the boards, the moves and the timeline."""

import math
from functools import partial
from typing import TYPE_CHECKING

from pygame import FRect

from simlab.app.game.game import Game
from simlab.app.screen import Screen
from simlab.app.stage.stage import Stage
from simlab.app.ui.controls import Commands
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.keys import Bindings
from simlab.app.ui.space import CONTROL, GAP, centred, cut_bottom, cut_left, cut_top
from simlab.core.history import History
from simlab.core.language import translate
from simlab.core.moves import JUMPS, STEPS, Move

if TYPE_CHECKING:
    from simlab.app.shell import App

_KEYS = {
    Move.LEFT: ("left", "@a"),
    Move.UP: ("up", "@w"),
    Move.DOWN: ("down", "@s"),
    Move.RIGHT: ("right", "@d"),
}
_JUMP_OF = dict(zip(STEPS, JUMPS, strict=True))
STEP_BINDINGS = {move.name.lower(): keys for move, keys in _KEYS.items()}
MOVE_BINDINGS: Bindings = {
    **STEP_BINDINGS,
    **{_JUMP_OF[move].name.lower(): tuple(f"shift+{key}" for key in _KEYS[move]) for move in _KEYS},
    "teleport": ("t",),
}


class GameScreen(Screen):
    def __init__(self, app: "App", history: History) -> None:
        super().__init__(app)
        self.game = Game(history)
        self.stage = Stage(self.game.renderer)
        self._is_jump_armed = False

    def commands(self) -> Commands:
        moves = {move.name.lower(): partial(self.play, move) for move in self.game.level.moves}
        return {**moves, **self.stage.commands()}

    def introduction(self) -> str:
        return translate(f"help.{self.game.level.kind}")

    def play(self, move: Move) -> None:
        self._is_jump_armed = False
        self.stage.frame_for(playing=True)
        self.game.play(move)

    def update(self, seconds: float) -> bool:
        return self.game.update(seconds) | self.stage.update(
            math.inf if self.app.look.is_still else seconds
        )

    def release(self) -> None:
        self.game.release()

    def draw_pad(self, frame: Frame, row: FRect) -> None:
        """The moves as buttons, cut off the left of a row."""
        can_move = not self.game.history.is_solved
        for step in [*_KEYS, *{Move.TELEPORT}.intersection(self.game.level.moves)]:
            move = _JUMP_OF[step] if self._is_jump_armed else step
            action = partial(self.play, move) if can_move else None
            tip = translate(f"command.{move.name.lower()}")
            style = Style.PRIMARY if self.game.hint is move else Style.PLAIN
            frame.button(
                step.name.lower(), cut_left(row, CONTROL, GAP / 2), action, "", move, style, tip
            )
        if Move.JUMP_UP in self.game.level.moves:
            label, style = (
                translate("play.jump"),
                Style.PRIMARY if self._is_jump_armed else Style.PLAIN,
            )
            area = cut_left(row, frame.button_width(label))
            frame.button("jump", area, self._arm_jump, label, "", style, translate("play.jump_tip"))

    def _arm_jump(self) -> None:
        self._is_jump_armed = not self._is_jump_armed


def cut_top_bar(area: FRect) -> FRect:
    return centred(cut_top(area, 56), area.width - 2 * GAP, CONTROL)


def cut_dock(frame: Frame, area: FRect, rows: int) -> list[FRect]:
    """A panel along the bottom of the window, as rows of controls."""
    dock = cut_bottom(area, rows * (CONTROL + GAP / 2) + 1.5 * GAP, 2)
    frame.panel(dock.move_to(top=dock.top - 1, height=1), frame.theme.outline, 0)
    frame.panel(dock.move_to(height=dock.height + 1), frame.theme.panel, 0)
    dock.inflate_ip(-3 * GAP, -2 * GAP)
    return [cut_top(dock, CONTROL, GAP / 2) for _ in range(rows)]
