"""The panel after a level is solved by hand."""

from simlab.app.session.game import Game
from simlab.app.session.hints import find_lost_move
from simlab.app.ui.controls import Action, Commands
from simlab.app.ui.dialog import Dialog
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import BODY, Align
from simlab.app.ui.screen import ScreenStack
from simlab.app.ui.space import CONTROL, GAP, columns, cut_bottom, cut_top
from simlab.core.jobs import Job
from simlab.core.language import translate
from simlab.core.results import Status
from simlab.drawing.icons import Icon

_BINDINGS = {"back": ("escape",), "next_level": ("n", "page down"), "restart": ("r",)}


class Win(Dialog):
    """Rates the solution, and offers the ways on."""

    bindings = _BINDINGS

    def __init__(self, stack: ScreenStack, game: Game, watch_best: Action) -> None:
        super().__init__(stack)
        self.focus = "next_level"
        self._game = game
        self._watch_best = watch_best
        self._finding: Job[int | None] | None = None
        self._lost_move: int | None = None

    def update(self, seconds: float) -> bool:
        history, best = self._game.history, self._game.analysis.result
        if (
            not self._finding
            and best.status is Status.OPTIMAL
            and best.lower_bound < history.position
        ):
            self._finding = find_lost_move(history, best.lower_bound)
        known = self._lost_move
        if self._finding and self._finding.is_done:
            self._lost_move = self._finding.value()
        return self._lost_move != known

    def release(self) -> None:
        if self._finding:
            self._finding.cancel()

    def commands(self) -> Commands:
        return {
            **super().commands(),
            "restart": self._restart,
        }

    def _restart(self) -> None:
        self.dismiss()
        self._game.go_to(0)

    def _watch(self) -> None:
        self.dismiss()
        self._watch_best()

    def draw(self, frame: Frame) -> None:
        game, theme = self._game, frame.theme
        best, moves = game.analysis.result, game.history.position
        is_optimal = best.status is Status.OPTIMAL and moves == best.length
        area = self.open_card(
            frame, translate("win.perfect" if is_optimal else "win.solved"), 620, 216
        )
        emblem = Icon("star", theme.gold) if is_optimal else Icon("check", theme.good)
        frame.shape(emblem, cut_top(area, 64).center, 64)
        again, watch, onward = columns(cut_bottom(area, CONTROL, GAP), 3)
        frame.paragraph(self._verdict(is_optimal), area, BODY + 1, align=Align.CENTRE)
        frame.button("restart", again, self._restart, translate("win.again"))
        frame.button("watch", watch, self._watch, translate("win.watch"))
        label, action = translate("command.next_level"), frame.commands["next_level"]
        frame.button("next_level", onward, action, label, style=Style.PRIMARY)

    def _verdict(self, is_optimal: bool) -> str:
        game = self._game
        best, moves = game.analysis.result, game.history.position
        sentences = [translate("win.optimal" if is_optimal else "play.solved", n=moves)]
        if is_optimal and best.count:
            sentences.append(translate("result.count", n=best.count))
        elif best.length is not None and best.length < moves:
            sentences.append(translate("win.shorter", n=best.length))
        if self._lost_move:
            sentences.append(translate("win.lost", index=self._lost_move))
        if game.history.was_helped:
            sentences.append(translate("win.helped"))
        return " ".join(sentences)
