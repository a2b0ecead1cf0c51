"""The state map: one state, one search, or a race."""

from functools import partial
from itertools import combinations
from pathlib import Path

from pygame import FRect

from simlab.answers.checking import replay
from simlab.app.board.bars import cut_dock, cut_top_bar
from simlab.app.board.game_screen import STEP_BINDINGS
from simlab.app.board.map_view import MapView
from simlab.app.session.exploration import RACE, STATES, Exploration
from simlab.app.session.map_narration import sentence_of
from simlab.app.storage.settings import Settings
from simlab.app.ui.controls import Commands, Control, Drag, DragPhase
from simlab.app.ui.forms import chooser
from simlab.app.ui.frame import ButtonStyle, Frame
from simlab.app.ui.painter import BODY, LARGE, SMALL, Align
from simlab.app.ui.save_dialog import announce_saved, ask_and_write
from simlab.app.ui.screen import Screen, ScreenStack
from simlab.app.ui.space import GAP, centred, cut_bottom, cut_left, cut_right
from simlab.core.history import History
from simlab.core.language import translate
from simlab.core.moves import STEPS, Move
from simlab.labyrinth.level import WALKERS, Labyrinths
from simlab.labyrinth.recording import SEARCHES
from simlab.labyrinth.state_map import Route

_VIEWS = (STATES, *SEARCHES, RACE)
_BINDINGS = {
    "view_states": ("1",),
    "view_search": ("2",),
    "view_race": ("3",),
    "next_view": ("page down", "return"),
    "previous_view": ("page up",),
    **STEP_BINDINGS,
    "step_on": ("right",),
    "step_back": ("left",),
    "next_search": ("down",),
    "previous_search": ("up",),
    "play_pause": ("space",),
    "restart": ("home", "r"),
    "to_end": ("end",),
    "export": ("ctrl+p",),
    "back": ("escape", "v"),
}


class MapScreen(Screen):
    """The screen that explores the level of a history, whose moves are a line on the map."""

    bindings = _BINDINGS
    repeating = frozenset([*STEP_BINDINGS, "step_on", "step_back"])

    def __init__(
        self, stack: ScreenStack, settings: Settings, history: History, title: str
    ) -> None:
        super().__init__(stack)
        self._settings, self._history, self._title = settings, history, title
        self._search = next(iter(SEARCHES))
        self._start_moves = history.moves[: history.position]
        self._explore((0, 1))

    def _explore(self, pair: tuple[int, int]) -> None:
        assert isinstance(self._history.level, Labyrinths)
        state = replay(self._history.level, self._start_moves)
        self.exploration = Exploration(self._history.level, state, pair)
        self._view = MapView(self.exploration)
        self._own_route: Route | None = None

    def _choose_pair(self, pair: tuple[int, int]) -> None:
        self.release()
        self._explore(pair)

    def _show(self, view: str) -> None:
        if view in SEARCHES:
            self._search = view
        self.exploration.show(view)

    def _turn(self, views: tuple[str, ...], steps: int) -> None:
        self._show(views[(views.index(self.exploration.view) + steps) % len(views)])

    def _move(self, move: Move) -> None:
        """Move the walkers. The route goes on too, unless they were put elsewhere by pointing."""
        exploration, route = self.exploration, self._own_route
        before = exploration.state
        exploration.state = exploration.level.step(before, move)
        is_on_route = route and replay(exploration.level, route.moves) == before
        if exploration.map and route and is_on_route and exploration.state != before:
            self._own_route = exploration.map.route_of([*route.moves, move])

    def _restart(self) -> None:
        self.exploration.state = self.exploration.level.start
        self._start_moves = []
        self._own_route = None

    def introduction(self) -> str:
        return translate("help.map")

    def commands(self) -> Commands:
        exploration = self.exploration
        commands: Commands = {
            "view_states": partial(self._show, STATES),
            "view_search": partial(self._show, self._search),
            "view_race": partial(self._show, RACE),
            "next_view": partial(self._turn, _VIEWS, 1),
            "previous_view": partial(self._turn, _VIEWS, -1),
            "export": self._export if exploration.map and exploration.is_recorded else None,
            "back": self.dismiss,
        }
        if exploration.view == STATES:
            moves = {move.name.lower(): partial(self._move, move) for move in STEPS}
            return {**commands, **moves, "restart": self._restart}
        if exploration.view != RACE:
            commands["next_search"] = partial(self._turn, tuple(SEARCHES), 1)
            commands["previous_search"] = partial(self._turn, tuple(SEARCHES), -1)
        playback: Commands = {
            "step_on": partial(exploration.step, 1),
            "step_back": partial(exploration.step, -1),
            "restart": partial(exploration.go_to, 0),
            "to_end": partial(exploration.go_to, 1),
            "play_pause": exploration.toggle,
        }
        return commands | (playback if exploration.is_recorded else dict.fromkeys(playback))

    def _export(self) -> None:
        from simlab.drawing.export.formats import font_warning
        from simlab.drawing.export.map_picture import MAP_ENDINGS, MapPicture

        shown = self.exploration
        assert shown.map
        picture = MapPicture(
            self._title, shown.map, shown.optimum, self._own_route, shown.shown, shown.time
        )

        def write(path: Path) -> None:
            picture.write(path, self._settings.theme)
            announce_saved(self.stack, path, font_warning(path, [picture.title]))

        name = f"{self._title} {translate('command.map')}"
        ask_and_write(self.stack, None, name, MAP_ENDINGS, write)

    def update(self, seconds: float) -> bool:
        has_changed = self.exploration.update(seconds)
        if self.exploration.map and not self._own_route:
            self._own_route = self.exploration.map.route_of(self._start_moves)
        return has_changed

    def release(self) -> None:
        self.exploration.release()

    def draw(self, frame: Frame) -> None:
        area = frame.area.copy()
        self._draw_top_bar(frame, cut_top_bar(area))
        self._draw_dock(frame, cut_dock(frame, area))
        area.inflate_ip(-4 * GAP, 0)
        words = cut_bottom(area, 52)
        self._view.draw(frame, area, self._own_route)
        frame.paragraph(sentence_of(self.exploration), words, BODY + 1, align=Align.CENTRE)

    def _draw_top_bar(self, frame: Frame, row: FRect) -> None:
        self.draw_corner_buttons(frame, row)
        cut_right(row, GAP)
        current = self.exploration.view if self.exploration.view in (STATES, RACE) else "search"
        for view in (RACE, "search", STATES):
            name = f"view_{view}"
            style = ButtonStyle.PRIMARY if view == current else ButtonStyle.PLAIN
            label = translate(f"command.{name}")
            self.command_button(frame, name, row, label=label, style=style, at_right=True, gap=4)
        frame.text(translate("command.map"), row, LARGE, bold=True)

    def _draw_dock(self, frame: Frame, row: FRect) -> None:
        exploration = self.exploration
        walkers = len(exploration.level.mazes)
        if exploration.view == STATES:
            if walkers > 2:
                pairs = list(combinations(range(walkers), 2))
                place = cut_left(row, 240, 2 * GAP)
                chooser(
                    frame, "pair", place, pairs, exploration.pair, self._choose_pair, _pair_name
                )
            frame.text(translate("map.tip"), row, SMALL, frame.theme.muted, Align.CENTRE)
            return
        if exploration.view != RACE:
            place = cut_left(row, 264, GAP)
            chooser(frame, "search", place, list(SEARCHES), self._search, self._show, _search_name)
        icons = {
            "restart": "first",
            "step_back": "back",
            "play_pause": "pause" if exploration.is_playing else "play",
            "step_on": "forward",
            "to_end": "last",
        }
        for name, icon in icons.items():
            self.icon_button(frame, name, row, icon)
        if exploration.is_recorded:
            self._draw_clock(frame, row)

    def _draw_clock(self, frame: Frame, row: FRect) -> None:
        exploration, theme = self.exploration, frame.theme
        widest = translate("map.states", n=exploration.end + 2)  # It is always a plural.
        place = cut_right(row, frame.width_of(widest), GAP)
        frame.text(translate("map.states", n=int(exploration.time)), place, align=Align.RIGHT)
        track = centred(row, row.width - 3 * GAP, 6)

        def scrub(drag: Drag) -> None:
            if drag.phase in (DragPhase.PRESS, DragPhase.MOVE):
                exploration.go_to((drag.position[0] - track.left) / track.width)

        frame.add(Control("timeline", row, drag=scrub))
        done = track.move_to(width=track.width * exploration.share)
        frame.panel(track, theme.button)
        frame.panel(done, theme.accent)
        frame.panel(FRect(0, 0, 16, 16).move_to(center=done.midright), theme.accent)


def _pair_name(pair: tuple[int, int]) -> str:
    return " · ".join(WALKERS[walker] for walker in pair)


def _search_name(name: str) -> str:
    return translate(f"search.{name}")
