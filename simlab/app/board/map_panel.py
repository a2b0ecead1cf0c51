"""Beside the state map: its legend, and where the keys lead or what waits in the queue."""

from pygame import FRect

from simlab.app.board.map_layers import draw_layers
from simlab.app.session.exploration import STATES, Exploration
from simlab.app.session.map_narration import name_of, remarks_of
from simlab.app.ui.frame import Frame
from simlab.app.ui.painter import BODY, SMALL, Align
from simlab.app.ui.space import GAP, centred, cut_left, cut_top
from simlab.core.language import translate
from simlab.core.moves import STEPS
from simlab.drawing.icons import Icon
from simlab.drawing.labyrinth.state_map import legend_of
from simlab.labyrinth.level import WALKERS, Event
from simlab.labyrinth.state_map import StateMap

_ROW = 23


def draw_panel(frame: Frame, area: FRect, exploration: Exploration, *, has_own_route: bool) -> None:
    cut_top(area, GAP)
    draw_legend(frame, area, exploration, has_own_route=has_own_route)
    cut_top(area, GAP)
    if exploration.map and exploration.view == STATES:
        _draw_keys(frame, area, exploration, exploration.map)
    elif exploration.compares_layers:
        draw_layers(frame, area, exploration)
    elif exploration.map:
        _draw_queue(frame, area, exploration, exploration.map)


def draw_legend(
    frame: Frame, area: FRect, exploration: Exploration, *, has_own_route: bool
) -> None:
    """Cut the legend off the top of an area: as one line if that is low and wide enough."""
    legend = legend_of(
        frame.theme,
        exploration.names,
        has_optimum=exploration.has_optimum,
        has_own_route=has_own_route,
    )
    widths = [frame.width_of(words, SMALL) + 5 * GAP for words in legend]
    is_wide = sum(widths) < area.width and area.height < 100
    line = centred(cut_top(area, _ROW), sum(widths), _ROW) if is_wide else area
    for (words, colour), width in zip(legend.items(), widths, strict=True):
        row = cut_left(line, width) if is_wide else cut_top(area, _ROW)
        frame.panel(centred(cut_left(row, 14, GAP), 14, 14), colour, 3)
        frame.text(words, row, SMALL)
    if remarks := " ".join(remarks_of(exploration)):
        height = min(frame.height_of(remarks, area.width, SMALL) + GAP / 2, area.height)
        align = Align.CENTRE if is_wide else Align.LEFT
        frame.paragraph(remarks, cut_top(area, height), SMALL, frame.theme.muted, align)


def _draw_keys(frame: Frame, area: FRect, exploration: Exploration, state_map: StateMap) -> None:
    level, state, theme = exploration.level, exploration.state, frame.theme
    heading = translate("map.from", state=name_of(state_map, state))
    frame.text(heading, cut_top(area, _ROW), SMALL, bold=True)
    walkers = dict.fromkeys(exploration.pair)  # A single walker is paired with itself.
    for move in STEPS:
        outcomes = level.outcomes(state, move)
        after = level.step(state, move)
        fallen = [WALKERS[walker] for walker in walkers if outcomes[walker].event is Event.FALL]
        words = name_of(state_map, after)
        if fallen:
            words += "  " + translate("map.falls", n=len(fallen), name=fallen[0])
        elif state_map.square_of(after) == state_map.square_of(state):
            words = translate("map.stays")
        row = cut_top(area, _ROW)
        colour = theme.bad if fallen else theme.text
        frame.shape(Icon(move, colour), cut_left(row, 14, GAP).center, 14)
        frame.text(words, row, SMALL, colour)


def _draw_queue(frame: Frame, area: FRect, exploration: Exploration, state_map: StateMap) -> None:
    if not exploration.queue or exploration.view == "pruned":
        return
    waiting = exploration.queue.waiting
    frame.text(translate("map.queue", n=len(waiting)), cut_top(area, _ROW), BODY, bold=True)
    for entry in waiting[: int(area.height // _ROW)]:
        if entry.estimate is None:
            words = translate("map.depth", n=entry.moves)
        else:
            words = f"{entry.moves} + {entry.estimate} = {entry.moves + entry.estimate}"
        row = cut_top(area, _ROW)
        name = name_of(state_map, state_map.state_of_nodes(entry.nodes))
        frame.text(name, cut_left(row, 88), BODY)
        frame.text(words, row, BODY)
