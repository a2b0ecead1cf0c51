"""Beside the state map: the layers of two waves, next to those of a single one."""

from typing import NamedTuple

from pygame import FRect

from simlab.app.session.exploration import Exploration
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import SMALL
from simlab.app.ui.space import GAP, columns, cut_top
from simlab.core.language import number, translate
from simlab.drawing.colour import Colour, mix
from simlab.drawing.labyrinth.state_map import colour_of
from simlab.labyrinth.search.observer import Phase

_ROW = 23
_LOWEST_NUMBERED_ROW = 12


class _Bar(NamedTuple):
    """The layer at one distance from the start. It has two sizes where two waves meet."""

    sizes: list[int]
    colour: Colour  # A tint of the floor, so that its label shows in every theme.


def draw_layers(frame: Frame, area: FRect, exploration: Exploration) -> None:
    """Draw a row for each distance from the start, so the second wave grows from the bottom up."""
    single, double = exploration.recordings.get("bfs"), exploration.recordings["bidirectional"]
    if not (single and single.result and double.route):
        return
    length = len(double.route.moves)
    time = exploration.time_of(double)
    forward, backward = (colour_of(phase, frame.theme) for phase in (Phase.FORWARD, Phase.BACKWARD))
    alone = single.layer_sizes(Phase.FORWARD, single.states)
    one_wave = {depth: _Bar([size], forward) for depth, size in alone.items()}
    ahead = double.layer_sizes(Phase.FORWARD, time)
    two_waves = {depth: _Bar([size], forward) for depth, size in ahead.items()}
    for depth, size in double.layer_sizes(Phase.BACKWARD, time).items():
        row = length - depth
        if row in ahead:
            two_waves[row] = _Bar([ahead[row], size], mix(frame.theme.floor, frame.theme.gold, 0.3))
        else:
            two_waves[row] = _Bar([size], backward)
    frame.text(translate("map.layers"), cut_top(area, _ROW), SMALL, bold=True)
    largest = max((sum(bar.sizes) for bar in (*one_wave.values(), *two_waves.values())), default=1)
    charts = {"map.one_wave": one_wave, "map.two_waves": two_waves}
    for place, (key, bars) in zip(columns(area, 2), charts.items(), strict=True):
        frame.text(translate(key), cut_top(place, _ROW), SMALL, frame.theme.muted)
        _draw_bars(frame, place, bars, length + 1, largest)


def _draw_bars(frame: Frame, area: FRect, bars: dict[int, _Bar], rows: int, largest: int) -> None:
    height = min((area.height - _ROW) / rows, _ROW)
    for depth, (sizes, colour) in bars.items():
        row = FRect(area.left, area.top + depth * height, area.width, height)
        filled = row.move_to(width=max(row.width * sum(sizes) / largest, 3))
        frame.panel(filled.inflate(0, -1), colour, 0)
        if height >= _LOWEST_NUMBERED_ROW:
            words = " + ".join(map(number, sizes))
            frame.text(words, row.move(GAP / 2 + 2, 0), min(SMALL, height - 1))
    total = sum(sum(bar.sizes) for bar in bars.values())
    foot = FRect(area.left, area.top + rows * height, area.width, _ROW)
    frame.text(f"= {number(total)}", foot, SMALL, bold=True)
