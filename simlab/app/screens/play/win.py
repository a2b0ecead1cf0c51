"""The panel after a level is solved by hand. It lies below the boards, so they stay in sight."""

from functools import partial
from typing import NamedTuple

from pygame import FRect

from simlab.app.board.game_screen import GameScreen
from simlab.app.screens.play import confetti
from simlab.app.screens.play.view import FOOT
from simlab.app.session.background import JobSlot
from simlab.app.session.hints import find_lost_move
from simlab.app.ui.controls import Action, Commands, Control
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import HEADING
from simlab.app.ui.screen import BLANK_KEYS
from simlab.app.ui.space import CONTROL, GAP, cut_bottom, cut_left, cut_right, cut_top
from simlab.core.language import translate
from simlab.core.results import Status
from simlab.drawing.canvas import Point
from simlab.drawing.colour import mix
from simlab.drawing.icons import Icon

_BINDINGS = {"back": ("escape",), "next_level": ("n", "page down"), "restart": ("r",)}
_PASSED_ON = {
    "levels": ("l",),
    "tools": ("m",),
    "help": ("?", "f1"),
    "lessons": ("f5", "shift+f5"),
    **BLANK_KEYS,
    "map": ("v",),
    "edit": ("e",),
    "open": ("o", "ctrl+o"),
}
"""Keys that close the panel, and then do what they do on the playing screen."""
_FINALE_BURSTS = 5
_FINALE_ORIGINS = (0.1, 0.3, 0.5, 0.7, 0.9)
"""Where the finale's confetti rises from the panel, as fractions of its width."""


class Finale(NamedTuple):
    """What the player has collected on the campaign that this win completes."""

    stars: int
    total: int


class Win(Dialog):
    """The panel that rates the solution, and offers the ways on."""

    bindings = _BINDINGS | _PASSED_ON

    def __init__(
        self, play: GameScreen, watch_best: Action, go_on: Action, finale: Finale | None = None
    ) -> None:
        super().__init__(play.stack)
        self.focus = "next_level"
        self._game, self._stage = play.game, play.stage
        self._watch_best, self._go_on = watch_best, go_on
        self._finding: JobSlot[int | None] = JobSlot()
        self._has_asked = False
        self._lost_move: int | None = None
        self._finale = finale
        self._confetti_seconds = confetti.duration(_FINALE_BURSTS if finale else 1)
        self._seconds = self._confetti_seconds if play.settings.is_still else 0.0

    def update(self, seconds: float) -> bool:
        history, best = self._game.history, self._game.analysis.result
        is_longer = best.status is Status.OPTIMAL and best.lower_bound < history.position
        if is_longer and not self._has_asked:
            self._has_asked = True
            self._finding.start(find_lost_move(history, best.lower_bound))
        if job := self._finding.take_finished():
            self._lost_move = job.value()
        is_celebrating = self._seconds < self._confetti_seconds
        self._seconds += seconds
        return is_celebrating or job is not None

    def release(self) -> None:
        self._finding.cancel()

    def commands(self) -> Commands:
        closing: dict[str, Action] = {name: partial(self.stack.run, name) for name in _PASSED_ON}
        closing["restart"] = self._game.restart
        if self._finale:
            closing["next_level"] = self._go_on
        commands = super().commands()
        commands |= {name: partial(self.close_and, action) for name, action in closing.items()}
        if not self.stack.is_presenting:
            commands["blank"] = None
        return commands

    def draw(self, frame: Frame) -> None:
        theme = frame.theme
        is_optimal = self._game.analysis.is_optimum(self._game.history.position)
        panel = cut_bottom(frame.area.copy(), FOOT)
        if self._seconds < self._confetti_seconds:
            confetti.draw_confetti(frame, self._bursts(frame, panel), self._seconds)
        frame.add(Control("outside", frame.area, drag=self._click_outside))
        frame.panel(panel.move(0, -1), theme.outline, 0)
        colour = mix(theme.panel, theme.gold, 0.15) if self._finale else theme.panel
        frame.panel(panel.inflate(0, 2).move(0, 1), colour, 0)
        frame.add(Control("card", panel, drag=lambda _: None))
        area = panel.inflate(-4 * GAP, -2 * GAP)
        earns_star = is_optimal and not self._game.history.was_helped
        emblem = Icon("star", theme.gold) if earns_star else Icon("check", theme.good)
        frame.shape(emblem, cut_left(area, 72, 2 * GAP).center, 68)
        row = cut_bottom(area, CONTROL, GAP / 2)
        self._draw_heading(frame, area, is_perfect=earns_star and self._game.has_optimum)
        close = cut_right(area, CONTROL, GAP).move_to(height=CONTROL)
        frame.button("close", close, self.dismiss, icon="close", style=ButtonStyle.QUIET)
        frame.paragraph(self._verdict(is_optimal, earns_star), area)
        for name, (label, action) in self._buttons(is_optimal).items():
            style = ButtonStyle.PRIMARY if name == "next_level" else ButtonStyle.PLAIN
            place = cut_right(row, frame.button_width(label), GAP)
            frame.button(name, place, partial(self.close_and, action), label, style=style)

    def _bursts(self, frame: Frame, panel: FRect) -> list[list[Point]]:
        walkers = (view.camera.to_screen(view.focus) for view in self._stage.views)
        bursts = [[(x / frame.scale, y / frame.scale) for x, y in walkers]]
        if self._finale:
            edge = [(panel.width * share, panel.top) for share in _FINALE_ORIGINS]
            bursts += [edge] * (_FINALE_BURSTS - 1)
        return bursts

    def _draw_heading(self, frame: Frame, area: FRect, is_perfect: bool) -> None:
        """Cut the heading off the left of the area."""
        rating = "win.perfect" if is_perfect else "win.solved"
        heading = translate("win.campaign" if self._finale else rating)
        place = cut_left(area, frame.width_of(heading, HEADING, bold=True), 2 * GAP)
        if self._finale:
            frame.text(heading, cut_top(place, 36), HEADING, bold=True)
            stars = translate("win.stars", n=self._finale.stars, total=self._finale.total)
            frame.text(stars, place, bold=True)
        else:
            frame.text(heading, place, HEADING, bold=True)

    def _buttons(self, is_optimal: bool) -> dict[str, tuple[str, Action]]:
        onward = translate("win.extras" if self._finale else "command.next_level")
        buttons: dict[str, tuple[str, Action]] = {
            "next_level": (onward, self._go_on),
            "restart": (translate("win.again"), self._game.restart),
        }
        if self._lost_move:
            label = translate("win.show_lost", index=self._lost_move)
            buttons["lost"] = (label, partial(self._game.go_to, self._lost_move - 1))
        if not is_optimal:
            buttons["watch"] = (translate("win.watch"), self._watch_best)
        return buttons

    def _verdict(self, is_optimal: bool, earns_star: bool) -> str:
        game = self._game
        best, moves = game.analysis.result, game.history.position
        is_shortest = is_optimal and game.has_optimum
        sentences = [translate("win.optimal" if is_shortest else "play.solved", n=moves)]
        if best.length is not None and best.length < moves:
            sentences.append(translate("win.shorter", n=best.length))
        if self._lost_move and not self._finale:  # Its longer heading leaves less room.
            sentences.append(translate("win.lost", index=self._lost_move))
        if game.history.was_helped:
            sentences.append(translate("win.helped"))
        if earns_star and game.level.hint:
            sentences.append(translate("win.idea", words=game.level.hint))
        return " ".join(sentences)
