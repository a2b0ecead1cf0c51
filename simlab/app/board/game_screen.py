"""What playing a level and taking a lesson share: the boards, the moves and the timeline."""

import math
from functools import partial

from pygame import FRect

from simlab.app.board.sounds import Sounds
from simlab.app.board.stage import Stage
from simlab.app.board.swipes import Swipes
from simlab.app.session.attempts import AttemptHistory
from simlab.app.session.game import Game
from simlab.app.storage.settings import Settings
from simlab.app.ui.controls import Action, Commands
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.keys import Bindings
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.space import CONTROL, GAP, cut_left
from simlab.core.language import translate
from simlab.core.moves import JUMPS, STEPS, Move
from simlab.drawing.renderer import Cue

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
    """A screen with a game on it."""

    def __init__(self, stack: ScreenStack, settings: Settings, history: AttemptHistory) -> None:
        super().__init__(stack)
        self.settings = settings
        self.game = Game(history, self.sound)
        self.stage = Stage(self.game.renderer)
        self.swipes = Swipes(self.stage, self._step_or_jump)
        self.way_back: Action | None = None
        """Where Esc leads, if these moves were opened from a table."""
        self._sounds = Sounds()
        self._is_jump_armed = False

    def commands(self) -> Commands:
        moves = {move.name.lower(): partial(self.play, move) for move in self.game.level.moves}
        return {**moves, **self.stage.commands()}

    def introduction(self) -> str:
        return " ".join(map(str, self.game.renderer.rules()))

    def sound(self, cue: Cue) -> None:
        if self.settings.values["sound"] == "on":
            self._sounds.play(cue)

    def _step_or_jump(self, step: Move) -> None:
        self.play(_JUMP_OF[step] if self._is_jump_armed else step)

    def play(self, move: Move) -> None:
        self._is_jump_armed = False
        self.stage.frame_for(playing=True)
        self.game.play(move)

    def update(self, seconds: float) -> bool:
        has_changed = self.game.update(seconds)
        self.swipes.update(seconds, is_watching=self.game.playback.is_playing)
        has_panned = self.stage.update(math.inf if self.settings.is_still else seconds)
        return has_changed or has_panned

    def release(self) -> None:
        self.game.release()

    def draw_pad(self, frame: Frame, row: FRect) -> None:
        """Cut a button for each move off the left of a row."""
        can_move = not self.game.history.is_solved
        steps = list(_KEYS)
        if Move.TELEPORT in self.game.level.moves:
            steps.append(Move.TELEPORT)
        for step in steps:
            move = _JUMP_OF[step] if self._is_jump_armed else step
            action = partial(self.play, move) if can_move else None
            tip = translate(f"command.{move.name.lower()}")
            style = ButtonStyle.PRIMARY if self.game.hint is move else ButtonStyle.PLAIN
            area = cut_left(row, CONTROL, GAP / 2)
            frame.button(step.name.lower(), area, action, "", move, style, tip)
        if Move.JUMP_UP in self.game.level.moves:
            label = translate("play.jump")
            style = ButtonStyle.PRIMARY if self._is_jump_armed else ButtonStyle.PLAIN
            area = cut_left(row, frame.button_width(label))
            frame.button("jump", area, self._arm_jump, label, "", style, translate("play.jump_tip"))

    def _arm_jump(self) -> None:
        self._is_jump_armed = not self._is_jump_armed
