"""The tools that only the labyrinths have."""

from functools import partial
from typing import TYPE_CHECKING

from simlab.app.editor.screen import Editor
from simlab.app.game.source import Source
from simlab.app.screens.play import Play
from simlab.app.screens.tools import Tools
from simlab.app.teaching.compare import Compare
from simlab.app.ui.controls import Commands
from simlab.labyrinth.editing import without_pits
from simlab.labyrinth.level import Labyrinths

if TYPE_CHECKING:
    from simlab.app.shell import App


def _labyrinth_extras(app: "App", play: Play) -> Commands:
    source, level = play.source, play.game.level
    assert isinstance(level, Labyrinths)
    return {
        "edit": app.navigator.edit,
        "no_pits": partial(_toggle_pits, app, source, level),
        "next_fall": play.game.show_next_fall if len(play.game.history) else None,
        "waves": partial(_show_waves, app, level),
        "compare": lambda: app.push(Compare(app, level)),
    }


def _toggle_pits(app: "App", source: Source, level: Labyrinths) -> None:
    was_in_tools = isinstance(app.top, Tools)
    app.show(Play(app, source.original or Source(without_pits(level), original=source)))
    if was_in_tools:
        app.push(Tools(app, app.top, "no_pits"))


def _show_waves(app: "App", level: Labyrinths) -> None:
    from simlab.app.teaching.waves import (
        Waves,
    )  # It imports the solver, which the first frame skips.

    app.push(Waves(app, level))


EXTRAS = {Labyrinths.kind: _labyrinth_extras}
EDITORS = {Labyrinths.kind: Editor}
