"""Painting the state map. Its canvas has the map from (0, 0) to (1, 1)."""

from collections.abc import Sequence

import numpy as np

from simlab.core.language import translate
from simlab.drawing.canvas import Box, Canvas, Point
from simlab.drawing.colour import Colour, mix
from simlab.drawing.labyrinth.shapes import Walker
from simlab.drawing.theme import Theme
from simlab.labyrinth.level import WALKERS, State
from simlab.labyrinth.recording import Recording
from simlab.labyrinth.search.observer import Phase
from simlab.labyrinth.state_map import MOST_BINS, StateMap
from simlab.labyrinth.waiting import Queue

NUMBERED = 30
"""Up to this many cells on an axis, they have numbers and grid lines."""
MARGIN = 60
"""The pixels that the axes need above and left of the map."""
_SPACIOUS = 12
"""Up to this many cells on an axis, a square has room for a number, and a move for its key."""
_NEWEST_SHARE = 0.04
"""The share of the visits so far that is shown in a stronger colour."""
_RIM_BINS = 5
"""How far the outermost dots are widened, so that lines along the edge do not hide them."""


def colour_of(phase: Phase, theme: Theme) -> Colour:
    return mix(theme.floor, _strong(phase, theme), 0.45)


def _strong(phase: Phase, theme: Theme) -> Colour:
    return {
        Phase.FORWARD: theme.time_colour(0.08),
        Phase.BACKWARD: theme.time_colour(0.57),
        Phase.BEAM: theme.muted,
    }[phase]


def legend_of(
    theme: Theme, names: Sequence[str], *, has_optimum: bool, has_own_route: bool
) -> dict[str, Colour]:
    """The words and colours of what these searches put on the map."""
    is_two_way = bool({"bidirectional", "pruned"}.intersection(names))
    entries = {
        "forward": (bool(names), colour_of(Phase.FORWARD, theme)),
        "backward": (is_two_way, colour_of(Phase.BACKWARD, theme)),
        "beam": ("pruned" in names, colour_of(Phase.BEAM, theme)),
        "meeting": (is_two_way and has_optimum, theme.gold),
        "optimum": (has_optimum, theme.trail[-1]),
        "own": (has_own_route and not names, theme.text),
    }
    return {
        translate(f"map.legend_{key}"): colour
        for key, (is_shown, colour) in entries.items()
        if is_shown
    }


def _rim(state_map: StateMap) -> int:
    return _RIM_BINS if state_map.has_rim else 0


def outline_of(state_map: StateMap) -> Box:
    rim = _rim(state_map) / MOST_BINS
    return -rim, -rim, 1 + 2 * rim, 1 + 2 * rim


def paint_squares(
    canvas: Canvas, theme: Theme, state_map: StateMap, recording: Recording | None, time: float
) -> None:
    """The grid, with what a search has visited by this time."""
    if recording:
        _paint_visits(canvas, theme, recording, min(time, recording.states))
    else:
        canvas.rect(outline_of(state_map), theme.floor)
    _paint_grid(canvas, theme, state_map)


def point_of(state_map: StateMap, square: Point) -> Point:
    return (square[0] + 0.5) / state_map.columns.size, (square[1] + 0.5) / state_map.rows.size


def _paint_visits(canvas: Canvas, theme: Theme, recording: Recording, time: float) -> None:
    """Paint the visits. The newest are stronger, and those of a stopped search have no hue."""
    result, state_map = recording.result, recording.map
    is_over = result is not None and time >= recording.states
    is_stopped = is_over and result is not None and result.stopped_by
    newest = time if is_over else time - max(time * _NEWEST_SHARE, 1)
    shades = np.zeros(state_map.bins, np.uint8)
    palette = [theme.floor]
    for phase in reversed(Phase):
        first = recording.first_visits[phase, :-1]
        older = theme.outline if is_stopped else colour_of(phase, theme)
        for until, colour in ((time, _strong(phase, theme)), (newest, older)):
            shades[first <= int(until)] = len(palette)
            palette.append(colour)
    dots = np.pad(shades.reshape(state_map.rows.bins, -1), _rim(state_map), "edge")
    canvas.mosaic(outline_of(state_map), np.array(palette, np.uint8).take(dots, axis=0))


def _paint_grid(canvas: Canvas, theme: Theme, state_map: StateMap) -> None:
    columns, rows = state_map.columns.size, state_map.rows.size
    if max(columns, rows) <= NUMBERED:
        lines: list[Box] = [(x / columns, 0, x / columns, 1) for x in range(1, columns)]
        lines += [(0, y / rows, 1, y / rows) for y in range(1, rows)]
        canvas.bars(np.array(lines, float).reshape(-1, 4), canvas.pixel, theme.grid)
    low, _, side, _ = outline_of(state_map)
    corners = [
        (low + x * side, low + y * side) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))
    ]
    canvas.line(corners, 1.5 * canvas.pixel, theme.muted)


def paint_axes(canvas: Canvas, theme: Theme, state_map: StateMap, unit: float) -> None:
    """Name and number both axes. `unit` is the size of a layout pixel."""
    across, down = state_map.columns, state_map.rows
    words = translate("map.axis", name=WALKERS[across.walker])
    Walker(across.walker).paint(canvas.at(14 * unit, -44 * unit, 30 * unit), theme)
    canvas.text(f"{words} →", (0.5, -45 * unit), 19 * unit, theme.walkers[across.walker])
    Walker(down.walker).paint(canvas.at(-45 * unit, 14 * unit, 30 * unit), theme)
    canvas.text("↓", (-45 * unit, 44 * unit), 19 * unit, theme.walkers[down.walker])
    for axis in (across, down):
        if axis.size > NUMBERED:
            continue
        step = 1 if axis.size * 22 * unit < 1 else 5
        size = min(0.7 * step / axis.size, 26 * unit) if axis.size < 10 else 17 * unit
        for rank in range(step - 1, axis.size, step):
            place = (rank + 0.5) / axis.size, -16 * unit
            centre = place if axis is across else place[::-1]
            canvas.text(str(rank + 1), centre, size, theme.walkers[axis.walker])


def paint_ends(canvas: Canvas, theme: Theme, state_map: StateMap, unit: float) -> None:
    """A ring at the start and a square at the goal."""
    level = state_map.level
    start = point_of(state_map, state_map.square_of(level.start))
    unit *= 1.5 if has_room_for_figures(state_map) else 1
    canvas.circle(start, 6 * unit, theme.text)
    canvas.circle(start, 3.5 * unit, theme.floor)
    goal = state_map.square_of(State(tuple(maze.goal for maze in level.mazes)))
    if min(goal) >= 0:
        x, y = point_of(state_map, goal)
        canvas.rect((x - 5 * unit, y - 5 * unit, 10 * unit, 10 * unit), theme.text, 2 * unit)


def has_room_for_figures(state_map: StateMap) -> bool:
    return max(state_map.columns.size, state_map.rows.size) <= _SPACIOUS


def paint_distances(canvas: Canvas, theme: Theme, state_map: StateMap, queue: Queue) -> None:
    """Write each found square's moves and any estimate on it. One that waits has a frame."""
    width, height = 1 / state_map.columns.size, 1 / state_map.rows.size
    for entry in (*queue.waiting, *queue.visited):
        square = state_map.square_of(state_map.state_of_nodes(entry.nodes))
        if min(square) < 0:
            continue
        x, y = point_of(state_map, square)
        words = str(entry.moves)
        if entry.estimate is not None:
            words += f"+{entry.estimate}"
        if entry in queue.waiting:
            frame = (x - 0.46 * width, y - 0.46 * height, 0.92 * width, 0.92 * height)
            canvas.rect(frame, _strong(Phase.FORWARD, theme), 0.1 * width)
            inside = (x - 0.42 * width, y - 0.42 * height, 0.84 * width, 0.84 * height)
            canvas.rect(inside, theme.floor, 0.07 * width)
        ink = theme.text
        if entry == queue.current:
            ink = theme.on_accent
            whole = (x - width / 2, y - height / 2, width, height)
            canvas.rect(whole, _strong(Phase.FORWARD, theme))
        size = min(width, height) * (0.36 if len(words) == 1 else 0.27)
        left = (0.34 - 0.06 * len(words)) * width  # Solutions mostly cross the other corners.
        canvas.text(words, (x - left, y + 0.26 * height), size, ink)
