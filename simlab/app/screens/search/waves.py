"""Stepping through a search: both waves over the mazes, and the size of each layer."""

import math
from functools import partial

from pygame import FRect

from simlab.app.board.bars import cut_dock, cut_top_bar
from simlab.app.board.stage import ZOOM_BINDINGS, Stage
from simlab.app.screens.search.wave_scenes import WaveScenes
from simlab.app.session.background import attempt, modest_context
from simlab.app.ui.controls import Commands, Control, Drag, Phase
from simlab.app.ui.forms import stepper
from simlab.app.ui.frame import Frame, Style
from simlab.app.ui.painter import LARGE, SMALL, Align
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.space import GAP, cut_bottom, cut_left, cut_right, cut_top
from simlab.core.language import translate
from simlab.drawing.colour import mix
from simlab.drawing.labyrinth.marks import Ripple
from simlab.drawing.renderers import renderer_for
from simlab.labyrinth.level import Labyrinths
from simlab.labyrinth.recording import Recording, record

_TEXTBOOK_STATES = 10**7
_PLAYING_SECONDS = 15
_BINDINGS = {
    "next_layer": ("right", "page down"),
    "previous_layer": ("left", "page up"),
    "play_pause": ("space",),
    "restart": ("home", "r"),
    "to_end": ("end",),
    "pruning": ("p",),
    **ZOOM_BINDINGS,
    "back": ("escape",),
}


class Waves(Screen):
    bindings = _BINDINGS
    repeating = frozenset(["next_layer", "previous_layer", *ZOOM_BINDINGS])

    def __init__(self, stack: ScreenStack, level: Labyrinths) -> None:
        super().__init__(stack)
        self._level = level
        self.stage = Stage(renderer_for(level))
        self._start(math.prod(len(maze.flags) for maze in level.mazes) > _TEXTBOOK_STATES)

    def _start(self, is_pruned: bool) -> None:
        self._is_pruned, self._recording = is_pruned, Recording(self._level)
        self._scenes = WaveScenes(self._level, self._recording)
        self._job = attempt(
            partial(record, self._recording, self._level, is_pruned), modest_context()
        )
        self._is_ready, self._is_playing, self._time = False, True, 1.0

    def introduction(self) -> str:
        return translate("help.waves")

    @property
    def _last(self) -> int:
        return max(len(self._recording.totals) - 1, 1)

    def commands(self) -> Commands:
        step = int(self._time)
        return {
            **super().commands(),
            **self.stage.commands(),
            "next_layer": partial(self._go_to, step + 1),
            "previous_layer": partial(self._go_to, step - 1),
            "restart": partial(self._go_to, 1),
            "to_end": partial(self._go_to, self._last),
            "play_pause": self._toggle,
            "pruning": self._switch,
        }

    def _go_to(self, step: int) -> None:
        self._time, self._is_playing = min(max(step, 1), self._last), False

    def _toggle(self) -> None:
        self._time = 1 if self._time >= self._last else self._time
        self._is_playing = not self._is_playing

    def _switch(self) -> None:
        self.release()
        self._start(not self._is_pruned)

    def release(self) -> None:
        self._job.cancel()

    def update(self, seconds: float) -> bool:
        if not self._is_ready:
            self._is_ready = self._job.is_done
            if self._is_ready:
                self._job.value()
            return True
        before = int(self._time)
        if self._is_playing:
            self._time = min(
                self._time + seconds * max(1.5, self._last / _PLAYING_SECONDS), self._last
            )
            self._is_playing = self._time < self._last
            return int(self._time) != before or not self._is_playing
        return False

    def draw(self, frame: Frame) -> None:
        area, step = frame.area.copy(), int(self._time)
        has_fronts = self._is_ready and len(self._recording.fronts) > 1
        row = cut_top_bar(area)
        self.draw_corner_buttons(frame, row)
        self.stage.draw_buttons(frame, row, self)
        frame.text(translate("command.waves"), row, LARGE, bold=True)
        self._draw_buttons(frame, cut_dock(frame, area))
        area.inflate_ip(-4 * GAP, 0)
        chart = cut_bottom(area, 84)
        frame.text(self._words(step, has_fronts), cut_bottom(area, 36), align=Align.CENTRE)
        scenes = self._scenes.at(step if has_fronts else None, self.stage, frame.theme)
        self.stage.draw(frame, area, scenes)
        if has_fronts:
            self._draw_chart(frame, chart.inflate(0, -GAP), step)

    def _words(self, step: int, has_fronts: bool) -> str:
        recording, result = self._recording, self._job.context.result
        if not self._is_ready:
            return translate("waves.recording", states=result.states)
        if result.stopped_by and (step == self._last or not has_fronts):
            return translate(f"result.stopped_{result.stopped_by}")
        forward, backward = self._scenes.fronts(step)
        values = {
            "forward": forward.depth,
            "backward": backward.depth,
            "states": recording.totals[step],
        }
        if step < self._last:
            return translate("waves.apart", **values)
        if recording.reason:
            return translate("waves.died", reason=recording.reason)
        return translate("waves.met", n=forward.depth + backward.depth, **values)

    def _draw_chart(self, frame: Frame, area: FRect, step: int) -> None:
        """Each wave's layers from its own end, so that they meet in the chart as well."""
        theme, fronts = frame.theme, self._recording.fronts
        legend = cut_left(area, 232, GAP)
        frame.text(translate("waves.chart"), cut_top(legend, 24), SMALL, theme.muted, bold=True)
        for front in self._scenes.fronts(step):
            row = cut_top(legend, 24)
            x, y = cut_left(row, 24).center
            shift = 7 if front.is_forward else -7
            frame.shape(Ripple(front.is_forward), (x + shift, y + shift), 40)
            frame.text(
                translate("waves.forward" if front.is_forward else "waves.backward", n=front.size),
                row,
                SMALL,
            )

        def scrub(drag: Drag) -> None:
            if drag.phase is not Phase.RELEASE:
                place = int((drag.position[0] - area.left) / width)
                self._go_to(order[min(max(place, 0), len(order) - 1)])

        order = [index for index, front in enumerate(fronts) if front.is_forward]
        order += [index for index, front in enumerate(fronts) if not front.is_forward][::-1]
        width, tallest = area.width / len(order), max(front.size for front in fronts)
        frame.add(Control("chart", area, drag=scrub))
        for place, index in enumerate(order):
            height = max(area.height * fronts[index].size / tallest, 2)
            bar = FRect(
                area.left + place * width, area.bottom - height, width - 2 * (width > 6), height
            )
            colour = theme.trail[0 if fronts[index].is_forward else 3]
            frame.panel(
                bar, colour if index <= step else mix(theme.background, theme.muted, 0.15), 0
            )

    def _draw_buttons(self, frame: Frame, row: FRect) -> None:
        playing = "pause" if self._is_playing else "play"
        icons = {
            "restart": "restart",
            "previous_layer": "back",
            "play_pause": playing,
            "next_layer": "forward",
            "to_end": "last",
        }
        for name, icon in icons.items():
            self.command_button(frame, name, row, icon, style=Style.QUIET, gap=0)
        words = translate("compare.pruned" if self._is_pruned else "compare.textbook")
        stepper(frame, "pruning", cut_right(row, 300), words, lambda _: self._switch())
